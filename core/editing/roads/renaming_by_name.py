"""Renames a road that is known only by its name, and perhaps its community, as in a script."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

from ...district.district import District
from ...errors import AddressingError
from ...language import tr
from ...model.features import RETIRED, SIDES, Kind, Site
from ...names.keys import name_key
from ...names.places import community_key, community_keys, distinct_communities
from ...network.road import Road
from ..name_values import name_values
from ..plan import Plan, combined
from ..segments.segment_sites import sites_by_segment
from .renaming import rename_road, rename_site


def rename_by_name(district: District, old: str, new: str, community: str = "") -> Plan:
    """Plans a new name for the road, or for the part of it in one community.

    Raises if separate roads in different communities have the name, and none is chosen.
    """
    new, key, wanted = " ".join(new.split()), name_key(old), community_key(community)
    if not name_key(new):
        raise AddressingError(tr("Type the road's new name."))
    roads = district.network.named(key) or district.roads_called(old)
    keys = {road.key for road in roads} or {key}
    named = district.sites.many([fid for k in sorted(keys - {""}) for fid in district.site_fids(k)])
    sites = [site for site in named if site.status != RETIRED]
    if not (roads or sites):
        raise AddressingError(tr("No road is called {0}.").format(old))
    places = {road: _communities(district, road) for road in roads}
    known = distinct_communities(
        [*(n for ns in places.values() for n in ns), *(s.community for s in sites)]
    )
    if wanted and wanted not in community_keys(known):
        text = tr("{road} is not in {community}. Its communities are: {known}.")
        listed = ", ".join(known) or tr("none")
        raise AddressingError(text.format(road=old, community=community, known=listed))
    separate = [keys for names in places.values() if (keys := community_keys(names))]
    if not wanted and any(one.isdisjoint(other) for one in separate for other in separate):
        text = tr("Separate roads are called {road}. Choose one by its community: {known}.")
        raise AddressingError(text.format(road=old, known=", ".join(known)))

    plans, chosen = [], []
    for road in roads:
        is_whole = not wanted or community_keys(places[road]) == {wanted}
        only = None if is_whole else _segments_in(district, road, wanted)
        if only is None or only:
            plans.append(rename_road(district, road, new, only))
            chosen.append(road)
    plan = combined(tr("Rename {old} to {new}").format(old=old, new=new), plans)
    # An address goes by its own community, wherever its segment lies and even with no position.
    others = {s.fid for s in sites if wanted and community_key(s.community) not in ("", wanted)}
    edits = tuple(e for e in plan.edits if not (e.kind is Kind.SITES and e.fid in others))
    done = others | {edit.fid for edit in edits if edit.kind is Kind.SITES}
    rest = [s for s in sites if s.fid not in done and (not wanted or s.community)]
    values = name_values(district, Kind.SITES, new)
    notes = plan.notes
    if len(chosen) > 1:
        text = tr("{road} is in {count} separate pieces. All of them are renamed.")
        notes = (*notes, text.format(road=old, count=len(chosen)))
    renamed = (rename_site(district, site, values, plan.title) for site in rest)
    return combined(plan.title, [replace(plan, edits=edits, notes=notes), *renamed])


def _communities(district: District, road: Road) -> list[str]:
    sites = district.road_sites(road).sites
    return road.communities or distinct_communities(site.community for site in sites)


def _segments_in(district: District, road: Road, community: str) -> set[int]:
    """Returns the segments in a community: by their own sides, or else by the addresses nearest."""
    by_segment, fids = sites_by_segment(district, road), set()
    placed = [s for s in district.road_sites(road).sites if s.community and s.is_placed]
    for segment in road.segments:
        keys = community_keys(segment.on(side, "community") for side in SIDES)
        if not keys and placed and segment.shape is not None:
            own: list[Site] = [p.site for p in by_segment.get(segment.fid, ()) if p.site.community]
            own = own or [min(placed, key=lambda site: site.point.distance(segment.shape))]
            keys = {Counter(community_key(site.community) for site in own).most_common(1)[0][0]}
        if community in keys:
            fids.add(segment.fid)
    return fids
