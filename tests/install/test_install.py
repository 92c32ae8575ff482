"""The demo gives the same results from a fresh clone, from the release archive and from the image."""

import json
import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import pytest

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
VERSION = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")
STEPS = ["chunk-genome", "segment-region", "compute-features", "learn-penalty", "predict", "merge-peaks"]


def run(*command, **options):
    result = subprocess.run(
        list(map(str, command)), check=False, capture_output=True, encoding="utf-8", timeout=900, **options
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def results(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def helps_through_links(launchers, folder):
    """The first line of each launcher's help, through a relative link to an absolute one, from another folder."""
    first, second = folder / "first links", folder / "second links"
    first.mkdir()
    second.mkdir()
    lines = []
    for name in ["jointpeaks", *STEPS]:
        (first / name).symlink_to(launchers / name)
        (second / "renamed").symlink_to(Path("..") / first.name / name)
        lines.append(run(second / "renamed", "--help", cwd="/").split(" [")[0])
        (second / "renamed").unlink()
    return lines


HELPS = ["Usage: jointpeaks", *(f"Usage: jointpeaks {step}" for step in STEPS)]


def package(clone, *options):
    base = run(HERE / "base-image").strip()
    run("mvn", "-B", "-Dmaven.test.skip", f"-Dimage.base=tar://{base}", *options, "package", "jib:buildTar", cwd=clone)
    return clone / f"target/jointpeaks-{VERSION}.tar.gz", clone / "target/jointpeaks-image.tar"


@dataclass
class Release:
    demo: dict
    helps: list
    archive: Path
    image: Path


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    """What a fresh clone did and built, in a path with spaces, before it was deleted."""
    folder = tmp_path_factory.mktemp("release")
    clone = folder / "a fresh clone"
    run("git", "clone", ROOT.as_uri(), clone)
    run("a fresh clone/tools/jointpeaks", "demo", cwd=folder)
    assert not list(clone.glob("target/*.tar*")), "the launcher's own build should make only the jar"
    helps = helps_through_links(clone / "tools", folder)
    archive, image = (Path(shutil.move(path, folder)) for path in package(clone, "-Dquick", "-Prelease"))
    shutil.rmtree(clone)
    return Release(results(folder / "jointpeaks-demo"), helps, archive, image)


@pytest.fixture
def prefix(release, tmp_path):
    (tmp_path / "my programs").mkdir()
    run("tar", "-xf", release.archive, "-C", tmp_path / "my programs")
    return tmp_path / f"my programs/jointpeaks-{VERSION}"


def test_a_fresh_clone(release):
    assert release.demo["peaks.bed"].count(b"\n") > 100
    assert release.helps == HELPS


def test_the_archive_needs_only_java(release, prefix, tmp_path):
    path = tmp_path / "path"
    path.mkdir()
    for tool in ("java", "bash", "readlink"):
        (path / tool).symlink_to(shutil.which(tool))
    run("jointpeaks", "demo", "--outdir", "the demo", cwd=tmp_path, env={"PATH": f"{prefix}/bin:{path}"})
    assert results(tmp_path / "the demo") == release.demo
    assert helps_through_links(prefix / "bin", tmp_path) == HELPS


def test_completion(prefix):
    script = (
        'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE=$*; _complete_jointpeaks; echo "$COMPREPLY"'
    )
    complete = ["bash", "-c", script, prefix / "share/bash-completion/completions/jointpeaks", "jointpeaks"]
    assert run(*complete, "merge-") == "merge-peaks\n"
    assert run(*complete, "run", "--outd") == "--outdir\n"


def test_the_conda_recipe_installs_the_archive(prefix, tmp_path):
    recipe = ROOT / "packaging/bioconda"
    meta = (recipe / "meta.yaml").read_text()
    assert f'set version = "{VERSION}"' in meta
    conda = tmp_path / "conda"
    run("bash", "-e", recipe / "build.sh", cwd=prefix, env=os.environ | {"PREFIX": str(conda)})
    shutil.rmtree(prefix)
    commands = re.findall(r"- (.*)", re.search(r"commands:\n((?: +- .*\n)+)", meta)[1])
    assert commands
    for command in commands:
        run("bash", "-c", command, cwd=tmp_path, env=os.environ | {"PATH": f"{conda}/bin:{os.environ['PATH']}"})


def test_the_image_serves_any_user_on_a_read_only_root(release, tmp_path):
    if os.geteuid() != 0:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("mounting the image needs root")
    parts, root, data = (tmp_path / name for name in ("parts", "root", "data"))
    for folder in (parts, root, data):
        folder.mkdir()
    run("tar", "-xf", release.image, "-C", parts)
    [manifest] = json.loads((parts / "manifest.json").read_text())
    config = json.loads((parts / manifest["Config"]).read_text())["config"]
    assert manifest["RepoTags"] == [f"localhost/jointpeaks:{VERSION}"]
    assert not config.get("Entrypoint")
    for layer in manifest["Layers"]:
        run("tar", "-xf", parts / layer, "-C", root)
    assert [path.name for path in root.rglob("*.jar") if "opt" not in path.relative_to(root).parts] == [
        "jointpeaks.jar"
    ]

    def inside(script):
        return run(HERE / "in-image", root, data, *config["Env"], "bash", "-ec", script)

    assert inside("ps -o uid= -p $$").strip() == "54321"
    assert "Read-only file system" in inside("touch /tmp/file 2>&1 || true")
    assert inside(f"type -P {' '.join(STEPS)}").split() == [f"/usr/local/bin/{step}" for step in STEPS]
    inside("jointpeaks demo --outdir 肝")
    assert results(data / "肝") == release.demo
    inside("jointpeaks simulate --format bam --genome-size 200k --sample-count 4 --outdir reads")
    inside("jointpeaks prepare-coverage --input reads/groupA_1.bam -o reads.bw")
    assert (data / "reads.bw").stat().st_size > 0


@pytest.mark.slow
def test_another_clone_builds_the_same_bytes(release, tmp_path):
    run("git", "clone", ROOT.as_uri(), tmp_path / "other", umask=0o077)
    archive, image = package(tmp_path / "other")
    run("cmp", archive, release.archive)
    run("cmp", image, release.image)
