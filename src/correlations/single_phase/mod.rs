//! Heat transfer and friction of one phase, in any type of tube, on the root basis.

pub mod gnielinski;
pub(super) mod manglik_bergles;
pub(super) mod ravigururajan_bergles;

use super::Info;
use crate::{
    fluid::Phase,
    tube::{Tube, TubeType},
};

pub static ENTRIES: [&Info; 3] =
    [&gnielinski::INFO, &ravigururajan_bergles::INFO, &manglik_bergles::INFO];

/// The correlation that a type of tube uses.
pub fn info(kind: TubeType) -> &'static Info {
    ENTRIES.into_iter().find(|info| info.tubes.contains(&kind)).unwrap_or(&gnielinski::INFO)
}

/// The coefficient, W/(m2 K).
#[inline]
pub fn coefficient(tube: &Tube, phase: &Phase, mass_flux: f64) -> f64 {
    let (reynolds, prandtl) = (mass_flux * tube.diameter / phase.viscosity, phase.prandtl());
    let smooth = gnielinski::nusselt(gnielinski::Laminar::PIPE, reynolds, prandtl);
    let nusselt = match tube.kind {
        TubeType::Smooth | TubeType::Porous => smooth,
        TubeType::Microfin | TubeType::Corrugated => {
            smooth * ravigururajan_bergles::heat_factor(&tube.ribs, reynolds, prandtl)
        }
        TubeType::TwistedTape => smooth.max(manglik_bergles::nusselt(tube, reynolds, prandtl)),
    };
    nusselt * phase.conductivity / tube.diameter
}

/// The frictional pressure gradient, Pa/m.
pub fn gradient(tube: &Tube, phase: &Phase, mass_flux: f64) -> f64 {
    gradients(tube, [phase], mass_flux)[0]
}

/// The gradient of each phase if it were the whole flow.
#[inline]
pub fn gradients<const N: usize>(tube: &Tube, phases: [&Phase; N], mass_flux: f64) -> [f64; N] {
    let reynolds = phases.map(|phase| mass_flux * tube.diameter / phase.viscosity);
    let smooth = reynolds.map(|reynolds| gnielinski::fanning(gnielinski::Laminar::PIPE, reynolds));
    let fanning: [f64; N] = match tube.kind {
        TubeType::Smooth | TubeType::Porous => smooth,
        TubeType::Microfin | TubeType::Corrugated => {
            let factors = ravigururajan_bergles::friction_factors(&tube.ribs, reynolds);
            std::array::from_fn(|i| smooth[i] * factors[i])
        }
        TubeType::TwistedTape => {
            std::array::from_fn(|i| smooth[i].max(manglik_bergles::fanning(tube, reynolds[i])))
        }
    };
    std::array::from_fn(|i| {
        2.0 * fanning[i] * mass_flux * mass_flux / (phases[i].density * tube.diameter)
    })
}
