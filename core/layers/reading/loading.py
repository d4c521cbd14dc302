"""Builds a District from layers. This is safe in a background task."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsCoordinateTransformContext

from ...district.details import KEPT_ROLES, overlay_details
from ...district.details_format_1 import BookOnlyValues, overlay_format_1
from ...district.district import District
from ...district.statuses import chosen_meanings
from ...errors import AddressingError
from ...language import tr
from ...lists import first_few
from ...model.features import PROPOSED, Feature, Kind, Segment
from ...model.table import Table
from ...network.plane import Plane
from ...numbering.schemes import ring_origin
from ...progress import Progress, no_progress, sub_progress
from ...records.book import Book
from ...records.history import HistoryEntry
from ...records.layers import FeatureDetails
from ...review.versions import label_of
from ...standards.standard import Standard
from ...tracking.outside_edits import Recording
from ...tracking.snapshots import Difference, Origin, difference_from_snapshot
from ..projection import Projector
from ..unique_ids import uid_maker
from .crs_check import crs_notice, far_from_roads_notice, require_in_place
from .reader import Source, name_from_segments, plane_for, read_table, unusable_notice


@dataclass
class Loaded:
    district: District
    unmoved: dict[Kind, BookOnlyValues]
    notices: list[str]  # what the user should know about the data


def load(
    sources: dict[Kind, Source],
    standard: Standard,
    book: Book,
    context: QgsCoordinateTransformContext,
    progress: Progress = no_progress,
    plane: Plane | None = None,
) -> Loaded:
    """Returns a district of these layers. Without a `plane`, one is centred on the roads."""
    plane = plane or plane_for(sources.values(), context)
    district = District(standard, plane, Table(Segment), book=book, ring_origin=ring_origin)
    loaded = Loaded(district, {}, [])
    district, makers = loaded.district, {}
    unmatched: list[FeatureDetails] = []
    total, done = sum(max(1, source.count) for source in sources.values()), 0
    for kind, source in sorted(sources.items(), key=lambda item: item[0] is not Kind.ROADS):
        size = max(1, source.count)
        stage = sub_progress(progress, done / total, (done + size) / total)
        done += size
        projector = source.projector(context, plane)
        table, loaded.unmoved[kind] = _read_into(district, source, projector, stage)
        unmatched += loaded.unmoved[kind].unmatched
        field = source.fields.field(source.roles["uid"]) if "uid" in source.roles else None
        makers[kind] = uid_maker(field, table.column("uid"), _recorded_uids(book, kind))
        loaded.notices += notices_on(source, projector, table, district)
    district.new_uid = lambda kind: makers.get(kind, uid_maker(None, []))()
    if unmatched:
        labels = sorted(details.label or details.uid for details in unmatched)
        loaded.notices.append(
            tr(
                "The companion file has details that match no feature any more ({0}). They are kept: {1}"
            ).format(len(labels), first_few(labels, 10, "; "))
        )
    return loaded


def with_hidden(
    district: District, sources: Mapping[Kind, Source], context: QgsCoordinateTransformContext
) -> District:
    """Returns the district with these layers read again, from sources that have no filter.

    Outside edits are looked for in the whole layer. Otherwise a row that comes to be hidden would
    count as deleted.
    """
    if not sources:
        return district
    whole = replace(district)
    for source in sources.values():
        _read_into(whole, source, source.projector(context, district.plane), no_progress)
    return whole


def _read_into(
    district: District, source: Source, projector: Projector, progress: Progress
) -> tuple[Table[Feature], BookOnlyValues]:
    """Give the district a layer's features, with what the book holds for them."""
    kind, book, unmoved = source.kind, district.book, BookOnlyValues()
    source = replace(source, statuses=chosen_meanings(book, kind))
    table: Table[Feature] = read_table(source, projector, progress=progress)
    setattr(district, "segments" if kind is Kind.ROADS else kind.value, table)
    if kind is Kind.SITES:
        name_from_segments(district.sites, district.segments)
    if kind in KEPT_ROLES:
        unmoved = overlay_format_1(table, kind, book, district.plane)
        overlay_details(table, kind, book)
    return table, unmoved


def differences_from_book(
    district: District, origins: Mapping[Kind, Origin], keeps_rows: bool = True
) -> dict[Kind, Difference]:
    """Returns how each of these layers differs from what the plugin last saw of it."""
    return {
        kind: difference_from_snapshot(
            district.book, kind, origin, district.table(kind), district.plane, keeps_rows
        )
        for kind, origin in origins.items()
    }


def require_same_layer(name: str, difference: Difference) -> None:
    """Raises if most of a layer's features are gone.

    Recording such a loss would reserve every number, and under review put every address back.
    """
    if difference.is_mostly_gone:
        text = tr(
            "“{layer}” has lost {gone:,} of the {count:,} features that it had. If a script is "
            "filling it, let that finish. If it has been replaced, accept it in the QGIS window."
        )
        gone = sum(new is None for _, new in difference.pairs)
        raise AddressingError(text.format(layer=name, gone=gone, count=difference.seen_count))


def outside_notice(recording: Recording) -> str:
    def listed(features: Sequence[Feature]) -> str:
        return first_few(map(label_of, features), 5, "; ")

    changed = [change.feature for change in recording.changes]
    text = tr("Edited outside the plugin ({count:,}): {features}.")
    sentences = [text.format(count=len(changed), features=listed(changed))]
    if any(
        edit.fid is not None and edit.values.get("status") == PROPOSED for edit in recording.edits
    ):
        sentences.append(tr("The changes wait for approval."))
    restored = {edit.values.get("uid") for edit in recording.edits if edit.fid is None}
    if deleted := [
        old for _, old, new in recording.changes if old and not new and old.uid in restored
    ]:
        text = tr("Put back: {addresses}. An approved address is retired, not deleted.")
        sentences.append(text.format(addresses=listed(deleted)))
    return " ".join(sentences)


def notices_on(
    source: Source, projector: Projector, table: Table[Feature], district: District
) -> list[str]:
    """Returns what the user should know about a layer that has just been read."""
    if table is district.table(source.kind):
        require_in_place(source, table, district)
    notices = [crs_notice(source, projector), unusable_notice(source, table)]
    if table is not district.segments:
        notices.append(far_from_roads_notice(source.name, source.crs, table, district))
    return list(filter(None, notices))


def _recorded_uids(book: Book, kind: Kind) -> Iterator[str]:
    """Yields the IDs in the history, lazily, so that it is read only for a layer that needs it."""
    yield from (entry.uid for entry in book.copy().all(HistoryEntry) if entry.kind == kind.value)
