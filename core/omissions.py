"""Lists what an export will leave out, so that the user sees it before a file is written."""

from __future__ import annotations

import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from .district.district import District
from .editing.segments.range_values import is_unreadable
from .errors import AddressingError
from .formats.sheet_writer import write_sheet
from .language import labelled, tr, translatable
from .lists import group_pairs
from .model.features import RETIRED, Feature, Kind, Segment, Site, kind_of, shape_of
from .network.plane import Plane
from .progress import Progress
from .review.in_force import district_in_force, left_out
from .review.versions import label_of

# What happens to the subject: it is left out, one of its values is, or it is exported with a note.
LEFT_OUT, NO_FIT, NOTE = "left out", "does not fit", "note"
FAILS = "fails"  # a test that the recipient is expected to make
_FATE_TEXTS = {
    FAILS: translatable("Fails"),
    LEFT_OUT: translatable("Left out"),
    NO_FIT: translatable("Will not fit"),
    NOTE: translatable("To check"),
}
_MOST_LOGGED = 5
_ON_ROADS = (Kind.ROADS, Kind.SITES)
_NEAR = 2000.0  # metres within which a road helps to find a feature


class Omission(NamedTuple):
    fate: str
    subject: str  # "12 Pine Rd"; "" where it is about the whole export
    reason: str  # a whole sentence
    shape: BaseGeometry | None = None  # on the plane, to zoom to
    fid: int | None = None
    kind: Kind | None = None  # the layer that `fid` is in
    uid: str = ""
    road: str = ""  # its own or, after `located`, the nearest
    place: str = ""  # its community
    lonlat: tuple[float, float] | None = None  # given by `located`

    @property
    def fate_text(self) -> str:
        return tr(_FATE_TEXTS[self.fate])


class PreparedExport(NamedTuple):
    """An export that is ready to be written. `write` goes through `files.replacing`."""

    summary: str  # what it holds: "214 rows on 96 roads."
    omissions: Sequence[Omission]
    write: Callable[[Path, Progress], Any]
    details: Any = None  # whatever else its own dialog shows


def omission_of(feature: Feature, reason: str, fate: str = LEFT_OUT) -> Omission:
    """Returns an omission about a site, a segment or a zone."""
    road = feature.name if isinstance(feature, Site | Segment) else ""
    if isinstance(feature, Segment):
        place = feature.left_community or feature.right_community
    else:
        place = getattr(feature, "community", "")
    subject, kind = label_of(feature), kind_of(feature)
    if _has_no_label(feature):
        what = tr("Site {id}") if kind is Kind.SITES else tr("Segment {id}")
        # The start of a UUID is enough to read, and the omission has the whole of it.
        uid = re.sub(r"^\{?([0-9a-fA-F]{8})[0-9a-fA-F-]{24,28}\}?$", r"\1…", feature.uid)
        known_as = uid or tr("in row {fid}").format(fid=feature.fid)
        subject = ", ".join(filter(None, (what.format(id=known_as), road, place)))
    shape = shape_of(feature)
    return Omission(fate, subject, reason, shape, feature.fid, kind, feature.uid, road, place)


def _has_no_label(feature: Feature) -> bool:
    if isinstance(feature, Site):
        return not (feature.address or feature.building_name)
    return isinstance(feature, Segment) and not (feature.name or feature.left_name)


def located(
    plane: Plane, segments: Iterable[Segment], omissions: Iterable[Omission]
) -> list[Omission]:
    """Returns the omissions with their coordinates, and the nearest road for those with none."""
    listed = list(omissions)
    rows = [row for row, omission in enumerate(listed) if omission.shape]
    points = shapely.point_on_surface(np.array([listed[row].shape for row in rows], object))
    lonlats = plane.unproject(shapely.get_coordinates(points)).round(6).tolist()
    for row, lonlat in zip(rows, lonlats):
        listed[row] = listed[row]._replace(lonlat=tuple(lonlat))
    if roadless := [r for r in rows if listed[r].kind in _ON_ROADS and not listed[r].road]:
        named = [s for s in segments if s.name and s.shape is not None]
        shapes = np.array([listed[row].shape for row in roadless], object)
        tree = shapely.STRtree([segment.shape for segment in named])
        for index, nearest in tree.query_nearest(shapes, _NEAR, all_matches=False).T.tolist():
            omission, segment = listed[roadless[index]], named[nearest]
            road = tr("near {road}").format(road=segment.name)
            listed[roadless[index]] = omission._replace(
                subject=f"{omission.subject}, {road}",
                road=road,
                place=omission.place or segment.left_community or segment.right_community,
            )
    return listed


def geometry_omissions(features: Iterable[Feature]) -> list[Omission]:
    """Returns an omission for each feature that has no usable geometry."""
    return [
        omission_of(feature, tr("It has no usable geometry."))
        for feature in features
        if not (feature.is_placed if isinstance(feature, Site) else feature.shape is not None)
    ]


def range_fault(segment: Segment, side: str) -> str:
    """Returns why a side's stored values are not a range, or "" if they are one or mean none."""
    ends = segment.on(side, "from"), segment.on(side, "to")
    if not is_unreadable(segment, side):
        return ""
    return tr("“{start}” to “{end}” is not a range of whole numbers.").format(
        start="" if ends[0] is None else ends[0], end="" if ends[1] is None else ends[1]
    )


def in_force_part(
    district: District,
    with_proposed: bool = False,
    kinds: Iterable[Kind] = (Kind.ROADS, Kind.SITES),
    on: date | None = None,
) -> tuple[District, list[Omission]]:
    """Returns the district in force, and an omission for each feature of `kinds` that is not.

    Retired features are not listed: nobody expects them, and their number only grows.
    """
    wanted = set(kinds)
    absent = [] if with_proposed else left_out(district, on)
    omissions = [
        omission_of(district.table(kind)[fid], reason)
        for kind, fid, reason in absent
        if kind in wanted and district.table(kind).values("status", [fid]) != [RETIRED]
    ]
    return district_in_force(district, on, with_proposed), omissions


def refuse_inputs(path: Path, inputs: Iterable[str]) -> None:
    """Raises if `path` is one of the files that the export is made from."""
    if path.exists() and any(os.path.exists(file) and path.samefile(file) for file in inputs):
        raise AddressingError(
            tr("{path} is one of the files being read. Choose another name.").format(path=path)
        )


def sorted_omissions(omissions: Sequence[Omission]) -> list[Omission]:
    """Sorts the most serious first, then rare reasons before common ones that would hide them."""
    fates, counts = list(_FATE_TEXTS), Counter(omission.reason for omission in omissions)

    def rank(omission: Omission) -> tuple[int, bool, int, str]:
        reason = "" if omission.fate == FAILS else omission.reason  # tests keep their own order
        return fates.index(omission.fate), bool(omission.subject), counts[reason], reason

    return sorted(omissions, key=rank)


def tally(omissions: Sequence[Omission]) -> str:
    """Returns how many omissions there are of each fate, as a sentence.

    >>> tally([Omission(NOTE, "", "Why."), Omission(LEFT_OUT, "Pine Rd", "Why.")])
    'Left out: 1. To check: 1.'
    """
    counts = Counter(omission.fate_text for omission in sorted_omissions(omissions))
    sentences = (tr("{fate}: {count:,}.").format(fate=f, count=n) for f, n in counts.items())
    return " ".join(sentences) or tr("Nothing is left out.")


def log_lines(omissions: Sequence[Omission]) -> list[str]:
    """Returns a line for each reason, with the first few of its subjects."""
    subjects = group_pairs(
        ((o.fate_text, o.reason), o.subject) for o in sorted_omissions(omissions)
    )
    lines = []
    for (fate, reason), listed in subjects.items():
        names = "; ".join(filter(None, listed[:_MOST_LOGGED]))
        if len(listed) > _MOST_LOGGED:
            names = tr("{first}, and {count:,} more").format(
                first=names, count=len(listed) - _MOST_LOGGED
            )
        lines.append(labelled(fate, reason) + (f" ({names})" if names else ""))
    return lines


def save_omissions(path: str | Path, omissions: Sequence[Omission]) -> None:
    """Writes the whole list as CSV or XLSX."""
    header = ("fate", "subject", "fid", "reason", "id", "road", "place", "longitude", "latitude")
    rows = [
        (o.fate, o.subject, o.fid, o.reason, o.uid, o.road, o.place, *(o.lonlat or (None, None)))
        for o in sorted_omissions(omissions)
    ]
    write_sheet(path, header, rows)
