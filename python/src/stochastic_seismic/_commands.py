"""A function for each command. The manual, and `seismic COMMAND --help`, list the options and the fields."""

import json
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from ._call import FilePath, Out, call, files_in
from ._errors import InputError
from ._motion import Motion, Samples
from ._results import HistoryResult, Page, Result, SynthResult
from ._store import CampaignResult

Toml = FilePath | Mapping[str, Any]
Option = FilePath | float | Iterable[float | str] | Mapping[str, Any] | Motion | None


def new(folder: FilePath = ".", **options: Option) -> Result:
    """Writes the starter study: frame.toml, campaign.toml, study.toml and calibration.toml."""
    return call(Result, "new", "folder", folder, options)


def import_model(file: FilePath, out: FilePath, *, overrides: Toml | None = None, **options: Option) -> Result:
    """Writes a model of SAP2000, ETABS, SAF or LIRA as the model file `out`. Read `left_out`, `assumed` and `needs`."""
    return call(Result, "import", "file", file, {**options, "overrides": overrides}, out, file="model.toml")


def check(model: Toml, **options: Option) -> Result:
    """The masses, storeys, periods and time step of a model, the cost of a campaign, and every warning."""
    return call(Result, "check", "model", model, options)


def view(model: Toml, out: FilePath | None = None, **options: Option) -> Page:
    """The model in 3D. `out` is the page's file."""
    return call(Page, "view", "model", model, options, out, file="model.html")


def run(campaign: Toml, out: FilePath | None = None, **options: Option) -> CampaignResult:
    """Finds Kz under every motion. After Ctrl-C, or with more realisations, the same `out` carries on."""
    return call(CampaignResult, "run", "campaign", campaign, options, out)


def calibrate(calibration: Toml, out: FilePath | None = None, **options: Option) -> CampaignResult:
    """Sizes and shakes a frame until it finds the lowest K1 that meets the target. The same `out` carries on."""
    return call(CampaignResult, "calibrate", "calibration", calibration, options, out)


def load(folder: FilePath) -> CampaignResult:
    """The results that `run`, `calibrate` or `merge` left in a folder. Nothing is computed or written."""
    state = status(folder, progress=False)
    if state["state"] != "complete":
        raise InputError(f"{folder}: the study is {state['state'].replace('_', ' ')}; run or merge it first")
    out = Path(folder).expanduser().absolute()
    names = ["summary.json"] if state["kind"] == "run" else ["family.json", "calibration.json"]
    for name in names:
        if (out / name).is_file():
            return CampaignResult(json.loads((out / name).read_bytes()), state.warnings, out, list(files_in(out)))
    raise InputError(f"{folder}: {names[-1]} is gone; run the study again, which takes its trials from the store")


def sensitivity(campaign: Toml, out: Out = None, **options: Option) -> Result:
    """Changes the assumptions one at a time. `cases` has Kz and K1 under each."""
    return call(Result, "sensitivity", "campaign", campaign, options, out)


def stats(table: FilePath | pd.DataFrame | Iterable[float], out: Out = None, *, k1: float, **options: Option) -> Result:
    """The statistics of a table with a column kz, or of plain values of Kz."""
    if isinstance(table, Iterable) and not isinstance(table, str):
        table = pd.DataFrame(table if isinstance(table, (pd.DataFrame, Mapping)) else {"kz": list(table)})
    return call(Result, "stats", "table", table, {**options, "k1": k1}, out)


def report(folder: FilePath, **options: Option) -> Page:
    """Writes report.html again from the store, for instance with lang="ru"."""
    return call(Page, "report", "folder", folder, options)


def status(folder: FilePath, **options: Option) -> Result:
    """How much of a study is finished."""
    return call(Result, "status", "store", folder, options)


def replay(folder: FilePath, out: Out = None, *, realisation: int, **options: Option) -> HistoryResult:
    """Runs a stored trial again, by default the first collapse of that realisation."""
    return call(HistoryResult, "replay", "store", folder, {**_frames(out), **options, "realisation": realisation}, out)


def submit(campaign: Toml, out: FilePath, *, tasks: int, **options: Option) -> Result:
    """Gives a campaign or a family to Slurm, in shards. `load` reads the results when the job has ended."""
    return call(Result, "submit", "campaign", campaign, {**options, "tasks": tasks}, out)


def merge(folder: FilePath, **options: Option) -> CampaignResult:
    """Joins the shards in a folder."""
    return call(CampaignResult, "merge", "folder", folder, options)


def modal(model: Toml, out: Out = False, **options: Option) -> Result:
    """`modes` has the frequencies, periods and effective masses."""
    return call(Result, "modal", "model", model, options, out)


def static(model: Toml, out: Out = False, **options: Option) -> Result:
    """Equilibrium under the weight and the loads: `nodes` and `members`. It takes nonlinear=True."""
    return call(Result, "static", "model", model, options, out)


def buckling(model: Toml, out: Out = False, **options: Option) -> Result:
    """`factors` are the multiples of the loads at which the elastic frame buckles."""
    return call(Result, "buckling", "model", model, options, out)


def limit(model: Toml, **options: Option) -> Result:
    """`load_factor` is the first peak of the factor on the loads."""
    return call(Result, "limit", "model", model, options)


def pushover(model: Toml, out: Out = None, **options: Option) -> Result:
    """Pushes the frame sideways. `curve` has the base shear against the displacement."""
    return call(Result, "pushover", "model", model, options, out)


def cyclic(model: Toml, out: Out = None, *, node: int, path: FilePath | pd.DataFrame, **options: Option) -> Result:
    """Drives a node along a path, as a jack does. The path's heading states its unit, as in displacement_mm."""
    if isinstance(path, Iterable) and not isinstance(path, (str, pd.DataFrame)):
        raise InputError('a path needs its unit; give a table, as in pandas.DataFrame({"displacement_mm": values})')
    return call(Result, "cyclic", "model", model, {**options, "node": node, "path": path}, out)


def history(model: Toml, out: Out = None, **options: Option) -> HistoryResult:
    """Shakes the frame once: under motion=Motion(...), or under files or arrays x= and y=, with unit= and dt=."""
    return call(HistoryResult, "history", "model", model, {**_frames(out), **options}, out)


def export_opensees(model: Toml, out: FilePath | None = None, **options: Option) -> Result:
    """A Tcl script with the frame and a motion, in the file `out`, or else in the result's `script`."""
    return call(Result, "export opensees", "model", model, options, out or False, file="model.tcl")


def synth(campaign: Toml, out: FilePath | None = None, **options: Option) -> SynthResult:
    """The motions that `run` scales, as files and as `motions`."""
    return call(SynthResult, "synth", "campaign", campaign, options, out)


def record(motion: FilePath | Motion | Samples | Sequence[float], out: Out = None, **options: Option) -> Result:
    """`channels` has the peaks and the spectra of a record. A plain array needs unit= and dt=."""
    return call(Result, "record", "record", motion, options, out)


def spectrum(study: Toml | None = None, out: Out = None, **options: Option) -> Result:
    """The spectra of a study's codes, or of those given by options, as in code="sp14-2018", soil="II"."""
    return call(Result, "spectrum", "study", study, options, out)


def response(study: Toml, out: Out = None, **options: Option) -> Result:
    """The response-spectrum method, under each code of a study."""
    return call(Result, "response", "study", study, options, out)


def design(study: Toml, out: Out = None, **options: Option) -> Result:
    """Sizes the frame by its code. `groups` has the sections, and frame.toml in `out` is the sized model."""
    return call(Result, "design", "study", study, options, out)


def capacity(study: Toml, out: Out = None, **options: Option) -> Result:
    """The capacity spectrum, and the N2 method."""
    return call(Result, "capacity", "study", study, options, out)


def _frames(out: Out) -> dict[str, Option]:
    """Nobody opens a temporary folder in ParaView, so it gets as few frames as the program allows."""
    return {"frame_interval": 100} if out is None else {}
