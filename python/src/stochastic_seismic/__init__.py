"""StochasticSeismic from Python: a function for each command of the program `seismic`.

    import stochastic_seismic as ss
    ss.new("my-study")
    result = ss.run("my-study/campaign.toml", out="results")
    result.kz

What all the functions share:

- A TOML file may be a dict with the same keys. Paths in it are relative to the current folder.
- A table may be a pandas DataFrame, and a record may be a `Motion`.
- Every option of the command is a keyword: `--low-cut 0.1` is `low_cut=0.1`, and `--fresh` is `fresh=True`.
- Without `out`, files go to a temporary folder that lasts as long as the result. With `out=False` none are written.
- `progress=False` hides the progress and the remarks. Warnings are Python's own, of the class `SeismicWarning`.
"""

from ._commands import (
    buckling,
    calibrate,
    capacity,
    check,
    cyclic,
    design,
    export_opensees,
    history,
    import_model,
    limit,
    load,
    merge,
    modal,
    new,
    pushover,
    record,
    replay,
    report,
    response,
    run,
    sensitivity,
    spectrum,
    static,
    stats,
    status,
    submit,
    synth,
    view,
)
from ._errors import InputError, SeismicError, SeismicWarning
from ._motion import Motion
from ._results import Figure, HistoryResult, Page, Result, SynthResult
from ._store import CampaignResult

__version__ = "0.1.0"

__all__ = [
    "CampaignResult",
    "Figure",
    "HistoryResult",
    "InputError",
    "Motion",
    "Page",
    "Result",
    "SeismicError",
    "SeismicWarning",
    "SynthResult",
    "buckling",
    "calibrate",
    "capacity",
    "check",
    "cyclic",
    "design",
    "export_opensees",
    "history",
    "import_model",
    "limit",
    "load",
    "merge",
    "modal",
    "new",
    "pushover",
    "record",
    "replay",
    "report",
    "response",
    "run",
    "sensitivity",
    "spectrum",
    "static",
    "stats",
    "status",
    "submit",
    "synth",
    "view",
]
