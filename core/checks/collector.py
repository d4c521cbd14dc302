"""Collects findings, giving each its place, its severity and the digest of its facts."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..model.features import Kind, Segment, Site
from ..names.keys import name_key
from ..network.road import Road, Span
from .catalogue import OFF, severity_of
from .finding import Finding, Fix, Value

_LISTED = 4


def scope_of(kind: Kind, fid: int, name: str) -> Any:
    """Features are checked together with all others of their name, or alone if they have none."""
    return name_key(name) or (kind, fid)


def oldest_first(fid: int) -> tuple[bool, int]:
    """Returns a sort key. QGIS gives a feature that is not saved yet a negative fid."""
    return fid < 0, abs(fid)


def digest(*facts: Any) -> str:
    return hashlib.sha256("\x1f".join(map(str, facts)).encode()).hexdigest()[:16]


def middle_of(shape: Any) -> tuple[float, float] | None:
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


def listed(sites: Sequence[Site]) -> str:
    """ "12, 14, 20, 22 and 3 more Pine Rd" would not read, so the road comes first."""
    if len(sites) == 1:
        return label(sites[0])
    ordered = sorted(sites, key=lambda site: site.number or 0)
    numbers = list(dict.fromkeys(site.civic_number or "?" for site in ordered))
    shown = ", ".join(numbers[:_LISTED]) + ("…" if len(numbers) > _LISTED else "")
    return tr("{0} sites on {1} ({2})").format(len(sites), sites[0].name, shown)


def setting(text: str, features: Iterable[Site | Segment], **values: Any) -> Fix:
    """A fix that writes the same values on each feature."""
    return Fix(
        text,
        values=tuple(
            Value(Kind.SITES if isinstance(f, Site) else Kind.ROADS, f.fid, role, value)
            for f in features
            for role, value in values.items()
        ),
    )


class Report:
    """Without a `scope`, each finding belongs to that of its first feature.

    `usual` is a severity for a case that is milder than the check's own. A standard's word wins.
    """

    def __init__(self, district: District, scope: Any = None) -> None:
        self.district, self.scope = district, scope
        self.limits = district.standard.checks
        self.findings: list[Finding] = []

    def add(
        self, code: str, message: str, facts: Iterable[Any], usual: str = "", **where: Any
    ) -> None:
        severity = severity_of(self.district.standard, code, usual)
        if self.scope is not None:
            where["scope"] = self.scope
        if severity != OFF:
            message = message[:1].upper() + message[1:]
            self.findings.append(Finding(code, severity, message, facts=digest(*facts), **where))

    def site(
        self,
        code: str,
        site: Site,
        message: str,
        *facts: Any,
        others: Sequence[Site] = (),
        **more: Any,
    ) -> None:
        self.sites(code, [site], message, *facts, others=others, **more)

    def sites(
        self,
        code: str,
        sites: Sequence[Site],
        message: str,
        *facts: Any,
        others: Sequence[Site] = (),
        **more: Any,
    ) -> None:
        """One finding for several sites. It sits on the one in their midst."""
        first = _midmost(sites)
        rest = sorted(site.fid for site in sites if site is not first)
        self.add(
            code,
            message,
            (*sorted(site.address.casefold() for site in sites), *facts),
            xy=(first.x, first.y) if first.is_placed else None,
            sites=(first.fid, *rest, *(other.fid for other in others)),
            blamed=len(sites),
            scope=scope_of(Kind.SITES, first.fid, first.name),
            **{"road": self._road_name(first.name), **more},
        )

    def segments(
        self, code: str, segments: Sequence[Segment], message: str, *facts: Any, **more: Any
    ) -> None:
        first = segments[0]
        self.add(
            code,
            message,
            (name_key(first.name), *facts),
            segments=tuple(dict.fromkeys(segment.fid for segment in segments)),
            scope=scope_of(Kind.ROADS, first.fid, first.name),
            **{"road": first.name, "xy": more.pop("xy", None) or middle_of(first.shape), **more},
        )

    def stretch(
        self,
        code: str,
        road: Road,
        spans: Sequence[Span],
        message: str,
        *facts: Any,
        sites: Sequence[Site] = (),
        **more: Any,
    ) -> None:
        """A finding half way along these spans, and never in a gap between them."""
        spans = sorted(spans, key=lambda span: span.start)
        gone = np.cumsum([span.end - span.start for span in spans])
        index = int(np.searchsorted(gone, gone[-1] / 2))
        xy = tuple(road.line.at(spans[index].end - (gone[index] - gone[-1] / 2)).tolist())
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
        """As the roads layer spells it, so that a road's findings fall into one group."""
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
