//! The stored form of a refrigerant's properties, and its coordinates.
//!
//! Every table runs across pressure. Along an isobar, the two-phase table runs from the bubble
//! point to the dew point and the single-phase ones run outward from saturation, all by enthalpy.
//! So no cell straddles a phase boundary.

use crate::numeric::spline::{Curve, Surface};
use serde::{Deserialize, Serialize};

/// Nodes across pressure.
pub const ISOBARS: usize = 81;
/// Nodes along an isobar of a blend, in each region.
pub const BLEND_COLUMNS: usize = 33;
/// The same for a pure fluid, whose table comes closer to the critical point.
pub const PURE_COLUMNS: usize = 73;

/// The liquid's and the vapour's [`super::SinglePhase`] fields, then quality, surface tension,
/// the slope of the enthalpy curve, enrichment, and rise velocity.
pub const TWO_PHASE_FIELDS: usize = 15;

#[derive(Serialize, Deserialize)]
pub struct Tables {
    pub axis: PressureAxis,

    /// Bubble, dew, coldest and hottest enthalpy; bubble and dew temperature; component spread.
    pub edges: Curve<7>,
    pub two_phase: TwoPhaseTable,
    pub liquid: Surface<5>,
    pub vapour: Surface<5>,
    /// Added to CoolProp's enthalpies to put them on the IIR reference, J/kg.
    pub enthalpy_offset: f64,
    /// The coldest liquid and the hottest vapour that may be used, K.
    pub temperature_range: [f64; 2],
    /// kg/kmol.
    pub molar_mass: f64,
    /// What is estimated, for want of a model in CoolProp, or in doubt.
    pub warnings: Vec<String>,
}

#[derive(Serialize, Deserialize)]
pub enum TwoPhaseTable {
    /// Nothing but the quality changes along an isobar.
    Pure(Curve<TWO_PHASE_FIELDS>),
    Blend(Surface<TWO_PHASE_FIELDS>),
}

/// Pressure as ln(p / (p_c - p)), which crowds the nodes towards the critical point.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct PressureAxis {
    pub critical: f64,
    pub lowest: f64,
    pub highest: f64,
    start: f64,
    scale: f64,
}

impl PressureAxis {
    pub fn new(lowest: f64, highest: f64, critical: f64) -> Self {
        let [start, end] = [lowest, highest].map(|p| (p / (critical - p)).ln());
        Self { critical, lowest, highest, start, scale: 1.0 / (end - start) }
    }

    #[inline]
    pub fn coordinate(&self, pressure: f64) -> f64 {
        let pressure = pressure.clamp(self.lowest, self.highest);
        ((pressure / (self.critical - pressure)).ln() - self.start) * self.scale
    }

    pub fn pressure(&self, coordinate: f64) -> f64 {
        self.critical / (1.0 + (-self.start - coordinate / self.scale).exp())
    }
}

/// A map between 0..=1 and itself that crowds the nodes towards 0; the smaller, the more so.
pub struct Stretch(f64);

/// Properties change fastest next to saturation.
pub const SINGLE_PHASE_STRETCH: Stretch = Stretch(0.15);
/// A light trace component, such as the CO2 in R455A, boils off just past the bubble point.
pub const TWO_PHASE_STRETCH: Stretch = Stretch(0.4);

impl Stretch {
    #[inline]
    pub fn coordinate(&self, fraction: f64) -> f64 {
        (fraction.max(0.0) * (1.0 + 2.0 * self.0) + self.0 * self.0).sqrt() - self.0
    }

    pub fn fraction(&self, coordinate: f64) -> f64 {
        coordinate * (coordinate + 2.0 * self.0) / (1.0 + 2.0 * self.0)
    }
}
