//! What the other correlations make of one run.

use super::{
    Units,
    format::{
        html::Page,
        plot::{Bar, bars},
        table::Table,
        units::Measure,
    },
};
use crate::{
    case::totals::{self, Total},
    correlations::catalogue::AIR_SIDE,
    outcome::Outcome,
    study::{
        Band, Spread,
        swap::{ALLOWANCE, Swap},
    },
    text::rounded,
};

pub const CAVEAT: &str = "A spread is not a confidence interval: correlations can agree with each other and all be wrong.";

/// `3.45 %`.
pub fn percent(band: Band) -> String {
    format!("{} %", rounded((band.percent * 100.0).round() / 100.0, 3))
}

/// Of some figures, those that a goal may vary are shown only where they differ.
pub fn shown(figures: &[Total], band: impl Fn(Total) -> Band) -> Vec<Total> {
    let varied = [totals::LENGTH, totals::FLOW, totals::INLET_PRESSURE, totals::FACE_VELOCITY];
    let is_shown = |total: &Total| {
        let band = band(*total);
        band.min.is_finite() && (!varied.contains(total) || band.percent > 1e-6)
    };
    figures.iter().copied().filter(is_shown).collect()
}

fn figures(spread: &Spread) -> Vec<Total> {
    let shown = shown(spread.figures(), |total| spread.band(total));
    shown.into_iter().map(|total| total.worded(&spread.outcome)).collect()
}

/// The headings of a table of these figures, between its first columns and its last.
pub fn headings(first: &[&str], figures: &[Total], last: &[&str], units: Units) -> Table {
    let own = figures.iter().map(|total| units.heading(total.label, Measure::of(total)));
    let [first, last] = [first, last].map(|names| names.iter().map(ToString::to_string));
    Table::new(first.chain(own).chain(last))
}

/// The figures of one outcome, or blanks.
pub fn cells(figures: &[Total], outcome: Option<&Outcome>, units: Units) -> Vec<String> {
    let cell = |total: &Total| Some(units.number(Measure::of(total), (total.value)(outcome?)?));
    figures.iter().map(|total| cell(total).unwrap_or_default()).collect()
}

fn ids<'a>(swaps: impl IntoIterator<Item = &'a Swap>) -> String {
    swaps.into_iter().map(|swap| swap.id()).collect::<Vec<_>>().join(", ")
}

fn is_empty(spread: &Spread) -> bool {
    spread.others.is_empty() && spread.charges.is_empty()
}

/// Says what the spread covers, and what it does not.
fn extent(spread: &Spread) -> String {
    if is_empty(spread) {
        return "There is no spread, as no other confirmed correlation is in range. The results are no more certain for that.".to_string();
    }
    let (covered, alone): (Vec<_>, Vec<_>) =
        spread.coverage().into_iter().partition(|role| role.1 > 0);
    let counts: Vec<String> =
        covered.iter().map(|(role, count)| format!("{count} for {role}")).collect();
    let mut lines = Vec::new();
    if !counts.is_empty() {
        lines.push(format!(
            "The spread is over the other confirmed correlations in range: {}.",
            counts.join(", ")
        ));
    }
    lines.extend(alone.into_iter().map(|(role, _)| match role {
        AIR_SIDE if spread.has_allowance() => format!(
            "The air side has no second correlation, so it takes an allowance of {} % either way in heat transfer and friction.",
            rounded(100.0 * ALLOWANCE, 3)
        ),
        _ => format!("It does not cover {role}, which has no second correlation."),
    }));
    lines.push(
        "It does not cover errors in the inputs, the properties, dryout or single-phase flow."
            .to_string(),
    );
    lines.join("\n") + "\n" + CAVEAT
}

pub fn text(spread: &Spread, units: Units) -> String {
    if is_empty(spread) {
        return extent(spread) + "\n";
    }
    let mut table = Table::new(["Spread", "This run", "Min", "Max", "Range/mean"]);
    for total in figures(spread) {
        let (band, measure) = (spread.band(total), Measure::of(&total));
        let values = [total.of(&spread.outcome), band.min, band.max]
            .map(|value| units.number(measure, value));
        table.row(
            [units.heading(total.label, measure)].into_iter().chain(values).chain([percent(band)]),
        );
    }
    format!("{}\n{}\n", table.text(), extent(spread))
}

/// A figure of the run, for the top of a page, with its spread if it has one.
pub fn figure(
    total: Total,
    outcome: &Outcome,
    spread: Option<&Spread>,
    units: Units,
) -> [String; 3] {
    let measure = Measure::of(&total);
    let band = spread.map(|spread| spread.band(total)).filter(|band| band.percent > 0.005);
    let remark = band.map(|band| format!("spread {}", units.range(measure, band.min, band.max)));
    [total.label.to_string(), units.show(measure, total.of(outcome)), remark.unwrap_or_default()]
}

pub fn section(page: &mut Page, spread: &Spread, units: Units) {
    page.heading("Under other correlations");
    page.paragraph(&extent(spread));
    if !is_empty(spread) {
        let figures = figures(spread);
        let plot = |total: &Total| {
            let measure = Measure::of(total);
            let bar = |name: &str, outcome, picked| {
                let value = units.value(measure, total.of(outcome));
                Bar { name: name.to_string(), value, picked, ..Bar::default() }
            };
            let others =
                spread.others_for(*total).map(|(swap, outcome)| bar(swap.id(), outcome, false));
            let title = format!("{}: a spread of {}", total.label, percent(spread.band(*total)));
            bars(
                &title,
                &units.heading(total.label, measure),
                [bar("this run", &spread.outcome, true)].into_iter().chain(others),
            )
        };
        page.plots(figures.iter().filter(|total| spread.band(**total).percent > 0.5).map(plot));
    }
    if !spread.out_of_range.is_empty() {
        page.note(&format!("Left out, as out of range: {}.", ids(&spread.out_of_range)));
    }
}
