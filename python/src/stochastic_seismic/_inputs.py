"""Turns dicts, tables and arrays into the files and the options that the program reads."""

import hashlib
import os
import uuid
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from . import _tables, _toml
from ._errors import InputError
from ._motion import AXES, Motion, Samples, samples, step

# Where a dict names a file: by these keys, and inside `records` by the axes. NAMED are tables of the user's own names.
FILE_KEYS = ("model", "hazard", "section_tables", "spectrum", "vertical_spectrum", "table", "records", "file")
NAMED = ("materials", "sections", "masonry", "groups", "cases")
ARRAYS = (np.ndarray, pd.Series)


class Inputs:
    """Writes them in one folder. A file is named after its content, so the same input has the same path in each run."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def words(self, role: str, source: object, options: Mapping[str, object]) -> list[str]:
        """The command line for the main input and the options."""
        given = {key: value for key, value in options.items() if value is not None and value is not False}
        for motion in (source, given.get("motion")):
            if isinstance(motion, Motion):
                reading = _reading(motion)
                if twice := sorted(reading.keys() & given.keys()):
                    raise InputError(f"a Motion has its own {twice[0]}, so leave that option out")
                given.update(reading)
        main = [] if source is None else [self._file(role, source, given.get("dt"))]
        return main + [self._option(key, value, given.get("dt")) for key, value in given.items()]

    def _option(self, key: str, value: object, dt: object) -> str:
        flag = "--" + key.replace("_", "-")
        if isinstance(value, (bool, np.bool_)):
            return f"{flag}={bool(value)}"
        if key == "p695" and isinstance(value, Mapping):
            return f"{flag}={_toml.inline(value)}"
        if key in AXES and isinstance(value, Motion):
            raise InputError(f"a Motion has all its axes, so give it as motion=, not as {key}=")
        if key in (*AXES, "motion") or isinstance(value, (os.PathLike, Mapping, pd.DataFrame)):
            return f"{flag}={self._file(key, value, dt)}"
        if isinstance(value, Iterable) and not isinstance(value, str):
            # Semicolons, since an item may have a decimal comma.
            return f"{flag}=" + "".join(f"{item};" for item in value)
        return f"{flag}={value}"

    def _file(self, role: str, value: object, dt: object = None) -> str:
        if isinstance(value, (str, os.PathLike)):
            path = os.path.expanduser(value)
            return os.path.join(".", path) if path.startswith("-") else path
        if isinstance(value, Mapping):
            return self._write(role, "toml", _toml.document(self._table(value)))
        if isinstance(value, pd.DataFrame):
            return self._write(role, "csv", _tables.text(value))
        if isinstance(value, Motion):
            return self._record(value.components, value.dt)
        if role in (*AXES, "record") and isinstance(value, (*ARRAYS, list, tuple)):
            return self._record({role if role in AXES else "x": samples(value, role)}, step(dt))
        raise InputError(f"{role} is a {type(value).__name__}; give a path, a dict, a DataFrame or a Motion")

    def _table(self, table: Mapping[str, Any], in_records: bool = False, dt: object = None) -> dict[str, Any]:
        """`dt` is that of the set around it, if any."""
        dt = table.get("dt", dt)
        return {key: self._value(key, value, in_records or key == "records", dt) for key, value in table.items()}

    def _value(self, key: str, value: Any, in_records: bool = False, dt: object = None) -> Any:
        """As TOML can hold it, with every file written and every path made full."""
        is_file = key in FILE_KEYS or in_records and key in AXES
        if isinstance(value, Motion):
            if key != "records":
                raise InputError(f"a Motion is a whole record, so put it in records, not in {key}")
            return {"file": self._file(key, value), "name": value.name, **_reading(value)}
        if isinstance(value, os.PathLike) or is_file and isinstance(value, str) and not _is_keyword(key, value):
            return os.path.join(os.getcwd(), os.path.expanduser(value))
        if is_file and isinstance(value, pd.DataFrame) or key == "model" and isinstance(value, Mapping):
            return self._file(key, value)
        if in_records and isinstance(value, (*ARRAYS, list, tuple)) and key in AXES:
            return self._file(key, value, dt)
        if isinstance(value, Mapping) and key in NAMED:
            return {name: self._value("", item) for name, item in value.items()}
        if isinstance(value, Mapping):
            return self._table(value, in_records, dt)
        if isinstance(value, ARRAYS):
            if key == "records":
                raise InputError("an array has no unit and no step; give records=[Motion(x, y, dt=..., unit=...)]")
            return value.tolist()
        if isinstance(value, (list, tuple, range)):
            return [self._value(key, item, in_records, dt) for item in value]
        return value

    def _record(self, components: Mapping[str, Samples], dt: float) -> str:
        """With times, so that no sample can be taken for a count or a step. The program asks for the unit apart."""
        table = pd.DataFrame(components)
        table.insert(0, "time_s", table.index * dt)
        return self._write("motion", "csv", _tables.text(table))

    def _write(self, stem: str, extension: str, text: str) -> str:
        content = text.encode()
        path = self._folder / f"{stem}-{hashlib.sha256(content).hexdigest()[:12]}.{extension}"

        # Whole or not at all, since shards may be reading the same file.
        temporary = path.with_name(f".{uuid.uuid4().hex}.tmp")
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            temporary.write_bytes(content)
            temporary.replace(path)
        except OSError as error:
            raise InputError(f"{self._folder}: the inputs cannot be written here: {error.strerror}") from error
        return str(path)


def _is_keyword(key: str, value: str) -> bool:
    return key.endswith("spectrum") and value == "code"


def _reading(motion: Motion) -> dict[str, object]:
    keys = {"unit": motion.unit, "dt": motion.dt, "rotation_unit": motion.rotation_unit}
    return {key: value for key, value in keys.items() if value is not None}
