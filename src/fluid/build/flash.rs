//! Vapour-liquid equilibrium of a blend, by Newton's method on fugacities.
//!
//! CoolProp's own flash fails at some ordinary pressures, and near the critical point can return
//! two identical phases. Here it gives only the first state. Every other one is continued from a
//! neighbour, using nothing but the equation of state at a given density and temperature.

use super::super::{
    coolprop::{Inputs, Output, Side, State},
    transport::PhasePoint,
};
use crate::{
    error::{Error, Result},
    numeric::{GAS_CONSTANT, lerp},
    text::kilopascals,
};
use nalgebra::{DMatrix, DVector};

/// Positions among the unknowns: ln T, ln of each molar density, the vapour's share of the
/// moles, and then ln(y/x) for each component.
const TEMPERATURE: usize = 0;
const LIQUID: usize = 1;
const VAPOUR: usize = 2;
const MOLAR_QUALITY: usize = 3;
const RATIOS: usize = 4;

/// What fixes a state besides its pressure.
#[derive(Clone, Copy)]
pub enum Fix {
    MolarQuality(f64),
    /// J/kg.
    Enthalpy(f64),
}

/// A converged two-phase state.
#[derive(Clone)]
pub struct Equilibrium {
    unknowns: DVector<f64>,
    pub pressure: f64,
    /// J/kg.
    pub enthalpy: f64,
    /// By mass.
    pub quality: f64,
    pub liquid: PhasePoint,
    pub vapour: PhasePoint,
}

impl Equilibrium {
    /// ln of the ratio of the molar densities, which is 0 at the critical point.
    pub fn separation(&self) -> f64 {
        self.unknowns[LIQUID] - self.unknowns[VAPOUR]
    }
}

pub struct Flash {
    names: String,
    feed: Vec<f64>,
    liquid: State,
    vapour: State,
    /// The inverse Jacobian, carried from state to state with Broyden's update.
    inverse: Option<DMatrix<f64>>,
}

impl Flash {
    /// `names` are joined by `&`, and `feed` is by mole.
    pub fn new(names: &str, feed: &[f64]) -> Result<Self> {
        Ok(Self {
            names: names.to_string(),
            feed: feed.to_vec(),
            liquid: State::real(names)?.impose(Side::Liquid)?,
            vapour: State::real(names)?.impose(Side::Vapour)?,
            inverse: None,
        })
    }

    /// Makes the next result independent of those before.
    pub fn forget(&mut self) {
        self.inverse = None;
    }

    /// A first state, half boiled, at whichever moderate pressure CoolProp manages.
    pub fn first(&mut self) -> Result<Equilibrium> {
        let mut attempts = [5e5, 8e5, 3e5, 12e5, 1.5e5, 20e5, 0.7e5].into_iter();
        attempts
            .find_map(|pressure| self.first_at(pressure).ok())
            .ok_or_else(|| no_equilibrium(5e5))
    }

    fn first_at(&mut self, pressure: f64) -> Result<Equilibrium> {
        let mut state = State::real(&self.names)?;
        state.set_fractions(&self.feed)?;
        state.update(Inputs::PressureQuality, pressure, 0.5)?;
        let fractions = |side: Side| state.phase_fractions(side, self.feed.len());
        let (x, y) = (fractions(Side::Liquid)?, fractions(Side::Vapour)?);
        let mut guess = vec![
            state.get(Output::Temperature)?.ln(),
            state.phase_output(Side::Liquid, Output::MolarDensity)?.ln(),
            state.phase_output(Side::Vapour, Output::MolarDensity)?.ln(),
            0.5,
        ];
        guess.extend(x.iter().zip(&y).map(|(x, y)| (y / x).ln()));
        self.inverse = None;
        self.solve(guess.into(), pressure, Fix::MolarQuality(0.5))
    }

    /// The state at `pressure` and `fix`, reached from a neighbour in as many steps as it takes.
    pub fn follow(&mut self, from: &Equilibrium, pressure: f64, fix: Fix) -> Result<Equilibrium> {
        let (mut state, mut done, mut step) = (from.clone(), 0.0, 1.0);
        while done < 1.0 {
            let t = f64::min(done + step, 1.0);
            let part_way = match fix {
                Fix::MolarQuality(to) => {
                    Fix::MolarQuality(lerp(from.unknowns[MOLAR_QUALITY], to, t))
                }
                Fix::Enthalpy(to) => Fix::Enthalpy(lerp(from.enthalpy, to, t)),
            };
            let next_pressure = from.pressure * (pressure / from.pressure).powf(t);
            let mut guess = state.unknowns.clone();
            guess[VAPOUR] += (next_pressure / state.pressure).ln();
            match self.solve(guess, next_pressure, part_way) {
                Ok(next) => (state, done) = (next, t),
                Err(error) if step < 0.01 => return Err(error),
                Err(_) => (step, self.inverse) = (step / 2.0, None),
            }
        }
        Ok(state)
    }

    fn solve(
        &mut self,
        mut unknowns: DVector<f64>,
        pressure: f64,
        fix: Fix,
    ) -> Result<Equilibrium> {
        let (mut residual, _) = self.evaluate(&unknowns, pressure, fix)?;
        for _ in 0..30 {
            let mut inverse = match self.inverse.take() {
                Some(inverse) => inverse,
                None => self.inverse_jacobian(&unknowns, &residual, pressure, fix)?,
            };
            let mut step = -(&inverse * &residual);
            // Short steps keep the search off the trivial solution and the equation's inner loops.
            let excess = (step.amax() / 0.5)
                .max(step[LIQUID].abs() / 0.1)
                .max(step[TEMPERATURE].abs() / 0.03);
            step /= excess.max(1.0);
            unknowns += &step;
            let (next, state) = self.evaluate(&unknowns, pressure, fix)?;
            if next.amax() < 1e-10 {
                self.inverse = Some(inverse);
                return self.checked(state);
            }
            if next.norm() < 0.5 * residual.norm() {
                let predicted = &inverse * (&next - &residual);
                inverse +=
                    (&step - &predicted) * (step.transpose() * &inverse) / step.dot(&predicted);
                self.inverse = Some(inverse);
            }
            residual = next;
        }
        Err(no_equilibrium(pressure))
    }

    /// Refuses a root whose phases are alike or mechanically unstable.
    fn checked(&self, state: Equilibrium) -> Result<Equilibrium> {
        let stiffness = |phase: &State| {
            phase.derivative(Output::Pressure, Output::MolarDensity, Output::Temperature)
        };
        let sound = state.separation() > 0.05
            && stiffness(&self.liquid)? > 0.0
            && stiffness(&self.vapour)? > 0.0;
        if sound { Ok(state) } else { Err(no_equilibrium(state.pressure)) }
    }

    fn inverse_jacobian(
        &mut self,
        unknowns: &DVector<f64>,
        residual: &DVector<f64>,
        pressure: f64,
        fix: Fix,
    ) -> Result<DMatrix<f64>> {
        const NUDGE: f64 = 1e-7;
        let mut jacobian = DMatrix::zeros(unknowns.len(), unknowns.len());
        for column in 0..unknowns.len() {
            let mut nudged = unknowns.clone();
            nudged[column] += NUDGE;
            jacobian.set_column(
                column,
                &((self.evaluate(&nudged, pressure, fix)?.0 - residual) / NUDGE),
            );
        }
        jacobian.lu().try_inverse().ok_or_else(|| no_equilibrium(pressure))
    }

    /// The residuals of the equilibrium equations, and the state that the unknowns stand for.
    fn evaluate(
        &mut self,
        unknowns: &DVector<f64>,
        pressure: f64,
        fix: Fix,
    ) -> Result<(DVector<f64>, Equilibrium)> {
        let (temperature, share) = (unknowns[TEMPERATURE].exp(), unknowns[MOLAR_QUALITY]);
        let ratios = || unknowns.iter().skip(RATIOS).map(|ratio| ratio.exp());
        let x: Vec<f64> =
            self.feed.iter().zip(ratios()).map(|(z, k)| z / (1.0 + share * (k - 1.0))).collect();
        let y: Vec<f64> = x.iter().zip(ratios()).map(|(x, k)| x * k).collect();
        let imbalance = y.iter().sum::<f64>() - x.iter().sum::<f64>();
        let set = |state: &mut State, amounts: &[f64], molar_density: f64| {
            let total: f64 = amounts.iter().sum();
            let fractions: Vec<f64> = amounts.iter().map(|amount| amount / total).collect();
            state.set_fractions(&fractions)?;
            state.update(Inputs::MolarDensityTemperature, molar_density, temperature)?;
            Ok::<_, Error>(PhasePoint { temperature, molar_density, fractions })
        };
        let liquid = set(&mut self.liquid, &x, unknowns[LIQUID].exp())?;
        let vapour = set(&mut self.vapour, &y, unknowns[VAPOUR].exp())?;

        let vapour_mass = share * self.vapour.get(Output::MolarMass)?;
        let quality =
            vapour_mass / (vapour_mass + (1.0 - share) * self.liquid.get(Output::MolarMass)?);
        let enthalpy =
            lerp(self.liquid.get(Output::Enthalpy)?, self.vapour.get(Output::Enthalpy)?, quality);
        let mut residual = vec![
            (self.liquid.get(Output::Pressure)? - pressure)
                / (liquid.molar_density * GAS_CONSTANT * temperature),
            self.vapour.get(Output::Pressure)? / pressure - 1.0,
            imbalance,
            match fix {
                Fix::MolarQuality(wanted) => share - wanted,
                Fix::Enthalpy(wanted) => (enthalpy - wanted) / 2e5,
            },
        ];
        for component in 0..self.feed.len() {
            residual
                .push((self.vapour.fugacity(component)? / self.liquid.fugacity(component)?).ln());
        }
        if residual.iter().any(|value| !value.is_finite()) {
            return Err(no_equilibrium(pressure));
        }
        let state =
            Equilibrium { unknowns: unknowns.clone(), pressure, enthalpy, quality, liquid, vapour };
        Ok((residual.into(), state))
    }
}

pub fn no_equilibrium(pressure: f64) -> Error {
    Error::no_solution(format!(
        "no sound vapour-liquid equilibrium was found at {}",
        kilopascals(pressure)
    ))
}
