"""The review report: a summary, the open findings, the exceptions and the sign-offs of an area."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple

import shapely

from ..checks.catalogue import severity_counts, severity_title, title
from ..checks.finding import ERROR, SEVERITIES, Finding
from ..district.district import District
from ..language import format_number, tr
from ..lists import group_by
from ..model.features import PROPOSED, SIDES, Segment, shape_of
from ..progress import Progress, no_progress, sub_progress
from ..records.review import FindingException
from ..review.approval import REVIEWED_KINDS, with_status
from ..review.area_signoff import AreaRoad, roads_in
from ..review.areas import Area, findings_in, has_words, search
from ..review.checklist import CHECKLIST
from ..review.exceptions import exception_for, still_open
from ..review.signoff import LAPSED, SIGNED, progress_text, road_states
from ..review.versions import reviewed_table
from .document import Block, Document, Grid, Heading, Text, long_date
from .source_data import natural_key


class Contents(NamedTuple):
    """What a report covers. Its summary counts all three lists, even one that is left out."""

    area: Area = Area()
    words: str = ""  # that a finding or a road must mention
    findings: bool = True
    exceptions: bool = True
    sign_offs: bool = True


class ReviewReport:
    def __init__(
        self,
        district: District,
        findings: Iterable[Finding],
        contents: Contents,
        progress: Progress = no_progress,
    ) -> None:
        self._district, self._contents = district, contents
        findings, area, words = list(findings), contents.area, contents.words
        listed = search(district, findings_in(district, findings, area), words)
        listed.sort(key=lambda f: (natural_key(f.road), f.code, natural_key(f.message)))
        self.open = sorted(still_open(district, listed), key=lambda f: SEVERITIES.index(f.severity))
        self.excepted = [(f, e) for f in listed if (e := exception_for(district, f))]
        states = road_states(district, progress=sub_progress(progress, 0, 0.5))
        states = [state for state in states if has_words(state.searched_text, words)]
        states.sort(key=lambda state: natural_key(state.name))
        unsettled, rest = still_open(district, findings), sub_progress(progress, 0.5, 1)
        self.roads = list(roads_in(district, states, unsettled, area, rest))

    @property
    def summary(self) -> str:
        text = tr("{signed}. Open findings: {open:,}. Exceptions: {excepted:,}.")
        signed = progress_text([road.state for road in self.roads])
        return text.format(signed=signed, open=len(self.open), excepted=len(self.excepted))

    def document(self) -> Document:
        contents = self._contents
        blocks: list[Block] = [Heading(tr("Summary")), Text(self.summary)]
        totals = [(what, format_number(count)) for what, count in self._totals()]
        blocks.append(Grid((tr("What"), tr("Count")), totals, (4, 1)))
        signature = (tr("Accepted by"), tr("Title"), tr("Date"))
        blocks.append(Grid(signature, [("", "", "")], (3, 2, 1), row_height=12))
        if by_check := self._by_check():
            header = (tr("Check"), tr("Errors"), tr("Warnings"), tr("Notices"), tr("Exceptions"))
            blocks.append(Grid(header, by_check, (4, 1, 1, 1, 1.2)))
        if contents.findings and self.open:
            header_row = (tr("Severity"), tr("Check"), tr("Finding"))
            rows = [(severity_title(f.severity), title(f.code), f.message) for f in self.open]
            blocks += [Heading(tr("Open findings")), Grid(header_row, rows, (1, 2.6, 7))]
        if contents.exceptions and self.excepted:
            blocks += self._exception_blocks()
        if contents.sign_offs and self.roads:
            blocks += [Heading(tr("Sign-offs")), self._sign_off_grid()]
        words = contents.words.strip() and tr("Only what mentions “{0}”").format(
            contents.words.strip()
        )
        subtitle = " · ".join(filter(None, (contents.area.title, words, long_date(date.today()))))
        return Document(tr("Address review report"), blocks, subtitle)

    def sheet(self) -> Grid:
        """Returns the whole report as one table, for a spreadsheet."""
        header = (
            tr("Kind"), tr("Road"), tr("Status"), tr("Check"), tr("Details"), tr("Count"),
            tr("By"), tr("Date"), tr("Reason"), tr("Longitude"), tr("Latitude"),
        )  # fmt: skip
        contents = self._contents
        rows: list[tuple[object, ...]] = [
            (tr("Summary"), "", "", "", what, count, "", "", "", None, None)
            for what, count in self._totals()
        ]
        if contents.findings:
            rows += [
                self._finding_row(tr("Open finding"), f, FindingException()) for f in self.open
            ]
        if contents.exceptions:
            rows += [self._finding_row(tr("Exception"), *pair) for pair in self.excepted]
        for road in self.roads if contents.sign_offs else ():
            state = road.state
            details = (_status(road), "", severity_counts(road.findings), None, *state.signature)
            rows.append((tr("Road"), state.name, *details, "", *self._lonlat(state.xy)))
        return Grid(header, rows)

    def _finding_row(
        self, kind: str, f: Finding, exception: FindingException
    ) -> tuple[object, ...]:
        details = (f.road, severity_title(f.severity), title(f.code), f.message, None)
        return kind, *details, exception.who, exception.day, exception.reason, *self._lonlat(f.xy)

    def _lonlat(self, xy: tuple[float, float] | None) -> list[float | None]:
        return [round(d, 6) for d in self._district.plane.lonlat(*xy)] if xy else [None, None]

    def _totals(self) -> list[tuple[str, int]]:
        states = Counter(road.state.state for road in self.roads)
        severities = Counter(finding.severity for finding in self.open)
        unsigned = len(self.roads) - states[SIGNED] - states[LAPSED]
        titles = (tr("Open errors"), tr("Open warnings"), tr("Open notices"))
        return [
            (tr("Roads signed off"), states[SIGNED]),
            (tr("Roads changed since they were signed off"), states[LAPSED]),
            (tr("Roads not signed off"), unsigned),
            *zip(titles, map(severities.__getitem__, SEVERITIES)),
            (tr("Findings marked as exceptions"), len(self.excepted)),
            (
                tr("Errors among those exceptions"),
                sum(f.severity == ERROR for f, _ in self.excepted),
            ),
            (tr("Changes waiting for approval"), self._count_waiting()),
        ]

    def _count_waiting(self) -> int:
        district, area, count = self._district, self._contents.area, 0
        for kind in REVIEWED_KINDS:
            for feature in reviewed_table(district, kind).many(
                with_status(district, kind, PROPOSED)
            ):
                if isinstance(feature, Segment):
                    towns = [feature.on(side, "community") for side in SIDES]
                else:
                    towns = [feature.community]
                shape = shape_of(feature) or shapely.Point()
                count += area.touches(shape, towns) and has_words(
                    feature.name, self._contents.words
                )
        return count

    def _by_check(self) -> list[tuple[object, ...]]:
        counts = Counter((finding.code, finding.severity) for finding in self.open)
        counts.update((finding.code, "") for finding, _ in self.excepted)
        codes = sorted({code for code, _ in counts}, key=title)
        return [(title(c), *(counts[c, s] or None for s in (*SEVERITIES, ""))) for c in codes]

    def _exception_blocks(self) -> Iterator[Block]:
        """Yields a table for each reason, which is printed once however many findings it covers."""
        yield Heading(tr("Exceptions"))
        groups = group_by(self.excepted, lambda pair: (pair[1].day, pair[1].who, pair[1].reason))
        for _, pairs in sorted(groups.items()):
            yield Text(pairs[0][1].text)
            rows = [(severity_title(f.severity), title(f.code), f.message) for f, _ in pairs]
            yield Grid((tr("Severity"), tr("Check"), tr("Finding")), rows, (1, 2.6, 7))

    def _sign_off_grid(self) -> Grid:
        header = (
            tr("Road"),
            tr("Status"),
            tr("By"),
            tr("Date"),
            tr("Checklist"),
            tr("Open findings"),
        )
        rows = []
        for road in self.roads:
            state = road.state
            ticked = (
                tr("{0} of {1}").format(len(state.ticked), len(CHECKLIST)) if state.ticked else ""
            )
            rows.append(
                (
                    state.label,
                    _status(road),
                    *state.signature,
                    ticked,
                    severity_counts(road.findings),
                )
            )
        return Grid(header, rows)


def _status(road: AreaRoad) -> str:
    titles = {SIGNED: tr("Signed off"), LAPSED: tr("Changed since sign-off")}
    return titles.get(road.state.state, tr("Not signed off"))
