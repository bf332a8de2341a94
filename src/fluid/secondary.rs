//! Water and brines, for the outside of the tube.

use super::{
    cache::{Memory, stored},
    coolprop::{Inputs, Output, Side, State},
    state::SinglePhase,
};
use crate::{
    error::{Error, Result},
    numeric::{
        ZERO_CELSIUS, lerp,
        search::root_between,
        spline::{Curve, nodes},
    },
    text::{either, plain, rounded},
};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The pressure at which the properties are taken, Pa. It moves them little.
const PRESSURE: f64 = 3e5;
/// Just under water's boiling point at that pressure, K.
const HOTTEST_WATER: f64 = ZERO_CELSIUS + 130.0;
const NODES: usize = 129;

/// CoolProp's name for each brine, another name, and the most solute it covers, in per cent.
const BRINES: [(&str, &str, f64); 6] = [
    ("MEG", "ethyleneglycol", 60.0),
    ("MPG", "propyleneglycol", 60.0),
    ("MEA", "ethanol", 60.0),
    ("MGL", "glycerol", 60.0),
    ("MCA", "calciumchloride", 30.0),
    ("MNA", "sodiumchloride", 23.0),
];

/// A liquid, tabulated by its enthalpy above that at its freezing point.
#[derive(Serialize, Deserialize)]
pub struct SecondaryFluid {
    pub name: String,
    /// K.
    pub freezing_temperature: f64,
    /// K.
    pub highest_temperature: f64,
    enthalpy_span: f64,
    curve: Curve<5>,
}

impl SecondaryFluid {
    /// `water`, or a brine and its per cent by mass, such as `MEG-30%`.
    pub fn named(name: &str) -> Result<Arc<Self>> {
        static MEMORY: Memory<SecondaryFluid> = Memory::new();
        MEMORY.get(name, || {
            let brine = parse(name)?;
            let name = match brine {
                Some((solute, percent)) => format!("{solute}-{}%", rounded(percent, 8)),
                None => "water".to_string(),
            };
            stored(&format!("secondary {name}"), || Self::build(name.clone(), brine))
        })
    }

    fn build(name: String, brine: Option<(&str, f64)>) -> Result<Self> {
        let (mut state, cold, hot) = match brine {
            None => (State::real("Water")?.impose(Side::Liquid)?, ZERO_CELSIUS, HOTTEST_WATER),
            Some((solute, percent)) => {
                let state = State::brine(solute, percent / 100.0)?;
                let cold = state.get(Output::FreezingTemperature)? + 1e-9;
                let hot = state.get(Output::MaxTemperature)?;
                (state, cold, hot)
            }
        };
        let mut read = |temperature: f64, output: Output| {
            state.update(Inputs::PressureTemperature, PRESSURE, temperature)?;
            state.get(output)
        };
        let base = read(cold, Output::Enthalpy)?;
        let enthalpy_span = read(hot, Output::Enthalpy)? - base;
        let node = |t: f64| {
            let enthalpy = lerp(base, base + enthalpy_span, t);
            let miss = |at: f64| read(at, Output::Enthalpy).map_or(f64::NAN, |h| h - enthalpy);
            let temperature = root_between(miss, cold, hot, 1e-10);
            let [a, b, c, d] =
                [Output::Density, Output::Viscosity, Output::Conductivity, Output::HeatCapacity]
                    .map(|output| read(temperature, output));
            Ok([temperature, a?, b?, c?, d?])
        };
        let curve = Curve::through(&nodes(NODES).map(node).collect::<Result<Vec<_>>>()?);
        Ok(Self {
            name,
            freezing_temperature: cold,
            highest_temperature: hot,
            enthalpy_span,
            curve,
        })
    }

    /// The state at an enthalpy. Past the table it goes on at constant properties, for trial
    /// solutions; callers check the temperature of the final one.
    #[inline]
    pub fn at(&self, enthalpy: f64) -> SinglePhase {
        let within = enthalpy.clamp(0.0, self.enthalpy_span);
        let mut state = SinglePhase::from_fields(self.curve.at(within / self.enthalpy_span));
        state.temperature += (enthalpy - within) / state.phase.heat_capacity;
        state
    }

    /// The enthalpy at a temperature within the table.
    pub fn enthalpy(&self, temperature: f64) -> f64 {
        root_between(|h| self.at(h).temperature - temperature, 0.0, self.enthalpy_span, 1e-7)
    }
}

/// The brine and its per cent, or `None` for water.
fn parse(name: &str) -> Result<Option<(&'static str, f64)>> {
    if ["water", "h2o", "r718"].contains(&plain(name).as_str()) {
        return Ok(None);
    }
    let letters: String = plain(name).chars().filter(|c| c.is_alphabetic()).collect();
    let letters = letters.trim_start_matches("incomp");
    let number = name.trim_matches(|c: char| !c.is_ascii_digit()).replace(',', ".").parse::<f64>();
    let brine = BRINES.iter().find(|b| b.0.eq_ignore_ascii_case(letters) || b.1 == letters);
    match (brine, number) {
        (Some(&(solute, _, most)), Ok(percent)) if name.contains('%') => {
            if percent <= most {
                return Ok(Some((solute, percent)));
            }
            Err(Error::input(format!("{solute} is known up to {most} % by mass; use no more")))
        }
        _ => Err(Error::input(format!(
            "\"{name}\" is not a known secondary fluid; write water, or a brine ({}) with its \
             share by mass, such as MEG-30%",
            either(BRINES.map(|brine| brine.0))
        ))),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::assert_close;

    #[test]
    fn the_tables_match_coolprop_between_the_nodes() {
        let mut fluids = vec![("Water".to_string(), State::real("Water").unwrap())];
        for (solute, _, most) in BRINES {
            fluids
                .push((format!("{solute} {most} %"), State::brine(solute, most / 100.0).unwrap()));
        }
        for (name, mut state) in fluids {
            let fluid = SecondaryFluid::named(&name).unwrap();
            for t in [0.004, 0.21, 0.77, 0.995] {
                let temperature = lerp(fluid.freezing_temperature, fluid.highest_temperature, t);
                state.update(Inputs::PressureTemperature, PRESSURE, temperature).unwrap();
                let phase = fluid.at(fluid.enthalpy(temperature)).phase;
                assert_close(phase.viscosity, state.get(Output::Viscosity).unwrap(), 2e-4);
                assert_close(phase.heat_capacity, state.get(Output::HeatCapacity).unwrap(), 1e-5);
            }
        }
    }

    #[test]
    fn a_brine_needs_a_share_within_its_range() {
        assert_eq!(parse("30 % propylene glycol").unwrap(), Some(("MPG", 30.0)));
        for name in ["MEG", "MEG-0.3", "MEG-70%", "oil"] {
            assert!(parse(name).is_err(), "{name}");
        }
    }
}
