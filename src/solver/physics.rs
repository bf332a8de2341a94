//! The state at one point of the tube, and its rates of change.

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
    fluid::{Glide, Saturated, SinglePhase},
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

/// Streams that are closer than this count as level, K.
const LEAST_DIFFERENCE: f64 = 2e-3;

#[derive(Clone, Copy)]
pub enum Phases<'a> {
    One(SinglePhase),
    Two(Band, Saturated<'a>),
}

/// The refrigerant at one point.
#[derive(Clone, Copy)]
pub struct Refrigerant<'a> {
    pub pressure: f64,
    pub enthalpy: f64,
    pub temperature: f64,
    /// Continued below 0 and above 1 in proportion to enthalpy.
    pub quality: f64,
    /// G^2 v_m, Pa.
    pub momentum_flux: f64,
    /// d(p + G^2 v_m)/dp at this enthalpy, which is 1 less the square of the Mach number.
    impulse_slope: f64,
    pub phases: Phases<'a>,
}

impl Refrigerant<'_> {
    /// Whether it is at the bubble point or the dew point, within the error of the march.
    pub fn is_at_saturation(&self) -> bool {
        self.quality.abs().min((self.quality - 1.0).abs()) < 5e-5
    }
}

/// Everything at one point.
#[derive(Clone, Copy)]
pub struct Point<'a> {
    pub refrigerant: Refrigerant<'a>,
    pub outside: Surroundings,
    pub exchange: Exchange,
    pub dryout_quality: f64,
    pub void_fraction: f64,
    pub rates: State,
}

impl Point<'_> {
    /// Of the surface that the refrigerant touches.
    pub fn wall_temperature(&self) -> f64 {
        self.refrigerant.temperature + self.exchange.flux / self.exchange.coefficient
    }

    /// Whether any heat flows to speak of, beyond the error of the march.
    pub fn is_active(&self) -> bool {
        self.exchange.flux.abs() >= LEAST_HEAT_FLUX
            && self.outside.load.signed().abs() >= LEAST_DIFFERENCE
    }

    /// The two-phase process under way, if any.
    pub fn process(&self) -> Option<Process> {
        let two_phase = matches!(self.refrigerant.phases, Phases::Two(..));
        (two_phase && self.is_active()).then(|| Process::driven_by(self.exchange.flux))
    }
}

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
        };
        physics.inlet_impulse += physics.inlet().momentum_flux;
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

    #[inline]
    fn refrigerant_at(&self, region: Region, pressure: f64, enthalpy: f64) -> Refrigerant<'a> {
        let isobar = self.problem.fluid.at(pressure);
        let (temperature, quality, volume, phases) = match region {
            Region::Single(side) => {
                let state = isobar.single_phase(side, enthalpy);
                (
                    state.temperature,
                    isobar.boiled_fraction(enthalpy),
                    1.0 / state.phase.density,
                    Phases::One(state),
                )
            }
            Region::TwoPhase(band) => {
                let mut state = isobar.two_phase(enthalpy);
                if !self.problem.models.glide_correction {
                    state.glide = Glide::default();
                }
                let volume = self.momentum_volume(&state, state.quality);
                (state.temperature, state.quality, volume, Phases::Two(band, state))
            }
        };
        Refrigerant {
            pressure,
            enthalpy,
            temperature,
            quality,
            momentum_flux: self.inertia * volume,
            impulse_slope: 1.0,
            phases,
        }
    }

    #[inline]
    fn momentum_volume(&self, fluid: &Saturated, quality: f64) -> f64 {
        Flow::new(fluid, &self.problem.tube, self.mass_flux)
            .at_quality(quality.clamp(0.0, 1.0))
            .momentum_volume()
    }

    /// The refrigerant at a state of the march. A `nearby` one, in the same region, saves work.
    #[inline]
    pub fn refrigerant(
        &self,
        region: Region,
        state: &State,
        nearby: Option<&Refrigerant>,
    ) -> Result<Refrigerant<'a>, Cause> {
        let enthalpy = self.problem.inlet_enthalpy + state[ENTHALPY] * ENTHALPY_SCALE;
        let impulse = self.inlet_impulse - state[IMPULSE] * self.scale[IMPULSE];
        // Near the speed of sound a guess could land on the supersonic side.
        if let Some(near) = nearby
            .filter(|near| near.impulse_slope > 0.7 && (impulse / near.pressure - 1.0).abs() < 0.3)
        {
            let momentum_flux = match &near.phases {
                Phases::One(_) => near.momentum_flux,
                Phases::Two(_, fluid) => {
                    self.inertia
                        * self.momentum_volume(
                            fluid,
                            near.quality + (enthalpy - near.enthalpy) / fluid.latent_heat,
                        )
                }
            };
            let guess =
                near.pressure + (impulse - near.pressure - momentum_flux) / near.impulse_slope;
            if let found @ Ok(_) =
                self.subsonic(region, enthalpy, impulse, guess, near.impulse_slope)
            {
                return found;
            }
        }
        self.subsonic(region, enthalpy, impulse, impulse, 1.0)
    }

    /// Solves p + G^2 v_m(p) = impulse by secants, from a first pressure and slope.
    ///
    /// That sum has a minimum at the speed of sound. Coming from above, a slope that is not
    /// positive means that the flow chokes.
    #[inline]
    fn subsonic(
        &self,
        region: Region,
        enthalpy: f64,
        impulse: f64,
        guess: f64,
        mut slope: f64,
    ) -> Result<Refrigerant<'a>, Cause> {
        let [lowest, highest] = self.problem.fluid.pressure_range();
        let (mut pressure, mut previous): (f64, Option<(f64, f64)>) = (guess.max(lowest), None);
        for _ in 0..60 {
            let mut refrigerant = self.refrigerant_at(region, pressure, enthalpy);
            let miss = pressure + refrigerant.momentum_flux - impulse;
            if let Some((before, missed)) = previous {
                slope = (miss - missed) / (pressure - before);
            }
            if miss.abs() <= 1e-9 * pressure {
                refrigerant.impulse_slope = slope;
                return if pressure > highest * (1.0 + 1e-7) {
                    Err(Cause::PressureTooHigh)
                } else {
                    Ok(refrigerant)
                };
            } else if slope <= 0.2 && pressure == lowest || slope <= 0.0 {
                break;
            } else if pressure == lowest && miss > 0.0 {
                return Err(Cause::PressureTooLow);
            }
            previous = Some((pressure, miss));
            pressure = (pressure - miss / slope).max(lowest);
        }
        Err(Cause::Choked)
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
        let process = Process::driven_by(outside.load.signed());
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
