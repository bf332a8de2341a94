//! Counterflow: the secondary's temperature is known at the far end of the march.
//!
//! This shoots on its temperature at the near end. Where the secondary is the weaker stream, an
//! error there grows as e to the number of transfer units, and in a long tube no floating-point
//! guess is good enough. But a trial that ends too hot and one that ends too cold bracket the
//! solution for as long as they agree. That much is kept, and the shooting starts again from there,
//! between their two states. Both conserve energy, so every state between them does too.

use super::{
    Secondary,
    equations::{ENTHALPY, ENTHALPY_SCALE, Equations, SECONDARY, State},
    march::{Start, Stop, march},
    trajectory::{Node, Trajectory},
};
use crate::{channel::Cause, numeric::search::RootSearch};

/// Trials agree while their scaled enthalpies are within this, which is about 0.0005 K.
const AGREEMENT: f64 = 1e-4;
/// The tolerance of the rough marches that find a first guess.
const ROUGH: f64 = 1e-3;
/// That of the stages after the first, which has fixed the duty.
const LATER_TOLERANCE: f64 = 1e-6;
/// The closure of a trial that stops.
const CLOSURE_AT_A_STOP: f64 = 1e-4;
const MOST_STAGES: usize = 2000;

struct Trial<'a> {
    trajectory: Trajectory<'a>,
    stop: Option<Stop>,
    /// The secondary's scaled enthalpy where the trial ends, above that at which it enters.
    ///
    /// A trial that stops counts as a shorter tube. So where the flow must choke, the shooting
    /// finds the longest tube that it gets through.
    miss: f64,
}

impl<'a> Trial<'a> {
    fn new(equations: &Equations<'a>, start: Start, tolerance: f64) -> Self {
        let (trajectory, stop) = march(equations, start, tolerance);
        let miss =
            trajectory.pieces.last().map_or(start.state, |piece| piece.last().state)[SECONDARY];
        Self { trajectory, stop, miss }
    }

    /// The miss for a search. The size of a runaway's says nothing.
    fn residual(&self) -> f64 {
        let ran_away = self.stop.is_some_and(|stop| stop.cause == Cause::Runaway);
        if ran_away { f64::INFINITY.copysign(self.miss) } else { self.miss }
    }

    fn end(&self) -> f64 {
        self.stop.map_or_else(|| self.trajectory.last().position, |stop| stop.position)
    }

    fn state(&self, position: f64) -> State {
        self.trajectory.piece_at(position).state(position)
    }
}

/// A line of starting states, and how to search it.
struct Stage {
    start: Start,
    direction: State,
    slope: f64,
    reach: f64,
    /// The bracket at which a stage gives up reaching the far end.
    resolution: f64,
    tolerance: f64,
}

enum Shot<'a> {
    Hit(Trajectory<'a>),
    Bracket { cold: Trial<'a>, hot: Trial<'a> },
}

type Solution<'a> = Result<Trajectory<'a>, Stop>;

pub fn solve<'a>(equations: &Equations<'a>, secondary: &Secondary, inlet: Start) -> Solution<'a> {
    let mut solution = Trajectory::default();
    let mut stage = first_stage(equations, secondary, inlet)?;
    for _ in 0..MOST_STAGES {
        let given_up = solution.pieces.first().map(|piece| piece.first().state[SECONDARY]);
        // At a pinch on the dew point, the march's own error can turn every trial on the line cold.
        // From its hot end, the secondary alone is then moved, by about that error.
        let shot = shoot(equations, &stage, given_up).or_else(|stop| match stop.cause {
            Cause::Unresolved if given_up.is_some() => {
                let state = stage.start.state + stage.direction * stage.reach;
                let (start, direction) =
                    (Start { state, ..stage.start }, State::ith(SECONDARY, 1.0));
                shoot(equations, &Stage { start, direction, ..stage }, given_up)
            }
            _ => Err(stop),
        });
        let (mut cold, hot) = match shot? {
            Shot::Hit(rest) => {
                solution.pieces.extend(rest.pieces);
                return Ok(solution);
            }
            Shot::Bracket { cold, hot } => (cold, hot),
        };
        let (from, end) = (stage.start.position, cold.end().min(hot.end()));
        let position = if end > from { agreement(&cold, &hot, from, end) } else { end };
        let first_to_end = if cold.end() <= hot.end() { &cold } else { &hot };
        // Where both come to the same stop, so does the solution.
        if let Some(stop) = first_to_end.stop.filter(|_| position == end) {
            return Err(stop);
        }
        let (low, high) = (cold.state(position), hot.state(position));
        let near = cold.trajectory.piece_at(position).region;
        let share = if position == end { cold.miss / (cold.miss - hot.miss) } else { 0.5 };
        let state = low.lerp(&high, share);
        let nearby = cold.trajectory.node(equations, position).point;
        let point = equations.moved(nearby, near, &state).unwrap_or(nearby);
        cold.trajectory.end_at(Node { position, state, point });
        solution.pieces.extend(cold.trajectory.pieces);
        if position == end {
            return Ok(solution);
        }
        let gap = separation(&low, &high);
        let start = Start { position, state, near };
        stage = Stage {
            start,
            // Where the two differ only by the march's error, the hot one may be the lower here.
            direction: (high - low) / gap.copysign(high[SECONDARY] - low[SECONDARY]),
            slope: 1e3,
            reach: 0.6 * gap,
            resolution: 1e-9,
            tolerance: LATER_TOLERANCE.max(equations.accuracy.tolerance),
        };
    }
    Err(unresolved(equations, stage.start.position))
}

fn unresolved(equations: &Equations, position: f64) -> Stop {
    Stop { cause: Cause::Unresolved, position, pressure: equations.entering.pressure }
}

/// Starts from an effectiveness-NTU estimate, improved by rough marches while they behave.
fn first_stage(
    equations: &Equations,
    secondary: &Secondary,
    mut start: Start,
) -> Result<Stage, Stop> {
    let entering = equations.channel.inlet;
    let inlet = equations
        .point(start.near, &start.state)
        .map_err(|cause| Stop { cause, ..unresolved(equations, 0.0) })?;
    let isobar = entering.fluid.at(entering.pressure);
    let heat_capacity = inlet.outside.capacity_rate / secondary.mass_flow;
    let span = heat_capacity * (inlet.local.refrigerant.temperature - secondary.temperature)
        / ENTHALPY_SCALE;
    let units = (inlet.rates[SECONDARY] * equations.length() / span).abs().min(1e3);
    let most = (isobar.enthalpy_at_temperature(secondary.temperature) - entering.enthalpy).abs()
        * entering.mass_flow
        / (secondary.mass_flow * ENTHALPY_SCALE);
    let mut guess = (span.abs() * -(-units).exp_m1()).min(most).copysign(span);
    let (mut slope, reach) = (1.0 + units.min(5.0), 0.5 * guess.abs() + 1e-4);

    let mut search = RootSearch::new(slope, reach);
    for _ in 0..8 {
        start.state[SECONDARY] = guess;
        let next = search.next(guess, Trial::new(equations, start, ROUGH).residual());
        let settled = (next - guess).abs() <= 3e-3 * next.abs();
        (guess, slope) = (next, search.slope());
        if settled {
            break;
        }
    }
    start.state[SECONDARY] = guess;
    Ok(Stage {
        start,
        direction: State::ith(SECONDARY, 1.0),
        slope,
        reach: 0.1 * reach,
        resolution: 1e-11,
        tolerance: equations.accuracy.tolerance,
    })
}

/// Searches a stage's line for a trial that meets the secondary's inlet temperature.
/// `given_up` is the secondary's state at the near end, once an earlier stage has fixed it.
fn shoot<'a>(
    equations: &Equations<'a>,
    stage: &Stage,
    given_up: Option<f64>,
) -> Result<Shot<'a>, Stop> {
    let mut search = RootSearch::new(stage.slope, stage.reach);
    let (mut along, mut cold, mut hot) = (0.0, None, None);
    for _ in 0..200 {
        let start = Start { state: stage.start.state + stage.direction * along, ..stage.start };
        let trial = Trial::new(equations, start, stage.tolerance);
        let (miss, stop) = (trial.residual(), trial.stop);
        let closure = if stop.is_some() { CLOSURE_AT_A_STOP } else { equations.accuracy.closure };
        let allowed = closure * given_up.unwrap_or(start.state[SECONDARY]).abs() + 1e-12;
        if miss.abs() <= allowed || stop.is_some_and(|stop| stop.cause == Cause::Cancelled) {
            return stop.map_or(Ok(Shot::Hit(trial.trajectory)), Err);
        }
        *(if miss < 0.0 { &mut cold } else { &mut hot }) = Some(trial);
        let next = search.next(along, miss);
        if search.width() <= stage.resolution
            && let (Some(cold), Some(hot)) = (cold.take(), hot.take())
        {
            return Ok(Shot::Bracket { cold, hot });
        }
        // No secondary temperature within reason avoids this stop.
        let unbracketed = search.width().is_infinite();
        if unbracketed && next.abs() > if given_up.is_some() { 100.0 * AGREEMENT } else { 100.0 } {
            return Err(stop.unwrap_or(unresolved(equations, start.position)));
        }
        // A step too short to resolve is lengthened, so that it crosses the root.
        let least = 0.45 * stage.resolution;
        along = if (next - along).abs() < least { along - least.copysign(miss) } else { next };
    }
    Err(unresolved(equations, stage.start.position))
}

fn separation(a: &State, b: &State) -> f64 {
    (a[ENTHALPY] - b[ENTHALPY]).abs().max((a[SECONDARY] - b[SECONDARY]).abs())
}

/// The position, from `from` to `end`, up to which two trials agree.
fn agreement(cold: &Trial, hot: &Trial, from: f64, end: f64) -> f64 {
    let agree =
        |position: f64| separation(&cold.state(position), &hot.state(position)) <= AGREEMENT;
    let mut positions =
        cold.trajectory.nodes().map(|node| node.position).take_while(|&z| z < end).chain([end]);
    let Some(mut apart) = positions.find(|&position| !agree(position)) else { return end };
    let mut together = from;
    for _ in 0..30 {
        let middle = 0.5 * (together + apart);
        if agree(middle) { together = middle } else { apart = middle }
    }
    together
}
