"""The package, as a user would call it."""

import html
import json
import math
import os
import runpy
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import jsonschema
import numpy as np
import pandas as pd
import pytest
import yaml

import microfin

ROOT = Path(__file__).parents[2]
TUBE = {
    "fluid": "R134a",
    "tube": {"diameter": "10 mm", "length": "2 m"},
    "inlet": {"saturation_temperature": "5 C", "quality": 0.2, "mass_flux": "200 kg/m2s"},
    "boundary": {"heat_flux": "5 kW/m2"},
}
DUTY = 5e3 * math.pi * 0.01 * 2


def command(*arguments):
    program = Path(sys.executable).with_name("microfin")
    return subprocess.run(
        [program, *arguments], capture_output=True, text=True, cwd=ROOT, check=False
    )


def test_a_dict_is_a_case_and_set_changes_a_copy():
    case = microfin.Case(TUBE)
    changed = microfin.run(case, set={"tube.length": "4 m", "inlet.quality": np.float64(0.1)})
    assert changed["duty_W"] == pytest.approx(2 * DUTY)
    assert microfin.run(case)["duty_W"] == pytest.approx(DUTY)
    assert sum(row["duty_W"] for row in microfin.profile(case, {"segments": 7})) == pytest.approx(
        DUTY
    )


@pytest.mark.parametrize("name", ["r407c-chiller", "r32-outdoor-coil"])
def test_results_are_those_of_the_command(name):
    path = ROOT / "cases" / f"{name}.yaml"
    assert microfin.run(path, spread=True) == json.loads(command("run", path, "--json").stdout)
    assert microfin.compare(path) == json.loads(command("compare", path, "--json").stdout)


def test_a_sweep_is_a_data_frame():
    table = pd.DataFrame(microfin.sweep(TUBE, set={"sweep": {"tube.length": ["1 m", "2 m"]}}))
    assert list(table["duty_W"]) == pytest.approx([DUTY / 2, DUTY])


def test_a_value_may_be_a_pair():
    paired = {**TUBE, "tube": {"diameter": (np.float64(1e-5), "km"), "length": (2, "m")}}
    with pytest.raises(microfin.InputError, match="not a unit"):
        microfin.run(paired)
    assert microfin.run(paired, {"tube.diameter": (1.0, "cm")})["duty_W"] == pytest.approx(DUTY)
    for lengths in [(np.array([1.0, 2.0]), "m"), [(1, "m"), "2 m"], ("1 m", "2 m")]:
        rows = microfin.sweep(TUBE, {"sweep": {"tube.length": lengths}})
        assert [row["duty_W"] for row in rows] == pytest.approx([DUTY / 2, DUTY])
    for listed in [(0.8, "wojtan-2005"), (0.8, "90 %")]:
        rows = microfin.sweep(TUBE, {"sweep.models.dryout_quality": listed})
        assert [row["status"] for row in rows] == ["ok", "ok"]


def test_searches_are_those_of_the_command_and_give_their_case(tmp_path):
    coil = ROOT / "tests/data/circuit-buys-duty.yaml"
    found = microfin.circuit(
        coil, trials=64, max_pressure_drop=(90, "kPa"), output=tmp_path / "best.yaml"
    )
    flags = ["--json", "--trials", "64", "--max-pressure-drop", "90 kPa"]
    assert found == json.loads(command("circuit", coil, *flags).stdout)
    for again in [microfin.run(coil, found["set"]), microfin.run(tmp_path / "best.yaml")]:
        assert again["duty_W"] == pytest.approx(found["duty_W"], rel=1e-5)
    with pytest.raises(microfin.InputError, match="would be overwritten"):
        microfin.circuit(tmp_path / "best.yaml", output=tmp_path / "best.yaml")
    with pytest.raises(microfin.InputError, match="outlet"):
        microfin.circuit(coil, hold="middle")

    tube = ROOT / "cases/best-fins.yaml"
    best = microfin.optimize(tube)
    assert best == json.loads(command("optimize", tube, "--json").stdout)
    assert microfin.run(tube, best["optimum"])["duty_W"] == pytest.approx(best["result"]["duty_W"])

    case, tests = ROOT / "cases/r1234yf-condenser.yaml", ROOT / "samples/calculated-tests.csv"
    fitted = microfin.calibrate(case, tests, output=tmp_path / "fitted.yaml")
    printed = json.loads(command("calibrate", case, "--points", tests, "--json").stdout)
    assert {**fitted, "warnings": []} == {**printed, "warnings": []}
    assert '"duty (kW)" is read as duty_W, from kW' in fitted["notes"]
    assert microfin.run(case, fitted["set"]) == microfin.run(tmp_path / "fitted.yaml")
    assert "htc_multiplier" in microfin.calibrate(case, tests, hold="htc_multiplier")["held"]


@pytest.mark.parametrize("of", ["run", "compare", "sweep", "optimize"])
def test_a_report_is_the_command_s_page_and_a_notebook_can_show_it(of, tmp_path):
    studies = {"sweep": {"tube.length": ["1 m", "2 m"]}}
    studies["optimize"] = {"objective": "duty", "vary": {"tube.length": ["1 m", "2 m"]}}
    case, page = tmp_path / "case.yaml", tmp_path / "page.html"
    case.write_text(json.dumps({**TUBE, **studies}))
    command(of, case, "--report", page, "--units", "ip")
    report = microfin.report(case, of=of, spread=of == "run", units="ip")
    assert report == page.read_text()
    assert html.unescape(report._repr_html_().split('srcdoc="')[1].split('"')[0]) == report
    report.save(tmp_path / "saved.html")
    assert (tmp_path / "saved.html").read_bytes() == page.read_bytes()


def test_measurements_are_scored():
    path = ROOT / "samples" / "calculated-points.csv"
    assert microfin.assess(path) == json.loads(command("assess", path, "--json").stdout)


def test_local_coefficients_broadcast_and_warn():
    tube = {
        "diameter": 8.92e-3,
        "fins": 60,
        "fin_height": 2e-4,
        "helix_angle": 18,
        "apex_angle": 50,
    }
    state = {"temperature": 278.15, "heat_flux": 1e4, "model": "thome-1997", **tube}
    values = microfin.htc("R134a", mass_flux=[[200], [300]], quality=[0.3, 0.5, 0.7], **state)
    # From a separate calculation with CoolProp.
    assert values.shape == (2, 3) and values[1, 1] == pytest.approx(9818, rel=2e-3)
    with pytest.warns(microfin.DoubtWarning, match="1 of 2 points"):
        microfin.htc("R134a", mass_flux=[300, 900], quality=0.5, **state)
    for wrong in [{"fins": 60.5}, {"fins": 0}, {"apex_angle": None}, {"pressure": 3e5}]:
        with pytest.raises(microfin.InputError):
            microfin.htc("R134a", mass_flux=300, quality=0.5, **{**state, **wrong})


def test_errors_have_their_kind_and_key():
    with pytest.raises(microfin.InputError, match="has no unit") as raised:
        microfin.run(TUBE, set={"tube.diameter": 8.92})
    assert raised.value.key == "tube.diameter"
    with pytest.raises(microfin.NoSolutionError, match="chokes"):
        microfin.run(TUBE, set={"inlet.mass_flux": "20000 kg/m2s"})
    assert command("run", "missing.yaml").returncode == 2


def test_another_thread_runs_during_a_sweep_and_can_interrupt_it():
    lengths = {"from": "1 m", "to": "2 m", "count": 100_000}
    endless = {"tube.length": lengths, "inlet.quality": {"from": 0.1, "to": 0.2, "count": 1000}}
    timer = threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT])
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        microfin.sweep(TUBE, set={"sweep": endless})
    signal.signal(signal.SIGINT, previous)


@pytest.mark.skipif(sys.platform != "linux", reason="it counts threads in /proc")
@pytest.mark.parametrize("job", ["run", "spread", "compare", "profile", "circuit", "report"])
def test_ctrl_c_stops_a_long_solve_and_leaves_no_worker(job):
    huge = {"coil.tubes_per_row": 1600, "coil.circuits": 400, "coil.slices": 100}
    case = microfin.Case(ROOT / "tests" / "data" / "coil-superheat.yaml", set=huge)
    jobs = {
        "run": lambda: microfin.run(case),
        "spread": lambda: microfin.run(case, spread=True),
        "compare": lambda: microfin.compare(case),
        "profile": lambda: microfin.profile(case),
        "circuit": lambda: microfin.circuit(case),
        "report": lambda: microfin.report(case),
    }
    timer = threading.Timer(1.0, os.kill, [os.getpid(), signal.SIGINT])
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    threads = len(os.listdir("/proc/self/task"))
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        jobs[job]()
    timer.join()
    signal.signal(signal.SIGINT, previous)
    time.sleep(0.1)
    assert len(os.listdir("/proc/self/task")) <= threads


@pytest.mark.parametrize("order", [["theirs", "ours", "theirs"], ["ours", "theirs", "ours"]])
def test_it_shares_a_process_with_coolprop(order, tmp_path):
    lines = {
        "theirs": "from CoolProp.CoolProp import PropsSI; print(PropsSI('P','T',278.15,'Q',0,'R134a'))",
        "ours": f"import microfin; print(microfin.run({TUBE})['inlet']['pressure_Pa'])",
    }
    script = "\n".join(lines[name] for name in order)
    cold = {**os.environ, "MICROFIN_CACHE_DIR": str(tmp_path)}
    printed = subprocess.check_output([sys.executable, "-c", script], env=cold, text=True)
    assert [float(line) for line in printed.split()] == pytest.approx([349_659] * 3, rel=1e-5)


def test_a_coil_agrees_with_a_tespy_cycle(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "python" / "examples")
    import tespy_cycle

    watts = tespy_cycle.solve()
    assert watts["coil"] == pytest.approx(watts["cooling"], rel=1e-3)
    assert 3 < watts["cooling"] / watts["power"] < 7


def test_the_schema_takes_every_case_and_no_misspelt_key():
    schema = json.loads(command("schema").stdout)
    for path in (ROOT / "cases").iterdir():
        jsonschema.validate(yaml.safe_load(path.read_text()), schema)
    with pytest.raises(jsonschema.ValidationError, match="diamter"):
        jsonschema.validate({"tube": {"diamter": "8 mm"}}, schema)


def test_the_manual_s_examples_run(monkeypatch, tmp_path):
    monkeypatch.chdir(ROOT)
    blocks = (ROOT / "docs" / "python.md").read_text().split("```python")[1:]
    script = tmp_path / "manual.py"
    script.write_text("".join(block.split("```")[0] for block in blocks))
    names = runpy.run_path(str(script))
    assert list(names["rows"]["status"]) == ["ok"] * 3
    assert np.all(np.diff(names["h"]) > 0)


def test_a_cycle_runs_and_sweeps():
    case = microfin.Case(ROOT / "tests/data/cycle.yaml")
    cycle = microfin.run(case)["cycle"]
    supplied = cycle["cooling_W"] + 0.9 * cycle["compressor_W"]
    assert cycle["heating_W"] == pytest.approx(supplied, rel=1e-4)
    rows = microfin.sweep(case, {"sweep.cycle.subcooling": ["4 K", "8 K"]})
    assert rows[0]["cop_cooling"] == pytest.approx(cycle["cop_cooling"])
    assert rows[1]["charge_kg"] > cycle["charge_kg"]
