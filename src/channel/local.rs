//! What is known of the refrigerant at one point.

use crate::{
    correlations::{Band, EDGE, Exchange, Flow, LEAST_HEAT_FLUX, Load, Process, flow_map::Borders},
    fluid::{Saturated, Side, SinglePhase},
    geometry::Tube,
};

/// Streams that are closer than this count as level, K.
const LEAST_DIFFERENCE: f64 = 2e-3;

#[derive(Clone, Copy)]
pub enum Phases<'a> {
    One(Side, SinglePhase),
    Two(Band, Saturated<'a>),
}

/// The refrigerant at one point.
#[derive(Clone, Copy)]
pub struct Refrigerant<'a> {
    pub pressure: f64,
    pub enthalpy: f64,
    pub temperature: f64,
    /// Continued below 0 and above 1 in proportion to enthalpy. Above the critical pressure it is -1
    /// or 2, by the side of the pseudo-critical point.
    pub quality: f64,
    pub is_supercritical: bool,
    /// A liquid's bubble point, or a vapour's dew point, less its temperature, K.
    pub to_saturation: f64,
    /// G^2 v_m, Pa.
    pub momentum_flux: f64,
    /// -d(G^2 v_m)/dp at this enthalpy, where the pressure was solved for.
    pub(super) mach_squared: f64,
    pub phases: Phases<'a>,
}

impl Refrigerant<'_> {
    /// p + G^2 v_m, Pa.
    pub fn impulse(&self) -> f64 {
        self.pressure + self.momentum_flux
    }

    /// The zone that it is in.
    pub fn zone(&self) -> &'static str {
        match self.phases {
            _ if self.is_supercritical => "supercritical",
            Phases::Two(..) => "two-phase",
            Phases::One(Side::Vapour, _) => "vapour",
            Phases::One(Side::Liquid, _) => "liquid",
        }
    }

    /// Whether it is at the bubble point or the dew point, within the error of the march.
    pub fn is_at_saturation(&self) -> bool {
        self.quality.abs().min((self.quality - 1.0).abs()) < 5e-5
    }
}

/// The refrigerant's side at one point.
#[derive(Clone, Copy)]
pub struct Local<'a> {
    pub refrigerant: Refrigerant<'a>,
    pub tube: &'a Tube,
    /// On the root circle.
    pub mass_flux: f64,
    pub load: Load,
    pub exchange: Exchange,
    pub dryout_quality: f64,
    /// The two-phase coefficient, where the wall boils or condenses beside a single-phase bulk.
    pub at_wall: Option<f64>,
    pub void_fraction: f64,
    /// The frictional gradient, with its multiplier, Pa/m.
    pub friction: f64,
    /// The mass held in each m3 of open volume, kg.
    pub density: f64,
}

/// A neighbour's heat transfer coefficients, from which the search for the heat flux starts.
#[derive(Clone, Copy)]
pub struct Guess {
    pub coefficient: Option<f64>,
    /// As [`Local::at_wall`].
    pub at_wall: Option<f64>,
}

impl Guess {
    pub const NONE: Self = Self { coefficient: None, at_wall: None };
}

impl Local<'_> {
    pub fn as_guess(&self) -> Guess {
        Guess { coefficient: Some(self.exchange.coefficient), at_wall: self.at_wall }
    }

    /// Of the surface that the refrigerant touches.
    pub fn wall_temperature(&self) -> f64 {
        self.refrigerant.temperature + self.exchange.flux / self.exchange.coefficient
    }

    /// Whether any heat flows to speak of, beyond the error of the march.
    pub fn is_active(&self) -> bool {
        self.exchange.flux.abs() >= LEAST_HEAT_FLUX && self.load.signed().abs() >= LEAST_DIFFERENCE
    }

    /// The pattern that the flow would have in a smooth tube, if that is near enough horizontal.
    pub fn flow_pattern(&self) -> Option<&'static str> {
        let Phases::Two(_, fluid) = &self.refrigerant.phases else { return None };
        let flow = Flow::new(fluid, self.tube, self.mass_flux)
            .at_quality(fluid.quality.clamp(EDGE, 1.0 - EDGE));
        let pattern = || {
            if self.is_drying() {
                "dryout"
            } else {
                Borders::of(&flow).pattern(self.mass_flux).name()
            }
        };
        (self.tube.stratifying() == 1.0).then(pattern)
    }

    /// Whether it boils past the dryout quality.
    pub fn is_drying(&self) -> bool {
        matches!(self.refrigerant.phases, Phases::Two(Band::Dry | Band::End, _))
            && self.process() == Some(Process::Boiling)
    }

    /// The two-phase process under way, if any.
    pub fn process(&self) -> Option<Process> {
        let two_phase =
            matches!(self.refrigerant.phases, Phases::Two(..)) || self.at_wall.is_some();
        (two_phase && self.is_active()).then(|| Process::driven_by(self.exchange.flux))
    }
}
