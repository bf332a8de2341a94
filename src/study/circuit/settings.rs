//! The keys that give a case what a search found.

use super::{End, Found};
use crate::{case::Case, goals::Problem};

impl Found {
    /// What to set in the case that was searched, as [`Case::set`] takes it.
    pub fn settings(&self, case: &Case, problem: &Problem) -> Vec<(&'static str, String)> {
        let mut settings = vec![
            ("coil.circuits", format!("{:?}", self.lists())),
            ("coil.arrangement", String::new()),
            ("coil.pattern", String::new()),
        ];
        let own = &self.before.outcome;
        settings.extend(match (self.held, problem.goals.outlet_pressure) {
            (Some(End::Outlet), None) => {
                Some(("outlet.pressure", format!("{} Pa", own.outlet.pressure)))
            }
            (Some(End::Inlet), Some(_)) => {
                Some(("inlet.pressure", format!("{} Pa", own.inlet.pressure)))
            }
            _ => None,
        });
        // A mass flux is that of one circuit, and their number may have changed.
        if case.values.has("inlet.mass_flux") {
            settings.push(("inlet.mass_flow", format!("{} kg/s", self.after.outcome.mass_flow)));
        }
        settings
    }
}
