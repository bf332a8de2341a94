//! Condensation in microfin tubes, after Cavallini and others (2009).

use super::cavallini_2006::{annular_multiplier, falling_film, transition_velocity};
use crate::correlations::prelude::*;

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "cavallini-2009",
        source: "Cavallini and others (2009)",
        basis: Basis::Tip,
        ..super::SCORED_BY_MEHENDALE
    },
    Drive::WallDifference,
    lend!(coefficient),
);

/// h = (h_A^3 + h_D^3)^(1/3): a shear-driven term, and one that depends on the wall difference.
fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let (x, rx) = (flow.quality, flow.tube.ribs.geometry_factor);
    let crowding = match super::optimal_fin_ratio(flow.tube) {
        ratio if ratio < 0.8 => ratio.powf(1.904),
        _ => 1.0,
    };
    let liquid = flow.dittus_boelter(flow.all_liquid_reynolds());
    let froude = flow.froude(flow.fluid.density_difference());
    let annular = liquid
        * annular_multiplier(flow)
        * (1.0 + 1.119 * powers([(froude, -0.3821), (rx - 1.0, 0.3586)]));
    let speed = (x * flow.densimetric_froude() / (0.6 * transition_velocity(flow, 2.5))).min(1.0);
    let drained = 2.4 * powers([(x, 0.1206), (rx - 1.0, 1.466), (speed, 0.6875)]) + 1.0;
    let (pool, film) = (liquid * rx * (1.0 - powers([(x, 0.087)])), falling_film(flow));
    move |difference| crowding * asymptotic(annular, drained * film(difference) + pool)
}
