//! Friction in microfin tubes, after Goto, Inoue and Ishiwatari (2001).

use crate::correlations::prelude::*;

pub static MODEL: FrictionModel = FrictionModel {
    info: Info {
        id: "goto-2001",
        source: "Goto, Inoue and Ishiwatari (2001)",
        basis: Basis::MeltDown,
        fluids: Fluids::HALOCARBONS,
        ranges: &[(Diameter, 6.0, 9.0), (MassFlux, 200.0, 340.0), HORIZONTAL],
        ..Info::MICROFIN
    },
    uses_single_phase: false,
    gradient,
};

/// (1 + 1.64 X_tt^0.79)^2 times the gradient of the vapour flowing alone.
fn gradient(flow: &Flow, _heat_flux: f64) -> f64 {
    let (own, _) = flow.on(MODEL.info.basis);
    let fanning = match own.vapour_reynolds() {
        re if re < 2000.0 => 16.0 / re,
        re if re < 2600.0 => 1.47e-4 * re.powf(0.53),
        re if re < 6500.0 => 0.046 * re.powf(-0.2),
        re if re < 12700.0 => 1.23e-3 * re.powf(0.21),
        _ => 0.0092,
    };
    let vapour = 2.0 * fanning * (own.mass_flux * own.quality).powi(2)
        / (own.fluid.vapour.density * own.diameter);
    (1.0 + 1.64 * own.martinelli().powf(0.79)).powi(2) * vapour
}
