"""A throwaway Galaxy on loopback with the jointpeaks tools. Run this file to try them in a browser."""

import os
import secrets
import signal
import socket
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path
from urllib.request import ProxyHandler, build_opener
from xml.etree import ElementTree

import yaml  # type: ignore[import-untyped, unused-ignore]

ROOT = Path(__file__).resolve().parents[2]
TOOLS = sorted(path for path in (ROOT / "galaxy").glob("*.xml") if path.name != "macros.xml")
BIN = Path(sys.executable).parent
START_SECONDS = 600


@dataclass(frozen=True)
class Server:
    url: str
    admin_key: str


def write_config(folder: Path, server: Server) -> Path:
    toolbox = ElementTree.Element("toolbox")
    ElementTree.SubElement(toolbox, "tool", file=str(files("galaxy.tools") / "bundled/data_source/upload.xml"))
    section = ElementTree.SubElement(toolbox, "section", id="peak_calling", name="Peak calling")
    for tool in TOOLS:
        ElementTree.SubElement(section, "tool", file=str(tool))
    ElementTree.ElementTree(toolbox).write(folder / "tool_conf.xml")
    # The stock versions of these two name servers, and Galaxy fetches one data table as it starts.
    (folder / "tool_sheds_conf.xml").write_text("<tool_sheds/>")
    (folder / "tool_data_table_conf.xml").write_text("<tables/>")
    (folder / "sanitize_allowlist.txt").write_text("jointpeaks_run\njointpeaks_merge_peaks\n")
    (folder / "builds.txt").write_text("?\tunspecified (?)\nsim1\tSimulated genome (sim1)\n")

    version = ElementTree.parse(ROOT / "galaxy/macros.xml").findtext("token[@name='@TOOL_VERSION@']")
    package = folder / f"dependencies/jointpeaks/{version}"
    package.mkdir(parents=True)
    (package / "bin").symlink_to(ROOT / "tools")

    config = yaml.safe_load(Path(__file__).with_name("galaxy.yml").read_text())
    config["galaxy"] |= {
        "data_dir": str(folder / "data"),
        "managed_config_dir": str(folder),
        "tool_config_file": str(folder / "tool_conf.xml"),
        "tool_sheds_config_file": str(folder / "tool_sheds_conf.xml"),
        "tool_data_table_config_path": str(folder / "tool_data_table_conf.xml"),
        "sanitize_allowlist_file": str(folder / "sanitize_allowlist.txt"),
        "tool_dependency_dir": str(folder / "dependencies"),
        "builds_file_path": str(folder / "builds.txt"),
        "database_connection": "sqlite:///" + database(folder / "galaxy.sqlite"),
        "amqp_internal_connection": "sqlalchemy+sqlite:///" + database(folder / "queue.sqlite"),
        "celery_conf": {"result_backend": "db+sqlite:///" + database(folder / "results.sqlite")},
        "galaxy_infrastructure_url": server.url,
        "bootstrap_admin_api_key": server.admin_key,
        "id_secret": secrets.token_hex(16),
    }
    (folder / "galaxy.yml").write_text(yaml.safe_dump(config))
    return folder / "galaxy.yml"


def database(path: Path) -> str:
    """Makes an SQLite file whose readers never wait and whose writers wait their turn, and gives its address."""
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA journal_mode=WAL")
    return f"{path}?isolation_level=IMMEDIATE&timeout=120"


@contextmanager
def process(command: str, config: Path) -> Iterator[subprocess.Popen[bytes]]:
    """Runs a program of Galaxy's, and in the end kills it with all that it started."""
    environment = os.environ | {"GALAXY_CONFIG_FILE": str(config), "PATH": f"{BIN}:{os.environ['PATH']}"}
    with config.with_name("galaxy.log").open("ab") as log:
        child = subprocess.Popen(
            command.split(), cwd=config.parent, env=environment, stdout=log, stderr=log, start_new_session=True
        )
    try:
        yield child
    finally:
        with suppress(ProcessLookupError):
            os.killpg(child.pid, signal.SIGKILL)
        child.wait()


def wait_until_up(server: Server, children: list[subprocess.Popen[bytes]], log: Path) -> None:
    deadline = time.monotonic() + START_SECONDS
    while all(child.poll() is None for child in children) and time.monotonic() < deadline:
        with suppress(OSError), build_opener(ProxyHandler({})).open(server.url + "/api/version", timeout=10):
            return
        time.sleep(0.5)
    raise RuntimeError("Galaxy did not start:\n" + log.read_text()[-5000:])


@contextmanager
def serve(folder: Path) -> Iterator[Server]:
    """Starts Galaxy with all its files, and its log galaxy.log, in an empty folder."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # So that a kill stops Galaxy too.
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    server = Server(f"http://{address}", secrets.token_hex(16))
    config = write_config(folder, server)
    queues = "celery,galaxy.internal,galaxy.external"
    with (
        process(f"galaxy-web --bind {address}", config) as web,
        # The worker builds its own Galaxy at its first task, by when the web process has made the database.
        process(
            f"celery --app galaxy.celery worker --pool threads --concurrency 2 --queues {queues}", config
        ) as worker,
    ):
        wait_until_up(server, [web, worker], folder / "galaxy.log")
        yield server


if __name__ == "__main__":
    with suppress(KeyboardInterrupt), tempfile.TemporaryDirectory() as scratch, serve(Path(scratch)) as running:
        print(f"Galaxy is at {running.url}, with its files in {scratch}. Ctrl-C stops it.", flush=True)
        signal.pause()
