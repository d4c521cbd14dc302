"""Where a building's number must be posted, by the standard and its distance from the road."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

import shapely

from ...district.district import District
from ...language import format_number, tr
from ...model.features import Site
from ...network.road import Road
from ...numbering.conventions import unit_of
from ...standards.standard import Standard
from ...units import METRES_IN, length_text
from ..document import long_date

_INCH = 25.4  # millimetres


class Plate(NamedTuple):
    is_at_road: bool  # or else on the building
    height_mm: float  # of its numerals
    is_lit: bool = False


def road_width(standard: Standard, right_of_way: float | None = None) -> float:
    """Returns the width of what a setback is measured from. `right_of_way` replaces the standard's."""
    posting = standard.posting
    if posting.measured_from == "right-of-way" and right_of_way is not None:
        return right_of_way
    return posting.width_metres


def building_setback(
    district: District, sites: Sequence[Site], right_of_way: float | None = None
) -> float | None:
    """Returns the metres from the edge of its road to a building's furthest point.

    That is None if it has no road or no position.
    """
    roads = district.roads_called(sites[0].name) if sites else []
    by_fid = [_offsets(district, road) for road in roads]
    offsets = [each[site.fid] for each in by_fid for site in sites if site.fid in each]
    half = road_width(district.standard, right_of_way) / 2
    return max(0.0, max(offsets) - half) if offsets else None


def plates_for(standard: Standard, metres: float) -> list[Plate]:
    """Returns the plates that a building needs at this setback."""
    posting = standard.posting
    on_building = Plate(False, posting.height_mm(metres), 0 < posting.lit_from_metres <= metres)
    if metres <= standard.sites.posted_at_road_metres:
        return [on_building]
    return [on_building] * posting.on_building_too + [Plate(True, posting.height_mm(0))]


def instructions(district: District, metres: float | None) -> str:
    """Returns a paragraph that tells an owner how to post the number. None is an unknown setback.

    A point may not be where the building is, so the rule is given along with the distance.
    """
    standard, unit = district.standard, unit_of(district)
    posting, limit = standard.posting, length_text(standard.sites.posted_at_road_metres, unit)
    plates = plates_for(standard, metres or 0)
    words = {"limit": limit, "edge": edge_text(standard)}
    sentences = []
    if metres is not None:
        step = 5 * METRES_IN[unit]
        words["distance"] = length_text(max(step, round(metres / step) * step), unit)
    if plates[-1].is_at_road:
        text = tr(
            "By our map, the building is about {distance} from {edge}. Past {limit}, the number "
            "must be posted at the road."
        )
        sentences.append(text.format(**words))
    elif metres is not None and len(posting.numerals) > 1:
        sentences.append(
            tr("By our map, the building is about {distance} from {edge}.").format(**words)
        )
    sentences += [tr(posting.at_road) if p.is_at_road else tr(posting.on_building) for p in plates]
    height = height_text(plates[0].height_mm, unit)
    sentences.append(tr("The numerals must be at least {height} high.").format(height=height))
    if metres is None and len(posting.numerals) > 1:
        sentences.append(tr("Ask us for the height if the building stands back from the road."))
    if plates[0].is_lit:
        sentences.append(tr("If the property has electricity, the number must be lit at night."))
    sentences += map(tr, posting.advice)
    if not plates[-1].is_at_road:
        text = tr(
            "If the building is more than {limit} from {edge}, or cannot be seen from the road, "
            "the number must be posted at the road."
        )
        sentences += [text.format(**words), tr(posting.at_road)]
    return " ".join(filter(None, sentences))


def correction_text(standard: Standard, deadline: date) -> str:
    """Returns the sentence that says who must replace an old or wrong number, and by when."""
    if standard.posting.corrected_by == "office":
        text = tr("This office will replace any other number with this one by {day}.")
    else:
        text = tr("Please have this number posted, in place of any other, by {day}.")
    return text.format(day=long_date(deadline))


def edge_text(standard: Standard) -> str:
    is_right_of_way = standard.posting.measured_from == "right-of-way"
    return tr("the edge of the right of way") if is_right_of_way else tr("the edge of the road")


def height_text(millimetres: float, unit: str) -> str:
    """
    >>> height_text(101.6, "ft"), height_text(100, "ft"), height_text(65, "m")
    ('4 inches', '4 inches', '65 mm')
    """
    if unit == "ft":
        return tr("{0} inches").format(format_number(round(4 * millimetres / _INCH) / 4, "g"))
    return tr("{0} mm").format(format_number(round(millimetres), "g"))


def _offsets(district: District, road: Road) -> dict[int, float]:
    """Returns each site's distance from the nearest of the road's centrelines, by its fid."""

    def measure() -> dict[int, float]:
        road_sites = district.road_sites(road)
        lines = shapely.geometrycollections([segment.shape for segment in road.segments])
        distances = shapely.distance(shapely.points(road_sites.xy), lines).tolist()
        return {site.fid: distance for site, distance in zip(road_sites.sites, distances)}

    return district.cached_by_name(road.key, ("offsets", road), measure)
