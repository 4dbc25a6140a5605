import json
import os
import signal
import subprocess
import sys
from collections.abc import Callable
from typing import Any

import pytest

import stochastic_seismic as ss

SCRIPT = """
import concurrent.futures, json, sys, stochastic_seismic as ss
run = lambda: ss.run(json.loads(sys.argv[1]), out="results", threads=1)
"""
IN_A_THREAD = "with concurrent.futures.ThreadPoolExecutor() as pool: pool.submit(run).result()"


@pytest.mark.parametrize(
    "send, call",
    [(os.kill, "run()"), (os.killpg, "run()"), (os.killpg, IN_A_THREAD)],
    ids=["an editor signals Python", "a terminal signals all", "in a thread"],
)
def test_ctrl_c_leaves_a_store_that_resumes(
    send: Callable[[int, int], None], call: str, campaign: dict[str, Any], capsys: pytest.CaptureFixture[str]
) -> None:
    campaign["sets"][0]["realisations"] = 1_000_000
    with subprocess.Popen(
        [sys.executable, "-c", SCRIPT + call, json.dumps(campaign)],
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
        # A shell's background job ignores Ctrl-C, and so would its children.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as python:
        assert python.stderr is not None
        next(line for line in python.stderr if line.startswith("[") and "] 0/" not in line)
        send(python.pid, signal.SIGINT)
        said = python.stderr.read()

    assert "finished realisations are saved" in said and said.rstrip().endswith("KeyboardInterrupt")
    with pytest.raises(ProcessLookupError):
        os.killpg(python.pid, 0)
    assert ss.status("results")["finished"] > 0

    campaign["sets"][0]["realisations"] = 20
    assert list(ss.run(campaign, out="results").kz["status"]) == ["ok"] * 20
    assert "in the store already" in capsys.readouterr().err
