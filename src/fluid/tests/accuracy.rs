//! Tables against direct CoolProp calls at random points, which fall between the nodes.

use super::super::{
    coolprop::{Inputs, Output, State},
    tables::PressureAxis,
    transport::{Mixture, newer},
    *,
};
use crate::numeric::lerp;
use std::{collections::BTreeMap, ops::Range};

const TOLERANCE: f64 = 2e-3;

/// The part of a fluid's range that is sampled.
#[derive(Clone, Copy, PartialEq, Debug)]
enum Band {
    Usual,
    NearCritical,
    Supercritical,
}

impl Band {
    /// What docs/fluids.md states: in K, as a share of the latent heat, and as a share of the rest.
    fn tolerances(self) -> [f64; 3] {
        match self {
            Self::Usual => [0.01, 5e-4, TOLERANCE],
            Self::NearCritical => [0.01, 1e-3, 0.01],
            Self::Supercritical => [0.02, f64::NAN, 0.01],
        }
    }
}

/// One fluid against CoolProp, and the worst deviation in each property as a share of its tolerance.
struct Survey<'a> {
    fluid: &'a Fluid,
    band: Band,
    mixture: Mixture,
    /// A state with each side imposed.
    imposed: [State; 2],
    worst: BTreeMap<&'static str, (f64, String)>,
    random: fastrand::Rng,
}

impl Survey<'_> {
    fn note(&mut self, property: &'static str, share: f64, place: &str) {
        let worst = self.worst.entry(property).or_default();
        if share.is_nan() || share.abs() > worst.0 {
            *worst = (if share.is_nan() { f64::INFINITY } else { share.abs() }, place.to_string());
        }
    }

    /// Compares a phase with CoolProp's, whose properties `direct` reads.
    fn phase(&mut self, table: &Phase, direct: impl Fn(Output) -> Result<f64>, place: &str) {
        let tolerance = self.band.tolerances()[2];
        for (name, output, value) in [
            ("density", Output::Density, table.density),
            ("heat capacity", Output::HeatCapacity, table.heat_capacity),
        ] {
            self.note(name, (value / direct(output).unwrap() - 1.0) / tolerance, place);
        }
        // CoolProp's transport properties of a blend are no reference.
        let [pure] = &self.mixture.components[..] else { return };
        let point = [Output::Temperature, Output::MolarDensity].map(|o| direct(o).unwrap());
        let singular = SINGULAR
            .iter()
            .find(|(name, band, _)| *name == self.fluid.identity.name && band.contains(&point[0]));
        let is_thin = self.band != Band::Usual || point[1] * pure.critical.volume < 1.0;
        let tolerance = singular.filter(|_| is_thin).map_or(tolerance, |row| row.2.max(tolerance));
        let models = pure.newer;
        let properties = [("viscosity", table.viscosity), ("conductivity", table.conductivity)];
        for (k, (name, value)) in properties.into_iter().enumerate() {
            if let Ok(expected) = newer::read(models, &mut self.imposed[1], point, k) {
                self.note(name, (value / expected - 1.0) / tolerance, place);
            }
        }
    }

    /// Compares a two-phase state, if CoolProp can flash it.
    fn two_phase(&mut self, isobar: &Isobar, state: &mut State) -> Option<()> {
        let [kelvins, latent, rest] = self.band.tolerances();
        let quality = flash(state, &self.mixture, isobar.pressure, self.random.f64())?;
        let [liquid, vapour] =
            SIDES.map(|side| state.phase_output(side, Output::Enthalpy).unwrap());
        let table = isobar.at_quality(quality);
        let place =
            format!("{:.0} Pa, {:.1} K, x = {quality:.3}", isobar.pressure, table.temperature);
        let miss = table.temperature - state.get(Output::Temperature).unwrap();
        self.note("temperature", miss / kelvins, &place);
        let enthalpy = lerp(liquid, vapour, quality) + self.fluid.enthalpy_offset;
        let miss = isobar.enthalpy_at_quality(quality) - enthalpy;
        self.note("enthalpy", miss / isobar.latent_heat() / latent, &place);
        for (side, phase) in SIDES.into_iter().zip([table.liquid, table.vapour]) {
            self.phase(
                &phase,
                |output| state.phase_output(side, output),
                &format!("{place} {side:?}"),
            );
        }
        // CoolProp's surface tension can vanish at another temperature than its latent heat,
        // and that of R764 is not used.
        let fitted = table.temperature < 0.99 * self.fluid.tables.critical_temperature;
        if let Ok(sigma) = state.get(Output::SurfaceTension)
            && fitted
            && self.fluid.identity.name != "R764"
            && self.mixture.feed.len() == 1
        {
            self.note("surface tension", (table.surface_tension / sigma - 1.0) / rest, &place);
        }
        Some(())
    }

    /// Compares a single-phase state, most often near saturation or the peak in heat capacity.
    /// `state` has `side` imposed, unless the isobar is supercritical.
    fn single_phase(&mut self, isobar: &Isobar, side: Side, state: &mut State) -> Option<()> {
        let near = [isobar.bubble_temperature, isobar.dew_temperature][side as usize];
        let far = self.fluid.temperature_range()[side as usize];
        let crowding = if self.band == Band::Usual { 2 } else { 4 };
        let temperature = lerp(near, far, self.random.f64().powi(crowding));
        state.update(Inputs::PressureTemperature, isobar.pressure, temperature).ok()?;
        let enthalpy = state.get(Output::Enthalpy).unwrap() + self.fluid.enthalpy_offset;
        // Near the critical point CoolProp can find the root of the other side.
        (isobar.is_supercritical() || isobar.side(enthalpy) == Some(side)).then_some(())?;
        // Or one far denser than any liquid, as for R123.
        let volume = self.mixture.pseudo_critical(&self.mixture.feed, 1.0).volume;
        (state.get(Output::MolarDensity).unwrap() * volume < 4.0).then_some(())?;
        let table = isobar.single_phase(side, enthalpy);
        let place = format!("{:.0} Pa, {temperature:.2} K {side:?}", isobar.pressure);
        let kelvins = self.band.tolerances()[0];
        self.note("temperature", (table.temperature - temperature) / kelvins, &place);
        self.phase(&table.phase, |output| state.get(output), &place);
        if let Some((found, table)) = isobar.supercritical_at(temperature) {
            let miss = (found - enthalpy) / table.phase.heat_capacity;
            self.note("enthalpy by temperature", miss / kelvins, &place);
            self.phase(&table.phase, |output| state.get(output), &place);
        }
        Some(())
    }
}

const SIDES: [Side; 2] = [Side::Liquid, Side::Vapour];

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

/// The pressures of a band, or how they fall short of what docs/fluids.md states.
fn axis(fluid: &Fluid, mixture: &Mixture, band: Band) -> std::result::Result<PressureAxis, String> {
    let (name, pure) = (&fluid.identity.name, !fluid.identity.is_blend);
    let (axis, wanted) = match band {
        Band::Usual => (Some(fluid.tables.usual.axis), if pure { 0.9 } else { 0.8 }),
        Band::NearCritical => {
            (fluid.near_critical().unwrap().map(|t| t.axis), if pure { 0.995 } else { 0.95 })
        }
        Band::Supercritical => (fluid.supercritical().unwrap().map(|t| t.axis), 2.0),
    };
    let axis = axis.ok_or("there is no table")?;
    let [low, high] = axis.range().map(|pressure| pressure / axis.critical);
    let foot = fluid.at(axis.lowest).dew_temperature;
    let coldest = if pure { mixture.lowest_temperature().max(223.15) + 1e-3 } else { 228.15 };
    let starts_late = match band {
        // R472B is mostly CO2, and its liquid could freeze at a dew point below -43 C.
        Band::Usual => foot > coldest && axis.lowest > 120.0 && name != "R472B",
        Band::NearCritical => false,
        Band::Supercritical => low > 1.005,
    };
    if starts_late || high < wanted && axis.highest < mixture.components[0].highest_pressure {
        return Err(format!("the table runs from {foot:.1} K and {low:.4} p_c to {high:.4} p_c"));
    }
    Ok(axis)
}

/// The tables that fall short of their band, as docs/fluids.md says.
#[rustfmt::skip]
const NARROWED: &[(&str, Band)] = &[
    ("SES36", Band::NearCritical), ("R514A", Band::NearCritical),
    ("SES36", Band::Supercritical), ("R161", Band::Supercritical), ("MD4M", Band::Supercritical),
];

/// What exceeds the band's tolerances.
fn misses(name: &str, band: Band) -> Vec<String> {
    let fluid = match Fluid::named(name) {
        Ok(fluid) => fluid,
        Err(error) => return vec![error.to_string()],
    };
    let (mixture, mut state) = super::in_coolprop(name);
    let axis = match axis(&fluid, &mixture, band) {
        Ok(axis) => axis,
        Err(_) if NARROWED.contains(&(name, band)) => return Vec::new(),
        Err(shortfall) => return vec![format!("{name} {band:?}: {shortfall}")],
    };
    let imposed = || SIDES.map(|side| super::in_coolprop(name).1.impose(side).unwrap());
    let (random, worst) = (fastrand::Rng::with_seed(3), BTreeMap::new());
    let mut survey = Survey { fluid: &fluid, band, mixture, imposed: imposed(), worst, random };
    let (mut imposed, mut compared) = (imposed(), [0, 0]);
    let count =
        if fluid.identity.is_blend { 300 } else { 1500 } / if band == Band::Usual { 1 } else { 3 };
    for _ in 0..count {
        let isobar = fluid.at(axis.pressure(survey.random.f64()));
        if band != Band::Supercritical {
            compared[0] += survey.two_phase(&isobar, &mut state).iter().count();
        }
        for (side, imposed) in SIDES.into_iter().zip(&mut imposed) {
            let state = if band == Band::Supercritical { &mut state } else { imposed };
            compared[1] += survey.single_phase(&isobar, side, state).iter().count();
        }
    }
    // Near a blend's critical point CoolProp's flash seldom succeeds.
    let flashes = band == Band::Usual || band == Band::NearCritical && !fluid.identity.is_blend;
    assert!(
        compared[1] > count / 2 && (!flashes || compared[0] > count / 2),
        "{name}: {compared:?}"
    );
    let beyond = survey.worst.into_iter().filter(|(_, (share, _))| *share > 1.0);
    beyond
        .map(|(property, (share, place))| {
            format!("{name} {band:?}: {property} is {share:.1} tolerances off at {place}")
        })
        .collect()
}

/// Where CoolProp's vapour transport is singular, which no smooth table can follow: a fluid, the
/// temperatures in K, and the deviation that docs/fluids.md states there.
#[rustfmt::skip]
const SINGULAR: [(&str, Range<f64>, f64); 11] = [
    ("R32", 233.0..235.0, 0.003), ("R227ea", 249.0..251.0, 0.003),
    ("R141b", 363.0..373.0, 0.025), ("R142b", 303.0..310.0, 0.025),
    ("R218", 272.0..281.0, 0.025), ("RC318", 295.0..300.0, 0.025),
    ("R50", 189.0..192.0, 0.025), ("R717", 403.0..408.0, f64::INFINITY),
    ("R14", 525.0..624.0, 0.01), ("R704", 5.1..6.5, f64::INFINITY), ("R704", 90.0..110.0, 0.025),
];

/// In each band CoolProp's viscosity or conductivity fails, or its slope is unbounded: a step of
/// 0.001 K moves it as far as 0.03 K does at the band's end.
#[test]
fn coolprop_is_singular_in_each_band() {
    for (name, band, _) in SINGULAR {
        let fluid = Fluid::named(name).unwrap();
        let near = |i: &Isobar| i.dew_temperature;
        let pressure = fluid.pressure_in(&fluid.tables.usual, band.start - 0.1, near);
        let mut pressure = pressure.unwrap_or(fluid.tables.usual.axis.highest);
        let mut state = super::in_coolprop(name).1;
        if band.end < 10.0 {
            // Helium's pole is above its critical pressure.
            pressure = 1.2 * fluid.identity.critical_pressure;
        } else {
            state = state.impose(Side::Vapour).unwrap();
        }
        let is_singular = |output: Output| {
            let read = |step: usize| {
                let temperature = band.start + 1e-3 * step as f64;
                state.update(Inputs::PressureTemperature, pressure, temperature)?;
                state.get(output)
            };
            let steps = 0..(1e3 * (band.end - band.start)) as usize;
            let Ok(values) = steps.map(read).collect::<Result<Vec<f64>>>() else { return true };
            let changes: Vec<f64> = values.windows(2).map(|v| (v[1] - v[0]).abs()).collect();
            changes.iter().any(|change| *change > 30.0 * changes[changes.len() - 1])
        };
        assert!([Output::Conductivity, Output::Viscosity].into_iter().any(is_singular), "{name}");
    }
}

fn assert_accurate<'a>(names: impl IntoIterator<Item = &'a str>, bands: &[Band]) {
    let survey = |name| bands.iter().flat_map(move |&band| misses(name, band));
    let misses: Vec<String> = names.into_iter().flat_map(survey).collect();
    assert!(misses.is_empty(), "{}", misses.join("\n"));
}

const EVERY_BAND: [Band; 3] = [Band::Usual, Band::NearCritical, Band::Supercritical];

#[test]
fn common_pure_fluids() {
    let names = "R32 R134a R245fa R290 R717 R728 R744 R1234yf R1234ze(E) R1336mzz(Z) Toluene";
    assert_accurate(names.split(' '), &EVERY_BAND);
}

#[test]
fn common_blends() {
    assert_accurate(super::blends::COMMON, &[Band::Usual]);
    assert_accurate(["R410A", "R454B", "R454C"], &[Band::NearCritical]);
}

#[test]
#[ignore = "builds over three hundred tables"]
fn every_pure_fluid() {
    assert_accurate(SUBSTANCES.iter().map(|substance| substance.name), &EVERY_BAND);
}

#[test]
#[ignore = "builds over two hundred tables"]
fn every_named_blend() {
    assert_accurate(named_blends().map(|(name, _)| name), &EVERY_BAND[..2]);
}
