//! Properties that are in doubt over a part of a fluid's range, and blends whose shares are.

use super::{Fluid, names::recalled_blends};
use std::ops::Range;

/// Where a transport model that is in use is over 10 % from a newer one, or breaks down: the fluid,
/// its saturation or pseudo-critical temperatures in K, and the doubt.
#[rustfmt::skip]
const WEAK_MODELS: [(&str, Range<f64>, &str); 4] = [
    ("R704", 5.1..6.5, "near the critical point CoolProp's conductivity has poles and gaps, so from 5.1 to 6.5 K it can be several times out"),
    ("R717", 0.0..258.0, "below -15 C the liquid's conductivity is 10 to 35 % above that of Monogenidou and others (2018), so coefficients may be high"),
    ("R717", 324.0..f64::INFINITY, "above 51 C the saturated vapour's conductivity is 10 to 25 % below that of Monogenidou and others (2018)"),
    ("Ethylbenzene", 555.0..f64::INFINITY, "above 280 C the saturated vapour's viscosity is 10 to 15 % above that of Meng and others (2017)"),
];

/// The reduced pressures between which a real fluid's conductivity peaks.
const NEAR_CRITICAL: Range<f64> = 0.85..1.3;

pub fn between(fluid: &Fluid, [a, b]: [f64; 2]) -> Vec<String> {
    let (name, pressures) = (&fluid.identity.name, [a.min(b), a.max(b)]);
    let meets = |band: &Range<f64>, [low, high]: [f64; 2]| low < band.end && high > band.start;
    let boiling = || pressures.map(|pressure| fluid.at(pressure).dew_temperature);
    let weak = WEAK_MODELS.iter().filter(|row| row.0 == name && meets(&row.1, boiling()));
    let mut doubts: Vec<String> = weak.map(|row| format!("{name}: {}", row.2)).collect();
    let reduced = pressures.map(|pressure| pressure / fluid.identity.critical_pressure);
    if fluid.tables.estimated_conductivity && meets(&NEAR_CRITICAL, reduced) {
        doubts.push(format!(
            "this near to its critical point, the vapour conductivity of {name} is an estimate \
             that lacks the critical peak, and can be less than half of the true one"
        ));
    }
    doubts
}

pub fn composition(fluid: &Fluid) -> Option<String> {
    let name = &fluid.identity.name;
    recalled_blends().any(|blend| name.starts_with(blend)).then(|| {
        let shares = fluid.shares_by_mass();
        format!("{name} is taken as {shares}, which is recalled and unconfirmed; check it against the data sheet")
    })
}
