//! Many runs of one case: sweeps, optimisation, and comparison of correlations.

pub mod compare;
pub mod optimize;
pub mod pareto;
pub mod sweep;

use crate::{
    case::{Case, schema},
    error::{Error, Result},
    solver::{Outcome, Vary},
};

/// The keys that the maker's area ratio depends on.
const SHAPE: [&str; 5] =
    ["tube.diameter", "tube.fins", "tube.fin_height", "tube.helix_angle", "tube.apex_angle"];

/// Refuses a set of keys, under `section`, whose variation would not mean what it seems to.
fn check_varied(case: &Case, section: &str, paths: &[&'static str]) -> Result<()> {
    let sized = case.varied_by_target();
    for &path in paths {
        let is_sized = match sized {
            Some(Vary::Length) => path == "tube.length",
            Some(Vary::MassFlow) => schema::INLET_FLOW.contains(&path),
            None => false,
        };
        let rival = schema::rivals(path)
            .find(|rival| paths.iter().any(|other| schema::is_within(other, rival)));
        let cause = match rival {
            Some(rival) => format!("this excludes {rival}, which is varied too; keep one"),
            None if is_sized => "the target finds this value; remove it here, or remove the target".to_string(),
            None if SHAPE.contains(&path) && case.values.has("tube.area_ratio") => {
                "tube.area_ratio would stay fixed as the shape changes; remove it, so that it is computed".to_string()
            }
            None if path.starts_with("optimize.") => "this is not a property of the tube; remove it".to_string(),
            None => continue,
        };
        return Err(case.placed(Error::at(&format!("{section}.{path}"), cause)));
    }
    Ok(())
}

/// The mean coefficient over the two-phase zones, or over the tube if it has none.
pub fn two_phase_htc(outcome: &Outcome) -> f64 {
    let zones = || outcome.zones.iter().filter(|zone| zone.kind == "two-phase");
    match zones().map(|zone| zone.length).sum::<f64>() {
        0.0 => outcome.mean_htc,
        length => zones().map(|zone| zone.mean_htc * zone.length).sum::<f64>() / length,
    }
}
