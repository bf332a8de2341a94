//! Finds the length, flow or pressure that meets one goal, by rating the tube again and again.
//!
//! Rough ratings find the place, and exact ones the value.

mod refusal;

pub use refusal::Missed;

use super::{
    Goal, OutletState, Vary,
    outlet_pressure::{self, Rated},
};
use crate::{
    error::{Error, Result},
    numeric::{lerp, search::root_between, spline::nodes},
    solver::{Boundary, Effort, Leaving, Problem, physics::Physics},
    text::kilopascals,
};
use std::cell::Cell;

pub const LENGTHS: [f64; 2] = [1e-4, 2000.0];
/// kg/(m2 s).
pub const MASS_FLUXES: [f64; 2] = [0.1, 20_000.0];
/// A tube that loses more of its pressure is a throttle, which would reach any superheat.
const MOST_PRESSURE_LOSS: f64 = 0.5;
/// A miss within this meets the goal: J/kg of refrigerant, or this share in 1e5 of a duty.
const MET: f64 = 0.5;
/// In a very sensitive tube, the miss can jump by this where the march changes its steps.
const MARCH_JUMP: f64 = 20.0;
/// A change in the miss that is not worth another exact rating, and another rough one.
const NEGLIGIBLE: [f64; 2] = [0.1 * MET, 20.0 * MET];

#[derive(Clone, Copy, PartialEq)]
pub enum Start {
    /// From an estimate.
    Cold,
    /// From the problem's own values, which nearly meet the goal.
    Near,
}

/// One rating. The setting is ln of the varied quantity, or of its inverse: whichever rises as the
/// tube does more of what the goal asks.
#[derive(Clone, Copy)]
struct Try {
    setting: f64,
    /// Negative short of the goal, and positive past it.
    progress: f64,
    inlet_pressure: f64,
    leaving: Leaving,
}

/// Two ratings in order of setting, if the goal lies between them.
fn straddle(a: Try, b: Try) -> Option<[Try; 2]> {
    (a.progress * b.progress <= 0.0).then_some(if a.setting < b.setting { [a, b] } else { [b, a] })
}

/// What a look over the whole range found.
struct Survey {
    closest: Option<Try>,
    failures: Vec<(f64, Error)>,
}

/// From the last rating that met an outlet pressure, for the next to start from.
struct Memory {
    inlet_pressure: Cell<f64>,
    slope: Cell<f64>,
}

struct Search<'a> {
    problem: &'a Problem,
    goal: Goal,
    vary: Vary,
    /// 1 if the goal lies above the inlet in enthalpy, or else -1.
    direction: f64,
    /// 1 if the setting is ln of the varied quantity, and -1 if of its inverse.
    sense: f64,
    limits: [f64; 2],
    /// Between the settings that are tried while looking for a bracket.
    step: f64,
    effort: Effort,
    memory: &'a Memory,
}

/// The problem with the varied quantity set so as to meet the goal.
pub fn meet(
    problem: &Problem,
    goal: Goal,
    vary: Vary,
    start: Start,
) -> std::result::Result<Rated, Missed> {
    let memory = Memory { inlet_pressure: problem.inlet_pressure.into(), slope: 1.0.into() };
    let exact = Search::new(problem, goal, vary, &memory)?;
    exact.check_second_law()?;
    let rough = Search { effort: Effort::ROUGH, ..exact };
    // The goal usually lies the way that the setting helps, but past a peak it lies the other way.
    let polished = |from: Try| {
        let met = || (from.progress.abs() <= MET).then_some([from; 2]);
        [0.005, -0.005]
            .into_iter()
            .find_map(|share| exact.walk(from, share * exact.step))
            .or_else(met)
    };
    let near = || polished(exact.rate(exact.own_setting()).ok()?);
    let walked = || {
        let bracket = rough.walk(rough.rate(rough.first_guess()).ok()?, rough.step)?;
        polished(exact.rate(rough.close_in(bracket).setting).ok()?)
    };
    let bracket = match (start == Start::Near).then(near).flatten().or_else(walked) {
        Some(bracket) => bracket,
        None => {
            let Survey { closest, failures } = rough.survey();
            let Some(closest) = closest else { return Err(exact.every_one_fails(failures).into()) };
            memory.inlet_pressure.set(closest.inlet_pressure);
            let checked = Search { effort: Effort::MIDDLING, ..exact }.rate(closest.setting);
            // Where the rough rating is right to a share of its miss, the goal is out of reach.
            let is_doubtful = |checked: &Try| {
                (checked.progress - closest.progress).abs() + 3.0 * rough.negligible()
                    > 0.3 * closest.progress.abs()
            };
            let again = |_| polished(exact.rate(closest.setting).ok()?);
            let found = checked.as_ref().ok().copied().filter(is_doubtful).and_then(again);
            found.ok_or_else(|| exact.out_of_reach(closest, checked, failures))?
        }
    };
    let best = exact.close_in(bracket);
    let gain = (best.leaving.enthalpy - problem.inlet_enthalpy).abs();
    if best.progress.abs() > (5e-4 * gain).clamp(MET, MARCH_JUMP) {
        return Err(
            exact.short_of(&best, "the result jumps across it, where a correlation changes branch")
        );
    }
    Ok(exact.rated(&best)?)
}

impl<'a> Search<'a> {
    fn new(problem: &'a Problem, goal: Goal, vary: Vary, memory: &'a Memory) -> Result<Self> {
        let (values, step) = match vary {
            Vary::Length => (LENGTHS, 0.6),
            Vary::MassFlow => (MASS_FLUXES.map(|flux| flux * problem.section()), 0.6),
            Vary::Pressure => {
                (problem.pressure_range(), if problem.is_supercritical() { 0.05 } else { 0.15 })
            }
        };
        let mut search = Self {
            problem,
            goal,
            vary,
            direction: 1.0,
            sense: 1.0,
            limits: values,
            step,
            effort: Effort::EXACT,
            memory,
        };
        let at_inlet = search.progress(problem, problem.inlet_pressure, problem.inlet_enthalpy);
        if at_inlet.abs() <= MET {
            return Err(Error::at(
                "target",
                "the inlet meets it already; change the target or the inlet",
            ));
        }
        search.direction = -at_inlet.signum();
        search.sense = match (vary, goal) {
            (Vary::MassFlow, Goal::State(_)) => -1.0,
            (Vary::Pressure, _) => -search.direction,
            _ => 1.0,
        };
        let [a, b] = values.map(|value| search.sense * value.ln());
        Ok(Self { limits: [a.min(b), a.max(b)], ..search })
    }

    fn own_setting(&self) -> f64 {
        let Problem { length, mass_flow, inlet_pressure, .. } = *self.problem;
        self.within(self.sense * [length, mass_flow, inlet_pressure][self.vary as usize].ln())
    }

    fn problem_at(&self, setting: f64, inlet_pressure: f64) -> Result<Problem> {
        let (mut problem, value) = (self.problem.clone(), (self.sense * setting).exp());
        problem.set_inlet_pressure(if self.vary == Vary::Pressure {
            let [lowest, highest] = problem.pressure_range();
            value.clamp(lowest, highest)
        } else {
            inlet_pressure
        })?;
        match self.vary {
            Vary::Length => problem.length = value,
            Vary::MassFlow => problem.mass_flow = value,
            Vary::Pressure => {}
        }
        Ok(problem)
    }

    fn rated(&self, attempt: &Try) -> Result<Rated> {
        Ok(Rated {
            problem: self.problem_at(attempt.setting, attempt.inlet_pressure)?,
            leaving: attempt.leaving,
        })
    }

    /// How far an outlet state is past the goal. In enthalpy it is smooth from zone to zone.
    fn progress(&self, problem: &Problem, pressure: f64, enthalpy: f64) -> f64 {
        self.direction
            * match self.goal {
                Goal::State(state) => enthalpy - state.enthalpy(&problem.fluid.at(pressure)),
                Goal::Duty(duty) => 1e5 * (problem.duty(enthalpy) - duty) / duty.abs(),
            }
    }

    fn rate(&self, setting: f64) -> Result<Try> {
        let problem = self.problem_at(setting, self.memory.inlet_pressure.get())?;
        let Rated { problem, leaving } = outlet_pressure::rate(
            problem,
            self.effort,
            1.0 / (1.0 - MOST_PRESSURE_LOSS),
            &self.memory.slope,
        )?;
        if leaving.pressure < (1.0 - MOST_PRESSURE_LOSS) * problem.inlet_pressure {
            return Err(Error::no_solution(format!(
                "the pressure falls to {}, under half the inlet's; shorten the tube, widen it or raise the pressure",
                kilopascals(leaving.pressure)
            )));
        }
        self.memory.inlet_pressure.set(problem.inlet_pressure);
        let beyond = match self.goal {
            Goal::State(state) => state.past_range(&problem.fluid, leaving.pressure),
            Goal::Duty(_) => 0.0,
        };
        let progress = self.progress(&problem, leaving.pressure, leaving.enthalpy) - 1e3 * beyond;
        Ok(Try { setting, progress, inlet_pressure: problem.inlet_pressure, leaving })
    }

    fn negligible(&self) -> f64 {
        NEGLIGIBLE[usize::from(self.effort == Effort::ROUGH)]
    }

    fn is_closer(&self, one: &Try, other: &Try) -> bool {
        one.progress.abs() < other.progress.abs() - self.negligible()
    }

    /// For a lone tube, the setting at which the inlet's heat flux, kept up, would meet the goal.
    fn first_guess(&self) -> f64 {
        let problem = self.problem;
        if self.vary == Vary::Pressure || matches!(problem.boundary, Boundary::Air(_)) {
            return self.own_setting();
        }
        let physics = Physics::new(problem, self.effort);
        let inlet = physics.point(physics.inlet_region(), &Default::default());
        let heating =
            inlet.map_or(0.0, |point| point.local.exchange.flux.abs()) * problem.perimeter();
        let needed = match self.goal {
            Goal::Duty(duty) => duty.abs() / problem.mass_flow,
            _ => self.progress(problem, problem.inlet_pressure, problem.inlet_enthalpy).abs(),
        };
        let value = match (self.vary, &problem.boundary) {
            (Vary::Length, _) => (problem.mass_flow * needed / heating).clamp(0.01, 20.0),
            (_, Boundary::HeatFlux(_)) if self.sense < 0.0 => heating * problem.length / needed,
            _ => problem.mass_flow,
        };
        self.within(self.sense * value.ln())
    }

    /// Walks from a rating towards the goal, in growing steps, for as long as each comes closer.
    /// A negative step goes against the usual trend.
    fn walk(&self, mut here: Try, mut step: f64) -> Option<[Try; 2]> {
        while here.progress.abs() >= self.negligible() {
            let next = self.rate(self.within(here.setting - step * here.progress.signum())).ok()?;
            if let Some(bracket) = straddle(here, next) {
                return Some(bracket);
            }
            // A short step may gain too little to tell, and is then lengthened.
            let is_too_short = step.abs() < self.step
                && !self.is_closer(&here, &next)
                && next.setting != here.setting;
            if !self.is_closer(&next, &here) && !is_too_short {
                return None;
            }
            (here, step) = (next, (6.0 * step).clamp(-self.step, self.step));
        }
        Some([here; 2])
    }

    /// The best rating within a bracket.
    fn close_in(&self, [lower, upper]: [Try; 2]) -> Try {
        let mut best = if lower.progress.abs() < upper.progress.abs() { lower } else { upper };
        let miss = |setting: f64| {
            if best.progress.abs() < self.negligible() {
                return 0.0;
            }
            let known = [lower, upper].into_iter().find(|known| known.setting == setting);
            // Between two good ratings a failure is taken to be like the upper one.
            let attempt = known.or_else(|| self.rate(setting).ok()).unwrap_or(upper);
            if attempt.progress.abs() < best.progress.abs() {
                best = attempt;
            }
            attempt.progress
        };
        root_between(miss, lower.setting, upper.setting, 1e-3 * self.effort.closeness);
        best
    }

    fn within(&self, setting: f64) -> f64 {
        setting.clamp(self.limits[0], self.limits[1])
    }

    /// Looks over the whole range, since a flow that turns laminar or loses much
    /// pressure makes the result rise and fall.
    fn survey(&self) -> Survey {
        let found = |bracket: [Try; 2]| Survey {
            closest: Some(self.close_in(bracket)),
            failures: Vec::new(),
        };
        let (mut ratings, mut failures): (Vec<Try>, Vec<(f64, Error)>) = (Vec::new(), Vec::new());
        let steps = ((self.limits[1] - self.limits[0]) / self.step).ceil() as usize;
        for setting in nodes(steps + 1).map(|t| lerp(self.limits[0], self.limits[1], t)) {
            match self.rate(setting) {
                Ok(rating) => {
                    if let Some(bracket) =
                        ratings.last().and_then(|&before| straddle(before, rating))
                    {
                        return found(bracket);
                    }
                    ratings.push(rating);
                }
                Err(error) => failures.push((setting, error)),
            }
            let has_failed = ratings
                .last()
                .zip(failures.last())
                .is_some_and(|(rating, failure)| failure.0 > rating.setting);
            // Once a tube has worked, a longer one cannot mend a failure, nor
            // add to a gain that has settled.
            let settled = matches!(ratings[..], [first, .., a, b] if (a.progress - b.progress).abs() < MET
                && b.progress - first.progress > 1e3 * MET);
            if self.vary == Vary::Length && (settled || has_failed) {
                break;
            }
        }
        let closer = |best: Try, next: Try| if self.is_closer(&next, &best) { next } else { best };
        let peak = ratings.iter().copied().reduce(closer);
        // A result that first moved away may be coming back just before the flow fails, at either end.
        let ends = [ratings.last_chunk().copied(), ratings.first_chunk().map(|&[a, b]| [b, a])];
        let returning = ends.into_iter().flatten().filter_map(|[before, last]| {
            let is_other = peak.is_some_and(|peak| peak.setting != last.setting);
            (is_other && self.is_closer(&last, &before)).then_some(last)
        });
        let climbed = peak.into_iter().chain(returning).map(|from| self.climb(from, &mut failures));
        Survey { closest: climbed.reduce(closer), failures }
    }

    /// From one of a survey's ratings, closes in on the goal, a peak, or the edge where the flow fails.
    fn climb(&self, mut best: Try, failures: &mut Vec<(f64, Error)>) -> Try {
        for step in (1..=8).map(|halvings| self.step / f64::from(1 << halvings)) {
            let sides = [step, -step].map(|step| best.setting + step);
            for setting in sides.into_iter().filter(|&setting| self.within(setting) == setting) {
                match self.rate(setting).map(|next| (next, straddle(best, next))) {
                    Ok((_, Some(bracket))) => return self.close_in(bracket),
                    Ok((next, None)) if self.is_closer(&next, &best) => {
                        best = next;
                        break;
                    }
                    Ok(_) => {}
                    Err(error) => failures.push((setting, error)),
                }
            }
        }
        best
    }
}
