"""The program's CSV files as pandas tables, and back."""

import re
from pathlib import Path

import pandas as pd

# These hold the user's own text, which may look like a number, or like "NA".
NAMES = ("set", "record", "governing_set", "name", "variant", "section", "sections", "catalogue", "code")

# The program puts an apostrophe before text that a spreadsheet would run as a formula, and takes it off when it reads.
FORMULA = re.compile(r"^(?=[=+\-@\t\r'])")


def read(path: Path) -> pd.DataFrame:
    table = pd.read_csv(
        path, dtype=dict.fromkeys(NAMES, str), keep_default_na=False, na_values=[""], float_precision="round_trip"
    )
    for name in table.columns.intersection(NAMES):
        table[name] = table[name].map(lambda text: text.removeprefix("'"), na_action="ignore")
    return table


def text(table: pd.DataFrame) -> str:
    """An index that has a name, such as the periods of a spectrum, is a column too."""
    table = table.reset_index(drop=not any(table.index.names))
    for name in table.columns.intersection(NAMES):
        table[name] = table[name].map(lambda cell: FORMULA.sub("'", str(cell)), na_action="ignore")
    return str(table.to_csv(index=False, lineterminator="\n"))
