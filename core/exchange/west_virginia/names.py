"""STREET_NAME and STREET_NAME_JOIN. A name that the state has never changes: a rename adds one."""

from __future__ import annotations

from datetime import date
from functools import lru_cache, partial
from typing import NamedTuple

from ...formats.tables import Row, Values, whole
from ...lists import group_by, group_pairs
from ...model.features import SIDES, Segment, other_side
from ...names.keys import name_key
from ...names.parts import NameParts
from ...names.places import same_place
from ...omissions import omission_of
from ...records.roads import Alias
from ...standards.loader import built_in
from ...standards.spelling import standard_parts
from ..checked_rows import CheckedRows, about_name
from ..name_fitting import four_parts, layer_parts, parts_of
from .codes import name_type
from .returned_tables import Delivery, ReturnedTable
from .tables import LAYOUTS

_PARTS = ("PREFIX_DIR", "NAME", "SUFFIX_TYP", "SUFFIX_DIR")
PRIMARY, SECONDARY = "P", "S"
_STANDARD = "west-virginia"  # its abbreviations are used whatever the office's standard is


class _Join(NamedTuple):
    name: int
    order: str = PRIMARY
    side: str | None = None
    historic: int = 0


def name_text(values: Values) -> str:
    """Returns the name in a row of STREET_NAME."""
    parts = " ".join(str(values[part]) for part in _PARTS if values.get(part))
    return parts if values.get("NAME") else str(values.get("UNPARSED") or "")


class Names:
    def __init__(self, delivery: Delivery, follows_download: bool) -> None:
        self._segments = delivery.district.segments
        self.names = ReturnedTable(delivery, "STREET_NAME")
        self.joins = delivery.tables["STREET_NAME_JOIN"] = CheckedRows(
            LAYOUTS["STREET_NAME_JOIN"], delivery.omissions
        )
        # These skip the check, which might blank a value, since the state rejects any change.
        self.names.table.rows += self.names.downloaded
        self._ids: dict[str, int | None] = {}
        for key, row in sorted(self.names.before.items(), key=lambda item: str(item[0])[0] == "-"):
            for text in _spellings(row.values):
                self._ids.setdefault(text, key)
        self._cache: dict[tuple[str, NameParts | None], int | None] = {}
        joins = delivery.download.rows("STREET_NAME_JOIN") if follows_download else []
        self._earlier = group_pairs((values.get("STREET_ID", 0), values) for values, _ in joins)
        streets = delivery.download.rows("STREET")
        self._labels = {row.values.get("STREET_ID"): row.values.get("LABEL_ID") for row in streets}
        self._aliases = group_by(delivery.district.book.all(Alias), lambda a: name_key(a.road))

    def label_id(self, segment: Segment, stored: Values) -> int | None:
        """Returns the segment's stored LABEL_ID or, if it has been renamed, its new name's id."""
        name, key = segment.name or segment.left_name or segment.right_name, stored.get("LABEL_ID")
        if not name or self.is_named(key, name):
            return whole(key)
        return self._id_of(name, segment)

    def is_named(self, key: object, name: str) -> bool:
        row = self.names.before.get(whole(key))
        return row is not None and not _spellings(row.values).isdisjoint(_forms(name))

    def join(
        self, segment: Segment, street: int, label: int, parent: int, flipped: bool, turned: bool
    ) -> None:
        """Adds a street's rows to STREET_NAME_JOIN.

        It takes over the joins of `parent`, which is itself or the street that it was split from.
        It is delivered `flipped` from how it is drawn, and `turned` from how it was downloaded.
        """
        wanted = self._wanted(segment, label, flipped)
        primaries = {join.name for join in wanted if join.order == PRIMARY}
        earlier = self._earlier.get(parent, [])
        old_label = self._labels.get(parent, label)
        today, subject = date.today().isoformat(), partial(omission_of, segment)
        for values in earlier:
            values = values | {"STREET_ID": street}
            if turned and values.get("SIDE"):
                values |= {"SIDE": other_side(values["SIDE"]), "UPDATED": today}
            if old_label != label and values.get("NAME_ID") in primaries:
                values |= {"NAME_ORDER": PRIMARY, "HISTORIC": 0, "UPDATED": today}
            elif old_label != label and values.get("NAME_ID") == old_label:
                values |= {"NAME_ORDER": SECONDARY, "HISTORIC": 1, "UPDATED": today}
            self.joins.add(values, subject)
        present = {values.get("NAME_ID") for values in earlier}
        for name, order, side, historic in wanted:
            if name not in present:
                present.add(name)
                values = {"NAME_ID": name, "STREET_ID": street, "HISTORIC": historic, "SIDE": side}
                self.joins.add(values | {"NAME_ORDER": order, "UPDATED": today}, subject)

    def keep_joins(self, street: int) -> None:
        self.joins.rows += map(Row, self._earlier.get(street, []))

    def _wanted(self, segment: Segment, label: int, flipped: bool) -> list[_Join]:
        sides = {}
        for side in SIDES:
            name = segment.on(side, "name")
            delivered = other_side(side) if flipped else side
            sides[delivered] = self._id_of(name, segment) if name else label
        wanted = [_Join(label)]
        if len(set(sides.values())) > 1:
            wanted = [_Join(name, PRIMARY, side) for side, name in sides.items() if name]
            wanted += [_Join(label, SECONDARY)]
        communities = [segment.on(side, "community") for side in SIDES]
        others = [(segment.alias, "")] + [
            (alias.name, alias.until)
            for alias in self._aliases.get(name_key(segment.name), ())
            if not alias.community
            or any(same_place("community", alias.community, community) for community in communities)
        ]
        for name, until in others:
            if name and (key := self._id_of(name, segment)):
                wanted.append(_Join(key, SECONDARY, None, int(bool(until))))
        return wanted

    def _id_of(self, name: str, segment: Segment) -> int | None:
        stored = layer_parts(self._segments, segment)
        if (name, stored) not in self._cache:
            parts = standard_parts(name, built_in(_STANDARD), parts_of(name, stored))
            forms = [parts.text.upper(), *_forms(name)]
            known = [self._ids[form] for form in forms if form in self._ids]
            self._cache[name, stored] = known[0] if known else self._add(parts)
            self._ids.setdefault(forms[0], self._cache[name, stored])
        return self._cache[name, stored]

    def _add(self, parts: NameParts) -> int | None:
        before, name, kind, after = four_parts(parts, 10)
        values: Values = dict(zip(_PARTS, (before.upper(), name, kind.upper(), after.upper())))
        values |= {"NAME_ID": self.names.new_id(), "NAME_TYPE": name_type(parts.text)}
        values["UNPARSED"] = parts.text
        is_sent = self.names.send(values, about_name(parts.text), vital=_PARTS)
        return values["NAME_ID"] if is_sent else None


def _spellings(values: Values) -> set[str]:
    texts = {name_text(values), str(values.get("UNPARSED") or "")} - {""}
    return {form for text in texts for form in _forms(text)}


@lru_cache(maxsize=65536)
def _forms(name: str) -> tuple[str, str]:
    """Returns the name as it is given and as the state would spell it, in capitals."""
    return " ".join(name.upper().split()), standard_parts(name, built_in(_STANDARD)).text.upper()
