//! Simulates refrigerant evaporating or condensing in microfin and other enhanced tubes.
#![allow(dead_code, unused_imports)]
mod case;
mod correlations;
mod error;
mod fluid;
mod numeric;
mod solver;
mod text;
mod tube;
