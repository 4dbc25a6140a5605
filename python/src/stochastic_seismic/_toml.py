"""Writes Python's values as TOML."""

import numbers
import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from ._errors import InputError


def document(table: Mapping[str, Any]) -> str:
    """A line for each key and for each table in a list, so that a refusal's line number is of use. None is left out."""
    sections = {key: value for key, value in table.items() if isinstance(value, Mapping)}
    lines = _entries({key: value for key, value in table.items() if key not in sections}, "", spread=True)
    for key, section in sections.items():
        lines += ["", f"[{_key(key)}]", *_entries(section, f"{key}.", spread=True)]
    return "\n".join(lines).lstrip("\n") + "\n"


def inline(table: Mapping[str, Any], place: str = "") -> str:
    """The entries of a table on one line, without braces."""
    return ", ".join(_entries(table, place, spread=False))


def _entries(table: Mapping[str, Any], place: str, spread: bool) -> list[str]:
    return [f"{_key(key)} = {_value(item, f'{place}{key}', spread)}" for key, item in table.items() if item is not None]


def _value(value: object, place: str, spread: bool = False) -> str:
    if isinstance(value, (bool, np.bool_)):
        return "true" if value else "false"
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        return repr(float(value))
    if isinstance(value, str):
        return _quoted(value)
    if isinstance(value, Mapping):
        return f"{{ {inline(value, place + '.')} }}"
    if isinstance(value, (list, tuple)):
        items = [_value(item, f"{place}[{index}]") for index, item in enumerate(value)]
        if spread and any(isinstance(item, Mapping) for item in value):
            return "[\n" + "".join(f"  {item},\n" for item in items) + "]"
        return f"[{', '.join(items)}]"
    raise InputError(f"{place} is a {type(value).__name__}; give a number, a text, a list or a dict")


def _key(key: object) -> str:
    if not isinstance(key, str):
        raise InputError(f"the key {key!r} is not a text")
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else _quoted(key)


def _quoted(text: str) -> str:
    plain = text.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]", lambda mark: f"\\u{ord(mark[0]):04X}", plain) + '"'
