//! Flow boiling in small microfin tubes, after Wu and others (2013).

use super::kattan_1998::film_reynolds;
use crate::correlations::prelude::*;
use crate::correlations::single_phase::ravigururajan_bergles::heat_factor;

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "wu-2013",
        source: "Wu and others (2013); Merchant (2016) 2.7",
        provenance: Provenance::Paper,
        fluids: Fluids::HALOCARBONS_AND_CO2,
        ranges: super::MERCHANT_DATABASE,
        range_source: super::MERCHANT_TABLES,
        ..Info::MICROFIN
    },
    Drive::HeatFlux,
    lend!(coefficient),
);

/// The radius of the cavities that nucleate first, m.
const CRITICAL_RADIUS: f64 = 0.38e-6;

/// h = ((E_rb h_film)^3 + (S h_pool)^3)^(1/3), with no nucleate term below its onset.
fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let (fluid, tube) = (flow.fluid, flow.tube);
    let (void, prandtl) = (flow.void_fraction(), fluid.liquid.prandtl());
    let thickness = tube.equivalent_diameter() / 2.0 * (1.0 - void.sqrt());
    let reynolds = film_reynolds(flow, void, thickness);
    let film =
        0.014 * powers([(reynolds, 0.68), (prandtl, 0.4)]) * fluid.liquid.conductivity / thickness;
    let around = tube.ribs.with_circumferential_pitch();
    let convective = heat_factor(&around, reynolds, prandtl) * film;
    let onset = 2.0 * fluid.surface_tension * fluid.temperature * film
        / (CRITICAL_RADIUS * fluid.vapour.density * fluid.latent_heat);
    let suppressed = suppressed_pool(flow, convective);
    // Nucleation can outgrow the flux only if it has begun to by 2.75 times its onset.
    super::overshoot::restrained(flow, [onset, 2.75 * onset], move |heat_flux| {
        let nucleate = if heat_flux > onset { suppressed(heat_flux - onset) } else { 0.0 };
        asymptotic(flow.mixture_nucleate(nucleate, heat_flux), convective)
    })
}

/// S h_pool as a function of the nucleate heat flux, with S = (1 - exp(-xi)) / xi.
pub(super) fn suppressed_pool(flow: &Flow, convective: f64) -> impl Fn(f64) -> f64 {
    let (fluid, liquid) = (flow.fluid, flow.fluid.liquid);
    let bubble =
        0.51 * (2.0 * fluid.surface_tension / (GRAVITY * fluid.density_difference())).sqrt();
    let jakob = fluid.density_ratio() * flow.jakob(fluid.temperature);
    let xi = 1.96e-5 * jakob.powf(1.25) * convective * bubble / liquid.conductivity;
    let pool = 2.8 * 207.0 * liquid.conductivity / bubble
        * powers([(fluid.density_ratio(), -0.581), (liquid.prandtl(), 0.533)]);
    let suppressed = -(-xi).exp_m1() / xi * pool;
    move |heat_flux| {
        suppressed * (heat_flux * bubble / (liquid.conductivity * fluid.temperature)).powf(0.745)
    }
}
