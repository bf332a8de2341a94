//! Interpolating cubic B-splines on uniform grids over 0..=1, with `N` fields at each node.
//!
//! They have two continuous derivatives, and reading one needs no search, lock or allocation.

use nalgebra::DMatrix;
use serde::{Deserialize, Serialize};

/// The coordinate of each of `count` nodes.
pub fn nodes(count: usize) -> impl DoubleEndedIterator<Item = f64> {
    (0..count).map(move |i| i as f64 / (count - 1) as f64)
}

/// A position on an axis: its cell, and the weights of the four coefficients around it.
#[derive(Clone, Copy, Default)]
pub struct Knot {
    cell: usize,
    weights: [f64; 4],
}

impl Knot {
    /// The position `t` on an axis of `count` nodes. Beyond the ends, the end is read.
    #[inline]
    pub fn new(t: f64, count: usize) -> Self {
        let cells = count as u32 - 1;
        let position = t.clamp(0.0, 1.0) * f64::from(cells);
        let cell = (position as u32).min(cells - 1);
        let u = position - f64::from(cell);
        let v = 1.0 - u;
        let outer = |s: f64| (s * s) * (s * (1.0 / 6.0));
        let inner = |s: f64| 2.0 / 3.0 - s * s * (1.0 - 0.5 * s);
        Self { cell: cell as usize, weights: [outer(v), inner(u), inner(v), outer(u)] }
    }

    #[inline]
    fn blend<const N: usize>(&self, coefficients: &[[f64; N]]) -> [f64; N] {
        let (c, w) = (&coefficients[self.cell..self.cell + 4], &self.weights);
        let mut values = [0.0; N];
        for k in 0..N {
            values[k] = (w[0] * c[0][k] + w[1] * c[1][k]) + (w[2] * c[2][k] + w[3] * c[3][k]);
        }
        values
    }
}

/// Turns each column of node values into B-spline coefficients, with not-a-knot ends.
fn coefficients(values: DMatrix<f64>) -> DMatrix<f64> {
    let count = values.nrows();
    let mut system = DMatrix::zeros(count + 2, count + 2);
    for node in 0..count {
        for (offset, weight) in [1.0, 4.0, 1.0].into_iter().enumerate() {
            system[(node, node + offset)] = weight / 6.0;
        }
    }
    for (offset, weight) in [1.0, -4.0, 6.0, -4.0, 1.0].into_iter().enumerate() {
        system[(count, offset)] = weight;
        system[(count + 1, count - 3 + offset)] = weight;
    }
    let right_side = values.insert_rows(count, 2, 0.0);
    system.lu().solve(&right_side).expect("the matrix is regular for four nodes or more")
}

/// `N` functions of one coordinate.
#[derive(Default, Serialize, Deserialize)]
pub struct Curve<const N: usize> {
    coefficients: Vec<f64>,
}

impl<const N: usize> Curve<N> {
    /// The curve through `values`, one at each of [`nodes`].
    pub fn through(values: &[[f64; N]]) -> Self {
        let values = DMatrix::from_row_slice(values.len(), N, values.as_flattened());
        Self { coefficients: coefficients(values).transpose().as_slice().to_vec() }
    }

    #[inline]
    pub fn at(&self, t: f64) -> [f64; N] {
        self.at_knot(&Knot::new(t, self.coefficients.len() / N - 2))
    }

    #[inline]
    pub fn at_knot(&self, knot: &Knot) -> [f64; N] {
        knot.blend(self.coefficients.as_chunks().0)
    }

    /// The derivative with respect to the coordinate.
    pub fn slope(&self, t: f64) -> [f64; N] {
        let (a, b) = ((t - 1e-5).max(0.0), (t + 1e-5).min(1.0));
        let (at_a, at_b) = (self.at(a), self.at(b));
        std::array::from_fn(|k| (at_b[k] - at_a[k]) / (b - a))
    }
}

/// `N` functions of two coordinates.
#[derive(Default, Serialize, Deserialize)]
pub struct Surface<const N: usize> {
    columns: usize,
    coefficients: Vec<f64>,
}

impl<const N: usize> Surface<N> {
    /// The surface through `rows` of equal length.
    pub fn through(rows: &[Vec<[f64; N]>]) -> Self {
        let columns = rows[0].len();
        let fitted: Vec<f64> =
            rows.iter().flat_map(|row| Curve::through(row).coefficients).collect();
        let values = DMatrix::from_row_slice(rows.len(), (columns + 2) * N, &fitted);
        Self { columns, coefficients: coefficients(values).transpose().as_slice().to_vec() }
    }

    /// The value at `row` across the rows and `t` along them.
    #[inline]
    pub fn at(&self, row: &Knot, t: f64) -> [f64; N] {
        let column = Knot::new(t, self.columns);
        let all: &[[f64; N]] = self.coefficients.as_chunks().0;
        let mut sum = [0.0; N];
        for (i, weight) in row.weights.iter().enumerate() {
            let along = column.blend(&all[(row.cell + i) * (self.columns + 2)..]);
            for k in 0..N {
                sum[k] += weight * along[k];
            }
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numeric::assert_close;

    #[test]
    fn cubics_are_reproduced_exactly() {
        let f = |s: f64, t: f64| [1.0 + s.powi(3) - 2.0 * s * t * t, 5.0 - t.powi(3) * s * s];
        let rows: Vec<Vec<_>> = nodes(6).map(|s| nodes(9).map(|t| f(s, t)).collect()).collect();
        let surface = Surface::through(&rows);
        for (s, t) in [(0.0, 0.0), (0.03, 0.97), (0.51, 0.33), (1.0, 0.2)] {
            let value = surface.at(&Knot::new(s, 6), t);
            assert_close(value[0], f(s, t)[0], 1e-12);
            assert_close(value[1], f(s, t)[1], 1e-12);
        }
        assert_close(Curve::through(&rows[5]).slope(0.5)[0], -2.0, 1e-8);
    }
}
