//! A smooth duct, after Gnielinski (2013): laminar, turbulent, and a straight line between.

use crate::correlations::prelude::*;

pub static INFO: Info = Info {
    id: "gnielinski",
    source: "Gnielinski (2013); Mehendale (2018) eqs. 34-36",
    provenance: Provenance::Paper,
    tubes: &[TubeType::Smooth, TubeType::Porous],
    ranges: &[(Reynolds, 0.0, 1e6), (Prandtl, 0.1, 1000.0)],
    ..Info::SMOOTH
};

const LAMINAR_UP_TO: f64 = 2300.0;
const TURBULENT_FROM: f64 = 4000.0;

/// The constants of developed laminar flow in a duct.
#[derive(Clone, Copy, Debug)]
pub struct Laminar {
    nusselt: f64,
    /// The Fanning factor times the Reynolds number.
    poiseuille: f64,
}

impl Laminar {
    pub const PIPE: Self = Self { nusselt: 3.66, poiseuille: 16.0 };

    /// An annulus heated from inside; `ratio` is its inner over its outer diameter. The Nusselt
    /// number is the VDI Heat Atlas's, recalled, and the friction is the exact solution.
    pub fn annulus(ratio: f64) -> Self {
        let shape = 1.0 + ratio * ratio + (1.0 - ratio * ratio) / ratio.ln();
        Self {
            nusselt: 3.66 + 1.2 * ratio.powf(-0.8),
            poiseuille: 16.0 * (1.0 - ratio).powi(2) / shape,
        }
    }
}

/// sqrt(f_Darcy) = 1 / (1.8 log10 Re - 1.5).
fn root_darcy(reynolds: f64) -> f64 {
    1.0 / (1.8 * std::f64::consts::LOG10_E * reynolds.ln() - 1.5)
}

#[inline]
fn across_transition(
    reynolds: f64,
    laminar: impl Fn(f64) -> f64,
    turbulent: impl Fn(f64) -> f64,
) -> f64 {
    match (reynolds - LAMINAR_UP_TO) / (TURBULENT_FROM - LAMINAR_UP_TO) {
        t if t >= 1.0 => turbulent(reynolds),
        t if t <= 0.0 => laminar(reynolds),
        t => lerp(laminar(LAMINAR_UP_TO), turbulent(TURBULENT_FROM), t),
    }
}

/// Nu = (f/8) (Re - 1000) Pr / (1 + 12.7 sqrt(f/8) (Pr^(2/3) - 1)) when turbulent.
#[inline]
pub fn nusselt(duct: Laminar, reynolds: f64, prandtl: f64) -> f64 {
    let turbulent = |reynolds: f64| {
        let root = root_darcy(reynolds) / 8f64.sqrt();
        root * root * (reynolds - 1000.0) * prandtl
            / (1.0 + 12.7 * root * (powers([(prandtl, 2.0 / 3.0)]) - 1.0))
    };
    across_transition(reynolds, |_| duct.nusselt, turbulent)
}

#[inline]
pub fn fanning(duct: Laminar, reynolds: f64) -> f64 {
    across_transition(reynolds, |re| duct.poiseuille / re, |re| root_darcy(re).powi(2) / 4.0)
}
