//! The quality at which the wall starts to dry.

use super::{Flow, Fluids, HORIZONTAL, Info, Quantity::*};
use crate::numeric::powers;

/// Thome's recommendation, in section 11.8 of the Engineering Data Book III.
pub const USUAL_QUALITY: f64 = 0.85;
/// The lowest dryout quality that the solver takes.
pub const LOWEST_QUALITY: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dryout {
    At(f64),
    Wojtan,
}

pub static WOJTAN: Info = Info {
    id: "wojtan-2005",
    source: "Wojtan, Ursenbacher and Thome (2005); smooth-tube data",
    fluids: Fluids::HALOCARBONS,
    ranges: &[(Diameter, 8.0, 13.84), (MassFlux, 70.0, 700.0), (HeatFlux, 2.0, 57.5), HORIZONTAL],
    range_source: "Thome's Data Book III, 12.4, second-hand",
    ..Info::ANY_TUBE
};

/// x = 0.58 exp(0.52 - 0.235 We^0.17 Fr^0.37 (rho_v/rho_l)^0.25 (q/q_c)^0.70).
pub fn wojtan(flow: &Flow, heat_flux: f64) -> f64 {
    let stress = powers([
        (flow.weber(flow.fluid.vapour.density), 0.17),
        (flow.densimetric_froude().powi(2), 0.37),
        (flow.fluid.density_ratio(), -0.25),
        (heat_flux / flow.critical_heat_flux(), 0.70),
    ]);
    (0.58 * (0.52 - 0.235 * stress).exp()).max(LOWEST_QUALITY)
}
