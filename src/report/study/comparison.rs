//! One case under every correlation, side by side.

use crate::{
    case::{
        Case,
        totals::{self, Total},
    },
    outcome::Segment,
    report::{
        Units,
        format::{
            html::Page,
            plot::{Bar, Chart, bars},
            printable,
            table::Table,
            units::*,
        },
        inputs,
        run_page::along,
        spread::{self, CAVEAT, percent},
    },
    study::{
        Band,
        compare::{Comparison, Variant},
        models_used,
        spread::FIGURES,
        swap::Swap,
    },
};

/// Over the correlations that a run's spread counts.
fn narrow_band(comparison: &Comparison, total: Total) -> Band {
    let counted = comparison.variants.iter().filter(|variant| variant.in_spread);
    Band::of(total, counted.filter_map(Variant::outcome))
}

/// Why a correlation is not in a run's spread; nothing if it is.
fn standing(variant: &Variant) -> &'static str {
    match variant.outcome() {
        None => "failed",
        Some(_) if variant.in_spread => "",
        Some(_) if !variant.swap.is_confirmed() => "unconfirmed",
        Some(outcome) if !variant.swap.is_in_range(outcome) => "out of range",
        Some(_) => "a variant",
    }
}

/// The charge is left to a run's spread, which has the void fractions.
fn figures(comparison: &Comparison) -> Vec<Total> {
    let mut figures = spread::shown(&FIGURES, |total| comparison.band(total));
    figures.retain(|total| *total != totals::CHARGE);
    let first = comparison.variants.iter().find_map(Variant::outcome);
    figures.into_iter().map(|total| first.map_or(total, |outcome| total.worded(outcome))).collect()
}

fn tables(comparison: &Comparison, units: Units) -> [Table; 2] {
    let figures = figures(comparison);
    let mut models = spread::headings(&["Role", "Model"], &figures, &["Notes"], units);
    for variant in &comparison.variants {
        let note = match (&variant.result, own_warnings(variant).count()) {
            (Err(error), _) => format!("failed: {error}"),
            (_, 0) => standing(variant).to_string(),
            (_, count) => {
                let warnings = format!("{count} warning{}", if count == 1 { "" } else { "s" });
                format!("{warnings}; {}", standing(variant)).trim_end_matches("; ").to_string()
            }
        };
        let name = format!("{}{}", variant.swap.id(), if variant.is_own { " *" } else { "" });
        let values = spread::cells(&figures, variant.outcome(), units);
        models.row([variant.swap.role().to_string(), name].into_iter().chain(values).chain([note]));
    }
    let mut spreads = Table::new(["Spread", "Min", "Max", "Range/mean", "Confirmed and in range"]);
    for total in figures {
        let (band, measure) = (comparison.band(total), Measure::of(&total));
        let narrow = narrow_band(comparison, total);
        let ends = [narrow.min, narrow.max].map(|end| units.number(measure, end));
        spreads.row([
            units.heading(total.label, measure),
            units.number(measure, band.min),
            units.number(measure, band.max),
            percent(band),
            if narrow.min.is_finite() { ends.join(" to ") } else { String::new() },
        ]);
    }
    [models, spreads]
}

/// The warnings that are about the variant's own correlation.
fn own_warnings(variant: &Variant) -> impl Iterator<Item = &String> {
    let all = variant.outcome().into_iter().flat_map(|o| o.warnings.iter().zip(&o.warning_kinds));
    let is_own = |kind: &str| kind.split(':').next() == Some(variant.swap.id());
    all.filter(move |(_, kind)| is_own(kind)).map(|(warning, _)| warning)
}

/// The case's own warnings, and each other correlation's about itself.
pub fn warnings(comparison: &Comparison) -> Vec<String> {
    let (own, others): (Vec<_>, Vec<_>) =
        comparison.variants.iter().partition(|variant| variant.is_own);
    let own = own.into_iter().find_map(Variant::outcome).into_iter().flat_map(|o| &o.warnings);
    own.chain(others.into_iter().flat_map(own_warnings)).cloned().collect()
}

const LEGEND: &str = "Each row swaps one correlation. * marks the case's own.";
const VARIANTS: &str = "A variant is another form of a correlation that is counted already.";

pub fn text(case: &Case, comparison: &Comparison, units: Units) -> String {
    let [models, spreads] = tables(comparison, units).map(|table| table.text());
    let title = case.values.text("name").map(|name| printable(name) + "\n\n");
    format!("{}{models}\n{LEGEND}\n{VARIANTS}\n\n{spreads}", title.unwrap_or_default())
}

fn bar_chart(comparison: &Comparison, total: Total, units: Units) -> String {
    let measure = Measure::of(&total);
    let bar = |variant: &Variant| Bar {
        name: variant.swap.id().to_string(),
        value: variant
            .outcome()
            .map_or(f64::NAN, |outcome| units.value(measure, total.of(outcome))),
        picked: variant.is_own,
        band: None,
        remark: Some(standing(variant))
            .filter(|why| !why.is_empty())
            .map(|why| format!("({why})"))
            .unwrap_or_default(),
    };
    bars(total.label, &units.heading(total.label, measure), comparison.variants.iter().map(bar))
}

/// The pressure under each friction correlation, or the coefficient under each of the others.
fn profiles(comparison: &Comparison, friction: bool, units: Units) -> Option<String> {
    let (name, measure) = if friction { ("Pressure", PRESSURE) } else { ("HTC", COEFFICIENT) };
    // Of a coil, the first circuit stands for them all.
    let is_first = |segment: &&Segment| segment.circuit.is_none_or(|circuit| circuit == 1);
    let line = |variant: &Variant| {
        let profile: Vec<Segment> =
            variant.result.as_ref().ok()?.1.iter().filter(is_first).cloned().collect();
        let value = |segment: &Segment| Some(if friction { segment.pressure } else { segment.htc });
        Some(along(variant.swap.id(), &profile, units, measure, value))
    };
    let chosen = comparison.variants.iter().filter(|variant| match variant.swap {
        Swap::Friction(_) => friction,
        swap => !friction && matches!(swap, Swap::Heat(..)),
    });
    let series: Vec<_> = chosen.filter_map(line).collect();
    let is_coil = comparison.variants.iter().filter_map(Variant::outcome).any(|o| o.air.is_some());
    let title = format!("{name} along the {}", if is_coil { "first circuit" } else { "tube" });
    let (x_name, y_name) = (units.heading("Position", LENGTH), units.heading(name, measure));
    (!series.is_empty()).then(|| {
        Chart { title, x_name, y_name, series, y_from_zero: !friction, ..Chart::default() }.svg()
    })
}

pub fn page(case: &Case, comparison: &Comparison, units: Units) -> String {
    let mut page = Page::new(
        case.values.text("name").unwrap_or("Comparison"),
        "One case under every applicable correlation",
    );
    let [models, spreads] = tables(comparison, units);
    page.table(&spreads);
    page.note(CAVEAT);
    page.plots(
        [false, true].into_iter().filter_map(|friction| profiles(comparison, friction, units)),
    );
    let figures = figures(comparison);
    page.plots(figures.into_iter().map(|total| bar_chart(comparison, total, units)));
    page.heading("Results");
    page.paragraph(&format!("{LEGEND} Its bars are orange. {VARIANTS}"));
    page.table(&models);
    page.warnings(&warnings(comparison));
    inputs::list(&mut page, case, &[], units);
    let part = |variant: &Variant| match standing(variant) {
        _ if variant.is_own => "the case's own",
        "" => "in the spread",
        why => why,
    };
    let swapped = comparison.variants.iter().map(|variant| (variant.swap.id(), part(variant)));
    let own =
        comparison.variants.iter().filter(|variant| variant.is_own).find_map(Variant::outcome);
    let mut fixed = own.map(models_used).unwrap_or_default();
    fixed.retain(|id| swapped.clone().all(|(other, _)| other != *id));
    let all = swapped.chain(fixed.into_iter().map(|id| (id, "used throughout")));
    inputs::correlations(&mut page, all.map(|(id, part)| (id, part.to_string())));
    page.finish()
}
