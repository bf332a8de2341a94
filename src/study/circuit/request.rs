//! A search of a case's circuits, as the command line, Python and the workbench ask for it.

use super::{End, Found, Options, Search};
use crate::{
    case::Case,
    error::{Error, Result},
    goals::Vary,
    study::Monitor,
};

#[derive(Default, clap::Args, serde::Deserialize)]
pub struct Request {
    /// The most that the refrigerant may lose, as in "30 kPa" [default: the case's optimize.limits.pressure_drop]
    #[arg(long, value_name = "PRESSURE")]
    max_pressure_drop: Option<String>,
    /// The end whose pressure stays the case's own [default: the outlet; for a condenser, the inlet]
    #[arg(long, value_name = "END")]
    hold: Option<End>,
    /// Hold the number of circuits
    #[arg(long, value_name = "COUNT")]
    circuits: Option<usize>,
    /// Let a hairpin, at the far end, join two rows
    #[arg(long)]
    any_hairpins: bool,
    /// The seed of the random numbers [default: the case's optimize.seed, or 1]
    #[arg(long)]
    seed: Option<u64>,
    /// How many circuitings to try [default: 5120, or fewer for goals or over 36 tubes]
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u32).range(1..=1_000_000))]
    trials: Option<u32>,
}

/// What was found, and the case with it.
pub struct Answer {
    pub found: Found,
    /// What turns the case that was searched into `case`.
    pub settings: Vec<(&'static str, String)>,
    pub case: Case,
}

impl Request {
    /// The key of a case that `max_pressure_drop` replaces.
    pub const LIMIT: &str = "optimize.limits.pressure_drop";

    /// `monitor` is given the number of trials. What it makes is handed back.
    pub fn run<M: Monitor>(
        &self,
        case: &Case,
        monitor: impl FnOnce(usize) -> M,
    ) -> Result<(Answer, M)> {
        let mut limited = case.clone();
        if let Some(limit) = &self.max_pressure_drop {
            limited.set(Self::LIMIT, limit)?;
        }
        let placed = |error| limited.placed(error);
        let problem = limited.problem().map_err(placed)?;
        let options = self.options(&limited).map_err(placed)?;
        let search = Search::new(&problem, options).map_err(placed)?;
        let monitor = monitor(search.trials());
        let found = search.run(&monitor).map_err(placed)?;
        let (settings, mut case) = (found.settings(case, &problem), case.clone());
        settings.iter().try_for_each(|(key, value)| case.set(key, value))?;
        Ok((Answer { found, settings, case }, monitor))
    }

    /// What is not asked for here is the case's.
    fn options(&self, case: &Case) -> Result<Options> {
        let values = &case.values;
        let is_size = |vary: &Vary| [Vary::Length, Vary::AirFlow].contains(vary);
        if ["target.duty", "target.air_temperature"].iter().any(|goal| values.has(goal))
            || case.varied_by_target().iter().any(is_size)
        {
            let mend = "circuits are searched for the most duty from a coil of one size; give tube.length, and \
                        no target but a state of the outlet";
            return Err(Error::at("target", mend));
        }
        let own_seed = values.number("optimize.seed")?.unwrap_or(1.0) as u64;
        let limit = values.bounded(Self::LIMIT, [1e-3, 1e9], "a pressure drop above zero")?;
        Ok(Options {
            seed: self.seed.unwrap_or(own_seed),
            most_pressure_drop: limit,
            held: self.hold,
            count: self.circuits,
            any_hairpins: self.any_hairpins,
            trials: self.trials.map(|trials| trials as usize),
        })
    }
}
