"""What the Assign tool keeps from one click to the next: a road, or an address that gets units."""

from __future__ import annotations

from ...core.district.district import District
from ...core.editing.addresses.units import main_point, next_unit
from ...core.model.features import Site
from ...core.network.road import Road


class Locks:
    """Each is held by its name and place, since an edit or a save replaces roads and fids."""

    def __init__(self) -> None:
        self._road: tuple[str, tuple[float, float]] | None = None
        self._building: Site | None = None
        self._first_unit = ""

    def lock_road(self, road: Road | None) -> None:
        self._road = None
        if road:
            x, y = road.line.at(road.length / 2)
            self._road = road.name, (x, y)

    def road(self, district: District) -> Road | None:
        """Returns the locked road, or None if there is none or it was renamed or removed."""
        return district.road_at(*self._road) if self._road else None

    def lock_building(self, site: Site | None, first_unit: str = "") -> None:
        self._building, self._first_unit = site, first_unit

    def building(self, district: District) -> Site | None:
        """Returns the address that gets the units, or None if there is none or it was undone."""
        return main_point(district, self._building) if self._building else None

    def unit(self, district: District) -> str:
        """Returns the unit for the next click, or "" if the last one cannot be counted up."""
        building = self.building(district)
        return next_unit(district, building, self._first_unit, lowest=1) if building else ""
