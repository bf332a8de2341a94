//! The pressures that a fluid's tables cover, and the refusal of any other.

use super::{Fluid, Isobar, tables::Subcritical};
use crate::{
    error::{Error, Result},
    numeric::search::root_between,
    text::{celsius, kilopascals},
};

impl Fluid {
    /// Pa.
    #[inline]
    pub fn lowest_pressure(&self) -> f64 {
        self.tables.usual.axis.lowest
    }

    /// Whether there is a table at a pressure. Between saturation and the supercritical range
    /// there is none. It builds no table but the one that the pressure lies in.
    #[inline]
    pub fn covers(&self, pressure: f64) -> bool {
        let within = |[lowest, highest]: [f64; 2]| (lowest..=highest).contains(&pressure);
        if pressure <= self.tables.usual.axis.highest {
            pressure >= self.lowest_pressure()
        } else if pressure < self.identity.critical_pressure {
            within(self.pressure_range())
        } else {
            self.supercritical_range().is_some_and(within)
        }
    }

    /// The lowest and highest pressure of saturation, Pa. It builds the table near the critical
    /// point, which most cases never need: they ask [`Self::covers`].
    pub fn pressure_range(&self) -> [f64; 2] {
        [self.lowest_pressure(), self.highest_subcritical().axis.highest]
    }

    /// The same above the critical pressure, where a blend has none. It builds that table.
    pub fn supercritical_range(&self) -> Option<[f64; 2]> {
        Some(self.supercritical().ok()??.axis.range())
    }

    /// The fluid at a pressure that a user gave, or a refusal if that is out of range.
    pub fn checked_at(&self, pressure: f64) -> Result<Isobar<'_>> {
        if self.covers(pressure) {
            return Ok(self.at(pressure));
        }
        Err(self.refusal(pressure, "outside", pressure > self.lowest_pressure()))
    }

    /// The same, where the fluid must be able to boil or condense.
    pub fn saturated_at(&self, pressure: f64) -> Result<Isobar<'_>> {
        if pressure < self.identity.critical_pressure && self.covers(pressure) {
            return Ok(self.at(pressure));
        }
        Err(self.refusal(pressure, "outside the two-phase part of", false))
    }

    fn refusal(&self, pressure: f64, place: &str, or_above: bool) -> Error {
        let supercritical = pressure >= self.identity.critical_pressure;
        let cause = if supercritical { "supercritical, and " } else { "" };
        let state = format!("{} is {cause}{place}", kilopascals(pressure));
        self.out_of_range(&state, or_above).map_or_else(|unloaded| unloaded, Error::input)
    }

    /// The pressure of saturation at which `reading` gives `temperature`, or a refusal.
    pub fn pressure_where(
        &self,
        temperature: f64,
        reading: impl Fn(&Isobar) -> f64,
    ) -> Result<f64> {
        let search = |table: &Subcritical| self.pressure_in(table, temperature, &reading);
        let found = search(&self.tables.usual).or_else(|| search(self.highest_subcritical()));
        let Some(pressure) = found else {
            let state = format!("saturation at {} is outside", celsius(temperature));
            let hot = temperature > self.tables.critical_temperature;
            return Err(Error::input(self.out_of_range(&state, hot)?));
        };
        Ok(pressure)
    }

    pub(super) fn pressure_in(
        &self,
        table: &Subcritical,
        temperature: f64,
        reading: impl Fn(&Isobar) -> f64,
    ) -> Option<f64> {
        let axis = &table.axis;
        let miss = |coordinate: f64| {
            let (pressure, knot) = (axis.pressure(coordinate), axis.knot_at(coordinate));
            reading(&Isobar::at_knot(self, table, pressure, knot)) - temperature
        };
        let coordinate = root_between(miss, 0.0, 1.0, 1e-12);
        (miss(coordinate).abs() < 1e-6)
            .then(|| axis.pressure(coordinate).clamp(axis.lowest, axis.highest))
    }

    /// The words of a refusal, which offer the supercritical range if `or_above`. This fails if
    /// the cause is a CoolProp that will not load.
    fn out_of_range(&self, state: &str, or_above: bool) -> Result<String> {
        self.near_critical()?;
        let above = if or_above { self.supercritical()? } else { None };
        let above = above.map_or(String::new(), |table| {
            let [lowest, highest] = table.axis.range().map(kilopascals);
            format!(", or give a pressure above it, from {lowest} to {highest}")
        });
        let [low, high] = self.pressure_range().map(|pressure| self.at(pressure));
        Ok(format!(
            "{state} the range of {}; stay between {} ({}) and {} ({}), short of the critical \
             point at {}{above}",
            self.identity.name,
            kilopascals(low.pressure),
            celsius(low.dew_temperature),
            kilopascals(high.pressure),
            celsius(high.bubble_temperature),
            kilopascals(self.identity.critical_pressure),
        ))
    }
}
