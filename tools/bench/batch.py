"""Times algorithms through qgis_process, from its start to its exit, as a user's script would."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from plugin_package import NAME, ROOT

from .province import Place


class Cost(NamedTuple):
    seconds: float
    gigabytes: float


class Runner:
    """qgis_process in a profile of its own."""

    def __init__(self, folder: Path, repeats: int) -> None:
        self.folder, self.repeats = folder, repeats
        (folder / "plugins").mkdir()
        (folder / "plugins" / NAME).symlink_to(ROOT)
        self._environment = dict(
            os.environ,
            QT_QPA_PLATFORM="offscreen",
            QGIS_PLUGINPATH=str(folder / "plugins"),
            QGIS_CUSTOM_CONFIG_PATH=str(folder / "profile"),
        )
        self._once(["plugins", "enable", NAME])

    def run(self, algorithm: str, **parameters: object) -> Cost:
        """The median of the repeats."""
        output = self.folder / "output.gpkg"
        arguments = [f"--{key}={value}" for key, value in {**parameters, "OUTPUT": output}.items()]
        costs = []
        for _ in range(self.repeats):
            output.unlink(missing_ok=True)
            costs.append(self._once(["run", algorithm, *arguments]))
        return Cost(*map(statistics.median, zip(*costs)))

    def join(self, place: Place) -> Cost:
        return self.run("native:joinbynearest", INPUT=place.points, INPUT_2=place.roads)

    def copy(self, place: Place) -> Cost:
        return self.run("native:savefeatures", INPUT=place.points)

    def number(self, place: Place, **more: object) -> Cost:
        given = {"ROADS": place.roads, "POINTS": place.points, "STANDARD": "nova-scotia", **more}
        return self.run("civic:number", **given)

    def check(self, place: Place, standard: str = "nova-scotia") -> Cost:
        return self.run(
            "civic:check", ROADS=place.roads, ADDRESSES=place.addresses, STANDARD=standard
        )

    def match(self, place: Place, listing: Path) -> Cost:
        return self.run("civic:match", INPUT=listing, ROADS=place.roads, ADDRESSES=place.addresses)

    def readiness(self, place: Place, listing: Path) -> Cost:
        given = {"ROADS": place.roads, "ADDRESSES": place.addresses, "STANDARD": "nova-scotia"}
        return self.run("civic:readiness", ALI=listing, **given)

    def _once(self, arguments: list[str]) -> Cost:
        with tempfile.TemporaryFile() as log:
            start = time.perf_counter()
            process = subprocess.Popen(
                ["qgis_process", *arguments], env=self._environment, stdout=log, stderr=log
            )
            _, status, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            if status:
                log.seek(0)
                sys.exit(f"{' '.join(arguments)} failed:\n{log.read().decode()[-2000:]}")
        return Cost(seconds, usage.ru_maxrss / (1e9 if sys.platform == "darwin" else 1e9 / 1024))
