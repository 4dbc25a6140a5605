"""Every test works in a folder whose name would trouble a careless path, under a Russian locale."""

from pathlib import Path
from typing import Any

import pytest

REPOSITORY = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    work = tmp_path / 'моя "рама" #1 [50%?]'
    work.mkdir()
    monkeypatch.chdir(work)
    monkeypatch.setenv("LC_ALL", "ru_RU.UTF-8")
    return work


@pytest.fixture
def column() -> dict[str, Any]:
    """A cantilever of 3 m under 9 t, which falls in a few milliseconds of computing."""
    return {
        "nodes": [{"id": 1, "at": [0, 0, 0], "fix": "all"}, {"id": 2, "at": [0, 0, 3], "mass": "9 t"}],
        "members": [{"id": 1, "nodes": [1, 2], "section": "table"}],
        "analysis": {"shear_deformation": False},
        "damping": {"ratio": 0.03},
        "materials": {"model": {"E": "200 GPa", "fy": "300 MPa", "density": 0}},
        # Names of the user's own, which are also keys that hold files.
        "sections": {"table": {"shape": "rectangle", "h": "100 mm", "b": "100 mm", "material": "model"}},
    }


@pytest.fixture
def campaign(column: dict[str, Any]) -> dict[str, Any]:
    motions = {"name": "a", "realisations": 3, "intensity": 9, "dominant_frequency": "1 Hz", "duration": "4 s"}
    return {"model": column, "k1": 0.25, "sets": [motions], "search": {"tolerance": 0.05}}
