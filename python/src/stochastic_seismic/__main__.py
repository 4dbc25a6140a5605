"""The command `seismic`, for those who have only the wheel."""

import os
import signal
import subprocess
import sys

from ._program import BUNDLED, NO_PROGRAM


def main() -> None:
    # The path is not searched: the first `seismic` on it may be this script.
    if not BUNDLED.is_file():
        sys.exit(f"error: {NO_PROGRAM}")
    command = [str(BUNDLED), *sys.argv[1:]]
    if sys.platform == "win32":
        # The console gives Ctrl-C to the program too, which must have time to save.
        signal.signal(signal.SIGINT, lambda *_: None)
        sys.exit(subprocess.call(command))
    os.execv(BUNDLED, command)


if __name__ == "__main__":
    main()
