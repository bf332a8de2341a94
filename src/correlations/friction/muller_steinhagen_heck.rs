//! Muller-Steinhagen and Heck's (1986) interpolation between all liquid and all vapour.

use crate::correlations::{prelude::*, single_phase};

pub static MODEL: FrictionModel = FrictionModel {
    info: Info {
        id: "muller-steinhagen-heck",
        source: "Muller-Steinhagen and Heck (1986)",
        ranges: &[(Diameter, 4.0, 392.0), (Reynolds, 100.0, f64::INFINITY)],
        ..Info::ANY_TUBE
    },
    uses_single_phase: true,
    gradient,
};

/// dp/dz = (A + 2 (B - A) x) (1 - x)^(1/3) + B x^3, with A all liquid and B all vapour.
fn gradient(flow: &Flow, _heat_flux: f64) -> f64 {
    let (fluid, x) = (flow.fluid, flow.quality);
    let [liquid, vapour] =
        single_phase::gradients(flow.tube, [&fluid.liquid, &fluid.vapour], flow.mass_flux);
    let interpolated = lerp(liquid, vapour, 2.0 * x) * (1.0 - x).cbrt() + vapour * x.powi(3);
    // Where a creeping liquid resists more than the vapour, the formula can go negative.
    interpolated.max(liquid.min(vapour))
}
