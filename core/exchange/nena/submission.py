"""A whole submission as plain data: every layer's rows, and what is left out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

from ...checks.msag_file import Entry
from ...district.buildings import TableUnits, unit_sites
from ...district.district import District
from ...language import tr
from ...lists import first_few
from ...model.features import PLACE_ROLES, SIDES, Kind, Segment, Site
from ...model.selection import Selection
from ...omissions import NOTE, Omission, in_force_part, located
from ...progress import Progress, no_progress, sub_progress
from ...review.versions import with_values
from ..derived_values import with_computed_ranges, with_places_of_points
from ..frontages import Frontages, frontages_of
from ..msag import in_community
from ..msag_rows import merged_rows
from ..original_values import Originals
from ..zone_values import segments_with_zone_values, sites_with_zone_values
from . import aliases, areas, features
from .boundaries import Boundaries, BoundaryLayer
from .centrelines import Centrelines
from .layers import Layer, LayerMaker
from .model import ALIASES, ROADS, SITES, has_layer
from .msag_spellings import MsagSpellings
from .rows import RowMaker
from .sender import Sender

# The columns that `Originals` must be read with.
COLUMNS = frozenset((*features.COLUMNS, *areas.COLUMNS, *aliases.COLUMNS))


@dataclass(frozen=True)
class Options:
    """What a submission is made from, besides the district's layers."""

    with_proposed: bool = False
    previous: Path | None = None  # the last export, whose ids and dates are kept
    table_units: TableUnits = field(default_factory=dict)
    boundaries: Mapping[str, BoundaryLayer] = field(default_factory=dict)  # by keys of BOUNDARIES
    msag: Sequence[Entry] = ()  # the telephone company's, whose spellings the legacy fields take


@dataclass
class Submission:
    layers: dict[str, Layer]  # by NENA's name for each
    omissions: list[Omission]
    district: District  # what is in effect, without the derived values
    sender: Sender
    options: Options
    selection: Selection  # the features that are written. `omissions` covers the others too.


def build_submission(
    originals: Originals,
    sender: Sender,
    options: Options | None = None,
    progress: Progress = no_progress,
) -> Submission:
    """Works out every layer, and writes nothing. `originals` holds COLUMNS, in NENA's CRS.

    What the sender has not given yet is left blank, and counted in each layer's `blanks`.
    """
    options = options or Options()
    district, omissions = in_force_part(originals.district, options.with_proposed)
    segments, sites, frontages = _completed(
        district, originals, sender, omissions, sub_progress(progress, 0, 0.3)
    )
    listed = [*options.msag, *_own_msag(district, originals, segments)]
    maker = RowMaker(
        district, sender, MsagSpellings(listed, district.standard, sender.version == "2")
    )
    places = areas.Areas(originals, sender, segments, sites, frontages)
    centrelines = Centrelines(frontages)
    layer_maker = LayerMaker(sender, options.with_proposed, options.previous, omissions)

    road_rows, site_rows = (
        features.FeatureRows(kind, originals, maker, places, centrelines, omissions)
        for kind in (Kind.ROADS, Kind.SITES)
    )
    rows = road_rows.rows(segments, sub_progress(progress, 0.3, 0.4))
    centrelines.add(rows)
    layers = {ROADS: layer_maker.layer(ROADS, rows, sub_progress(progress, 0.4, 0.5))}
    units = [
        unit._replace(uid=unit.uid and f"{unit.uid}-{unit.unit}")
        for unit in unit_sites(sites, options.table_units)
    ]
    rows = site_rows.rows([*sites, *units], sub_progress(progress, 0.5, 0.7))
    layers[SITES] = layer_maker.layer(SITES, rows, sub_progress(progress, 0.7, 0.95))

    boundaries = Boundaries(district, originals.selection, options.boundaries, sender, omissions)
    for name, rows in boundaries.rows().items():
        layers[name] = layer_maker.layer(name, rows)
    rows = [*aliases.alias_rows(originals, layers[ROADS], maker)]
    if has_layer(ALIASES, sender.version):
        layers[ALIASES] = layer_maker.layer(ALIASES, rows)
    elif rows:
        text = tr("This version has no table for the roads' aliases. Not written: {count:,}.")
        omissions.append(Omission(NOTE, "", text.format(count=len(rows))))

    omissions += centrelines.notes(cast("list[Site]", layers[SITES].features))
    omissions += [*places.notes(), *_esn_notes(layers)]
    omissions = located(district.plane, segments, omissions)
    return Submission(layers, omissions, district, sender, options, originals.selection)


def _completed(
    district: District,
    originals: Originals,
    sender: Sender,
    omissions: list[Omission],
    progress: Progress,
) -> tuple[list[Segment], list[Site], Frontages]:
    """Returns the features, with what they lack derived from the zones and from each other.

    A layer that is in NENA's model keeps its blanks, unless it has no range at all.
    """
    own_roads, own_sites = (features.is_native(originals[k]) for k in (Kind.ROADS, Kind.SITES))
    segments = [*district.segments] if own_roads else segments_with_zone_values(district, omissions)
    sites = [*district.sites] if own_sites else sites_with_zone_values(district)
    frontages = frontages_of(district, segments, sites)
    if not (own_roads and any(segment.range_on(side) for segment in segments for side in SIDES)):
        segments = with_computed_ranges(district, segments, frontages, omissions, progress)
    by_fid = {segment.fid: segment for segment in segments}
    if not own_roads:
        segments = with_places_of_points(segments, sites, frontages, omissions)
        if sender.community:
            segments = [in_community(segment, sender.community) for segment in segments]
    if not own_sites:
        sites = [_with_places_of_road(site, frontages, by_fid, sender) for site in sites]
    return segments, sites, frontages


def _with_places_of_road(
    site: Site, frontages: Frontages, segments: dict[int, Segment], sender: Sender
) -> Site:
    """Returns a site with its blank community, ESN and postcode from its side of the road."""
    values = {}
    if (frontage := frontages.get(site.fid)) and frontage.is_near:
        segment = segments[frontage.segment]
        values = {r: getattr(site, r) or segment.on(frontage.side, r) for r in PLACE_ROLES}
    values["community"] = values.get("community") or site.community or sender.community
    return with_values(site, **values)


def _own_msag(district: District, originals: Originals, segments: list[Segment]) -> list[Entry]:
    """Returns the MSAG that the plugin writes, after the spellings of a layer in NENA's model."""
    rows = merged_rows(segments, district.standard)
    if not features.is_native(originals[Kind.ROADS]):
        return rows
    read = originals[Kind.ROADS].reader({side: (f"MSAGComm_{side}",) for side in SIDES})
    stored = {str(name) for segment in segments for name in read(segment).values() if name}
    return [*(Entry(0, "", 0, 0, None, name) for name in sorted(stored)), *rows]


def _esn_notes(layers: dict[str, Layer]) -> list[Omission]:
    names = ("ESN", *(f"ESN_{side}" for side in SIDES))
    esns = {row.values.get(n) for key in (ROADS, SITES) for row in layers[key].rows for n in names}
    odd = sorted(esn for esn in esns if esn and not (esn.isdigit() and len(esn) >= 3))
    text = tr("NENA wants an ESN of 3 to 5 digits, as in the MSAG. These are not: {values}.")
    return [Omission(NOTE, "", text.format(values=first_few(odd, 5)))] if odd else []
