"""The results of a campaign or a calibration, with the trials from its store."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import SeismicError
from ._results import Figure, Result

STORE = "results.sqlite"
MAIN_FIELDS = ("k1", "q", "k1_interval", "end", "governing_case", "steel_law", "period_s", "notes", "shard", "shards")
MAIN_COLUMNS = {
    "sets": (
        "name",
        "count",
        "mean_kz",
        "mean_kz_interval",
        "fractile_kz",
        "probability_below_one",
        "corrected_k1",
        "fractile_k1",
        "notes",
    ),
    "steps": ("k1", "sections", "steel_kg", "mean_kz", "collapse_probability"),
}
MAIN_FIGURES = ("fragility", "calibration", "family", "collapse-weakest")


class CampaignResult(Result):
    """`kz` is the table of kz.csv, with a row for each realisation. `trials` has a row for each run of the solver.

    A calibration's `kz` is that of its answer, and its `trials` are those of every design. A shard has only `trials`.
    """

    def _read_files(self) -> None:
        assert self.out is not None
        if "kz.csv" in self.files:
            self.kz: pd.DataFrame = self.read("kz.csv")
        self.store = self.out / Path(self.summary.get("store", STORE)).name
        with self._opened() as store:
            self._inputs_hash = _inputs_hash(store)
            self._sets = pd.read_sql_query(
                'SELECT campaign, k1, set_number, name AS "set", last_realisation'
                " FROM sets JOIN campaigns USING (campaign)",
                store,
            )

    @cached_property
    def trials(self) -> pd.DataFrame:
        """The store's table, with each set's name and K1. It may be very long, so it is read when first asked for."""
        with self._opened() as store:
            if _inputs_hash(store) != self._inputs_hash:
                raise SeismicError(f"{self.store} now holds another study, so the trials of this result are gone")
            trials = pd.read_sql_query("SELECT * FROM trials ORDER BY campaign, set_number, realisation, scale", store)
        named = self._sets.merge(trials, on=["campaign", "set_number"])
        counted = named["realisation"] <= named.pop("last_realisation").astype(float).fillna(float("inf"))
        return named[counted].reset_index(drop=True)

    @contextmanager
    def _opened(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(f"{self.store.as_uri()}?mode=ro", uri=True)) as store:
                yield store
        except sqlite3.Error as error:
            raise SeismicError(f"{self.store} cannot be read: {error}") from error

    def _shown(self) -> tuple[dict[str, Any], list[Figure]]:
        fields = {key: self.summary[key] for key in MAIN_FIELDS if key in self.summary}
        for name, columns in MAIN_COLUMNS.items():
            fields[name] = [{key: row[key] for key in columns if key in row} for row in self.summary.get(name, [])]
        return fields, [self.figures[name] for name in MAIN_FIGURES if name in self.figures]


def _inputs_hash(store: sqlite3.Connection) -> str:
    return str(store.execute("SELECT inputs_hash FROM job").fetchone()[0])
