"""Opens QGIS with the plugin on a new copy of the sample town."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from desktop import qgis_command
from plugin_package import ROOT


def new_town() -> Path:
    """The project file. It is kept out of the temporary folder, whose layers QGIS marks."""
    cache = Path(os.environ["CIVIC_CACHE"])
    folder = Path(tempfile.mkdtemp(prefix="town-", dir=cache))
    subprocess.run([sys.executable, "-m", "sample_town", folder], cwd=ROOT / "tools", check=True)
    return folder / "alder.qgz"


def main() -> int:
    if sys.platform == "linux" and not (
        os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    ):
        sys.exit("The demo opens a window, and there is no display. Run it on a desktop.")
    project = new_town()
    folder = project.parent
    print(f"The sample town is in {folder}. Click beside a road.")
    start = ["--project", str(project), "--code", str(ROOT / "tools/demo_start.py")]
    return subprocess.run([*qgis_command(folder), *start, *sys.argv[1:]]).returncode


if __name__ == "__main__":
    sys.exit(main())
