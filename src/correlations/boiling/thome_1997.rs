//! Microfin flow boiling after Thome, Kattan and Favrat (1997).
//!
//! ```text
//! h = E_mf (h_Cooper^3 + (E_rb h_cb)^3)^(1/3), with Cooper's heat flux on the actual area
//! E_mf = 1.89 (G/500)^2 - 3.7 (G/500) + 3.02;   h_cb as in kattan-1998
//! ```

use super::{cooper_1984, kattan_1998::film_coefficient};
use crate::correlations::prelude::*;
use crate::correlations::single_phase::ravigururajan_bergles::heat_factor;

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "thome-1997",
        source: "Thome, Kattan and Favrat (1997); Thome's Data Book III, 11.8.5-13",
        provenance: Provenance::Paper,
        fluids: Fluids::HALOCARBONS_AND_CO2,
        ranges: &super::with_merchants_fins::<5, 10>([
            (Diameter, 5.0, 14.85),
            (MassFlux, 100.0, 501.0),
            (HeatFlux, 2.0, 47.0),
            (Quality, 0.15, 0.85),
            HORIZONTAL,
        ]),
        range_source: "Thome 11.8; Merchant (2016) 2.2, and his database's fins",
        ..Info::MICROFIN
    },
    Drive::HeatFlux,
    lend!(coefficient),
);

fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let (nucleate, factor) = (cooper_1984::coefficient(flow), mass_flux_factor(flow.mass_flux));
    // A film that wets the whole wall has the Reynolds number of the liquid alone.
    let reynolds = flow.liquid_reynolds();
    let ribs = heat_factor(&flow.tube.ribs, reynolds, flow.fluid.liquid.prandtl());
    let thickness = (1.0 - flow.void_fraction()) * flow.diameter / 4.0;
    let convective = ribs * film_coefficient(flow, reynolds, thickness);
    let to_actual = flow.tube.area_ratio.recip();
    move |heat_flux| factor * asymptotic(nucleate(heat_flux * to_actual), convective)
}

/// E_mf. It is a parabola that would rise again, so it is held beyond the data, at 500 kg/(m2 s).
pub fn mass_flux_factor(mass_flux: f64) -> f64 {
    let ratio = (mass_flux / 500.0).min(1.0);
    1.89 * ratio * ratio - 3.7 * ratio + 3.02
}
