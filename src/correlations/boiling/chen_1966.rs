//! Flow boiling in smooth tubes, after Chen (1966), with Edelstein's fits to his charts.
//!
//! ```text
//! h = F h_l + S h_FZ;   F = (1 + X_tt^-0.5)^1.78;   S = 0.9622 - 0.5822 atan(Re_l F^1.25 / 6.18e4)
//! h_FZ = 0.00122 k_l^0.79 cp_l^0.45 rho_l^0.49 dT^0.24 dp^0.75 / (sigma^0.5 mu_l^0.29 i_fg^0.24 rho_v^0.24)
//! ```
//!
//! dp, the rise in saturation pressure at the wall, is Clausius and Clapeyron's slope times dT.

use crate::correlations::prelude::*;

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "chen-1966",
        source: "Chen (1966) and Edelstein and others (1984), as in the Python package ht",
        ranges: &[(Quality, 0.01, 0.71), (HeatFlux, 6.2, 2400.0), (Inclination, 90.0, 90.0)],
        ..Info::SMOOTH
    },
    Drive::HeatFlux,
    lend!(coefficient),
);

fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let (fluid, liquid, reynolds) = (flow.fluid, flow.fluid.liquid, flow.liquid_reynolds());
    let enhancement = (1.0 + flow.martinelli_to(-0.5)).powf(1.78);
    let convective = enhancement * flow.dittus_boelter(reynolds);
    let suppression = 0.9622 - 0.5822 * (reynolds * enhancement.powf(1.25) / 6.18e4).atan();
    let slope = fluid.latent_heat
        / (fluid.temperature * (1.0 / fluid.vapour.density - 1.0 / liquid.density));
    let scale = suppression
        * 0.00122
        * powers([
            (liquid.conductivity, 0.79),
            (liquid.heat_capacity, 0.45),
            (liquid.density, 0.49),
            (slope, 0.75),
            (fluid.surface_tension, -0.5),
            (liquid.viscosity, -0.29),
            (fluid.latent_heat * fluid.vapour.density, -0.24),
        ]);
    move |heat_flux| {
        // q = h dT is nearly a quadratic in dT, so its root converges in a few rounds.
        let root = |gain: f64| {
            2.0 * heat_flux
                / (convective + (convective * convective + 4.0 * gain * heat_flux).sqrt())
        };
        let difference = (0..3).fold(root(scale), |near, _| root(scale * powers([(near, -0.01)])));
        let nucleate = scale * powers([(difference, 0.99)]);
        convective + flow.mixture_nucleate(nucleate, heat_flux)
    }
}
