//! Runs every combination of a case's swept values, in a fixed order.

use super::{check_varied, two_phase_htc};
use crate::{
    case::{Axis, Case, Entry, schema::SWEEP},
    error::{Error, Result},
    solver::{self, Outcome},
};
use rayon::prelude::*;
use std::{
    ops::Range,
    time::{Duration, Instant},
};

const MOST_POINTS: usize = 100_000_000;
/// Batches grow until they take this long, so that rows reach the file soon and the cores stay busy.
const BATCH_TIME: Duration = Duration::from_millis(250);
const LARGEST_BATCH: usize = 1 << 15;
/// Each thread's share of a batch is cut into this many pieces, to even out slow points.
const PIECES: usize = 64;

/// A tube against the smooth one of the same diameter, in the same case.
#[derive(Clone, Copy)]
pub struct Ratios {
    /// Of the mean two-phase coefficients.
    pub enhancement: f64,
    pub duty: f64,
    pub pressure_drop: f64,
}

pub struct SweepPoint {
    /// From 0, with the last key changing fastest.
    pub index: usize,
    pub settings: Vec<Entry>,
    pub outcome: Result<Outcome>,
    pub ratios: Option<Ratios>,
}

pub struct Sweep {
    case: Case,
    pub axes: Vec<Axis>,
    pub count: usize,
    pub versus_smooth: bool,
}

impl Sweep {
    pub fn new(mut case: Case, versus_smooth: bool) -> Result<Self> {
        case.files.keep();
        let axes = case.axes(SWEEP, Axis::new)?;
        let refuse = |cause: String| case.placed(Error::at(SWEEP, cause));
        if axes.is_empty() {
            return Err(refuse(
                "this is missing; add, for example, \"sweep: {tube.fins: [40, 50, 60]}\""
                    .to_string(),
            ));
        }
        let paths: Vec<&str> = axes.iter().map(|axis| axis.key.path).collect();
        check_varied(&case, SWEEP, &paths)?;
        let count = axes
            .iter()
            .try_fold(1usize, |count, axis| count.checked_mul(axis.count()))
            .filter(|&count| count <= MOST_POINTS);
        let count = count.ok_or_else(|| {
            refuse(format!("over the limit of {MOST_POINTS} points; use fewer values"))
        })?;
        let sweep = Self { case, axes, count, versus_smooth };
        sweep.check_base()?;
        Ok(sweep)
    }

    /// Refuses a case that has the same fault, in a key that is not swept, at points all over the sweep.
    fn check_base(&self) -> Result<()> {
        let mut case = self.case.clone();
        let mut fault = |share: usize| {
            let spread = |(i, axis): (usize, &Axis)| {
                axis.value(if share >> (i % 6) & 1 == 1 { axis.count() - 1 } else { 0 })
            };
            self.axes.iter().enumerate().map(spread).for_each(|entry| case.values.set(&entry));
            case.problem()
                .err()
                .filter(|error| self.axes.iter().all(|axis| error.key() != Some(axis.key.path)))
        };
        match fault(0) {
            Some(error)
                if (1..64).all(|corner| {
                    fault(corner).is_some_and(|other| other.to_string() == error.to_string())
                }) =>
            {
                Err(self.case.placed(error))
            }
            _ => Ok(()),
        }
    }

    pub fn case(&self) -> &Case {
        &self.case
    }

    /// The position along each axis of the point with this index.
    pub fn coordinates(&self, mut index: usize) -> Vec<usize> {
        let mut coordinates = vec![0; self.axes.len()];
        for (coordinate, axis) in coordinates.iter_mut().zip(&self.axes).rev() {
            (*coordinate, index) = (index % axis.count(), index / axis.count());
        }
        coordinates
    }

    /// The indices of part `part` of `parts`, counted from 1.
    pub fn shard(&self, part: usize, parts: usize) -> Range<usize> {
        let end = |part: usize| (self.count as u128 * part as u128 / parts as u128) as usize;
        end(part - 1)..end(part)
    }

    /// A checksum of everything that decides the rows. Stored sweeps carry it, so it must not change.
    pub fn fingerprint(&self) -> u32 {
        let mut hasher = crc32fast::Hasher::new();
        let mut add = |entry: &Entry| {
            hasher.update(format!("{}={}\n", entry.key.path, entry.text).as_bytes())
        };
        let matters = |entry: &&Entry| {
            !["name", "segments", "format"].contains(&entry.key.path)
                && !entry.key.path.starts_with("optimize.")
        };
        self.case.values.entries.values().filter(matters).for_each(&mut add);
        self.axes
            .iter()
            .for_each(|axis| (0..axis.count()).for_each(|index| add(&axis.value(index))));
        let file = self.case.values.text("models.boiling_constants");
        if let Some(Ok(fitted)) = file.map(|file| self.case.files.constants(file)) {
            fitted.constants.iter().for_each(|constant| hasher.update(&constant.to_le_bytes()));
        }
        hasher.finalize()
    }

    fn point(&self, case: &mut Case, index: usize) -> SweepPoint {
        let settings: Vec<Entry> = self
            .axes
            .iter()
            .zip(self.coordinates(index))
            .map(|(axis, at)| axis.value(at))
            .collect();
        settings.iter().for_each(|entry| case.values.set(entry));
        let mut ratios = None;
        let outcome = case.problem().and_then(|problem| {
            let mut outcome = solver::solve(&problem)?;
            match self.versus_smooth.then(|| solver::solve(&problem.in_smooth_tube())) {
                Some(Ok(smooth)) => {
                    ratios = Some(Ratios {
                        enhancement: two_phase_htc(&outcome) / two_phase_htc(&smooth),
                        duty: outcome.duty / smooth.duty,
                        pressure_drop: outcome.pressure_drop / smooth.pressure_drop,
                    });
                }
                Some(Err(error)) => outcome
                    .warnings
                    .push(format!("there are no ratios, as the smooth tube fails: {error}")),
                None => {}
            }
            Ok(outcome)
        });
        SweepPoint { index, settings, outcome, ratios }
    }

    /// Runs `indices` on `jobs` threads, or on all cores.
    ///
    /// On the threads, `gather` folds runs of points into pieces. `take` gets the pieces in order.
    pub fn run<T: Default + Send>(
        &self,
        mut indices: Range<usize>,
        jobs: Option<usize>,
        gather: impl Fn(&mut T, SweepPoint) + Sync,
        mut take: impl FnMut(T) -> Result<()>,
    ) -> Result<()> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs.unwrap_or(0)).build();
        let pool = pool.map_err(|cause| {
            Error::system(format!("the threads could not start ({cause}); lower --jobs"))
        })?;
        let mut size = 2 * pool.current_num_threads();
        while !indices.is_empty() {
            let (started, end) = (Instant::now(), (indices.start + size).min(indices.end));
            let length = size.div_ceil(PIECES * pool.current_num_threads());
            let piece = |from: usize| {
                let (mut case, mut piece) = (self.case.clone(), T::default());
                (from..end.min(from + length))
                    .for_each(|index| gather(&mut piece, self.point(&mut case, index)));
                piece
            };
            let pieces: Vec<T> = pool.install(|| {
                (indices.start..end)
                    .into_par_iter()
                    .step_by(length)
                    .with_max_len(1)
                    .map(piece)
                    .collect()
            });
            pieces.into_iter().try_for_each(&mut take)?;
            indices.start = end;
            size = match started.elapsed() {
                time if time < BATCH_TIME => (2 * size).min(LARGEST_BATCH),
                time if time > 8 * BATCH_TIME => (size / 2).max(pool.current_num_threads()),
                _ => size,
            };
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::fs;

    #[test]
    fn an_edit_to_the_constants_changes_a_later_run_but_not_a_sweep_under_way() {
        let folder = tempfile::tempdir().unwrap();
        let file = folder.path().join("fitted.yaml");
        let constants = include_str!("../../tests/data/constants-format-1.yaml");
        fs::write(&file, constants).unwrap();
        let mut case = Case::from_yaml(include_str!("../../tests/data/evaporator.yaml")).unwrap();
        case.set("models.boiling_constants", file.to_str().unwrap()).unwrap();
        case.set("sweep", "{tube.fins: [60, 70]}").unwrap();
        let (before, sweep) = (case.run().unwrap().duty, Sweep::new(case.clone(), false).unwrap());
        fs::write(&file, constants.replace("30223.045", "10000")).unwrap();
        assert_eq!(sweep.point(&mut sweep.case.clone(), 0).outcome.unwrap().duty, before);
        assert!(case.run().unwrap().duty < before);
    }
}
