//! One step of Bogacki and Shampine's 5(4) pair, for y' = f(y).
//!
//! Correlations have kinks, at places that are not known beforehand. The crates' integrators have one
//! estimate of a step's error, which a kink can all but cancel, so they need a tolerance hundreds of
//! times tighter than the result. This pair has room for two estimates, which never vanish together.

use nalgebra::SVector;

const STAGES: usize = 8;

/// The weights of the earlier stages in each later one. The last is the step's end.
#[rustfmt::skip]
const TABLEAU: [[f64; STAGES - 1]; STAGES - 1] = [
    [1.0 / 6.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
    [2.0 / 27.0, 4.0 / 27.0, 0.0, 0.0, 0.0, 0.0, 0.0],
    [183.0 / 1372.0, -162.0 / 343.0, 1053.0 / 1372.0, 0.0, 0.0, 0.0, 0.0],
    [68.0 / 297.0, -4.0 / 11.0, 42.0 / 143.0, 1960.0 / 3861.0, 0.0, 0.0, 0.0],
    [597.0 / 22528.0, 81.0 / 352.0, 63099.0 / 585728.0, 58653.0 / 366080.0, 4617.0 / 20480.0, 0.0, 0.0],
    [174197.0 / 959244.0, -30942.0 / 79937.0, 8152137.0 / 19744439.0, 666106.0 / 1039181.0, -29421.0 / 29068.0, 482048.0 / 414219.0, 0.0],
    [587.0 / 8064.0, 0.0, 4440339.0 / 15491840.0, 24353.0 / 124800.0, 387.0 / 44800.0, 2152.0 / 5985.0, 7267.0 / 94080.0],
];

/// Two orthogonal sets of weights under which every term up to the fourth order cancels. They are
/// scaled so that, wherever a kink lies in a step, the error is at most 1.1 times their length.
#[rustfmt::skip]
const ESTIMATES: [[f64; STAGES]; 2] = [
    [0.071416452170867, 0.0, -0.288690966626534, 0.387842560452862, -0.226543248920318, 0.02804424945776, -0.35423078330343, 0.382161736768803],
    [-0.054999558981309, 0.0, 0.313058507642885, -0.677199698021102, 1.336489283245694, -0.988062252576407, -0.896817790090794, 0.967531508781041],
];

/// What lifts Hermite's cubic to the fourth order within a step, and to the fifth at its middle.
#[rustfmt::skip]
const BULGE: [f64; STAGES] = [-1.39744543650793, 0.0, 2.3413225930554487, 0.4931846509971695, -0.12957589285715487, -2.648844333054859, -1.158641581632667, 2.5];

/// For each later stage, three earlier ones and their weights in a forecast of its slope: the
/// polynomial through stages that lie well apart.
const FORECASTS: [[(usize, f64); 3]; STAGES - 1] = [
    [(0, 0.0), (0, 0.0), (0, 1.0)],
    [(0, -1.0 / 3.0), (0, 0.0), (1, 4.0 / 3.0)],
    [(0, -13.0 / 14.0), (0, 0.0), (2, 27.0 / 14.0)],
    [(0, 10.0 / 9.0), (2, -45.0 / 13.0), (3, 392.0 / 117.0)],
    [(0, 3.0 / 32.0), (3, -49.0 / 80.0), (4, 243.0 / 160.0)],
    [(0, 4.0 / 9.0), (3, -49.0 / 27.0), (5, 64.0 / 27.0)],
    [(0, 0.0), (0, 0.0), (6, 1.0)],
];

/// A step that has been tried.
pub struct Step<const N: usize> {
    start: SVector<f64, N>,
    pub end: SVector<f64, N>,
    pub length: f64,
    slopes: [SVector<f64, N>; STAGES],
}

impl<const N: usize> Step<N> {
    /// From `start`, where f is `slope`. The last call of `f` is at the step's end.
    ///
    /// `f` gets the state, and a forecast of its own result from which to start any iteration.
    #[inline]
    pub fn take<E>(
        start: SVector<f64, N>,
        slope: SVector<f64, N>,
        length: f64,
        mut f: impl FnMut(&SVector<f64, N>, &SVector<f64, N>) -> Result<SVector<f64, N>, E>,
    ) -> Result<Self, E> {
        let mut step = Self { start, end: start, length, slopes: [slope; STAGES] };
        for (stage, (weights, [a, b, c])) in (1..).zip(TABLEAU.iter().zip(&FORECASTS)) {
            step.end = start + step.sum(&weights[..stage]);
            let term = |&(earlier, weight): &(usize, f64)| step.slopes[earlier] * weight;
            step.slopes[stage] = f(&step.end, &(term(a) + term(b) + term(c)))?;
        }
        Ok(step)
    }

    #[inline]
    fn sum(&self, weights: &[f64]) -> SVector<f64, N> {
        let terms = self.slopes.iter().zip(weights).map(|(slope, &weight)| slope * weight);
        terms.sum::<SVector<f64, N>>() * self.length
    }

    pub fn last_slope(&self) -> &SVector<f64, N> {
        &self.slopes[STAGES - 1]
    }

    /// The greatest error of a component, over what is `allowed` for it.
    pub fn error(&self, allowed: &SVector<f64, N>) -> f64 {
        let [a, b] = ESTIMATES.map(|weights| self.sum(&weights).component_div(allowed));
        (a.component_mul(&a) + b.component_mul(&b)).max().sqrt()
    }

    pub fn course(&self) -> Course<N> {
        let (gain, [first, .., last]) = (self.end - self.start, self.slopes);
        let bend = first * self.length - gain;
        let terms = [self.start, gain, bend, gain - last * self.length - bend, self.sum(&BULGE)];
        Course { length: self.length, terms }
    }
}

/// The solution within a step.
pub struct Course<const N: usize> {
    length: f64,
    terms: [SVector<f64, N>; 5],
}

impl<const N: usize> Course<N> {
    /// At a distance from the step's start.
    pub fn at(&self, distance: f64) -> SVector<f64, N> {
        let (t, [a, b, c, d, e]) = (distance / self.length, &self.terms);
        a + (b + (c + (d + e * (1.0 - t)) * t) * (1.0 - t)) * t
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use nalgebra::Vector2;

    /// The first component is the distance.
    fn step(start: f64, length: f64, f: impl Fn(f64, f64) -> f64) -> Step<2> {
        let (start, rates) =
            (Vector2::new(0.0, start), |y: &Vector2<f64>| Vector2::new(1.0, f(y.x, y.y)));
        Step::take(start, rates(&start), length, |y, _| Ok::<_, ()>(rates(y))).unwrap()
    }

    #[test]
    fn halving_a_step_shows_its_orders() {
        let exact = |z: f64| (z + 0.5 * z * z).exp();
        let [long, short] = [0.05, 0.025].map(|length| {
            let step = step(1.0, length, |z, y| (1.0 + z) * y);
            let within = step.course().at(0.3 * length).y - exact(0.3 * length);
            [step.end.y - exact(length), within, step.error(&Vector2::repeat(1.0))]
        });
        for (i, order) in [6.0, 5.0, 5.0].into_iter().enumerate() {
            let found = (long[i] / short[i]).log2();
            assert!(found > order - 0.2, "{i}: {found}");
        }
    }

    #[test]
    fn a_forecast_is_exact_for_a_polynomial() {
        for (degree, first_exact) in [(0, 0), (1, 1), (2, 3)] {
            let (rates, mut misses) = (|z: f64| Vector2::new(1.0, (1.0 + z).powi(degree)), vec![]);
            let taken = Step::take(Vector2::zeros(), rates(0.0), 1.0, |y, forecast| {
                misses.push((forecast - rates(y.x)).amax());
                Ok::<_, ()>(rates(y.x))
            });
            assert!(taken.is_ok() && misses.len() == STAGES - 1);
            assert!(misses[first_exact..].iter().all(|&miss| miss < 1e-13), "{misses:?}");
        }
    }

    #[test]
    fn no_kink_escapes_the_estimate() {
        for place in (1..1000).map(|i| f64::from(i) / 1000.0) {
            let step = step(0.0, 1.0, |z, _| (z - place).max(0.0));
            let error = step.end.y - 0.5 * (1.0 - place).powi(2);
            assert!(error.abs() < 1.1 * step.error(&Vector2::repeat(1.0)), "{place}");
        }
    }
}
