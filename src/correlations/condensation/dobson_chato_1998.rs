//! Condensation in smooth horizontal tubes, after Dobson and Chato (1998).
//!
//! ```text
//! annular, if G >= 500 or Fr_so > 20:   h = h_l (1 + 2.22 X_tt^-0.89)
//! wavy:  Nu = 0.23 Re_vo^0.12 (Ga Pr_l / Ja)^0.25 / (1 + 1.11 X_tt^0.58)
//!             + (acos(2v - 1) / pi) 0.0195 Re_l^0.8 Pr_l^0.4 (1.376 + c1 X_tt^-c2)^0.5,  with Zivi's void v
//! c1 = 4.172 + 5.48 Fr_lo - 1.564 Fr_lo^2,  c2 = 1.773 - 0.169 Fr_lo;  7.242 and 1.655 above Fr_lo = 0.7
//! Fr_so = c Re_l^m ((1 + 1.09 X_tt^0.039) / X_tt)^1.5 / Ga^0.5;  c, m = 0.025, 1.59 to Re_l = 1250, then 1.26, 1.04
//! ```

use crate::correlations::prelude::*;

#[expect(clippy::approx_constant, reason = "3.14 mm is the smallest tube that was tested")]
pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "dobson-chato-1998",
        source: "Dobson and Chato (1998); Thome's Data Book III, ch. 8, second-hand",
        fluids: Fluids::HALOCARBONS,
        ranges: &[(Diameter, 3.14, 7.04), (MassFlux, 25.0, 800.0), HORIZONTAL],
        steps: &[Step {
            place: "the change from wavy to annular flow",
            ratio: |at| at.flow.map(|flow| annularity(&flow)),
        }],
        ..Info::SMOOTH
    },
    Drive::WallDifference,
    lend!(coefficient),
);

fn galileo(flow: &Flow) -> f64 {
    let liquid = flow.fluid.liquid;
    GRAVITY * liquid.density * flow.fluid.density_difference() * flow.diameter.powi(3)
        / liquid.viscosity.powi(2)
}

/// The flow is annular where this passes 1.
fn annularity(flow: &Flow) -> f64 {
    let (reynolds, martinelli) = (flow.liquid_reynolds(), flow.martinelli());
    let (scale, exponent) = if reynolds <= 1250.0 { (0.025, 1.59) } else { (1.26, 1.04) };
    let soliman = scale
        * reynolds.powf(exponent)
        * ((1.0 + 1.09 * martinelli.powf(0.039)) / martinelli).powf(1.5)
        / galileo(flow).sqrt();
    (soliman / 20.0).max(flow.mass_flux / 500.0)
}

pub(in crate::correlations) fn annular(flow: &Flow) -> f64 {
    flow.dittus_boelter(flow.liquid_reynolds()) * (1.0 + 2.22 * flow.martinelli_to(-0.89))
}

fn coefficient(flow: &Flow) -> impl Fn(f64) -> f64 {
    let (fluid, martinelli) = (flow.fluid, flow.martinelli());
    let (film, forced) = if annularity(flow) >= 1.0 {
        (0.0, annular(flow))
    } else {
        let void = 1.0 / (1.0 + flow.wetness() * fluid.density_ratio().powf(-2.0 / 3.0));
        let (c1, c2) = match flow.froude(fluid.liquid.density) {
            froude @ ..=0.7 => {
                (4.172 + 5.48 * froude - 1.564 * froude * froude, 1.773 - 0.169 * froude)
            }
            _ => (7.242, 1.655),
        };
        let pool = 0.0195 / 0.023
            * flow.dittus_boelter(flow.liquid_reynolds())
            * (1.376 + c1 * martinelli.powf(-c2)).sqrt();
        let film =
            0.23 * powers([
                (flow.vapour_reynolds() / flow.quality, 0.12),
                (galileo(flow) * fluid.liquid.prandtl(), 0.25),
            ]) / (1.0 + 1.11 * martinelli.powf(0.58));
        (flow.liquid_coefficient(film), (2.0 * void - 1.0).acos() / std::f64::consts::PI * pool)
    };
    move |difference| film / flow.jakob(difference).sqrt().sqrt() + forced
}
