//! The result of an optimisation.

use super::lines::{self, Charts};
use crate::{
    case::{Case, Span, in_unit, totals::Total},
    outcome::{Outcome, Segment},
    report::{
        self, Units,
        format::{
            html::{Finding, Page, Verdict},
            plot::{Mark, Series},
            table::Table,
            units::Measure,
        },
        inputs, run, run_page, spread,
    },
    study::{
        Band,
        merit::Merit,
        optimize::{Optimum, Trial},
        trend::NEGLIGIBLE,
    },
};
use serde_json::json;

fn headline(optimum: &Optimum) -> String {
    let worst = if optimum.robust { " in the worst case" } else { "" };
    let things = match &optimum.spread.outcome {
        Outcome { cycle: Some(_), .. } => "cycles",
        Outcome { air: Some(_), .. } => "coils",
        _ => "tubes",
    };
    format!("The {}{worst}, of {} {things} tried", objective(optimum).aim(), optimum.evaluations)
}

/// The objective, the pressure drop or a cycle's charge, and whatever else has a limit.
fn merits(optimum: &Optimum) -> Vec<Merit> {
    let mut merits = vec![optimum.goal.objective];
    let penalty = Merit::penalty(optimum.case.is_cycle());
    for merit in [penalty].into_iter().chain(optimum.goal.limits().map(|limit| limit.0)) {
        if merits.iter().all(|known| known.total != merit.total) {
            merits.push(merit);
        }
    }
    merits
}

/// The same, as people read them.
fn worded(optimum: &Optimum) -> Vec<Merit> {
    merits(optimum).into_iter().map(|merit| merit.worded(&optimum.spread.outcome)).collect()
}

fn objective(optimum: &Optimum) -> Merit {
    optimum.goal.objective.worded(&optimum.spread.outcome)
}

fn signed(share: f64) -> String {
    format!("{:+.1} %", (1e3 * share).round() / 10.0 + 0.0)
}

fn trials(optimum: &Optimum, units: Units) -> Table {
    let (goal, figures) = (&optimum.goal, worded(optimum));
    let figures: Vec<Total> = figures.iter().map(|merit| merit.total).collect();
    let has_limits = goal.limits().next().is_some();
    let last = [Some("Gain on the case as written"), has_limits.then_some("Limits")];
    let mut table = spread::headings(
        &["The optimum under"],
        &figures,
        &last.into_iter().flatten().collect::<Vec<_>>(),
        units,
    );
    for trial in &optimum.trials {
        let kept =
            if goal.limits_beyond(0.0, &trial.outcome).is_empty() { "kept" } else { "broken" };
        table.row(
            [trial.name().to_string()]
                .into_iter()
                .chain(spread::cells(&figures, Some(&trial.outcome), units))
                .chain([trial.gain(goal).map(signed).unwrap_or_default()])
                .chain(has_limits.then(|| kept.to_string())),
        );
    }
    table
}

/// The objective's spread over the trials.
fn worst(optimum: &Optimum, units: Units) -> String {
    let (total, worst) = (objective(optimum).total, optimum.worst());
    let (measure, band) =
        (Measure::of(&total), Band::of(total, optimum.trials.iter().map(|trial| &trial.outcome)));
    format!(
        "The spread in {} is {}. The worst case is {}, under {}.\n",
        total.noun(),
        units.range(measure, band.min, band.max),
        units.show(measure, total.of(&worst.outcome)),
        worst.name()
    )
}

/// The search's own, and then what does not hold under every correlation.
fn notes(optimum: &Optimum) -> Vec<String> {
    let doubts = findings(optimum).into_iter().filter(|finding| finding.verdict != Verdict::Agree);
    let doubts =
        doubts.map(|doubt| format!("{} {}", doubt.claim, doubt.grounds).trim_end().to_string());
    optimum.notes.iter().cloned().chain(doubts).collect()
}

pub fn text(optimum: &Optimum, units: Units) -> String {
    let mut settings = Table::headless();
    optimum.settings.iter().for_each(|entry| settings.row([entry.key.path, &entry.text]));
    let notes: String = notes(optimum).iter().map(|note| format!("Note: {note}\n")).collect();
    format!(
        "{}\n\n{}\n{}\n{}\n{}{}\n\n{notes}",
        headline(optimum),
        settings.text(),
        run::text(&optimum.subject, &optimum.spread.outcome, units),
        trials(optimum, units).text(),
        worst(optimum, units),
        spread::CAVEAT,
    )
}

pub fn to_json(optimum: &Optimum) -> String {
    let settings: serde_json::Map<_, _> = optimum
        .settings
        .iter()
        .map(|entry| (entry.key.path.into(), entry.text.as_str().into()))
        .collect();
    let trial = |trial: &Trial| {
        let mut row = json!({"id": trial.swap.map(|swap| swap.id()), "own": trial.swap.is_none()});
        for total in merits(optimum).iter().map(|merit| merit.total) {
            row[total.name] = json!(total.of(&trial.outcome));
        }
        row["gain_percent"] = json!(trial.gain(&optimum.goal).map(|gain| 100.0 * gain));
        row["keeps_limits"] = json!(optimum.goal.limits_beyond(0.0, &trial.outcome).is_empty());
        row
    };
    let result = json!(optimum.spread);
    report::json(&json!({
        "format": 1,
        "objective": optimum.goal.objective.aim(),
        "robust": optimum.robust,
        "optimum": settings,
        "notes": notes(optimum),
        "evaluations": optimum.evaluations,
        "models": optimum.trials.iter().map(trial).collect::<Vec<_>>(),
        "worst_case": trial(optimum.worst()),
        "spread": result["spread"],
        "result": result,
    }))
}

/// Whether the gain and the limits hold under every correlation.
fn findings(optimum: &Optimum) -> Vec<Finding> {
    let (goal, trials) = (&optimum.goal, &optimum.trials);
    let finding =
        |verdict, claim: &str, grounds| Finding { verdict, claim: claim.to_string(), grounds };
    if trials.len() < 2 {
        let claim = "No other confirmed correlation is in range at the optimum.";
        return vec![finding(Verdict::Untested, claim, String::new())];
    }
    let those = |test: &dyn Fn(&Trial) -> bool| {
        trials.iter().filter(|trial| test(trial)).map(Trial::name).collect::<Vec<_>>().join(", ")
    };
    let breaks = |outcome: &Outcome| !goal.limits_beyond(0.0, outcome).is_empty();
    let mut findings = Vec::new();
    let gains = || trials.iter().filter_map(|trial| trial.gain(goal));
    if let Some((least, most)) = gains().reduce(f64::min).zip(gains().reduce(f64::max)) {
        let figure = objective(optimum).total.noun();
        let mut grounds = format!("Its gain is from {} to {}.", signed(least), signed(most));
        let held = if optimum.robust { trials } else { &trials[..1] };
        if held.iter().any(|trial| trial.before.as_ref().is_some_and(breaks)) {
            grounds += " The case as written does not keep the limits.";
        }
        let verdict = |than| {
            format!(
                "In {figure}, the optimum is {than} the case as written under every correlation."
            )
        };
        findings.push(match (least < -NEGLIGIBLE, most > NEGLIGIBLE) {
            (true, true) => {
                let losers =
                    those(&|trial| trial.gain(goal).is_some_and(|gain| gain < -NEGLIGIBLE));
                let claim = format!(
                    "In {figure}, the optimum is worse than the case as written under {losers}."
                );
                finding(Verdict::Disagree, &claim, grounds)
            }
            (true, false) => finding(Verdict::Agree, &verdict("no better than"), grounds),
            (false, _) => finding(Verdict::Agree, &verdict("at least as good as"), grounds),
        });
    }
    if goal.limits().next().is_some() {
        findings.push(match those(&|trial| breaks(&trial.outcome)) {
            none if none.is_empty() => {
                finding(Verdict::Agree, "It keeps the limits under every correlation.", none)
            }
            names => {
                let mend = if optimum.robust { "" } else { "--robust keeps them under all." };
                finding(
                    Verdict::Disagree,
                    &format!("It breaks a limit under {names}."),
                    mend.to_string(),
                )
            }
        });
    }
    findings
}

fn bounds(span: &Span, units: Units) -> String {
    let [from, to] = [0.0, 1.0].map(|end| inputs::value(&span.at(end, 5), units));
    format!("{from} to {to}")
}

/// Each figure against each key, through the optimum.
fn slices(optimum: &Optimum, units: Units) -> Vec<String> {
    let (mut charts, mut plots) = (Charts::default(), Vec::new());
    for (span, best) in optimum.spans.iter().zip(&optimum.settings) {
        let (values, line) = optimum.slice(span);
        let unit = inputs::unit(span.key, units).unwrap_or(&span.unit);
        let number = |entry| in_unit(entry, unit).unwrap_or(f64::NAN);
        let x: Vec<f64> = values.iter().map(number).collect();
        for merit in worded(optimum) {
            let mut chart =
                charts.chart(&line, merit, (inputs::heading(span.key, unit), &x), units);
            chart.event = Some((number(best), "optimum"));
            for (_, limit) in optimum.goal.limits().filter(|limit| limit.0.total == merit.total) {
                let y = units.value(Measure::of(&merit.total), limit);
                chart.series.push(Series::new("limit", Mark::Guide, x.iter().map(|&x| (x, y))));
            }
            plots.push(chart.svg());
        }
    }
    plots
}

/// `written` is the case before the optimum's values were set.
pub fn page(optimum: &Optimum, written: &Case, profile: &[Segment], units: Units) -> String {
    let (outcome, spread) = (&optimum.spread.outcome, Some(&optimum.spread));
    let mut page = Page::new(&run::title(outcome), &headline(optimum));
    let figure = |merit: Merit| {
        let [name, value, remark] = spread::figure(merit.total, outcome, spread, units);
        let limit = optimum.goal.limits().find(|limit| limit.0.total == merit.total);
        let shown =
            |(_, limit)| format!(" (limit {})", units.show(Measure::of(&merit.total), limit));
        [name + &limit.map(shown).unwrap_or_default(), value, remark]
    };
    page.figures(worded(optimum).into_iter().map(figure));
    let mut settings = Table::new(["Key", "Optimum", "As written", "Bounds"]);
    for (span, best) in optimum.spans.iter().zip(&optimum.settings) {
        let before =
            written.values.entries.get(span.key.path).map(|entry| inputs::value(entry, units));
        settings.row([
            span.key.path.to_string(),
            inputs::value(best, units),
            before.unwrap_or_default(),
            bounds(span, units),
        ]);
    }
    page.table(&settings);
    page.warnings(&[&optimum.notes[..], &outcome.warnings].concat());

    page.heading("What holds under every correlation");
    page.findings(&findings(optimum));
    page.table(&trials(optimum, units));
    page.note(&format!(
        "Each row swaps in one confirmed correlation. {}{}",
        worst(optimum, units),
        spread::CAVEAT
    ));
    page.heading("Each key, with the others at their optimum");
    page.plots(slices(optimum, units));
    page.note(lines::LEGEND);

    page.heading("The optimum");
    run_page::details(&mut page, &optimum.subject, outcome, profile, units);
    inputs::list(&mut page, &optimum.case, &[], units);
    let others = optimum.trials.iter().filter_map(|trial| trial.swap);
    run_page::correlations(&mut page, outcome, others);
    page.finish()
}
