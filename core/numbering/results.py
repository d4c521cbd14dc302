"""Proposals: numbers with their reasons."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..district.district import District
from ..district.number_forms import in_local_form
from ..model.civic_numbers import CivicNumber
from ..model.features import Site
from ..network.road import Road, Span
from .reach import Reach


class Proposal(NamedTuple):
    """A number with its reasons, or the reason that there is none."""

    number: int | None = None
    road: Road | None = None
    reach: Reach | None = None
    span: Span | None = None
    measure: float = math.nan  # on the road's line
    offset: float = math.nan
    before: Site | None = None  # its neighbours in sequence, where it has any
    after: Site | None = None
    confidence: float = 0.0  # that the road is right and the number within ten of the office's
    problem: str = ""
    alternative: Road | None = None  # the next likeliest, where the road is doubtful

    @property
    def distance(self) -> float | None:
        """Metres from the origin."""
        return abs(self.measure - self.reach.origin) if self.reach else None

    def civic_number(self, district: District) -> CivicNumber | None:
        """Returns its number as the road's addresses are written, with any prefix."""
        if not (self.number and self.road):
            return None
        hand = self.reach.hand if self.reach else 0
        return in_local_form(district, self.road, self.span, hand, self.measure, self.number)

    @property
    def drawn_side(self) -> str:
        """The side of its segment, as that is drawn."""
        return self.span.side(self.reach.hand) if self.span and self.reach else ""


class Proposals(Iterable[Proposal]):
    """A batch's proposals, held as arrays. Each is put together when it is asked for."""

    def __init__(self, size: int) -> None:
        self.reaches: list[Reach] = []
        self.reach_ids = np.full(size, -1)
        self.numbers = np.zeros(size, np.int64)
        self.cells, self.gaps = np.zeros(size, np.int32), np.zeros(size, np.int32)
        self.measures, self.offsets = np.full(size, np.nan), np.full(size, np.nan)
        self.confidences = np.zeros(size)
        # Some rows, and the evidence that their confidences were weighed from.
        self.evidence: list[tuple[np.ndarray, np.ndarray]] = []
        self.alternatives: list[Road] = []
        self.alternative_ids = np.full(size, -1, np.int32)
        # By row, those that the arrays do not describe: refusals, and existing addresses.
        self.overrides: dict[int, Proposal] = {}

    def __len__(self) -> int:
        return len(self.numbers)

    def __iter__(self) -> Iterator[Proposal]:
        return map(self.__getitem__, range(len(self)))

    def __getitem__(self, row: int) -> Proposal:
        row = range(len(self))[row]
        if row in self.overrides:
            return self.overrides[row]
        reach, gap = self.reaches[self.reach_ids[row]], int(self.gaps[row])
        neighbours, alternative = reach.neighbours.sites, self.alternative_ids[row]
        return Proposal(
            number=int(self.numbers[row]) or None,
            road=reach.road,
            reach=reach,
            span=reach.cells[self.cells[row]].span,
            measure=float(self.measures[row]),
            offset=float(self.offsets[row]),
            before=neighbours[gap - 1] if gap else None,
            after=neighbours[gap] if gap < len(neighbours) else None,
            confidence=float(self.confidences[row]),
            alternative=self.alternatives[alternative] if alternative >= 0 else None,
        )
