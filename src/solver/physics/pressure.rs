//! Recovers the pressure, and so the refrigerant's state, from enthalpy and impulse.

use super::{ENTHALPY, ENTHALPY_SCALE, IMPULSE, Physics, State};
use crate::{
    numeric::lerp,
    solver::{
        channel::{Phases, Refrigerant},
        region::Region,
        stop::Cause,
    },
};

/// A miss of this share of the pressure is mended by one more step, unchecked.
const CLOSE: f64 = 2e-6;
/// A guess that misses by this share is taken as it is. It is about 1e-6 K in saturation.
const EXACT: f64 = 4e-8;
/// Within this share, a pure fluid's two phases keep the properties that they have at the guess.
const SAME_PHASES: f64 = 5e-7;

impl<'a> Physics<'a> {
    fn enthalpy_and_impulse(&self, state: &State) -> (f64, f64) {
        (
            self.problem.inlet_enthalpy + state[ENTHALPY] * ENTHALPY_SCALE,
            self.inlet_impulse - state[IMPULSE] * self.scale[IMPULSE],
        )
    }

    /// The refrigerant at a state of the march.
    #[inline(never)]
    pub fn refrigerant(&self, region: Region, state: &State) -> Result<Refrigerant<'a>, Cause> {
        let (enthalpy, impulse) = self.enthalpy_and_impulse(state);
        self.subsonic(region, enthalpy, impulse, impulse, None)
    }

    /// Moves it to a nearby state, which takes less work. A failure spoils it.
    #[inline(always)]
    pub fn move_refrigerant(
        &self,
        moved: &mut Refrigerant<'a>,
        region: Region,
        state: &State,
    ) -> Result<(), Cause> {
        let (enthalpy, impulse) = self.enthalpy_and_impulse(state);
        let Refrigerant { pressure, temperature, .. } = *moved;
        // At the new enthalpy, but the old pressure. Only a pure fluid's two phases are known so.
        let (quality, momentum_flux, is_known) = match &moved.phases {
            Phases::One(..) => (moved.quality, moved.momentum_flux, false),
            Phases::Two(_, fluid) => {
                let quality =
                    moved.quality + (enthalpy - moved.enthalpy) * fluid.latent_heat.recip();
                let is_known = !fluid.identity.is_blend && matches!(region, Region::TwoPhase(_));
                (quality, self.channel.momentum_flux(fluid, quality), is_known)
            }
        };
        // The square of the Mach number is in proportion to the momentum flux.
        let per_momentum_flux = if moved.momentum_flux > 0.0 {
            (1.0 - moved.impulse_slope) / moved.momentum_flux
        } else {
            0.0
        };
        let slope = (1.0 - per_momentum_flux * momentum_flux).max(0.5);
        let guess = pressure + (impulse - pressure - momentum_flux) / slope;
        // Near the speed of sound a guess could land on the supersonic side.
        let is_near = moved.impulse_slope > 0.7 && (impulse - pressure).abs() < 0.3 * pressure;
        if !is_near || self.problem.check_pressure(guess).is_err() {
            return self.refrigerant(region, state).map(|found| *moved = found);
        }
        match region {
            // Written apart, the larger kind goes straight to its place.
            Region::TwoPhase(band) => *moved = self.channel.two_phases(band, guess, enthalpy),
            _ => *moved = self.channel.refrigerant_at(region, guess, enthalpy),
        }
        moved.impulse_slope = slope;
        let (miss, taken) = (guess + moved.momentum_flux - impulse, guess - pressure);
        if is_known && miss.abs() < (SAME_PHASES * guess).min(0.01 * taken.abs()) {
            // A secant through the two pressures mends the rest without the tables.
            let rise = taken + moved.momentum_flux - momentum_flux;
            let back = miss / rise;
            moved.pressure = lerp(guess, pressure, back);
            moved.temperature = lerp(moved.temperature, temperature, back);
            moved.quality = lerp(moved.quality, quality, back);
            moved.momentum_flux = lerp(moved.momentum_flux, momentum_flux, back);
            if taken.abs() > CLOSE * guess {
                moved.impulse_slope = rise / taken;
            }
        } else if miss.abs() > EXACT * guess {
            let next = guess - miss / slope;
            *moved = self
                .subsonic(region, enthalpy, impulse, next, Some((guess, miss)))
                .or_else(|_| self.refrigerant(region, state))?;
        }
        Ok(())
    }

    /// Solves p + G^2 v_m(p) = impulse by secants, from a guess and any `previous` pressure with its
    /// miss.
    ///
    /// That sum has a minimum at the speed of sound. Coming from above, a slope that is not
    /// positive means that the flow chokes.
    #[inline(never)]
    fn subsonic(
        &self,
        region: Region,
        enthalpy: f64,
        impulse: f64,
        guess: f64,
        mut previous: Option<(f64, f64)>,
    ) -> Result<Refrigerant<'a>, Cause> {
        let lowest = self.problem.fluid.lowest_pressure();
        let (mut pressure, mut slope, mut is_last) = (guess.max(lowest), 1.0, false);
        for _ in 0..60 {
            let there = self.channel.refrigerant_at(region, pressure, enthalpy);
            let miss = pressure + there.momentum_flux - impulse;
            if let Some((before, missed)) = previous.filter(|_| !is_last) {
                slope = (miss - missed) / (pressure - before);
            }
            // Far from the speed of sound, a last step leaves a small share of the miss.
            let is_slow = slope > 0.9 && previous.is_some();
            if is_last || miss.abs() <= if is_slow { EXACT } else { 1e-9 } * pressure {
                // An inlet at the very end of the range must not be lost to rounding.
                if (pressure / self.problem.inlet_pressure - 1.0).abs() > 1e-7 {
                    self.problem.check_pressure(pressure)?;
                }
                return Ok(Refrigerant { impulse_slope: slope, ..there });
            } else if slope <= 0.2 && pressure == lowest || slope <= 0.0 {
                break;
            } else if pressure == lowest && miss > 0.0 {
                return Err(Cause::PressureTooLow);
            }
            is_last = is_slow && miss.abs() <= CLOSE * pressure;
            previous = Some((pressure, miss));
            pressure = (pressure - miss / slope).max(lowest);
        }
        Err(Cause::Choked)
    }
}
