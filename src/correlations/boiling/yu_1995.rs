//! Microfin flow boiling after Yu, Koyama and Momoki (1995).
//!
//! ```text
//! h = h_cv + K S h_pool, on the equivalent diameter, with S and h_pool as in wu-2013
//! h_cv = 0.028 F Re_l^0.8 Pr^0.4 k_l/d_e;   F = 1 + 2 X_tt^-0.88, or with + 0.8 X_tt^-1.03
//! 1/K = 1 + 0.875 n + 0.518 n^2 - 0.159 n^3 + 0.7907 n^4;   n = h_cv / (S h_pool)
//! ```

use crate::correlations::prelude::*;

pub static MODEL: HeatModel = HeatModel::new(
    Info {
        id: "yu-1995",
        source: "Yu and others (1995); Merchant (2016) 2.1, with its gaps recalled",
        provenance: Provenance::Unconfirmed,
        basis: Basis::Actual,
        ..super::OVER_5_MM
    },
    Drive::HeatFlux,
    lend!(|flow| coefficient(flow, 0.0)),
);

pub static THREE_TERM: HeatModel = HeatModel::new(
    Info {
        id: "yu-1995-three-term",
        variant_of: "yu-1995",
        source: "yu-1995, with the third term of F that Merchant prints",
        ..MODEL.info
    },
    Drive::HeatFlux,
    lend!(|flow| coefficient(flow, 0.8)),
);

fn coefficient(flow: &Flow, third: f64) -> impl Fn(f64) -> f64 {
    let own = flow.with_equivalent_diameter();
    let two_phase = 1.0 + 2.0 * own.martinelli_to(-0.88) + third * own.martinelli_to(-1.03);
    let convective = 0.028 / 0.023 * two_phase * own.dittus_boelter(own.liquid_reynolds());
    let nucleation = super::wu_2013::Pool::new(flow);
    let suppression = nucleation.suppression(convective);
    move |heat_flux| {
        let pool = suppression * nucleation.coefficient(heat_flux);
        let n = convective / pool;
        let nucleate = pool / (1.0 + n * (0.875 + n * (0.518 + n * (-0.159 + n * 0.7907))));
        convective + flow.mixture_nucleate(nucleate, heat_flux)
    }
}
