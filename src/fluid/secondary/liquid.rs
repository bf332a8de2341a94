//! Which liquid a name means: water, a solution in it, or a heat transfer oil.

use crate::{
    error::{Error, Result},
    fluid::cache::Memory,
    text::{plain, rounded, same_name},
};
use Basis::{Mass, Volume};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Basis {
    Mass,
    Volume,
}

/// Something dissolved in water.
#[derive(Debug, PartialEq)]
pub struct Solute {
    /// CoolProp's name.
    pub name: &'static str,
    /// Other names, separated by commas.
    pub aliases: &'static str,
    pub basis: Basis,
    /// The least and the most for which CoolProp's fit is sound, in per cent.
    pub shares: [f64; 2],
}

const fn solute(
    name: &'static str,
    aliases: &'static str,
    basis: Basis,
    shares: [f64; 2],
) -> Solute {
    Solute { name, aliases, basis, shares }
}

/// A name that two rows share is the first's, unless the other's basis is asked for.
#[rustfmt::skip]
pub static SOLUTES: &[Solute] = &[
    solute("MEG", "ethylene glycol, monoethylene glycol, ethanediol, EG", Mass, [0.0, 60.0]),
    solute("MPG", "propylene glycol, monopropylene glycol, propanediol, PG", Mass, [0.0, 60.0]),
    solute("AEG", "MEG, ethylene glycol, monoethylene glycol, ethanediol, EG", Volume, [10.0, 60.0]),
    solute("APG", "MPG, propylene glycol, monopropylene glycol, propanediol, PG", Volume, [10.0, 60.0]),
    solute("MEA", "ethanol, ethyl alcohol", Mass, [0.0, 60.0]),
    solute("MMA", "methanol, methyl alcohol", Mass, [0.0, 60.0]),
    solute("MGL", "glycerol, glycerin, glycerine", Mass, [0.0, 60.0]),
    solute("MAM", "ammonia, NH3", Mass, [0.0, 30.0]),
    solute("MCA", "calcium chloride, CaCl2", Mass, [0.0, 30.0]),
    solute("MNA", "sodium chloride, NaCl, salt", Mass, [0.0, 23.0]),
    // CoolProp goes on to 30 %, but past the eutectic its viscosity runs away: to 8 Pa s at 20 C.
    solute("MMG", "magnesium chloride, MgCl2", Mass, [0.0, 21.0]),
    solute("MLI", "lithium chloride, LiCl", Mass, [0.0, 24.0]),
    solute("MKA", "potassium acetate", Mass, [0.0, 45.0]),
    solute("MKC", "potassium carbonate, K2CO3", Mass, [0.0, 40.0]),
    solute("MKF", "potassium formate", Mass, [0.0, 48.0]),
    solute(SEAWATER, "seawater", Mass, [0.0, 12.0]),
    solute("AN", "Antifrogen N", Volume, [10.0, 60.0]),
    solute("AL", "Antifrogen L", Volume, [10.0, 60.0]),
    solute("AKF", "Antifrogen KF", Volume, [40.0, 100.0]),
    solute("GKN", "Glykosol N", Volume, [10.0, 60.0]),
    solute("PKL", "Pekasol L", Volume, [10.0, 60.0]),
    solute("PK2", "Pekasol 2000", Volume, [30.0, 100.0]),
];
const SEAWATER: &str = "MITSW";
/// The salinity of the open ocean, in per cent by mass.
const OCEAN: f64 = 3.5;

/// CoolProp's name for each heat transfer oil, and its maker's.
#[rustfmt::skip]
pub const OILS: [(&str, &str); 17] = [
    ("T66", "Therminol 66"), ("T72", "Therminol 72"), ("TD12", "Therminol D12"), ("TVP1", "Therminol VP1"),
    ("DowJ", "Dowtherm J"), ("DowQ", "Dowtherm Q"), ("S800", "Syltherm 800"), ("XLT", "Syltherm XLT"),
    ("PCR", "Paratherm CR"), ("PGLT", "Paratherm GLT"), ("PHE", "Paratherm HE"), ("PHR", "Paratherm HR"),
    ("PLR", "Paratherm LR"), ("PMR", "Paratherm MR"), ("PNF", "Paratherm NF"), ("TX22", "Texatherm 22"),
    ("DSF", "Dynalene SF"),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Liquid {
    Water,
    /// A solute and its per cent.
    Solution(&'static Solute, f64),
    /// A row of [`OILS`].
    Oil(&'static str, &'static str),
}

impl Liquid {
    /// Whether a name that is no liquid's was meant as one, such as a solution with no share.
    pub fn is_hinted_at(text: &str) -> bool {
        ["glycol", "brine", "antifreeze"].iter().any(|word| text.to_lowercase().contains(word))
            || Self::named(text).is_err_and(|error| error.message().contains("is known from"))
    }

    /// `water`, `seawater`, an oil, or a solution: `MEG-30%`, `MEG-30%vol`, `INCOMP::MEG[0.3]`.
    pub fn named(text: &str) -> Result<Self> {
        static MEMORY: Memory<Liquid> = Memory::new();
        MEMORY.get(text, || Self::parse(text)).map(|liquid| *liquid)
    }

    fn parse(text: &str) -> Result<Self> {
        let unknown = || {
            Error::input(format!(
                "\"{text}\" is not a known secondary fluid; write water, seawater, a brine with \
                 its share, such as MEG-30% (by mass) or MEG-30%vol, or an oil, such as T66. \
                 `microfin fluids` lists them. For any other, give {{heat_capacity, density, \
                 viscosity, conductivity}}"
            ))
        };
        let lowered = text.to_lowercase();
        let (words, percent) = split_share(&lowered).ok_or_else(unknown)?;
        let (name, basis) = name_and_basis(&words);
        let called = |solute: &&Solute| {
            solute.aliases.split(',').chain([solute.name]).any(|known| same_name(known, &name))
        };
        let Some(first) = SOLUTES.iter().find(called) else {
            let oil = OILS.iter().find(|oil| same_name(oil.0, &name) || same_name(oil.1, &name));
            return match (oil, percent) {
                (Some(&(name, maker)), None) => Ok(Self::Oil(name, maker)),
                (_, None) if ["water", "h2o", "r718"].contains(&&*name) => Ok(Self::Water),
                _ => Err(unknown()),
            };
        };
        let mut rows = SOLUTES.iter().filter(called);
        let solute = rows.find(|solute| Some(solute.basis) == basis).unwrap_or(first);
        let [least, most] = solute.shares;
        match percent.or((solute.name == SEAWATER).then_some(OCEAN)) {
            Some(percent)
                if (least..=most).contains(&percent) && basis.is_none_or(|b| b == solute.basis) =>
            {
                Ok(Self::Solution(solute, percent))
            }
            _ => Err(Error::input(format!(
                "{name} is known from {least} to {most} % by {}; give its share so, as in {name}-{}%, \
                 or give the liquid's {{heat_capacity, density, viscosity, conductivity}}",
                solute.basis,
                (0.5 * (least + most)).round(),
                name = solute.name,
            ))),
        }
    }
}

impl fmt::Display for Liquid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Water => f.write_str("water"),
            Self::Oil(_, maker) => f.write_str(maker),
            Self::Solution(solute, percent) => match (solute.name, rounded(percent, 8)) {
                (SEAWATER, percent) => write!(f, "seawater-{percent}%"),
                (name, percent) if solute.basis == Volume => write!(f, "{name}-{percent}%vol"),
                (name, percent) => write!(f, "{name}-{percent}%"),
            },
        }
    }
}

impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Mass { "mass" } else { "volume" })
    }
}

/// The words around a share, and the share in per cent: `30%`, `30 vol%` or CoolProp's `[0.3]`.
fn split_share(text: &str) -> Option<(String, Option<f64>)> {
    let read = |number: &str| number.trim().replace(',', ".").parse::<f64>().ok();
    if let Some((before, rest)) = text.split_once('[') {
        let (fraction, after) = rest.split_once(']')?;
        return Some((format!("{before} {after}"), Some((1e11 * read(fraction)?).round() / 1e9)));
    }
    let Some((before, after)) = text.split_once('%') else { return Some((text.into(), None)) };
    let numeric = |c: char| c.is_ascii_digit() || ".,".contains(c);
    // The last number before the sign, or else the one after it.
    let (head, tail) = match before.rfind(|c: char| c.is_ascii_digit()) {
        Some(last) => (before[..=last].to_string(), format!("{} {after}", &before[last + 1..])),
        None => {
            let end = after.find(|c| !numeric(c)).unwrap_or(after.len());
            (format!("{before} {}", &after[..end]), after[end..].to_string())
        }
    };
    let words = head.trim_end_matches(numeric);
    Some((format!("{words} {tail}"), Some(read(head[words.len()..].trim_start_matches(','))?)))
}

/// The name among `words`, in plain letters, and the basis if they state one.
fn name_and_basis(words: &str) -> (String, Option<Basis>) {
    let (mut name, mut basis) = (String::new(), None);
    for word in
        words.replace("v/v", " vol").replace("w/w", " wt").split(|c: char| !c.is_alphanumeric())
    {
        match word {
            "vol" | "volume" => basis = Some(Volume),
            "wt" | "weight" | "mass" => basis = Some(Mass),
            "incomp" | "heos" | "by" | "in" | "aqueous" | "solution" | "brine" => {}
            _ => name += &plain(word),
        }
    }
    // As in `30 % glycerol in water`.
    let solute = name.strip_suffix("water").or(name.strip_prefix("water"));
    (solute.filter(|rest| !["", "sea", "salt"].contains(rest)).unwrap_or(&name).to_string(), basis)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_as_people_type_them() {
        #[rustfmt::skip]
        let spellings = [
            ("H2O", "water"), ("INCOMP::Water", "water"), ("30 % propylene glycol", "MPG-30%"),
            ("INCOMP::MEG[0.3]", "MEG-30%"), ("incomp::meg-30%", "MEG-30%"), ("MEG 30,5 %", "MEG-30.5%"),
            ("%30 MEG", "MEG-30%"), ("MEG-30%vol", "AEG-30%vol"), ("AEG-24%", "AEG-24%vol"),
            ("30 vol% ethylene glycol in water", "AEG-30%vol"), ("PG (40% v/v)", "APG-40%vol"),
            ("25 wt% CaCl2", "MCA-25%"), ("CaCl2 25% by mass", "MCA-25%"), ("NaCl brine, 10%", "MNA-10%"),
            ("Sea water", "seawater-3.5%"), ("INCOMP::MITSW[0.04]", "seawater-4%"), ("PK2[0.6]", "PK2-60%vol"),
            ("INCOMP::T66", "Therminol 66"), ("therminol VP-1", "Therminol VP1"),
        ];
        for (typed, name) in spellings {
            let liquid = Liquid::named(typed).unwrap();
            assert_eq!(liquid.to_string(), name);
            assert_eq!(Liquid::named(name).unwrap(), liquid);
        }
    }

    #[test]
    fn a_brine_needs_a_share_within_its_range_and_on_its_basis() {
        for (typed, mend) in [
            ("MEG", "0 to 60 % by mass"),
            ("MEG-70%", "0 to 60 % by mass"),
            ("MgCl2 25%", "0 to 21 % by mass"),
            ("MEG[30]", "0 to 60 % by mass"),
            ("MEG-5%vol", "10 to 60 % by volume"),
            ("ethanol 30% by volume", "by mass"),
            ("AEG-30% by mass", "by volume"),
            ("MEG-0.3", "MEG-30% (by mass)"),
            ("glycol 30%", "not a known"),
            ("T66-50%", "not a known"),
            ("oil", "heat_capacity"),
        ] {
            let refusal = Liquid::named(typed).unwrap_err().to_string();
            assert!(refusal.contains(mend), "{typed}: {refusal}");
        }
    }
}
