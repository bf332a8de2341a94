//! The pressure at a given enthalpy and impulse, and the test for choking.
//!
//! The impulse, p + G^2 v_m, is what friction and gravity lower. At one enthalpy it has a minimum
//! at the speed of sound, so a lower impulse has no pressure at all: the flow chokes.

use super::{Cause, Channel, Phases, Refrigerant, Region, StatePoint};

/// As a share of the pressure. It is under 1e-6 K in saturation.
const TOLERANCE: f64 = 2e-8;
/// A prediction from a neighbour that is within this, or 1e-5 K, is taken as it is. Correcting
/// every one makes a lone tube about a tenth slower.
const PREDICTED_WITHIN: f64 = 2e-7;
/// Below this square of the Mach number, a guess from a neighbour cannot be supersonic.
const WELL_SUBSONIC: f64 = 0.3;
const MOST_ITERATIONS: usize = 60;

impl<'a> Channel<'a> {
    /// The subsonic state with this impulse. The search comes from above, and so meets that root first.
    pub fn at_impulse(
        &self,
        region: Region,
        enthalpy: f64,
        impulse: f64,
    ) -> Result<Refrigerant<'a>, Cause> {
        let guess = impulse.max(self.inlet.fluid.lowest_pressure());
        let mut refrigerant = self.refrigerant_in(region, guess, enthalpy);
        self.correct_pressure(&mut refrigerant, region, impulse, 1.0, TOLERANCE)?;
        Ok(refrigerant)
    }

    /// Moves a neighbouring `refrigerant` to that state. After a failure it is of no use.
    pub fn move_to_impulse(
        &self,
        refrigerant: &mut Refrigerant<'a>,
        region: Region,
        enthalpy: f64,
        impulse: f64,
    ) -> Result<(), Cause> {
        let is_safe = refrigerant.mach_squared < WELL_SUBSONIC
            && (impulse - refrigerant.pressure).abs() < WELL_SUBSONIC * refrigerant.pressure;
        if !is_safe {
            return self.at_impulse(region, enthalpy, impulse).map(|found| *refrigerant = found);
        }
        let (guess, slope) = self.predicted(refrigerant, enthalpy, impulse);
        let guess = guess.max(self.inlet.fluid.lowest_pressure());
        *refrigerant = self.refrigerant_in(region, guess, enthalpy);
        self.correct_pressure(refrigerant, region, impulse, slope, PREDICTED_WITHIN)
    }

    /// The secant method, from a guess and the impulse's `slope` with pressure. The guess stands if
    /// it is within `tolerance`.
    fn correct_pressure(
        &self,
        there: &mut Refrigerant<'a>,
        region: Region,
        impulse: f64,
        mut slope: f64,
        mut tolerance: f64,
    ) -> Result<(), Cause> {
        let (lowest, mut previous) = (self.inlet.fluid.lowest_pressure(), None);
        for _ in 0..MOST_ITERATIONS {
            let pressure = there.pressure;
            let residual = there.impulse() - impulse;
            if let Some((pressure_before, residual_before)) = previous.replace((pressure, residual))
            {
                slope = (residual - residual_before) / (pressure - pressure_before);
            }
            if residual.abs() <= tolerance * pressure {
                // An inlet at the very end of the range must not be lost to rounding.
                if (pressure - self.inlet.pressure).abs() > 5.0 * tolerance * pressure {
                    self.inlet.check_pressure(pressure)?;
                }
                there.mach_squared = 1.0 - slope;
                return Ok(());
            } else if slope <= 0.0 {
                break;
            } else if pressure == lowest && residual > 0.0 {
                return Err(Cause::PressureTooLow);
            }
            let next = (pressure - residual / slope).max(lowest);
            *there = self.refrigerant_in(region, next, there.enthalpy);
            tolerance = TOLERANCE;
        }
        Err(Cause::Choked)
    }

    /// The pressure, and the impulse's slope with it, from a neighbour's.
    fn predicted(&self, near: &Refrigerant, enthalpy: f64, impulse: f64) -> (f64, f64) {
        let (momentum_flux, mach_squared) = match &near.phases {
            // Both grow with the quality. Without that, a lone tube takes about a tenth longer.
            Phases::Two(_, fluid) if near.momentum_flux > 0.0 => {
                let quality = near.quality + (enthalpy - near.enthalpy) / fluid.latent_heat;
                let flux = self.momentum_flux(fluid, quality);
                (flux, (near.mach_squared / near.momentum_flux * flux).min(WELL_SUBSONIC))
            }
            _ => (near.momentum_flux, near.mach_squared),
        };
        let slope = 1.0 - mach_squared;
        (near.pressure + (impulse - near.pressure - momentum_flux) / slope, slope)
    }

    /// The refrigerant as it enters a tube, unless it would have to be supersonic there.
    pub fn entering(&self, state: StatePoint) -> Result<Refrigerant<'a>, Cause> {
        let StatePoint { pressure, enthalpy } = state;
        self.inlet.check_pressure(pressure)?;
        let given = self.refrigerant_at(state);
        // A supersonic state shares its impulse with a subsonic one at a higher pressure.
        match self.at_impulse(self.zone_at(pressure, enthalpy), enthalpy, given.impulse()) {
            Ok(found) if found.pressure <= pressure * (1.0 + 1e-5) => {
                Ok(Refrigerant { mach_squared: found.mach_squared, ..given })
            }
            _ => Err(Cause::ChokedAtEntry),
        }
    }
}
