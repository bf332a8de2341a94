//! A sweep's rows as lines or bars for one key, and as heat maps for two.

use super::{
    Figure, Report,
    digest::{Grid, MOST_LISTED, Row},
    steps::Steps,
};
use crate::{
    case::{in_unit, schema::Key},
    input::number,
    report::{
        format::{
            html::Page,
            plot::{Bar, Cell, Chart, HeatMap, Mark, Series, bars},
        },
        inputs,
    },
    study::Band,
    text::{in_sentence, rounded},
};
use std::rc::Rc;

/// A line of more points than these has no dots.
const MOST_DOTS: usize = 60;
/// More points than these that change several keys together are plotted against each key.
const MOST_JOINT_BARS: usize = 12;

/// A step of an axis, and its row if one was run.
type Step<'a> = (usize, Option<&'a Row>);

pub fn section(page: &mut Page, report: &Report) {
    let (digest, figures) = (&report.digest, &report.figures);
    page.heading("Results");
    match &digest.grids[..] {
        [] => {}
        [grid] if grid.axes.len() > 1 => {
            page.plots(report.heat_maps(grid));
            if !digest.troubles.is_empty() {
                page.note(
                    "An orange corner marks a point with warnings, and a cross one that failed.",
                );
            }
        }
        [grid] => page.plots(report.against(grid, figures)),
        grids => {
            let aim = digest.merit.aim();
            page.paragraph(&format!(
                "At each value of a key, the point with the {aim} over all the other keys."
            ));
            page.plots(grids.iter().flat_map(|grid| report.against(grid, &figures[..2])));
        }
    }
    if digest.sweep.options.spread && digest.grids.iter().any(|grid| grid.axes.len() == 1) {
        page.note("Shading and whiskers show the spread.");
    }
    if digest.grids.iter().flat_map(|grid| &grid.axes).any(|&(_, stride)| stride > 1) {
        page.note("A key with very many values is plotted at evenly spaced ones.");
    }
}

impl Report<'_> {
    fn value(&self, figure: &Figure, row: Option<&Row>) -> f64 {
        row.map_or(f64::NAN, |row| self.units.value(figure.measure, figure.of(row)))
    }

    fn band(&self, figure: &Figure, row: Option<&Row>) -> Option<[f64; 2]> {
        Some(figure.band(row?)?.map(|end| self.units.value(figure.measure, end)))
    }

    fn against(&self, grid: &Grid, figures: &[Figure]) -> Vec<String> {
        let (steps, stride) = (&self.steps[grid.axes[0].0], grid.axes[0].1);
        let rows: Vec<Step> =
            grid.cells.iter().enumerate().map(|(i, row)| (i * stride, row.as_deref())).collect();
        if steps.unit.is_some() {
            let line = |figure| {
                self.chart(figure, steps.heading(), &rows, |step| steps.number(step), true)
            };
            return figures.iter().map(line).collect();
        }
        let scatters = |&key: &Key| self.scatters(steps, key, &rows, &figures[..2]);
        let scatters: Vec<String> = match rows.len() > MOST_JOINT_BARS {
            true => steps.axis.keys.iter().filter_map(scatters).flatten().collect(),
            false => Vec::new(),
        };
        if !scatters.is_empty() {
            return scatters;
        }
        let plot = |figure: &Figure| {
            let bar = |&(step, row): &Step| Bar {
                name: steps.label(step),
                value: self.value(figure, row),
                band: self.band(figure, row),
                remark: row.map_or("not run".to_string(), |row| match self.marks(row.troubles) {
                    marks if marks.is_empty() => marks,
                    marks if row.solved => format!("({marks})"),
                    marks => format!("failed ({marks})"),
                }),
                picked: false,
            };
            let shown = rows.iter().step_by(rows.len().div_ceil(4 * MOST_LISTED)).map(bar);
            bars(&format!("{} by {}", figure.label, steps.name()), &self.heading(figure), shown)
        };
        figures.iter().map(plot).collect()
    }

    /// Each figure against one of the keys that change together, if that key is a number.
    fn scatters(
        &self,
        steps: &Steps,
        key: Key,
        rows: &[Step],
        figures: &[Figure],
    ) -> Option<Vec<String>> {
        let first = steps.entry(key, 0)?;
        let unit = inputs::unit(key, self.units).unwrap_or(number::split(&first.text).1);
        in_unit(&first, unit).ok()?;
        let x = |step| {
            steps.entry(key, step).and_then(|entry| in_unit(&entry, unit).ok()).unwrap_or(f64::NAN)
        };
        Some(
            figures
                .iter()
                .map(|figure| self.chart(figure, inputs::heading(key, unit), rows, x, false))
                .collect(),
        )
    }

    fn chart(
        &self,
        figure: &Figure,
        x_name: String,
        rows: &[Step],
        x: impl Fn(usize) -> f64,
        joined: bool,
    ) -> String {
        let mut rows: Vec<(f64, &Row)> =
            rows.iter().filter_map(|&(step, row)| Some((x(step), row?))).collect();
        rows.retain(|(x, _)| x.is_finite());
        rows.sort_by(|a, b| a.0.total_cmp(&b.0));
        let point = |&(x, row): &(f64, &Row)| (x, self.value(figure, Some(row)));
        let mark = match joined {
            true if rows.len() > MOST_DOTS => Mark::Line,
            true => Mark::LineWithDots,
            false => Mark::Dots,
        };
        let mut series = vec![Series::new("", mark, rows.iter().map(point))];
        for (name, mark, solved) in
            [("with warnings", Mark::Rings, true), ("failed", Mark::Crosses, false)]
        {
            let marked: Vec<_> =
                rows.iter().filter(|(_, row)| row.troubles != 0 && row.solved == solved).collect();
            let stride = if joined { rows.len().div_ceil(MOST_DOTS) } else { 1 };
            if !marked.is_empty() {
                series.push(Series::new(name, mark, marked.into_iter().step_by(stride).map(point)));
            }
        }
        let band = |&(x, row): &(f64, &Row)| Some((x, self.band(figure, Some(row))?));
        Chart {
            title: format!("{} by {}", figure.label, x_name.split(' ').next().unwrap_or_default()),
            x_name,
            y_name: self.heading(figure),
            series,
            band: rows.iter().filter(|_| joined).filter_map(band).collect(),
            ..Chart::default()
        }
        .svg()
    }

    /// Over the grid's last two axes, and at each step of any before them.
    fn heat_maps(&self, grid: &Grid) -> Vec<String> {
        let (third, pair) = grid.axes.split_at(grid.axes.len() - 2);
        let axes = [0, 1].map(|i| {
            let (steps, stride) = (&self.steps[pair[i].0], pair[i].1);
            let label = |step| match steps.unit {
                Some(_) => rounded(steps.number(step), 4),
                None => steps.label(step),
            };
            (
                steps.heading(),
                (0..steps.axis.count()).step_by(stride).map(label).collect::<Vec<_>>(),
            )
        });
        let (width, height) = (axes[0].1.len(), axes[1].1.len());
        let map = |step: usize, title: String, value: &dyn Fn(&Row) -> f64| {
            let cell = |row: &Option<Rc<Row>>| Cell {
                value: row.as_deref().map_or(f64::NAN, value),
                flagged: row.as_ref().is_some_and(|row| row.troubles != 0),
            };
            let columns = grid.cells.chunks(height).skip(step * width).take(width);
            let at = third.first().map(|&(axis, _)| {
                format!(", {} {}", self.steps[axis].name(), self.steps[axis].label(step))
            });
            HeatMap {
                title: title + &at.unwrap_or_default(),
                axes: axes.clone(),
                cells: columns.map(|column| column.iter().map(cell).collect()).collect(),
                scale: grid.cells.iter().map(|row| cell(row).value).collect(),
            }
            .svg()
        };
        let values = |step, figure: &Figure| {
            map(step, self.heading(figure), &|row| self.value(figure, Some(row)))
        };
        let spread = |step, figure: &Figure| {
            map(step, format!("Spread of {} (%)", in_sentence(figure.label)), &|row| {
                let band = figure.band(row).filter(|_| row.solved);
                band.map_or(f64::NAN, |[low, high]| {
                    (10.0 * Band::between(low, high).percent).round() / 10.0
                })
            })
        };
        let (main, others) = self.figures.split_at(2);
        let mut maps = Vec::new();
        for step in 0..grid.cells.len() / (width * height) {
            maps.extend(main.iter().map(|figure| values(step, figure)));
            maps.extend(
                main.iter()
                    .filter(|figure| figure.band.is_some() && !figure.measure.is_temperature())
                    .map(|figure| spread(step, figure)),
            );
        }
        maps.extend(others.iter().filter(|_| third.is_empty()).map(|figure| values(0, figure)));
        maps
    }
}
