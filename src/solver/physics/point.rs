//! What is known at one point of the tube.

use super::State;
use crate::{
    correlations::{Band, Exchange, LEAST_HEAT_FLUX, Process},
    fluid::{Saturated, SinglePhase},
    solver::outside::Surroundings,
};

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
    pub(super) impulse_slope: f64,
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
