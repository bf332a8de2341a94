//! A fluid's two-phase region: its critical point, its useful range, and states along isobars.

use super::{
    super::{
        coolprop::{Inputs, Output, Side, State},
        tables::{BLEND_COLUMNS, ISOBARS, PressureAxis, TWO_PHASE_STRETCH},
        transport::{Mixture, PhasePoint},
    },
    flash::{Equilibrium, Fix, Flash, no_equilibrium},
    parallel,
};
use crate::{
    error::Result,
    numeric::{ZERO_CELSIUS, lerp, spline::nodes},
};

/// The tables reach down to this dew point and this pressure, unless the fluid freezes first.
const COLDEST_DEW_POINT: f64 = ZERO_CELSIUS - 62.0;
const LOW_PRESSURE: f64 = 40e3;
/// They reach up to reduced pressures of 0.9 and 0.8, with 1 % in hand.
const PURE_LIMIT: f64 = 0.909;
const BLEND_LIMIT: f64 = 0.808;

/// One two-phase state.
#[derive(Clone)]
pub struct Node {
    /// J/kg.
    pub enthalpy: f64,
    pub quality: f64,
    pub liquid: PhasePoint,
    pub vapour: PhasePoint,
}

impl From<Equilibrium> for Node {
    fn from(state: Equilibrium) -> Self {
        let Equilibrium { enthalpy, quality, liquid, vapour, .. } = state;
        Self { enthalpy, quality, liquid, vapour }
    }
}

pub struct Saturation {
    pub axis: PressureAxis,
    /// K.
    pub critical_temperature: f64,
    source: Source,
}

enum Source {
    Pure(State),
    /// The flash, and the last bubble point that it found.
    Blend(Box<(Flash, Equilibrium)>),
}

impl Saturation {
    pub fn new(mixture: &Mixture) -> Result<Self> {
        if mixture.feed.len() == 1 { Self::pure(mixture) } else { Self::blend(mixture) }
    }

    fn pure(mixture: &Mixture) -> Result<Self> {
        let mut state = State::real(&mixture.names)?;
        let (critical, critical_temperature) =
            (state.get(Output::CriticalPressure)?, state.get(Output::CriticalTemperature)?);
        let mut pressure_at = |temperature: f64| {
            state.update(Inputs::QualityTemperature, 0.0, temperature)?;
            state.get(Output::Pressure)
        };
        let triple = mixture.lowest_temperature();
        let cold = COLDEST_DEW_POINT.min(0.9 * critical_temperature).max(triple);
        let lowest = pressure_at(cold)?.min(LOW_PRESSURE).max(pressure_at(triple)?);
        let axis = PressureAxis::new(lowest, PURE_LIMIT * critical, critical);
        Ok(Self { axis, critical_temperature, source: Source::Pure(state) })
    }

    fn blend(mixture: &Mixture) -> Result<Self> {
        let mut flash = Flash::new(&mixture.names, &mixture.feed)?;
        let first = flash.first()?;
        let (critical, critical_temperature) = critical_point(&mut flash, &first)?;
        let bubble = lowest_bubble_point(&mut flash, &first, mixture.lowest_temperature())?;
        let axis = PressureAxis::new(bubble.pressure, BLEND_LIMIT * critical, critical);
        Ok(Self { axis, critical_temperature, source: Source::Blend(Box::new((flash, bubble))) })
    }

    /// The table's states at each pressure, from the bubble point to the dew point. A pure fluid
    /// has only those two. `done` is called after each isobar.
    pub fn isobars(&mut self, mixture: &Mixture, done: impl Fn() + Sync) -> Result<Vec<Vec<Node>>> {
        let pressures = nodes(ISOBARS).map(|t| self.axis.pressure(t));
        match &mut self.source {
            Source::Pure(state) => {
                let isobar = |pressure: f64| {
                    done();
                    [0.0, 1.0]
                        .map(|quality| pure_node(state, pressure, quality))
                        .into_iter()
                        .collect()
                };
                pressures.map(isobar).collect()
            }
            Source::Blend(blend) => {
                let (flash, bubble) = &mut **blend;
                let mut bubble_line = Vec::new();
                for pressure in pressures {
                    *bubble = flash.follow(bubble, pressure, Fix::MolarQuality(0.0))?;
                    bubble_line.push(bubble.clone());
                }
                let open = || Flash::new(&mixture.names, &mixture.feed);
                parallel::map(&bubble_line, open, |flash, bubble| {
                    flash.forget();
                    blend_isobar(flash, bubble).inspect(|_| done())
                })
            }
        }
    }
}

fn blend_isobar(flash: &mut Flash, bubble: &Equilibrium) -> Result<Vec<Node>> {
    let pressure = bubble.pressure;
    let dew = flash.follow(bubble, pressure, Fix::MolarQuality(1.0))?;
    let mut row = vec![Node { quality: 0.0, ..bubble.clone().into() }];
    let mut state = bubble.clone();
    for coordinate in nodes(BLEND_COLUMNS).skip(1) {
        let fraction = TWO_PHASE_STRETCH.fraction(coordinate);
        let enthalpy = lerp(bubble.enthalpy, dew.enthalpy, fraction);
        let next = flash.follow(&state, pressure, Fix::Enthalpy(enthalpy))?;
        // Boiling cannot cool a stable blend, nor lower its quality.
        let cooled = next.liquid.temperature < state.liquid.temperature - 1e-6;
        if cooled || next.quality <= state.quality {
            return Err(no_equilibrium(pressure));
        }
        row.push(next.clone().into());
        state = next;
    }
    // The dew point has now been reached by two paths, which must agree.
    if (state.quality - 1.0).abs() > 1e-6 {
        return Err(no_equilibrium(pressure));
    }
    row[BLEND_COLUMNS - 1].quality = 1.0;
    Ok(row)
}

fn pure_node(state: &mut State, pressure: f64, quality: f64) -> Result<Node> {
    state.update(Inputs::PressureQuality, pressure, quality)?;
    let point = |side: Side| -> Result<PhasePoint> {
        Ok(PhasePoint {
            temperature: state.get(Output::Temperature)?,
            molar_density: state.phase_output(side, Output::MolarDensity)?,
            fractions: vec![1.0],
        })
    };
    let enthalpy = state.get(Output::Enthalpy)?;
    Ok(Node { enthalpy, quality, liquid: point(Side::Liquid)?, vapour: point(Side::Vapour)? })
}

/// A blend's critical pressure and temperature.
///
/// Along the half-boiled line, the square of the phases' separation falls linearly to zero at the
/// critical point. This follows the line as far as it can and extrapolates the rest.
fn critical_point(flash: &mut Flash, first: &Equilibrium) -> Result<(f64, f64)> {
    let half = Fix::MolarQuality(0.5);
    let (mut low, mut high) = (first.clone(), flash.follow(first, 1.1 * first.pressure, half)?);
    loop {
        let [before, now] = [&low, &high].map(|state| state.separation().powi(2));
        let beyond = before / (before - now);
        let pressure = lerp(low.pressure, high.pressure, beyond);
        let estimate = (pressure, lerp(low.liquid.temperature, high.liquid.temperature, beyond));
        if now >= before {
            return Err(no_equilibrium(high.pressure));
        }
        match flash.follow(&high, lerp(high.pressure, pressure, 0.4), half) {
            _ if pressure < 1.002 * high.pressure => return Ok(estimate),
            Ok(next) => (low, high) = (high, next),
            Err(_) if pressure < 1.05 * high.pressure => return Ok(estimate),
            Err(error) => return Err(error),
        }
    }
}

/// The bubble point at the table's lowest pressure. It stops short of `freezing`, and of where
/// the liquid starts to split in two.
fn lowest_bubble_point(
    flash: &mut Flash,
    first: &Equilibrium,
    freezing: f64,
) -> Result<Equilibrium> {
    let (boiling, dry) = (Fix::MolarQuality(0.0), Fix::MolarQuality(1.0));
    let mut bubble = flash.follow(first, first.pressure, boiling)?;
    let mut dew = flash.follow(first, first.pressure, dry)?;
    while dew.liquid.temperature > COLDEST_DEW_POINT || bubble.pressure > LOW_PRESSURE {
        let pressure = 0.85 * bubble.pressure;
        match (flash.follow(&bubble, pressure, boiling), flash.follow(&dew, pressure, dry)) {
            (Ok(next), Ok(next_dew))
                if next.liquid.temperature > freezing && blend_isobar(flash, &next).is_ok() =>
            {
                (bubble, dew) = (next, next_dew);
            }
            _ => break,
        }
    }
    Ok(bubble)
}
