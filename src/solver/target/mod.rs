//! Finds what a case leaves open: the length, the flow or the pressure.
//!
//! One goal is a search in one quantity. An outlet pressure is met within each of its trials, and
//! two goals are turned into one by the energy balance.

mod outlet_pressure;
mod search;
mod two_goals;

pub use search::LENGTHS;

use super::{Effort, Problem};
use crate::{
    error::Result,
    fluid::{Fluid, Isobar, Side},
    numeric::ZERO_CELSIUS,
    text::rounded,
};
use std::fmt;

#[derive(Clone, Copy)]
pub enum Target {
    One(Goal, Vary),
    /// A duty, and a state at the outlet.
    Two {
        duty: f64,
        state: OutletState,
        vary: [Vary; 2],
    },
}

#[derive(Clone, Copy)]
pub enum Goal {
    State(OutletState),
    /// Positive into the refrigerant.
    Duty(f64),
}

#[derive(Clone, Copy)]
pub enum OutletState {
    Superheat(f64),
    Subcooling(f64),
    Quality(f64),
    Temperature(f64),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Vary {
    Length,
    MassFlow,
    Pressure,
}

impl Target {
    /// The state wanted at the outlet, if one is.
    pub fn state(self) -> Option<OutletState> {
        match self {
            Self::One(Goal::State(state), _) | Self::Two { state, .. } => Some(state),
            Self::One(Goal::Duty(_), _) => None,
        }
    }
}

impl OutletState {
    /// On an isobar, or that of the nearest state in the fluid's range.
    pub fn enthalpy(self, isobar: &Isobar) -> f64 {
        match self {
            Self::Superheat(kelvins) => isobar.enthalpy_beyond(Side::Vapour, kelvins),
            Self::Subcooling(kelvins) => isobar.enthalpy_beyond(Side::Liquid, kelvins),
            Self::Quality(quality) => isobar.enthalpy_at_quality(quality),
            Self::Temperature(temperature) => isobar.enthalpy_at_temperature(temperature),
        }
    }

    /// How far it lies past the fluid's range, where its enthalpy is that of the range's end, K.
    fn past_range(self, fluid: &Fluid, pressure: f64) -> f64 {
        let (isobar, [coldest, hottest]) = (fluid.at(pressure), fluid.temperature_range());
        let past = match self {
            Self::Superheat(kelvins) => isobar.dew_temperature + kelvins - hottest,
            Self::Subcooling(kelvins) => coldest - isobar.bubble_temperature + kelvins,
            Self::Temperature(kelvins) => (kelvins - hottest).max(coldest - kelvins),
            Self::Quality(_) => 0.0,
        };
        past.max(0.0)
    }

    /// The state that an enthalpy has.
    pub fn of(isobar: &Isobar, enthalpy: f64) -> Self {
        let temperature = isobar.temperature(enthalpy);
        match isobar.side(enthalpy) {
            _ if isobar.is_supercritical() => Self::Temperature(temperature),
            Some(Side::Vapour) => Self::Superheat(temperature - isobar.dew_temperature),
            Some(Side::Liquid) => Self::Subcooling(isobar.bubble_temperature - temperature),
            None => Self::Quality(isobar.two_phase(enthalpy).quality),
        }
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, value, unit) = match *self {
            Self::State(OutletState::Superheat(kelvins)) => ("superheat", kelvins, " K"),
            Self::State(OutletState::Subcooling(kelvins)) => ("subcooling", kelvins, " K"),
            Self::State(OutletState::Quality(quality)) => ("quality", quality, ""),
            Self::State(OutletState::Temperature(kelvins)) => {
                ("temperature", kelvins - ZERO_CELSIUS, " C")
            }
            Self::Duty(duty) => ("duty", duty, " W"),
        };
        write!(f, "a {name} of {}{unit}", rounded(value, 4))
    }
}

/// The problem with whatever it leaves open found, or `None` if it leaves nothing open.
pub fn settle(problem: &Problem) -> Result<Option<Problem>> {
    let rated = match problem.target {
        None if problem.outlet_pressure.is_none() => return Ok(None),
        None => outlet_pressure::rate(problem.clone(), Effort::EXACT, f64::INFINITY, &1.0.into())
            .map_err(|error| error.with_key("outlet"))?,
        Some(Target::One(goal, vary)) => {
            search::meet(problem, goal, vary, search::Start::Cold).map_err(|missed| missed.error)?
        }
        Some(Target::Two { duty, state, vary }) => two_goals::meet(problem, duty, state, vary)?,
    };
    Ok(Some(rated.problem))
}
