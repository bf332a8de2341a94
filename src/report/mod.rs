//! Text, JSON, CSV, HTML and SVG, made from results alone.

pub mod assessment;
pub mod catalogue;
pub mod comparison;
pub mod csv;
pub mod file;
pub mod fit;
pub mod fluids;
mod html;
mod plot;
pub mod run;
pub mod run_page;
pub mod sweep_file;
pub mod sweep_page;
mod table;
mod units;
pub mod validation;

pub use units::Units;

/// Indented JSON, with a final newline.
pub fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string_pretty(value).expect("results have string keys") + "\n"
}

/// A user's text on one line, without the codes that would drive a terminal.
pub fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
}
