//! What the boundary does to the wall at one point.

use super::{Boundary, LoneTube, OuterFilm};
use crate::correlations::{Load, single_phase::annulus::Annulus};
use crate::fluid::Phase;
use std::f64::consts::PI;

/// A tube's boundary, with what does not change along the tube worked out.
pub struct Outside<'a> {
    lone: &'a LoneTube,
    wall_resistance: f64,
    /// The root over the outer diameter.
    to_root: f64,
    film: Film,
    /// The secondary's enthalpy where it enters.
    pub entering_enthalpy: f64,
}

enum Film {
    Given(f64),
    Annulus { shape: Annulus, mass_flux: f64 },
}

impl Film {
    /// The secondary's coefficient, frictional gradient and Reynolds number.
    fn of(&self, phase: &Phase) -> (f64, f64, f64) {
        match *self {
            Self::Given(coefficient) => (coefficient, 0.0, 0.0),
            Self::Annulus { shape, mass_flux } => {
                let d = shape.hydraulic_diameter;
                let reynolds = mass_flux * d / phase.viscosity;
                let gradient =
                    2.0 * shape.fanning(reynolds) * mass_flux * mass_flux / (phase.density * d);
                (
                    shape.nusselt(reynolds, phase.prandtl()) * phase.conductivity / d,
                    gradient,
                    reynolds,
                )
            }
        }
    }
}

/// The outside at one point.
#[derive(Clone, Copy)]
pub struct Surroundings {
    pub load: Load,
    /// `None` under a fixed heat flux.
    pub temperature: Option<f64>,
    /// The secondary's own film, in m2 K/W on the root area.
    pub film_resistance: f64,
    /// The secondary's frictional gradient, Pa/m.
    pub gradient: f64,
    /// Of the secondary in an annulus.
    pub reynolds: f64,
    pub prandtl: f64,
    /// The secondary's flow times its heat capacity, W/K.
    pub capacity_rate: f64,
}

impl Surroundings {
    /// With no secondary.
    pub fn fixed(load: Load, temperature: Option<f64>) -> Self {
        Self {
            load,
            temperature,
            film_resistance: 0.0,
            gradient: 0.0,
            reynolds: 0.0,
            prandtl: 0.0,
            capacity_rate: f64::INFINITY,
        }
    }
}

impl<'a> Outside<'a> {
    pub fn new(lone: &'a LoneTube) -> Self {
        let (secondary, outer) =
            (lone.boundary.secondary(), lone.tubing.wall.outer_diameter(&lone.tubing.tube));
        let film = secondary.map_or(Film::Given(f64::INFINITY), |secondary| match secondary.film {
            OuterFilm::Given(coefficient) => Film::Given(coefficient),
            OuterFilm::Annulus(jacket) => Film::Annulus {
                shape: Annulus::new(outer, jacket, lone.tubing.length),
                mass_flux: secondary.mass_flow
                    / (lone.count * PI / 4.0 * (jacket * jacket - outer * outer)),
            },
        });
        Self {
            lone,
            wall_resistance: lone.tubing.wall.resistance(&lone.tubing.tube),
            to_root: lone.tubing.tube.diameter / outer,
            film,
            entering_enthalpy: secondary.map_or(0.0, |s| s.fluid.enthalpy(s.temperature)),
        }
    }

    pub fn annulus(&self) -> Option<&Annulus> {
        if let Film::Annulus { shape, .. } = &self.film { Some(shape) } else { None }
    }

    /// `gained` is the secondary's enthalpy above that at which it enters.
    pub fn at(&self, refrigerant_temperature: f64, gained: f64) -> Surroundings {
        let behind = |temperature: f64, resistance: f64| {
            Surroundings::fixed(
                Load::Difference { total: temperature - refrigerant_temperature, resistance },
                Some(temperature),
            )
        };
        let lone = self.lone;
        match &lone.boundary {
            Boundary::HeatFlux(flux) => Surroundings::fixed(Load::Flux(*flux), None),
            Boundary::WallTemperature(temperature) => {
                behind(*temperature, lone.tubing.wall.inside_fouling)
            }
            Boundary::Ambient { temperature, conductance } => behind(
                *temperature,
                self.wall_resistance + lone.tubing.tube.perimeter() / conductance,
            ),
            Boundary::Secondary(secondary) => {
                let state = secondary.fluid.at(self.entering_enthalpy + gained);
                let (coefficient, gradient, reynolds) = self.film.of(&state.phase);
                let film_resistance = self.to_root / coefficient;
                let outside = behind(state.temperature, self.wall_resistance + film_resistance);
                Surroundings {
                    film_resistance,
                    gradient,
                    reynolds,
                    prandtl: state.phase.prandtl(),
                    capacity_rate: secondary.mass_flow * state.phase.heat_capacity,
                    ..outside
                }
            }
        }
    }
}
