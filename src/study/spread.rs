//! How far a result moves under the other correlations that are confirmed and in range.
//!
//! It is no confidence interval: correlations can agree with each other and all be wrong.

use super::{
    band::{Band, Bands},
    swap::{ALLOWANCE, Swap, join},
    warn,
};
use crate::{
    case::totals::{self, Total},
    cycle::{Start, Subject},
    error::Result,
    goals::Problem,
    outcome::Outcome,
    threads::in_pool,
};
use rayon::prelude::*;
use serde::{Serialize, Serializer};

/// The figures whose spread is given, where an outcome has them.
pub const FIGURES: [Total; 9] = [
    totals::DUTY,
    totals::DROP,
    totals::TWO_PHASE_HTC,
    totals::LENGTH,
    totals::FLOW,
    totals::INLET_PRESSURE,
    totals::CHARGE,
    totals::AIR_DROP,
    totals::FACE_VELOCITY,
];

const OF_A_CYCLE: [Total; 8] = [
    totals::cycle::COOLING,
    totals::cycle::HEATING,
    totals::cycle::COMPRESSOR,
    totals::cycle::COP_COOLING,
    totals::cycle::COP_HEATING,
    totals::FLOW,
    totals::cycle::DISCHARGE_PRESSURE,
    totals::CHARGE,
];

/// A case's outcome, and what the other correlations make of it, swapped in one at a time.
///
/// It serialises as `microfin run --json` prints it.
pub struct Spread {
    /// The case's own correlations, in range or not.
    pub(crate) own: Vec<Swap>,
    pub(crate) outcome: Outcome,
    /// Those that are in range, and so count, and any allowance for the air side.
    pub(crate) others: Vec<(Swap, Outcome)>,
    /// Under the other void fractions, which count for the charge alone, unless it is a cycle's.
    pub(crate) charges: Vec<(Swap, Outcome)>,
    pub(crate) out_of_range: Vec<Swap>,
    /// Those under which the problem has no solution.
    pub(crate) failed: Vec<Swap>,
}

impl Spread {
    pub(crate) fn solve(subject: &Subject) -> Result<Self> {
        let mut start = Start::default();
        let outcome = subject.solve(&mut start)?;
        Self::around(subject, outcome, &start)
    }

    /// Each of the others starts from the solution that gave `outcome`.
    pub(crate) fn around(subject: &Subject, outcome: Outcome, start: &Start) -> Result<Self> {
        let [mut own, mut fitting, mut out_of_range]: [Vec<Swap>; 3] = Default::default();
        for (problem, part) in subject.problems().iter().zip(outcome.exchangers()) {
            let (within, beyond): (Vec<Swap>, _) = Swap::rivals(problem, part)
                .into_iter()
                .partition(|swap| swap.may_be_in_range(problem));
            join(&mut own, Swap::own(problem, part).into_iter());
            join(&mut fitting, within.into_iter().chain(Swap::void_fractions(part)));
            join(&mut out_of_range, beyond.into_iter());
        }
        out_of_range.retain(|swap| fitting.iter().all(|other| !other.is(*swap)));
        let (others, charges, failed) = Default::default();
        let mut spread = Self { own, outcome, others, charges, out_of_range, failed };
        spread.add(subject, fitting, start)?;
        let lacks_rival = |problem: &Problem| {
            let is_rival = |swap: Swap| matches!(swap, Swap::Air(_)) && swap.fits(problem);
            problem.exchanger.coil().is_some()
                && !spread.others.iter().any(|other| is_rival(other.0))
        };
        if subject.problems().iter().any(lacks_rival) {
            spread.add(subject, [false, true].map(Swap::Allowance).into(), start)?;
        }
        Ok(spread)
    }

    /// Those whose spread is given.
    pub(crate) fn figures(&self) -> &'static [Total] {
        if self.outcome.cycle.is_some() { &OF_A_CYCLE } else { &FIGURES }
    }

    fn add(&mut self, subject: &Subject, swaps: Vec<Swap>, start: &Start) -> Result<()> {
        let solve = |swap: Swap| (swap, swap.applied_to(subject).solve(&mut start.clone()));
        let results: Vec<_> = in_pool(|| swaps.into_par_iter().map(solve).collect())?;
        subject.cancel().check()?;
        for (swap, result) in results {
            match result {
                Ok(outcome) if matches!(swap, Swap::Void(_)) => self.charges.push((swap, outcome)),
                Ok(outcome) if swap.is_in_range(&outcome) => self.others.push((swap, outcome)),
                Ok(_) => self.out_of_range.push(swap),
                Err(error) => {
                    let kind =
                        format!("{}: it has no solution, so the spread leaves it out", swap.id());
                    warn(&mut self.outcome, kind, &error);
                    self.failed.push(swap);
                }
            }
        }
        Ok(())
    }

    /// The outcome under the case's own correlations.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The range of a result, by its key under `spread` in the JSON, such as `duty_W`, `charge_kg`
    /// or a cycle's `cop_cooling`. `None` if the case has no such result.
    pub fn range(&self, key: &str) -> Option<Band> {
        Bands(self.figures(), |total| self.band(total)).get(key)
    }

    /// The id of each other correlation that counts, with the outcome under it. The void fractions come last.
    pub fn alternatives(&self) -> impl Iterator<Item = (&str, &Outcome)> {
        self.others_for(totals::CHARGE).map(|(swap, outcome)| (swap.id(), outcome))
    }

    /// The case's own outcome, and then that under each other correlation that counts.
    pub fn outcomes(&self) -> impl Iterator<Item = &Outcome> {
        [&self.outcome].into_iter().chain(self.others.iter().map(|other| &other.1))
    }

    /// Each correlation that counts, the case's own first, with its outcome.
    pub(crate) fn members(&self) -> impl Iterator<Item = (Swap, &Outcome)> {
        let own = self.own.iter().map(|&swap| (swap, &self.outcome));
        own.chain(self.others.iter().map(|(swap, outcome)| (*swap, outcome)))
    }

    /// The others that count for a figure.
    pub(crate) fn others_for(&self, total: Total) -> impl Iterator<Item = &(Swap, Outcome)> {
        // Where a cycle's charge is given, the void fraction moves all else.
        let has_voids = total == totals::CHARGE || self.outcome.cycle.is_some();
        self.others.iter().chain(self.charges.iter().filter(move |_| has_voids))
    }

    pub(crate) fn band(&self, total: Total) -> Band {
        Band::of(
            total,
            [&self.outcome].into_iter().chain(self.others_for(total).map(|other| &other.1)),
        )
    }

    /// Each role that played a part, with the number of other correlations that count for it.
    pub(crate) fn coverage(&self) -> Vec<(&'static str, usize)> {
        let is_rival =
            |swap: &Swap, role| swap.role() == role && !matches!(swap, Swap::Allowance(_));
        let count =
            |role| self.others_for(totals::CHARGE).filter(|other| is_rival(&other.0, role)).count();
        let roles = self.own.iter().chain(self.charges.first().map(|other| &other.0));
        let mut covered: Vec<(&str, usize)> = Vec::new();
        for role in roles.map(|swap| swap.role()) {
            if covered.iter().all(|known| known.0 != role) {
                covered.push((role, count(role)));
            }
        }
        covered
    }

    pub(crate) fn has_allowance(&self) -> bool {
        self.others.iter().any(|(swap, _)| matches!(swap, Swap::Allowance(_)))
    }
}

impl Serialize for Spread {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Ids {
            counted: Vec<&'static str>,
            out_of_range: Vec<&'static str>,
            failed: Vec<&'static str>,
            void_fractions: Vec<&'static str>,
            covers: Vec<&'static str>,
            air_side_allowance: Option<f64>,
        }
        #[derive(Serialize)]
        struct Whole<'a, B> {
            #[serde(flatten)]
            outcome: &'a Outcome,
            spread: B,
            spread_models: Ids,
        }
        let correlations = self.members().filter(|(swap, _)| !matches!(swap, Swap::Allowance(_)));
        let other_voids = self.charges.iter().map(|(swap, _)| swap.id());
        let is_covered =
            |role: &&str| self.others_for(totals::CHARGE).any(|other| other.0.role() == *role);
        let spread_models = Ids {
            counted: correlations.map(|(swap, _)| swap.id()).collect(),
            out_of_range: self.out_of_range.iter().map(|swap| swap.id()).collect(),
            failed: self.failed.iter().map(|swap| swap.id()).collect(),
            void_fractions: self
                .outcome
                .models
                .void_fraction
                .into_iter()
                .chain(other_voids)
                .collect(),
            covers: self.coverage().into_iter().map(|(role, _)| role).filter(is_covered).collect(),
            air_side_allowance: self.has_allowance().then_some(ALLOWANCE),
        };
        let spread = Bands(self.figures(), |total| self.band(total));
        Whole { outcome: &self.outcome, spread, spread_models }.serialize(serializer)
    }
}
