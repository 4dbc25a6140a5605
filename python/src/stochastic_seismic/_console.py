"""Sorts what the program says while it works into progress, remarks, warnings and its error."""

import inspect
import re
import sys
import warnings
from collections import deque
from pathlib import Path

from ._errors import SeismicWarning

PROGRESS = re.compile(r"\[[# ]+\] ")
WARNING = re.compile(r"(warning|предупреждение): ")
ERROR = re.compile(r"(error|ошибка): |(?=internal error: |внутренняя ошибка: )")


class Console:
    """`hidden` is a temporary folder, which no remark should send the user to."""

    def __init__(self, shows_progress: bool, hidden: Path) -> None:
        self.warnings: list[str] = []
        self.error = ""
        self._shows_progress = shows_progress
        self._hidden = str(hidden)
        self._recent: deque[str] = deque(maxlen=3)
        self._bar_length = 0

    @property
    def last_words(self) -> str:
        return "\n".join(self._recent)

    def take(self, line: str) -> None:
        if self.error:
            self.error += "\n" + line
        elif start := ERROR.match(line):
            self.error = line[start.end() :]
        elif start := WARNING.match(line):
            self.end_line()
            self.warnings.append(line[start.end() :])
            self._recent.append(line[start.end() :])
            warnings.warn(line[start.end() :], SeismicWarning, stacklevel=_callers_level())
        else:
            self._recent.append(line)
            self.show(line)

    def show(self, line: str) -> None:
        if not self._shows_progress or self._hidden in line:
            return
        if PROGRESS.match(line) and (sys.stderr.isatty() or "ipykernel" in sys.modules):
            _write("\r" + line.ljust(self._bar_length))
            self._bar_length = len(line)
        else:
            self.end_line()
            _write(line + "\n")

    def end_line(self) -> None:
        if self._bar_length:
            self._bar_length = 0
            _write("\n")


def _write(text: str) -> None:
    print(text, end="", file=sys.stderr, flush=True)


def _callers_level() -> int:
    """So that a warning names the user's line, and not ours."""
    frame, level = inspect.currentframe(), 0
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    return level
