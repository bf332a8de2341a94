//! Flow boiling of R134a in smooth tubes, after Turgut and others (2016).
//!
//! ```text
//! h = (h_cb^2 + h_nb^2)^(1/2)
//! h_cb = 0.023 Re_l^0.8 Pr_l^0.4 (k_l/d) A1 X_tt^-A2;   h_nb = A3 h_Gorenflo^A4 p_r^A5 (1-x)^A6
//! h_Gorenflo = 4500 (1.2 p_r^0.27 + (2.5 + 1/(1 - p_r)) p_r) (q / 20000)^(0.9 - 0.3 p_r^0.3)
//! ```

use crate::correlations::{Form, prelude::*};

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "turgut-2016",
        source: "Turgut and others (2016), eqs. 6-12",
        provenance: Provenance::Paper,
        fluids: Fluids::Named(&["R134a"]),
        ranges: &[
            (Diameter, 0.5, 13.84),
            (MassFlux, 50.0, 1500.0),
            (HeatFlux, 3.0, 150.0),
            (Temperature, -8.8, 52.4),
        ],
        range_source: "the paper, section 2",
        ..Info::SMOOTH
    },
    Drive::HeatFlux,
    lend!(|flow| coefficient(flow, &PUBLISHED)),
);

/// The same form with a user's own constants, which come with the flow.
pub static FITTED: HeatModel = HeatModel::new(
    Info {
        id: "turgut-fitted",
        source: "Turgut and others (2016), eqs. 6-12, refitted",
        range_source: "the fitted points",
        ..Info::SMOOTH
    },
    Drive::HeatFlux,
    lend!(|flow| coefficient(flow, Form::Turgut.constants_in(flow).unwrap_or(&PUBLISHED))),
);

#[rustfmt::skip]
pub const CONSTANTS: [(&str, &str); 6] = [
    ("A1", "convective factor"), ("A2", "1/X_tt"), ("A3", "nucleate factor"), ("A4", "h_Gorenflo"), ("A5", "p_r"), ("A6", "1-x"),
];
/// Table 2.
pub const PUBLISHED: [f64; 6] = [1.63366, 0.94494, 9.86075, 0.80244, 0.28773, 0.40317];

fn coefficient(flow: &Flow, &[a1, a2, a3, a4, a5, a6]: &[f64; 6]) -> impl Fn(f64) -> f64 {
    let reduced = flow.fluid.reduced_pressure();
    let convective = flow.dittus_boelter(flow.liquid_reynolds()) * a1 * flow.martinelli_to(-a2);
    let pressure_factor = 1.2 * reduced.powf(0.27) + (2.5 + 1.0 / (1.0 - reduced)) * reduced;
    let exponent = 0.9 - 0.3 * reduced.powf(0.3);
    let scale =
        a3 * powers([(4500.0 * pressure_factor, a4), (reduced, a5), (1.0 - flow.quality, a6)]);
    move |heat_flux| {
        let nucleate = scale * (heat_flux / 20e3).powf(exponent * a4);
        convective.hypot(flow.mixture_nucleate(nucleate, heat_flux))
    }
}
