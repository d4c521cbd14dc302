"""Builds a District from layers. This is safe in a background task."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateTransformContext

from ..details import KEPT_ROLES, Details, Sidecar
from ..district import District
from ..language import tr
from ..model import Kind, Segment
from ..progress import Progress, portion, unwatched
from ..records import Book
from ..review.history import Entry
from ..standards.standard import Standard
from ..table import Table
from .identity import uid_maker
from .misplaced import apart_notice, crs_notice, require_in_place
from .projection import Projector
from .reading import Source, name_from_segments, plane_for, read_table, unusable_notice


@dataclass
class Loaded:
    district: District
    sidecars: dict[Kind, Sidecar]
    notices: list[str]  # what the user should know about the data


def load(
    sources: dict[Kind, Source],
    standard: Standard,
    book: Book,
    context: QgsCoordinateTransformContext,
    progress: Progress = unwatched,
) -> Loaded:
    plane = plane_for(sources.values(), context)
    loaded = Loaded(District(standard, plane, Table(Segment), book=book), {}, [])
    district, makers = loaded.district, {}
    unmatched: list[Details] = []
    total, done = sum(max(1, source.count) for source in sources.values()), 0
    for kind, source in sorted(sources.items(), key=lambda item: item[0] is not Kind.ROADS):
        stage = portion(progress, done / total, (done := done + max(1, source.count)) / total)
        projector = source.projector(context, plane)
        table: Table[Any] = read_table(source, projector, progress=stage)
        setattr(district, "segments" if kind is Kind.ROADS else kind.value, table)
        if kind is Kind.SITES:
            name_from_segments(table, district.segments)
        if kind in KEPT_ROLES:
            loaded.sidecars[kind] = Sidecar(kind, book, plane)
            unmatched += loaded.sidecars[kind].attach(table)
        field = source.fields.field(source.roles["uid"]) if "uid" in source.roles else None
        makers[kind] = uid_maker(field, table.column("uid"), _recorded_uids(book, kind))
        loaded.notices += notices_on(source, projector, table, district)
    district.new_uid = lambda kind: makers.get(kind, uid_maker(None, []))()
    if unmatched:
        labels = sorted(details.label or details.uid for details in unmatched)
        loaded.notices.append(
            tr(
                "The companion file has details that match no feature any more ({0}). They are kept: {1}"
            ).format(len(labels), "; ".join(labels[:10]) + ("…" if len(labels) > 10 else ""))
        )
    return loaded


def notices_on(
    source: Source, projector: Projector, table: Table[Any], district: District
) -> list[str]:
    """What the user should know about a layer that has just been read."""
    if table is district.table(source.kind):
        require_in_place(source, table, district.segments)
    notices = [crs_notice(source, projector), unusable_notice(source, table)]
    if table is not district.segments:
        notices.append(apart_notice(source.name, source.crs, table, district.segments))
    return list(filter(None, notices))


def _recorded_uids(book: Book, kind: Kind) -> Iterator[str]:
    """A generator, so that the history is read only for a layer that needs it."""
    yield from (entry.uid for entry in book.copy().all(Entry) if entry.kind == kind.value)
