//! Meets a duty and an outlet state together.
//!
//! The duty is the flow times the rise in enthalpy. So, given the pressures, the two goals fix the
//! flow; or, given the flow, they fix the outlet pressure. That leaves one goal for one search,
//! which gives better pressures, and so on.

use super::{
    Goal, OutletState, Vary,
    outlet_pressure::Rated,
    search::{self, MASS_FLUXES, Missed, Start},
};
use crate::{
    error::{Error, Result},
    numeric::{
        lerp,
        search::{RootSearch, root_between},
        spline::nodes,
    },
    solver::Problem,
    text::{kilopascals, rounded},
};

/// The share by which the duty may be missed.
const MET: f64 = 1e-5;

pub fn meet(problem: &Problem, duty: f64, state: OutletState, vary: [Vary; 2]) -> Result<Rated> {
    let searching = |goal: Goal| passes(problem, duty, state, vary, goal);
    // A falling pressure can turn the outlet's state back, so that two lengths give it. A search for
    // the state finds the first, and one for the duty can find the second.
    searching(Goal::State(state)).or_else(|failure| match failure.may_have_turned {
        true => searching(Goal::Duty(duty)).map_err(|_| failure.error),
        false => Err(failure.error),
    })
}

struct Failure {
    error: Error,
    /// Whether it ended at a peak, with the change in pressure accounting for the miss.
    may_have_turned: bool,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { error, may_have_turned: false }
    }
}

/// Searches again and again for `goal`, which is the duty or the state, until both are met.
fn passes(
    problem: &Problem,
    duty: f64,
    state: OutletState,
    vary: [Vary; 2],
    goal: Goal,
) -> std::result::Result<Rated, Failure> {
    let refusal = |cause: &str| {
        Error::no_solution(format!(
            "{} with {} cannot be met; {cause}",
            Goal::Duty(duty),
            Goal::State(state)
        ))
        .with_key("target")
    };
    let by_flow = vary.contains(&Vary::MassFlow);
    let searched =
        if by_flow && vary.contains(&Vary::Pressure) { Vary::Pressure } else { Vary::Length };
    let (mut problem, mut start) = (problem.clone(), Start::Cold);
    let (mut outlet, mut flows) =
        (problem.outlet_pressure.unwrap_or(problem.inlet_pressure), RootSearch::new(1.0, 0.3));
    let mut least_miss = f64::INFINITY;
    for pass in 0..20 {
        let given = if by_flow {
            let needed =
                duty / (state.enthalpy(&problem.fluid.at(outlet)) - problem.inlet_enthalpy);
            if needed <= 0.0 {
                let cause = "the outlet state lies the other way from the inlet; change one of them, or the duty's sign";
                return Err(Error::at("target", cause).into());
            } else if !(MASS_FLUXES[0]..=MASS_FLUXES[1]).contains(&(needed / problem.section())) {
                let flux = rounded(needed / problem.section(), 3);
                return Err(refusal(&format!(
                    "they need a mass flux of {flux} kg/m2s; change the duty, the diameter or the number of tubes"
                )).into());
            }
            let now = problem.mass_flow.ln();
            problem.mass_flow =
                if pass == 0 { needed } else { flows.next(now, now - needed.ln()).exp() };
            format!("a mass flow of {} kg/s", rounded(problem.mass_flow, 4))
        } else {
            let drop = problem.inlet_pressure - outlet;
            let pressure =
                pressure_for(&problem, duty, state, drop).map_err(|cause| refusal(&cause))?;
            problem.set_inlet_pressure(pressure + drop)?;
            problem.outlet_pressure = Some(pressure);
            format!("an outlet pressure of {}", kilopascals(pressure))
        };
        let other_miss = |rated: &Rated| match goal {
            Goal::State(_) => (rated.problem.duty(rated.leaving.enthalpy) - duty).abs(),
            _ if state.past_range(&rated.problem.fluid, rated.leaving.pressure) > 0.0 => {
                f64::INFINITY
            }
            Goal::Duty(_) => imbalance(rated, duty, state),
        };
        let (rated, next) = match search::meet(&problem, goal, searched, start) {
            Ok(rated) if other_miss(&rated) <= MET * duty.abs() => return Ok(rated),
            Ok(rated) => (rated, Start::Near),
            // Better pressures may yet mend a miss, for as long as they account for it and it shrinks.
            Err(Missed { closest: Some(closest), .. })
                if miss(&closest, state)
                    < (10.0 * imbalance(&closest, duty, state)).min(0.7 * least_miss) =>
            {
                least_miss = miss(&closest, state);
                (*closest, Start::Cold)
            }
            Err(Missed { error, is_peak, .. }) => {
                let (goal, cause) = (Goal::Duty(duty), error.message());
                let cause = format!("{goal} needs {given}, and with that {cause}");
                let error = Error::no_solution(cause).with_key("target");
                return Err(Failure { error, may_have_turned: is_peak && least_miss.is_finite() });
            }
        };
        (problem, outlet, start) = (rated.problem, rated.leaving.pressure, next);
    }
    Err(refusal("the search does not settle; give one goal, and sweep the other quantity").into())
}

/// The heat by which a rating misses the outlet state, W.
fn miss(rated: &Rated, state: OutletState) -> f64 {
    imbalance(rated, rated.problem.duty(rated.leaving.enthalpy), state)
}

/// How far `duty` is from what the outlet state would give at a rating's own pressures, W.
fn imbalance(Rated { problem, leaving }: &Rated, duty: f64, state: OutletState) -> f64 {
    (problem.duty(state.enthalpy(&problem.fluid.at(leaving.pressure))) - duty).abs()
}

/// The outlet pressure at which the problem's flow has this duty, or why there is none. Of
/// several, it is the nearest to the problem's own.
fn pressure_for(
    problem: &Problem,
    duty: f64,
    state: OutletState,
    drop: f64,
) -> std::result::Result<f64, String> {
    let fluid = &problem.fluid;
    let [lowest, highest] = problem.pressure_range();
    let duty_at = |logarithm: f64| {
        let outlet = logarithm.exp().clamp(lowest, highest);
        let inlet =
            problem.inlet_state.enthalpy(fluid, &fluid.checked_at(outlet + drop).ok()?).ok()?;
        Some(problem.mass_flow * (state.enthalpy(&fluid.at(outlet)) - inlet))
    };
    let own = (problem.inlet_pressure - drop).ln();
    let mut places: Vec<f64> =
        nodes(60).map(|t| lerp(lowest.ln(), highest.ln(), t)).chain([own]).collect();
    places.sort_by(f64::total_cmp);
    let scan: Vec<(f64, f64)> =
        places.into_iter().filter_map(|at| Some((at, duty_at(at)?))).collect();
    let straddling = scan.windows(2).filter(|pair| (pair[0].1 - duty) * (pair[1].1 - duty) <= 0.0);
    let roots = straddling.map(|pair| {
        root_between(
            |at| duty_at(at).map_or(f64::NAN, |own| own - duty),
            pair[0].0,
            pair[1].0,
            1e-10,
        )
    });
    roots.min_by(|a, b| (a - own).abs().total_cmp(&(b - own).abs())).map(f64::exp).ok_or_else(|| {
        let [least, most] = [f64::min, f64::max].map(|extreme| rounded(scan.iter().map(|at| at.1).reduce(extreme).unwrap_or(0.0), 4));
        format!("at any pressure this flow gives {least} to {most} W; change the flow, or vary mass_flow")
    })
}
