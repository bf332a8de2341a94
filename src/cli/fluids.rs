//! `microfin fluids`.

use super::streams;
use crate::{error::Result, fluid::Fluid, report::fluids};

#[derive(clap::Args)]
pub struct Args {
    /// The fluid to describe
    name: Option<String>,
}

pub fn execute(args: Args) -> Result<()> {
    let Some(name) = args.name else { return streams::print(fluids::list()) };
    let fluid = Fluid::named(&name)?;
    streams::warn(fluid.warnings());
    streams::print(fluids::details(&fluid))
}
