//! Friction in microfin tubes, after Goto, Inoue and Ishiwatari (2001).
//!
//! ```text
//! dp/dz = (1 + 1.64 X_tt^0.79)^2 2 f_v (G x)^2 / (rho_v d_e),  with f_v in five stretches of Re_v
//! ```

use crate::correlations::{prelude::*, single_phase::goto_herringbone, validity::Conditions};

pub static MODEL: FrictionModel = FrictionModel::new(
    Info {
        id: "goto-2001",
        source: "Goto, Inoue and Ishiwatari (2001)",
        basis: Basis::MeltDown,
        fluids: Fluids::HALOCARBONS,
        ranges: &[
            (Diameter, 6.0, 9.0),
            (Fins, 50.0, 70.0),
            (FinHeight, 0.15, 0.25),
            (Helix, 10.0, 25.0),
            (MassFlux, 200.0, 340.0),
            HORIZONTAL,
        ],
        range_source: "recalled; the fins are a margin round the usual helical tube",
        steps: &[
            Step { place: "a vapour Reynolds number of 2000", ratio: |at| over(at, 2000.0) },
            Step { place: "a vapour Reynolds number of 6500", ratio: |at| over(at, 6500.0) },
            Step { place: "a vapour Reynolds number of 12700", ratio: |at| over(at, 12700.0) },
        ],
        ..Info::MICROFIN
    },
    gradient,
);

pub static HERRINGBONE: FrictionModel = FrictionModel {
    single_phase: Some(&goto_herringbone::MODEL),
    ..FrictionModel::new(
        Info {
            id: "goto-2001-herringbone",
            source: "Goto, Inoue and Ishiwatari (2001)",
            fluids: Fluids::HALOCARBONS,
            ..goto_herringbone::MODEL.info
        },
        |flow, _| with_fanning(flow, goto_herringbone::fanning),
    )
};

fn over(at: &Conditions, reynolds: f64) -> Option<f64> {
    Some(at.flow?.on(MODEL.info.basis).0.vapour_reynolds() / reynolds)
}

fn gradient(flow: &Flow, _heat_flux: f64) -> f64 {
    with_fanning(flow, |reynolds| match reynolds {
        re if re < 2000.0 => 16.0 / re,
        re if re < 2600.0 => 1.47e-4 * re.powf(0.53),
        re if re < 6500.0 => 0.046 * re.powf(-0.2),
        re if re < 12700.0 => 1.23e-3 * re.powf(0.21),
        _ => 0.0092,
    })
}

fn with_fanning(flow: &Flow, fanning: impl Fn(f64) -> f64) -> f64 {
    let (own, _) = flow.on(MODEL.info.basis);
    (1.0 + 1.64 * own.martinelli_to(0.79)).powi(2)
        * super::vapour_alone(&own, fanning(own.vapour_reynolds()))
}
