//! Tables against direct CoolProp calls at random points, which fall between the nodes.

use super::super::{
    coolprop::{Inputs, Output, State},
    transport::Mixture,
    *,
};
use crate::numeric::lerp;
use std::{collections::BTreeMap, ops::Range};

const TOLERANCE: f64 = 2e-3;

/// The worst deviation seen in each property, as a share of its tolerance.
#[derive(Default)]
struct Worst(BTreeMap<&'static str, (f64, String)>);

impl Worst {
    fn note(&mut self, property: &'static str, share: f64, place: &str) {
        let worst = self.0.entry(property).or_default();
        if share.is_nan() || share.abs() > worst.0 {
            *worst = (if share.is_nan() { f64::INFINITY } else { share.abs() }, place.to_string());
        }
    }

    fn phase(
        &mut self,
        table: &Phase,
        direct: impl Fn(Output) -> Result<f64>,
        transport: Option<f64>,
        place: &str,
    ) {
        for (name, output, value, tolerance) in [
            ("density", Output::Density, table.density, Some(TOLERANCE)),
            ("heat capacity", Output::HeatCapacity, table.heat_capacity, Some(TOLERANCE)),
            ("viscosity", Output::Viscosity, table.viscosity, transport),
            ("conductivity", Output::Conductivity, table.conductivity, transport),
        ] {
            if let Some(tolerance) = tolerance
                && let Ok(expected) = direct(output)
            {
                self.note(name, (value / expected - 1.0) / tolerance, place);
            }
        }
    }
}

/// Has CoolProp flash `state`, and gives the quality by mass if the result is sound.
///
/// Its blend flash has holes, states with two identical phases, and liquids no denser than the
/// critical point. Near an azeotrope it can stop with the phases in equilibrium but their shares
/// wrong, so those are taken from the lever rule.
fn flash(state: &mut State, mixture: &Mixture, pressure: f64, molar_quality: f64) -> Option<f64> {
    state.update(Inputs::PressureQuality, pressure, molar_quality).ok()?;
    let sides = [Side::Liquid, Side::Vapour];
    let [liquid, vapour] =
        sides.map(|side| state.phase_output(side, Output::MolarDensity).unwrap());
    let z = &mixture.feed;
    if z.len() == 1 {
        return Some(molar_quality);
    }
    let [x, y] = sides.map(|side| state.phase_fractions(side, z.len()).unwrap());
    let along = |to: &[f64]| (0..z.len()).map(|i| (to[i] - x[i]) * (y[i] - x[i])).sum::<f64>();
    let share = along(z) / along(&y);
    let balanced = (0..z.len()).all(|i| (lerp(x[i], y[i], share) - z[i]).abs() < 1e-4);
    let dense = liquid * mixture.pseudo_critical(&x, 1.0).volume > 1.2;
    (dense && liquid > 1.5 * vapour && balanced && (0.0..=1.0).contains(&share))
        .then(|| share * mixture.molar_mass(&y) / mixture.molar_mass(z))
}

/// What exceeds 0.01 K, 0.05 % of the latent heat, or 0.2 % in the rest.
fn misses(name: &str) -> Vec<String> {
    let fluid = match Fluid::named(name) {
        Ok(fluid) => fluid,
        Err(error) => return vec![error.to_string()],
    };
    let (mixture, mut state) = super::in_coolprop(name);
    let pure = !fluid.identity.is_blend;
    let (foot, top) = (
        fluid.at(fluid.pressure_range()[0]),
        fluid.pressure_range()[1] / fluid.identity.critical_pressure,
    );
    let (coldest, highest) =
        if pure { (mixture.lowest_temperature().max(223.15) + 1e-3, 0.9) } else { (228.15, 0.8) };
    // R472B is mostly CO2, and its liquid could freeze at a dew point below -43 C.
    if foot.dew_temperature > coldest && name != "R472B" || top < highest {
        return vec![format!("{name}: the range starts at {} K", foot.dew_temperature)];
    }
    let (mut random, mut worst, mut flashed) = (fastrand::Rng::with_seed(3), Worst::default(), 0);
    let mut imposed = [Side::Liquid, Side::Vapour]
        .map(|side| (side, super::in_coolprop(name).1.impose(side).unwrap()));
    for _ in 0..if pure { 1500 } else { 300 } {
        let isobar = fluid.at(fluid.tables.axis.pressure(random.f64()));
        let p = isobar.pressure;
        if let Some(quality) = flash(&mut state, &mixture, p, random.f64()) {
            flashed += 1;
            let [liquid, vapour] = [Side::Liquid, Side::Vapour]
                .map(|side| state.phase_output(side, Output::Enthalpy).unwrap());
            let enthalpy = lerp(liquid, vapour, quality);
            let table = isobar.at_quality(quality);
            let place = format!("{p:.0} Pa, {:.1} K, x = {quality:.3}", table.temperature);
            worst.note(
                "temperature",
                (table.temperature - state.get(Output::Temperature).unwrap()) / 0.01,
                &place,
            );
            let miss =
                isobar.enthalpy_at_quality(quality) - fluid.tables.enthalpy_offset - enthalpy;
            worst.note("enthalpy", miss / isobar.latent_heat() / 5e-4, &place);
            for (side, phase) in [(Side::Liquid, table.liquid), (Side::Vapour, table.vapour)] {
                worst.phase(
                    &phase,
                    |output| state.phase_output(side, output),
                    transport_tolerance(&fluid, side, table.temperature),
                    &format!("{place} {side:?}"),
                );
            }
            if let Some(Ok(sigma)) = pure.then(|| state.get(Output::SurfaceTension)) {
                worst.note(
                    "surface tension",
                    (table.surface_tension / sigma - 1.0) / TOLERANCE,
                    &place,
                );
            }
        }
        for (side, state) in &mut imposed {
            let near = if *side == Side::Liquid {
                isobar.bubble_temperature
            } else {
                isobar.dew_temperature
            };
            let temperature =
                lerp(near, fluid.temperature_range()[*side as usize], random.f64().powi(2));
            if state.update(Inputs::PressureTemperature, p, temperature).is_ok() {
                let enthalpy = state.get(Output::Enthalpy).unwrap() + fluid.tables.enthalpy_offset;
                let table = isobar.single_phase(*side, enthalpy);
                let place = format!("{p:.0} Pa, {temperature:.1} K {side:?}");
                worst.note("temperature", (table.temperature - temperature) / 0.01, &place);
                let transport = transport_tolerance(&fluid, *side, temperature);
                worst.phase(&table.phase, |output| state.get(output), transport, &place);
            }
        }
    }
    assert!(flashed > 150, "{name}: CoolProp flashed only {flashed} states");
    let beyond = worst.0.into_iter().filter(|(_, (share, _))| *share > 1.0);
    beyond
        .map(|(property, (share, place))| {
            format!("{name}: {property} is {share:.1} tolerances off at {place}")
        })
        .collect()
}

/// Where CoolProp's vapour transport is singular, which no smooth table can follow: a fluid, the
/// temperatures in K, and the deviation that docs/fluids.md states there.
#[rustfmt::skip]
const SINGULAR: [(&str, Range<f64>, f64); 8] = [
    ("R32", 233.0..235.0, 0.003), ("R227ea", 249.0..251.0, 0.003),
    ("R141b", 363.0..373.0, 0.025), ("R142b", 303.0..310.0, 0.025),
    ("R218", 272.0..281.0, 0.025), ("RC318", 295.0..300.0, 0.025),
    ("R50", 189.0..192.0, 0.025), ("R717", 403.0..408.0, f64::INFINITY),
];

/// The tolerance in viscosity and conductivity. CoolProp's values for a blend are no reference.
fn transport_tolerance(fluid: &Fluid, side: Side, temperature: f64) -> Option<f64> {
    let singular = SINGULAR.iter().find(|(name, band, _)| {
        *name == fluid.identity.name && side == Side::Vapour && band.contains(&temperature)
    });
    (!fluid.identity.is_blend).then(|| singular.map_or(TOLERANCE, |row| row.2))
}

/// In each band CoolProp's conductivity fails, or its slope is unbounded: a step of 0.001 K moves
/// it as far as 0.03 K does at the band's end.
#[test]
fn coolprop_is_singular_in_each_band() {
    for (name, band, _) in SINGULAR {
        let fluid = Fluid::named(name).unwrap();
        let pressure = fluid.pressure_where(band.start - 0.1, |i| i.dew_temperature);
        let pressure = pressure.unwrap_or(fluid.pressure_range()[1]);
        let mut state = super::in_coolprop(name).1.impose(Side::Vapour).unwrap();
        let read = |step: usize| {
            state.update(Inputs::PressureTemperature, pressure, band.start + 1e-3 * step as f64)?;
            state.get(Output::Conductivity)
        };
        let steps = 0..(1e3 * (band.end - band.start)) as usize;
        if let Ok(values) = steps.map(read).collect::<Result<Vec<f64>>>() {
            let changes: Vec<f64> = values.windows(2).map(|v| (v[1] - v[0]).abs()).collect();
            let usual = changes[changes.len() - 1];
            assert!(changes.iter().any(|change| *change > 30.0 * usual), "{name}");
        }
    }
}

fn assert_accurate<'a>(names: impl IntoIterator<Item = &'a str>) {
    let misses: Vec<String> = names.into_iter().flat_map(misses).collect();
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

#[test]
fn pure_fluids() {
    assert_accurate(SUBSTANCES.iter().map(|substance| substance.name));
}

#[test]
fn common_blends() {
    assert_accurate(super::blends::COMMON);
}

#[test]
#[ignore = "builds over a hundred tables"]
fn every_named_blend() {
    assert_accurate(named_blends().map(|(name, _)| name));
}
