//! Adds to CoolProp a fluid, and mixing parameters, that it lacks.

use super::{Api, LISTS, State, api, c_string, call, failure};
use crate::error::Result;
use std::{
    ffi::{c_char, c_long},
    sync::PoisonError,
};

/// R1132a: Akasaka, Low and Lemmon's equation of state (Int. J. Thermophys. 47, 128, 2026), with
/// Huber's transport and surface tension fits. The coefficients were read in CoolProp 8.1.0.
const R1132A: &str = include_str!("r1132a.json");

pub fn add_fluids(api: &Api) -> Result<()> {
    // The user's own build of CoolProp may have it.
    if let Ok(handle) = call!(api, AbstractState_factory(c"HEOS".as_ptr(), c"R1132a".as_ptr())) {
        return call!(api, AbstractState_free(handle));
    }
    let fluid = c_string(R1132A)?;
    call!(write, api, add_fluids_as_JSON(c"HEOS".as_ptr(), fluid.as_ptr()))
}

/// Lets two pure fluids mix from now on, with Kunz and Wagner's `gamma_t` as their one parameter.
pub fn add_pair([first, second]: &[State; 2], gamma_t: f64) -> Result<()> {
    // CoolProp's C interface takes a new pair only in the form of a REFPROP mixture file, which it
    // knows by "#MXM". The numbers are beta_T, gamma_T, beta_v, gamma_v and the departure's weight.
    let (first, second) = (first.cas_number()?, second.cas_number()?);
    let file = c_string(&format!("#BNC\n!\n{first}/{second} XR0 1 {gamma_t} 1 1 0\n!\n\n!#MXM"))?;
    let api = api()?;
    call!(write, api, set_departure_functions(file.as_ptr()))
}
