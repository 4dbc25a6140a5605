"""How the program's refusals, failures and warnings appear in Python."""

from typing import Any


class SeismicError(Exception):
    """A command did not finish. If it gave a part of its answer, such as the last equilibrium, `summary` has it."""

    summary: dict[str, Any] | None = None


class InputError(SeismicError, ValueError):
    """The input was refused. The message names the place and the cause."""


class SeismicWarning(UserWarning):
    """A doubt about the input, or about what the answer is worth."""
