//! Published mixing and estimation rules. docs/fluids.md says where each was read.

use super::mixture::Critical;
use crate::numeric::{ATMOSPHERE, GAS_CONSTANT};

const AVOGADRO: f64 = 6.022_140_76e23;

/// Liquid conductivity after Filippov, summed over every pair; `shares` are by mass.
pub fn filippov(shares: &[f64], values: &[f64]) -> f64 {
    let mut sum = 0.0;
    for i in 0..values.len() {
        sum += shares[i] * values[i];
        for j in 0..i {
            sum -= 0.72 * shares[i] * shares[j] * (values[i] - values[j]).abs();
        }
    }
    sum
}

/// A dilute gas mixture's viscosity (Wilke) and conductivity (Wassiljewa, with Mason and Saxena's
/// coefficients), from each component's pair of values.
pub fn wilke(fractions: &[f64], molar_masses: &[f64], values: &[[f64; 2]]) -> [f64; 2] {
    let interaction = |i: usize, j: usize| {
        let masses = molar_masses[i] / molar_masses[j];
        let viscosities = values[i][0] / values[j][0];
        (1.0 + (viscosities / masses.sqrt()).sqrt()).powi(2) / (8.0 * (1.0 + masses)).sqrt()
    };
    let all = 0..fractions.len();
    let weight = |i: usize| {
        fractions[i] / all.clone().map(|j| fractions[j] * interaction(i, j)).sum::<f64>()
    };
    [0, 1].map(|k| all.clone().map(|i| weight(i) * values[i][k]).sum())
}

/// What density adds to a gas's viscosity (Jossi, Stiel and Thodos) and conductivity (Stiel and
/// Thodos).
///
/// The viscosity's small value at zero density is taken off, and the conductivity's first branch
/// is kept past a reduced density of 0.5, where the second would step by a fifth.
pub fn dense_gas_excess(critical: &Critical, molar_density: f64) -> [f64; 2] {
    let r = molar_density * critical.volume;
    let (t, m) = (critical.temperature, 1e3 * critical.molar_mass);
    let xi = t.powf(1.0 / 6.0) / (m.sqrt() * (critical.pressure / ATMOSPHERE).powf(2.0 / 3.0));
    let root = |r: f64| 0.1023 + r * (0.023364 + r * (0.058533 + r * (-0.040758 + r * 0.0093724)));
    let gamma = 210.0 * (t * m.powi(3) / (critical.pressure / 1e5).powi(4)).powf(1.0 / 6.0);
    [
        1e-3 * (root(r).powi(4) - root(0.0).powi(4)) / xi,
        1.22e-2 * (0.535 * r).exp_m1() / (gamma * critical.compressibility().powi(5)),
    ]
}

/// Surface tension after Miqueu and others (2000), N/m.
pub fn miqueu_surface_tension(critical: &Critical, reduced_temperature: f64) -> f64 {
    let t = 1.0 - reduced_temperature;
    let energy = GAS_CONSTANT / AVOGADRO * critical.temperature;
    energy
        * (AVOGADRO / critical.volume).powf(2.0 / 3.0)
        * (4.35 + 4.14 * critical.acentric_factor)
        * t.powf(1.26)
        * (1.0 + 0.19 * t.sqrt() - 0.25 * t)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::assert_close;

    /// The expected values are from the Python package chemicals 1.5.2.
    #[test]
    fn the_rules_match_an_independent_implementation() {
        let r134a = Critical {
            temperature: 374.21,
            pressure: 4.059e6,
            volume: 1.993e-4,
            molar_mass: 0.10203,
            acentric_factor: 0.327,
        };
        assert_close(miqueu_surface_tension(&r134a, 0.75), 1.1087109e-02, 1e-6);
        assert_close(dense_gas_excess(&r134a, 1500.0)[1], 3.6937270e-03, 1e-6);
        assert_close(filippov(&[0.258, 0.742], &[0.1692, 0.1528]), 1.5477072e-01, 1e-6);
        let mixed = wilke(&[0.05, 0.95], &[64.06, 46.07], &[[1.34e-5, 1.0], [9.5029e-6, 1.0]]);
        assert_close(mixed[0], 9.7016149e-06, 1e-6);
    }
}
