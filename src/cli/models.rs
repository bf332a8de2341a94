//! `microfin models`.

use super::streams;
use crate::{
    correlations::catalogue::entries,
    error::{Error, Result},
    report::catalogue,
    text::{nearest, same_name},
};

#[derive(clap::Args)]
pub struct Args {
    /// The correlation to describe
    id: Option<String>,
    /// Print JSON in place of text
    #[arg(long)]
    json: bool,
    /// Print the whole catalogue, with ranges, as a Markdown table
    #[arg(long, conflicts_with_all = ["id", "json"])]
    markdown: bool,
}

pub fn execute(args: Args) -> Result<()> {
    let mut chosen = entries();
    if let Some(id) = &args.id {
        let guess = nearest(id, chosen.iter().map(|(_, info)| info.id), 1)[0];
        chosen.retain(|(_, info)| same_name(info.id, id));
        if chosen.is_empty() {
            return Err(Error::input(format!(
                "\"{id}\" is not a known correlation; did you mean {guess}?"
            )));
        }
    }
    streams::print(match chosen[..] {
        _ if args.json => catalogue::to_json(&chosen),
        _ if args.markdown => catalogue::markdown(),
        [(role, info)] => catalogue::details(role, info),
        _ => catalogue::text(),
    })
}
