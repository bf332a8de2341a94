//! The zeros of enthalpy that tables and programs use.

use super::Fluid;
use crate::{
    error::{Error, Result},
    numeric::{ATMOSPHERE, ZERO_CELSIUS},
    text::plain,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum EnthalpyReference {
    /// 200 kJ/kg for saturated liquid at 0 C.
    Iir,
    /// Zero for saturated liquid at -40 C.
    Ashrae,
    /// Zero for saturated liquid at one atmosphere.
    Nbp,
    /// Whatever CoolProp gives for the fluid by default.
    Coolprop,
}

impl Fluid {
    /// What to add to an enthalpy on `reference` to put it on this crate's, J/kg. That is IIR, or
    /// CoolProp's where the fluid has no IIR state. A reference state that it lacks is refused.
    pub fn enthalpy_offset(&self, reference: EnthalpyReference) -> Result<f64> {
        let boiling_at = |celsius: f64| {
            self.pressure_in(&self.tables.usual, ZERO_CELSIUS + celsius, |i| i.bubble_temperature)
        };
        let (pressure, enthalpy, state) = match reference {
            EnthalpyReference::Coolprop if self.pseudo_pure => return Ok(0.0),
            EnthalpyReference::Coolprop => return Ok(self.enthalpy_offset),
            EnthalpyReference::Iir => (boiling_at(0.0), 200e3, "0 C"),
            EnthalpyReference::Ashrae => (boiling_at(-40.0), 0.0, "-40 C"),
            EnthalpyReference::Nbp => (Some(ATMOSPHERE), 0.0, "one atmosphere"),
        };
        match pressure.filter(|&pressure| self.covers(pressure)) {
            Some(pressure) => Ok(self.at(pressure).bubble_enthalpy - enthalpy),
            None => Err(Error::input(format!(
                "{} has no saturated liquid at {state} in its range, so it has no such reference; \
                 use coolprop, or give the state by its temperature or quality",
                self.identity.name
            ))),
        }
    }
}

/// Whether CoolProp takes what was `typed` for a pseudo-pure fit, which is on the IIR reference. Its
/// mixture of the same `name`, written with `.mix`, is up to 1.6 kJ/kg away.
pub fn is_pseudo_pure(typed: &str, name: &str) -> bool {
    let fitted = ["R404A", "R407C", "R410A", "R507A"].iter().any(|fit| name.starts_with(fit));
    fitted && !plain(typed).contains("mix")
}
