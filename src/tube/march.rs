//! Integrates along the tube by Dormand and Prince's 5(4) pair, one region at a time.
//!
//! Within a region its own formulas are used even where a step overshoots it, so that no step
//! straddles a border. The crossing is then found in the dense output, and the march restarts there.

use super::{
    equations::{ENTHALPY, ENTHALPY_SCALE, Equations, Point, State},
    trajectory::{Node, Piece, Trajectory},
};
use crate::{
    channel::{Cause, Channel, Region},
    error::Error,
    numeric::search::root_between,
    text::rounded,
};
use ode_solvers::{Dopri5, OutputType, System, continuous_output_model::ContinuousOutputModel};
use std::cell::{Cell, RefCell};

/// A region is left when the quality is this far past its border, so that a flow which rests on
/// a border does not restart without end.
const HYSTERESIS: f64 = 1e-8;
/// The tolerance is relative, but that a smaller scaled value than this counts as this.
const SMALL: f64 = 0.1;
const MOST_STEPS: u32 = 100_000;
/// The place where a flow fails is found to this share of the tube.
const FAILURE_WITHIN: f64 = 1e-8;
const MOST_PIECES: usize = 2000;
/// How far, in K, a counterflow trial's secondary may stray beyond what a solution could reach.
const RUNAWAY: f64 = 40.0;

#[cfg(test)]
thread_local! {
    /// Counts evaluations, so that a test can catch a slowdown without a clock.
    pub static EVALUATIONS: Cell<usize> = const { Cell::new(0) };
}

/// Where a march ends before the tube does.
#[derive(Clone, Copy, Debug)]
pub struct Stop {
    pub cause: Cause,
    /// m.
    pub position: f64,
    /// The last pressure reached, Pa.
    pub pressure: f64,
}

impl Stop {
    pub fn explain(&self, channel: &Channel) -> Error {
        let [position, length] =
            [self.position, channel.tubing.length].map(|metres| rounded(metres, 4));
        self.cause.explain(channel, &format!("at {position} m of {length} m"), self.pressure)
    }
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
    pub fn inlet(equations: &Equations) -> Result<Self, Stop> {
        let (channel, inlet) = (&equations.channel, equations.channel.inlet.state());
        let stop = |cause| Stop { cause, position: 0.0, pressure: inlet.pressure };
        channel.entering(inlet).map_err(stop)?;
        let near = channel.zone_at(inlet.pressure, inlet.enthalpy);
        Ok(Self { position: 0.0, state: State::zeros(), near })
    }
}

/// Marches to the end of the tube, or to a stop. The trajectory is as far as it came.
pub fn march<'a>(
    equations: &Equations<'a>,
    mut start: Start,
    tolerance: f64,
) -> (Trajectory<'a>, Option<Stop>) {
    let mut trajectory = Trajectory::default();
    let mut known = equations.point(start.near, &start.state);
    let cause = loop {
        let classified = known.and_then(|point| {
            match Region::of(point.local.refrigerant.quality, point.local.dryout_quality) {
                _ if start.near == Region::Supercritical => Ok((start.near, point)),
                region if region == start.near => Ok((region, point)),
                region => Ok((region, equations.moved(point, region, &start.state)?)),
            }
        });
        let (region, point) = match classified {
            Ok(_) if trajectory.pieces.len() >= MOST_PIECES => break Cause::Unresolved,
            Ok(found) => found,
            Err(cause) => break cause,
        };
        let first = Node { position: start.position, state: start.state, point };
        let (piece, stopped) = integrate(equations, region, first, tolerance);
        let last = *piece.last();
        trajectory.pieces.push(piece);
        (start, known) =
            (Start { position: last.position, state: last.state, near: region }, Ok(last.point));
        match stopped {
            Some(cause) => break cause,
            None if last.position >= equations.length() => return (trajectory, None),
            None => {}
        }
    };
    let reached = trajectory.pieces.last().map(|piece| &piece.last().point.local.refrigerant);
    let pressure = reached.unwrap_or(&equations.entering).pressure;
    (trajectory, Some(Stop { cause, position: start.position, pressure }))
}

/// The equations within one region, as the integrator sees them.
struct Within<'e, 'a> {
    equations: &'e Equations<'a>,
    region: Region,
    /// The latest evaluation. After a step that is accepted, it is at that step's end.
    latest: RefCell<Node<'a>>,
    /// Where and why an evaluation last failed.
    failure: Cell<Option<(f64, Cause)>>,
    nodes: Vec<Node<'a>>,
    stopped: Option<Cause>,
}

impl System<f64, State> for &mut Within<'_, '_> {
    /// A failure gives NaN, on which the integrator rejects the step and shortens it.
    fn system(&self, position: f64, state: &State, rates: &mut State) {
        let latest = &mut *self.latest.borrow_mut();
        if state.sum().is_nan() {
            return rates.fill(f64::NAN);
        } else if *state != latest.state {
            #[cfg(test)]
            EVALUATIONS.set(EVALUATIONS.get() + 1);
            if let Err(cause) = self.equations.move_to(&mut latest.point, self.region, state) {
                *latest = self.nodes[self.nodes.len() - 1];
                self.failure.set(Some((position, cause)));
                return rates.fill(f64::NAN);
            }
            latest.state = *state;
        }
        *rates = latest.point.rates;
    }

    /// Keeps the end of an accepted step, and says whether to go no further.
    fn solout(&mut self, position: f64, _: &State, _: &State) -> bool {
        let (node, length) = (Node { position, ..*self.latest.get_mut() }, self.equations.length());
        self.nodes.push(node);
        if beyond(self.region, &node.point) > 0.0 {
            return true;
        }
        self.stopped = match self.failure.get() {
            _ if self.equations.cancel.is_requested() => Some(Cause::Cancelled),
            _ if has_run_away(self.equations, &node.point) => Some(Cause::Runaway),
            Some((at, cause)) if (0.0..FAILURE_WITHIN * length).contains(&(at - position)) => {
                Some(cause)
            }
            _ => None,
        };
        self.stopped.is_some()
    }
}

/// Integrates from `first` until the tube ends, the flow leaves `region`, or it stops.
fn integrate<'a>(
    equations: &Equations<'a>,
    region: Region,
    first: Node<'a>,
    tolerance: f64,
) -> (Piece<'a>, Option<Cause>) {
    let (from, to, mut dense) = (first.position, equations.length(), ContinuousOutputModel::new());
    if to - from < 1e-12 * to {
        return (Piece { region, nodes: vec![first, Node { position: to, ..first }], dense }, None);
    }
    let mut within = Within {
        equations,
        region,
        latest: RefCell::new(first),
        failure: Cell::new(None),
        nodes: Vec::with_capacity(16),
        stopped: None,
    };
    within.nodes.push(first);
    // The step controller is the plain one, with Hairer's usual bounds. Stiffness only costs steps, so it is not tested for.
    let (safety, beta, least_factor, most_factor, never) = (0.9, 0.0, 0.2, 10.0, u32::MAX);
    let step = first_step(equations, region, &first.point);
    #[rustfmt::skip]
    let integrated = Dopri5::from_param(
        &mut within, from, to, 0.0, first.state, tolerance, SMALL * tolerance,
        safety, beta, least_factor, most_factor, to, step, MOST_STEPS, never, OutputType::Continuous,
    )
    .integrate_with_continuous_output_model(&mut dense);
    let mut piece = Piece { region, nodes: within.nodes, dense };
    if integrated.is_err() {
        let ahead = within.failure.get().filter(|(at, _)| *at >= piece.last().position);
        return (piece, Some(ahead.map_or(Cause::Unresolved, |(_, cause)| cause)));
    } else if beyond(region, &piece.last().point) > 0.0 {
        cut_at_border(equations, &mut piece);
    } else if within.stopped.is_none() {
        // The sum of the steps may miss the end by a rounding.
        piece.nodes.last_mut().expect("a piece has nodes").position = to;
    }
    (piece, within.stopped)
}

/// A tenth of the tube, or just past the region's border at the present rate of heating, m.
fn first_step(equations: &Equations, region: Region, point: &Point) -> f64 {
    let (refrigerant, length) = (&point.local.refrigerant, equations.length());
    let heating = point.rates[ENTHALPY] * ENTHALPY_SCALE;
    let border = region.limits(point.local.dryout_quality)[usize::from(heating > 0.0)];
    let latent_heat = equations.channel.inlet.fluid.at(refrigerant.pressure).latent_heat();
    let to_border = ((border - refrigerant.quality) * latent_heat / heating).abs();
    (1.1 * to_border).min(0.1 * length).max(1e-6 * length)
}

/// How far a point is outside its region, in quality.
fn beyond(region: Region, point: &Point) -> f64 {
    let ([low, high], quality) =
        (region.limits(point.local.dryout_quality), point.local.refrigerant.quality);
    (low - quality).max(quality - high) - HYSTERESIS
}

/// Ends a piece, whose last step left its region, on the border.
fn cut_at_border<'a>(equations: &Equations<'a>, piece: &mut Piece<'a>) {
    let [inside, outside] = [2, 1].map(|back| piece.nodes[piece.nodes.len() - back]);
    let limits = |point: &Point| piece.region.limits(point.local.dryout_quality);
    let upward = outside.point.local.refrigerant.quality > limits(&outside.point)[1];
    let passed = |position: f64| {
        let point = piece.node(equations, position).point;
        let ([low, high], quality) = (limits(&point), point.local.refrigerant.quality);
        (if upward { quality - high } else { low - quality }) - HYSTERESIS
    };
    let span = outside.position - inside.position;
    let border = root_between(passed, inside.position, outside.position, 1e-9 * span);
    piece.end_at(piece.node(equations, border));
}

/// Whether a counterflow trial's secondary is past any temperature that a solution could have.
fn has_run_away(equations: &Equations, point: &Point) -> bool {
    let secondary = equations.tube.boundary.secondary().filter(|s| s.counterflow);
    secondary.zip(point.outside.temperature).is_some_and(|(secondary, temperature)| {
        // Further on, a falling pressure may make the refrigerant much colder, but never much hotter.
        let coldest =
            secondary.temperature.min(equations.channel.inlet.fluid.temperature_range()[0]);
        let hottest = secondary.temperature.max(point.local.refrigerant.temperature);
        !(coldest - RUNAWAY..hottest + RUNAWAY).contains(&temperature)
    })
}
