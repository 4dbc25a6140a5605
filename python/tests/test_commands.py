import math
import re
import subprocess
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from conftest import REPOSITORY

import stochastic_seismic as ss
from stochastic_seismic import _program

# Of the column.
LENGTH, MASS, STIFFNESS, PLASTIC_MOMENT = 3, 9000, 200e9 * 0.1**4 / 12, 300e6 * 0.1**3 / 4


def test_every_command_has_a_function() -> None:
    listing = subprocess.check_output([_program.find(), "--help"], encoding="utf-8").partition("Commands:")[2]
    commands = re.findall(r"^  ([a-z]+) ", listing, re.MULTILINE)
    functions = {{"import": "import_model", "export": "export_opensees"}.get(name, name) for name in commands}
    assert "run" in functions and functions <= set(ss.__all__)


def test_the_version_is_the_programs() -> None:
    assert f"<Version>{ss.__version__}</Version>" in (REPOSITORY / "Directory.Build.props").read_text()
    assert f"\nversion: {ss.__version__}\n" in (REPOSITORY / "CITATION.cff").read_text()


def test_the_analyses_of_a_cantilever_give_its_closed_forms(column: dict[str, Any]) -> None:
    spring = 3 * STIFFNESS / LENGTH**3
    assert ss.modal(column, modes=1).modes["period_s"][0] == pytest.approx(2 * math.pi * math.sqrt(MASS / spring))
    euler = math.pi**2 * STIFFNESS / (2 * LENGTH) ** 2
    assert ss.buckling(column).factors[0] == pytest.approx(euler / (MASS * 9.80665), rel=0.01)

    column["analysis"]["gravity"] = False
    assert ss.pushover(column).curve["base_shear_n"][1] > 0
    curve = ss.cyclic(column, node=2, path=pd.DataFrame({"displacement_mm": [5, -10]})).curve
    assert list(curve["force_n"]) == pytest.approx([0.005 * spring, -0.01 * spring], rel=0.01)

    column["loads"] = [{"node": 2, "force": np.array([1000, 0, 0])}]
    assert ss.static(column).nodes["displacement"][1][0] == pytest.approx(1000 / spring)


def test_an_analysis_that_fails_raises_with_what_it_reached(column: dict[str, Any]) -> None:
    column["loads"] = [{"node": 2, "force": [PLASTIC_MOMENT / LENGTH, 0, 0]}]
    share = ss.limit(column).load_factor
    assert 0.3 < share < 1
    with pytest.raises(ss.SeismicError) as failure:
        ss.static(column, nonlinear=True)
    assert not isinstance(failure.value, ss.InputError)
    assert failure.value.summary is not None and failure.value.summary["converged"] is False


def test_warnings_are_pythons_and_progress_can_be_hidden(
    column: dict[str, Any], capsys: pytest.CaptureFixture[str]
) -> None:
    column["materials"]["model"]["fy"] = 300
    with pytest.warns(ss.SeismicWarning, match="fy") as caught:
        page = ss.view(column, progress=False)
    assert [str(one.message) for one in caught] == page.warnings and caught[0].filename == __file__
    assert capsys.readouterr() == ("", "")
    assert page._repr_html_().startswith('<iframe sandbox="allow-scripts"') and "<script" not in page._repr_html_()

    with warnings.catch_warnings(), pytest.raises(ss.SeismicWarning):
        warnings.simplefilter("error")
        ss.modal(column)


def test_the_commands_of_a_code_take_a_dict() -> None:
    assert "frame.toml" in ss.new("study").files
    frame = {
        "building": {"bays_x": [6], "width": 6, "storeys": [4], "floor_load": "8 kPa", "columns": "c", "beams": "b"},
        "damping": {"ratio": 0.03},
        "sections": {name: {"catalogue": "HEB 300", "material": "C345"} for name in "cb"},
    }
    code = {"name": "sp14-2018", "soil": "II", "intensity": 9, "k1": 0.25, "kpsi": 1}
    rules = {"buckling_curves": ["b", "c"], "groups": {"c": {"series": "HEB"}, "b": {"series": "IPE"}}}
    study = {"model": frame, "code": code, "design": rules, "capacity": {"relation": "newmark-hall"}}

    sized = ss.design(study, out="sized")
    assert list(sized.groups["name"]) == ["c", "b"] and sized.read("members.csv")["utilisation"].max() <= 1
    forces = ss.response(study, model="sized/frame.toml", out=False)["codes"][0]["directions"][0]
    assert forces["base_shear_n"] == pytest.approx(sized.directions["base_shear_n"][0])
    assert "capacity-x" in ss.capacity(study).figures

    betas = ss.spectrum(code="sp14-2018", soil="II", periods=np.array([0.2, 1.6]))
    assert betas.beta == pytest.approx([2.5, 1.25]) and betas.figures["spectrum"]._repr_png_()[0][1:4] == b"PNG"
    assert "beta: [2.5, 1.25]" in repr(betas)


def test_sensitivity_and_statistics(campaign: dict[str, Any]) -> None:
    campaign["sensitivity"] = {"realisations": 2, "durations": [], "damping": [0.2], "storey_drift": []}
    cases = ss.sensitivity(campaign, out=False).cases.set_index("assumption")
    assert cases["kz_ratio"]["damping"] > 1

    p695 = {"period": 1, "ductility": 6, "smt": "0.5 g", "ratings": "BBB", "category": "Dmax"}
    sets = ss.stats([1, 2, 4], k1=0.25, p695=p695, level="0.5 g").sets
    assert sets["median_kz"][0] == pytest.approx(2) and sets["p695"][0]["cmr"] == pytest.approx(2)


def test_a_script_for_opensees_is_returned_or_written(column: dict[str, Any]) -> None:
    script = ss.export_opensees(column).script
    ss.export_opensees(column, out="frame.tcl")
    assert "element" in script and Path("frame.tcl").read_text() == script


def test_an_import_takes_its_overrides_from_a_dict() -> None:
    source = REPOSITORY / "tests/cases/imports/store.s2k"
    plain = ss.import_model(source, "store.toml")
    assert all(statement in repr(plain) for statement in (*plain.left_out, *plain.assumed, *plain.needs))
    damped = ss.import_model(source, "store.toml", overrides={"damping": {"ratio": 0.03}})
    assert len(damped.needs) == len(plain.needs) - 1

    checked = ss.check("store.toml", modes=2)
    assert checked.mass_kg == pytest.approx(plain.mass_kg) and len(checked.modes) == 2
