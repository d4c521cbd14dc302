"""Runs every test on a submission, and gives the results with their trend."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from itertools import compress

from shapely.geometry.base import BaseGeometry

from ...documents.document import Document, Grid, Heading, Text, long_date
from ...language import format_number, labelled, tr
from ...omissions import FAILS, Omission, PreparedExport
from ...progress import Progress, no_progress, sub_progress
from ...records.scorecards import KeptScorecard
from ..nena.model import ROADS, SITES
from ..nena.submission import Submission
from . import boundaries, duplicates, lists, neighbours, points, schema
from .results import FAIL, NOT_RUN, PASS, Line, percent, result_text
from .written import written_district


@dataclass(frozen=True)
class References:
    """Other people's data, to test a submission against. A test is not run without its own."""

    msag: str = ""  # a file, as is `ali`
    ali: str = ""
    ali_columns: Mapping[str, str] = field(default_factory=dict)  # by role, where a guess is wrong
    neighbours: Sequence[BaseGeometry] | None = None  # polygons, in longitude and latitude
    neighbour_roads: Sequence[BaseGeometry] | None = None


@dataclass(frozen=True)
class Scorecard:
    lines: Sequence[Line]
    tested: datetime
    scope: str  # what was tested
    earlier: KeptScorecard | None = None  # the last one that was kept
    is_draft: bool = False

    def count(self, result: str) -> int:
        return sum(line.result == result for line in self.lines)

    @property
    def verdict(self) -> str:
        text = tr("Ready ({tally}).")
        if self.count(FAIL):
            text = tr("Not ready ({tally}).")
        elif self.count(NOT_RUN):
            text = tr("Ready as far as it could be tested ({tally}).")
        return text.format(tally=_tally([line.result for line in self.lines]))

    @property
    def since(self) -> str:
        """A sentence about the scorecard that the trend is measured from."""
        if not self.earlier:
            return tr("There is no earlier scorecard to compare with.")
        tally = _tally([result for result, _, _ in self.earlier.by_test.values()])
        day = long_date(date.fromisoformat(self.earlier.tested[:10]))
        return tr("The last scorecard was on {day} ({tally}).").format(day=day, tally=tally)

    def direction(self, line: Line) -> str:
        """Returns "Better", "Worse" or "Same", or "" unless the test was run both times."""
        _, count, rate = self._before(line)
        if count is None or line.count is None:
            return ""
        gain: float = count - line.count
        # A list grows from month to month, so its rate says more than its count.
        if rate is not None and line.rate is not None:
            gain = percent(line.rate) - percent(rate)
        return tr("Better") if gain > 0 else tr("Worse") if gain < 0 else tr("Same")

    def trend(self, line: Line) -> str:
        """Returns how a line has changed since the earlier scorecard, with its earlier figure."""
        (result, count, rate), direction = self._before(line), self.direction(line)
        if direction == tr("Same") or (not direction and result in ("", line.result)):
            return direction
        if not direction:
            return labelled(tr("Before"), result_text(result).lower())
        if rate is None:
            return tr("{0}, was {1:,}").format(direction, count)
        return tr("{0}, was {1:.1f}%").format(direction, percent(rate))

    def _before(self, line: Line) -> tuple[str, int | None, float | None]:
        return (self.earlier.by_test if self.earlier else {}).get(line.test, ("", None, None))

    def cells(self, line: Line) -> tuple[str, str, str, str]:
        """Returns a line's title, result, count and trend, as text."""
        count = "" if line.count is None else format_number(line.count)
        return line.title, line.result_text, count, self.trend(line)

    def text_of(self, line: Line) -> str:
        """Returns a line as a sentence for a log."""
        trend = f" ({trend})" if (trend := self.trend(line)) else ""
        return labelled(line.result_text, f"{line.title}. {line.detail}{trend}")

    @property
    def record(self) -> KeptScorecard:
        """What the book keeps of it. Keeping it twice makes one record."""
        results = {line.test: (line.result, line.count, line.rate) for line in self.lines}
        return KeptScorecard(self.tested.isoformat(), self.tested.isoformat(), json.dumps(results))

    @property
    def document(self) -> Document:
        titles = tr("Test"), tr("Result"), tr("Faults"), tr("Trend"), tr("Detail")
        is_shown = True, True, True, bool(self.earlier), True
        rows = [[*compress((*self.cells(line), line.detail), is_shown)] for line in self.lines]
        widths = compress((24, 8.5, 8, 17, 52), is_shown)
        table = Grid([*compress(titles, is_shown)], rows, [*widths])
        caveat = tr("These tests follow NENA’s standard. Your state may have others.")
        blocks = Heading(self.verdict), Text(f"{self.scope} {self.since} {caveat}")
        day = f"{long_date(self.tested.date())}, {self.tested:%H:%M}"
        title = tr("NG9-1-1 readiness scorecard")
        return Document(title, [*blocks, table], day, self.is_draft)


def with_scorecard(prepared: PreparedExport, card: Scorecard) -> PreparedExport:
    """Returns the export with the verdict and each failed test before all else."""
    failed = [Omission(FAILS, x.title, x.detail) for x in card.lines if x.result == FAIL]
    summary = f"{card.verdict} {prepared.summary}"
    return PreparedExport(summary, [*failed, *prepared.omissions], prepared.write, card)


def score(
    submission: Submission, references: References | None = None, progress: Progress = no_progress
) -> Scorecard:
    """Runs every test, in the order of TESTS, on what the submission would write."""
    given, written = references or References(), written_district(submission)
    progress(0.1)
    lines = [
        schema.required_layers(submission),
        schema.required_fields(submission),
        schema.allowed_values(submission),
        schema.unique_ids(submission),
        schema.addresses_left_out(submission),
    ]
    progress(0.2)
    lines += [
        duplicates.duplicate_addresses(submission),
        duplicates.duplicate_segments(submission),
        duplicates.range_overlaps(submission, written),
        *points.points_against_centrelines(submission, sub_progress(progress, 0.3, 0.45)),
        points.point_positions(written, sub_progress(progress, 0.45, 0.75)),
    ]
    area = boundaries.provisioning_area(submission)
    theirs = neighbours.neighbours_area(given.neighbours or (), area, written.plane)
    lines += [
        *boundaries.boundary_lines(submission, written, area, theirs),
        neighbours.neighbour_boundaries(written, area, theirs, given.neighbours is not None),
        neighbours.neighbour_roads(written, area, given.neighbour_roads),
        lists.msag_line(written, given.msag),
        *lists.ali_lines(written, given.ali, given.ali_columns, sub_progress(progress, 0.85, 1)),
    ]
    written.release()
    scope = tr(
        "Tested in NENA’s version {version}: {roads:,} segments and {points:,} points."
    ).format(
        version=submission.sender.version,
        roads=len(submission.layers[ROADS].rows),
        points=len(submission.layers[SITES].rows),
    )
    kept = submission.district.book.all(KeptScorecard)
    earlier = max(kept, key=lambda card: datetime.fromisoformat(card.tested), default=None)
    now = datetime.now().astimezone()
    return Scorecard(lines, now, scope, earlier, submission.options.with_proposed)


def _tally(results: list[str]) -> str:
    counts = Counter(results)
    text = tr("failed: {0}, passed: {1}, not run: {2}")
    return text.format(counts[FAIL], counts[PASS], counts[NOT_RUN])
