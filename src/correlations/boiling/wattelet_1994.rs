//! Flow boiling in smooth horizontal tubes, after Wattelet and others (1994).
//!
//! ```text
//! h^2.5 = h_Cooper^2.5 + (h_l (1 + 1.925 X_tt^-0.83) r)^2.5;   r = 1.32 Fr_lo^0.2, at most 1
//! ```

use super::cooper_1984;
use crate::correlations::prelude::*;

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "wattelet-1994",
        source: "Wattelet and others (1994)",
        fluids: Fluids::HALOCARBONS,
        ranges: &[
            (Diameter, 7.0, 11.0),
            (MassFlux, 25.0, 1000.0),
            (HeatFlux, 2.0, 40.0),
            HORIZONTAL,
        ],
        ..Info::SMOOTH
    },
    Drive::HeatFlux,
    lend!(coefficient),
);

fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let wavy = (1.32 * powers([(flow.froude(flow.fluid.liquid.density), 0.2)])).min(1.0);
    let convective = flow.dittus_boelter(flow.liquid_reynolds())
        * (1.0 + 1.925 * flow.martinelli_to(-0.83))
        * lerp(1.0, wavy, flow.tube.stratifying());
    let (nucleate, raised) = (cooper_1984::coefficient(flow), |h: f64| h * h * h.sqrt());
    move |heat_flux| powers([(raised(nucleate(heat_flux)) + raised(convective), 0.4)])
}
