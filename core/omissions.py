"""Check first: an export is worked out, with all that it leaves out, before a file is touched."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from shapely.geometry.base import BaseGeometry

from .district.district import District
from .editing.segments.range_values import is_unreadable
from .errors import AddressingError
from .formats.sheet_writer import write_sheet
from .language import labelled, tr, translatable
from .model.features import RECORD_TYPES, RETIRED, Feature, Kind, Segment, Site, shape_of
from .progress import Progress
from .review.in_force import left_out, official
from .review.versions import label_of

# What becomes of the subject: the whole of it is missing, one value is, or it goes with a doubt.
LEFT_OUT, NO_FIT, NOTE = "left out", "does not fit", "note"
_FATE_TEXTS = {
    LEFT_OUT: translatable("Left out"),
    NO_FIT: translatable("Will not fit"),
    NOTE: translatable("Note"),
}
_MOST_LOGGED = 5


class Omission(NamedTuple):
    fate: str
    subject: str  # "12 Pine Rd"; "" where it is about the whole export
    reason: str  # a whole sentence
    shape: BaseGeometry | None = None  # on the plane, to zoom to
    fid: int | None = None
    kind: Kind | None = None  # the layer that `fid` is in

    @property
    def fate_text(self) -> str:
        return tr(_FATE_TEXTS[self.fate])


class Prepared(NamedTuple):
    """An export that is ready to be written. `write` goes through `files.replacing`."""

    summary: str  # what it holds: "214 rows on 96 roads."
    omissions: Sequence[Omission]
    write: Callable[[Path, Progress], Any]


def about(feature: Feature, reason: str, fate: str = LEFT_OUT) -> Omission:
    """An omission of a site, a segment or a zone."""
    kind = next(kind for kind, record in RECORD_TYPES.items() if isinstance(feature, record))
    return Omission(fate, label_of(feature), reason, shape_of(feature), feature.fid, kind)


def shapeless(features: Iterable[Feature]) -> list[Omission]:
    """An omission for each that has no place on the map."""
    return [
        about(each, tr("It has no usable geometry."))
        for each in features
        if not (each.is_placed if isinstance(each, Site) else each.shape is not None)
    ]


def range_fault(segment: Segment, side: str) -> str:
    """Why what is stored for a side is no range, or "" if it is one or plainly means none."""
    ends = segment.on(side, "from"), segment.on(side, "to")
    if not is_unreadable(segment, side):
        return ""
    return tr("“{start}” to “{end}” is not a range of whole numbers.").format(
        start="" if ends[0] is None else ends[0], end="" if ends[1] is None else ends[1]
    )


def official_part(
    district: District,
    with_proposed: bool = False,
    kinds: Iterable[Kind] = (Kind.ROADS, Kind.SITES),
    on: date | None = None,
) -> tuple[District, list[Omission]]:
    """What is in force, and an omission for each feature of these kinds that is not.

    Retired features are not listed: nobody expects them, and their number only grows.
    """
    wanted = set(kinds)
    absent = [] if with_proposed else left_out(district, on)
    omissions = [
        about(district.table(kind)[fid], reason)
        for kind, fid, reason in absent
        if kind in wanted and district.table(kind).values("status", [fid]) != [RETIRED]
    ]
    return official(district, on, with_proposed), omissions


def refuse_inputs(path: Path, inputs: Iterable[str]) -> None:
    """An export never takes the place of the data that it is made from."""
    if path.exists() and any(os.path.exists(file) and path.samefile(file) for file in inputs):
        raise AddressingError(
            tr("{path} holds your own data. Choose another name.").format(path=path)
        )


def in_order(omissions: Sequence[Omission]) -> list[Omission]:
    """The gravest first. Among those, a common reason comes last, so that it buries no other."""
    fates, counts = list(_FATE_TEXTS), Counter(each.reason for each in omissions)
    return sorted(
        omissions, key=lambda o: (fates.index(o.fate), bool(o.subject), counts[o.reason], o.reason)
    )


def tally(omissions: Sequence[Omission]) -> str:
    """
    >>> tally([Omission(NOTE, "", "Why."), Omission(LEFT_OUT, "Pine Rd", "Why.")])
    'Left out: 1. Note: 1.'
    """
    counts = Counter(each.fate_text for each in in_order(omissions))
    found = (tr("{fate}: {count:,}.").format(fate=f, count=n) for f, n in counts.items())
    return " ".join(found) or tr("Nothing is left out.")


def log_lines(omissions: Sequence[Omission]) -> list[str]:
    """A line for each reason, with the first few of its subjects."""
    subjects: dict[tuple[str, str], list[str]] = {}
    for each in in_order(omissions):
        subjects.setdefault((each.fate_text, each.reason), []).append(each.subject)
    lines = []
    for (fate, reason), own in subjects.items():
        names = "; ".join(filter(None, own[:_MOST_LOGGED]))
        if len(own) > _MOST_LOGGED:
            names = tr("{first}, and {count:,} more").format(
                first=names, count=len(own) - _MOST_LOGGED
            )
        lines.append(labelled(fate, reason) + (f" ({names})" if names else ""))
    return lines


def save_omissions(path: str | Path, omissions: Sequence[Omission]) -> None:
    """The whole list, as CSV or XLSX."""
    rows = [(each.fate, each.subject, each.fid, each.reason) for each in in_order(omissions)]
    write_sheet(path, ("fate", "subject", "fid", "reason"), rows)
