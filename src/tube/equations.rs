//! The equations of the march: the rates of change at any state.

use super::{
    Accuracy, LoneTube,
    outside::{Outside, Surroundings},
};
use crate::{
    cancel::Cancel,
    channel::{Cause, Channel, Guess, Inlet, Local, Phases, Refrigerant, Region},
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
    /// Whether the heat flux is held at the most transfer units.
    pub is_limited: bool,
}

impl<'a> AsRef<Local<'a>> for Point<'a> {
    fn as_ref(&self) -> &Local<'a> {
        &self.local
    }
}

/// A tube and its inlet, ready to be evaluated at any state.
pub struct Equations<'a> {
    pub tube: &'a LoneTube,
    pub channel: Channel<'a>,
    pub outside: Outside<'a>,
    pub(super) accuracy: Accuracy,
    pub cancel: &'a Cancel,
    /// The refrigerant as it enters.
    pub entering: Refrigerant<'a>,
    /// Multiplies a [`State`] into SI units.
    pub scale: State,
    /// Multiplies the heat flux, the gradients, the density and the coefficient into its rates.
    to_rates: State,
    /// The root area of all the tubes, m2.
    area: f64,
}

impl<'a> Equations<'a> {
    pub(super) fn new(
        tube: &'a LoneTube,
        inlet: &'a Inlet,
        accuracy: Accuracy,
        cancel: &'a Cancel,
    ) -> Self {
        let secondary = tube.boundary.secondary();
        let per_secondary =
            secondary.map_or(0.0, |s| if s.counterflow { 1.0 } else { -1.0 } / s.mass_flow);
        let (length, perimeter) = (tube.tubing.length, tube.perimeter());
        // The integrator has one absolute tolerance, so a large scale loosens it. The last three
        // have no effect on the duty.
        let scale = State::from([
            ENTHALPY_SCALE,
            inlet.pressure,
            ENTHALPY_SCALE,
            1e6 * length,
            1e7 * length,
            1e8 * length,
        ]);
        let factors = [perimeter / inlet.mass_flow, 1.0, perimeter * per_secondary, 1.0, 1.0, 1.0];
        let driven = tube.boundary.process(inlet.temperature());
        let channel = Channel::new(&tube.tubing, inlet, inlet.mass_flow / tube.count, driven);
        Self {
            tube,
            channel,
            outside: Outside::new(tube),
            accuracy,
            cancel,
            entering: channel.refrigerant_at(inlet.state()),
            scale,
            area: perimeter * length,
            to_rates: State::from(factors).component_div(&scale),
        }
    }

    pub fn length(&self) -> f64 {
        self.tube.tubing.length
    }

    /// Everything at a state of the march.
    pub fn point(&self, region: Region, state: &State) -> Result<Point<'a>, Cause> {
        let (enthalpy, impulse) = self.enthalpy_and_impulse(state);
        let local = self.channel.unloaded(self.channel.at_impulse(region, enthalpy, impulse)?);
        let outside = Surroundings::fixed(local.load, None);
        let mut point = Point { local, outside, rates: State::zeros(), is_limited: false };
        self.complete(&mut point, state, Guess::NONE)?;
        Ok(point)
    }

    /// Moves a neighbouring `point` there, which is less work. After a failure it is of no use.
    pub fn move_to(
        &self,
        point: &mut Point<'a>,
        region: Region,
        state: &State,
    ) -> Result<(), Cause> {
        let (enthalpy, impulse) = self.enthalpy_and_impulse(state);
        self.channel.move_to_impulse(&mut point.local.refrigerant, region, enthalpy, impulse)?;
        self.complete(point, state, point.local.as_guess())
    }

    /// A copy of `point`, moved.
    pub fn moved(
        &self,
        mut point: Point<'a>,
        region: Region,
        state: &State,
    ) -> Result<Point<'a>, Cause> {
        self.move_to(&mut point, region, state).map(|()| point)
    }

    fn enthalpy_and_impulse(&self, state: &State) -> (f64, f64) {
        let enthalpy = self.entering.enthalpy + state[ENTHALPY] * ENTHALPY_SCALE;
        (enthalpy, self.entering.impulse() - state[IMPULSE] * self.scale[IMPULSE])
    }

    /// Works out the rest of a point from its refrigerant.
    fn complete(&self, point: &mut Point, state: &State, guess: Guess) -> Result<(), Cause> {
        let (channel, Point { local, outside, .. }) = (&self.channel, &mut *point);
        *outside =
            self.outside.at(local.refrigerant.temperature, state[SECONDARY] * ENTHALPY_SCALE);
        channel.apply(local, outside.load, guess)?;
        let refrigerant = &local.refrigerant;
        let own = match &refrigerant.phases {
            Phases::One(_, state) => channel.inlet.mass_flow * state.phase.heat_capacity,
            Phases::Two(..) => f64::INFINITY,
        };
        let [outside_units, own_units] = self.accuracy.transfer_units;
        let conductance = (outside_units * outside.capacity_rate).min(own_units * own);
        let difference =
            outside.temperature.map(|outside| (outside - refrigerant.temperature).abs());
        let limit = difference.unwrap_or(f64::INFINITY) * conductance / self.area;
        let is_limited = local.exchange.flux.abs() > limit;
        let flux =
            if is_limited { limit.copysign(local.exchange.flux) } else { local.exchange.flux };
        local.exchange.flux = flux;
        let gradient = local.friction + local.density * channel.gravity;
        let rates =
            [flux, gradient, flux, local.density, local.exchange.coefficient, outside.gradient];
        let rates = State::from(rates).component_mul(&self.to_rates);
        (point.rates, point.is_limited) = (rates, is_limited);
        if rates.sum().is_finite() { Ok(()) } else { Err(Cause::Unresolved) }
    }
}
