//! Goes over a solution for what must be refused and what must be warned of.

use super::{
    outside::MOST_TRANSFER_UNITS,
    physics::{Phases, Physics, Point},
    problem::{Goal, Secondary},
    trajectory::Trajectory,
};
use crate::{
    correlations::{
        Info, Process, blends, catalogue, dryout, single_phase,
        validity::{self, Conditions, Range},
    },
    error::{Error, Result},
    numeric::lerp,
    text::{celsius, rounded},
};

/// Where along the tube something is in excess, and the point where it is worst.
struct Stretch<'t, 'a> {
    from: f64,
    to: f64,
    length: f64,
    worst: &'t Point<'a>,
}

struct Review<'t, 'a> {
    physics: &'t Physics<'a>,
    trajectory: &'t Trajectory<'a>,
    warnings: Vec<String>,
    extrapolates: bool,
}

pub struct Findings {
    pub warnings: Vec<String>,
    /// Whether a correlation is used outside its ranges or its fluids.
    pub extrapolates: bool,
}

/// The warnings about a solution, or why it cannot stand.
pub fn review<'a>(physics: &Physics<'a>, trajectory: &Trajectory<'a>) -> Result<Findings> {
    let problem = physics.problem;
    let warnings = [&problem.warnings, problem.fluid.warnings()].concat();
    let mut review = Review { physics, trajectory, warnings, extrapolates: false };
    if let Some(secondary) = problem.boundary.secondary() {
        review.secondary(secondary)?;
    }
    for process in Process::ALL.into_iter().filter(|&process| trajectory.has(process)) {
        review.heat_transfer(process)?;
    }
    review.friction_and_single_phase();
    review.oddities();
    Ok(Findings { warnings: review.warnings, extrapolates: review.extrapolates })
}

impl<'t, 'a> Review<'t, 'a> {
    /// Where `excess` is positive. It is `None` where it does not apply.
    fn stretch(&self, excess: impl Fn(&Point) -> Option<f64>) -> Option<Stretch<'t, 'a>> {
        let (mut found, mut greatest): (Option<Stretch>, f64) = (None, 0.0);
        for piece in &self.trajectory.pieces {
            let mut before = (piece.first().position, None);
            for node in &piece.nodes {
                let now = (node.position, excess(&node.point));
                let ((z0, e0), (z1, e1)) = (std::mem::replace(&mut before, now), now);
                let (from, to) = match (e0.unwrap_or(0.0), e1.unwrap_or(0.0)) {
                    (..=0.0, ..=0.0) => continue,
                    (e0 @ ..=0.0, e1) => (lerp(z0, z1, e0 / (e0 - e1)), z1),
                    (e0, e1 @ ..=0.0) => (z0, lerp(z0, z1, e0 / (e0 - e1))),
                    _ => (z0, z1),
                };
                let stretch =
                    found.get_or_insert(Stretch { from, to, length: 0.0, worst: &node.point });
                (stretch.to, stretch.length) = (to, stretch.length + to - from);
                if let Some(excess) = e1.filter(|&excess| excess > greatest) {
                    (greatest, stretch.worst) = (excess, &node.point);
                }
            }
        }
        found
    }

    fn place(&self, stretch: &Stretch) -> String {
        let share = 100.0 * stretch.length / self.physics.problem.length;
        if share > 99.95 {
            return "over the whole tube".to_string();
        }
        let share = rounded(share, if share < 10.0 { 2 } else { 3 });
        let parts =
            if stretch.length < 0.99 * (stretch.to - stretch.from) { "in places " } else { "" };
        format!(
            "{parts}between {} and {} m ({share} % of the tube)",
            rounded(stretch.from, 3),
            rounded(stretch.to, 3)
        )
    }

    fn warn(
        &mut self,
        excess: impl Fn(&Point) -> Option<f64>,
        message: impl FnOnce(&Point, String) -> String,
    ) {
        if let Some(stretch) = self.stretch(excess) {
            self.warnings.push(message(stretch.worst, self.place(&stretch)));
        }
    }

    /// One warning for each range that is broken at the points where a correlation `applies`.
    fn ranges(
        &mut self,
        id: &str,
        ranges: &[Range],
        process: Option<Process>,
        applies: impl Fn(&Point) -> bool,
    ) {
        let (physics, before) = (self.physics, self.warnings.len());
        for range in ranges {
            let value = |point: &Point| {
                applies(point).then(|| range.0.value(&conditions(physics, point, process)))?
            };
            self.warn(
                |point| Some(validity::excess(range, value(point)?)),
                |worst, place| {
                    format!(
                        "{id}: {} {place}",
                        validity::breach(range, value(worst).unwrap_or(range.1))
                    )
                },
            );
        }
        self.extrapolates |= self.warnings.len() > before;
    }

    fn correlation(
        &mut self,
        info: &Info,
        process: Option<Process>,
        applies: impl Fn(&Point) -> bool,
    ) {
        if self.trajectory.nodes().any(|node| applies(&node.point)) {
            let fluid = &self.physics.problem.fluid.identity;
            self.extrapolates |= !info.fluids.include(fluid);
            self.warnings.extend(info.standing_warnings(fluid));
            self.ranges(info.id, info.ranges, process, applies);
        }
    }

    fn heat_transfer(&mut self, process: Process) -> Result<()> {
        let (physics, problem) = (self.physics, self.physics.problem);
        let Some(choice) = problem.models.heat[process as usize] else {
            let cause = catalogue::none_for(process.name(), problem.tube.kind);
            return Err(Error::at(
                "tube.type",
                format!("the boundary condenses the refrigerant, and {cause}"),
            ));
        };
        let applies = |point: &Point| point.process() == Some(process);
        self.correlation(&choice.model.info, Some(process), applies);
        let believable = validity::BELIEVABLE * problem.models.htc_multiplier;
        self.warn(
            |point| applies(point).then_some(point.exchange.coefficient - believable),
            |worst, place| {
                format!("{} {place}", choice.model.info.unbelievable(worst.exchange.coefficient))
            },
        );
        if process == Process::Condensation {
            return Ok(());
        }
        if let Some(fitted) = &problem.models.fitted {
            let other_fluid = fitted.fluid_warning(&problem.fluid.identity);
            self.extrapolates |= other_fluid.is_some();
            self.warnings.extend(other_fluid);
            self.ranges(choice.model.info.id, &fitted.ranges, Some(process), applies);
        }
        if physics.fixed_dryout().is_none() {
            self.correlation(&dryout::WOJTAN, Some(process), applies);
        }
        if problem.fluid.identity.is_zeotrope && !choice.model.covers_blends {
            self.correlation(&blends::MASS_TRANSFER, Some(process), applies);
        }
        self.warn(
            |point| Some(point.exchange.flux - conditions(physics, point, None).flow?.critical_heat_flux()),
            |worst, place| {
                format!(
                    "the heat flux reaches {} kW/m2, past the critical heat flux, {place}: the wall would be \
                     blanketed by vapour, and the coefficient far lower than computed",
                    rounded(worst.exchange.flux / 1e3, 3)
                )
            },
        );
        Ok(())
    }

    fn friction_and_single_phase(&mut self) {
        let problem = self.physics.problem;
        let two_phase = |point: &Point| matches!(point.refrigerant.phases, Phases::Two(..));
        if let Some(choice) = problem.models.friction {
            self.correlation(&choice.model.info, None, two_phase);
        }
        // Two-phase friction may be built on the single-phase correlation, and then shares its
        // limits of geometry.
        let single = single_phase::info(problem.tube.kind);
        let alone = |point: &Point| !two_phase(point) && !point.refrigerant.is_at_saturation();
        let built_on = problem.models.friction.is_some_and(|choice| choice.model.uses_single_phase);
        for range in single.ranges {
            let everywhere = built_on && range.0.is_geometric();
            self.ranges(single.id, &[*range], None, |point| everywhere || alone(point));
        }
    }

    fn secondary(&mut self, secondary: &Secondary) -> Result<()> {
        let (name, freezing) = (&secondary.fluid.name, secondary.fluid.freezing_temperature);
        let outside = |point: &Point| point.outside.temperature;
        for (limit, sign, fate) in [
            (freezing, -1.0, "freezes"),
            (secondary.fluid.highest_temperature, 1.0, "leaves its range"),
        ] {
            if let Some(stretch) =
                self.stretch(|point| Some(sign * (outside(point)? - limit) - 1e-4))
            {
                return Err(Error::no_solution(format!(
                    "the {name} passes {} and {fate} {}; raise its mass flow, or bring the refrigerant's temperature nearer to its own",
                    celsius(limit),
                    self.place(&stretch)
                )));
            }
        }
        let surface = |point: &Point| {
            Some(outside(point)? - point.exchange.flux * point.outside.film_resistance)
        };
        self.warn(
            |point| Some(freezing - surface(point)?),
            |worst, place| {
                let [coldest, freezing] = [surface(worst).unwrap_or(freezing), freezing].map(celsius);
                format!("the outer wall falls to {coldest} {place}, so the {name} would freeze on it (at {freezing})")
            },
        );
        if self.trajectory.nodes().any(|node| {
            node.point.outside.flux_limit > 0.0
                && node.point.exchange.flux.abs() == node.point.outside.flux_limit
        }) {
            self.warnings.push(format!(
                "the {name} flow is so small that it takes the refrigerant's temperature at once; that change is \
                 spread over 1/{MOST_TRANSFER_UNITS} of the tube, which lowers the peak heat flux"
            ));
        }
        Ok(())
    }

    /// What is physically possible, but unlikely to be what the user meant.
    fn oddities(&mut self) {
        let (problem, trajectory) = (self.physics.problem, self.trajectory);
        let [inlet, outlet] =
            [trajectory.first(), trajectory.last()].map(|node| node.point.refrigerant);
        let direction = (outlet.enthalpy - inlet.enthalpy).signum();

        self.warn(
            |point| point.is_active().then_some(-direction * point.exchange.flux),
            |_, place| format!("the temperatures cross, and heat flows the other way, {place}"),
        );
        let difference = |point: &Point| (point.exchange.flux / point.exchange.coefficient).abs();
        self.warn(
            |point| Some(difference(point) - 100.0),
            |worst, place| {
                format!(
                    "the wall is up to {} K from the refrigerant {place}; check the boundary",
                    rounded(difference(worst), 3)
                )
            },
        );
        if let (Some(Goal::Superheat(kelvins)), Some(source)) =
            (problem.target.map(|t| t.goal), problem.boundary.temperature())
        {
            let available = source - problem.fluid.at(inlet.pressure).dew_temperature;
            if direction > 0.0 && kelvins > available {
                self.warnings.push(format!(
                    "the superheat is met only because the pressure falls: at the inlet's pressure the boundary is {} K above the dew point",
                    rounded(available, 3)
                ));
            }
        }
    }
}

/// The conditions at a point, at the quality where a correlation for `process` is evaluated.
fn conditions<'p>(
    physics: &'p Physics,
    point: &'p Point,
    process: Option<Process>,
) -> Conditions<'p> {
    let heat_flux = point.exchange.flux.abs();
    match &point.refrigerant.phases {
        Phases::One(state) => Conditions {
            tube: &physics.problem.tube,
            mass_flux: physics.mass_flux,
            heat_flux,
            phase: &state.phase,
            flow: None,
        },
        Phases::Two(band, fluid) => {
            let dryout = (process == Some(Process::Boiling)).then_some(point.dryout_quality);
            Conditions::two_phase(
                physics.flow(fluid).at_quality(band.evaluated_quality(fluid.quality, dryout)),
                heat_flux,
            )
        }
    }
}
