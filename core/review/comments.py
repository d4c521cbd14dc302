"""A reviewer's comments, each pinned to a place on the map."""

from __future__ import annotations

from dataclasses import replace
from datetime import date

import shapely

from ..district.district import District
from ..editing.plan import Plan
from ..errors import AddressingError
from ..language import tr
from ..records.review import Comment

_BESIDE = 150.0  # metres; a comment is filed under the nearest named road within this


def pin_position(district: District, comment: Comment) -> tuple[float, float]:
    """Returns where the comment is pinned, on the district's plane."""
    return district.plane.xy(comment.lon or 0, comment.lat or 0)


def comments_of(district: District) -> list[Comment]:
    """Returns the comments in the order in which they were made, the open ones first."""
    return sorted(district.book.all(Comment), key=lambda c: (bool(c.resolved), c.number or 0))


def pin_comment(district: District, xy: tuple[float, float], text: str, who: str) -> Plan:
    if not text.strip():
        raise AddressingError(tr("Write the comment."))
    if not who.strip():
        raise AddressingError(tr("Give your name."))
    network = district.network
    lon, lat = district.plane.lonlat(*xy)
    beside = filter(network.segment_keys, network.index.near(shapely.Point(xy), _BESIDE))
    road = next((district.segments[fid].name for fid in beside), "")
    number = 1 + max((other.number or 0 for other in district.book.all(Comment)), default=0)
    today = date.today().isoformat()
    comment = Comment(
        number=number, lon=lon, lat=lat, road=road, text=text.strip(), who=who.strip(), day=today
    )
    return Plan(tr("Pin a comment"), put=(comment,))


def resolve_comment(comment: Comment, who: str) -> Plan:
    resolved = replace(comment, resolved=date.today().isoformat(), resolved_by=who)
    return Plan(tr("Resolve a comment"), put=(resolved,))


def reopen_comment(comment: Comment) -> Plan:
    return Plan(tr("Reopen a comment"), put=(replace(comment, resolved="", resolved_by=""),))
