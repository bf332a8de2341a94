//! Reads a refrigerant's tables along one pressure, without locks or allocation.

use super::{
    Fluid, Side,
    state::{Glide, Saturated, SinglePhase},
    tables::{ISOBARS, SINGLE_PHASE_STRETCH, TWO_PHASE_STRETCH, TwoPhaseTable},
};
use crate::numeric::{lerp, search::root_between, spline::Knot};

/// A fluid at one pressure. Enthalpies are in J/kg and temperatures in K.
///
/// Each reading continues a little past its region, for an integrator's trial steps. Callers
/// check the fluid's range.
#[derive(Clone, Copy)]
pub struct Isobar<'a> {
    fluid: &'a Fluid,
    knot: Knot,
    pub pressure: f64,
    pub bubble_enthalpy: f64,
    pub dew_enthalpy: f64,
    pub bubble_temperature: f64,
    pub dew_temperature: f64,
    coldest_enthalpy: f64,
    hottest_enthalpy: f64,
    component_spread: f64,
}

impl<'a> Isobar<'a> {
    #[inline(always)]
    pub(super) fn new(fluid: &'a Fluid, pressure: f64) -> Self {
        let tables = &fluid.tables;
        let knot = Knot::new(tables.axis.coordinate(pressure), ISOBARS);
        let [bubble, dew, coldest, hottest, bubble_temperature, dew_temperature, component_spread] =
            tables.edges.at_knot(&knot);
        let offset = tables.enthalpy_offset;
        Self {
            fluid,
            knot,
            pressure,
            bubble_enthalpy: bubble + offset,
            dew_enthalpy: dew + offset,
            bubble_temperature,
            dew_temperature,
            coldest_enthalpy: coldest + offset,
            hottest_enthalpy: hottest + offset,
            component_spread,
        }
    }

    pub fn latent_heat(&self) -> f64 {
        self.dew_enthalpy - self.bubble_enthalpy
    }

    pub fn glide(&self) -> f64 {
        (self.dew_temperature - self.bubble_temperature).max(0.0)
    }

    /// 0 at the bubble point and 1 at the dew point. For a pure fluid it is the quality.
    #[inline]
    pub fn boiled_fraction(&self, enthalpy: f64) -> f64 {
        (enthalpy - self.bubble_enthalpy) / self.latent_heat()
    }

    /// The side that `enthalpy` lies on, or `None` from the bubble point to the dew point.
    pub fn side(&self, enthalpy: f64) -> Option<Side> {
        if enthalpy < self.bubble_enthalpy {
            Some(Side::Liquid)
        } else {
            (enthalpy > self.dew_enthalpy).then_some(Side::Vapour)
        }
    }

    #[inline(always)]
    pub fn two_phase(&self, enthalpy: f64) -> Saturated<'a> {
        let fraction = self.boiled_fraction(enthalpy);
        let (fields, quality) = match &self.fluid.tables.two_phase {
            TwoPhaseTable::Pure(curve) => (curve.at_knot(&self.knot), fraction),
            TwoPhaseTable::Blend(surface) => {
                let fields = surface.at(&self.knot, TWO_PHASE_STRETCH.coordinate(fraction));
                (fields, if fraction > 0.0 && fraction < 1.0 { fields[10] } else { fraction })
            }
        };
        let phase =
            |first: usize| SinglePhase::from_fields(std::array::from_fn(|k| fields[first + k]));
        Saturated {
            identity: &self.fluid.identity,
            pressure: self.pressure,
            temperature: fields[0],
            quality,
            liquid: phase(0).phase,
            vapour: phase(5).phase,
            surface_tension: fields[11],
            rise_velocity: fields[14],
            latent_heat: self.latent_heat(),
            glide: Glide {
                span: self.glide(),
                slope: fields[12].max(0.0),
                enrichment: fields[13],
                component_spread: self.component_spread,
            },
        }
    }

    #[inline]
    pub fn single_phase(&self, side: Side, enthalpy: f64) -> SinglePhase {
        let tables = &self.fluid.tables;
        let surface = if side == Side::Liquid { &tables.liquid } else { &tables.vapour };
        let (saturated, far) = self.extent(side);
        let fraction = ((enthalpy - saturated) / (far - saturated)).clamp(0.0, 1.0);
        let coordinate = SINGLE_PHASE_STRETCH.coordinate(fraction);
        let mut state = SinglePhase::from_fields(surface.at(&self.knot, coordinate));
        state.temperature +=
            (enthalpy - lerp(saturated, far, fraction)) / state.phase.heat_capacity;
        state
    }

    /// The temperature in whichever region `enthalpy` lies.
    pub fn temperature(&self, enthalpy: f64) -> f64 {
        match self.side(enthalpy) {
            Some(side) => self.single_phase(side, enthalpy).temperature,
            None => self.two_phase(enthalpy).temperature,
        }
    }

    /// The enthalpy at a mass quality from 0 to 1.
    pub fn enthalpy_at_quality(&self, quality: f64) -> f64 {
        if self.fluid.identity.is_blend {
            let miss = |enthalpy: f64| self.two_phase(enthalpy).quality - quality;
            root_between(miss, self.bubble_enthalpy, self.dew_enthalpy, 1e-6)
        } else {
            lerp(self.bubble_enthalpy, self.dew_enthalpy, quality)
        }
    }

    /// The two-phase state at a mass quality from 0 to 1.
    pub fn at_quality(&self, quality: f64) -> Saturated<'a> {
        Saturated { quality, ..self.two_phase(self.enthalpy_at_quality(quality)) }
    }

    /// The enthalpy at a temperature, or at the nearest one in the fluid's range.
    pub fn enthalpy_at_temperature(&self, temperature: f64) -> f64 {
        let (from, to) = if temperature <= self.bubble_temperature {
            (self.coldest_enthalpy, self.bubble_enthalpy)
        } else if temperature >= self.dew_temperature {
            (self.dew_enthalpy, self.hottest_enthalpy)
        } else {
            (self.bubble_enthalpy, self.dew_enthalpy)
        };
        root_between(|enthalpy| self.temperature(enthalpy) - temperature, from, to, 1e-6)
    }

    /// The enthalpy `difference` kelvins of subcooling or superheat away from saturation.
    pub fn enthalpy_beyond(&self, side: Side, difference: f64) -> f64 {
        match side {
            _ if difference == 0.0 => self.extent(side).0,
            Side::Liquid => self.enthalpy_at_temperature(self.bubble_temperature - difference),
            Side::Vapour => self.enthalpy_at_temperature(self.dew_temperature + difference),
        }
    }

    /// The enthalpies at saturation and at the far end of a single-phase table.
    fn extent(&self, side: Side) -> (f64, f64) {
        match side {
            Side::Liquid => (self.bubble_enthalpy, self.coldest_enthalpy),
            Side::Vapour => (self.dew_enthalpy, self.hottest_enthalpy),
        }
    }
}
