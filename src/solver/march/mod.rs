//! Integrates along the tube, one region at a time.
//!
//! Within a region its own formulas are used even where a step overshoots it, so that no step
//! straddles a kink. The crossing is then found within the step, and the march restarts there.

mod pace;

use super::{
    physics::{Physics, Point, State},
    region::Region,
    stop::{Cause, Stop},
    trajectory::{Node, Piece, Trajectory},
};
use crate::numeric::{runge_kutta::Step, search::root_between};
use pace::Pace;
#[cfg(test)]
use std::cell::Cell;

/// A region is left when the quality is this far past its border, so that a flow which rests on
/// a border does not restart without end.
const HYSTERESIS: f64 = 1e-8;
const MOST_STEPS: u32 = 100_000;
/// The place where a flow fails is found to this share of the tube.
const FAILURE_WITHIN: f64 = 1e-9;
const MOST_PIECES: usize = 2000;
/// How far, in K, a counterflow trial's secondary may stray beyond what a solution could reach.
const RUNAWAY: f64 = 40.0;

#[cfg(test)]
thread_local! {
    /// Counts evaluations, so that a test can catch a slowdown without a clock.
    pub static EVALUATIONS: Cell<usize> = const { Cell::new(0) };
}

/// Where a march begins.
#[derive(Clone, Copy)]
pub struct Start {
    pub position: f64,
    pub state: State,
    /// The region there, or a neighbour of it.
    pub near: Region,
}

impl Start {
    pub fn inlet(physics: &Physics) -> Self {
        Self { position: 0.0, state: State::zeros(), near: physics.inlet_region() }
    }
}

/// Marches to the end of the tube, or to a stop. The trajectory is as far as it came.
pub fn march<'a>(
    physics: &Physics<'a>,
    mut start: Start,
    tolerance: f64,
) -> (Trajectory<'a>, Option<Stop>) {
    let mut trajectory = Trajectory::default();
    let mut known = physics.point(start.near, &start.state);
    let cause = loop {
        let classified = known.and_then(|point| {
            match Region::of(point.local.refrigerant.quality, point.local.dryout_quality) {
                _ if start.near == Region::Supercritical => Ok((start.near, point)),
                region if region == start.near => Ok((region, point)),
                region => Ok((region, physics.point_near(&point, region, &start.state)?)),
            }
        });
        let (region, point) = match classified {
            Ok(_) if trajectory.pieces.len() >= MOST_PIECES => break Cause::Unresolved,
            Ok(found) => found,
            Err(cause) => break cause,
        };
        // A supersonic inlet shares its impulse with a subsonic state at a higher pressure.
        if start.position == 0.0
            && point.local.refrigerant.pressure > physics.problem.inlet_pressure * (1.0 + 1e-5)
        {
            break Cause::Choked;
        }
        let first = Node { position: start.position, state: start.state, point };
        let pace = Pace::new(physics, region, &point, tolerance, trajectory.pieces.len());
        let (piece, stopped) = integrate(physics, region, first, pace);
        let last = *piece.last();
        trajectory.pieces.push(piece);
        (start, known) =
            (Start { position: last.position, state: last.state, near: region }, Ok(last.point));
        match stopped {
            Some(cause) => break cause,
            None if last.position >= physics.problem.length => return (trajectory, None),
            None => {}
        }
    };
    let reached =
        trajectory.pieces.last().map(|piece| piece.last().point.local.refrigerant.pressure);
    let pressure = reached.unwrap_or(physics.problem.inlet_pressure);
    (trajectory, Some(Stop { cause, position: start.position, pressure }))
}

/// Integrates from `first` until the tube ends, the flow leaves `region`, or it stops.
fn integrate<'a>(
    physics: &Physics<'a>,
    region: Region,
    first: Node<'a>,
    mut pace: Pace,
) -> (Piece<'a>, Option<Cause>) {
    let to = physics.problem.length;
    let mut piece = Piece { region, nodes: Vec::with_capacity(8), courses: Vec::with_capacity(8) };
    piece.nodes.push(first);
    if to - first.position < 1e-12 * to {
        piece.nodes.push(Node { position: to, ..first });
        return (piece, None);
    }
    let (mut point, mut failure) = (first.point, None);
    for _ in 0..MOST_STEPS {
        let here = piece.last();
        let length = pace.next(here);
        let tried = Step::take(here.state, here.point.rates, length, |state, forecast| {
            #[cfg(test)]
            EVALUATIONS.set(EVALUATIONS.get() + 1);
            physics.advance(&mut point, region, state, forecast)?;
            Ok(point.rates)
        });
        let step = match tried {
            Ok(step) => step,
            Err(cause) if length < FAILURE_WITHIN * to => return (piece, Some(cause)),
            Err(cause) => {
                pace.failed(length);
                (point, failure) = (here.point, Some(cause));
                continue;
            }
        };
        if !pace.accepts(here, &step, &point) {
            if length < 1e-15 * to {
                break;
            }
            point = here.point;
            continue;
        }
        let position = if length == to - here.position { to } else { here.position + length };
        piece.courses.push(step.course());
        piece.nodes.push(Node { position, state: step.end, point });
        if margin(region, &point) < 0.0 {
            cut_at_border(physics, &mut piece);
            return (piece, None);
        } else if has_run_away(physics, &point) {
            return (piece, Some(Cause::Runaway));
        } else if position == to {
            return (piece, None);
        }
    }
    (piece, failure.or(Some(Cause::Unresolved)))
}

/// How far inside its region a point is, in quality.
fn margin(region: Region, point: &Point) -> f64 {
    let ([low, high], quality) =
        (region.limits(point.local.dryout_quality), point.local.refrigerant.quality);
    (quality - low).min(high - quality) + HYSTERESIS
}

/// Ends a piece, whose last step left its region, on the border.
fn cut_at_border<'a>(physics: &Physics<'a>, piece: &mut Piece<'a>) {
    let [inside, outside] = [2, 1].map(|back| piece.nodes[piece.nodes.len() - back]);
    let region = piece.region;
    let upward = outside.point.local.refrigerant.quality
        > region.limits(outside.point.local.dryout_quality)[1];
    let passed = |quality: f64, dryout: f64| {
        let [low, high] = region.limits(dryout);
        (if upward { quality - high } else { low - quality }) - HYSTERESIS
    };
    let of =
        |node: &Node| passed(node.point.local.refrigerant.quality, node.point.local.dryout_quality);
    let miss = |position: f64| match physics.problem.models.fixed_dryout() {
        _ if position == inside.position => of(&inside),
        _ if position == outside.position => of(&outside),
        Some(dryout) => {
            let mut there = inside.point.local.refrigerant;
            let moved = physics.move_refrigerant(&mut there, region, &piece.state(position));
            moved.map_or(of(&outside), |()| passed(there.quality, dryout))
        }
        None => of(&piece.node(physics, position)),
    };
    let span = outside.position - inside.position;
    let border = root_between(miss, inside.position, outside.position, 1e-9 * span);
    piece.end_at(piece.node(physics, border));
}

/// Whether a counterflow trial's secondary is past any temperature that a solution could have.
fn has_run_away(physics: &Physics, point: &Point) -> bool {
    let secondary = physics.problem.boundary.secondary().filter(|s| s.counterflow);
    secondary.zip(point.outside.temperature).is_some_and(|(secondary, temperature)| {
        // Further on, a falling pressure may make the refrigerant much colder, but never much hotter.
        let coldest = secondary.temperature.min(physics.problem.fluid.temperature_range()[0]);
        let hottest = secondary.temperature.max(point.local.refrigerant.temperature);
        !(coldest - RUNAWAY..hottest + RUNAWAY).contains(&temperature)
    })
}
