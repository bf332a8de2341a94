//! The warnings about the refrigerant's correlations, which a lone tube and a coil share.

use super::Review;
use crate::{
    channel::{Channel, Guess, Local, Phases},
    correlations::{
        Dryout, Flow, Info, Process, Step, blends, catalogue, dryout,
        validity::{self, Conditions, Range},
    },
    error::{Error, Result},
    fluid::Side,
    geometry::TubeType,
    text::rounded,
};

impl<'t, 'a: 't, P: AsRef<Local<'a>>> Review<'t, P> {
    /// Checks every correlation that played a part, and refuses a process that has none.
    pub fn models(&mut self) -> Result<()> {
        for process in Process::ALL {
            if self.locals().any(|local| local.process() == Some(process)) {
                self.heat_transfer(process)?;
            }
        }
        self.near_the_critical_point();
        self.friction_and_single_phase();
        self.wall_kept_single_phase();
        self.slow_flow();
        self.wall_beyond_the_liquid();
        Ok(())
    }

    /// Warns of the ranges that are broken at the points where a correlation `applies`.
    fn ranges(
        &mut self,
        id: &'static str,
        ranges: &[Range],
        process: Option<Process>,
        applies: impl Fn(&Local) -> bool,
    ) {
        let channel = self.channel;
        // Most runs keep every range, which one pass shows. The tube is the same at every point.
        let is_kept = |(index, local): (usize, &Local)| {
            with_conditions(channel, local, process, |at| {
                let mut open = ranges.iter().filter(|range| index == 0 || !range.0.is_geometric());
                open.all(|range| {
                    range.0.value(at).is_none_or(|v| validity::excess(range, v) <= 0.0)
                })
            })
        };
        if self.locals().filter(|local| applies(local)).enumerate().all(is_kept) {
            return;
        }
        for range in ranges {
            self.range(id, range, |point| {
                let local = Some(point.as_ref()).filter(|local| applies(local))?;
                with_conditions(channel, local, process, |at| range.0.value(at))
            });
        }
    }

    pub(super) fn correlation(
        &mut self,
        info: &Info,
        process: Option<Process>,
        applies: impl Fn(&Local) -> bool,
    ) {
        if self.locals().any(&applies) {
            let fluid = &self.channel.inlet.fluid.identity;
            if !info.fluids.include(fluid) {
                self.findings.extrapolates(info.id);
            }
            for (kind, text) in info.standing(fluid) {
                self.findings.add(format!("{}: {kind}", info.id), text);
            }
            self.steps(info, process, &applies);
            self.ranges(info.id, info.ranges, process, applies);
        }
    }

    fn steps(&mut self, info: &Info, process: Option<Process>, applies: impl Fn(&Local) -> bool) {
        let ratios = |step: &Step| {
            let used = self.locals().filter(|local| applies(local));
            used.filter_map(|local| with_conditions(self.channel, local, process, step.ratio))
                .collect()
        };
        for warning in info.step_warnings(ratios) {
            self.findings.add(format!("{}: the run is at or across a step", info.id), warning);
        }
    }

    fn heat_transfer(&mut self, process: Process) -> Result<()> {
        let channel @ Channel { tubing, inlet, .. } = self.channel;
        let Some(choice) = tubing.models.heat[process as usize] else {
            let cause = catalogue::none_for(process.name(), tubing.tube.kind);
            return Err(Error::at(
                "tube.type",
                format!(
                    "the boundary {} the refrigerant, and {cause}",
                    ["boils", "condenses"][process as usize]
                ),
            ));
        };
        let (info, applies) =
            (&choice.model.info, |local: &Local| local.process() == Some(process));
        self.correlation(info, Some(process), applies);
        self.bounds(choice.model, process);
        let believable = validity::BELIEVABLE * tubing.models.htc_multiplier;
        let coefficient = |point: &P| point.as_ref().exchange.coefficient;
        self.warn(
            format_args!("{}: its coefficient is too high to believe", info.id),
            |point| applies(point.as_ref()).then_some(coefficient(point) - believable),
            |worst, place| format!("{} {place}", info.unbelievable(coefficient(worst))),
        );
        if let Some(fitted) = tubing.models.fitted.iter().find(|fitted| fitted.is_for(choice.model))
        {
            if let Some(text) = fitted.fluid_warning(&inlet.fluid.identity) {
                self.findings.extrapolates(info.id);
                self.findings.add(format!("{}: fitted to other fluids", info.id), text);
            }
            self.ranges(info.id, &fitted.ranges, Some(process), applies);
        }
        if process == Process::Condensation {
            return Ok(());
        }
        self.late_dryout();
        if tubing.models.dryout == Dryout::Wojtan {
            self.correlation(&dryout::WOJTAN, Some(process), applies);
            self.two_heat_fluxes();
        }
        if inlet.fluid.identity.is_zeotrope && !choice.model.covers_blends {
            self.correlation(&blends::MASS_TRANSFER, Some(process), applies);
        }
        let flux = |point: &P| point.as_ref().exchange.flux;
        self.warn(
            "the heat flux is past the critical heat flux",
            |point| Some(flux(point) - with_conditions(channel, point.as_ref(), Some(process), |at| Some(at.flow?.critical_heat_flux()))?),
            |worst, place| {
                format!(
                    "the heat flux reaches {} kW/m2, past the critical heat flux, {place}: the wall would be \
                     blanketed by vapour, and the coefficient far lower than computed",
                    rounded(flux(worst) / 1e3, 3)
                )
            },
        );
        Ok(())
    }

    /// Warns where a search from a much lower or higher coefficient ends at another heat flux.
    fn two_heat_fluxes(&mut self) {
        let channel = self.channel;
        let apart = |local: &Local, factor: f64| {
            let (mut other, coefficient) = (*local, Some(factor * local.exchange.coefficient));
            let found = channel.apply(&mut other, local.load, Guess { coefficient, at_wall: None });
            found.map_or(0.0, |()| (other.exchange.flux / local.exchange.flux).ln().abs())
        };
        self.warn(
            "the heat flux has two values",
            |point| {
                let local = Some(point.as_ref()).filter(|local| local.is_drying())?;
                let own = apart(local, 1.0);
                Some((apart(local, 0.1) - own).abs().max((apart(local, 10.0) - own).abs()) - 0.05)
            },
            |worst, _| {
                format!(
                    "the heat flux has two values near a quality of {:.2}, since the dryout quality follows it; \
                     this result takes one of them, so set models.dryout_quality to a number",
                    worst.as_ref().refrigerant.quality
                )
            },
        );
    }

    fn friction_and_single_phase(&mut self) {
        let Channel { tubing, inlet, .. } = self.channel;
        let borrowed = match tubing.tube.kind {
            TubeType::Herringbone => "single-phase heat transfer",
            TubeType::CrossGrooved => "friction and single-phase heat transfer",
            _ => "",
        };
        if !borrowed.is_empty() {
            let kind = tubing.tube.kind.name();
            self.findings.add(
                "correlations for helical fins are borrowed",
                format!("a {kind} tube's {borrowed} is by default that of helical fins"),
            );
        }
        let two_phase = |local: &Local| matches!(local.refrigerant.phases, Phases::Two(..));
        if let Some(choice) = tubing.models.friction {
            self.correlation(&choice.model.info, None, two_phase);
        }
        let alone = |local: &Local| !two_phase(local) && !local.refrigerant.is_at_saturation();
        let (heat, friction) = (tubing.single_phase_heat(), tubing.single_phase_friction());
        // Two-phase friction may be built on the single-phase correlation, and then shares its
        // limits of geometry. Or the two may have the same limits, which are then given once.
        let two_phase_friction = tubing.models.friction.map(|choice| choice.model);
        let built_on =
            friction.filter(|_| two_phase_friction.is_some_and(|model| model.uses_single_phase));
        let checked = two_phase_friction
            .filter(|_| self.locals().any(two_phase))
            .map_or(&[][..], |model| model.info.ranges);
        for model in [heat]
            .into_iter()
            .filter(|_| !inlet.is_supercritical() || tubing.tube.kind != TubeType::Smooth)
            .chain(friction.filter(|model| model.info.id != heat.info.id))
        {
            let is_base = built_on.is_some_and(|base| base.info.id == model.info.id);
            self.steps(&model.info, None, |local| is_base || alone(local));
            for range in model.info.ranges.iter().filter(|range| !checked.contains(range)) {
                let everywhere = is_base && range.0.is_geometric();
                self.ranges(model.info.id, &[*range], None, |local| everywhere || alone(local));
            }
        }
    }

    /// Warns of a wall past saturation in a tube that has no correlation for what would happen there.
    fn wall_kept_single_phase(&mut self) {
        let (tubing, models) = (self.channel.tubing, &self.channel.tubing.models);
        for (side, sign, words) in [
            (Side::Liquid, 1.0, ["above the bubble", "not boiling"]),
            (Side::Vapour, -1.0, ["below the dew", "dry"]),
        ] {
            let process = Process::beside(side);
            if !models.wall_phase_change || models.heat[process as usize].is_some() {
                continue;
            }
            let past_saturation = |point: &P| {
                let (local, bulk) = (point.as_ref(), &point.as_ref().refrigerant);
                (sign * bulk.to_saturation > 0.0 && local.is_active()).then(|| {
                    sign * (local.wall_temperature() - bulk.temperature - bulk.to_saturation)
                })
            };
            let ([point, state], cause) =
                (words, catalogue::none_for(process.name(), tubing.tube.kind));
            self.warn(
                "the wall is past saturation, but changes no phase",
                past_saturation,
                |_, place| {
                    format!(
                        "the wall is {point} point {place}, but is taken as {state}, since {cause}"
                    )
                },
            );
        }
    }
}

/// Reads the conditions at a point, at the quality where a correlation for `process` is evaluated.
pub(super) fn with_conditions<T>(
    channel: &Channel,
    local: &Local,
    process: Option<Process>,
    read: impl FnOnce(&Conditions) -> T,
) -> T {
    let (mass_flux, heat_flux) = (local.mass_flux, local.exchange.flux.abs());
    let at_wall;
    let (band, fluid) = match &local.refrigerant.phases {
        Phases::Two(band, fluid) => (band, fluid),
        Phases::One(side, _) if process.is_some() && local.at_wall.is_some() => {
            at_wall = channel.at_wall(&local.refrigerant, *side);
            (&at_wall.0, &at_wall.1)
        }
        Phases::One(_, state) => {
            return read(&Conditions {
                tube: local.tube,
                mass_flux,
                heat_flux,
                phase: &state.phase,
                flow: None,
            });
        }
    };
    let dryout = (process == Some(Process::Boiling)).then_some(local.dryout_quality);
    let flow = Flow { mass_flux, ..channel.flow(fluid) }
        .at_quality(band.evaluated_quality(fluid.quality, dryout));
    read(&Conditions::two_phase(flow, heat_flux))
}
