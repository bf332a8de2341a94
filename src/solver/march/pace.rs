//! Chooses the length of each step of the march.

use super::HYSTERESIS;
use crate::{
    correlations::Band,
    numeric::{powers, runge_kutta::Step},
    solver::{
        channel::Phases,
        physics::{ENTHALPY, ENTHALPY_SCALE, Physics, Point},
        region::Region,
        trajectory::Node,
    },
};

/// Each component's tolerance over the enthalpies'. The others move the duty far less, or not at all.
const LOOSENESS: [f64; 6] = [1.0, 10.0, 1.0, 30.0, 30.0, 30.0];
const USUAL_PIECES: usize = 20;

pub struct Pace<'p, 'a> {
    physics: &'p Physics<'a>,
    region: Region,
    tolerance: f64,
    /// The step that is expected to meet the tolerance.
    length: f64,
    /// The last good step's error over the fifth power of its length.
    roughness: Option<f64>,
    may_grow: bool,
    /// The farthest end of a step whose error was too great.
    rough_until: f64,
    /// From the node that the next step starts at.
    to_border: f64,
}

impl<'p, 'a> Pace<'p, 'a> {
    /// For the piece that begins at `first`, after so many `earlier` ones.
    pub fn new(
        physics: &'p Physics<'a>,
        region: Region,
        first: &Point,
        tolerance: f64,
        earlier: usize,
    ) -> Self {
        let to_border = distance_to_border(physics, region, first);
        let step = match first.local.refrigerant.phases {
            Phases::Two(Band::Start | Band::End, _) => f64::INFINITY,
            Phases::Two(..) => 0.2 * to_border,
            Phases::One(_, state) => {
                let outside = first.outside.temperature.unwrap_or(state.temperature + 30.0);
                let heating = first.rates[ENTHALPY] * ENTHALPY_SCALE;
                // One phase nears the outside exponentially, over this many transfer units a step.
                let units = 2.0 * powers([(tolerance, 0.2)]);
                (units * state.phase.heat_capacity * (outside - state.temperature) / heating).abs()
            }
        };
        let tube = physics.problem.length;
        let length = step.min(0.25 * tube).max(1e-5 * tube);
        // A wall that starts to boil or condense is sharper than any kink in two-phase flow.
        let tolerance =
            if matches!(region, Region::Single(_)) { 0.5 * tolerance } else { tolerance };
        // A flow that runs along a border is thrown back and forth across it by the steps' errors.
        let tolerance = if earlier < USUAL_PIECES { tolerance } else { 1e-3 * tolerance };
        Self {
            physics,
            region,
            tolerance,
            to_border,
            length,
            roughness: None,
            may_grow: true,
            rough_until: 0.0,
        }
    }

    /// The step to try. It goes only a little past the region's border, and leaves no sliver at the
    /// tube's end.
    pub fn next(&self, from: &Node) -> f64 {
        let tube = self.physics.problem.length;
        let past_border = 1.1 * self.to_border + 1e-6 * tube;
        let left = tube - from.position;
        if 1.05 * self.length.min(past_border) >= left {
            left
        } else if past_border <= self.length {
            past_border
        } else {
            self.length.min(0.5 * left)
        }
    }

    /// Takes note that the flow failed within a step of this length.
    pub fn failed(&mut self, length: f64) {
        (self.length, self.roughness, self.may_grow) = (0.3 * length, None, false);
    }

    /// Whether a step's error is small enough, as a share of where each component is heading.
    pub fn accepts(&mut self, from: &Node, step: &Step<6>, end: &Point) -> bool {
        let left = self.physics.problem.length - from.position;
        let left = left.min(self.to_border) - step.length;
        // The estimate is far above a smooth step's error, but not a kink's, which a rejection suggests.
        let tolerance =
            if from.position < self.rough_until { 0.3 * self.tolerance } else { self.tolerance };
        let allowed = step.end.map_with_location(|i, _, end| {
            let ahead = (step.last_slope()[i].abs() * left).clamp(0.05, 10.0);
            tolerance * LOOSENESS[i] * (end.abs() + ahead)
        });
        let error = step.error(&allowed).max(1e-10);
        let (is_good, roughness) = (error <= 1.0, error / step.length.powi(5));
        // Steps shrink steadily towards the dew point, so a rise in roughness is expected to go on.
        let before = if is_good { self.roughness.replace(roughness) } else { None };
        let rise = before.map_or(1.0, |before| (roughness / before).clamp(1.0, 30.0));
        let growth = 0.85 * powers([(error * rise, -0.2)]);
        self.length = step.length * growth.clamp(0.2, if self.may_grow { 10.0 } else { 1.0 });
        self.may_grow = is_good;
        if is_good {
            self.to_border = distance_to_border(self.physics, self.region, end);
        } else {
            self.rough_until = self.rough_until.max(from.position + step.length);
        }
        is_good
    }
}

/// How far off the region's border is at the present rate of heating, m.
fn distance_to_border(physics: &Physics, region: Region, point: &Point) -> f64 {
    let refrigerant = &point.local.refrigerant;
    let heating = point.rates[ENTHALPY] * ENTHALPY_SCALE;
    let border = region.limits(point.local.dryout_quality)[usize::from(heating > 0.0)];
    let latent_heat = match &refrigerant.phases {
        _ if border.is_infinite() || heating == 0.0 => return f64::INFINITY,
        Phases::Two(_, fluid) => fluid.latent_heat,
        Phases::One(..) => physics.problem.fluid.at(refrigerant.pressure).latent_heat(),
    };
    ((border - refrigerant.quality).abs() + HYSTERESIS) * latent_heat / heating.abs()
}
