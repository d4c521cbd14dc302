"""Collects findings, giving each its place, its severity and the digest of its facts."""

from __future__ import annotations

import hashlib
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..language import tr
from ..lists import first_few
from ..model.features import Segment, Site, kind_of
from ..names.keys import name_key
from ..network.road import Road, Span
from .catalogue import OFF, severity_of
from .finding import Finding, Fix, Value

_LISTED = 4


def scope_of(feature: Site | Segment) -> Hashable:
    """Returns the key of its road name or, for a feature with none, its own kind and fid."""
    return name_key(feature.name) or (kind_of(feature), feature.fid)


def oldest_first(fid: int) -> tuple[bool, int]:
    """Returns a sort key. QGIS gives a feature that is not saved yet a negative fid."""
    return fid < 0, abs(fid)


def digest(*facts: object) -> str:
    return hashlib.sha256("\x1f".join(map(str, facts)).encode()).hexdigest()[:16]


def middle_of(shape: BaseGeometry | None) -> tuple[float, float] | None:
    if shape is None or shape.is_empty:
        return None
    if shapely.get_dimensions(shape) == 1 and shape.geom_type != "GeometryCollection":
        point = shape.interpolate(0.5, normalized=True)
    else:
        point = shapely.point_on_surface(shape)
    return point.x, point.y


def label(feature: Site | Segment) -> str:
    if isinstance(feature, Segment):
        return feature.name or tr("an unnamed road")
    return feature.address or feature.building_name or tr("a site with no number")


def usual_spelling(district: District, name: str) -> str:
    """Returns one spelling for all that mean this name, so that a road's findings go together.

    It is that of the roads or, where no road has the name, that of its first address.
    """
    if not (key := name_key(name)):
        return name
    if roads := district.network.named(key):
        return roads[0].name
    fids = district.site_fids(key)
    first = district.sites[min(fids, key=oldest_first)].name if fids else name
    return first if name_key(first) == key else name


def listed(sites: Sequence[Site]) -> str:
    """Names several sites, with the road first: "5 sites on Pine Rd (12, 14, 20, 22…)"."""
    if len(sites) == 1:
        return label(sites[0])
    ordered = sorted(sites, key=lambda site: site.number or 0)
    shown = first_few(dict.fromkeys(site.civic_number or "?" for site in ordered), _LISTED)
    return tr("{0} sites on {1} ({2})").format(len(sites), sites[0].name, shown)


def setting(text: str, features: Iterable[Site | Segment], **values: object) -> Fix:
    """Returns a fix that writes the same values on each feature."""
    writes = (Value(kind_of(f), f.fid, *pair) for f in features for pair in values.items())
    return Fix(text, values=tuple(writes))


class Report:
    """Collects findings. Without a `scope`, each belongs to that of its first feature.

    `usual` is a severity for a case that is milder than the check's own; the standard's setting
    wins over it. Other keywords, such as `fix`, are fields of the Finding.
    """

    def __init__(self, district: District, scope: Hashable = None) -> None:
        self.district, self.scope = district, scope
        self.limits = district.standard.checks
        self.findings: list[Finding] = []

    def add(
        self, code: str, message: str, facts: Iterable[object], usual: str = "", **where: Any
    ) -> None:
        severity = severity_of(self.district.standard, code, usual)
        if self.scope is not None:
            where["scope"] = self.scope
        where["road"] = usual_spelling(self.district, where.get("road", ""))
        if severity != OFF:
            message = message[:1].upper() + message[1:]
            self.findings.append(Finding(code, severity, message, facts=digest(*facts), **where))

    def site(self, code: str, site: Site, message: str, *facts: object, **more: Any) -> None:
        self.sites(code, [site], message, *facts, **more)

    def sites(
        self,
        code: str,
        sites: Sequence[Site],
        message: str,
        *facts: object,
        others: Sequence[Site] = (),
        **more: Any,
    ) -> None:
        """Adds one finding for several sites, on the middle one. `others` are only mentioned."""
        first = _midmost(sites)
        rest = sorted(site.fid for site in sites if site is not first)
        self.add(
            code,
            message,
            (*sorted(site.address.casefold() for site in sites), *facts),
            xy=(first.x, first.y) if first.is_placed else None,
            sites=(first.fid, *rest, *(other.fid for other in others)),
            blamed=len(sites),
            scope=scope_of(first),
            **{"road": self._road_name(first.name), **more},
        )

    def segments(
        self, code: str, segments: Sequence[Segment], message: str, *facts: object, **more: Any
    ) -> None:
        first = segments[0]
        self.add(
            code,
            message,
            (name_key(first.name), *facts),
            segments=tuple(dict.fromkeys(segment.fid for segment in segments)),
            scope=scope_of(first),
            **{"road": first.name, "xy": more.pop("xy", None) or middle_of(first.shape), **more},
        )

    def stretch(
        self,
        code: str,
        road: Road,
        spans: Sequence[Span],
        message: str,
        *facts: object,
        sites: Sequence[Site] = (),
        **more: Any,
    ) -> None:
        """Adds a finding half way along these spans, and never in a gap between them."""
        spans = sorted(spans, key=lambda span: span.start)
        distances = np.cumsum([span.end - span.start for span in spans])
        index = int(np.searchsorted(distances, distances[-1] / 2))
        xy = tuple(road.line.at(spans[index].end - (distances[index] - distances[-1] / 2)).tolist())
        self.segments(
            code,
            [span.segment for span in spans],
            message,
            *facts,
            sites=tuple(site.fid for site in sites),
            blamed=len(sites),
            **{"xy": xy, "road": road.name, **more},
        )

    def _road_name(self, name: str) -> str:
        """Returns the name of the road that an address means, which it may know by an alias."""
        roads = self.district.roads_called(name) if name else []
        return roads[0].name if roads else name


def _midmost(sites: Sequence[Site]) -> Site:
    if len(sites) == 1:
        return sites[0]
    placed = sorted((site for site in sites if site.is_placed), key=lambda site: site.fid)
    if not placed:
        return min(sites, key=lambda site: site.fid)
    xy = np.array([(site.x, site.y) for site in placed])
    return placed[int(np.hypot(*(xy - np.median(xy, axis=0)).T).round(2).argmin())]
