//! A user's own constants for the log-linear boiling model.

use super::{Quantity, boiling::merchant_2016, validity::Range};
use crate::fluid::Identity;

#[derive(Clone, Debug)]
pub struct Fitted {
    /// C0 to C7.
    pub constants: [f64; 8],
    /// The fluids of the points that they were fitted to.
    pub fluids: Vec<String>,
    /// The span of those points, in some of [`Self::SPANS`].
    pub ranges: Vec<Range>,
}

impl Fitted {
    /// The quantities whose spans are kept, and their keys in a file.
    pub const SPANS: [(Quantity, &str); 9] = [
        (Quantity::Diameter, "diameter_mm"),
        (Quantity::Fins, "fins"),
        (Quantity::FinHeight, "fin_height_mm"),
        (Quantity::Helix, "helix_angle_deg"),
        (Quantity::Apex, "apex_angle_deg"),
        (Quantity::MassFlux, "mass_flux_kg_m2s"),
        (Quantity::HeatFlux, "heat_flux_kW_m2"),
        (Quantity::Quality, "quality"),
        (Quantity::Temperature, "t_sat_C"),
    ];

    pub fn fluid_warning(&self, fluid: &Identity) -> Option<String> {
        let id = merchant_2016::FITTED.info.id;
        (!self.fluids.is_empty() && !self.fluids.contains(&fluid.name))
            .then(|| format!("{id}: fitted to {}, not {}", self.fluids.join(", "), fluid.name))
    }
}
