//! Fits a case's multipliers to tests of the whole tube or coil.

mod comparison;
mod effects;
mod estimate;
mod rig;

pub use comparison::{Comparison, Deviation};

use super::Skipped;
use crate::{
    case::{Case, schema},
    error::{Error, Result},
    input::table::Table,
    text::{either, rounded, same_name},
};
use comparison::comparisons;
use effects::{LEAST_EFFECT, confused_with, distinguishable, mimic};
use estimate::{Estimate, Model};
use nalgebra::{DMatrix, DVector};
use rig::{EXTRA_CHARGE, Rig};
use serde::Serialize;
use std::collections::BTreeMap;

/// A multiplier is not fitted if its standard error would be above this share of it.
const LARGEST_ERROR: f64 = 0.2;
/// A correlation is seldom wrong by more than this factor.
const PLAUSIBLE: f64 = 2.0;

#[derive(Serialize)]
pub struct Calibration {
    /// By key under `models`, with those that are held. A cycle's `extra_charge` is in kg.
    pub multipliers: BTreeMap<&'static str, f64>,
    /// Of those that are fitted. There are none if the tests are too few to check each other.
    pub standard_errors: BTreeMap<&'static str, f64>,
    /// Why each of the others is not fitted.
    pub held: BTreeMap<&'static str, String>,
    pub tests: usize,
    pub measurements: Vec<Comparison>,
    pub skipped: Vec<Skipped>,
    /// How the table's columns were read.
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
    /// What turns the case that was given into `case`.
    pub set: BTreeMap<&'static str, String>,
    /// With the multipliers.
    #[serde(skip)]
    pub case: Case,
}

/// The multipliers that the case has a use for, and a cycle's extra charge, unless a column sets them.
fn multipliers(case: &Case, table: &Table) -> Vec<&'static str> {
    let applies = |path: &&str| {
        let (exchanger, inner) = schema::unnested(path);
        let has_air =
            || case.values.has(&exchanger.map_or("coil".into(), |own| format!("{own}.coil")));
        let is_multiplier = inner.starts_with("models.")
            && inner.ends_with("_multiplier")
            && exchanger.is_some() == case.is_cycle()
            && (!schema::leaf(path).starts_with("air_") || has_air());
        (is_multiplier || *path == EXTRA_CHARGE && case.is_cycle()) && table.column(path).is_none()
    };
    schema::all().map(|key| key.path).filter(applies).collect()
}

/// The last part of its key, unless both of a cycle's exchangers have that.
fn name(path: &str) -> &str {
    if schema::unnested(path).0.is_some() { path } else { schema::leaf(path) }
}

/// The multipliers under `hold` keep the case's values.
pub fn calibrate(case: &Case, table: &Table, hold: &[String]) -> Result<Calibration> {
    let mut case = case.clone();
    case.files.keep();
    let all = multipliers(&case, table);
    let is_named = |path: &str, typed: &str| {
        same_name(path, typed)
            || same_name(schema::leaf(path), typed)
            || schema::unnested(path).0.is_some_and(|own| same_name(own, typed))
    };
    if let Some(typed) = hold.iter().find(|typed| !all.iter().any(|path| is_named(path, typed))) {
        let names = either(all.iter().map(|path| name(path)));
        return Err(Error::at(
            "--hold",
            format!("\"{typed}\" is not a multiplier here; give {names}"),
        ));
    }
    let (kept, open): (Vec<_>, Vec<_>) =
        all.iter().partition(|path| hold.iter().any(|typed| is_named(path, typed)));
    let mut rig = Rig::new(&case, table)?;
    let (_, slopes) =
        Model { rig: &rig, free: &open, held: &[] }.linearised(&DVector::zeros(open.len()))?;
    check_inputs(&rig, &slopes, table)?;
    let (mut free, mut held) = distinguishable(&open, &slopes);
    let (estimate, at_one) = loop {
        if free.is_empty() {
            let reasons = held.iter().map(|(path, why)| format!("{}: {why}; ", name(path)));
            return Err(Error::no_solution(format!(
                "these tests determine no multiplier; {}add tests or measurements that they move",
                reasons.collect::<String>()
            )));
        }
        let at_one: Vec<&str> = held.keys().copied().collect();
        let estimate = Model { rig: &rig, free: &free, held: &at_one }.estimate()?;
        // Of two that are uncertain together, the one with less effect comes later.
        let Some(worst) = estimate.errors.iter().rposition(|&error| error > LARGEST_ERROR) else {
            break (estimate, at_one);
        };
        let path = free.remove(worst);
        let error = rounded(100.0 * estimate.errors[worst].min(99.0), 2);
        let why = match mimic(path, &free, &open, &slopes) {
            Some(other) => {
                format!("{} (it would be uncertain by {error} %)", confused_with(other))
            }
            None => format!("the tests' scatter leaves it uncertain by {error} %"),
        };
        held.insert(path, why);
    };
    let model = Model { rig: &rig, free: &free, held: &at_one };
    // What is written, to six figures, is what is scored.
    let settings: Vec<(&str, f64)> = model
        .settings(&estimate.logarithms)
        .into_iter()
        .map(|(path, value)| (path, rounded(value, 6).parse().unwrap_or(value)))
        .collect();
    let runs: Vec<_> =
        rig.tests.iter().map(|test| test.run(&rig.gauges, &settings)).collect::<Result<_>>()?;
    let mut warnings = doubts(&case, model, &estimate);
    let warned: Vec<_> = rig
        .tests
        .iter()
        .zip(&runs)
        .filter_map(|(test, run)| Some((test.line, run.1.first()?)))
        .collect();
    warnings.extend(warned.first().map(|(line, warning)| {
        format!(
            "{} of {} tests have warnings; the first is on line {line}: {warning}",
            warned.len(),
            runs.len()
        )
    }));
    let after: Vec<f64> = runs.into_iter().flat_map(|run| run.0).collect();
    let measurements = comparisons(model, &after, &estimate);
    held.extend(kept.iter().map(|&path| (path, "as asked".to_string())));
    let case = rig::with_numbers(&case, &settings)?;
    let value = |path: &'static str| {
        Ok((name(path), case.values.number(path)?.unwrap_or(rig.value(path, 0.0)[0])))
    };
    let multipliers = all.into_iter().map(value).collect::<Result<_>>()?;
    let errors = free.iter().zip(&estimate.logarithms).zip(&estimate.errors);
    let standard_errors = errors
        .filter(|_| estimate.without.is_some())
        .map(|((path, at), error)| (name(path), rig.value(path, *at)[1] * error))
        .collect();
    Ok(Calibration {
        multipliers,
        standard_errors,
        held: held.into_iter().map(|(path, why)| (name(path), why)).collect(),
        tests: rig.tests.len(),
        measurements,
        skipped: std::mem::take(&mut rig.skipped),
        notes: table.notes(),
        warnings,
        set: free
            .iter()
            .chain(&at_one)
            .filter_map(|&key| Some((key, case.values.text(key)?.to_string())))
            .collect(),
        case,
    })
}

/// Refuses a result that the case fixes at another value, since it must be meant as an input.
fn check_inputs(rig: &Rig, slopes: &DMatrix<f64>, table: &Table) -> Result<()> {
    let before = rig.tests.iter().flat_map(|test| &test.before);
    for (row, ((_, gauge, measured), &predicted)) in rig.measurements().zip(before).enumerate() {
        let gauge = rig.gauges[gauge];
        let column = gauge.0.name;
        let differs = gauge.miss(predicted, measured).abs() > 0.1 * gauge.usual_miss();
        if let Some(key) = gauge.input()
            && differs
            && slopes.row(row).norm() < LEAST_EFFECT
        {
            return Err(table.at_header(format!(
                "{column} is read as a result, but the case fixes it at another value; to set it in each test, \
                 head the column {key}, with its unit"
            )));
        }
    }
    Ok(())
}

fn doubts(case: &Case, model: Model, estimate: &Estimate) -> Vec<String> {
    let far = model
        .free
        .iter()
        .zip(&estimate.logarithms)
        .filter(|(path, logarithm)| **path != EXTRA_CHARGE && logarithm.abs() > PLAUSIBLE.ln());
    let far = far.map(|(path, logarithm)| format!(
        "{path} of {} is beyond a correlation's usual error; check the geometry, the units, and where the instruments are",
        rounded(logarithm.exp(), 3)
    ));
    let reset = model.held.iter().filter(|path| {
        **path != EXTRA_CHARGE
            && case.values.number(path).is_ok_and(|own| own.is_some_and(|own| own != 1.0))
    });
    let reset = reset.map(|path| {
        format!("{path} is set back to 1; to keep the case's value, give --hold {}", name(path))
    });
    let unchecked = estimate.without.is_none().then(|| {
        "the tests are too few to check each other, so there are no standard errors; add more"
            .to_string()
    });
    far.chain(reset).chain(unchecked).collect()
}
