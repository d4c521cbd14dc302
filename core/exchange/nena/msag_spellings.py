"""The legacy fields, which must be exactly as the MSAG has them."""

from __future__ import annotations

from collections.abc import Sequence

from ...checks.msag_file import Entry
from ...formats.tables import Values
from ...names.keys import name_key
from ...names.parts import NameParts, split_name
from ...names.places import community_key, place_key
from ...standards.standard import Standard
from ..name_fitting import four_parts
from .words import LEGACY_FIELDS, legacy_fields


class MsagSpellings:
    """Spells a value as these rows of an MSAG do, or else as the plugin's own MSAG would.

    Where rows differ, the first counts. `is_upper` puts everything in capitals, for version 2.
    """

    def __init__(self, rows: Sequence[Entry], standard: Standard, is_upper: bool) -> None:
        self._standard, self._is_upper = standard, is_upper
        self._streets: dict[tuple[str, str], str] = {}
        self._communities: dict[tuple[str, str], str] = {}
        self._esns: dict[str, str] = {}
        self._fields: dict[tuple[str, NameParts | None, str], Values] = {}
        for row in reversed(rows):
            street, community = name_key(row.street), community_key(row.community)
            self._streets[street, community] = self._streets[street, ""] = row.street
            self._communities[community, street] = self._communities[community, ""] = row.community
            self._esns[place_key("esn", row.esn)] = row.esn

    def community(self, name: str, street: str) -> str:
        key = community_key(name)
        spelt = self._communities.get((key, name_key(street))) or self._communities.get((key, ""))
        return self._cased(spelt) if key and spelt else name.upper()

    def esn(self, esn: str) -> str:
        key = place_key("esn", esn)
        return self._esns.get(key, esn) if key else esn

    def street(self, name: str, parts: NameParts | None, community: str) -> Values:
        """Returns the four legacy fields of a road name."""
        key = name_key(name)
        listed = self._streets.get((key, community_key(community))) or self._streets.get((key, ""))
        if (cached := (name, parts, listed or "")) not in self._fields:
            fields = legacy_fields(name, parts, self._standard)
            if listed and self._cased(listed) != " ".join(filter(None, fields.values())):
                fields = dict(zip(LEGACY_FIELDS, four_parts(split_name(self._cased(listed)), 4)))
            self._fields[cached] = fields
        return self._fields[cached]

    def _cased(self, text: str) -> str:
        return text.upper() if self._is_upper else text
