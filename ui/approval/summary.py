"""Describes a feature's status, and what has changed in it."""

from __future__ import annotations

from collections.abc import Mapping

from ...core.district.district import District
from ...core.language import tr
from ...core.model.features import Segment, Site
from ...core.model.role_labels import role_label
from ...core.review.approval import pending_state, stage_text
from ...core.review.former_addresses import former_addresses_of, former_label
from ...core.review.responders import responder_lines

_MOST_FORMER = 5


def summary_lines(district: District, feature: Segment | Site, exists: bool = True) -> list[str]:
    lines = []
    if exists:
        note = pending_state(district, feature)[1].note
        lines.append(stage_text(district, feature) + (f" ({note})" if note else ""))
    if isinstance(feature, Site):
        lines += [
            tr("Formerly {address}, until {day}").format(address=former_label(f), day=f.until)
            for f in former_addresses_of(district, feature)[:_MOST_FORMER]
        ]
        lines += responder_lines(district, feature)
    return lines


def value_rows(differences: Mapping[str, tuple[object, object]]) -> list[tuple[str, str, str]]:
    """Returns a label, the old value and the new one for each role."""
    rows = []
    for role, pair in differences.items():
        old, new = ("" if value is None else str(value) for value in pair)
        if role == "shape":
            rows.append((tr("Geometry"), "", tr("changed") if old == new or old else tr("drawn")))
        elif role in ("lon", "lat"):
            rows.append((tr("Longitude") if role == "lon" else tr("Latitude"), old, new))
        else:
            rows.append((role_label("number" if role == "number_text" else role), old, new))
    return rows
