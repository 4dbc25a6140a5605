"""Puts a self-contained build of the program into the wheel, and tags the wheel for that build's platform."""

import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PLATFORM_TAGS = {
    "linux-x64": "manylinux_2_28_x86_64",
    "linux-arm64": "manylinux_2_28_aarch64",
    "win-x64": "win_amd64",
    "win-arm64": "win_arm64",
    "osx-x64": "macosx_14_0_x86_64",
    "osx-arm64": "macosx_14_0_arm64",
}


class ProgramHook(BuildHookInterface):  # type: ignore[type-arg]
    """Builds for the platform that SEISMIC_RUNTIME names, by default for this machine."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        if version == "editable":
            return
        project = Path(self.root).parent / "src" / "StochasticSeismic.Cli"
        if not project.is_dir() or shutil.which("dotnet") is None:
            raise RuntimeError("the wheel is built in a clone of the whole repository, and needs the .NET 10 SDK")
        runtime = os.environ.get("SEISMIC_RUNTIME")
        command = ["dotnet", "publish", str(project), "-c", "Release", "--self-contained", "-o", self.scratch.name]
        platform = ["-r", known(runtime)] if runtime else ["--use-current-runtime"]

        # A build server would outlive the build, and keep pip waiting on its output.
        subprocess.run([*command, *platform, "-p:RunAnalyzers=false", "--disable-build-servers"], check=True)
        target = json.loads(Path(self.scratch.name, "seismic.deps.json").read_bytes())["runtimeTarget"]["name"]
        build_data["tag"] = "py3-none-" + PLATFORM_TAGS[known(target.partition("/")[2])]
        build_data["pure_python"] = False
        build_data["force_include"][self.scratch.name] = "stochastic_seismic/program"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()


def known(runtime: str) -> str:
    if runtime not in PLATFORM_TAGS:
        raise ValueError(f"there is no wheel for {runtime}; set SEISMIC_RUNTIME to one of {', '.join(PLATFORM_TAGS)}")
    return runtime
