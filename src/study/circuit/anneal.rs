//! Simulated annealing over circuits.
//!
//! A few chains run side by side, each with its own random numbers, so that the result does not
//! depend on the number of cores. Between rounds, the worst chain takes up the best circuits.

use super::{
    Rating, Search,
    paths::{Paths, Random},
};
use crate::{goals::Start, numeric::lerp, study::Monitor};
use rayon::prelude::*;
use std::collections::HashMap;

pub const CHAINS: usize = 4;
pub const ROUNDS: usize = 8;
/// The loss in ln(duty) that is accepted about one time in three: at first, and at last.
const TEMPERATURES: [f64; 2] = [1e-2, 2e-4];
/// The rise in the temperature at each repeat.
const REHEATING: f64 = 1.03;
/// What circuits lose in ln(duty) for each unit of ln(pressure drop) over the limit.
const PENALTY: f64 = 0.5;
/// So many random changes that give nothing new and buildable mean that there is nothing.
const MOST_ATTEMPTS: usize = 20_000;

struct Chain {
    random: Random,
    at: Paths,
    merit: f64,
    /// The last solution that it moved to, from which it rates the next.
    start: Start,
    /// What it has rated in this round.
    rated: HashMap<Paths, Rating>,
}

impl Chain {
    /// Moves to `paths` if Metropolis's rule accepts their `merit`, and says whether it does.
    fn try_move(&mut self, paths: Paths, merit: f64, temperature: f64) -> bool {
        let is_accepted = merit >= self.merit + temperature * self.random.share().ln();
        if is_accepted {
            (self.at, self.merit) = (paths, merit);
        }
        is_accepted
    }
}

impl Search<'_> {
    /// Every circuiting that the chains rate, from plain ones and the case's `own`.
    pub(super) fn explore(
        &self,
        own: Option<Paths>,
        monitor: &impl Monitor,
    ) -> HashMap<Paths, Rating> {
        let mut starts: Vec<Paths> = self.grid.starts().into_iter().chain(own).collect();
        starts.iter_mut().for_each(|paths| paths.sort_unstable());
        let mut known: HashMap<Paths, Rating> = starts
            .par_iter()
            .map(|paths| (paths.clone(), self.rate(paths, &mut self.before.start.clone())))
            .collect();
        starts.sort_by(|a, b| self.merit(known[b]).total_cmp(&self.merit(known[a])).then(a.cmp(b)));
        starts.dedup();
        let chain = |(index, at): (u64, &Paths)| {
            let random =
                Random::new(self.options.seed.wrapping_mul(CHAINS as u64).wrapping_add(index));
            let (merit, start) = (self.merit(known[at]), self.before.start.clone());
            Chain { random, at: at.clone(), merit, start, rated: HashMap::new() }
        };
        let mut chains: Vec<Chain> =
            (0..CHAINS as u64).zip(starts.iter().cycle()).map(chain).collect();
        for round in 0..ROUNDS {
            chains.par_iter_mut().for_each(|chain| self.anneal(chain, round, &known, monitor));
            chains.iter_mut().for_each(|chain| known.extend(chain.rated.drain()));
            chains.sort_by(|a, b| b.merit.total_cmp(&a.merit));
            (chains[CHAINS - 1].at, chains[CHAINS - 1].merit) =
                (chains[0].at.clone(), chains[0].merit);
        }
        known
    }

    fn anneal(
        &self,
        chain: &mut Chain,
        round: usize,
        known: &HashMap<Paths, Rating>,
        monitor: &impl Monitor,
    ) {
        let steps = self.trials() / (CHAINS * ROUNDS);
        for step in (0..steps).take_while(|_| !monitor.is_stopped()) {
            let done = (round * steps + step) as f64 / (ROUNDS * steps) as f64;
            let temperature = lerp(TEMPERATURES[0].ln(), TEMPERATURES[1].ln(), done).exp();
            if !self.move_to_new(chain, temperature, known) {
                return;
            }
            monitor.count();
        }
    }

    /// Makes Metropolis moves until it has rated new circuits, and says whether it has. Each repeat
    /// raises the temperature, so that a chain climbs out of what is all known.
    fn move_to_new(
        &self,
        chain: &mut Chain,
        mut temperature: f64,
        known: &HashMap<Paths, Rating>,
    ) -> bool {
        for _ in 0..MOST_ATTEMPTS {
            let Some(paths) = self.grid.changed(&chain.at, &mut chain.random) else { continue };
            if let Some(&rating) = known.get(&paths).or(chain.rated.get(&paths)) {
                chain.try_move(paths, self.merit(rating), temperature);
            } else {
                let mut start = chain.start.clone();
                let rating = self.rate(&paths, &mut start);
                chain.rated.insert(paths.clone(), rating);
                if chain.try_move(paths, self.merit(rating), temperature) {
                    chain.start = start;
                }
                return true;
            }
            temperature = (REHEATING * temperature).min(1.0);
        }
        false
    }

    fn rate(&self, paths: &Paths, start: &mut Start) -> Rating {
        let (inlet, outlet) = self.with(paths).rate_roughly(start).ok()?;
        Some((inlet.duty(outlet.enthalpy).abs(), inlet.pressure - outlet.pressure))
    }

    fn merit(&self, rating: Rating) -> f64 {
        rating.map_or(f64::NEG_INFINITY, |(duty, drop)| {
            let excess =
                self.options.most_pressure_drop.map_or(1.0, |limit| (drop / limit).max(1.0));
            duty.ln() - PENALTY * excess.ln()
        })
    }
}
