//! The figures in docs/performance.md, all from one run. Start it with benches/run.
//!
//! An argument runs only the parts whose names contain it: tubes, package, targets, coils, goals, cycles, workbench, startup or sweeps.

mod coil;

use microfin::Case;
use std::{
    error::Error,
    path::Path,
    process::{Command, Stdio},
    time::{Duration, Instant},
};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    let filter =
        std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    for (name, part) in [
        ("tubes", tubes as fn() -> Result<()>),
        ("package", package),
        ("targets", targets),
        ("coils", coil::coils),
        ("goals", coil::goals),
        ("cycles", coil::cycles),
        ("workbench", coil::workbench),
        ("startup", startup),
        ("sweeps", sweeps),
    ] {
        if name.contains(&filter) {
            part()?;
        }
    }
    Ok(())
}

/// What the baseline has, beside the case's own boiling and condensation.
const BASELINE_MODELS: [(&str, &str); 2] =
    [("models.friction", "friedel"), ("models.wall_phase_change", "false")];

fn with(case: &Case, settings: &[(&str, &str)]) -> Result<Case> {
    let mut case = case.clone();
    settings.iter().try_for_each(|(key, value)| case.set(key, value))?;
    Ok(case)
}

fn path(name: &str) -> String {
    format!("tests/data/{name}.yaml")
}

/// The duty, and the best time for one tube over batches of runs, s.
fn time(case: &Case) -> Result<(f64, f64)> {
    let (duty, started, mut best) = (case.run()?.duty, Instant::now(), f64::INFINITY);
    while started.elapsed() < Duration::from_secs(2) {
        let batch = Instant::now();
        for _ in 0..50 {
            std::hint::black_box(case.run()?);
        }
        best = best.min(batch.elapsed().as_secs_f64() / 50.0);
    }
    Ok((duty, best))
}

/// The JSON that a Python script prints.
fn script(path: &str) -> Result<serde_json::Value> {
    let python =
        std::env::var("MICROFIN_PYTHON").map_err(|_| "start the benchmark with benches/run")?;
    Ok(serde_json::from_slice(
        &Command::new(python).arg(path).stderr(Stdio::inherit()).output()?.stdout,
    )?)
}

fn package() -> Result<()> {
    let times = script("benches/package.py")?;
    for name in ["evaporator", "condenser"] {
        let [seconds, gain] =
            ["seconds", "gain"].map(|key| times[name][key].as_f64().unwrap_or(f64::NAN));
        let rust = time(&Case::from_file(path(name))?)?.1;
        println!(
            "{name} from Python: {:.2} times its cost in Rust; two threads {gain:.2} times one",
            seconds / rust
        );
    }
    Ok(())
}

fn tubes() -> Result<()> {
    for (name, blend_pressure) in
        [("evaporator", "inlet.dew_temperature"), ("condenser", "inlet.bubble_temperature")]
    {
        let mut case = Case::from_file(path(name))?;
        println!(
            "{name}, with the default models: {:.1} us",
            1e6 * time(&with(&case, &[("models", "")])?)?.1
        );
        case = with(&case, &BASELINE_MODELS)?;
        let (mut seconds, mut their_seconds, mut duties) = (f64::INFINITY, f64::INFINITY, [0.0; 2]);
        // They take turns, so that both meet the same machine. A shared one can be slow for many seconds.
        for _ in 0..9 {
            let (baseline, own) = (script("benches/baseline.py")?, time(&case)?);
            let theirs = |key: &str| baseline[name][key].as_f64().unwrap_or(f64::NAN);
            (seconds, their_seconds) = (seconds.min(own.1), their_seconds.min(theirs("seconds")));
            duties = [own.0, theirs("duty")];
        }
        let [duty, their_duty] = duties;
        println!(
            "{name}: {:.1} us against {:.2} ms, {:.0} times the baseline; duties {duty:.3} and {their_duty:.3} W differ by {:.5} %",
            seconds * 1e6,
            their_seconds * 1e3,
            their_seconds / seconds,
            100.0 * (duty / their_duty - 1.0).abs()
        );
        // At a fixed wall temperature, glide would change the zones. In air the tubes are alike.
        if name == "evaporator" {
            case.set("boundary.ambient", "{temperature: 25 C, conductance: 15 W/m/K}")?;
        }
        let pure = time(&case)?.1;
        for blend in ["R410A", "R454B", "R407C", "R455A"] {
            case.set("fluid", blend)?;
            case.set(blend_pressure, if name == "evaporator" { "8 C" } else { "42 C" })?;
            println!("  {blend}: {:.2} times the cost of R134a", time(&case)?.1 / pure);
        }
    }
    Ok(())
}

/// Three unknowns at once, and the slowest kinds of refusal that are known.
fn targets() -> Result<()> {
    let three =
        with(&Case::from_file(path("duty-and-superheat"))?, &[("outlet.dew_temperature", "45 F")])?;
    let condenser = Case::from_file(path("condenser"))?;
    let starved = |flow: &str, target: &str| {
        with(
            &condenser,
            &[
                ("boundary.secondary.mass_flow", flow),
                ("outlet.dew_temperature", "45 C"),
                ("target", target),
            ],
        )
    };
    let two_goals = "{subcooling: 20 K, duty: 3 kW, vary: [length, mass_flow]}";
    for (name, case) in [
        ("length, flow and inlet pressure, in air", three.clone()),
        ("the same from an inlet quality", with(&three, &[("inlet.quality", "0.2")])?),
        ("too much superheat, in air", with(&three, &[("target.superheat", "60 F")])?),
        (
            "too much duty for 0.1 g/s of water",
            starved("0.1 g/s", "{duty: 9 kW, vary: mass_flow}")?,
        ),
        ("two goals beyond 20 g/s of water", starved("20 g/s", two_goals)?),
        (
            "two goals at its pinch",
            starved("20 g/s", &two_goals.replace("20 K, duty: 3", "5 K, duty: 1.5"))?,
        ),
        ("three flows of water in a coil", Case::from_file(path("water-coil-three-flows"))?),
    ] {
        let verdict = if case.run().is_ok() { "solved" } else { "refused" };
        let timed = || {
            let started = Instant::now();
            drop(std::hint::black_box(case.run()));
            Ok((started.elapsed().as_secs_f64(), 0.0))
        };
        println!("{name}: {verdict} in {:.1} ms", 1e3 * best_of(5, timed)?.0);
    }
    Ok(())
}

/// A whole process's time in s, and its peak memory in MB where Linux tells it.
fn process(cache: &Path, arguments: &[&str], watch_memory: bool) -> Result<(f64, f64)> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_microfin"));
    command
        .args(arguments)
        .env("MICROFIN_CACHE_DIR", cache)
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    let (started, mut child, mut peak) = (Instant::now(), command.spawn()?, f64::NAN);
    while watch_memory && child.try_wait()?.is_none() {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kilobytes = status.lines().find_map(|line| {
            line.strip_prefix("VmHWM:")?.trim_end_matches("kB").trim().parse::<f64>().ok()
        });
        peak = peak.max(kilobytes.unwrap_or(f64::NAN) / 1e3);
        std::thread::sleep(Duration::from_millis(10));
    }
    if !child.wait()?.success() {
        return Err(format!("microfin {arguments:?} failed").into());
    }
    Ok((started.elapsed().as_secs_f64(), peak))
}

fn best_of(runs: usize, mut run: impl FnMut() -> Result<(f64, f64)>) -> Result<(f64, f64)> {
    let results: Vec<(f64, f64)> = (0..runs).map(|_| run()).collect::<Result<_>>()?;
    Ok(results.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).ok_or("no runs")?)
}

fn startup() -> Result<()> {
    // CoolProp is slow to fail on R218's cold vapour, and R470B has the most components.
    for fluid in ["R134a", "R32", "CO2", "R218", "R454B", "R448A", "R470B"] {
        let (cache, case, setting) =
            (tempfile::tempdir()?, path("glide"), format!("fluid={fluid}"));
        let run = || process(cache.path(), &["run", &case, "--set", &setting], false);
        let (first, warm) = (run()?.0, best_of(20, run)?.0);
        println!("{fluid}: first run {first:.2} s, warm run {:.1} ms", warm * 1e3);
    }
    Ok(())
}

fn sweeps() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let case = path("evaporator");
    let sweep_to = |name: &str, hundreds: usize, jobs: &str| {
        let rows = folder.path().join(name).display().to_string();
        let axes = format!(
            "sweep={{tube.fin_height: {{from: 0.1 mm, to: 0.25 mm, count: {hundreds}}}, tube.helix_angle: {{from: 6, to: 30, count: 100}}}}"
        );
        process(folder.path(), &["sweep", &case, "--set", &axes, "--jobs", jobs, "-o", &rows], true)
    };
    let sweep = |hundreds: usize, jobs: &str| sweep_to("rows.csv", hundreds, jobs);
    sweep(1, "1")?;
    let (one, two) = (best_of(3, || sweep(1000, "1"))?, best_of(3, || sweep(1000, "2"))?);
    println!(
        "100,000 points: {:.2} s on one core ({:.0} tubes a second), {:.0} MB",
        one.0,
        1e5 / one.0,
        one.1
    );
    println!("100,000 points: {:.2} s on two cores, {:.2} times one", two.0, one.0 / two.0);
    let million = sweep(10_000, "1")?;
    println!(
        "1,000,000 points: {:.1} s on one core, {:.2} times 100,000, {:.0} MB",
        million.0,
        million.0 / one.0,
        million.1
    );
    let book = sweep_to("rows.xlsx", 10_000, "1")?;
    println!(
        "1,000,000 points to a workbook: {:.2} times CSV, {:.0} MB",
        book.0 / million.0,
        book.1
    );
    Ok(())
}
