//! Viscosity, conductivity and surface tension at a table's nodes.
//!
//! A pure fluid takes CoolProp's values where there are any. CoolProp's values for blends are
//! wrong or missing, so a blend's are mixed here from its components'.

mod component;
mod estimate;
mod mixture;
mod rules;
mod source;

pub use mixture::{Mixture, PhasePoint};

use super::{
    Family,
    coolprop::{Side, State},
};
use crate::{
    error::Result,
    numeric::{lerp, search::root_between, spline::Curve},
};
use component::ComponentTransport;
use source::PROPERTIES;

/// CoolProp's conductivity of ammonia has a pole at 405.4 K, at every density. It is bridged
/// between these temperatures, K.
const AMMONIA_POLE: [f64; 2] = [403.4, 407.4];

/// One value for each of [`PROPERTIES`].
type Triple = [f64; 3];

pub struct Transport<'a> {
    mixture: &'a Mixture,
    components: Vec<ComponentTransport>,
    /// The true critical temperature over the mole-weighted one.
    correction: f64,
    /// The saturated liquid's temperature and molar density, cold to hot.
    bubble_line: Curve<2>,
}

impl<'a> Transport<'a> {
    pub fn new(
        mixture: &'a Mixture,
        critical_temperature: f64,
        bubble_line: &[&PhasePoint],
    ) -> Result<Self> {
        let span = [bubble_line[0].temperature, mixture.highest_temperature(critical_temperature)];
        let line: Vec<[f64; 2]> =
            bubble_line.iter().map(|p| [p.temperature, p.molar_density]).collect();
        Ok(Self {
            mixture,
            components: mixture
                .components
                .iter()
                .map(|c| ComponentTransport::new(c, span))
                .collect::<Result<_>>()?,
            correction: critical_temperature
                / mixture.pseudo_critical(&mixture.feed, 1.0).temperature,
            bubble_line: Curve::through(&line),
        })
    }

    /// One warning for each component with an estimated property.
    pub fn warnings(&self) -> Vec<String> {
        let warning = |(component, transport): (&mixture::Component, &ComponentTransport)| {
            let lacking: Vec<&str> =
                (0..3).filter(|&k| !transport.modelled[k]).map(|k| PROPERTIES[k].1).collect();
            (!lacking.is_empty()).then(|| {
                format!(
                    "CoolProp has no {} for {}: estimated by corresponding states, which is \
                     typically 15 % off and can be 45 %",
                    crate::text::either(lacking),
                    component.substance.name
                )
            })
        };
        self.mixture.components.iter().zip(&self.components).filter_map(warning).collect()
    }

    /// Viscosity and conductivity at `point`, which is where `state` stands. It may be moved.
    pub fn of(
        &self,
        side: Side,
        point: &PhasePoint,
        saturated: bool,
        state: &mut State,
    ) -> [f64; 2] {
        let mixed = || match side {
            Side::Vapour => self.vapour(point),
            Side::Liquid if saturated => self.liquid(&point.fractions, point.temperature),
            Side::Liquid => self.liquid(&point.fractions, self.equally_dense_saturation(point)),
        };
        let [pure] = &self.components[..] else { return mixed() };
        let direct = [0, 1].map(|k| state.get(PROPERTIES[k].0).unwrap_or(f64::NAN));
        [0, 1].map(|k| match side {
            _ if !pure.modelled[k] => mixed()[k],
            Side::Liquid => direct[k],
            Side::Vapour => self.mended_vapour(k, direct[k], point, state),
        })
    }

    /// CoolProp's value `direct` of a pure vapour's property `k`, unless that is unsound.
    fn mended_vapour(&self, k: usize, direct: f64, point: &PhasePoint, state: &mut State) -> f64 {
        let (component, temperature) = (&self.mixture.components[0], point.temperature);
        let mut isochore = |temperature: f64| {
            let moved = PhasePoint { temperature, ..point.clone() };
            let value = moved.apply(state).and_then(|()| state.get(PROPERTIES[k].0));
            (value.unwrap_or(f64::NAN), moved)
        };
        let [below, above] = AMMONIA_POLE;
        if k == 1
            && component.substance.family == Family::Ammonia
            && (below..above).contains(&temperature)
        {
            return lerp(
                isochore(below).0,
                isochore(above).0,
                (temperature - below) / (above - below),
            );
        }
        // CoolProp's corresponding-states models fail in some cold, thin vapours, and next to
        // those can be many times too high. A thin vapour is never far from the dilute gas.
        let thin = point.molar_density * component.critical.volume < 0.1;
        let sound = |value: f64, at: &PhasePoint| {
            value.is_finite() && (!thin || (value / self.vapour(at)[k] - 1.0).abs() < 0.3)
        };
        if sound(direct, point) {
            return direct;
        }
        // The small excess over the dilute gas is then taken from a warmer state as dense.
        let dilute = |temperature: f64| self.components[0].dilute(temperature)[k];
        let mut warmer =
            [5.0, 10.0, 20.0, 40.0].into_iter().map(|rise| isochore(temperature + rise));
        match warmer.find(|(value, at)| sound(*value, at)) {
            Some((value, at)) => dilute(temperature) + value - dilute(at.temperature),
            None => self.vapour(point)[k],
        }
    }

    /// Surface tension: the mole-weighted mean of the components' reduced values (Rice and Teja).
    pub fn surface_tension(&self, liquid: &PhasePoint) -> f64 {
        let (scales, components) = self.corresponding(&liquid.fractions, liquid.temperature);
        let terms = components.iter().zip(&liquid.fractions);
        scales[2] * terms.map(|((values, own), x)| x * values[2] / own[2]).sum::<f64>()
    }

    /// Saturated liquid: Teja and Rice's rule for viscosity, and Filippov's for conductivity.
    fn liquid(&self, fractions: &[f64], temperature: f64) -> [f64; 2] {
        let (scales, components) = self.corresponding(fractions, temperature);
        let terms = components.iter().zip(fractions);
        let reduced: f64 = terms.map(|((values, own), x)| x * (values[0] / own[0]).ln()).sum();
        let conductivities: Vec<f64> = components.iter().map(|(values, _)| values[1]).collect();
        [
            scales[0] * reduced.exp(),
            rules::filippov(&self.mixture.mass_fractions(fractions), &conductivities),
        ]
    }

    /// The liquid's scales, and each component's properties and scales at the same reduced
    /// temperature. That keeps a component below its own critical point.
    fn corresponding(
        &self,
        fractions: &[f64],
        temperature: f64,
    ) -> (Triple, Vec<(Triple, Triple)>) {
        let critical = self.mixture.pseudo_critical(fractions, self.correction);
        let reduced = temperature / critical.temperature;
        let pairs = self.components.iter().zip(&self.mixture.components);
        (critical.scales(), pairs.map(|(t, c)| (t.liquid(reduced), c.critical.scales())).collect())
    }

    /// A liquid's transport follows its density far more than its temperature. So a subcooled
    /// liquid is given the values of the saturated one that is as dense; this is its temperature.
    fn equally_dense_saturation(&self, point: &PhasePoint) -> f64 {
        let t = root_between(|t| self.bubble_line.at(t)[1] - point.molar_density, 0.0, 1.0, 1e-12);
        let ([temperature, density], [warming, thinning]) =
            (self.bubble_line.at(t), self.bubble_line.slope(t));
        temperature + (point.molar_density - density) * warming / thinning
    }

    fn vapour(&self, point: &PhasePoint) -> [f64; 2] {
        let masses: Vec<f64> =
            self.mixture.components.iter().map(|c| c.critical.molar_mass).collect();
        let values: Vec<[f64; 2]> =
            self.components.iter().map(|c| c.dilute(point.temperature)).collect();
        let dilute = rules::wilke(&point.fractions, &masses, &values);
        let critical = self.mixture.pseudo_critical(&point.fractions, self.correction);
        let excess = rules::dense_gas_excess(&critical, point.molar_density);
        [dilute[0] + excess[0], dilute[1] + excess[1]]
    }
}
