//! The stratified boundaries of Kattan, Thome and Favrat's flow pattern map.
//!
//! Equation numbers are those of Thome's Engineering Data Book III, read second-hand. The geometry
//! is Thome and El Hajal's explicit form.

use super::Flow;
use crate::numeric::GRAVITY;
use std::f64::consts::{FRAC_PI_4, PI, TAU};

/// The flow as it would lie if it were stratified.
pub struct Stratified<'a> {
    flow: &'a Flow<'a>,
    pub void: f64,
    /// The angle of wall above the liquid, radians.
    pub dry_angle: f64,
}

impl<'a> Stratified<'a> {
    pub fn new(flow: &'a Flow) -> Self {
        let void = flow.void_fraction();
        let wet = 1.0 - void;
        // Biberg's approximation, 12.4.24.
        let half_wet_angle = PI * wet
            + (1.5 * PI).cbrt() * (1.0 - 2.0 * wet + wet.cbrt() - void.cbrt())
            - wet * void * (1.0 - 2.0 * wet) * (1.0 + 4.0 * (wet * wet + void * void)) / 200.0;
        Self { flow, void, dry_angle: TAU - 2.0 * half_wet_angle }
    }

    /// The mass flux below which the top of the tube is dry (12.4.1).
    pub fn wavy_limit(&self, heat_flux: f64) -> f64 {
        let Flow { fluid, quality: x, diameter: d, .. } = *self.flow;
        let level = 0.5 * (1.0 + (self.dry_angle / 2.0).cos());
        let load = heat_flux / self.flow.critical_heat_flux();
        let (f1, f2) = (646.0 * load * load + 64.8 * load, 18.8 * load + 1.023);
        let bond = GRAVITY * d * d * fluid.liquid.density / fluid.surface_tension;
        let heating = (-f1 * (1.0 - x).ln() - f2 * bond.ln()).exp();
        let waves = 16.0
            * (FRAC_PI_4 * self.void).powi(3)
            * GRAVITY
            * d
            * fluid.liquid.density
            * fluid.vapour.density
            / ((x * PI).powi(2) * (1.0 - (2.0 * level - 1.0).powi(2)).sqrt());
        (waves * ((PI / (5.0 * level)).powi(2) * heating + 1.0)).sqrt() + 50.0
    }

    /// The mass flux below which the flow is fully stratified (12.4.4).
    pub fn stratified_limit(&self) -> f64 {
        let (fluid, x) = (self.flow.fluid, self.flow.quality);
        let areas = FRAC_PI_4.powi(3) * (1.0 - self.void) * self.void.powi(2);
        let weight =
            fluid.vapour.density * fluid.density_difference() * fluid.liquid.viscosity * GRAVITY;
        (226.3f64.powi(2) * areas * weight / (x * x * (1.0 - x) * PI.powi(3))).cbrt()
    }
}
