"""A site's whole address, with its unit, town, state or province, and postcode."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...district.district import District
from ...language import tr
from ...model.address_lines import read_last_line, split_last_line
from ...model.features import Kind, Site
from ...names.places import split_zip
from ...names.regions import REGION_CODES, region_code, region_of_postcode
from ...review.responders import zone_of
from ..document import Letterhead

_BARE = re.compile(r"[A-Z]{0,2}-?[0-9][-0-9A-Z]*|[A-Z]{1,2}", re.IGNORECASE)  # 3, 3B, B-12, A


class LastLine(NamedTuple):
    community: str = ""
    state: str = ""
    postcode: str = ""

    @property
    def text(self) -> str:
        """
        >>> LastLine("Alder", "ME", "04901").text, LastLine("Truro", "NS", "B2N 1A1").text
        ('Alder, ME 04901', 'Truro NS B2N 1A1')
        """
        comma = " " if self.postcode[:1].isalpha() else ", "  # Canada Post uses none
        return f"{comma.join(filter(None, (self.community, self.state)))} {self.postcode}".strip()

    @property
    def doubt(self) -> str:
        """A sentence that names what is missing, or ""."""
        names = (tr("town"), tr("state or province"), tr("postcode"))
        missing = ", ".join(name for name, value in zip(names, self) if not value)
        text = tr("Its address lacks: {parts}. Add that to the layer, or to the letterhead.")
        return missing and text.format(parts=missing)


def street_line(site: Site) -> str:
    """Returns the number, road and unit, with a word before a unit that is stored without one.

    >>> street_line(Site(1, number=12, name="Pine Rd", building="B", unit="3"))
    '12 Pine Rd, Bldg B Unit 3'
    """
    return ", ".join(filter(None, (f"{site.civic_number} {site.name}".strip(), unit_text(site))))


def unit_text(site: Site) -> str:
    floor = "" if site.unit else site.floor
    parts = ((tr("Bldg {0}"), site.building), (tr("Floor {0}"), floor), (tr("Unit {0}"), site.unit))
    return " ".join(
        worded.format(value) if _BARE.fullmatch(value) else value
        for worded, value in parts
        if value
    )


def last_line(district: District, site: Site, head: Letterhead) -> LastLine:
    """Returns a site's town, state and postcode. What the layers lack comes from the letterhead."""
    community, postcode = (
        next(filter(None, _values(district, site, role)), getattr(head, role))
        for role in ("community", "postcode")
    )
    postcode = "-".join(filter(None, split_zip(postcode)))
    community = (
        community or dict(head.towns).get(split_zip(postcode)[0]) or _office_town(head, postcode)
    )
    state = office_state(head)
    if state in REGION_CODES:  # a district may cross a state line
        state = region_of_postcode(postcode) or state
    return LastLine(community, state, postcode)


def postcodes_without_town(
    district: District, sites: Iterable[Site], head: Letterhead
) -> list[str]:
    """Returns the postcodes, less any ZIP+4, of those of the sites whose town is not known."""
    places = (last_line(district, site, head) for site in sites)
    return sorted({split_zip(p.postcode)[0] for p in places if p.postcode and not p.community})


def office_state(head: Letterhead) -> str:
    """Returns the letterhead's state or province, or else the one in the office's own address."""
    return region_code(head.state) or read_last_line(head.address).state


def _office_town(head: Letterhead, postcode: str) -> str:
    """Returns the town in the office's own address if that has the same postcode, or else ""."""
    own = read_last_line(split_last_line(head.address)[1])
    is_same = postcode and split_zip(own.postcode)[0] == split_zip(postcode)[0]
    return own.community if is_same else ""


def layers_have(district: District, role: str) -> bool:
    """Returns whether any layer gives addresses a "community", or a "postcode"."""
    columns = [(Kind.SITES, role), (Kind.ZONES, role)]
    columns += [(Kind.ROADS, f"left_{role}"), (Kind.ROADS, f"right_{role}")]
    return any(any(district.table(kind).column(name)) for kind, name in columns)


def _values(district: District, site: Site, role: str) -> Iterator[str]:
    """Yields the site's own value, its zone's, its side of the road's, and all its road's sites'."""
    yield "" if getattr(site, role) == "0" else getattr(site, role)
    if zone := zone_of(district, site):
        yield getattr(zone, role)
    if not (site.is_placed and (road := district.road_at(site.name, (site.x, site.y)))):
        return
    road_sites = district.road_sites(road)
    if (row := road_sites.rows.get(site.fid)) is not None:
        hand = int(road_sites.place.hand[row]) or 1
        span = road.span_at(hand, float(road_sites.place.measure[row]))
        yield span.segment.on(span.side(hand), role)

    def shared_value() -> str:
        values = {getattr(other, role) for other in road_sites.sites} - {"", "0"}
        return values.pop() if len(values) == 1 else ""

    yield district.cached_by_name(road.key, ("shared place", road, role), shared_value)
