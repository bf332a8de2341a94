//! Marches the refrigerant through one branch: its tubes, slice by slice, and the bends between.
//!
//! A slice takes one step or more, each with one evaluation of the physics, at its middle. Steps
//! shorten near the bubble and dew points, where the coefficient changes fast. Nothing here
//! switches, so the result is continuous in the flow and the air, as the passes need it to be.

use super::{
    Coil,
    circuits::Branch,
    end::{End, Place, Stop},
    setting::Setting,
    slice::{HeatRate, Passage, Sink},
    step::Approach,
    stream::{BEYOND, Evaluation, LEAST_LATENT_HEAT, Stream},
    visitor::{Around, Crossed, Visitor},
};
use crate::{
    channel::{Cause, Channel, Local, Phases, Refrigerant, StatePoint},
    correlations::{Load, bends::Bend},
    error::Result,
    numeric::{GRAVITY, lerp},
};

/// Over the number of slices, this is the share of the enthalpy to saturation that a step may go.
const REACH: f64 = 0.6;
/// Far from saturation, that enthalpy is taken to be this share of the latent heat, or so many kelvins.
const FARTHEST: (f64, f64) = (0.3, 25.0);
/// A step is tested for choking once its momentum flux is over this share of its pressure.
const FAST: f64 = 0.1;
const MOST_STEPS: usize = 100_000;
/// A first guess at the refrigerant's coefficient, W/(m2 K).
const TYPICAL: f64 = 3000.0;

impl<'a> Setting<'a> {
    pub fn march(
        &self,
        branch: &Branch,
        flow: f64,
        start: StatePoint,
        visitor: &mut impl Visitor<'a>,
    ) -> Result<End> {
        let mut march = March::new(self, branch, flow, start, visitor)?;
        let (entering, mut previous) = (march.stream.impulse, branch.before);
        if branch.from > 0 && branch.before.is_none() {
            // Branches that join and split again at once meet at the first of those that leave.
            let circuits = &self.coil.circuits;
            let first = circuits.branches[circuits.leaving(branch.from)[0]].tubes[0];
            march.lift([first, branch.tubes[0]], &march.refrigerant());
        }
        for (index, &tube) in branch.tubes.iter().enumerate() {
            self.cancel.check()?;
            march.tube = tube;
            if let Some(previous) = previous.replace(tube) {
                march.turn([previous, tube], visitor);
            }
            for cell in self.cells(branch, index) {
                let crossed = march.cross(visitor.around(cell), visitor)?;
                visitor.crossed(cell, &crossed);
            }
        }
        if let Some(next) = branch.after {
            march.turn([march.tube, next], visitor);
        }
        let state =
            StatePoint { pressure: march.settled_pressure(), enthalpy: march.stream.enthalpy };
        let (drop, gravity) = (start.pressure - state.pressure, march.gravity);
        Ok(End {
            state,
            drop,
            friction: entering - march.stream.impulse - gravity,
            gravity,
            stop: march.stop,
        })
    }

    /// Everything at the very point where `stream` is, in a tube with these surroundings.
    pub fn local_at(
        &self,
        flow: f64,
        stream: Stream,
        tube: usize,
        around: Around,
    ) -> Result<Local<'a>> {
        let mut march = March::at(self, flow, stream, tube);
        march.settled_pressure();
        march.settle(around)
    }
}

/// A pressure, or why the flow cannot have it.
type Reached = std::result::Result<f64, Cause>;

/// A march under way.
struct March<'s, 'a> {
    setting: &'s Setting<'a>,
    channel: Channel<'a>,
    /// In one slab.
    flow: f64,
    stream: Stream,
    tube: usize,
    /// The pressure lost to weight so far, Pa.
    gravity: f64,
    /// The last one that the flow could have. After a stop, the march goes on at it.
    pressure: f64,
    /// The last evaluation, which only saves work in the next.
    local: Option<Local<'a>>,
    stop: Option<Stop>,
}

impl<'s, 'a> March<'s, 'a> {
    fn at(setting: &'s Setting<'a>, flow: f64, stream: Stream, tube: usize) -> Self {
        let (channel, pressure) = (setting.channel(flow), setting.inlet.pressure);
        let flow = flow / setting.coil.slabs as f64;
        Self {
            setting,
            channel,
            flow,
            stream,
            tube,
            gravity: 0.0,
            pressure,
            local: None,
            stop: None,
        }
    }

    fn new(
        setting: &'s Setting<'a>,
        branch: &Branch,
        flow: f64,
        start: StatePoint,
        visitor: &mut impl Visitor<'a>,
    ) -> Result<Self> {
        let stream = Stream { enthalpy: start.enthalpy, impulse: 0.0, last: Evaluation::default() };
        let mut march = Self::at(setting, flow, stream, branch.tubes[0]);
        march.move_to(march.channel.entering(start).map(|_| start.pressure));
        let Refrigerant { temperature, momentum_flux, .. } = march.refrigerant();
        let film = 1.0 / (TYPICAL * setting.coil.tubing.tube.perimeter());
        march.stream.impulse = start.pressure + momentum_flux;
        march.stream.last =
            Evaluation { temperature, collar: temperature, film, ..Evaluation::default() };
        let first = setting.cells(branch, 0).next().expect("a tube has slices");
        let local = march.settle(visitor.around(first))?;
        visitor.stepped(&local, march.stream.last.collar, 0.0, &march.stream);
        Ok(march)
    }

    fn passage(&self) -> &'s Passage {
        &self.setting.lanes.lanes[self.tube].passage
    }

    fn stopped(&mut self, cause: Cause) -> Stop {
        let stop = Stop { cause, place: Place::Tube(self.tube), pressure: self.pressure };
        self.stop.get_or_insert(stop);
        stop
    }

    fn move_to(&mut self, pressure: Reached) {
        match pressure {
            Ok(pressure) => self.pressure = pressure,
            Err(cause) => drop(self.stopped(cause)),
        }
    }

    fn refrigerant(&self) -> Refrigerant<'a> {
        self.channel
            .refrigerant_at(StatePoint { pressure: self.pressure, enthalpy: self.stream.enthalpy })
    }

    /// The pressure that the stream's impulse has.
    fn solved_pressure(&self) -> Reached {
        let Stream { enthalpy, impulse, .. } = self.stream;
        let region =
            self.channel.zone_at(self.stream.pressure().max(0.5 * self.pressure), enthalpy);
        Ok(self.channel.at_impulse(region, enthalpy, impulse)?.pressure)
    }

    /// Moves to the pressure that is predicted a `distance` ahead, from the last step's momentum.
    fn predict_pressure(&mut self, distance: f64) {
        let Evaluation { momentum_flux, friction, .. } = self.stream.last;
        let predicted = self.stream.pressure() - distance * friction;
        let possible = match self.stop.map(|stop| stop.cause) {
            Some(Cause::Choked | Cause::ChokedAtEntry) => return,
            None if momentum_flux > FAST * predicted => self.solved_pressure().map(drop),
            _ => Ok(()),
        };
        let possible = possible.and_then(|()| self.channel.inlet.check_pressure(predicted));
        self.move_to(possible.map(|()| predicted));
    }

    /// Moves to the stream's own pressure, and gives it. After a stop it is only the predicted one.
    fn settled_pressure(&mut self) -> f64 {
        let solved = self.solved_pressure();
        self.move_to(solved);
        solved.unwrap_or(self.stream.pressure())
    }

    /// Evaluates the stream where it is, until the collar's temperature is known.
    fn settle(&mut self, around: Around) -> Result<Local<'a>> {
        for _ in 0..3 {
            let heat_rate = self.predicted(around);
            self.stream.last = self.evaluate(self.stream.enthalpy, around, heat_rate)?.0;
        }
        Ok(self.local.expect("it has just been evaluated"))
    }

    /// `conducted` is a guess at the heat from other tubes.
    fn heat_rate(&self, around: Around, sink: Sink, conducted: f64) -> HeatRate {
        let from_air =
            |sink| self.passage().heat_rate(&self.setting.lanes.saturation, around.air, sink);
        around.neighbours.with_air(sink, conducted, from_air)
    }

    /// What these surroundings would give the refrigerant of the last evaluation.
    fn predicted(&self, around: Around) -> HeatRate {
        let Evaluation { temperature, film, collar, .. } = self.stream.last;
        self.heat_rate(
            around,
            Sink { temperature, resistance: film + self.setting.wall, collar },
            0.0,
        )
    }

    /// The physics at one state. The refrigerant's coefficient is found under the air as `predicted`,
    /// and the air's heat is then found anew with that coefficient.
    fn evaluate(
        &mut self,
        mut enthalpy: f64,
        around: Around,
        predicted: HeatRate,
    ) -> Result<(Evaluation, HeatRate)> {
        let (setting, last, pressure) = (self.setting, &self.stream.last, self.pressure);
        let (fluid, perimeter) = (&setting.inlet.fluid, setting.coil.tubing.tube.perimeter());
        let source = last.temperature + predicted.heat / predicted.conductance;
        let resistance = (1.0 / predicted.conductance - last.film) * perimeter;
        let load = |temperature: f64| Load::Difference { total: source - temperature, resistance };
        let isobar = fluid.at(pressure);
        let mut found = self.channel.local_at(pressure, enthalpy, load, self.local.as_ref());
        if let Err(cause @ (Cause::TooHot | Cause::TooCold)) = found {
            self.stopped(cause);
            let limit = fluid.temperature_range()[usize::from(cause == Cause::TooHot)];
            enthalpy = isobar.enthalpy_at_temperature(limit);
            found = self.channel.local_at(pressure, enthalpy, load, None);
        }
        let local = match found {
            Ok(local) => self.local.insert(local),
            Err(cause) => return Err(self.stopped(cause).explain(setting)),
        };
        let Refrigerant { temperature, momentum_flux, .. } = local.refrigerant;
        let (saturated, friction) = ([isobar.bubble_enthalpy, isobar.dew_enthalpy], local.friction);
        let latent_heat = isobar.latent_heat().max(LEAST_LATENT_HEAT);
        let temperature_slope = match &local.refrigerant.phases {
            Phases::Two(_, fluid) => {
                // It meets that of the one phase at each end, so that no step depends on its side.
                let (inside, phase) = match (enthalpy - saturated[0], saturated[1] - enthalpy) {
                    (wet, dry) if wet < dry => (wet, &fluid.liquid),
                    (_, dry) => (dry, &fluid.vapour),
                };
                let share = (inside / (0.2 * BEYOND * latent_heat)).min(1.0);
                lerp(1.0 / phase.heat_capacity, isobar.glide() / latent_heat, share)
            }
            Phases::One(_, state) => 1.0 / state.phase.heat_capacity,
        };
        let film = 1.0 / (local.exchange.coefficient * perimeter);
        let resistance = film + setting.wall;
        let collar = temperature + local.exchange.flux * perimeter * resistance;
        let sink = Sink { temperature, resistance, collar };
        let heat_rate = self.heat_rate(around, sink, predicted.conducted);
        let last = Evaluation {
            enthalpy,
            temperature,
            temperature_slope,
            film,
            collar: temperature + heat_rate.heat * resistance,
            friction,
            momentum_flux,
            saturated,
            farthest: (FARTHEST.0 * latent_heat).min(FARTHEST.1 / temperature_slope),
        };
        Ok((last, heat_rate))
    }

    /// How the enthalpy goes on from here, if the heat is `heat_rate` at the state of `known`.
    fn approach(&self, known: &Evaluation, heat_rate: HeatRate) -> Approach {
        let decay = heat_rate.conductance * known.temperature_slope / self.flow;
        let rate = heat_rate.heat / self.flow - decay * (self.stream.enthalpy - known.enthalpy);
        Approach { rate, decay }
    }

    fn cross(&mut self, around: Around, visitor: &mut impl Visitor<'a>) -> Result<Crossed> {
        let (length, entering) = (self.setting.slice_length(), self.stream.enthalpy);
        let cuts = f64::from(self.setting.refinement + 1);
        let reach = REACH / (cuts * self.setting.coil.slices.max(3) as f64);
        let (mut room, mut collar, mut conductance, mut conducted) = (length, 0.0, 0.0, 0.0);
        let mut following = 0.0;
        for _ in 0..MOST_STEPS {
            let (Stream { enthalpy, last, .. }, predicted) = (self.stream, self.predicted(around));
            let (longest, most) =
                (room.min(length / cuts), reach * last.enthalpy_to_saturation(enthalpy));
            let trial = self.approach(&last, predicted).step(longest, most);
            self.predict_pressure(0.5 * trial.length);
            let (middle, heat_rate) =
                self.evaluate(enthalpy + trial.mean_gain, around, predicted)?;
            let step = self.approach(&middle, heat_rate).step(longest, most);

            let share = step.length / length;
            self.stream.enthalpy += step.gain;
            self.stream.impulse -= middle.friction * step.length;
            self.stream.last = last.towards(middle, 4.0 * (cuts * share + step.gain.abs() / most));
            collar += share * middle.collar;
            // Over the step, the heat from other tubes falls in proportion to the whole.
            let beyond = self.flow * step.gain / length - share * heat_rate.heat;
            let part = heat_rate.conducted_slope / heat_rate.conductance;
            conducted += share * heat_rate.conducted + part * beyond;
            following += share * heat_rate.conducted_slope * (middle.film + self.setting.wall);
            conductance += share * step.damping * heat_rate.air_slope;
            if let Some(local) = &self.local {
                visitor.stepped(local, middle.collar, step.length, &self.stream);
            }
            room -= step.length;
            if room <= 0.0 {
                let heat = self.flow * (self.stream.enthalpy - entering) / length;
                return Ok(Crossed {
                    around,
                    heat,
                    conducted,
                    collar,
                    conductance,
                    following,
                    stream: self.stream,
                });
            }
        }
        Err(self.stopped(Cause::Unresolved).explain(self.setting))
    }

    /// Takes the weight between two tubes' levels.
    fn lift(&mut self, tubes: [usize; 2], refrigerant: &Refrigerant) {
        let coil = self.setting.coil;
        if coil.has_weight() {
            let density =
                self.setting.density(refrigerant, &coil.tubing.tube, self.channel.mass_flux);
            let weight = GRAVITY * density * (coil.height_of(tubes[1]) - coil.height_of(tubes[0]));
            self.stream.impulse -= weight;
            self.gravity += weight;
        }
    }

    /// Passes the bend from one tube to another.
    fn turn(&mut self, tubes: [usize; 2], visitor: &mut impl Visitor<'a>) {
        let coil @ Coil { tubing, .. } = self.setting.coil;
        let radius = coil.layout.distance(tubes, &coil.surface) / 2.0;
        let bend = Bend { bore: tubing.tube.diameter, radius };
        self.predict_pressure(0.0);
        let refrigerant = self.refrigerant();
        if tubing.models.friction.is_some() {
            let loss = match &refrigerant.phases {
                Phases::Two(_, fluid) => bend.two_phase(fluid, self.channel.mass_flux),
                Phases::One(_, state) => bend.single_phase(&state.phase, self.channel.mass_flux),
            };
            self.stream.impulse -= tubing.models.friction_multiplier * loss;
        }
        self.lift(tubes, &refrigerant);
        visitor.turned(bend, &refrigerant, &self.stream);
    }
}
