//! Published values beside computed ones.

use super::{
    html::Page,
    plot::{Chart, Mark, Series},
    table::Table,
};
use crate::{text::rounded, validation::Check};

/// A table for each source, which is what a name has before its colon.
fn tables(checks: &[Check]) -> Vec<(&str, Table)> {
    let source = |check: &'_ Check| check.name.find(": ").unwrap_or(0);
    let groups = checks.chunk_by(|a, b| a.name[..source(a)] == b.name[..source(b)]);
    groups
        .map(|group| {
            let mut table =
                Table::new(["", "Published", "Computed", "Deviation", "Tolerance", "Result"]);
            for check in group {
                let published = check
                    .published_range
                    .map_or(rounded(check.published, 4), |[low, high]| format!("{low} to {high}"));
                let tolerance =
                    check.tolerance.map(|tolerance| format!("{} %", rounded(100.0 * tolerance, 3)));
                let result = match (check.passed, check.reproduces) {
                    (Some(true), _) => "pass",
                    (Some(false), _) => "FAIL",
                    (None, true) => "reproduces",
                    (None, false) => "does not reproduce",
                };
                let (what, deviation) = (
                    check.name[source(check)..].trim_start_matches(": "),
                    format!("{:+.1} %", check.deviation_percent),
                );
                table.row([
                    what,
                    &published,
                    &rounded(check.computed, 4),
                    &deviation,
                    &tolerance.unwrap_or_default(),
                    result,
                ]);
            }
            (&group[0].name[..source(&group[0])], table)
        })
        .collect()
}

fn summary(checks: &[Check]) -> String {
    let count = |gated: bool| {
        let rows = || checks.iter().filter(|check| check.tolerance.is_some() == gated);
        format!("{} of {}", rows().filter(|check| check.reproduces).count(), rows().count())
    };
    format!(
        "{} gated rows pass. {} reported rows reproduce, within 10 % or their published range.",
        count(true),
        count(false)
    )
}

const LENGTH_NOTE: &str = "Table 11.3 states 6 m, where its heat flux cannot dry the flow. Its other rows fit the length that gives its \
    5 K of superheat, so that is used. Its boiling row is from an unpublished model, and is not gated.";

pub fn text(checks: &[Check]) -> String {
    let sections: String = tables(checks)
        .iter()
        .map(|(source, table)| format!("{source}\n{}\n", table.text()))
        .collect();
    format!("{sections}{LENGTH_NOTE}\n{}\n", summary(checks))
}

pub fn page(checks: &[Check]) -> String {
    let mut page = Page::new("Validation", &summary(checks));
    let deviations = |name: &str, mark: Mark, gated: bool| {
        let rows =
            checks.iter().enumerate().filter(|(_, check)| check.tolerance.is_some() == gated);
        Series::new(
            name,
            mark,
            rows.map(|(row, check)| (row as f64 + 1.0, check.deviation_percent)),
        )
    };
    let chart = |title: &str, series: Vec<Series>| {
        let (x_name, y_name) =
            ("Row of the tables below".to_string(), "Computed against published (%)".to_string());
        Chart {
            title: title.to_string(),
            x_name,
            y_name,
            series,
            y_from_zero: true,
            ..Chart::default()
        }
        .svg()
    };
    page.plots([
        chart("Gated rows", vec![deviations("", Mark::Dots, true)]),
        chart("Reported rows", vec![deviations("", Mark::Dots, false)]),
    ]);
    page.paragraph(LENGTH_NOTE);
    for (source, table) in tables(checks) {
        page.heading(source);
        page.table(&table);
    }
    page.finish()
}
