"""What was clicked, as it is now: it may have been edited or saved while a dialog or tool waited."""

from __future__ import annotations

from ...core.district.district import District
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.network.road import Road


def current_road(district: District, road: Road) -> Road:
    namesakes = district.network.named(road.key)
    same = [r for r in namesakes if r.line.shape.distance(road.line.shape) < 1]
    if road in same:
        return road
    if not same:
        raise AddressingError(tr("{road} is no longer there.").format(road=road.name))
    return min(same, key=lambda other: abs(other.length - road.length))
