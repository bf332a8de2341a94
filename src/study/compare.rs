//! One case under every applicable correlation.

use crate::{
    case::Case,
    correlations::{Process, catalogue},
    error::Result,
    solver::{self, Choice, Models, Outcome, Problem, Sampling, Segment},
};
use rayon::prelude::*;

/// The case with one correlation swapped.
pub struct Variant {
    /// `boiling`, `condensation` or `friction`.
    pub role: &'static str,
    pub id: &'static str,
    /// Whether it is the one that the case uses.
    pub is_own: bool,
    pub result: Result<(Outcome, Vec<Segment>)>,
}

pub struct Comparison {
    pub name: Option<String>,
    pub variants: Vec<Variant>,
}

impl Comparison {
    pub fn outcomes(&self) -> impl Iterator<Item = (&Variant, &Outcome)> {
        self.variants.iter().filter_map(|variant| Some((variant, &variant.result.as_ref().ok()?.0)))
    }

    /// The least and the greatest of a quantity, and their difference in per cent of their mean size.
    pub fn spread(&self, quantity: impl Fn(&Outcome) -> f64) -> [f64; 3] {
        let values = || self.outcomes().map(|(_, outcome)| quantity(outcome));
        let [low, high] =
            [f64::min, f64::max].map(|extreme| values().reduce(extreme).unwrap_or(0.0));
        [low, high, if high > low { 200.0 * (high - low) / (low.abs() + high.abs()) } else { 0.0 }]
    }
}

/// Each variant's profile is taken at `sampling`.
pub fn compare(case: &Case, sampling: Sampling) -> Result<Comparison> {
    let problem = case.problem().map_err(|error| case.placed(error))?;
    let (own, kind, models) = (solver::solve(&problem), problem.tube.kind, &problem.models);
    let inlet_temperature =
        problem.fluid.at(problem.inlet_pressure).temperature(problem.inlet_enthalpy);
    let occurs = |process: &Process| match &own {
        Ok(outcome) => {
            [outcome.models.boiling, outcome.models.condensation][*process as usize].is_some()
        }
        Err(_) => problem.boundary.process(inlet_temperature) == Some(*process),
    };
    let mut swaps: Vec<(&str, &str, bool, Models)> = Vec::new();
    for process in Process::ALL.into_iter().filter(occurs) {
        let own_id = models.heat[process as usize].map(|choice| choice.model.info.id);
        if let Some(id) = own_id.filter(|_| process == Process::Boiling && models.fitted.is_some())
        {
            swaps.push((process.name(), id, true, models.clone()));
        }
        for model in catalogue::applicable(process, kind) {
            let mut swapped = Models {
                fitted: models.fitted.clone().filter(|_| process != Process::Boiling),
                ..models.clone()
            };
            swapped.heat[process as usize] = Some(Choice::given(model));
            swaps.push((process.name(), model.info.id, own_id == Some(model.info.id), swapped));
        }
    }
    // A case at constant pressure stays so, unless that leaves nothing to compare.
    if models.friction.is_some() || swaps.is_empty() {
        for &model in catalogue::FRICTION.iter().filter(|model| model.info.tubes.contains(&kind)) {
            let is_own =
                models.friction.is_some_and(|choice| choice.model.info.id == model.info.id);
            swaps.push((
                "friction",
                model.info.id,
                is_own,
                Models { friction: Some(Choice::given(model)), ..models.clone() },
            ));
        }
    }
    let run = |(role, id, is_own, models): (&'static str, &'static str, bool, Models)| {
        let result = solver::solve_with(&Problem { models, ..problem.clone() }, [sampling]);
        Variant { role, id, is_own, result: result.map(|(outcome, [profile])| (outcome, profile)) }
    };
    let comparison = Comparison {
        name: problem.name.clone(),
        variants: swaps.into_par_iter().map(run).collect(),
    };
    match own {
        Err(error) if comparison.outcomes().next().is_none() => Err(case.placed(error)),
        _ => Ok(comparison),
    }
}
