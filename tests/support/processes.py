"""Runs a helper script in a process of its own."""

import os
import subprocess
import sys
from pathlib import Path

from plugin_package import ROOT


def start_script(script, *arguments):
    """Starts a script, given by its path under tests/support, with text pipes to and from it."""
    here = Path(__file__).parent
    paths = [str(ROOT / "tools"), str(ROOT / "tests"), os.environ.get("PYTHONPATH", "")]
    return subprocess.Popen(
        [sys.executable, here / script, *map(str, arguments)], text=True, bufsize=1,
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, env={**os.environ, "PYTHONPATH": os.pathsep.join(paths)},
    )  # fmt: skip
