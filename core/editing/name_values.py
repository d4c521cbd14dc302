"""A road's name, as the values to write into a layer."""

from __future__ import annotations

from collections import Counter

from ..district.district import District
from ..model.features import Kind, stored_parts
from ..names.keys import name_key
from ..names.parts import NameParts, spell_out, split_name, split_with
from ..network.road import Road
from ..standards.spelling import with_own_type

_SAMPLE = 200


def name_values(
    district: District, kind: Kind, name: str, parts: NameParts | None = None
) -> dict[str, str]:
    """Returns the whole name and its parts, in the case and the spelling that the layer uses."""
    table = district.table(kind)
    # Where every direction is spelt out, being spelt out does not make one part of the name.
    parts = parts or split_with(name, district.standard.names.spellings, table.spelt_out)
    if table.spelt_out:
        parts = spell_out(with_own_type(parts, district.standard.names))
        name = parts.text
    values = {"name": name, **_fitted(parts, table.roles)._asdict()}
    written = [text for text in table.sample("name", _SAMPLE) if text]
    if written and sum(map(str.isupper, written)) > 0.9 * len(written):
        return {role: text.upper() for role, text in values.items()}
    return values


def site_name_values(district: District, road: Road) -> dict[str, str]:
    """Returns a road's name for one of its sites, spelt as its other sites have it, if any do."""

    def spelt() -> dict[str, str]:
        sites = [
            site for site in district.road_sites(road).sites if name_key(site.name) == road.key
        ]
        if sites:
            usual = Counter(site.name for site in sites)
            name = max(sorted(usual), key=usual.__getitem__)
            example = next(site for site in sites if site.name == name)
            parts = stored_parts(example) or _fitted(split_name(name), district.sites.roles)
            return {"name": name, **parts._asdict()}
        segments = (span.segment for span in road.spans if span.segment.name == road.name)
        return name_values(district, Kind.SITES, road.name, next(map(stored_parts, segments), None))

    return district.cached_by_name(road.key, ("spelling", road), spelt)


def _fitted(parts: NameParts, roles: frozenset[str]) -> NameParts:
    """Moves the parts that the layer has no field for into the base name, so that none is lost."""
    if "base_name" not in roles:
        return parts
    lost = [i for i, role in enumerate(parts._fields) if parts[i] and role not in roles]
    return parts.joined(lost)
