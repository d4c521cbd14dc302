"""Starts the real QGIS desktop with the plugin, in a profile of its own.

    python tools/desktop.py SCRIPT [ARGS]

runs a script inside QGIS on a virtual screen. See desktop_driver.py for what a script can do.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from plugin_package import NAME, ROOT

_PROFILE = f"""
[PythonPlugins]
{NAME}=true
MetaSearch=false
db_manager=false
grassprovider=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
projections\\promptWhenMultipleTransformsExist=false
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[fonts]
downloadMissingFonts=false
[plugins]
automatically-check-for-updates=false
[qgis]
checkVersion=false
"""


def qgis_command(folder: Path, plugin: Path = ROOT, language: str = "") -> list[str]:
    """Make a profile in `folder`, with the plugin linked into it."""
    profile = folder / "profiles/default"
    link = profile / "python/plugins" / NAME
    link.parent.mkdir(parents=True, exist_ok=True)
    link.unlink(missing_ok=True)
    link.symlink_to(plugin)
    (profile / "QGIS").mkdir(exist_ok=True)
    for name in ("QGIS3.ini", "QGIS4.ini"):
        if not (profile / "QGIS" / name).exists():
            (profile / "QGIS" / name).write_text(_PROFILE)
    bundled = sorted(Path("/Applications").glob("QGIS*.app/Contents/MacOS/QGIS"))
    program = shutil.which("qgis") or next(map(str, bundled), None)
    if not program:
        sys.exit("The QGIS desktop was not found. Install it, or set CIVIC_QGIS=3.44.")
    spoken = ["--lang", code] if (code := os.environ.get("CIVIC_LANGUAGE", language)) else []
    return [program, "--nologo", "--noversioncheck", "--profiles-path", str(folder), *spoken]


@contextmanager
def virtual_screen() -> Iterator[str]:
    """The name of a new Xvfb display."""
    if not shutil.which("Xvfb"):
        sys.exit("Install Xvfb to run QGIS without a screen.")
    command = [
        "Xvfb",
        "-displayfd",
        "1",
        "-screen",
        "0",
        "1366x768x24",
        "-nolisten",
        "tcp",
        "-dpi",
        "80",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            yield ":" + server.stdout.readline().decode().strip()
        finally:
            server.terminate()


def run_script(
    script: Path, *arguments: object, plugin: Path = ROOT, timeout: float = 180
) -> tuple[bool, str]:
    """Whether the script ran to its end with no Python error in QGIS, and what it printed."""
    with tempfile.TemporaryDirectory() as name, virtual_screen() as display:
        log = Path(name) / "log.txt"
        log.touch()
        order = {
            "tools": str(ROOT / "tools"),
            "log": str(log),
            "argv": [str(script), *map(str, arguments)],
        }
        environment = dict(
            os.environ, DISPLAY=display, QT_QPA_PLATFORM="xcb", CIVIC_SCRIPT=json.dumps(order)
        )
        command = [
            *qgis_command(Path(name), plugin, "en"),
            "--code",
            str(ROOT / "tools/desktop_driver.py"),
        ]
        try:
            done = subprocess.run(
                command, env=environment, capture_output=True, text=True, timeout=timeout
            )
        except subprocess.TimeoutExpired:
            return False, log.read_text() + "QGIS did not finish. Is a modal dialog open?"
        return done.returncode == 0, log.read_text() + (
            done.stderr[-3000:] if done.returncode else ""
        )


if __name__ == "__main__":
    succeeded, printed = run_script(Path(sys.argv[1]).resolve(), *sys.argv[2:])
    print(printed)
    sys.exit(not succeeded)
