//! Condensation in microfin tubes, after Mehendale, Boyapally and Pandya (2018).

use crate::correlations::prelude::*;
use crate::correlations::single_phase::gnielinski::{self, Laminar};

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "mehendale-2018",
        source: "Mehendale, Boyapally and Pandya (2018), Table 4",
        provenance: Provenance::Paper,
        fluids: Fluids::HALOCARBONS_AND_CO2,
        ranges: super::MEHENDALE_DATABASE,
        range_source: "the paper, Table 1 and section 6",
        ..Info::MICROFIN
    },
    Drive::HeatFlux,
    lend!(coefficient),
)
.covering_blends();

/// kg/kmol.
const HYDROGEN: f64 = 2.016;

/// Nu = C0 times fourteen groups, each to its power. Homogeneous properties are means by mass.
fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let Flow { fluid, tube, quality: x, diameter: d, mass_flux, .. } = *flow;
    let (liquid, vapour, fins) = (fluid.liquid, fluid.vapour, tube.ribs.shape);
    let (density, buoyant, sigma) =
        (flow.homogeneous_density(), fluid.density_difference(), fluid.surface_tension);
    let viscosity = lerp(liquid.viscosity, vapour.viscosity, x);
    let prandtl = viscosity * lerp(liquid.heat_capacity, vapour.heat_capacity, x)
        / lerp(liquid.conductivity, vapour.conductivity, x);
    let frictions = churchill(flow.liquid_reynolds()) / churchill(flow.vapour_reynolds());
    let martinelli = (frictions / fluid.density_ratio()).sqrt() * flow.wetness();
    let fluidity = lerp(1.0 / liquid.viscosity, 1.0 / vapour.viscosity, x);
    let nusselt = 0.955
        * (-12.38f64).exp()
        * powers([
            (gnielinski::nusselt(Laminar::PIPE, mass_flux * d / viscosity, prandtl), 0.6075),
            (super::optimal_fin_ratio(tube), 6.5254),
            (mass_flux * martinelli / (GRAVITY * d * density * buoyant).sqrt(), -0.2201),
            (d / (fins.count * fins.height), -3.1063),
            (GRAVITY * d.powi(3) * (buoyant * fluidity).powi(2), 0.2005),
            (vapour.density * sigma * d / vapour.viscosity.powi(2), 0.2290),
            (viscosity.powi(4) * GRAVITY / (density * sigma.powi(3)), 0.5184),
            (flow.groove_bond(), -2.4510),
            (density * GRAVITY * buoyant * d.powi(3) / viscosity.powi(2), 0.6167),
            (prandtl, -0.8982),
            (buoyant / liquid.density, -9.3991),
            (fluid.identity.molar_mass / HYDROGEN, 0.5056),
            (tube.area_ratio, -0.3720),
        ]);
    let heat_scale = fluid.latent_heat.powf(1.5) * buoyant;
    move |heat_flux| flow.liquid_coefficient(nusselt * (heat_flux / heat_scale).powf(0.0447))
}

/// Churchill's (1977) Darcy friction factor for a smooth tube, in every regime.
fn churchill(reynolds: f64) -> f64 {
    let turbulent = (2.457 * 0.9 * (reynolds / 7.0).ln()).powi(16) + (37530.0 / reynolds).powi(16);
    8.0 * ((8.0 / reynolds).powi(12) + turbulent.powf(-1.5)).powf(1.0 / 12.0)
}
