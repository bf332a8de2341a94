//! The properties that the rest of the crate sees, in SI units.

/// The kinds of refrigerant that correlations tell apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Family {
    Halocarbon,
    Hydrocarbon,
    Ammonia,
    CarbonDioxide,
    Other,
}

impl Family {
    pub fn name(self) -> &'static str {
        ["halocarbons", "hydrocarbons", "ammonia", "CO2", "other fluids"][self as usize]
    }
}

/// What stays the same about a fluid from state to state.
#[derive(Clone, Debug)]
pub struct Identity {
    pub name: String,
    pub family: Family,
    pub is_blend: bool,
    /// Whether it glides by more than [`super::REAL_GLIDE`] at a reduced pressure of 0.1.
    pub is_zeotrope: bool,
    /// kg/kmol.
    pub molar_mass: f64,
    /// Pa.
    pub critical_pressure: f64,
}

/// One phase.
#[derive(Clone, Copy, Debug)]
pub struct Phase {
    /// kg/m3.
    pub density: f64,
    /// Pa s.
    pub viscosity: f64,
    /// W/(m K).
    pub conductivity: f64,
    /// J/(kg K).
    pub heat_capacity: f64,
}

impl Phase {
    pub fn prandtl(&self) -> f64 {
        self.viscosity * self.heat_capacity / self.conductivity
    }
}

/// Subcooled liquid, superheated vapour, or a secondary fluid.
#[derive(Clone, Copy, Debug)]
pub struct SinglePhase {
    /// K.
    pub temperature: f64,
    pub phase: Phase,
}

impl SinglePhase {
    pub(super) fn from_fields(fields: [f64; 5]) -> Self {
        let [temperature, density, viscosity, conductivity, heat_capacity] = fields;
        Self { temperature, phase: Phase { density, viscosity, conductivity, heat_capacity } }
    }

    pub(super) fn fields(&self) -> [f64; 5] {
        let Phase { density, viscosity, conductivity, heat_capacity } = self.phase;
        [self.temperature, density, viscosity, conductivity, heat_capacity]
    }
}

/// How a blend departs from a pure fluid. All zero for a pure one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Glide {
    /// Dew point less bubble point at this pressure, K.
    pub span: f64,
    /// The local slope of the enthalpy curve, dT/di, in K kg/J.
    pub slope: f64,
    /// The most volatile component's mass fraction in the vapour, less that in the liquid.
    pub enrichment: f64,
    /// The least volatile component's boiling point less the most volatile's, K.
    pub component_spread: f64,
}

/// Liquid and vapour in equilibrium, each at its own composition.
#[derive(Clone, Copy, Debug)]
pub struct Saturated<'a> {
    pub identity: &'a Identity,
    /// Pa.
    pub pressure: f64,
    /// The bubble point of the remaining liquid, K.
    pub temperature: f64,
    /// The vapour's share by mass.
    pub quality: f64,
    pub liquid: Phase,
    pub vapour: Phase,
    /// N/m.
    pub surface_tension: f64,
    /// (g sigma drho / rho_l^2)^0.25, the scale of a bubble's rise, m/s.
    pub rise_velocity: f64,
    /// Dew-point less bubble-point enthalpy at this pressure, J/kg.
    pub latent_heat: f64,
    pub glide: Glide,
}

impl Saturated<'_> {
    pub fn reduced_pressure(&self) -> f64 {
        self.pressure / self.identity.critical_pressure
    }

    /// Liquid over vapour density.
    pub fn density_ratio(&self) -> f64 {
        self.liquid.density / self.vapour.density
    }

    /// Liquid less vapour density, kg/m3.
    pub fn density_difference(&self) -> f64 {
        self.liquid.density - self.vapour.density
    }

    /// Liquid over vapour viscosity.
    pub fn viscosity_ratio(&self) -> f64 {
        self.liquid.viscosity / self.vapour.viscosity
    }
}
