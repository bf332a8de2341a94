//! Turbulent flow past a twisted tape, after Manglik and Bergles (1993), on the empty tube.

use crate::{correlations::prelude::*, tube::Tube};
use std::f64::consts::PI;

pub static INFO: Info = Info {
    id: "manglik-bergles",
    source: "Manglik and Bergles (1993), turbulent",
    tubes: &[TubeType::TwistedTape],
    ranges: &[(Reynolds, 1e4, f64::INFINITY), (TwistRatio, 3.0, f64::INFINITY)],
    ..Info::SMOOTH
};

/// B1 and B2: what the tape does to the flow area and to the hydraulic diameter.
fn blockage(tube: &Tube) -> (f64, f64) {
    let r = tube.tape.thickness / tube.diameter;
    (PI / (PI - 4.0 * r), (PI + 2.0 - 2.0 * r) / (PI - 4.0 * r))
}

pub fn nusselt(tube: &Tube, reynolds: f64, prandtl: f64) -> f64 {
    let (b1, b2) = blockage(tube);
    0.023
        * powers([(reynolds * b1, 0.8), (prandtl, 0.4), (b2, 0.2)])
        * (1.0 + 0.769 / tube.tape.twist_ratio)
}

pub fn fanning(tube: &Tube, reynolds: f64) -> f64 {
    let (b1, b2) = blockage(tube);
    0.0791
        * powers([(reynolds, -0.25), (b1, 1.75), (b2, 1.25)])
        * (1.0 + 2.752 / tube.tape.twist_ratio.powf(1.29))
}
