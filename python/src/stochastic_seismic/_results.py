"""What a command gives back."""

import html
import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from . import _display, _tables
from ._motion import Motion


@dataclass(frozen=True)
class Figure:
    """One of the program's figures, which Jupyter shows. `png` has its bytes."""

    name: str
    png: bytes = field(repr=False)

    @property
    def width(self) -> int:
        """On a screen, in pixels. It is drawn at twice that, for print."""
        return int(struct.unpack(">I", self.png[16:20])[0]) // 2

    def _repr_png_(self) -> tuple[bytes, dict[str, int]]:
        return self.png, {"width": self.width}


class Result:
    """The answer of a command.

    `summary` is the command's JSON, and `result["modes"]` is one of its fields as it stands.
    `result.modes` is the same, except that a list of objects becomes a pandas table.
    `out` is the folder of results, `files` are those that the command wrote there, and `figures` are its pictures.
    """

    def __init__(
        self, summary: dict[str, Any], warnings: Sequence[str] = (), out: Path | None = None, files: Sequence[Path] = ()
    ) -> None:
        self.summary = summary
        self.warnings = list(warnings)
        self.out = out
        self.files = {file.name: file for file in files}
        self.figures = {file.stem: Figure(file.stem, file.read_bytes()) for file in files if file.suffix == ".png"}
        self._read_files()

    def _read_files(self) -> None:
        """Takes in what a later command in the same folder would replace."""

    def __getitem__(self, name: str) -> Any:
        return self.summary[name]

    def __contains__(self, name: str) -> bool:
        return name in self.summary

    def __getattr__(self, name: str) -> Any:
        summary = vars(self).get("summary", {})
        if name not in summary:
            raise AttributeError(f"the result has no {name}; its fields are {', '.join(summary)}")
        value = summary[name]
        return pd.DataFrame(value) if _display.is_table(value) else value

    def __dir__(self) -> Iterable[str]:
        return {*super().__dir__(), *self.summary}

    def read(self, name: str) -> pd.DataFrame:
        """One of the CSV files in `files`, such as "members.csv"."""
        if name not in self.files:
            raise KeyError(f"the command wrote no {name}; its files are {', '.join(self.files) or 'none'}")
        return _tables.read(self.files[name])

    def _shown(self) -> tuple[dict[str, Any], list[Figure]]:
        return self.summary, list(self.figures.values())

    def __repr__(self) -> str:
        return _display.as_text(self._shown()[0])

    def _repr_html_(self) -> str:
        fields, figures = self._shown()
        return _display.as_html(fields, self.warnings, [(one.name, one.png, one.width) for one in figures])


class HistoryResult(Result):
    """One shaking. `history` is the table of history.csv: movement, base shear and drifts against time."""

    def _read_files(self) -> None:
        if "history.csv" in self.files:
            self.history: pd.DataFrame = self.read("history.csv")

    def _shown(self) -> tuple[dict[str, Any], list[Figure]]:
        fields, figures = super()._shown()
        return {key: value for key, value in fields.items() if key not in ("nodes", "members")}, figures


class SynthResult(Result):
    """`motions` has the motions of each set, by the set's name."""

    def _read_files(self) -> None:
        self.motions = {one["name"]: [self._motion(file) for file in one["files"]] for one in self.summary["sets"]}

    def _motion(self, file: str) -> Motion:
        table = self.read(file)
        time = table.pop("time_s")
        axes = {heading.partition("_")[0]: table[heading].to_numpy() for heading in table}
        turns = "rad/s2" if any(axis.startswith("r") for axis in axes) else None
        return Motion(**axes, dt=float(time[1]), unit="m/s2", rotation_unit=turns, name=Path(file).stem)


class Page(Result):
    """A page that the program wrote. Jupyter shows it in a frame, and `html` is its text."""

    def _read_files(self) -> None:
        self.html = Path(self.summary["file"]).read_text(encoding="utf-8")

    def _repr_html_(self) -> str:
        style = "width: 100%; height: 680px; border: 0"
        return f'<iframe sandbox="allow-scripts" style="{style}" srcdoc="{html.escape(self.html)}"></iframe>'
