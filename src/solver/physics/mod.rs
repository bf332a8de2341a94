//! The equations of the march: the rates of change at any state.

mod point;
mod pressure;

pub use point::{Phases, Point, Refrigerant};

use super::{
    outside::{Outside, Surroundings},
    problem::Problem,
    region::Region,
    stop::Cause,
};
use crate::{
    correlations::{
        Band, Dryout, EDGE, Exchange, Flow, LEAST_HEAT_FLUX, Process, Usage,
        condensation::cavallini_2006, dryout, single_phase,
    },
    fluid::{Saturated, SinglePhase},
    numeric::{GRAVITY, lerp},
};
use nalgebra::SVector;

/// What is integrated, each from zero at the inlet and divided by its scale.
pub type State = SVector<f64, 6>;

/// The refrigerant's gain in enthalpy.
pub const ENTHALPY: usize = 0;
/// The loss of p + G^2 v_m, whose gradient needs no derivative of the void fraction.
pub const IMPULSE: usize = 1;
/// The secondary's enthalpy above that at which it enters.
pub const SECONDARY: usize = 2;
/// The integrals over length of density, of the coefficient, and of the secondary's friction.
pub const DENSITY: usize = 3;
pub const COEFFICIENT: usize = 4;
pub const ANNULUS: usize = 5;

/// The scale of both enthalpies, J/kg.
pub const ENTHALPY_SCALE: f64 = 2e4;

/// A drive within this of zero, in K or W/m2, is the error of the march.
const AT_REST: f64 = 1e-5;

/// A problem, ready to be evaluated at any state.
pub struct Physics<'a> {
    pub problem: &'a Problem,
    pub outside: Outside<'a>,
    /// Multiplies a [`State`] into SI units.
    pub scale: State,
    per_scale: State,
    pub mass_flux: f64,
    /// The square of the mass flux through the open area; zero at constant pressure.
    inertia: f64,
    /// The component of gravity against the flow; zero at constant pressure.
    pub gravity: f64,
    /// The rates of the two enthalpies for each unit of heat flux.
    heating: [f64; 2],
    inlet_impulse: f64,
    /// The inlet's process, which holds where the drive is [`AT_REST`] and its sign is noise.
    resting: Process,
}

impl<'a> Physics<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let (tube, length) = (&problem.tube, problem.length);
        let moving = if problem.models.friction.is_some() { 1.0 } else { 0.0 };
        let secondary = problem
            .boundary
            .secondary()
            .map_or(0.0, |s| if s.counterflow { 1.0 } else { -1.0 } / s.mass_flow);
        let pressure = problem.inlet_pressure;
        let scale = State::from([
            ENTHALPY_SCALE,
            0.05 * pressure,
            ENTHALPY_SCALE,
            1e4 * length,
            1e5 * length,
            1e6 * length,
        ]);
        let mut physics = Self {
            problem,
            outside: Outside::new(problem),
            scale,
            per_scale: scale.map(f64::recip),
            mass_flux: problem.mass_flux(),
            inertia: moving * (problem.mass_flow / tube.flow_area).powi(2),
            gravity: moving * GRAVITY * tube.inclination.sin(),
            heating: [1.0 / problem.mass_flow, secondary].map(|rate| rate * tube.perimeter()),
            inlet_impulse: pressure,
            resting: Process::Boiling,
        };
        let inlet = physics.inlet();
        physics.inlet_impulse += inlet.momentum_flux;
        physics.resting = problem.boundary.process(inlet.temperature).unwrap_or(physics.resting);
        physics
    }

    pub fn inlet(&self) -> Refrigerant<'a> {
        self.refrigerant_at(
            self.inlet_region(),
            self.problem.inlet_pressure,
            self.problem.inlet_enthalpy,
        )
    }

    /// The inlet's region, but for the bounds within two-phase flow.
    pub fn inlet_region(&self) -> Region {
        let side =
            self.problem.fluid.at(self.problem.inlet_pressure).side(self.problem.inlet_enthalpy);
        side.map_or(Region::TwoPhase(Band::Wet), Region::Single)
    }

    /// The local flow, for a two-phase state.
    pub fn flow<'s>(&'s self, fluid: &'s Saturated) -> Flow<'s> {
        let fitted = self.problem.models.fitted.as_ref().map(|fitted| &fitted.constants);
        Flow { fitted, ..Flow::new(fluid, &self.problem.tube, self.mass_flux) }
    }

    /// The fixed dryout quality, if it is fixed.
    pub fn fixed_dryout(&self) -> Option<f64> {
        match self.problem.models.dryout {
            Dryout::At(quality) => Some(quality.min(1.0 - EDGE)),
            Dryout::Wojtan => None,
        }
    }

    /// Everything at a state of the march. A `nearby` point only saves work.
    pub fn point(
        &self,
        region: Region,
        state: &State,
        nearby: Option<&Point>,
    ) -> Result<Point<'a>, Cause> {
        let (problem, models) = (self.problem, &self.problem.models);
        let refrigerant =
            self.refrigerant(region, state, nearby.map(|point| &point.refrigerant))?;
        let outside = self.outside.at(refrigerant.temperature, state[SECONDARY] * ENTHALPY_SCALE);
        let mut dryout_quality = self.fixed_dryout().unwrap_or(1.0 - EDGE);
        let (mut exchange, friction, void_fraction, density) = match &refrigerant.phases {
            Phases::One(SinglePhase { temperature, phase }) => {
                let [coldest, hottest] = problem.fluid.temperature_range();
                let is_vapour = region == Region::VAPOUR;
                if is_vapour && *temperature > hottest + 1e-4 {
                    return Err(Cause::TooHot);
                } else if !is_vapour && *temperature < coldest - 1e-4 {
                    return Err(Cause::TooCold);
                }
                let coefficient = single_phase::coefficient(&problem.tube, phase, self.mass_flux);
                let friction = models
                    .friction
                    .map(|_| single_phase::gradient(&problem.tube, phase, self.mass_flux));
                (
                    outside.load.through(models.htc_multiplier * coefficient),
                    friction,
                    f64::from(is_vapour),
                    phase.density,
                )
            }
            Phases::Two(band, fluid) => {
                let flow = self.flow(fluid);
                let exchange = self.two_phase_exchange(*band, &flow, &outside, nearby);
                if self.fixed_dryout().is_none() {
                    dryout_quality = dryout::wojtan(&flow, exchange.flux.max(LEAST_HEAT_FLUX));
                }
                let friction = models
                    .friction
                    .map(|choice| choice.model.gradient_in(*band, &flow, exchange.flux));
                let void = flow.at_quality(flow.quality.clamp(0.0, 1.0)).void_fraction();
                (exchange, friction, void, lerp(fluid.liquid.density, fluid.vapour.density, void))
            }
        };
        if exchange.flux.abs() > outside.flux_limit {
            exchange.flux = outside.flux_limit.copysign(exchange.flux);
        }
        let rates = State::from([
            exchange.flux * self.heating[0],
            friction.map_or(0.0, |gradient| models.friction_multiplier * gradient)
                + density * self.gravity,
            exchange.flux * self.heating[1],
            density,
            exchange.coefficient,
            outside.gradient,
        ])
        .component_mul(&self.per_scale);
        let point = Point { refrigerant, outside, exchange, dryout_quality, void_fraction, rates };
        match point.wall_temperature() {
            _ if !rates.sum().is_finite() => Err(Cause::Unresolved),
            ..=0.0 => Err(Cause::WallBelowAbsoluteZero),
            _ => Ok(point),
        }
    }

    #[inline]
    fn two_phase_exchange(
        &self,
        band: Band,
        flow: &Flow,
        outside: &Surroundings,
        nearby: Option<&Point>,
    ) -> Exchange {
        let models = &self.problem.models;
        let process = match outside.load.signed() {
            drive if drive.abs() < AT_REST => self.resting,
            drive => Process::driven_by(drive),
        };
        // Trial solutions may condense in a tube that has no correlation for it. A final one that
        // does so is refused.
        let model =
            models.heat[process as usize].map_or(&cavallini_2006::MODEL, |choice| choice.model);
        let dryout = (process == Process::Boiling)
            .then(|| self.fixed_dryout().map_or(Dryout::Wojtan, Dryout::At));
        let nearby = nearby.map(|point| point.exchange.coefficient);
        model.exchange(
            flow,
            Usage { band, dryout, multiplier: models.htc_multiplier, nearby },
            outside.load,
        )
    }
}
