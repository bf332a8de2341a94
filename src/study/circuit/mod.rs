//! Searches for the circuits that give a coil the most duty.

mod anneal;
mod paths;
mod request;
mod settings;

pub use request::{Answer, Request};

use super::Monitor;
use crate::{
    coil::{Circuits, Coil, Listed},
    error::{Error, Result},
    exchanger::Exchanger,
    goals::{Problem, Start, Vary},
    outcome::{Outcome, Sampling, Segment},
    text::kilopascals,
    threads::in_pool,
};
use anneal::{CHAINS, ROUNDS};
use paths::{Grid, Paths};
use rayon::prelude::*;
use std::collections::HashMap;

/// The usual number of trials, and the most tubes that get so many. A larger coil gets fewer.
const USUAL_TRIALS: (usize, usize) = (5120, 36);
/// About how many ratings it takes to meet the goals from a like solution.
const RATINGS_FOR_GOALS: usize = 2;
/// The search ranks by rough ratings. So many of its best are then rated exactly.
const FINALISTS: usize = 8;

/// The end of the coil whose pressure is the same for every candidate.
#[derive(Clone, Copy, PartialEq, clap::ValueEnum, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum End {
    Inlet,
    Outlet,
}

struct Options {
    /// `None` for the usual one.
    pub held: Option<End>,
    pub seed: u64,
    /// Pa.
    pub most_pressure_drop: Option<f64>,
    /// The number of circuits, if that is to be held.
    pub count: Option<usize>,
    pub trials: Option<usize>,
    /// Whether a hairpin may join two rows.
    pub any_hairpins: bool,
}

/// A coil, and what it does.
pub struct Design {
    pub coil: Coil,
    pub outcome: Outcome,
    pub profile: Vec<Segment>,
    start: Start,
}

pub struct Found {
    pub before: Design,
    pub after: Design,
    /// How many different circuitings were rated.
    pub tried: usize,
    /// `None` if a target varies the pressure.
    pub held: Option<End>,
    pub warnings: Vec<String>,
}

impl Found {
    /// In duty, as a share.
    pub fn gain(&self) -> f64 {
        self.after.outcome.duty.abs() / self.before.outcome.duty.abs() - 1.0
    }

    /// The numbers of each circuit's tubes, as the case must list them: against the flow, if it reverses that.
    pub fn lists(&self) -> Vec<Vec<usize>> {
        let mut lists: Vec<Vec<usize>> = self
            .after
            .outcome
            .circuits
            .iter()
            .flatten()
            .map(|circuit| circuit.tubes.clone())
            .collect();
        if self.after.coil.is_reversed {
            lists.iter_mut().for_each(|tubes| tubes.reverse());
        }
        lists
    }
}

/// The size of the duty and the pressure drop, or `None` where the coil fails.
type Rating = Option<(f64, f64)>;

struct Search<'a> {
    /// With the flow that its own circuits have, as the first guess of any target.
    problem: Problem,
    coil: &'a Coil,
    before: Design,
    held: Option<End>,
    grid: Grid,
    options: Options,
}

impl<'a> Search<'a> {
    pub fn new(problem: &'a Problem, options: Options) -> Result<Self> {
        let mend = "this is missing; circuits are searched for a coil, as `microfin example r454b-indoor-coil` shows";
        let coil = problem.exchanger.coil().ok_or_else(|| Error::at("coil", mend))?;
        let tubes = coil.layout.tubes();
        if tubes % 2 == 1 {
            let cause = format!(
                "a coil of {tubes} tubes cannot have all its inlets and outlets at one end; make their number even"
            );
            return Err(Error::at("coil.tubes_per_row", cause));
        } else if let Some(count) = options.count.filter(|count| !(1..=tubes / 2).contains(count)) {
            let cause =
                format!("{tubes} tubes cannot make {count} circuits; give 1 to {}", tubes / 2);
            return Err(Error::input(cause).with_place("--circuits"));
        }
        if coil.manifolds.iter().flat_map(|end| &end.feeders).any(|own| own.lengths.len() > 1) {
            let mend = "these go with the case's own circuits; give one length for the search";
            return Err(Error::at("coil.feeders.length", mend));
        }
        let mut before = design(problem)?;
        if before.outcome.duty.abs() < 1e-3 {
            return Err(Error::at(
                "boundary.air",
                "it exchanges no heat with the coil; change its temperature",
            ));
        }
        let mut problem = problem.clone();
        (problem.inlet.mass_flow, problem.goals.gives_flow) = (before.outcome.mass_flow, true);
        let held = held_end(&problem, &before.outcome, options.held)?;
        if let Some(end) = held {
            let Outcome { inlet, outlet, .. } = &before.outcome;
            problem.goals.outlet_pressure = (end == End::Outlet).then_some(outlet.pressure);
            problem.inlet =
                problem.goals.inlet_state.at_pressure(&problem.inlet, inlet.pressure)?;
            before.start = design(&problem)?.start;
        }
        Ok(Self {
            problem,
            coil,
            before,
            held,
            grid: Grid::new(coil, options.count, options.any_hairpins),
            options,
        })
    }

    /// How many circuitings it will try. Two chains may try the same.
    pub fn trials(&self) -> usize {
        let ratings = if self.problem.goals.are_any() { RATINGS_FOR_GOALS } else { 1 };
        let usual = USUAL_TRIALS.0 * USUAL_TRIALS.1
            / self.coil.layout.tubes().max(USUAL_TRIALS.1)
            / ratings;
        self.options.trials.unwrap_or(usual).max(1).next_multiple_of(CHAINS * ROUNDS)
    }

    /// If it is stopped, it gives the best so far.
    pub fn run(self, monitor: &impl Monitor) -> Result<Found> {
        in_pool(|| self.search(monitor))?
    }

    fn search(self, monitor: &impl Monitor) -> Result<Found> {
        let own = self.grid.paths(&self.coil.circuits);
        let known = self.explore(own.clone(), monitor);
        let after = self.best(&known, own.as_ref())?;
        let mut found = Found {
            warnings: after.outcome.warnings.clone(),
            before: self.before,
            after,
            tried: known.len(),
            held: self.held,
        };
        if !self.options.any_hairpins && !self.grid.has_upright_hairpins {
            found.warnings.push(
                "a row has an odd number of tubes, so hairpins were allowed to join two rows"
                    .to_string(),
            );
        }
        if found.gain() < -1e-5 {
            let why = match own {
                Some(_) => "lose more pressure than the limit",
                None => {
                    "are not among those searched (an even number of tubes each, bends between neighbours, \
                         hairpins within a row unless --any-hairpins is given, no splits, and any count that was asked for)"
                }
            };
            found.warnings.push(format!("the case's own circuits give more duty, but they {why}"));
        }
        let [before, after] =
            [&found.before, &found.after].map(|design| design.outcome.pressure_drop);
        if after > 1.1 * before.abs() && is_flattered(&found) {
            let (end, runs) = if found.held == Some(End::Inlet) {
                ("inlet", "colder")
            } else {
                ("outlet", "hotter")
            };
            found.warnings.push(format!(
                "the pressure drop rises from {} to {}, so with the {end}'s pressure held the coil runs {runs}, and \
                 part of the gain is bought at the compressor; hold the other end with --hold",
                kilopascals(before),
                kilopascals(after)
            ));
        } else if self.options.most_pressure_drop.is_none() && after > 2.0 * before.abs() {
            found.warnings.push(format!(
                "the pressure drop rises from {} to {}; to limit it, give --max-pressure-drop",
                kilopascals(before),
                kilopascals(after)
            ));
        }
        Ok(found)
    }

    /// The design with the most duty, of those within the limit. The case's `own` circuits are always a finalist.
    fn best(&self, known: &HashMap<Paths, Rating>, own: Option<&Paths>) -> Result<Design> {
        let rated = || known.iter().filter_map(|(paths, rating)| Some((paths, (*rating)?)));
        let limit = self.options.most_pressure_drop.unwrap_or(f64::INFINITY);
        let mut within: Vec<_> = rated().filter(|(_, (_, drop))| *drop <= limit).collect();
        within.sort_by(|a, b| b.1.0.total_cmp(&a.1.0).then(a.0.cmp(b.0)));
        let leading = within.iter().map(|best| best.0).take(FINALISTS);
        let finalists: Vec<_> = leading.filter(|&paths| Some(paths) != own).chain(own).collect();
        let designs: Vec<_> =
            finalists.par_iter().filter_map(|paths| design(&self.with(paths)).ok()).collect();
        self.problem.cancel.check()?;
        let within = designs.into_iter().filter(|design| design.outcome.pressure_drop <= limit);
        let best = within.max_by(|a, b| a.outcome.duty.abs().total_cmp(&b.outcome.duty.abs()));
        best.ok_or_else(|| {
            Error::no_solution(match rated().map(|(_, (_, drop))| drop).reduce(f64::min) {
                Some(least) if limit.is_finite() => format!(
                    "no circuits were found that lose under {}; the least is {}, so raise the limit",
                    kilopascals(limit),
                    kilopascals(least)
                ),
                _ => "the coil fails with all the circuits that were tried; allow more of them".to_string(),
            })
        })
    }

    fn with(&self, paths: &Paths) -> Problem {
        let numbered =
            |path: &Vec<usize>| Listed::through(path.iter().map(|tube| tube + 1).collect());
        let circuits = Circuits::listed(self.coil.layout, paths.iter().map(numbered).collect());
        let circuits = circuits.expect("paths use every tube once");
        let exchanger = Exchanger::Coil(Coil { circuits, ..self.coil.clone() });
        Problem { exchanger, ..self.problem.clone() }
    }
}

/// The end that faces the compressor, where the refrigerant changes phase.
fn compressor_end(outcome: &Outcome) -> Option<End> {
    let is_two_phase = outcome.zones.iter().any(|zone| zone.kind == "two-phase");
    is_two_phase.then_some(if outcome.duty > 0.0 { End::Outlet } else { End::Inlet })
}

/// Whether pressure drop adds to the duty, as it does if the end far from the compressor is held.
fn is_flattered(found: &Found) -> bool {
    found.held.zip(compressor_end(&found.before.outcome)).is_some_and(|(held, fair)| held != fair)
}

/// The end that was `asked` for, or else the outlet if the case gives its pressure, or else the
/// compressor's end. The temperature of one phase hardly depends on which.
fn held_end(problem: &Problem, own: &Outcome, asked: Option<End>) -> Result<Option<End>> {
    match (asked, problem.goals.vary.contains(&Vary::Pressure)) {
        (Some(_), true) => {
            Err(Error::input("the target varies the pressure; leave this out").with_place("--hold"))
        }
        (None, true) => Ok(None),
        (Some(end), false) => Ok(Some(end)),
        (None, false) if problem.goals.outlet_pressure.is_some() => Ok(Some(End::Outlet)),
        (None, false) => Ok(compressor_end(own).or(Some(End::Inlet))),
    }
}

fn design(problem: &Problem) -> Result<Design> {
    let (coil, mut start) = (problem.exchanger.coil().expect("it is a coil"), Start::default());
    let (outcome, [profile]) = problem.solve_with(&mut start, [Sampling::Plot])?;
    Ok(Design { coil: coil.clone(), outcome, profile, start })
}
