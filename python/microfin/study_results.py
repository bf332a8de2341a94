"""The types of the studies' results: plain dicts, as in `microfin.results`."""

from typing import TypedDict

from .results import Band, Exchanger, Result


class _Point(TypedDict):
    status: str
    warnings: int | None
    point: int
    study: str
    models: str
    warning_kinds: str
    models_version: int


class SweepRow(_Point, total=False):
    """One point of a sweep. Its results are `None` unless its `status` is `ok`.

    It also has each swept key, as text with its unit. No type can list those, so under a type
    checker read one as `row.get("tube.fins")`.
    """

    mass_flow_kg_s: float | None
    charge_kg: float | None
    # A tube or a coil.
    duty_W: float | None
    pressure_drop_Pa: float | None
    length_m: float | None
    mean_htc_W_m2K: float | None
    outlet_pressure_Pa: float | None
    outlet_temperature_C: float | None
    outlet_quality: float | None
    outlet_superheat_K: float | None
    outlet_subcooling_K: float | None
    secondary_outlet_temperature_C: float | None
    outlet_dew_temperature_C: float | None
    inlet_dew_temperature_C: float | None
    inlet_pressure_Pa: float | None
    # A coil.
    air_pressure_drop_Pa: float | None
    air_sensible_heat_ratio: float | None
    air_outlet_temperature_C: float | None
    air_outlet_relative_humidity: float | None
    air_sensible_duty_W: float | None
    air_condensate_kg_s: float | None
    air_frost_kg_s: float | None
    air_volume_flow_m3_s: float | None
    air_face_velocity_m_s: float | None
    feeder_drop_Pa: float | None
    header_drop_Pa: float | None
    volume_m3: float | None
    tube_mass_kg: float | None
    fin_mass_kg: float | None
    mass_kg: float | None
    # A cycle.
    cooling_W: float | None
    heating_W: float | None
    compressor_W: float | None
    fan_W: float | None
    cop_cooling: float | None
    cop_heating: float | None
    superheat_K: float | None
    subcooling_K: float | None
    suction_pressure_Pa: float | None
    discharge_pressure_Pa: float | None
    suction_dew_temperature_C: float | None
    discharge_dew_temperature_C: float | None
    suction_temperature_C: float | None
    discharge_temperature_C: float | None
    condenser_outlet_quality: float | None
    condenser_pressure_drop_Pa: float | None
    evaporator_pressure_drop_Pa: float | None
    # With `versus_smooth`.
    enhancement: float | None
    duty_ratio: float | None
    pressure_drop_penalty: float | None
    capacity_ratio: float | None
    cop_ratio: float | None
    heating_capacity_ratio: float | None
    heating_cop_ratio: float | None
    charge_ratio: float | None
    # With `spread`.
    spread_models: str
    duty_W_min: float | None
    duty_W_max: float | None
    pressure_drop_Pa_min: float | None
    pressure_drop_Pa_max: float | None
    length_m_min: float | None
    length_m_max: float | None
    charge_kg_min: float | None
    charge_kg_max: float | None
    mass_flow_kg_s_min: float | None
    mass_flow_kg_s_max: float | None
    inlet_pressure_Pa_min: float | None
    inlet_pressure_Pa_max: float | None
    inlet_dew_temperature_C_min: float | None
    inlet_dew_temperature_C_max: float | None
    outlet_dew_temperature_C_min: float | None
    outlet_dew_temperature_C_max: float | None
    air_face_velocity_m_s_min: float | None
    air_face_velocity_m_s_max: float | None
    cooling_W_min: float | None
    cooling_W_max: float | None
    heating_W_min: float | None
    heating_W_max: float | None
    cop_cooling_min: float | None
    cop_cooling_max: float | None
    cop_heating_min: float | None
    cop_heating_max: float | None
    discharge_pressure_Pa_min: float | None
    discharge_pressure_Pa_max: float | None


class Variant(TypedDict):
    """The case with one correlation swapped in. Its results are `None` unless `status` is `ok`."""

    role: str
    id: str
    own: bool
    status: str
    duty_W: float | None
    pressure_drop_Pa: float | None
    two_phase_htc_W_m2K: float | None
    length_m: float | None
    mass_flow_kg_s: float | None
    inlet_pressure_Pa: float | None
    charge_kg: float | None
    air_pressure_drop_Pa: float | None
    air_face_velocity_m_s: float | None
    warnings: list[str]
    in_run_spread: bool


class Comparison(TypedDict):
    """A case under every correlation, and the range of each result over them all."""

    format: int
    models: list[Variant]
    spread: dict[str, Band]


class _Verdict(TypedDict):
    id: str | None
    own: bool
    gain_percent: float | None
    keeps_limits: bool


class Trial(_Verdict, total=False):
    """An optimum under one correlation: the objective, and whatever is limited."""

    duty_W: float
    pressure_drop_Pa: float
    length_m: float
    charge_kg: float
    air_pressure_drop_Pa: float
    volume_m3: float
    tube_mass_kg: float
    fin_mass_kg: float
    mass_kg: float
    cooling_W: float
    heating_W: float
    cop_cooling: float
    cop_heating: float


class Optimum(TypedDict):
    """`optimum` has the best value of each key, and `result` the run with them."""

    format: int
    objective: str
    robust: bool
    optimum: dict[str, str]
    notes: list[str]
    evaluations: int
    models: list[Trial]
    worst_case: Trial
    spread: dict[str, Band]
    result: Result


class Circuiting(TypedDict):
    """The best circuits. `gain` is in duty, as a share, and `set` gives them to the case."""

    format: int
    circuits: list[list[int]]
    duty_W: float
    pressure_drop_Pa: float
    gain: float
    tried: int
    held: str | None
    warnings: list[str]
    before: Exchanger
    after: Exchanger
    set: dict[str, str]


class Skipped(TypedDict):
    """A row of a table that could not be used."""

    line: int
    reason: str


class Deviation(TypedDict):
    """Predicted less measured."""

    mean: float
    mean_absolute: float


class Measurement(TypedDict):
    """A measured column against the runs. In `left_out`, each test is predicted from the others."""

    name: str
    n: int
    unit: str
    before: Deviation
    after: Deviation
    left_out: Deviation | None


class Calibration(TypedDict):
    """The multipliers. `held` says why any is not fitted, and `set` gives them to the case.

    `notes` says how the table's columns were read.
    """

    multipliers: dict[str, float]
    standard_errors: dict[str, float]
    held: dict[str, str]
    tests: int
    measurements: list[Measurement]
    skipped: list[Skipped]
    notes: list[str]
    warnings: list[str]
    set: dict[str, str]


class Statistics(TypedDict):
    """The deviations' mean (`md`), mean absolute value (`mad`) and standard deviation (`sd`)."""

    n: int
    md_percent: float
    mad_percent: float
    sd_percent: float | None
    within_20_percent: float
    within_30_percent: float


class Group(Statistics):
    """The points of one fluid, or of one class of diameter or mass flux."""

    group: str


class Score(Statistics):
    """One correlation against the points that it applies to."""

    id: str
    n_with_warnings: int
    by_fluid: list[Group]
    by_diameter: list[Group]
    by_mass_flux: list[Group]


class _OfGradients(TypedDict, total=False):
    friction_models: list[Score]
    partly_skipped: list[Skipped]


class Assessment(_OfGradients):
    """Each correlation's score, best first. A table with gradients adds `friction_models`."""

    models: list[Score]
    rows: int
    skipped: list[Skipped]
