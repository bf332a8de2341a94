//! A pure fluid's transport properties in CoolProp, by reduced temperature.

use super::{
    super::coolprop::{Inputs, Output, Side, State},
    mixture::Critical,
};
use crate::{
    error::Result,
    numeric::{GAS_CONSTANT, lerp},
};

pub const PROPERTIES: [(Output, &str); 3] = [
    (Output::Viscosity, "viscosity"),
    (Output::Conductivity, "thermal conductivity"),
    (Output::SurfaceTension, "surface tension"),
];

/// Low enough to be an ideal gas, mol/m3.
const DILUTE: f64 = 1e-9;

/// A pure fluid in CoolProp, read by reduced temperature and position in [`PROPERTIES`].
pub struct Source {
    saturated: State,
    gas: State,
    pub critical: Critical,
    /// The reduced temperatures between which CoolProp is asked about the liquid.
    trusted: [f64; 2],
}

impl Source {
    pub fn new(name: &str) -> Result<Self> {
        let saturated = State::real(name)?;
        let critical = Critical::of(&saturated)?;
        let triple = saturated.get(Output::MinTemperature)? / critical.temperature;
        let gas = State::real(name)?.impose(Side::Vapour)?;
        Ok(Self { saturated, gas, critical, trusted: [triple.max(0.42) + 1e-6, 0.99] })
    }

    /// Outside the trusted span, as for CO2 dissolved below its triple point, ln of the property
    /// goes on straight: in 1/T at the cold end (Andrade), and in ln(1 - T/T_c) at the hot one.
    pub fn liquid(&mut self, reduced: f64, property: usize) -> Result<f64> {
        let [cold, hot] = self.trusted;
        let mut read = |reduced: f64| {
            self.saturated.update(
                Inputs::QualityTemperature,
                0.0,
                reduced * self.critical.temperature,
            )?;
            self.saturated.get(PROPERTIES[property].0)
        };
        let (edge, inside, axis): (f64, f64, fn(f64) -> f64) = match reduced {
            _ if reduced > hot => (hot, hot - 1e-4, |t| (1.0 - t).ln()),
            _ if reduced >= cold => return read(reduced),
            _ if property == 0 => (cold, cold + 1e-3, f64::recip),
            _ => (cold, cold + 1e-3, |t| t),
        };
        let t = (axis(reduced) - axis(edge)) / (axis(inside) - axis(edge));
        Ok(lerp(read(edge)?.ln(), read(inside)?.ln(), t).exp())
    }

    fn gas(&mut self, reduced: f64, output: Output) -> Result<f64> {
        self.gas.update(
            Inputs::MolarDensityTemperature,
            DILUTE,
            reduced * self.critical.temperature,
        )?;
        self.gas.get(output)
    }

    pub fn dilute(&mut self, reduced: f64, property: usize) -> Result<f64> {
        self.gas(reduced, PROPERTIES[property].0)
    }

    /// k M / (mu R) of the dilute gas, by the modified Eucken relation.
    pub fn eucken_factor(&mut self, reduced: f64) -> Result<f64> {
        Ok(1.32 * (self.gas(reduced, Output::IdealMolarHeatCapacity)? / GAS_CONSTANT - 1.0) + 1.77)
    }
}
