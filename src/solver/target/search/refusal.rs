//! Says why a goal was not met, and how near the search came.

use super::{Goal, OutletState, Rated, Search, Try, Vary};
use crate::{
    error::{Error, Result},
    text::{celsius, kilopascals, rounded},
};

/// A goal that was not met.
pub struct Missed {
    pub error: Error,
    pub closest: Option<Box<Rated>>,
    /// Whether the result turns back past the closest, rather than the flow failing there.
    pub is_peak: bool,
}

impl From<Error> for Missed {
    fn from(error: Error) -> Self {
        Self { error, closest: None, is_peak: false }
    }
}

fn nearest(failures: Vec<(f64, Error)>, setting: f64) -> Option<(f64, Error)> {
    failures.into_iter().min_by(|a, b| (a.0 - setting).abs().total_cmp(&(b.0 - setting).abs()))
}

impl Search<'_> {
    /// Refuses at once a liquid or vapour that would have to leave past the boundary's temperature.
    pub(super) fn check_second_law(&self) -> Result<()> {
        /// For what a change of pressure alone does to one phase, K.
        const ALLOWANCE: f64 = 1.0;
        let problem = self.problem;
        let (
            Goal::State(state @ (OutletState::Superheat(_) | OutletState::Subcooling(_))),
            Some(pressure),
            Some(source),
        ) = (self.goal, problem.outlet_pressure, problem.boundary.temperature())
        else {
            return Ok(());
        };
        let isobar = problem.fluid.at(pressure);
        let (sign, saturation, reachable): (f64, f64, fn(f64) -> OutletState) = match state {
            OutletState::Superheat(_) => (1.0, isobar.dew_temperature, OutletState::Superheat),
            _ => (-1.0, isobar.bubble_temperature, OutletState::Subcooling),
        };
        let wanted = isobar.temperature(state.enthalpy(&isobar));
        if sign != self.direction || sign * (wanted - source) < ALLOWANCE {
            return Ok(());
        }
        let best = match sign * (source - saturation) {
            ..=0.0 => "none can be reached".to_string(),
            kelvins => format!(
                "the best that can be reached is {}, or less",
                Goal::State(reachable(kelvins))
            ),
        };
        let (goal, [wanted, source]) = (self.goal, [wanted, source].map(celsius));
        Err(Error::no_solution(format!(
            "{goal} cannot be met; {best}, since it means leaving at {wanted}, and the boundary is at {source}; change the target, the boundary or the outlet's pressure"
        ))
        .with_key("target"))
    }

    fn describe_setting(&self, setting: f64) -> String {
        let value = (self.sense * setting).exp();
        match self.vary {
            Vary::Length => format!("a length of {} m", rounded(value, 4)),
            Vary::MassFlow => format!("a mass flow of {} kg/s", rounded(value, 4)),
            Vary::Pressure => {
                let dew_point = celsius(self.problem.fluid.at(value).dew_temperature);
                format!("an inlet pressure of {} (dew point {dew_point})", kilopascals(value))
            }
        }
    }

    pub(super) fn every_one_fails(&self, failures: Vec<(f64, Error)>) -> Error {
        let (setting, error) = nearest(failures, self.first_guess()).expect("every setting failed");
        let (goal, setting, cause) = (self.goal, self.describe_setting(setting), error.message());
        Error::no_solution(format!(
            "{goal} cannot be met, as every tube that was tried fails; with {setting}, {cause}"
        ))
        .with_key("target")
    }

    /// `closer` is the `rough` rating made again.
    pub(super) fn out_of_reach(
        &self,
        rough: Try,
        closer: Result<Try>,
        failures: Vec<(f64, Error)>,
    ) -> Missed {
        let beside = nearest(failures, rough.setting)
            .filter(|(setting, _)| (setting - rough.setting).abs() < 0.01);
        let obstacle = beside.map(|(_, error)| error).or(closer.clone().err());
        let is_peak = obstacle.is_none();
        let reason = obstacle
            .map_or("change the target, the boundary or the inlet".to_string(), |error| {
                format!("beyond that, {}", error.message())
            });
        Missed { is_peak, ..self.short_of(&closer.unwrap_or(rough), &reason) }
    }

    pub(super) fn short_of(&self, best: &Try, reason: &str) -> Missed {
        let Rated { problem, leaving } = match self.rated(best) {
            Ok(rated) => rated,
            Err(error) => return error.into(),
        };
        let reached = match self.goal {
            Goal::Duty(_) => Goal::Duty(problem.duty(leaving.enthalpy)),
            Goal::State(OutletState::Temperature(_)) => Goal::State(OutletState::Temperature(
                problem.fluid.at(leaving.pressure).temperature(leaving.enthalpy),
            )),
            Goal::State(_) => {
                Goal::State(OutletState::of(&problem.fluid.at(leaving.pressure), leaving.enthalpy))
            }
        };
        let (goal, setting) = (self.goal, self.describe_setting(best.setting));
        let cause = format!(
            "{goal} cannot be met; the best that can be reached is {reached}, at {setting}; {reason}"
        );
        Missed {
            error: Error::no_solution(cause).with_key("target"),
            closest: Some(Box::new(Rated { problem, leaving })),
            is_peak: false,
        }
    }
}
