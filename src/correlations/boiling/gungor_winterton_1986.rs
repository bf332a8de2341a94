//! Flow boiling in smooth tubes, after Gungor and Winterton (1986).
//!
//! ```text
//! h = E h_l + S h_Cooper;   E = 1 + 24000 Bo^1.16 + 1.37 X_tt^-0.86;   S = 1 / (1 + 1.15e-6 E^2 Re_l^1.17)
//! horizontal, below Fr_lo = 0.05:  E times Fr^(0.1 - 2 Fr), and S times Fr^0.5
//! ```

use super::cooper_1984;
use crate::correlations::prelude::*;

/// The Froude number below which a horizontal flow is stratified.
const STRATIFIED: f64 = 0.05;

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "gungor-winterton-1986",
        source: "Gungor and Winterton (1986); Alatas and Ozkan, eqs. 1-8",
        provenance: Provenance::Paper,
        ranges: super::GUNGOR_WINTERTON_DATABASE,
        steps: &[Step {
            place: "an all-liquid Froude number of 0.05",
            ratio: |at| {
                Some(
                    at.flow.filter(|_| at.tube.stratifying() > 0.0)?.froude(at.phase.density)
                        / STRATIFIED,
                )
            },
        }],
        ..Info::SMOOTH
    },
    Drive::HeatFlux,
    lend!(coefficient),
);

fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let reynolds = flow.liquid_reynolds();
    let (liquid, pool) = (flow.dittus_boelter(reynolds), cooper_1984::pure(flow));
    let two_phase = 1.0 + 1.37 * flow.martinelli_to(-0.86);
    let turbulence = 1.15e-6 * reynolds.powf(1.17);
    let [convective_loss, nucleate_loss] = stratification(flow);
    // E outgrows the flux in the end, but not before its two parts are equal.
    let equal = (two_phase / 24000.0).powf(1.0 / 1.16) / flow.boiling_number(1.0);
    super::overshoot::restrained(flow, [equal, flow.critical_heat_flux()], move |heat_flux| {
        let enhancement = two_phase + 24000.0 * flow.boiling_number(heat_flux).powf(1.16);
        let suppression = 1.0 / (1.0 + turbulence * enhancement * enhancement);
        convective_loss * enhancement * liquid
            + flow.mixture_nucleate(nucleate_loss * suppression * pool(heat_flux), heat_flux)
    })
}

/// The factors on E and on S for slow flow in a horizontal tube.
pub(super) fn stratification(flow: &Flow) -> [f64; 2] {
    match flow.froude(flow.fluid.liquid.density) {
        froude if froude < STRATIFIED => [froude.powf(0.1 - 2.0 * froude), froude.sqrt()]
            .map(|factor| lerp(1.0, factor, flow.tube.stratifying())),
        _ => [1.0, 1.0],
    }
}
