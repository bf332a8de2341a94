//! Friedel's (1979) two-phase multiplier, on the tube's own single-phase friction.

use crate::correlations::{prelude::*, single_phase};

pub static MODEL: FrictionModel = FrictionModel {
    info: Info {
        id: "friedel",
        source: "Friedel (1979)",
        ranges: &[
            (Diameter, 4.0, f64::INFINITY),
            (ViscosityRatio, 1.0, 1000.0),
            (Inclination, 0.0, 90.0),
        ],
        range_source: "the Python package fluids",
        ..Info::ANY_TUBE
    },
    uses_single_phase: true,
    gradient,
};

/// dp/dz = (E + 3.24 F H / (Fr^0.045 We^0.035)) (dp/dz)_lo.
pub(super) fn gradient(flow: &Flow, _heat_flux: f64) -> f64 {
    let (fluid, x) = (flow.fluid, flow.quality);
    let [liquid, vapour] =
        single_phase::gradients(flow.tube, [&fluid.liquid, &fluid.vapour], flow.mass_flux);
    let density = flow.homogeneous_density();
    let interaction = powers([
        (x, 0.78),
        (1.0 - x, 0.224),
        (fluid.density_ratio(), 0.91),
        (fluid.viscosity_ratio(), -0.19),
        (1.0 - 1.0 / fluid.viscosity_ratio(), 0.7),
        (flow.froude(density), -0.045),
        (flow.weber(density), -0.035),
    ]);
    ((1.0 - x).powi(2) + 3.24 * interaction) * liquid + x * x * vapour
}
