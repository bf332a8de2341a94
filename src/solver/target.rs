//! Finds the length or the mass flow at which a tube meets a target, by rating it again and again.

use super::{
    physics::Physics,
    problem::{Boundary, Goal, Problem, Target, Vary},
    rate,
};
use crate::{
    error::{Error, Result},
    fluid::Side,
    numeric::search::root_between,
    text::{kilopascals, rounded},
};

pub const LENGTHS: [f64; 2] = [1e-4, 2000.0];
/// kg/(m2 s).
const MASS_FLUXES: [f64; 2] = [0.1, 20_000.0];
/// A tube that loses more of its pressure is a throttle, which would reach any superheat.
const MOST_PRESSURE_LOSS: f64 = 0.5;
/// A miss within this meets the target: J/kg of refrigerant, or this share in 1e5 of a duty.
const MET: f64 = 0.5;

/// One rating. The setting is ln of the length, of the flow, or of its inverse: whichever rises
/// as the tube does more of what the target asks.
#[derive(Clone, Copy)]
struct Try {
    setting: f64,
    /// Negative short of the target, and positive past it.
    progress: f64,
    outlet_pressure: f64,
    outlet_enthalpy: f64,
}

struct Search<'a> {
    problem: &'a Problem,
    target: Target,
    /// 1 if the target lies above the inlet in enthalpy, or else -1.
    direction: f64,
    /// 1 if the setting is ln of the varied quantity, and -1 if of its inverse.
    sense: f64,
    limits: [f64; 2],
}

/// The problem with the varied quantity set so as to meet the target.
pub fn size(problem: &Problem, target: Target) -> Result<Problem> {
    let search = Search::new(problem, target)?;
    let (short, past) = search.bracket()?;
    let mut best = past;
    let miss = |setting: f64| {
        if best.progress.abs() < 0.02 * MET {
            return 0.0;
        }
        let known = [short, past].into_iter().find(|known| known.setting == setting);
        // Between two good ratings a failure is most like the longer of them.
        let attempt = known.or_else(|| search.rate(setting).ok()).unwrap_or(past);
        if attempt.progress.abs() < best.progress.abs() {
            best = attempt;
        }
        attempt.progress
    };
    root_between(miss, short.setting, past.setting, 1e-11);
    if best.progress.abs() > MET {
        return Err(
            search.refusal(&best, "the result jumps across it, where a correlation changes branch")
        );
    }
    Ok(search.problem_at(best.setting))
}

impl<'a> Search<'a> {
    fn new(problem: &'a Problem, target: Target) -> Result<Self> {
        let by_inverse = target.vary == Vary::MassFlow && !matches!(target.goal, Goal::Duty(_));
        let sense = if by_inverse { -1.0 } else { 1.0 };
        let values = match target.vary {
            Vary::Length => LENGTHS,
            Vary::MassFlow => MASS_FLUXES.map(|flux| flux * problem.tube.root_section()),
        };
        let [a, b] = values.map(|value| sense * value.ln());
        let mut search =
            Self { problem, target, direction: 1.0, sense, limits: [a.min(b), a.max(b)] };
        let at_inlet = search.progress(problem, problem.inlet_pressure, problem.inlet_enthalpy);
        if at_inlet.abs() <= MET {
            return Err(Error::at(
                "target",
                "the inlet meets it already; change the target or the inlet",
            ));
        }
        search.direction = -at_inlet.signum();
        Ok(search)
    }

    fn problem_at(&self, setting: f64) -> Problem {
        let (mut problem, value) = (self.problem.clone(), (self.sense * setting).exp());
        *(if self.target.vary == Vary::Length {
            &mut problem.length
        } else {
            &mut problem.mass_flow
        }) = value;
        problem
    }

    /// How far an outlet state is past the target. In enthalpy it is smooth from zone to zone.
    fn progress(&self, problem: &Problem, pressure: f64, enthalpy: f64) -> f64 {
        let isobar = problem.fluid.at(pressure);
        self.direction
            * match self.target.goal {
                Goal::Superheat(kelvins) => {
                    enthalpy - isobar.enthalpy_beyond(Side::Vapour, kelvins)
                }
                Goal::Subcooling(kelvins) => {
                    enthalpy - isobar.enthalpy_beyond(Side::Liquid, kelvins)
                }
                Goal::Quality(quality) => enthalpy - isobar.enthalpy_at_quality(quality),
                Goal::Duty(duty) => {
                    1e5 * (problem.mass_flow * (enthalpy - problem.inlet_enthalpy) - duty)
                        / duty.abs()
                }
            }
    }

    fn rate(&self, setting: f64) -> Result<Try> {
        let problem = self.problem_at(setting);
        let physics = Physics::new(&problem);
        let outlet = rate(&physics)?.last().point.refrigerant;
        if outlet.pressure < (1.0 - MOST_PRESSURE_LOSS) * problem.inlet_pressure {
            return Err(Error::no_solution(format!(
                "the pressure falls to {}, under half the inlet's",
                kilopascals(outlet.pressure)
            )));
        }
        // Past the fluid's range, the enthalpy of a superheat or subcooling is that of the range's end.
        let (isobar, [coldest, hottest]) =
            (problem.fluid.at(outlet.pressure), problem.fluid.temperature_range());
        let beyond = match self.target.goal {
            Goal::Superheat(kelvins) => isobar.dew_temperature + kelvins - hottest,
            Goal::Subcooling(kelvins) => coldest - isobar.bubble_temperature + kelvins,
            _ => 0.0,
        };
        let progress =
            self.progress(&problem, outlet.pressure, outlet.enthalpy) - 1e3 * beyond.max(0.0);
        Ok(Try {
            setting,
            progress,
            outlet_pressure: outlet.pressure,
            outlet_enthalpy: outlet.enthalpy,
        })
    }

    /// The setting at which the inlet's heat flux, kept up, would meet the target.
    fn first_guess(&self) -> f64 {
        let (problem, physics) = (self.problem, Physics::new(self.problem));
        let inlet = physics.point(physics.inlet_region(), &Default::default());
        let heating =
            inlet.map_or(0.0, |point| point.exchange.flux.abs()) * problem.tube.perimeter();
        let needed = match self.target.goal {
            Goal::Duty(duty) => duty.abs() / problem.mass_flow,
            _ => self.progress(problem, problem.inlet_pressure, problem.inlet_enthalpy).abs(),
        };
        let value = match (self.target.vary, &problem.boundary) {
            (Vary::Length, _) => (problem.mass_flow * needed / heating).clamp(0.01, 20.0),
            (Vary::MassFlow, Boundary::HeatFlux(_)) if self.sense < 0.0 => {
                heating * problem.length / needed
            }
            (Vary::MassFlow, _) => problem.mass_flow,
        };
        (self.sense * value.ln()).clamp(self.limits[0], self.limits[1])
    }

    /// The first rating that works, searching outward from the guess.
    fn first_rating(&self) -> Result<Try> {
        let guess = self.first_guess();
        let offsets = (1..20).flat_map(|i| [-0.7, 0.7].map(|step| step * f64::from(i)));
        let mut others = offsets
            .map(|offset| guess + offset)
            .filter(|s| (self.limits[0]..=self.limits[1]).contains(s));
        self.rate(guess)
            .or_else(|error| others.find_map(|setting| self.rate(setting).ok()).ok_or(error))
    }

    /// A rating short of the target and, at a higher setting, one past it.
    fn bracket(&self) -> Result<(Try, Try)> {
        let (mut best, mut step, mut obstacle) = (self.first_rating()?, 0.7f64, None);
        let mut moved = |from: &Try, step: f64| {
            let setting = (from.setting + step).clamp(self.limits[0], self.limits[1]);
            let rating = (setting != from.setting).then(|| self.rate(setting))?;
            rating.map_err(|error| obstacle = Some((setting, error))).ok()
        };
        // Climb until the target is passed, closing in on the best if it never is.
        while best.progress < 0.0 && step.abs() > 1e-4 {
            let better =
                |next: &Try| next.progress > best.progress + 0.02 * MET || next.progress >= 0.0;
            match [step, -step]
                .into_iter()
                .find_map(|step| Some((step, moved(&best, step).filter(better)?)))
            {
                Some((taken, next)) if taken > 0.0 && next.progress >= 0.0 => {
                    return Ok((best, next));
                }
                Some((taken, next)) => (step, best) = (taken, next),
                None => step /= 3.0,
            }
        }
        // Come back down, to the least setting that meets it.
        step = 0.7;
        while best.progress >= 0.0 && step > 1e-4 {
            match moved(&best, -step) {
                Some(next) if next.progress < 0.0 => return Ok((next, best)),
                Some(next) => best = next,
                None => step /= 3.0,
            }
        }
        let reason = match obstacle {
            Some((setting, error)) if (setting - best.setting).abs() < 0.01 => {
                format!("beyond that, {}", error.message())
            }
            _ => "change the target, the boundary or the inlet".to_string(),
        };
        Err(self.refusal(&best, &reason))
    }

    fn refusal(&self, best: &Try, reason: &str) -> Error {
        let problem = self.problem_at(best.setting);
        let (isobar, enthalpy) = (problem.fluid.at(best.outlet_pressure), best.outlet_enthalpy);
        let temperature = isobar.temperature(enthalpy);
        let reached = match (self.target.goal, isobar.side(enthalpy)) {
            (Goal::Duty(_), _) => {
                Goal::Duty(problem.mass_flow * (enthalpy - problem.inlet_enthalpy))
            }
            (_, Some(Side::Vapour)) => Goal::Superheat(temperature - isobar.dew_temperature),
            (_, Some(Side::Liquid)) => Goal::Subcooling(isobar.bubble_temperature - temperature),
            (_, None) => Goal::Quality(isobar.two_phase(enthalpy).quality),
        };
        let setting = match self.target.vary {
            Vary::Length => format!("a length of {} m", rounded(problem.length, 4)),
            Vary::MassFlow => format!("a mass flow of {} kg/s", rounded(problem.mass_flow, 4)),
        };
        let [wanted, reached] = [self.target.goal, reached].map(describe);
        Error::no_solution(format!("{wanted} cannot be met; the best that can be reached is {reached}, at {setting}; {reason}"))
            .with_key("target")
    }
}

fn describe(goal: Goal) -> String {
    match goal {
        Goal::Superheat(kelvins) => format!("a superheat of {} K", rounded(kelvins, 4)),
        Goal::Subcooling(kelvins) => format!("a subcooling of {} K", rounded(kelvins, 4)),
        Goal::Quality(quality) => format!("a quality of {}", rounded(quality, 4)),
        Goal::Duty(duty) => format!("a duty of {} W", rounded(duty, 4)),
    }
}
