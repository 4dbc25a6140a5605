"""Runs the notebooks, and the Python of the manual. REFRESH_NOTEBOOKS=1 saves the notebooks with their new output."""

import os
import re
from pathlib import Path
from typing import Any

import nbformat
import pytest
from conftest import REPOSITORY
from nbclient.client import NotebookClient

NOTEBOOKS = sorted((REPOSITORY / "notebooks").glob("*.ipynb"))


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: str(path.stem))
def test_a_notebook_runs_and_shows_its_figures(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)  # type: ignore[no-untyped-call]
    saved = cells_with_figures(notebook)
    NotebookClient(notebook, timeout=600, record_timing=False).execute()
    drawn = cells_with_figures(notebook)
    assert len(drawn) >= 2

    if os.environ.get("REFRESH_NOTEBOOKS") == "1":
        for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
            # Progress and Python's warnings hold times and paths of this machine.
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
        nbformat.write(notebook, path)  # type: ignore[no-untyped-call]
    else:
        assert drawn == saved


def cells_with_figures(notebook: Any) -> list[str]:
    return [cell.id for cell in notebook.cells if "image/png" in str(cell.get("outputs"))]


def test_the_python_of_the_manual_runs_in_order() -> None:
    names: dict[str, Any] = {}
    for page in ("python.md", "store.md"):
        text = (REPOSITORY / "docs" / page).read_text(encoding="utf-8")
        for block in re.findall(r"^```python\n(.*?)^```", text, re.MULTILINE | re.DOTALL):
            exec(block, names)
    assert list(names["kz"]["kz"]) == list(names["result"].kz["kz"])
