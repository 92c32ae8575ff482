"""Fixtures for checking coverage against other tools: pyBigWig, samtools and bedtools."""

import itertools
import os
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def require(present, what):
    """Skips the test without something, except in CI, where it fails."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is missing")


@pytest.fixture(scope="session")
def formats():
    folder = ROOT.parent / "shared" / "data" / "formats"
    require(folder.is_dir(), folder)
    return folder


@pytest.fixture
def shell(tmp_path):
    """Runs a pipeline in the test's folder, with further arguments as $1 and on."""
    for tool in ("samtools", "bedtools"):
        require(shutil.which(tool), tool)

    def run(script, *arguments):
        return subprocess.run(
            ["bash", "-euo", "pipefail", "-c", script, "-", *map(str, arguments)],
            cwd=tmp_path,
            env={**os.environ, "LC_ALL": "C"},
            check=True,
            stdout=subprocess.PIPE,
            text=True,
        ).stdout

    return run


@pytest.fixture
def prepare(tmp_path):
    """Runs prepare-coverage, and returns the output's path and the messages."""
    numbers = itertools.count()

    def run(source, *options, status=0, java_options="", **popen):
        output = tmp_path / f"prepared{next(numbers)}.bw"
        command = [ROOT / "tools" / "jointpeaks", "prepare-coverage"]
        command += ["--input", source, "-o", output, *map(str, options)]
        quick = f"-XX:TieredStopAtLevel=1 {java_options}"
        env = {**os.environ, "JOINTPEAKS_JAVA_OPTS": quick}
        result = subprocess.run(command, env=env, check=False, capture_output=True, text=True, **popen)
        assert result.returncode == status, result.stderr
        assert output.exists() == (status == 0)
        assert not result.stdout
        assert not list(tmp_path.glob(".*"))
        return output, result.stderr

    return run
