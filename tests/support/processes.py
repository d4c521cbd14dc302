"""Runs a helper script in a process of its own."""

import os
import subprocess
import sys
from pathlib import Path

from plugin_package import ROOT


def start_script(script, *arguments):
    """One of the scripts in this folder, as a process."""
    here = Path(__file__).parent
    paths = [str(ROOT / "tools"), str(ROOT / "tests"), os.environ.get("PYTHONPATH", "")]
    return subprocess.Popen(
        [sys.executable, here / script, *map(str, arguments)], text=True, bufsize=1,
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, env={**os.environ, "PYTHONPATH": os.pathsep.join(paths)},
    )  # fmt: skip
