//! Solves heat flux and wall temperature together, since a coefficient depends on one of them.

use super::Drive;
use crate::numeric::search::RootSearch;

/// Laws go to zero or infinity with their drive, so below these it is held: W/m2, and K.
pub const LEAST_HEAT_FLUX: f64 = 1.0;
const LEAST_DIFFERENCE: f64 = 1e-4;
/// A typical two-phase coefficient, for the first guess, W/(m2 K).
const TYPICAL: f64 = 5000.0;

/// What the outside imposes on the wall. Positive heats the refrigerant.
#[derive(Clone, Copy, Debug)]
pub enum Load {
    /// W/m2.
    Flux(f64),
    /// A temperature above the refrigerant's, in K, behind a resistance, in m2 K/W.
    Difference { total: f64, resistance: f64 },
}

impl Load {
    /// A number with the sign of the heat flow.
    pub fn signed(self) -> f64 {
        match self {
            Self::Flux(value) | Self::Difference { total: value, .. } => value,
        }
    }

    /// The outcome where the coefficient is known.
    pub fn through(self, coefficient: f64) -> Exchange {
        let flux = match self {
            Self::Flux(flux) => flux,
            Self::Difference { total, resistance } => {
                total * coefficient / (1.0 + resistance * coefficient)
            }
        };
        Exchange { flux, coefficient }
    }
}

/// Heat transfer at a point, on the root area.
#[derive(Clone, Copy, Debug)]
pub struct Exchange {
    /// Into the refrigerant, W/m2.
    pub flux: f64,
    /// W/(m2 K).
    pub coefficient: f64,
}

/// The exchange under `load`, where the coefficient is `law` of its `drive`.
///
/// Laws are close to powers, so the search runs in logarithms and takes about four evaluations.
/// It starts from the same guess every time: the answer does not depend on earlier points.
#[inline]
pub fn solve(load: Load, drive: Drive, law: impl Fn(f64) -> f64) -> Exchange {
    let least = if drive == Drive::HeatFlux { LEAST_HEAT_FLUX } else { LEAST_DIFFERENCE };
    let law = |driven: f64| law(driven.max(least));
    let size = load.signed().abs();
    // The size of the load that a drive and its coefficient would call for.
    let (guess, demand): (f64, fn(f64, f64, f64) -> f64) = match (load, drive) {
        (Load::Flux(_), Drive::HeatFlux) => return load.through(law(size)),
        (Load::Difference { resistance: 0.0, .. }, Drive::WallDifference) => {
            return load.through(law(size));
        }
        _ if size < 1e-12 => return load.through(law(0.0)),
        (Load::Flux(_), Drive::WallDifference) => (size / TYPICAL, |dt, h, _| dt * h),
        (Load::Difference { resistance, .. }, Drive::HeatFlux) => {
            (size / (resistance + 1.0 / TYPICAL), |q, h, r| q * (1.0 / h + r))
        }
        (Load::Difference { resistance, .. }, Drive::WallDifference) => {
            (size / (1.0 + resistance * TYPICAL), |dt, h, r| dt * (1.0 + r * h))
        }
    };
    let resistance = if let Load::Difference { resistance, .. } = load { resistance } else { 0.0 };
    let mut last = f64::NAN;
    let miss = |logarithm: f64| {
        let driven = logarithm.exp();
        last = law(driven);
        (demand(driven, last, resistance) / size).ln()
    };
    let driven = RootSearch::new(0.9, 3.0).run(miss, guess.ln(), 1e-5).map_or(f64::NAN, f64::exp);
    // The final step is far more exact than the last evaluation, and at a jump it is the only
    // consistent answer. But where one side has nearly all the resistance, subtracting loses that.
    match (load, drive) {
        (Load::Flux(_), _) => load.through(size / driven),
        (_, Drive::HeatFlux) => {
            let film = size / driven - resistance;
            let coefficient =
                if film > 1e-3 * resistance { 1.0 / film } else { last.max(1e3 / resistance) };
            Exchange { flux: driven.copysign(load.signed()), coefficient }
        }
        _ if resistance * last > 1e-2 => load.through((size / driven - 1.0) / resistance),
        _ => load.through(last),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::assert_close;

    #[test]
    fn power_laws_meet_their_closed_forms() {
        let wall = Load::Difference { total: 4.0, resistance: 0.0 };
        assert_close(solve(wall, Drive::HeatFlux, |q| 30.0 * q.sqrt()).flux, 120.0 * 120.0, 1e-9);
        let film = |dt: f64| 3000.0 / dt.sqrt().sqrt();
        assert_close(
            solve(Load::Flux(-24000.0), Drive::WallDifference, film).coefficient,
            1500.0,
            1e-9,
        );
        let behind = Load::Difference { total: -(16.0 + 24.0), resistance: 1e-3 };
        assert_close(solve(behind, Drive::WallDifference, film).flux, -24000.0, 1e-7);
    }

    #[test]
    fn a_law_that_drops_holds_the_flux_at_its_jump() {
        let law = |q: f64| if q < 5000.0 { 5000.0 } else { 2500.0 };
        let exchange =
            solve(Load::Difference { total: 1.5, resistance: 0.0 }, Drive::HeatFlux, law);
        assert_close(exchange.flux, 5000.0, 1e-4);
        // Even if the film has next to no resistance on one side of it.
        for total in [1.55, 1.6, 1.7, 1.8, 1.9] {
            let law = |q: f64| if q < 5000.0 { 1e7 } else { 1e4 };
            assert_close(
                solve(Load::Difference { total, resistance: 3e-4 }, Drive::HeatFlux, law).flux,
                5000.0,
                1e-4,
            );
        }
    }
}
