//! `fluid`: a refrigerant, or a secondary fluid inside the tubes.

use super::secondary::constant;
use crate::{
    case::{
        schema::{INLET_STATE, OUTLET_STATE, PRESSURE, leaf},
        values::{Values, missing},
    },
    error::{Error, ErrorKind, Result},
    fluid::{Fluid, Liquid, SecondaryFluid},
};
use std::sync::Arc;

/// That of a liquid for which none is given, Pa. It leaves room for any usual pressure drop.
pub const NOMINAL_PRESSURE: f64 = 10e5;

/// Water is a plain liquid only if it enters at a temperature, and nothing is said of its pressure.
pub fn fluid(values: &Values, varies_pressure: bool) -> Result<Arc<Fluid>> {
    let name = values.text("fluid").ok_or_else(|| missing("fluid", "R134a"))?;
    let (name, table) = match values.tree("fluid") {
        Some(tree) => constant("fluid", tree).map(|table| (table.name.clone(), Arc::new(table)))?,
        None => {
            let is_plain = values.has("inlet.temperature")
                && !varies_pressure
                && !PRESSURE.iter().any(|path| values.has(path));
            let liquid = match Liquid::named(name) {
                Ok(liquid) if liquid != Liquid::Water || is_plain => liquid,
                other => return refrigerant(name, other.err()),
            };
            let table = SecondaryFluid::under(liquid, pressure(values)?);
            (liquid.to_string(), table.map_err(|error| error.with_key("fluid"))?)
        }
    };
    for (group, kept) in
        [(PRESSURE, "pressure"), (INLET_STATE, "temperature"), (OUTLET_STATE, "temperature")]
    {
        if let Some(path) = values.at_most_one(group)?.filter(|path| leaf(path) != kept) {
            let why = format!("has no meaning for {name}, which does not boil; give its {kept}");
            return Err(values.refuse(path, &why));
        }
    }
    if varies_pressure {
        let mend = format!("the pressure does not change what {name} does; vary another quantity");
        return Err(Error::at("target.vary", mend));
    }
    Ok(Arc::new(Fluid::of_liquid(name, table)))
}

/// `as_liquid` is why the name is no liquid's.
fn refrigerant(name: &str, as_liquid: Option<Error>) -> Result<Arc<Fluid>> {
    Fluid::named(name).map_err(|error| {
        let is_brine = error.kind() == ErrorKind::Input && Liquid::is_hinted_at(name);
        as_liquid.filter(|_| is_brine).unwrap_or(error).with_key("fluid")
    })
}

fn pressure(values: &Values) -> Result<f64> {
    let given = |path| values.bounded(path, SecondaryFluid::PRESSURES, "0.5 to 160 bar");
    Ok(given("inlet.pressure")?.or(given("outlet.pressure")?).unwrap_or(NOMINAL_PRESSURE))
}
