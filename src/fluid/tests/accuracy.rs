//! Tables against direct CoolProp calls at random points, which fall between the nodes.

use super::super::{
    coolprop::{Inputs, Output, State},
    transport::Mixture,
    *,
};
use crate::numeric::lerp;
use std::collections::BTreeMap;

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
        transport: [bool; 2],
        place: &str,
    ) {
        for (name, output, value, wanted) in [
            ("density", Output::Density, table.density, true),
            ("heat capacity", Output::HeatCapacity, table.heat_capacity, true),
            ("viscosity", Output::Viscosity, table.viscosity, transport[0]),
            ("conductivity", Output::Conductivity, table.conductivity, transport[1]),
        ] {
            if let Some(Ok(expected)) = wanted.then(|| direct(output)) {
                self.note(name, (value / expected - 1.0) / 2e-3, place);
            }
        }
    }
}

/// What exceeds 0.01 K, 0.05 % of the latent heat, or 0.2 % in the rest.
fn misses(name: &str) -> Vec<String> {
    let fluid = match Fluid::named(name) {
        Ok(fluid) => fluid,
        Err(error) => return vec![error.to_string()],
    };
    let mixture = Mixture::new(&Recipe::named(name).unwrap()).unwrap();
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
    let open = || {
        let mut state = State::real(&mixture.names).unwrap();
        if !pure {
            state.set_fractions(&mixture.feed).unwrap();
        }
        state
    };
    let (mut random, mut worst, mut flashed) = (fastrand::Rng::with_seed(3), Worst::default(), 0);
    let mut state = open();
    let mut imposed = [Side::Liquid, Side::Vapour].map(|side| (side, open().impose(side).unwrap()));
    for _ in 0..if pure { 400 } else { 60 } {
        let isobar = fluid.at(fluid.tables.axis.pressure(random.f64()));
        let p = isobar.pressure;
        // CoolProp's blend flash has holes, and states with two identical phases.
        let molar_density =
            |state: &State, side| state.phase_output(side, Output::MolarDensity).unwrap();
        if state.update(Inputs::PressureQuality, p, random.f64()).is_ok()
            && molar_density(&state, Side::Liquid) > 1.5 * molar_density(&state, Side::Vapour)
        {
            flashed += 1;
            let of = |side, output| state.phase_output(side, output).unwrap();
            let enthalpy = state.get(Output::Enthalpy).unwrap();
            let quality = (enthalpy - of(Side::Liquid, Output::Enthalpy))
                / (of(Side::Vapour, Output::Enthalpy) - of(Side::Liquid, Output::Enthalpy));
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
                    [pure; 2],
                    &format!("{place} {side:?}"),
                );
            }
            if let Some(Ok(sigma)) = pure.then(|| state.get(Output::SurfaceTension)) {
                worst.note("surface tension", (table.surface_tension / sigma - 1.0) / 2e-3, &place);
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
            let at_pole = name == "R717" && (temperature - 405.4).abs() < 6.0;
            if !at_pole && state.update(Inputs::PressureTemperature, p, temperature).is_ok() {
                let enthalpy = state.get(Output::Enthalpy).unwrap() + fluid.tables.enthalpy_offset;
                let table = isobar.single_phase(*side, enthalpy);
                let place = format!("{p:.0} Pa, {temperature:.1} K {side:?}");
                worst.note("temperature", (table.temperature - temperature) / 0.01, &place);
                worst.phase(&table.phase, |output| state.get(output), [pure; 2], &place);
            }
        }
    }
    assert!(flashed > 30, "{name}: CoolProp flashed only {flashed} states");
    let allowed = |property: &str| {
        let listed = SHORTFALLS.iter().find(|row| row.0 == name && row.1.contains(&property));
        listed.map_or(1.0, |row| row.2)
    };
    let beyond = worst.0.into_iter().filter(|(property, (share, _))| *share > allowed(property));
    beyond
        .map(|(property, (share, place))| {
            format!("{name}: {property} is {share:.1} tolerances off at {place}")
        })
        .collect()
}

/// The shortfalls that docs/fluids.md lists: a fluid, and the tolerances by which it may miss.
/// CoolProp's transport models for these vapours jump or kink, which a smooth table cannot follow.
/// The two blends are close to splitting into two liquids at the foot of their tables.
#[rustfmt::skip]
const SHORTFALLS: [(&str, &[&str], f64); 9] = [
    ("R32", &["conductivity"], 2.5), ("R50", &["conductivity"], 3.0),
    ("R141b", &["viscosity", "conductivity"], 12.5), ("R142b", &["viscosity", "conductivity"], 7.5),
    ("R218", &["viscosity"], 7.5), ("R227ea", &["viscosity"], 5.0), ("RC318", &["viscosity"], 3.0),
    ("R508A", &["heat capacity"], 2.0), ("R509A", &["enthalpy", "temperature"], 2.0),
];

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
    assert_accurate(named_blends().filter(|(_, parts)| !parts.is_empty()).map(|(name, _)| name));
}
