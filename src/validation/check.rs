//! One published value beside the computed one.

use serde::Serialize;

/// A value that is only reported counts as reproduced within this.
const REPRODUCED: f64 = 0.10;

#[derive(Clone, Debug, Serialize)]
pub struct Check {
    /// The source, then what is compared.
    pub name: String,
    pub published: f64,
    pub computed: f64,
    /// Relative. `None` for a row that is only reported.
    pub tolerance: Option<f64>,
    /// `None` for a row that is only reported.
    pub passed: Option<bool>,
    pub deviation_percent: f64,
    /// Within the tolerance; for a reported row, within its published range or else 10 %.
    pub reproduces: bool,
    /// If there is one, `published` is its middle.
    pub published_range: Option<[f64; 2]>,
}

impl Check {
    pub fn new(name: String, published: f64, computed: f64, tolerance: Option<f64>) -> Self {
        let deviation = computed / published - 1.0;
        let reproduces = deviation.abs() <= tolerance.unwrap_or(REPRODUCED);
        Self {
            name,
            published,
            computed,
            tolerance,
            passed: tolerance.map(|_| reproduces),
            deviation_percent: 100.0 * deviation,
            reproduces,
            published_range: None,
        }
    }

    pub fn in_range(name: String, [low, high]: [f64; 2], computed: f64) -> Self {
        let reproduces = (low..=high).contains(&computed);
        Self {
            reproduces,
            published_range: Some([low, high]),
            ..Self::new(name, 0.5 * (low + high), computed, None)
        }
    }

    pub fn failed(&self) -> bool {
        self.passed == Some(false)
    }
}
