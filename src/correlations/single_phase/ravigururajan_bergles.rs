//! What helical ribs multiply a smooth tube's heat transfer and friction by.

use crate::{correlations::prelude::*, tube::Ribs};

/// The friction fit runs away past these, so it is held there.
const HIGHEST_REYNOLDS: f64 = 2.5e5;
const LONGEST_PITCH: f64 = 7.0;

pub static INFO: Info = Info {
    id: "ravigururajan-bergles",
    source: "Ravigururajan and Bergles (1985); heat transfer from Thome's Data Book III, 11.8.11",
    tubes: &[TubeType::Microfin, TubeType::Corrugated],
    ranges: &[(Reynolds, 5000.0, HIGHEST_REYNOLDS), (PitchRatio, 0.1, LONGEST_PITCH)],
    ..Info::SMOOTH
};

/// E_rb = (1 + (2.64 Re^0.036 Pr^-0.024 (e/d)^0.212 (p/d)^-0.21 (b/90)^0.29)^7)^(1/7).
#[inline(always)]
pub fn heat_factor(ribs: &Ribs, reynolds: f64, prandtl: f64) -> f64 {
    if ribs.helix_ratio == 0.0 {
        return 1.0;
    }
    let [ln_height, ln_pitch, ln_helix] = ribs.logarithms;
    let ln_groups = 0.036 * reynolds.ln() - 0.024 * prandtl.ln() + 0.212 * ln_height
        - 0.21 * ln_pitch
        + 0.29 * ln_helix;
    powers([(1.0 + (2.64 * ln_groups.exp()).powi(7), 1.0 / 7.0)])
}

/// The friction multiplier at each of several Reynolds numbers.
#[inline(always)]
pub fn friction_factors<const N: usize>(ribs: &Ribs, reynolds: [f64; N]) -> [f64; N] {
    if ribs.helix_ratio == 0.0 {
        return [1.0; N];
    }
    let (p, a) = (ribs.pitch_ratio.min(LONGEST_PITCH), ribs.helix_ratio);
    let [ln_height, ln_pitch, ln_a] = ribs.logarithms;
    let (ln_scale, ln_p) =
        ((29.1 * (1.0 + 1.47 * ribs.flank_sine)).ln(), ln_pitch.min(LONGEST_PITCH.ln()));
    // Stage by stage over all the numbers, so that the processor can overlap them.
    let ln_ribbed = reynolds.map(|reynolds| {
        let re = reynolds.min(HIGHEST_REYNOLDS);
        ln_scale
            + (0.67 - 0.06 * p - 0.49 * a) * reynolds.ln().min(HIGHEST_REYNOLDS.ln())
            + (1.37 - 0.157 * p) * ln_height
            + (-1.66e-6 * re - 0.33 * a) * ln_p
            + (4.59 + 4.11e-6 * re - 0.15 * p) * ln_a
    });
    ln_ribbed
        .map(|ln| (ln * (15.0 / 16.0)).exp())
        .map(|ribbed| (1.0 + ribbed).ln())
        .map(|ln| (ln * (16.0 / 15.0)).exp())
}
