from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest

import stochastic_seismic as ss

TIME = np.arange(401) * 0.01
SINE = np.sin(2 * np.pi * TIME)


def test_the_arrays_of_synth_give_the_kz_of_their_set(campaign: dict[str, Any]) -> None:
    motions = ss.synth(campaign).motions["a"]
    assert [(motion.dt, motion.unit) for motion in motions] == [(0.01, "m/s2")] * 3
    arrays = {"x": motions[1].x, "y": pd.Series(motions[1].y), "dt": 0.01, "unit": "m/s2"}
    campaign["sets"].append({"name": "b", "records": [motions[0], arrays]})
    kz = ss.run(campaign).kz.set_index("set")
    assert list(kz.loc["b", "kz"]) == list(kz.loc["a", "kz"])[:2]
    assert kz.loc["b", "record"].iloc[0] == motions[0].name


@pytest.mark.parametrize(
    "values",
    [SINE, np.array([4, 0.01, 3, 2, 1]), np.arange(1, 50), np.linspace(0, 2, 201), np.exp(-TIME).astype(np.float32)],
    ids=["sine", "like a count and a step", "like row numbers", "like times", "like a spectrum"],
)
def test_an_array_is_read_whole_whatever_it_looks_like(values: Any) -> None:
    for source in (ss.Motion(values, dt=0.02, unit="g"), ss.Motion(values, -values, values, dt=0.02, unit="g")):
        channels = ss.record(source, periods=[0.5], out=False).channels
        assert list(channels["name"]) == list(source.components)
        assert set(channels["samples"]) == {len(values)} and set(channels["dt_s"]) == {0.02}
        assert list(channels["pga_m_s2"]) == pytest.approx([9.80665 * float(values.max())] * len(channels))


def test_each_array_shakes_its_own_axis(column: dict[str, Any]) -> None:
    by_axis = ss.history(column, y=SINE, unit="cm/s2", dt=0.01, out=False)
    whole = ss.history(column, motion=ss.Motion(y=SINE / 100, dt=0.01, unit="m/s2"), scale=-1)
    peak = by_axis.nodes.set_index("id")["peak"][2]
    assert peak[0] == pytest.approx(0, abs=1e-12) and peak[1] > 1e-5
    assert whole.history["y_m"].abs().max() == pytest.approx(peak[1], rel=0.01)


def test_no_unit_and_no_step_is_guessed(campaign: dict[str, Any]) -> None:
    with pytest.raises(ss.InputError, match="unit"):
        ss.record(SINE, dt=0.01)
    with pytest.raises(ss.InputError, match="dt"):
        ss.history(campaign["model"], x=SINE, unit="g")
    with pytest.raises(ss.InputError, match="unit"):
        ss.run({**campaign, "sets": [{"records": [{"x": SINE, "dt": 0.01}]}]})
    with pytest.raises(ss.InputError, match="unit"):
        ss.run({**campaign, "sets": [{"records": [SINE]}]})
    with pytest.raises(ss.InputError, match="unit"):
        ss.record(ss.Motion(SINE, rz=SINE, dt=0.01, unit="g"))
    with pytest.raises(ss.InputError, match="its own unit"):
        ss.record(ss.Motion(SINE, dt=0.01, unit="g"), unit="m/s2")
    with pytest.raises(ss.InputError, match="unit"):
        ss.cyclic(campaign["model"], node=2, path=SINE)


@pytest.mark.parametrize(
    "fields, cause",
    [
        ({"x": np.array([0, np.nan])}, r"x\[1\]"),
        ({"x": np.ma.MaskedArray([0, 1, 2], mask=[0, 0, 1])}, r"x\[2\]"),
        ({"x": np.zeros((9, 2))}, r"\(9, 2\)"),
        ({"x": SINE * 1j}, "complex"),
        ({"x": SINE, "y": SINE[1:]}, "one length"),
        ({}, "none"),
        ({"x": SINE, "dt": 0}, "dt"),
        ({"x": SINE, "unit": None}, "unit"),
    ],
)
def test_a_bad_motion_is_refused(fields: dict[str, Any], cause: str) -> None:
    fields = {"dt": 0.01, "unit": "g", **fields}
    with pytest.raises(ss.InputError, match=cause):
        ss.Motion(**fields)


def test_paths_in_a_dict_start_from_the_current_folder(campaign: dict[str, Any]) -> None:
    Path("records").mkdir()
    pd.DataFrame({"time_s": TIME, "x_g": SINE, "y_g": SINE / 2}).to_csv("records/a.csv", index=False)
    Path("site.csv").write_text("period_s,sa_g\n0.02,0.4\n0.5,1\n4,0.1\n")
    spectrum = pd.read_csv("site.csv").set_index("period_s")
    matched = {"realisations": 1, "duration": "6 s"}
    campaign["code"] = {"name": "sp14-2018", "soil": "II", "intensity": 9}
    campaign["sets"] = [
        {"name": "pattern", "records": "records/*.csv"},
        {"name": "folder", "records": [Path("records")]},
        {"name": "channel", "records": [{"x": "records/a.csv#2"}]},
        {"name": "file", "spectrum": "site.csv", **matched},
        {"name": "table", "spectrum": spectrum, **matched},
        {"name": "code", "spectrum": "code", **matched},
    ]
    motions = ss.synth(campaign, out="far/away").motions
    peaks = [np.abs(motions[name][0].components["x"]).max() / 9.80665 for name in ("pattern", "folder", "channel")]
    assert peaks == pytest.approx([1, 1, 0.5])
    assert all(len(motions[name]) == 1 for name in ("file", "table", "code"))
