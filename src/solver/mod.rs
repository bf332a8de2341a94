//! The march along the tube, its boundaries and its sizing targets.

mod counterflow;
mod march;
mod outcome;
mod outside;
mod physics;
mod problem;
mod region;
mod review;
mod stop;
mod summary;
mod target;
#[cfg(test)]
mod tests;
mod trajectory;

pub use outcome::{FluidState, Outcome, SecondaryOutcome, Segment, Zone};
pub use problem::{
    Boundary, Choice, Goal, Models, OuterFilm, Problem, Secondary, Target, Vary, Wall,
};
pub use target::LENGTHS;

use crate::{error::Result, numeric::spline::nodes};
use march::{Start, TOLERANCE};
use physics::Physics;
use trajectory::Trajectory;

/// Where a profile is wanted.
#[derive(Clone, Copy)]
pub enum Sampling {
    /// At the end of each of so many equal segments.
    Segments(usize),
    /// Finely enough to plot, from the inlet on, with every kink.
    Plot,
}

/// Sizes the tube if it has a target, and rates it.
pub fn solve(problem: &Problem) -> Result<Outcome> {
    Ok(solve_with(problem, [])?.0)
}

/// The same, with a profile for each sampling.
pub fn solve_with<const N: usize>(
    problem: &Problem,
    samplings: [Sampling; N],
) -> Result<(Outcome, [Vec<Segment>; N])> {
    solution(problem, samplings)
        .map_err(|error| error.with_warnings(problem.warnings.iter().cloned()))
}

fn solution<const N: usize>(
    problem: &Problem,
    samplings: [Sampling; N],
) -> Result<(Outcome, [Vec<Segment>; N])> {
    let sized = problem.target.map(|target| target::size(problem, target)).transpose()?;
    let physics = Physics::new(sized.as_ref().unwrap_or(problem));
    let trajectory = rate(&physics)?;
    let outcome = summary::outcome(&physics, &trajectory, review::review(&physics, &trajectory)?);
    let evenly = |segments: usize| nodes(segments + 1).map(|t| t * outcome.length);
    let profiles = samplings.map(|sampling| match sampling {
        Sampling::Segments(count) => summary::profile(&physics, &trajectory, evenly(count).skip(1)),
        Sampling::Plot => {
            let steps: Vec<f64> = trajectory.nodes().map(|node| node.position).collect();
            let mut positions: Vec<f64> =
                evenly(240).chain(steps.iter().copied().step_by(steps.len() / 400 + 1)).collect();
            positions.sort_by(f64::total_cmp);
            positions.dedup();
            summary::profile(&physics, &trajectory, positions.into_iter())
        }
    });
    Ok((outcome, profiles))
}

fn rate<'a>(physics: &Physics<'a>) -> Result<Trajectory<'a>> {
    let solution = match physics.problem.boundary.secondary() {
        Some(secondary) if secondary.counterflow => counterflow::solve(physics, secondary),
        _ => match march::march(physics, Start::inlet(physics), TOLERANCE) {
            (trajectory, None) => Ok(trajectory),
            (_, Some(stop)) => Err(stop),
        },
    };
    solution.map_err(|stop| stop.explain(physics.problem))
}
