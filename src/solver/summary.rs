//! Turns a trajectory into totals, zones and profiles.

use super::{
    outcome::{FluidState, ModelsUsed, Outcome, SecondaryOutcome, Segment, Zone},
    physics::{
        ANNULUS, COEFFICIENT, DENSITY, ENTHALPY, ENTHALPY_SCALE, IMPULSE, Physics, Point,
        Refrigerant, SECONDARY,
    },
    problem::{Boundary, OuterFilm, Secondary},
    region::Region,
    review::Findings,
    trajectory::{Node, Piece, Trajectory},
};
use crate::{
    correlations::{Band, Dryout, Process, dryout, single_phase},
    numeric::search::minimum_between,
};

/// A state within this much quality of saturation is reported as saturated.
const SATURATED: f64 = 1e-6;

pub fn outcome(physics: &Physics, trajectory: &Trajectory, findings: Findings) -> Outcome {
    let (problem, inlet, last) = (physics.problem, physics.inlet(), trajectory.last());
    let (outlet, totals) = (&last.point.refrigerant, last.state.component_mul(&physics.scale));
    let first = Node {
        point: Point { refrigerant: inlet, ..trajectory.first().point },
        ..*trajectory.first()
    };
    let gravity_drop = totals[DENSITY] * physics.gravity;
    let dryout = dryout_onset(trajectory);
    Outcome {
        format: 1,
        name: problem.name.clone(),
        fluid: problem.fluid.identity.name.clone(),
        duty: problem.mass_flow * totals[ENTHALPY],
        length: problem.length,
        mass_flow: problem.mass_flow,
        mass_flux: physics.mass_flux,
        pressure_drop: inlet.pressure - outlet.pressure,
        friction_drop: totals[IMPULSE] - gravity_drop,
        acceleration_drop: outlet.momentum_flux - inlet.momentum_flux,
        gravity_drop,
        charge: totals[DENSITY] * problem.tube.flow_area,
        mean_htc: totals[COEFFICIENT] / problem.length,
        area_ratio: problem.tube.area_ratio,
        dryout_position: dryout.map(|node| node.position),
        inlet: fluid_state(physics, &inlet),
        outlet: fluid_state(physics, outlet),
        zones: zones(physics, trajectory, &first),
        secondary: problem
            .boundary
            .secondary()
            .map(|secondary| secondary_outcome(physics, trajectory, secondary)),
        models: models_used(physics, trajectory, dryout),
        warnings: findings.warnings,
        extrapolates: findings.extrapolates,
    }
}

fn fluid_state(physics: &Physics, refrigerant: &Refrigerant) -> FluidState {
    let &Refrigerant { pressure, enthalpy, temperature, quality, .. } = refrigerant;
    let isobar = physics.problem.fluid.at(pressure);
    FluidState {
        pressure,
        temperature,
        enthalpy,
        quality: (-SATURATED..=1.0 + SATURATED).contains(&quality).then(|| quality.clamp(0.0, 1.0)),
        superheat: (quality >= 1.0 - SATURATED)
            .then(|| (temperature - isobar.dew_temperature).max(0.0)),
        subcooling: (quality <= SATURATED)
            .then(|| (isobar.bubble_temperature - temperature).max(0.0)),
        bubble_temperature: isobar.bubble_temperature,
        dew_temperature: isobar.dew_temperature,
    }
}

fn zones<'a>(physics: &Physics, trajectory: &'a Trajectory, inlet: &'a Node) -> Vec<Zone> {
    // A piece that only grazes saturation joins its neighbour.
    let grazes =
        |piece: &Piece| piece.nodes.iter().all(|node| node.point.refrigerant.is_at_saturation());
    let mut ends: Vec<(&str, &Node)> = Vec::new();
    for piece in &trajectory.pieces {
        match ends.last_mut() {
            Some((kind, end)) if *kind == piece.region.zone() || grazes(piece) => {
                *end = piece.last()
            }
            None if grazes(piece) => {}
            _ => ends.push((piece.region.zone(), piece.last())),
        }
    }
    if ends.is_empty() {
        ends.push((Region::TwoPhase(Band::Wet).zone(), trajectory.last()));
    }
    let mut from = inlet;
    let zone = |(kind, to): (&'static str, &'a Node)| {
        let (gain, length) =
            ((to.state - from.state).component_mul(&physics.scale), to.position - from.position);
        let pressure_drop = from.point.refrigerant.pressure - to.point.refrigerant.pressure;
        from = to;
        Zone {
            kind,
            length,
            duty: physics.problem.mass_flow * gain[ENTHALPY],
            mean_htc: gain[COEFFICIENT] / length,
            pressure_drop,
            charge: gain[DENSITY] * physics.problem.tube.flow_area,
        }
    };
    ends.into_iter().map(zone).collect()
}

fn dryout_onset<'t, 'a>(trajectory: &'t Trajectory<'a>) -> Option<&'t Node<'a>> {
    let dry = |piece: &&Piece| matches!(piece.region, Region::TwoPhase(Band::Dry | Band::End));
    let mut nodes = trajectory.pieces.iter().filter(dry).flat_map(|piece| &piece.nodes);
    nodes.find(|node| node.point.process() == Some(Process::Boiling))
}

fn secondary_outcome(
    physics: &Physics,
    trajectory: &Trajectory,
    secondary: &Secondary,
) -> SecondaryOutcome {
    let leaving = if secondary.counterflow { trajectory.first() } else { trajectory.last() };
    let gained = leaving.state[SECONDARY] * ENTHALPY_SCALE;
    let sign = if gained > 0.0 { -1.0 } else { 1.0 };
    let difference = |node: &Node| sign * node.point.outside.load.signed();

    // The pinch is at a node, or in a dip beside the closest one.
    let nodes: Vec<&Node> = trajectory.nodes().collect();
    let closest = (0..nodes.len())
        .min_by(|&a, &b| difference(nodes[a]).total_cmp(&difference(nodes[b])))
        .unwrap_or(0);
    let mut pinch = *nodes[closest];
    let [before, after] =
        [closest.saturating_sub(1), (closest + 1).min(nodes.len() - 1)].map(|i| nodes[i].position);
    let at = |position: f64| difference(&trajectory.node(physics, position));
    let dips = |towards: f64| {
        towards != pinch.position
            && at(pinch.position + 0.01 * (towards - pinch.position)) < difference(&pinch)
    };
    if dips(before) || dips(after) {
        let dip = trajectory.node(physics, minimum_between(at, before, after, 16));
        pinch = if difference(&dip) < difference(&pinch) { dip } else { pinch };
    }
    let friction = trajectory.last().state[ANNULUS] * physics.scale[ANNULUS];
    SecondaryOutcome {
        fluid: secondary.fluid.name.clone(),
        inlet_temperature: secondary.temperature,
        outlet_temperature: secondary
            .fluid
            .at(physics.outside.entering_enthalpy + gained)
            .temperature,
        duty: -gained * secondary.mass_flow,
        pressure_drop: matches!(secondary.film, OuterFilm::Annulus(_)).then_some(friction),
        pinch: difference(&pinch),
        pinch_position: pinch.position,
    }
}

fn models_used(physics: &Physics, trajectory: &Trajectory, dryout: Option<&Node>) -> ModelsUsed {
    let (problem, models) = (physics.problem, &physics.problem.models);
    let heat = Process::ALL
        .map(|process| models.heat[process as usize].filter(|_| trajectory.has(process)));
    let [boiling, condensation] = heat.map(|choice| choice.map(|choice| choice.model.info.id));
    let reasons = Process::ALL
        .into_iter()
        .filter_map(|process| Some((process.name(), heat[process as usize]?.reason?)));
    let friction_reason = models.friction.and_then(|choice| Some(("friction", choice.reason?)));
    ModelsUsed {
        boiling,
        condensation,
        friction: models.friction.map_or("none", |choice| choice.model.info.id),
        single_phase: single_phase::info(problem.tube.kind).id,
        dryout_quality: boiling
            .and(dryout.map(|node| node.point.dryout_quality).or(physics.fixed_dryout())),
        dryout: boiling.and((models.dryout == Dryout::Wojtan).then_some(dryout::WOJTAN.id)),
        glide_correction: models.glide_correction
            && problem.fluid.identity.is_blend
            && heat.iter().flatten().any(|choice| !choice.model.covers_blends),
        htc_multiplier: models.htc_multiplier,
        friction_multiplier: models.friction_multiplier,
        reasons: reasons.chain(friction_reason).collect(),
    }
}

/// The state at each of `positions`, which rise.
pub fn profile(
    physics: &Physics,
    trajectory: &Trajectory,
    positions: impl Iterator<Item = f64>,
) -> Vec<Segment> {
    let problem = physics.problem;
    let mut entering = problem.inlet_enthalpy;
    let segment = |position: f64| {
        let piece = trajectory.piece_at(position);
        let point = piece.node(physics, position).point;
        let Refrigerant { pressure, enthalpy, temperature, quality, .. } = point.refrigerant;
        let has_outside = !matches!(problem.boundary, Boundary::WallTemperature(_));
        Segment {
            position,
            zone: piece.region.zone(),
            pressure,
            enthalpy,
            quality: matches!(piece.region, Region::TwoPhase(_)).then(|| quality.clamp(0.0, 1.0)),
            void_fraction: point.void_fraction,
            temperature,
            wall_temperature: point.wall_temperature(),
            outside_temperature: point.outside.temperature.filter(|_| has_outside),
            heat_flux: point.exchange.flux,
            htc: point.exchange.coefficient,
            duty: problem.mass_flow * (enthalpy - std::mem::replace(&mut entering, enthalpy)),
        }
    };
    positions.map(segment).collect()
}
