"""Measures speed and memory, each beside a baseline from the same run. Exits 1 past a target."""

from __future__ import annotations

import argparse
import json
import statistics
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from desktop import run_script

from . import lists, province
from .batch import Runner
from .province import Place

T = TypeVar("T")
_USUAL = ("batch", "infill", "match", "readiness", "growth", "window", "shapes", "postgis")


def _made(make: Callable[..., T], *arguments: object) -> T:
    """In a process of its own, since a child's peak memory counts its parent's."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(make, *arguments).result()


def _window_times(place: Place, provider: str, standard: str) -> dict[str, float]:
    script = Path(__file__).with_name("in_window.py")
    succeeded, printed = run_script(script, *place[:2], provider, standard, timeout=3600)
    if not succeeded:
        sys.exit(printed)
    return json.loads(printed.splitlines()[-1])


class Bench:
    def __init__(self, folder: Path, options: argparse.Namespace) -> None:
        self.folder, self.options, self.misses = folder, options, 0
        self.runner = Runner(folder, options.repeats)

    @cached_property
    def province(self) -> Place:
        return _made(province.province, self.folder / "province", self.options.points)

    @cached_property
    def costs(self) -> dict[str, float]:
        return self._timed(self.province, f"{self.options.points:,} points", held=True)

    def batch(self) -> None:
        join, place = self.costs["join"], self.province
        self._row("A plain copy of the points", self.runner.copy(place).seconds, "s", join)

    def infill(self) -> None:
        join, place = self.costs["join"], self.province
        among = self.runner.number(place, ADDRESSES=place.addresses)
        self._row("civic:number, among as many existing addresses", among.seconds, "s", join)
        self._row("  peak memory", among.gigabytes, "GB", most=2)

    def match(self) -> None:
        """Matching one row is opening the layers, since that is all that it has to do."""
        place, rows = self.province, self.options.points // 5
        one = _made(lists.as_kept, place, self.folder / "one.csv", 1)
        opening = self.runner.match(place, one).seconds
        self._row("civic:match, one row (opening the layers)", opening, "s")
        for title, make in (("as a company keeps them", lists.as_kept), ("typed", lists.as_typed)):
            cost = self.runner.match(place, _made(make, place, self.folder / "list.csv", rows))
            label = f"civic:match, {rows:,} rows {title}"
            self._row(label, cost.seconds, "s", opening, 2 * opening + 10)
            self._row("  peak memory", cost.gigabytes, "GB", most=2)

    def readiness(self) -> None:
        """Beside the checks. Most of its time goes to working out the export."""
        place, rows = self.province, self.options.points // 5
        cost = self.runner.readiness(
            place, _made(lists.as_kept, place, self.folder / "ali.csv", rows)
        )
        label = f"civic:readiness, with a list of {rows:,} (baseline: civic:check)"
        self._row(label, cost.seconds, "s", self.runner.check(place).seconds)
        self._row("  peak memory", cost.gigabytes, "GB")

    def growth(self) -> None:
        large, points = self.costs, self.options.points // 10
        small = self._timed(
            _made(province.province, self.folder / "tenth", points), f"{points:,} points"
        )
        for job in ("number", "check"):
            self._row(f"civic:{job}, ten times the data", large[job] / small[job], "times", most=12)

    def window(self) -> None:
        self._in_window("The province", self.province, "nova-scotia", held=True)
        self._in_window("The province, scheme learned", self.province, "learned", held=True)

    def shapes(self) -> None:
        folder = self.folder
        places = {
            "One road of 5,000 segments": _made(province.long_road, folder / "a", 5000, 4, 5000),
            "A line of 100,000 vertices": _made(province.long_road, folder / "b", 1, 100_000, 5000),
            "20,000 names in one community": _made(
                province.names_in_one_town, folder / "c", 20_000
            ),
            "2,000 units on one spot": _made(province.tower, folder / "d", 2000),
        }
        for title, place in places.items():
            self._timed(place, title)
            self._in_window(title, place, "nova-scotia")

    def postgis(self) -> None:
        from .database import loaded

        with loaded(self.province) as place:
            self._timed(Place(*(f"postgres://{uri}" for uri in place)), "Layers in PostGIS")
            self._in_window("Layers in PostGIS", place, "nova-scotia", "postgres")

    def huge(self) -> None:
        """Beside a plain copy, since QGIS's join takes too long here."""
        points = 10 * self.options.points
        place = _made(province.province, self.folder / "huge", points)
        copy = self.runner.copy(place).seconds
        self._row(f"{points:,} points: a plain copy", copy, "s")
        for job in ("number", "check"):
            cost = getattr(self.runner, job)(place)
            self._row(f"  civic:{job}", cost.seconds, "s", copy)
            self._row("    peak memory", cost.gigabytes, "GB")

    def place(self) -> None:
        roads, addresses = self.options.place
        place = Place(roads, addresses, addresses)
        self._timed(place, "Your place", standard="west-virginia")
        self._in_window("Your place", place, "learned")

    def _timed(
        self, place: Place, title: str, held: bool = False, standard: str = "nova-scotia"
    ) -> dict[str, float]:
        join = self.runner.join(place).seconds
        jobs = {
            "number": (self.runner.number(place, STANDARD=standard), 1),
            "check": (self.runner.check(place, standard), 2),
        }
        self._row(f"{title}: Join attributes by nearest", join, "s")
        for job, (cost, ratio) in jobs.items():
            self._row(f"  civic:{job}", cost.seconds, "s", join, ratio * join if held else None)
            self._row("    peak memory", cost.gigabytes, "GB", most=2 if held else None)
        return {"join": join, **{job: cost.seconds for job, (cost, _) in jobs.items()}}

    def _in_window(
        self, title: str, place: Place, standard: str, provider: str = "ogr", held: bool = False
    ) -> None:
        runs = [_window_times(place, provider, standard) for _ in range(self.options.repeats)]
        found = {key: statistics.median(run[key] for run in runs) for key in runs[0]}
        print(f"{title}, in the window")
        for label, key, most in (
            ("opening, to the first preview (baseline: QGIS indexes both)", "open", 2000),
            ("longest block of the window", "blocked", 200),
            ("preview, 99th percentile", "preview", 16),
            ("preview, median", "usual preview", None),
            ("click, written and drawn (baseline: QGIS adds a point)", "click", 100),
            ("longest block while everything is checked", "checking", 200),
            ("click, written and checked again", "recheck", 100),
        ):
            baseline = 1000 * found.get(f"{key} baseline", 0)
            self._row(f"  {label}", 1000 * found[key], "ms", baseline, most if held else None)
        self._row(
            "  peak memory, QGIS included", found["gigabytes"], "GB", most=2 if held else None
        )

    def _row(
        self, label: str, value: float, unit: str, baseline: float = 0, most: float | None = None
    ) -> None:
        beside = f"{value / baseline:.2f} of the baseline" if baseline else ""
        verdict = "" if most is None else f"{'met' if value <= most else 'MISSED'}: {most:.4g}"
        self.misses += most is not None and value > most
        print(f"{label:<66}{value:>9.2f} {unit:<6}{beside:<23}{verdict}", flush=True)


def main() -> int:
    parser = argparse.ArgumentParser("./dev bench", description=__doc__)
    parser.add_argument(
        "parts", nargs="*", metavar="PART", help=f"any of {', '.join(_USUAL)} (the default), huge"
    )
    parser.add_argument("--points", type=int, default=500_000, help="five to a segment")
    parser.add_argument("--repeats", type=int, default=1, help="the median is reported")
    parser.add_argument("--place", nargs=2, metavar=("ROADS", "ADDRESSES"), help="your own layers")
    options = parser.parse_args()
    if unknown := set(options.parts) - {*_USUAL, "huge"}:
        parser.error(f"no such part: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options)
        for part in ["place"] if options.place else options.parts or _USUAL:
            getattr(bench, part)()
    return int(bench.misses > 0)


if __name__ == "__main__":
    sys.exit(main())
