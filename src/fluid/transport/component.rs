//! One component's transport properties as functions of temperature: CoolProp's, or estimates.

use super::{
    super::coolprop::{Inputs, Output, Side, State},
    mixture::{Component, Critical},
    rules::miqueu_surface_tension,
};
use crate::{
    error::Result,
    numeric::{
        GAS_CONSTANT, lerp,
        spline::{Curve, nodes},
    },
};

pub const PROPERTIES: [(Output, &str); 3] = [
    (Output::Viscosity, "viscosity"),
    (Output::Conductivity, "thermal conductivity"),
    (Output::SurfaceTension, "surface tension"),
];

/// The liquid curve runs over ln(1 - T/T_c), for reduced temperatures from 0.25 to 0.999.
const LIQUID_SPAN: [f64; 2] = [-0.287_682_072_451_780_9, -6.907_755_278_982_137];
const NODES: usize = 161;
/// Low enough to be an ideal gas, mol/m3.
const DILUTE: f64 = 1e-9;

pub struct ComponentTransport {
    /// Whether CoolProp has a model for each of [`PROPERTIES`].
    pub modelled: [bool; 3],
    /// ln of the saturated liquid's [`PROPERTIES`].
    liquid: Curve<3>,
    /// Viscosity and conductivity of the dilute gas.
    dilute: Curve<2>,
    dilute_span: [f64; 2],
}

impl ComponentTransport {
    /// `dilute_span` is the range of temperature in which the dilute gas is wanted, K.
    pub fn new(component: &Component, dilute_span: [f64; 2]) -> Result<Self> {
        let critical = component.critical;
        let mut own = Source::new(component.substance.coolprop)?;
        let mut stand_in = Source::new(component.substance.stand_in())?;
        let modelled = [0, 1, 2].map(|k| own.liquid(0.8, k).is_ok());
        let scale = |k: usize| critical.scales()[k] / stand_in.critical.scales()[k];
        let scales = [scale(0), scale(1)];

        let (mut liquid, mut dilute) = (vec![[0.0; 3]; NODES], vec![[0.0; 2]; NODES]);
        for (node, t) in nodes(NODES).enumerate() {
            let reduced = 1.0 - lerp(LIQUID_SPAN[0], LIQUID_SPAN[1], t).exp();
            for k in 0..3 {
                liquid[node][k] = match k {
                    _ if modelled[k] => own.liquid(reduced, k)?,
                    2 => miqueu_surface_tension(&critical, reduced),
                    _ => scales[k] * stand_in.liquid(reduced, k)?,
                }
                .ln();
            }
            let reduced = lerp(dilute_span[0], dilute_span[1], t) / critical.temperature;
            for k in 0..2 {
                dilute[node][k] = match k {
                    _ if modelled[k] => own.dilute(reduced, k)?,
                    0 => scales[k] * stand_in.dilute(reduced, k)?,
                    _ => {
                        let internal =
                            own.eucken_factor(reduced)? / stand_in.eucken_factor(reduced)?;
                        scales[k] * internal * stand_in.dilute(reduced, k)?
                    }
                };
            }
        }
        Ok(Self {
            modelled,
            liquid: Curve::through(&liquid),
            dilute: Curve::through(&dilute),
            dilute_span,
        })
    }

    /// The saturated liquid's [`PROPERTIES`] at a reduced temperature; NaN past the curve.
    pub fn liquid(&self, reduced_temperature: f64) -> [f64; 3] {
        let t =
            ((1.0 - reduced_temperature).ln() - LIQUID_SPAN[0]) / (LIQUID_SPAN[1] - LIQUID_SPAN[0]);
        if (0.0..=1.0).contains(&t) { self.liquid.at(t).map(f64::exp) } else { [f64::NAN; 3] }
    }

    /// The dilute gas's viscosity and conductivity at a temperature.
    pub fn dilute(&self, temperature: f64) -> [f64; 2] {
        let [low, high] = self.dilute_span;
        self.dilute.at((temperature - low) / (high - low))
    }
}

/// A pure fluid in CoolProp, read by reduced temperature and position in [`PROPERTIES`].
struct Source {
    saturated: State,
    gas: State,
    critical: Critical,
    /// The reduced temperatures between which CoolProp is asked about the liquid.
    trusted: [f64; 2],
}

impl Source {
    fn new(name: &str) -> Result<Self> {
        let saturated = State::real(name)?;
        let critical = Critical::of(&saturated)?;
        let triple = saturated.get(Output::MinTemperature)? / critical.temperature;
        let gas = State::real(name)?.impose(Side::Vapour)?;
        Ok(Self { saturated, gas, critical, trusted: [triple.max(0.42) + 1e-6, 0.99] })
    }

    /// Outside the trusted span, as for CO2 dissolved below its triple point, ln of the property
    /// goes on straight: in 1/T at the cold end (Andrade), and in ln(1 - T/T_c) at the hot one.
    fn liquid(&mut self, reduced: f64, property: usize) -> Result<f64> {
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

    fn dilute(&mut self, reduced: f64, property: usize) -> Result<f64> {
        self.gas(reduced, PROPERTIES[property].0)
    }

    /// k M / (mu R) of the dilute gas, by the modified Eucken relation.
    fn eucken_factor(&mut self, reduced: f64) -> Result<f64> {
        Ok(1.32 * (self.gas(reduced, Output::IdealMolarHeatCapacity)? / GAS_CONSTANT - 1.0) + 1.77)
    }
}
