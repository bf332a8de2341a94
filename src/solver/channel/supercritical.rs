//! Heat transfer above the critical pressure.

use super::Channel;
use crate::{
    correlations::{Exchange, Load, supercritical::Stream},
    fluid::SinglePhase,
};

impl Channel<'_> {
    /// The correlations are for smooth tubes. Any other is given its single-phase gain.
    pub(super) fn supercritical_exchange(
        &self,
        pressure: f64,
        bulk: &SinglePhase,
        load: Load,
        nearby: Option<f64>,
    ) -> Exchange {
        let (problem, tube, mass_flux) = (self.problem, &self.problem.tube, self.mass_flux);
        let stream = Stream {
            isobar: &problem.fluid.at(pressure),
            bulk,
            diameter: tube.diameter,
            mass_flux,
        };
        let gain = problem.single_phase_heat().gain(tube, &bulk.phase, mass_flux);
        let adjust =
            |smooth: f64| problem.models.htc_multiplier * tube.with_fin_efficiency(gain * smooth);
        problem.models.supercritical_for(load.signed()).exchange(&stream, load, nearby, adjust)
    }
}
