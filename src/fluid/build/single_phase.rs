//! States along an isobar, outward from saturation.

use super::super::{
    coolprop::{Inputs, Output, State},
    tables::{BLEND_COLUMNS, PURE_COLUMNS, SINGLE_PHASE_STRETCH},
    transport::PhasePoint,
};
use crate::{
    error::{Error, Result},
    numeric::{lerp, spline::nodes},
    text::{celsius, kilopascals},
};

/// The table's states from `saturated` to the temperature `far`, and the enthalpy there.
/// `state` has its phase imposed.
pub fn isobar(
    state: &mut State,
    saturated: &PhasePoint,
    pressure: f64,
    far: f64,
) -> Result<(Vec<PhasePoint>, f64)> {
    saturated.apply(state)?;
    let start = state.get(Output::Enthalpy)?;
    let mut point = saturated.clone();
    for t in nodes(9).skip(1) {
        let temperature = lerp(saturated.temperature, far, t * t);
        settle(state, &mut point, pressure, (Output::Temperature, temperature))?;
    }
    let end = state.get(Output::Enthalpy)?;

    let mut row = vec![saturated.clone()];
    point = saturated.clone();
    saturated.apply(state)?;
    let columns = if saturated.fractions.len() > 1 { BLEND_COLUMNS } else { PURE_COLUMNS };
    for coordinate in nodes(columns).skip(1) {
        let enthalpy = lerp(start, end, SINGLE_PHASE_STRETCH.fraction(coordinate));
        settle(state, &mut point, pressure, (Output::Enthalpy, enthalpy))?;
        row.push(point.clone());
    }
    Ok((row, end))
}

/// Moves `point` and `state` together to a pressure and one other value, by Newton's method.
fn settle(
    state: &mut State,
    point: &mut PhasePoint,
    pressure: f64,
    (output, wanted): (Output, f64),
) -> Result<()> {
    for _ in 0..40 {
        let linearise = |of: Output, wanted: f64| -> Result<[f64; 3]> {
            Ok([
                state.derivative(of, Output::Temperature, Output::MolarDensity)?,
                state.derivative(of, Output::MolarDensity, Output::Temperature)?
                    * point.molar_density,
                wanted - state.get(of)?,
            ])
        };
        let ([a, b, e], [c, d, f]) =
            (linearise(Output::Pressure, pressure)?, linearise(output, wanted)?);
        let (warming, compression) =
            ((e * d - b * f) / (a * d - b * c), (a * f - e * c) / (a * d - b * c));
        if b > 0.0 && warming.abs() < 1e-7 && compression.abs() < 1e-9 {
            return Ok(());
        }
        let damping = (compression.abs() / 0.1).max(1.0);
        point.temperature += warming / damping;
        point.molar_density *= (compression / damping).exp();
        state.update(Inputs::MolarDensityTemperature, point.molar_density, point.temperature)?;
    }
    Err(Error::no_solution(format!(
        "no sound state was found at {} near {}",
        kilopascals(pressure),
        celsius(point.temperature)
    )))
}
