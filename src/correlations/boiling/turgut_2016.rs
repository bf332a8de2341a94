//! Flow boiling of R134a in smooth tubes, after Turgut and others (2016).

use crate::correlations::prelude::*;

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
    lend!(coefficient),
);

/// h = (h_cb^2 + h_nb^2)^(1/2), with h_nb a power of Gorenflo's pool coefficient for R134a.
fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let reduced = flow.fluid.reduced_pressure();
    let convective =
        flow.dittus_boelter(flow.liquid_reynolds()) * 1.63366 * flow.martinelli().powf(-0.94494);
    let pressure_factor = 1.2 * reduced.powf(0.27) + (2.5 + 1.0 / (1.0 - reduced)) * reduced;
    let exponent = 0.9 - 0.3 * reduced.powf(0.3);
    let scale = 9.86075
        * powers([
            (4500.0 * pressure_factor, 0.80244),
            (reduced, 0.28773),
            (1.0 - flow.quality, 0.40317),
        ]);
    move |heat_flux| {
        let nucleate = scale * (heat_flux / 20e3).powf(exponent * 0.80244);
        convective.hypot(flow.mixture_nucleate(nucleate, heat_flux))
    }
}
