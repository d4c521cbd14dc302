"""Extends a selection with what must go to the state with it, for the delivery to be right."""

from __future__ import annotations

from collections.abc import Iterator

from ...formats.tables import whole
from ...model.features import Kind
from ...model.selection import Selection
from ...names.keys import name_key
from ..original_values import Originals
from .tables import LAYERS, LAYOUTS


def with_related(originals: Originals) -> Selection:
    """Returns the selection, with the other units at its addresses and its sites' streets.

    Features that share one of the state's ids go together too: a copy that was sent alone would
    take the place of the record that it was copied from.
    """
    district, selection = originals.district, originals.selection
    if selection.is_partial(Kind.SITES):
        chosen = selection.of(Kind.SITES, district.sites)
        addresses = {(s.number, name_key(s.name), s.community) for s in chosen if s.number}
        units = (
            s.fid for s in district.sites if (s.number, name_key(s.name), s.community) in addresses
        )
        selection = selection.extended(Kind.SITES, units)
        selection = selection.extended(Kind.SITES, _sharing_ids(originals, selection, Kind.SITES))
    if selection.is_partial(Kind.ROADS):
        sites = {site.fid for site in selection.of(Kind.SITES, district.sites)}
        selection = selection.extended(Kind.ROADS, _segments_of_sites(originals, sites))
        selection = selection.extended(Kind.ROADS, _sharing_ids(originals, selection, Kind.ROADS))
    return selection


def _segments_of_sites(originals: Originals, sites: set[int]) -> Iterator[int]:
    for road in originals.district.network:
        if any(site.fid in sites for site in originals.district.road_sites(road).sites):
            yield from (segment.fid for segment in road.segments)


def _sharing_ids(originals: Originals, selection: Selection, kind: Kind) -> list[int]:
    key = LAYOUTS[LAYERS[kind]].fields[0].name
    stored = originals[kind].reader({key: (key,)})
    features = originals.district.table(kind)
    ids = {feature.fid: whole(stored(feature).get(key)) for feature in features}
    chosen = {state_id for fid, state_id in ids.items() if state_id and selection.has(kind, fid)}
    return [fid for fid, state_id in ids.items() if state_id in chosen]
