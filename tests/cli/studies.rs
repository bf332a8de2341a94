//! `sweep`, `optimize` and `compare`.

use crate::common::*;

const SWEEP: &str = "sweep:\n  tube.fins: [40, 60, 600]\n  tube.helix_angle: {from: 6 deg, to: 30 deg, count: 13}\n";

fn study(sections: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("study.yaml", sandbox.read("evaporator.yaml") + sections);
    sandbox
}

#[test]
fn rows_are_single_runs_in_a_fixed_order_for_any_jobs_or_shards() {
    let sandbox = study(SWEEP);
    let rows = sandbox.run("sweep study.yaml --jobs 1").ok();
    assert_eq!(sandbox.run("sweep study.yaml --jobs 5").ok(), rows);
    let body = |text: &str| text.split_once('\n').unwrap().1.to_string();
    assert_eq!(
        (1..=4)
            .map(|i| body(&sandbox.run(&format!("sweep study.yaml --shard {i}/4")).ok()))
            .collect::<String>(),
        body(&rows)
    );

    assert_eq!(
        (column(&rows, "tube.fins")[19].as_str(), column(&rows, "tube.helix_angle")[19].as_str()),
        ("60", "18 deg")
    );
    assert_eq!(column(&rows, "duty_W")[19].parse(), Ok(run("evaporator", "").duty));
    let status = column(&rows, "status");
    assert!(
        status.len() == 39
            && status[..26].iter().all(|s| s == "ok")
            && status[26..].iter().all(|s| s.contains("do not fit"))
    );
    sandbox.run("sweep study.yaml --shard 0/4").refused(2, &["from 1 to N"]);
}

#[test]
fn resume_loses_and_doubles_no_row_wherever_the_file_was_cut() {
    let sandbox = study(SWEEP);
    let whole = sandbox.run("sweep study.yaml").ok();
    let header = whole.find('\n').unwrap();
    for cut in
        [0, 10, header, header + 1, header + 30, whole.len() / 2, whole.len() - 1, whole.len()]
    {
        sandbox.write("rows.csv", &whole[..cut]);
        sandbox.run("sweep study.yaml -o rows.csv --resume").ok();
        assert_eq!(sandbox.read("rows.csv"), whole, "cut at {cut}");
    }
    for other in ["--set tube.length=4m", "--shard 2/2", "--versus-smooth"] {
        sandbox
            .run(&format!("sweep study.yaml -o rows.csv --resume {other}"))
            .refused(2, &["another case, shard or set of options"]);
        assert_eq!(sandbox.read("rows.csv"), whole);
    }
}

#[test]
fn resume_continues_after_a_kill() {
    let sandbox = study("sweep: {tube.length: {from: 1 m, to: 4 m, count: 20000}}\n");
    let mut child = sandbox.command("sweep study.yaml -o rows.csv --jobs 1").spawn().unwrap();
    while std::fs::metadata(sandbox.path("rows.csv")).map_or(0, |file| file.len()) < 5000
        && child.try_wait().unwrap().is_none()
    {
        std::thread::yield_now();
    }
    child.kill().and_then(|()| child.wait()).unwrap();
    sandbox.run("sweep study.yaml -o rows.csv --resume").ok();
    assert!(sandbox.read("rows.csv") == sandbox.run("sweep study.yaml").ok());
}

#[test]
fn a_sweep_stored_in_format_1_still_resumes() {
    let sandbox = study(SWEEP);
    let stored = sandbox.read("sweep-format-1.csv");
    sandbox.run("sweep study.yaml -o sweep-format-1.csv --resume").ok();
    let resumed = sandbox.read("sweep-format-1.csv");
    assert!(resumed.starts_with(&stored) && resumed.lines().count() == 40);
}

#[test]
fn any_key_can_be_swept_and_compared_with_the_smooth_tube() {
    let axes = "sweep:\n  tube: {type: [smooth, microfin]}\n  fluid: [R22, {R32: 0.5, R125: 0.5}]\n  \
                inlet.dew_temperature: {from: 0 C, to: 41 F, step: 4.5 F}\n  models.boiling: auto\n";
    let rows =
        study(axes).run("sweep study.yaml --versus-smooth --set boundary.heat_flux=8kW/m2").ok();
    assert_eq!(column(&rows, "inlet.dew_temperature")[..4], ["0 C", "2.5 C", "5 C", "0 C"]);
    for (ratio, of) in
        [("enhancement", "mean_htc_W_m2K"), ("pressure_drop_penalty", "pressure_drop_Pa")]
    {
        let (ratios, values) = (numbers(&rows, ratio), numbers(&rows, of));
        (0..12).for_each(|i| assert_close(ratios[i], values[i] / values[i % 6], 1e-9));
    }
}

#[test]
fn a_sweep_that_would_mislead_is_refused() {
    for (sections, message) in [
        (
            "sweep: {tube.fin: [1]}",
            "study.yaml:18: sweep.tube.fin: unknown key; did you mean tube.fins?",
        ),
        ("sweep: {tube.length: [1, 2]}", "sweep.tube.length: 1 has no unit"),
        ("sweep: {tube.fins: {from: 40, to: 42, count: 9}}", "not 9 whole numbers"),
        ("sweep: {tube.length: {from: 1 m, to: 2 m, step: 0 m}}", "up to the limit"),
        ("sweep: {inlet.quality: [0.1], inlet.subcooling: [1 K]}", "excludes"),
        (
            "sweep: {tube.length: [1 m]}\ntarget: {quality: 0.5, vary: length}",
            "the target finds this value",
        ),
        ("sweep: {tube.fins: [50]}\ntube.area_ratio: 1.6", "would stay fixed"),
        ("sweep: {tube.fins: [50]}\nmodels.friction: fridel", "nearest is friedel"),
        ("", "sweep: this is missing"),
    ] {
        study(sections).run("sweep study.yaml").refused(2, &[message]);
    }
}

#[test]
fn the_pareto_front_is_the_rows_that_no_other_beats() {
    let sandbox = study(&SWEEP.replace(", 600", ", 80"));
    sandbox.run("sweep study.yaml -o rows.csv --pareto front.csv --report report.html").ok();
    let pairs = |name: &str| {
        let text = sandbox.read(name);
        numbers(&text, "duty_W")
            .into_iter()
            .zip(numbers(&text, "pressure_drop_Pa"))
            .collect::<Vec<_>>()
    };
    let (all, front) = (pairs("rows.csv"), pairs("front.csv"));
    let unbeaten: Vec<_> =
        all.iter().filter(|a| !all.iter().any(|b| b.0 > a.0 && b.1 <= a.1)).collect();
    assert!(
        unbeaten.len() == front.len()
            && front.len() < all.len()
            && unbeaten.iter().all(|pair| front.contains(pair))
    );
    assert!(sandbox.read("report.html").contains("tube.helix_angle (deg)"));
}

#[test]
fn the_optimum_is_repeatable_and_no_grid_point_beats_it() {
    let bounds = "tube.fins: {from: 40, to: 90}, tube.helix_angle: {from: 6 deg, to: 30 deg}";
    let grid = "sweep: {tube.fins: {from: 40, to: 90, step: 1}, tube.helix_angle: {from: 6, to: 30, step: 0.5}}";
    let sandbox = study(&format!(
        "optimize: {{vary: {{{bounds}}}, limits: {{pressure_drop: 11 kPa}}}}\n{grid}"
    ));
    let json = sandbox.run("optimize study.yaml --json").json();
    assert_eq!(sandbox.run("optimize study.yaml --json").json(), json);

    let setting = |key: &str| json["optimum"][key].as_str().unwrap();
    let fins: u32 = setting("tube.fins").parse().unwrap();
    let rerun = run(
        "evaporator",
        &format!("tube.fins={fins}; tube.helix_angle={}", setting("tube.helix_angle")),
    );
    assert_close(rerun.duty, json["result"]["duty_W"].as_f64().unwrap(), 1e-12);
    let rows = sandbox.run("sweep study.yaml").ok();
    let allowed = numbers(&rows, "duty_W")
        .into_iter()
        .zip(numbers(&rows, "pressure_drop_Pa"))
        .filter(|pair| pair.1 <= 11e3);
    assert!(
        rerun.pressure_drop <= 11e3 && rerun.duty >= allowed.map(|pair| pair.0).fold(0.0, f64::max)
    );

    let unlimited = sandbox.run("optimize study.yaml --set optimize.limits=").ok();
    assert!(
        unlimited.contains("tube.fins is on its upper bound")
            && unlimited.contains("outside a correlation's range")
    );
    sandbox
        .run("optimize study.yaml --set optimize.limits.pressure_drop=1kPa")
        .refused(1, &["nothing within the bounds"]);
    sandbox
        .run("optimize study.yaml --set optimize.objective=length")
        .refused(2, &["add a target"]);
    let shortest = sandbox.run("optimize study.yaml --json --set optimize.objective=length --set target={quality:~0.7,~vary:~length}").json();
    assert!(
        shortest["result"]["length_m"].as_f64().unwrap()
            < run("evaporator", "target={quality: 0.7, vary: length}").length
    );
}

#[test]
fn compare_runs_every_correlation_and_gives_their_spread() {
    for (name, role, count) in [("evaporator", "boiling", 10), ("condenser", "condensation", 6)] {
        let json = Sandbox::new().run(&format!("compare {name}.yaml --json")).json();
        let models = json["models"].as_array().unwrap();
        assert_eq!(
            [role, "friction"]
                .map(|role| models.iter().filter(|model| model["role"] == role).count()),
            [count, 4]
        );
        let mut duties = Vec::new();
        for model in models {
            let duty = run(
                name,
                &format!(
                    "models.{}={}",
                    model["role"].as_str().unwrap(),
                    model["id"].as_str().unwrap()
                ),
            )
            .duty;
            assert_close(model["duty_W"].as_f64().unwrap(), duty, 1e-12);
            duties.push(duty);
        }
        assert_close(
            json["spread"]["duty_W"]["min"].as_f64().unwrap(),
            duties.into_iter().fold(f64::MAX, f64::min),
            1e-12,
        );
    }
}
