//! The pure refrigerants: their names, and who stands in for a property that CoolProp lacks.

use super::state::Family::{self, Ammonia, CarbonDioxide, Halocarbon, Hydrocarbon, Other};
use crate::text::same_name;

#[derive(Debug)]
pub struct Substance {
    /// The refrigerant number.
    pub name: &'static str,
    /// CoolProp's name.
    pub coolprop: &'static str,
    pub aliases: &'static [&'static str],
    pub family: Family,
}

impl Substance {
    pub fn find(name: &str) -> Option<&'static Self> {
        SUBSTANCES.iter().find(|substance| substance.names().any(|known| same_name(known, name)))
    }

    fn names(&self) -> impl Iterator<Item = &'static str> {
        [self.name, self.coolprop].into_iter().chain(self.aliases.iter().copied())
    }

    /// Two fluids with full transport models and unlike acentric factors, for corresponding states.
    pub fn references(&self) -> [&'static str; 2] {
        let is_olefin = self.name[1..].bytes().take_while(u8::is_ascii_digit).count() == 4;
        match self.family {
            Hydrocarbon | Other => ["n-Propane", "R134a"],
            _ if is_olefin => ["R12", "R1234ze(E)"],
            _ => ["R12", "R134a"],
        }
    }
}

const fn halocarbon(name: &'static str) -> Substance {
    Substance { name, coolprop: name, aliases: &[], family: Halocarbon }
}

const fn named(
    name: &'static str,
    coolprop: &'static str,
    aliases: &'static [&'static str],
    family: Family,
) -> Substance {
    Substance { name, coolprop, aliases, family }
}

pub static SUBSTANCES: &[Substance] = &[
    halocarbon("R11"),
    halocarbon("R12"),
    halocarbon("R13"),
    halocarbon("R13I1"),
    halocarbon("R14"),
    halocarbon("R21"),
    halocarbon("R22"),
    halocarbon("R23"),
    halocarbon("R32"),
    halocarbon("R40"),
    halocarbon("R41"),
    halocarbon("R113"),
    halocarbon("R114"),
    halocarbon("R115"),
    halocarbon("R116"),
    halocarbon("R123"),
    halocarbon("R124"),
    halocarbon("R125"),
    halocarbon("R134a"),
    halocarbon("R141b"),
    halocarbon("R142b"),
    halocarbon("R143a"),
    halocarbon("R152a"),
    halocarbon("R161"),
    halocarbon("R218"),
    halocarbon("R227ea"),
    halocarbon("R236ea"),
    halocarbon("R236fa"),
    halocarbon("R245ca"),
    halocarbon("R245fa"),
    halocarbon("RC318"),
    halocarbon("R365mfc"),
    halocarbon("RE143a"),
    halocarbon("R1123"),
    halocarbon("R1130(E)"),
    halocarbon("R1132a"),
    halocarbon("R1132(E)"),
    named("R1224yd(Z)", "R1224YDZ", &["R1224yd"], Halocarbon),
    named("R1233zd(E)", "R1233zd(E)", &["R1233zd"], Halocarbon),
    halocarbon("R1234yf"),
    named("R1234ze(E)", "R1234ze(E)", &["R1234ze"], Halocarbon),
    halocarbon("R1234ze(Z)"),
    halocarbon("R1243zf"),
    halocarbon("R1336mzz(E)"),
    halocarbon("R1336mzz(Z)"),
    named("R50", "Methane", &["methane", "CH4"], Hydrocarbon),
    named("R170", "Ethane", &["ethane"], Hydrocarbon),
    named("R290", "n-Propane", &["propane", "C3H8"], Hydrocarbon),
    named("R600", "n-Butane", &["butane"], Hydrocarbon),
    named("R600a", "IsoButane", &["isobutane"], Hydrocarbon),
    named("R601", "n-Pentane", &["pentane"], Hydrocarbon),
    named("R601a", "Isopentane", &["isopentane"], Hydrocarbon),
    named("R1150", "Ethylene", &["ethylene", "ethene"], Hydrocarbon),
    named("R1270", "Propylene", &["propylene", "propene"], Hydrocarbon),
    named("RE170", "DimethylEther", &["DME"], Other),
    named("R702", "Hydrogen", &["hydrogen", "H2"], Other),
    named("R704", "Helium", &["helium", "He"], Other),
    named("R717", "Ammonia", &["ammonia", "NH3"], Ammonia),
    named("R718", "Water", &["water", "H2O"], Other),
    named("R728", "Nitrogen", &["nitrogen", "N2"], Other),
    named("R732", "Oxygen", &["oxygen", "O2"], Other),
    named("R740", "Argon", &["argon", "Ar"], Other),
    named("R744", "CarbonDioxide", &["CO2"], CarbonDioxide),
];
