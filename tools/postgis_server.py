"""A throwaway PostgreSQL with PostGIS on loopback, for the tests and the benchmark.

with running() as server:
    uri = server.uri()  # for QGIS
"""

from __future__ import annotations

import os
import secrets
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

OWNER = "owner"
_NOBODY = 65534  # PostgreSQL refuses to run as root


def programs() -> Path | None:
    """The server's bin folder, which `use_postgis` in environment.sh installs and names."""
    folder = os.environ.get("CIVIC_POSTGRES")
    return Path(folder) if folder and Path(folder, "initdb").exists() else None


class Server:
    def __init__(self, folder: Path, programs: Path) -> None:
        self.folder, self._programs = folder, programs
        self.password = secrets.token_hex(12)  # every login's
        self.port = 0  # until it is started

    def uri(self, login: str = OWNER, port: int | None = None) -> str:
        return (
            f"dbname='postgres' host=127.0.0.1 port={port or self.port} "
            f"user='{login}' password='{self.password}' sslmode=disable"
        )

    def sql(self, statements: str, login: str = OWNER) -> list[str]:
        """The rows, with | between columns. A refusal raises RuntimeError with its message."""
        command = [self._programs / "psql", "-XAtq", "-v", "ON_ERROR_STOP=1", self.uri(login)]
        done = subprocess.run(command, input=statements, capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(done.stderr)
        return done.stdout.splitlines()

    def dump(self, schema: str) -> str:
        """The SQL that makes a schema again, with its rows and its grants."""
        command = [self._programs / "pg_dump", "--schema", schema, self.uri()]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout

    def add_login(self, name: str, *roles: str) -> None:
        membership = f"IN ROLE {', '.join(roles)}" if roles else ""
        self.sql(f"CREATE ROLE {name} LOGIN PASSWORD '{self.password}' {membership}")

    def create(self) -> None:
        (self.folder / "password").write_text(self.password)
        self._run(
            "initdb", "-D", "data", "-U", OWNER, "--pwfile=password", "--auth=scram-sha-256",
            "--encoding=UTF8", "--no-locale", "--no-sync",
        )  # fmt: skip

    def start(self) -> None:
        # Chosen at the last moment, so that a test on another core is unlikely to take it first.
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]
        options = f"-p {self.port} -h 127.0.0.1 -k '' -c fsync=off -c max_connections=200"
        self._run("pg_ctl", "-D", "data", "-l", "log", "-o", options, "-w", "start")

    def stop(self) -> None:
        if (self.folder / "data/postmaster.pid").exists():
            self._run("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop")

    def _run(self, program: str, *arguments: str) -> None:
        user: dict[str, Any] = {"user": _NOBODY, "group": _NOBODY, "extra_groups": []}
        done = subprocess.run(
            [self._programs / program, *arguments], cwd=self.folder, capture_output=True, text=True,
            env={"PATH": os.defpath, "PROJ_DATA": str(self._programs.parent / "share/proj"), "PROJ_NETWORK": "OFF"},
            **(user if os.geteuid() == 0 else {}),
        )  # fmt: skip
        if done.returncode:
            log = self.folder / "log"
            raise RuntimeError(done.stderr + (log.read_text() if log.exists() else ""))


@contextmanager
def running() -> Iterator[Server]:
    found = programs()
    if found is None:
        raise RuntimeError("PostGIS is not installed. Use ./dev test, or set CIVIC_POSTGRES.")
    with tempfile.TemporaryDirectory(prefix="civic-postgis-") as name:
        folder = Path(name)
        if os.geteuid() == 0:
            os.chown(folder, _NOBODY, _NOBODY)
        server = Server(folder, found)
        try:
            server.create()
            server.start()
            yield server
        finally:
            server.stop()
