"""The data that documents are made from, and the order in which they list it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterable
from datetime import date

import shapely

from ..district.district import District
from ..language import tr
from ..model.features import Kind
from ..network.road import Road
from ..network.stray_vertices import stray_vertices
from ..numbering.conventions import unit_of
from ..omissions import NOTE, Omission, in_force_part, omission_of
from ..units import long_length_text

NaturalKey = list[str | int]


def approved_part(
    district: District,
    with_proposed: bool,
    kinds: Collection[Kind] = (Kind.ROADS, Kind.SITES),
    on: date = date.max,
) -> tuple[District, list[Omission]]:
    """Returns all that is approved, by default even for a later day, which documents precede."""
    district, absent = in_force_part(district, with_proposed, kinds, on)
    district, strays = without_stray_vertices(district)
    return district, absent + (strays if Kind.ROADS in kinds else [])


def without_stray_vertices(district: District) -> tuple[District, list[Omission]]:
    """Returns a copy without stray vertices, or the district itself if none has any.

    One such vertex would give a map a sheet for every step of the way to it, and its road a range
    of many thousands.
    """
    fids = district.segments.column("fid")
    repaired, notes = [], []
    for row, stray in stray_vertices(district.segments.column("shape")):
        segment = district.segments[fids[row]]
        repaired.append(segment._replace(shape=stray.rest))
        reason = tr("It has a stray vertex {distance} away, which is left out.")
        distance = long_length_text(stray.distance, unit_of(district))
        note = omission_of(segment, reason.format(distance=distance), NOTE)
        notes.append(note._replace(shape=shapely.Point(stray.leaves_at)))
    if repaired:
        district = district.copy()
        district.update(Kind.ROADS, repaired)
    return district, notes


def natural_key(text: str) -> NaturalKey:
    """Returns a sort key that ignores case and accents, and compares numbers by value.

    >>> sorted(["Route 10", "Érable Rd", "Route 9", "elm St"], key=natural_key)
    ['elm St', 'Érable Rd', 'Route 9', 'Route 10']
    """
    plain = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", text)).casefold()
    parts = re.split("([0-9]{1,18})", plain)
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]


def in_alphabetical_order(roads: Iterable[Road]) -> list[Road]:
    return sorted(roads, key=lambda road: (natural_key(road.name), road.communities))
