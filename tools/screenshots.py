"""Takes the manual's pictures: `./dev screenshots [NAME...]`.

Each script in tools/pictures runs in the real QGIS, on a new copy of the sample town. Its
arguments are the project and the folder for its pictures.
"""

import shutil
import sys

from demo import new_town
from desktop import run_script
from plugin_package import ROOT


def main(names: list[str]) -> int:
    failures = 0
    for script in sorted((ROOT / "tools/pictures").glob("*.py")):
        if not names or script.stem in names:
            project = new_town()
            succeeded, printed = run_script(script, project, ROOT / "docs/images")
            shutil.rmtree(project.parent)
            print(script.stem, "done" if succeeded else f"failed\n{printed}")
            failures += not succeeded
    return failures


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
