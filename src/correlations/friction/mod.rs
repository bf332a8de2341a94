//! Two-phase friction: one file a paper, and here what several of them share.

pub mod cavallini_1997;
pub mod choi_2001;
pub mod diani_2014;
pub mod friedel;
pub mod goto_2001;
pub mod haraguchi_1993;
pub mod koyama_yonemoto_2006;
pub mod muller_steinhagen_heck;
pub mod wu_2013;

use super::{prelude::*, single_phase};

/// For the microfin correlations whose own databases were not seen. The geometry comes first.
pub(super) const REAL_TUBES: Info = Info {
    fluids: Fluids::HALOCARBONS,
    ranges: &[
        (Diameter, 2.64, 14.61),
        (Fins, 35.0, 82.0),
        (FinHeight, 0.06, 0.305),
        (HeightRatio, 0.0, super::validity::TALLEST_FINS),
        (Helix, 0.0, 30.0),
        (Apex, 0.0, 125.0),
        (MassFlux, 49.0, 872.0),
        HORIZONTAL,
    ],
    range_source: "none was seen; this is the span of tested tubes in Mehendale (2018) Table 1",
    ..Info::MICROFIN
};

/// The gradients that `model` scales: the whole flow as liquid, and as vapour.
#[inline]
fn all_liquid_and_vapour(flow: &Flow, model: &FrictionModel) -> [f64; 2] {
    let single = single_phase::for_friction(flow.tube.kind, flow.single_phase, model);
    single.reference_gradients(flow)
}

/// The same in the smooth tube of the same root diameter.
#[inline]
fn without_fins(flow: &Flow) -> [f64; 2] {
    single_phase::gnielinski::MODEL.reference_gradients(flow)
}

/// The gradient of the vapour flowing alone, for its Fanning factor.
fn vapour_alone(flow: &Flow, fanning: f64) -> f64 {
    2.0 * fanning * (flow.mass_flux * flow.quality).powi(2)
        / (flow.fluid.vapour.density * flow.diameter)
}

/// Churchill's (1977) Darcy friction factor, in every regime, at a relative roughness.
pub(super) fn churchill(reynolds: f64, roughness: f64) -> f64 {
    let wall = (7.0 / reynolds).powf(0.9) + 0.27 * roughness;
    let turbulent = (2.457 * wall.ln()).powi(16) + (37530.0 / reynolds).powi(16);
    8.0 * ((8.0 / reynolds).powi(12) + turbulent.powf(-1.5)).powf(1.0 / 12.0)
}
