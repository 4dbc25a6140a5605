"""One call of the program: its inputs, its folder, and its result."""

import os
import shutil
import tempfile
import weakref
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal, TypeVar

from . import _program
from ._console import Console
from ._inputs import Inputs
from ._results import Result

FilePath = str | os.PathLike[str]
Out = FilePath | Literal[False] | None
AnyResult = TypeVar("AnyResult", bound=Result)


def call(
    kind: type[AnyResult],
    command: str,
    role: str,
    source: object,
    options: Mapping[str, Any],
    out: Out = False,
    file: str = "",
) -> AnyResult:
    """Runs a command on a `source`, which is known in messages by its `role`.

    `out` is a folder, None for a temporary one, or False for none. With a `file`, `out` is one file instead, and a
    temporary one has that name. A command whose role is "folder" works in its source.
    """
    scratch = Path(tempfile.mkdtemp(prefix="seismic-"))
    try:
        target = scratch / file if out is None else None if out is False else Path(out).expanduser()
        folder = None if target is None or file else target.absolute()
        inputs = Inputs((folder or scratch) / "python-inputs")
        if role == "folder" and folder is None and isinstance(source, (str, os.PathLike)):
            folder = Path(source).expanduser().absolute()

        flags = {**options, "out": target}
        console = Console(bool(flags.pop("progress", True)), hidden=scratch)
        before = files_in(folder)
        summary = _program.execute([*command.split(), *inputs.words(role, source, flags)], console)
        written = [path for path, stamp in files_in(folder).items() if before.get(path) != stamp]
        result = kind(summary, console.warnings, folder, written)
    except BaseException:
        shutil.rmtree(scratch, ignore_errors=True)
        raise
    cleanup = weakref.finalize(result, _remove, scratch, os.getpid())
    if out is not None:
        cleanup()
    return result


def files_in(folder: Path | None) -> dict[Path, tuple[int, int]]:
    """The visible files, oldest first, each with a stamp that changes when the program writes it anew."""
    if folder is None or not folder.is_dir():
        return {}
    stamps = {}
    for path in folder.iterdir():
        try:
            if not path.name.startswith(".") and path.is_file():
                state = path.stat()
                stamps[path] = (state.st_mtime_ns, state.st_ino)
        except FileNotFoundError:
            continue  # Another shard's journal has come and gone.
    return dict(sorted(stamps.items(), key=lambda item: item[1]))


def _remove(scratch: Path, owner: int) -> None:
    # A forked worker has a copy of the result, but the folder is not its own.
    if os.getpid() == owner:
        shutil.rmtree(scratch, ignore_errors=True)
