//! The equations of the march: the rates of change at any state.

mod pressure;

use super::{
    channel::{Channel, Local, Refrigerant},
    effort::Effort,
    outside::{Outside, Surroundings},
    problem::Problem,
    region::Region,
    stop::Cause,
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

/// Everything at one point of a lone tube.
#[derive(Clone, Copy)]
pub struct Point<'a> {
    pub local: Local<'a>,
    pub outside: Surroundings,
    pub rates: State,
}

impl<'a> AsRef<Local<'a>> for Point<'a> {
    fn as_ref(&self) -> &Local<'a> {
        &self.local
    }
}

/// A problem, ready to be evaluated at any state.
pub struct Physics<'a> {
    pub problem: &'a Problem,
    pub effort: Effort,
    pub channel: Channel<'a>,
    pub outside: Outside<'a>,
    /// Multiplies a [`State`] into SI units.
    pub scale: State,
    per_scale: State,
    /// The rates of the two enthalpies for each unit of heat flux.
    heating: [f64; 2],
    inlet_impulse: f64,
}

impl<'a> Physics<'a> {
    pub fn new(problem: &'a Problem, effort: Effort) -> Self {
        let secondary = problem
            .boundary
            .secondary()
            .map_or(0.0, |s| if s.counterflow { 1.0 } else { -1.0 } / s.mass_flow);
        let (pressure, length) = (problem.inlet_pressure, problem.length);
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
            effort,
            channel: Channel::new(problem, problem.mass_flow / problem.count),
            outside: Outside::new(problem, effort.transfer_units),
            scale,
            per_scale: scale.map(f64::recip),
            heating: [1.0 / problem.mass_flow, secondary].map(|rate| rate * problem.perimeter()),
            inlet_impulse: pressure,
        };
        physics.inlet_impulse += physics.inlet().momentum_flux;
        physics
    }

    pub fn inlet(&self) -> Refrigerant<'a> {
        let Problem { inlet_pressure, inlet_enthalpy, .. } = *self.problem;
        self.channel.refrigerant_at(self.inlet_region(), inlet_pressure, inlet_enthalpy)
    }

    /// The inlet's region, but for the bounds within two-phase flow.
    pub fn inlet_region(&self) -> Region {
        self.channel.zone_at(self.problem.inlet_pressure, self.problem.inlet_enthalpy)
    }

    /// Everything at a state of the march, with no neighbour to start from.
    pub fn point(&self, region: Region, state: &State) -> Result<Point<'a>, Cause> {
        let refrigerant = self.refrigerant(region, state)?;
        let outside = self.outside.at(refrigerant.temperature, state[SECONDARY] * ENTHALPY_SCALE);
        let local = self.channel.unsolved(refrigerant, outside.load);
        let mut point = Point { local, outside, rates: State::zeros() };
        self.solve(&mut point, None).map(|()| point)
    }

    /// The same from a `nearby` point, which saves work.
    pub fn point_near(
        &self,
        nearby: &Point<'a>,
        region: Region,
        state: &State,
    ) -> Result<Point<'a>, Cause> {
        let mut point = *nearby;
        self.advance(&mut point, region, state, &nearby.rates).map(|()| point)
    }

    /// Moves a point to a nearby state, whose rates are about `forecast`. A failure spoils it.
    #[inline(never)]
    pub fn advance(
        &self,
        point: &mut Point<'a>,
        region: Region,
        state: &State,
        forecast: &State,
    ) -> Result<(), Cause> {
        let local = &mut point.local;
        self.move_refrigerant(&mut local.refrigerant, region, state)?;
        point.outside =
            self.outside.at(local.refrigerant.temperature, state[SECONDARY] * ENTHALPY_SCALE);
        local.load = point.outside.load;
        // Past a kink a forecast is wild, and could lead to another branch of the heat flux.
        let last = local.exchange.coefficient;
        let guess = forecast[COEFFICIENT] * self.scale[COEFFICIENT];
        self.solve(point, Some(if (guess - last).abs() < 0.2 * last { guess } else { last }))
    }

    /// Works out the rest of a point from its refrigerant and its outside.
    #[inline(always)]
    fn solve(&self, point: &mut Point<'a>, guess: Option<f64>) -> Result<(), Cause> {
        let Point { local, outside, rates } = point;
        self.channel.solve(local, guess)?;
        if local.exchange.flux.abs() > outside.flux_limit {
            local.exchange.flux = outside.flux_limit.copysign(local.exchange.flux);
        }
        *rates = State::from([
            local.exchange.flux * self.heating[0],
            local.friction + local.density * self.channel.gravity,
            local.exchange.flux * self.heating[1],
            local.density,
            local.exchange.coefficient,
            outside.gradient,
        ])
        .component_mul(&self.per_scale);
        if rates.sum().is_finite() { Ok(()) } else { Err(Cause::Unresolved) }
    }
}
