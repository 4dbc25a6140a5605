"""Finds the program, runs it, and stops it."""

import json
import os
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from ._console import Console
from ._errors import InputError, SeismicError

BUNDLED = Path(__file__).parent / "program" / ("seismic.exe" if sys.platform == "win32" else "seismic")
NO_PROGRAM = "this copy of the package does not carry the program seismic: install the wheel, or the .NET tool"
REFUSED = 2


def find() -> str:
    """The program that SEISMIC_PROGRAM names, or else the wheel's own, or else the one on the path."""
    if named := os.environ.get("SEISMIC_PROGRAM"):
        found = shutil.which(named)
        if found is None:
            raise SeismicError(f"SEISMIC_PROGRAM is {named}, which is not a program")
        return found
    found = str(BUNDLED) if BUNDLED.is_file() else shutil.which("seismic")
    if found is None:
        raise SeismicError(f"{NO_PROGRAM}, or name the program in SEISMIC_PROGRAM")
    return found


def execute(arguments: list[str], console: Console) -> dict[str, Any]:
    """Runs a command to its end, and gives its JSON."""
    with tempfile.TemporaryFile() as output:
        code = _watch([find(), *arguments, "--json"], output, console)
        output.seek(0)
        text = output.read()
    if code == 0:
        summary: dict[str, Any] = json.loads(text)
        return summary
    error = (InputError if code == REFUSED else SeismicError)(
        console.error or f"{arguments[0]} did not finish (exit code {code}). {console.last_words}".strip()
    )
    with suppress(ValueError):
        error.summary = json.loads(text)
    raise error


def _watch(command: list[str], output: IO[bytes], console: Console) -> int:
    process = None
    lines: queue.SimpleQueue[str | None] = queue.SimpleQueue()
    try:
        with _deaf_to_ctrl_c():
            process = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.PIPE,
                encoding="utf-8",
                errors="replace",
            )
            threading.Thread(target=_collect, args=(process.stderr, lines), daemon=True).start()
        for line in _arriving(lines):
            console.take(line)
        return process.wait()
    except BaseException:
        if process is not None:
            _stop(process)
            with suppress(queue.Empty):
                while (last := lines.get(timeout=0.5)) is not None:
                    console.show(last)
        raise
    finally:
        console.end_line()


@contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    """A process that starts in here hears of Ctrl-C only from us.

    A terminal signals the whole process group, but an editor may signal Python alone, so we must always pass it on.
    A program that got both signals would take the second as the order to end without saving.
    Only the main thread hears of Ctrl-C, so a program that another thread starts must listen for itself.
    """
    if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _collect(stream: IO[str], lines: queue.SimpleQueue[str | None]) -> None:
    try:
        with stream:
            for line in stream:
                lines.put(line.rstrip("\n"))
    finally:
        lines.put(None)


def _arriving(lines: queue.SimpleQueue[str | None]) -> Iterator[str]:
    while True:
        try:
            # On Windows, Ctrl-C does not break a wait that has no end.
            line = lines.get(timeout=0.1)
        except queue.Empty:
            continue
        if line is None:
            return
        yield line


def _stop(process: subprocess.Popen[str]) -> None:
    """Lets the program save its trials. A second Ctrl-C ends it at once."""
    try:
        if sys.platform == "win32":
            # There the console has told it already, and terminate() is a kill.
            with suppress(subprocess.TimeoutExpired):
                process.wait(3)
        process.terminate()
        process.wait()
    finally:
        process.kill()
        process.wait()
