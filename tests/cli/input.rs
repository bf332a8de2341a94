//! Case files as people save them, and as they get them wrong.

use crate::common::*;

#[test]
fn a_case_gives_one_result_however_it_is_saved() {
    let sandbox = Sandbox::new();
    let clean = sandbox.read("evaporator.yaml");
    let expected = sandbox.run("run evaporator.yaml --json").ok();
    let degrees = clean.replace(" C", " °C").replace('\n', "\r\n");
    let forms: [Vec<u8>; 9] = [
        format!("\u{feff}{degrees}").into(),
        format!("\u{feff}{degrees}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        degrees.chars().map(|c| c as u8).collect(),
        clean.to_uppercase().into(),
        clean.replace("  ", "\t").into(),
        clean
            .replacen("\n  length", "\n\tlength", 1)
            .replace(": ", " :   ")
            .replace('\n', "  \n\n")
            .into(),
        format!("Evaporator for unit 7\n\n{clean}").into(),
        clean
            .replace('.', ",")
            .replace("fin_height", "Fin Height")
            .replace("fins: ", "fins:")
            .into(),
        clean
            .replace("8.92 mm", "8.92mm")
            .replace("kg/m2s", "kg/(m²·s)")
            .replace("R134a", "r-134A")
            .into(),
    ];
    for (i, bytes) in forms.iter().enumerate() {
        sandbox.write("form.yaml", bytes);
        assert_eq!(sandbox.run("run form.yaml --json").ok(), expected, "form {i}");
    }
    assert_eq!(finish(&mut sandbox.command("run - --json"), &clean).ok(), expected);
}

#[test]
fn bad_input_exits_2_with_its_line_key_and_mend() {
    let sandbox = Sandbox::new();
    let clean = sandbox.read("evaporator.yaml");
    for (right, wrong, message) in [
        (
            "8.92 mm",
            "8.92",
            "bad.yaml:5: tube.diameter: 8.92 has no unit; write, for example, \"8.92 mm\"",
        ),
        ("8.92 mm", "8.92 m", "bad.yaml:5: tube.diameter: 8920 mm is outside"),
        (
            "diameter",
            "diamter",
            "bad.yaml:5: tube.diamter: unknown key; did you mean tube.diameter?",
        ),
        ("  fins: 60", "  fins: 60\n  FINS: 70", "bad.yaml:7: tube.fins: this key is given twice"),
        ("0.2 mm", "5 mm", "bad.yaml:7: tube.fin_height: 5 mm must be"),
        ("fins: 60", "fins: 600", "bad.yaml:6: tube.fins: 600 fins"),
        ("  fins: 60\n", "", "bad.yaml:2: tube.fins: this is missing; add"),
        ("type: microfin", "type: smooth", "tube.fins: a smooth tube has none"),
        ("4.5 m", "-4.5 m", "tube.length: -4.5 m is out of range"),
        ("4.5 m", ".nan", "tube.length: \"NaN\" is not a number"),
        ("200 kg", "1,200 kg", "bad.yaml:13: inlet.mass_flux: \"1,200\" is ambiguous"),
        ("quality: 0.2", "quality: 20", "inlet.quality: 20 is out of range"),
        ("quality: 0.2", "temperature: 5 C", "fixes no state; give quality"),
        (
            "quality: 0.2",
            "quality: 0.2\n  superheat: 5 K",
            "inlet.superheat: inlet.quality is given too",
        ),
        ("R134a", "R407C", "bad.yaml:11: inlet.saturation_temperature: this is ambiguous"),
        ("R134a", "R143", "bad.yaml:1: fluid: \"R143\" is not a known fluid; did you mean R143a"),
        ("R134a", "{R32: 0.6, R125: 0.3}", "add to 0.9"),
        (": 5 C", ": 105 C", "outside the range of R134a"),
        (
            "thome-1997",
            "shah-1979",
            "bad.yaml:17: models.boiling: shah-1979 is for condensation, not boiling; for boiling in a microfin tube use thome-1997,",
        ),
        ("models:", "segments: 1e9\nmodels:", "limit of 1000000"),
        ("models:", "format: 2\nmodels:", "use a newer microfin"),
        ("  length", " length", "bad.yaml:4: this is not valid YAML"),
    ] {
        sandbox.write("bad.yaml", clean.replacen(right, wrong, 1));
        let ran = sandbox.run("run bad.yaml");
        assert_eq!(ran.stdout, "");
        ran.refused(2, &[message]);
    }
    sandbox
        .run("run evaporator.yaml --set tube.quality=1")
        .refused(2, &["--set: tube.quality: unknown key; did you mean inlet.quality?"]);
    sandbox
        .run("run evaporator.yaml --set tube.length=3")
        .refused(2, &["(as set): tube.length: 3 has no unit"]);
    sandbox.run("run absent.yaml").refused(2, &["absent.yaml: cannot be read"]);
}

#[test]
fn valid_input_with_no_solution_exits_1() {
    let sandbox = Sandbox::new();
    sandbox
        .run("run evaporator.yaml --set inlet.mass_flux=900kg/m2s --set tube.length=20m")
        .refused(1, &[" m of 20 m", "chokes"]);
    sandbox
        .run("run condenser.yaml --set target={subcooling:~30~K,~vary:~length}")
        .refused(1, &["the best that can be reached"]);
}

#[test]
fn a_tube_with_no_condensation_correlation_refuses_to_condense() {
    let tape =
        "--set tube.type=twisted-tape --set tube.twist_ratio=4 --set tube.tape_thickness=0.5mm";
    Sandbox::new()
        .run(&format!("run condenser.yaml {tape}"))
        .refused(2, &["tube.type", "no condensation correlation"]);
}

#[test]
fn likely_slips_are_warned_of_even_if_the_run_fails() {
    let sandbox = Sandbox::new();
    for (arguments, code, warning) in [
        ("glide.yaml --set inlet.pressure=0.9bar", 0, "did you mean 900 kPa"),
        ("evaporator.yaml --set inlet.pressure=0.9bar", 1, "did you mean 900 kPa"),
        ("condenser.yaml --set boundary.heat_flux=1kW/m2", 0, "heats what looks like a condenser"),
        (
            "evaporator.yaml --set boundary.wall_temperature=4C",
            0,
            "cools what looks like an evaporator",
        ),
        ("evaporator.yaml --set inlet.pressure=50psi", 0, "psi is taken as absolute"),
        (
            "evaporator.yaml --set boundary.wall_temperature=60C --set tube.length=1m",
            0,
            "critical heat flux",
        ),
    ] {
        sandbox.run(&format!("run {arguments}")).refused(code, &["warning: ", warning]);
    }
    assert_eq!(sandbox.run("run condenser.yaml").stderr, "");
}

#[test]
fn oversized_input_is_refused_by_its_limit() {
    let sandbox = Sandbox::new();
    let aliases: String = (1..12)
        .map(|i| format!("k{i}: &a{i} [{}]\n", vec![format!("*a{}", i - 1); 9].join(", ")))
        .collect();
    let indented: String = (0..100).map(|depth| format!("{}a:\n", " ".repeat(depth))).collect();
    for text in [
        "#".repeat(2 << 20),
        format!("fluid: {}", "[".repeat(500_000)),
        indented,
        format!("k0: &a0 [x]\n{aliases}"),
    ] {
        sandbox.write("huge.yaml", text);
        sandbox.run("run huge.yaml").refused(2, &["the limit of"]);
    }
    let range = "{from:~1,~to:~30,~count:~100000}";
    sandbox.run(&format!("sweep evaporator.yaml --set sweep={{tube.helix_angle:~{range},~tube.apex_angle:~{range}}}")).refused(2, &["the limit of"]);
}
