"""Lays out the fields of an answer, as text and as HTML."""

import base64
import html
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

MOST_ROWS = 12
MOST_FIGURES = 6


def is_table(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(row, dict) for row in value)


def as_text(fields: Mapping[str, Any]) -> str:
    lines = [f"{name}: {value}" for name, value in _values(fields)]
    lines += [f"{name}:\n{table.to_string(index=False, max_rows=MOST_ROWS)}" for name, table in _tables(fields)]
    return "\n".join(lines + _notes(fields))


def as_html(fields: Mapping[str, Any], warnings: Sequence[str], figures: Sequence[tuple[str, bytes, int]]) -> str:
    """`figures` are the name, the PNG and the width of each."""
    rows = "".join(f"<tr><th>{_safe(name)}</th><td>{_safe(value)}</td></tr>" for name, value in _values(fields))
    parts = [f"<table>{rows}</table>"]
    for name, table in _tables(fields):
        parts += [f"<p><b>{_safe(name)}</b></p>", table.to_html(index=False, max_rows=MOST_ROWS, border=0)]
    parts += [f"<p>{_safe(note)}</p>" for note in _notes(fields)]
    parts += [f"<p><b>Warning:</b> {_safe(warning)}</p>" for warning in warnings]
    for name, png, width in figures[:MOST_FIGURES]:
        source = "data:image/png;base64," + base64.b64encode(png).decode()
        parts.append(f'<p><img alt="{_safe(name)}" width="{width}" style="max-width: 100%" src="{source}"></p>')
    if more := [name for name, _, _ in figures[MOST_FIGURES:]]:
        parts.append(f"<p>More in <code>figures</code>: {_safe(', '.join(more))}</p>")

    # The classes keep Jupyter from reading a user's dollar signs as mathematics.
    return '<div class="tex2jax_ignore mathjax_ignore">' + "\n".join(parts) + "</div>"


def _is_texts(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(item, str) for item in value)


def _safe(text: str) -> str:
    return html.escape(text)


def _values(fields: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in fields.items():
        if isinstance(value, dict):
            yield from _values(value, f"{prefix}{name}.")
        elif value is not None and not _is_texts(value) and not is_table(value):
            yield prefix + name, _short(value)


def _tables(fields: Mapping[str, Any]) -> Iterator[tuple[str, pd.DataFrame]]:
    for name, rows in fields.items():
        if is_table(rows):
            cells = [{key: text for key, text in _values(row)} for row in rows]
            yield name, pd.DataFrame(cells).fillna("")


def _notes(fields: Mapping[str, Any]) -> list[str]:
    """Lists of statements, such as what an import left out, are never cut short."""
    notes = []
    for name, value in fields.items():
        if is_table(value):
            notes += [f"{row.get('name', name)}: {note}" for row in value for note in row.get("notes", [])]
        elif _is_texts(value) and name not in ("files", "warnings"):
            notes += [text if name == "notes" else f"{name}: {text}" for text in value]
    return notes


def _short(value: object) -> str:
    if isinstance(value, list):
        shown = [_short(item) for item in value[:6]]
        return f"[{', '.join(shown)}{f', ... {len(value)} in all' if len(value) > 6 else ''}]"
    return f"{value:.4g}" if isinstance(value, float) else str(value)
