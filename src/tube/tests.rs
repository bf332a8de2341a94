//! The march's accuracy, and its cost in evaluations, which catches a slowdown without a clock.

use super::{
    equations::{ENTHALPY, IMPULSE, SECONDARY, State},
    march::EVALUATIONS,
    *,
};
use crate::{
    channel::{Models, Region, Wall},
    fluid::{Fluid, SecondaryFluid, Side},
    geometry::{RibShape, Tube},
    numeric::search::RootSearch,
};
use ode_solvers::{Dop853, OutputType, System};

type Rig = (LoneTube, Inlet);

fn rig(fluid: &str, pressure: f64, superheat: Option<f64>, boundary: Boundary) -> Rig {
    let fins =
        RibShape { count: 60.0, height: 2e-4, helix: 18f64.to_radians(), apex: 50f64.to_radians() };
    let (fluid, tube) = (Fluid::named(fluid).unwrap(), Tube::microfin(8.92e-3, fins).unwrap());
    let isobar = fluid.at(pressure);
    let enthalpy = superheat
        .map_or(isobar.enthalpy_at_quality(0.2), |k| isobar.enthalpy_beyond(Side::Vapour, k));
    let inlet = Inlet { mass_flow: 250.0 * tube.root_section(), fluid, pressure, enthalpy };
    let models = Models::automatic(&tube);
    let tubing = Tubing { tube, wall: Wall::default(), length: 1.0, models, given: Vec::new() };
    (LoneTube { tubing, count: 1.0, boundary }, inlet)
}

fn water(mass_flow: f64) -> Boundary {
    Boundary::Secondary(Secondary {
        fluid: SecondaryFluid::named("water").unwrap(),
        counterflow: true,
        mass_flow,
        temperature: 303.15,
        film: OuterFilm::Given(8000.0),
    })
}

fn evaluations(pressure: f64, length: f64, superheat: Option<f64>, boundary: Boundary) -> usize {
    let (mut tube, inlet) = rig("R134a", pressure, superheat, boundary);
    tube.tubing.length = length;
    EVALUATIONS.set(0);
    tube.rate(&inlet, false, &Cancel::default()).unwrap();
    EVALUATIONS.get()
}

#[test]
fn a_tube_takes_few_evaluations() {
    let counts = [
        evaluations(3.5e5, 4.5, None, Boundary::WallTemperature(279.15)),
        evaluations(3.5e5, 9.0, None, Boundary::HeatFlux(1e4)),
        evaluations(11.6e5, 2.5, Some(20.0), water(0.15)),
        evaluations(11.6e5, 2.5, Some(20.0), water(1e-7)),
    ];
    let is_within = counts.iter().zip([60, 130, 850, 160_000]).all(|(count, most)| *count <= most);
    assert!(is_within, "{counts:?}");
}

/// The same equations, with no restarts: each evaluation finds its own region, and starts cold.
struct Unbroken<'e, 'a>(&'e Equations<'a>);

impl System<f64, State> for Unbroken<'_, '_> {
    fn system(&self, _: f64, state: &State, rates: &mut State) {
        let own = self.0.point(Region::VAPOUR, state).and_then(|mut point| {
            // The first region is a guess, and the pressure depends a little on it.
            for _ in 0..2 {
                let region =
                    Region::of(point.local.refrigerant.quality, point.local.dryout_quality);
                point = self.0.point(region, state)?;
            }
            Ok(point.rates)
        });
        *rates = own.unwrap_or(State::repeat(f64::NAN));
    }
}

/// The state at the outlet by Dormand and Prince's method of order 8, at 1/500 of the tolerance.
/// In counterflow it shoots anew, from the secondary's state in `guess`.
fn reference(equations: &Equations, guess: f64) -> State {
    let (length, tolerance) = (equations.length(), Accuracy::EXACT.tolerance / 500.0);
    let end = |secondary: f64| {
        #[rustfmt::skip]
        let mut method = Dop853::from_param(
            Unbroken(equations), 0.0, length, 0.0, State::ith(SECONDARY, secondary), tolerance, tolerance,
            0.9, 0.0, 0.333, 6.0, length / 20.0, 1e-3 * length, 100_000, u32::MAX, OutputType::Sparse,
        );
        method.integrate().unwrap();
        *method.y_out().last().unwrap()
    };
    match equations.tube.boundary.secondary() {
        Some(_) => {
            let search = RootSearch::new(1.0, 1e-3);
            end(search.run(|start| end(start)[SECONDARY], guess, 1e-7 * guess.abs()).unwrap())
        }
        None => end(0.0),
    }
}

#[test]
fn the_duty_is_within_two_thousandths_of_a_per_cent_of_another_method() {
    let air = |temperature| Boundary::Ambient { temperature, conductance: 25.0 };
    let (mut worst, mut count, cancel) = ([0.0_f64; 2], 0, Cancel::default());
    for (mut tube, mut inlet) in [
        rig("R134a", 3.5e5, None, Boundary::WallTemperature(279.15)),
        rig("R134a", 3.5e5, None, Boundary::WallTemperature(281.15)),
        rig("CO2", 26.5e5, None, Boundary::WallTemperature(264.15)),
        rig("R407C", 6e5, None, air(300.15)),
        rig("R134a", 11.6e5, Some(50.0), air(308.15)),
        rig("R134a", 11.6e5, Some(20.0), water(0.15)),
    ] {
        for (i, j) in (0..20).flat_map(|i| (0..10).map(move |j| (f64::from(i), f64::from(j)))) {
            inlet.mass_flow = (60.0 + 38.0 * j) * tube.tubing.tube.root_section();
            tube.tubing.length = 0.3 + 0.5 * i;
            let equations = Equations::new(&tube, &inlet, Accuracy::EXACT, &cancel);
            // A few choke.
            let Ok(marched) = solve(&equations) else { continue };
            let exact = reference(&equations, marched.first().state[SECONDARY]);
            let error = |k: usize| (marched.last().state[k] / exact[k] - 1.0).abs();
            worst = [worst[0].max(error(ENTHALPY)), worst[1].max(error(IMPULSE))];
            count += 1;
        }
    }
    println!("{count} tubes: duty within {:.1e}, friction within {:.1e}", worst[0], worst[1]);
    assert!(count > 1150 && worst[0] < 2e-5 && worst[1] < 1e-3);
}
