//! Builds a refrigerant's tables from CoolProp, checking every node.

mod flash;
mod saturation;
mod single_phase;

use super::{
    Recipe,
    coolprop::{Output, Side, State},
    state::{Phase, SinglePhase},
    tables::{ISOBARS, TWO_PHASE_FIELDS, TWO_PHASE_STRETCH, Tables, TwoPhaseTable},
    transport::{Mixture, PhasePoint, Transport},
};
use crate::{
    error::{Error, ErrorKind, Result},
    numeric::{
        GRAVITY,
        spline::{Curve, Surface, nodes},
    },
    text::celsius,
};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use saturation::{Node, Saturation};
use std::sync::atomic::{AtomicBool, Ordering};

/// The liquid table runs this far past the coldest bubble point, so that it has width there, K.
const LIQUID_MARGIN: f64 = 0.5;

static SHOW_PROGRESS: AtomicBool = AtomicBool::new(false);

/// From now on, draws a bar on a terminal's stderr while a table is built.
pub fn show_progress() {
    SHOW_PROGRESS.store(true, Ordering::Relaxed);
}

pub fn tables(recipe: &Recipe) -> Result<Tables> {
    let visible = SHOW_PROGRESS.load(Ordering::Relaxed);
    let bar = if visible { ProgressBar::new(2 * ISOBARS as u64) } else { ProgressBar::hidden() };
    let style = ProgressStyle::with_template("{msg} {wide_bar} {percent}%");
    let bar = bar
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_message(format!("Tabulating {} (once)", recipe.name))
        .with_finish(ProgressFinish::AndClear);
    bar.tick();
    tabulate(recipe, &bar).map_err(|error| match error.kind() {
        ErrorKind::NoSolution => Error::no_solution(format!(
            "the properties of {} cannot be tabulated: {}; choose another fluid or composition",
            recipe.name,
            error.message()
        )),
        _ => error,
    })
}

fn tabulate(recipe: &Recipe, bar: &ProgressBar) -> Result<Tables> {
    let mixture = Mixture::new(recipe)?;
    let mut saturation = Saturation::new(&mixture)?;
    let axis = saturation.axis;
    let pressures: Vec<f64> = nodes(ISOBARS).map(|t| axis.pressure(t)).collect();
    let isobars: Vec<Vec<Node>> =
        bar.wrap_iter(pressures.iter().map(|&p| saturation.isobar(p))).collect::<Result<_>>()?;
    let bubble_line: Vec<&PhasePoint> = isobars.iter().map(|row| &row[0].liquid).collect();
    let coldest = bubble_line[0].temperature;
    let hottest = mixture.highest_temperature(saturation.critical_temperature);
    let mut reader = Reader::new(&mixture, saturation.critical_temperature, &bubble_line)?;

    let (mut edges, mut two_phase, mut liquid, mut vapour) = (vec![], vec![], vec![], vec![]);
    for (row, &pressure) in isobars.iter().zip(&pressures) {
        let (bubble, dew) = (&row[0], &row[row.len() - 1]);
        let (cold_row, cold) =
            reader.single_phase(Side::Liquid, &bubble.liquid, pressure, coldest - LIQUID_MARGIN)?;
        let (hot_row, hot) = reader.single_phase(Side::Vapour, &dew.vapour, pressure, hottest)?;
        edges.push([
            bubble.enthalpy,
            dew.enthalpy,
            cold,
            hot,
            bubble.liquid.temperature,
            dew.vapour.temperature,
            mixture.component_spread(pressure),
        ]);
        two_phase.push(reader.two_phase(row)?);
        liquid.push(cold_row);
        vapour.push(hot_row);
        bar.inc(1);
    }
    Ok(Tables {
        axis,
        edges: Curve::through(&edges),
        two_phase: if recipe.is_blend() {
            TwoPhaseTable::Blend(Surface::through(&two_phase))
        } else {
            TwoPhaseTable::Pure(Curve::through(
                &two_phase.iter().map(|row| row[0]).collect::<Vec<_>>(),
            ))
        },
        liquid: Surface::through(&liquid),
        vapour: Surface::through(&vapour),
        enthalpy_offset: 0.0,
        temperature_range: [coldest, hottest],
        molar_mass: 1e3 * mixture.molar_mass(&mixture.feed),
        warnings: reader.transport.warnings(),
    })
}

/// Turns states into table fields.
struct Reader<'a> {
    mixture: &'a Mixture,
    /// One state with each [`Side`] imposed.
    states: [State; 2],
    transport: Transport<'a>,
}

impl<'a> Reader<'a> {
    fn new(
        mixture: &'a Mixture,
        critical_temperature: f64,
        bubble_line: &[&PhasePoint],
    ) -> Result<Self> {
        let state = |side: Side| State::real(&mixture.names)?.impose(side);
        Ok(Self {
            mixture,
            states: [state(Side::Liquid)?, state(Side::Vapour)?],
            transport: Transport::new(mixture, critical_temperature, bubble_line)?,
        })
    }

    fn single_phase(
        &mut self,
        side: Side,
        saturated: &PhasePoint,
        pressure: f64,
        far: f64,
    ) -> Result<(Vec<[f64; 5]>, f64)> {
        let (points, end) =
            single_phase::isobar(&mut self.states[side as usize], saturated, pressure, far)?;
        let fields = |(i, point): (usize, &PhasePoint)| self.phase(side, point, i == 0);
        Ok((points.iter().enumerate().map(fields).collect::<Result<_>>()?, end))
    }

    fn two_phase(&mut self, row: &[Node]) -> Result<Vec<[f64; TWO_PHASE_FIELDS]>> {
        let mut table = Vec::new();
        for (node, slope) in row.iter().zip(enthalpy_curve_slopes(row)) {
            let mut fields = [0.0; TWO_PHASE_FIELDS];
            fields[..5].copy_from_slice(&self.phase(Side::Liquid, &node.liquid, true)?);
            fields[5..10].copy_from_slice(&self.phase(Side::Vapour, &node.vapour, true)?);
            let sigma = positive(
                "surface tension",
                self.transport.surface_tension(&node.liquid),
                &node.liquid,
            )?;
            let (liquid_density, vapour_density) = (fields[1], fields[6]);
            fields[10..].copy_from_slice(&[
                node.quality,
                sigma,
                slope,
                self.mixture.volatile_share(&node.vapour)
                    - self.mixture.volatile_share(&node.liquid),
                (GRAVITY * sigma * (liquid_density - vapour_density) / liquid_density.powi(2))
                    .powf(0.25),
            ]);
            table.push(fields);
        }
        Ok(table)
    }

    fn phase(&mut self, side: Side, point: &PhasePoint, saturated: bool) -> Result<[f64; 5]> {
        let state = &mut self.states[side as usize];
        point.apply(state)?;
        let (density, heat_capacity) =
            (state.get(Output::Density)?, state.get(Output::HeatCapacity)?);
        let [viscosity, conductivity] = self.transport.of(side, point, saturated, state);
        let phase = Phase {
            density,
            viscosity: positive("viscosity", viscosity, point)?,
            conductivity: positive("thermal conductivity", conductivity, point)?,
            heat_capacity: positive("heat capacity", heat_capacity, point)?,
        };
        Ok(SinglePhase { temperature: point.temperature, phase }.fields())
    }
}

fn positive(property: &str, value: f64, point: &PhasePoint) -> Result<f64> {
    if value > 0.0 && value.is_finite() {
        return Ok(value);
    }
    Err(Error::no_solution(format!("it has no sound {property} at {}", celsius(point.temperature))))
}

/// dT/di at each node of an isobar.
fn enthalpy_curve_slopes(row: &[Node]) -> Vec<f64> {
    if row.len() == 2 {
        return vec![0.0; 2];
    }
    let latent_heat = row[row.len() - 1].enthalpy - row[0].enthalpy;
    let fields = |(node, t): (&Node, f64)| {
        [node.liquid.temperature, latent_heat * TWO_PHASE_STRETCH.fraction(t)]
    };
    let curve = Curve::through(&row.iter().zip(nodes(row.len())).map(fields).collect::<Vec<_>>());
    nodes(row.len()).map(|t| curve.slope(t)).map(|[warming, heat]| warming / heat).collect()
}
