//! The refrigerant's side of one tube: the local physics that a lone tube and a coil share.

mod inlet;
mod local;
mod models;
mod pressure;
mod region;
mod stop;
mod supercritical;
mod tubing;
mod wall;
mod wall_phase;

pub use inlet::{Inlet, StatePoint};
pub use local::{Guess, Local, Phases, Refrigerant};
pub use models::{Choice, Models};
pub use region::Region;
pub use stop::Cause;
pub use tubing::Tubing;
pub use wall::Wall;

use crate::{
    correlations::{
        Band, Dryout, EDGE, Exchange, Flow, LEAST_HEAT_FLUX, Load, Process, Usage,
        boiling::gungor_winterton_1987, condensation::cavallini_2006, dryout,
    },
    fluid::{Saturated, Side, SinglePhase},
    numeric::{GRAVITY, lerp},
};

/// A drive within this of zero, in K or W/m2, is the error of the march.
const AT_REST: f64 = 1e-5;

/// One tube with its flow, ready to be evaluated at any state.
#[derive(Clone, Copy)]
pub struct Channel<'a> {
    pub tubing: &'a Tubing,
    /// That of the whole exchanger.
    pub inlet: &'a Inlet,
    /// On the root circle.
    pub mass_flux: f64,
    /// The square of the mass flux through the open area; zero at constant pressure.
    inertia: f64,
    /// The component of gravity against the flow; zero at constant pressure.
    pub gravity: f64,
    /// The inlet's process, which holds where the drive is [`AT_REST`] and its sign is noise.
    resting: Process,
}

impl<'a> Channel<'a> {
    /// `mass_flow` is that through this one tube. `driven` is what the outside does to the inlet.
    pub fn new(
        tubing: &'a Tubing,
        inlet: &'a Inlet,
        mass_flow: f64,
        driven: Option<Process>,
    ) -> Self {
        let (tube, moving) = (&tubing.tube, f64::from(tubing.models.friction.is_some()));
        Self {
            tubing,
            inlet,
            mass_flux: mass_flow / tube.root_section(),
            inertia: moving * (mass_flow / tube.flow_area).powi(2),
            gravity: moving * GRAVITY * tube.inclination.sin(),
            resting: driven.unwrap_or(Process::Boiling),
        }
    }

    /// The region of a state, but for the bounds within two-phase flow.
    pub fn zone_at(&self, pressure: f64, enthalpy: f64) -> Region {
        if self.inlet.is_supercritical() {
            return Region::Supercritical;
        }
        let side = self.inlet.fluid.at(pressure).side(enthalpy);
        side.map_or(Region::TwoPhase(Band::Wet), Region::Single)
    }

    /// The local flow, for a two-phase state.
    pub fn flow<'s>(&'s self, fluid: &'s Saturated) -> Flow<'s> {
        let Models { ref fitted, single_phase, wall_phase_change, .. } = self.tubing.models;
        let flow = Flow::new(fluid, &self.tubing.tube, self.mass_flux);
        Flow {
            fitted,
            single_phase,
            wall_phase_change,
            entry_length: self.tubing.entry_length(),
            ..flow
        }
    }

    /// The refrigerant in whichever zone a state lies.
    pub fn refrigerant_at(&self, StatePoint { pressure, enthalpy }: StatePoint) -> Refrigerant<'a> {
        self.refrigerant_in(self.zone_at(pressure, enthalpy), pressure, enthalpy)
    }

    /// The refrigerant by the formulas of `region`, which read on a little past its borders.
    pub fn refrigerant_in(&self, region: Region, pressure: f64, enthalpy: f64) -> Refrigerant<'a> {
        match region {
            Region::TwoPhase(band) => self.two_phases(band, pressure, enthalpy),
            Region::Single(side) => self.one_phase(Some(side), pressure, enthalpy),
            Region::Supercritical => self.one_phase(None, pressure, enthalpy),
        }
    }

    fn two_phases(&self, band: Band, pressure: f64, enthalpy: f64) -> Refrigerant<'a> {
        let state = self.tubing.saturated(&self.inlet.fluid.below_critical(pressure), enthalpy);
        Refrigerant {
            pressure,
            enthalpy,
            temperature: state.temperature,
            quality: state.quality,
            momentum_flux: self.momentum_flux(&state, state.quality),
            to_saturation: 0.0,
            is_supercritical: false,
            mach_squared: 0.0,
            phases: Phases::Two(band, state),
        }
    }

    /// Above the critical pressure no side is `given`.
    fn one_phase(&self, given: Option<Side>, pressure: f64, enthalpy: f64) -> Refrigerant<'a> {
        let isobar = self.inlet.fluid.at(pressure);
        let side = given.or_else(|| isobar.side(enthalpy)).unwrap_or(Side::Vapour);
        let state = isobar.single_phase(side, enthalpy);
        let (saturation, far) = match side {
            Side::Liquid => (isobar.bubble_temperature, -1.0),
            Side::Vapour => (isobar.dew_temperature, 2.0),
        };
        Refrigerant {
            pressure,
            enthalpy,
            temperature: state.temperature,
            quality: given.map_or(far, |_| isobar.boiled_fraction(enthalpy)),
            momentum_flux: self.inertia / state.phase.density,
            to_saturation: given.map_or(0.0, |_| saturation - state.temperature),
            is_supercritical: given.is_none(),
            mach_squared: 0.0,
            phases: Phases::One(side, state),
        }
    }

    fn momentum_flux(&self, fluid: &Saturated, quality: f64) -> f64 {
        Flow::new(fluid, &self.tubing.tube, self.mass_flux)
            .at_quality(quality.clamp(0.0, 1.0))
            .momentum_volume()
            * self.inertia
    }

    /// Everything at a pressure and an enthalpy, in whichever region they lie. `load` is given the
    /// refrigerant's temperature. A `nearby` point only saves work.
    pub fn local_at(
        &self,
        pressure: f64,
        enthalpy: f64,
        load: impl FnOnce(f64) -> Load,
        nearby: Option<&Local>,
    ) -> Result<Local<'a>, Cause> {
        self.inlet.check_pressure(pressure)?;
        let mut local = self.unloaded(self.refrigerant_at(StatePoint { pressure, enthalpy }));
        let (load, quality) = (load(local.refrigerant.temperature), local.refrigerant.quality);
        let guess = nearby.map_or(Guess::NONE, Local::as_guess);
        let banded = |local: &mut Local<'a>, dryout_quality: f64| {
            if let (Phases::Two(band, _), Region::TwoPhase(own)) =
                (&mut local.refrigerant.phases, Region::of(quality, dryout_quality))
            {
                *band = own;
            }
            self.apply(local, load, guess)
        };
        let fixed = self.tubing.models.fixed_dryout();
        banded(&mut local, fixed.unwrap_or(1.0 - EDGE))?;
        // Whether the wall is dry follows from the heat flux that it would have if it were wet.
        let onset = local.dryout_quality;
        if fixed.is_none() && quality >= onset {
            banded(&mut local, onset)?;
        }
        Ok(local)
    }

    /// The refrigerant in this channel, until a load is [applied](Self::apply).
    pub fn unloaded(&self, refrigerant: Refrigerant<'a>) -> Local<'a> {
        Local {
            refrigerant,
            tube: &self.tubing.tube,
            mass_flux: self.mass_flux,
            load: Load::Flux(0.0),
            exchange: Exchange { flux: 0.0, coefficient: 0.0 },
            dryout_quality: 1.0 - EDGE,
            at_wall: None,
            void_fraction: 0.0,
            friction: 0.0,
            density: 0.0,
        }
    }

    /// Works out the rest of `local`: what its refrigerant does under `load`.
    pub fn apply(&self, local: &mut Local, load: Load, guess: Guess) -> Result<(), Cause> {
        let (tubing, models, refrigerant) = (self.tubing, &self.tubing.models, &local.refrigerant);
        let mut dryout_quality = models.fixed_dryout().unwrap_or(1.0 - EDGE);
        let mut at_wall = None;
        let (exchange, friction, void_fraction, density) = match &refrigerant.phases {
            Phases::One(side, state @ SinglePhase { temperature, phase }) => {
                let [coldest, hottest] = self.inlet.fluid.temperature_range();
                let is_vapour = *side == Side::Vapour;
                if *temperature > hottest + 1e-4 {
                    return Err(Cause::TooHot);
                } else if !is_vapour && *temperature < coldest - 1e-4 {
                    return Err(Cause::TooCold);
                }
                let (tube, mass_flux) = (&tubing.tube, self.mass_flux);
                let exchange = if refrigerant.is_supercritical {
                    self.supercritical_exchange(
                        refrigerant.pressure,
                        state,
                        load,
                        guess.coefficient,
                    )
                } else {
                    let film = tubing.single_phase_heat().coefficient(
                        tube,
                        phase,
                        mass_flux,
                        tubing.entry_length(),
                    );
                    let single =
                        load.through(models.htc_multiplier * tube.with_fin_efficiency(film));
                    let changed =
                        self.wall_phase_change(refrigerant, *side, load, single, guess.at_wall);
                    at_wall = changed.map(|(_, coefficient)| coefficient);
                    changed.map_or(single, |(exchange, _)| exchange)
                };
                let friction = tubing
                    .single_phase_friction()
                    .map(|model| model.gradient(tube, phase, mass_flux));
                (exchange, friction, f64::from(is_vapour), phase.density)
            }
            Phases::Two(band, fluid) => {
                let flow = self.flow(fluid);
                let process = match load.signed() {
                    drive if drive.abs() < AT_REST => self.resting,
                    drive => Process::driven_by(drive),
                };
                let exchange = self.exchange_by(process, *band, &flow, load, guess.coefficient);
                if models.dryout == Dryout::Wojtan {
                    dryout_quality = dryout::wojtan(&flow, exchange.flux.max(LEAST_HEAT_FLUX));
                }
                let friction = models
                    .friction
                    .map(|choice| choice.model.gradient_in(*band, &flow, exchange.flux));
                let void = models.void_fraction.at(&flow);
                (exchange, friction, void, lerp(fluid.liquid.density, fluid.vapour.density, void))
            }
        };
        let friction = friction.map_or(0.0, |gradient| models.friction_multiplier * gradient);
        (local.load, local.exchange, local.at_wall) = (load, exchange, at_wall);
        (local.dryout_quality, local.void_fraction) = (dryout_quality, void_fraction);
        (local.friction, local.density) = (friction, density);
        match local.wall_temperature() {
            _ if !(exchange.flux + exchange.coefficient + friction + density).is_finite() => {
                Err(Cause::Unresolved)
            }
            ..=0.0 => Err(Cause::WallBelowAbsoluteZero),
            _ => Ok(()),
        }
    }

    fn exchange_by(
        &self,
        process: Process,
        band: Band,
        flow: &Flow,
        load: Load,
        nearby: Option<f64>,
    ) -> Exchange {
        let models = &self.tubing.models;
        // Trial solutions may have a process for which the tube has no correlation. A final one
        // that does is refused.
        let model = models.heat[process as usize].map_or(
            [&gungor_winterton_1987::MODEL, &cavallini_2006::MODEL][process as usize],
            |choice| choice.model,
        );
        let dryout = (process == Process::Boiling)
            .then(|| models.fixed_dryout().map_or(Dryout::Wojtan, Dryout::At));
        model.exchange(
            flow,
            Usage { band, dryout, multiplier: models.htc_multiplier, nearby },
            load,
        )
    }
}
