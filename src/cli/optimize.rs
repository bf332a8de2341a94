//! `microfin optimize`.

use super::{arguments::CaseArgs, streams};
use crate::{error::Result, report::run, study::optimize::optimize};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    case: CaseArgs,
    /// Print JSON in place of text
    #[arg(long)]
    json: bool,
}

pub fn execute(args: Args) -> Result<()> {
    let optimum = optimize(&args.case.load(&[])?)?;
    streams::warn(&optimum.outcome.warnings);
    streams::print(if args.json {
        run::optimum_json(&optimum)
    } else {
        run::optimum_text(&optimum, args.case.units)
    })
}
