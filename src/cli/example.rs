//! `microfin example`.

use super::streams;
use crate::{
    case::EXAMPLES,
    error::{Error, Result},
    text::{nearest, same_name},
};

#[derive(clap::Args)]
pub struct Args {
    /// The case to print
    name: Option<String>,
}

pub fn execute(args: Args) -> Result<()> {
    let Some(name) = args.name else {
        let about =
            |text: &'static str| text.lines().next().unwrap_or_default().trim_start_matches("# ");
        return streams::print(
            EXAMPLES
                .iter()
                .map(|(name, text)| format!("{name:<23}{}\n", about(text)))
                .collect::<String>(),
        );
    };
    match EXAMPLES.iter().find(|example| same_name(example.0, name.trim_end_matches(".yaml"))) {
        Some((_, text)) => streams::print(text),
        None => {
            let guess = nearest(&name, EXAMPLES.iter().map(|example| example.0), 1)[0];
            Err(Error::input(format!(
                "there is no example \"{name}\"; did you mean {guess}? `microfin example` lists them"
            )))
        }
    }
}
