"""One edition of a layer, and which of its columns are ids or are worth comparing."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import unquote

from ...columns.recognition.headers import NAMES
from ...formats.sheets import header_key
from ...formats.tables import whole
from ...model.features import Kind
from ...model.table import Table
from ...review.versions import RoadOrSite
from ..nena.ids import PREFIX

_ROW_NUMBER = re.compile(r"(ogc|orig|target|esri)?(fid|oid|gid|objectid|rowid|rownum(ber)?)\d*")
# What a copy changes, or works out again from the geometry.
_BOOKKEEPING = re.compile(
    r"date|edit|updat|creat|modif|user|shape|leng|miles|area$|^(gps|point)?[xyz](coord.*)?$"
    r"|^lat(itude)?$|^lo?ng$|^lon(gitude)?$|^draft$"
)
_MOSTLY = 0.9


@dataclass
class Edition:
    kind: Kind
    name: str
    table: Table[RoadOrSite]
    roles: Mapping[str, str] = field(default_factory=dict)  # from each role to its column
    # The columns for which `is_worth_reading` holds, each with its text by fid.
    columns: Mapping[str, Mapping[int, str]] = field(default_factory=dict)

    def has_values(self, role: str) -> bool:
        return self.table.has(role) and any(self.table.column(role))

    def ids(self) -> dict[str, dict[int, str]]:
        """Returns each column that may hold ids, with `id_key` by fid. The unique ID's is first.

        A value that several rows share is left out, and so is a column such as OBJECTID.
        """
        columns = {self.roles.get("uid", "uid"): dict(self.table.rows("fid", "uid"))}
        columns |= {name: dict(v) for name, v in self.columns.items() if is_id(self.kind, name)}
        found = {}
        for name, texts in columns.items():
            keys = {fid: id_key(text) for fid, text in texts.items() if text}
            counts = Counter(keys.values())
            is_row_number = _ROW_NUMBER.fullmatch(header_key(name))
            if len(counts) > _MOSTLY * len(keys) - 1 and keys and not is_row_number:
                found[name] = {fid: key for fid, key in keys.items() if counts[key] == 1}
        return found


def is_worth_reading(column: str) -> bool:
    """Whether a column that has no role may be an id, or may say something of the feature."""
    key = header_key(column)
    return not (_ROW_NUMBER.fullmatch(key) or _BOOKKEEPING.search(key))


def is_id(kind: Kind, column: str) -> bool:
    key = header_key(column)
    return key in NAMES[kind]["uid"].split() or bool(re.search(r"(id|key)\d*$", key))


def id_key(text: str) -> str:
    """Returns an id without braces and case. That of an NGUID is the office's own id within it.

    >>> id_key("{AB-1}"), id_key("urn:emergency:uid:gis:SSAP:ab-1:example.org")
    ('ab-1', 'ab-1')
    """
    if text.startswith(PREFIX) and text.count(":") >= 6:
        text = unquote(text.split(":", 5)[5].rpartition(":")[0])
    return text.strip("{}").casefold()


def counts_rows(ids: Mapping[int, str]) -> bool:
    """Whether these are whole numbers that rise by one from row to row."""
    first = whole(next(iter(ids.values()), "")) or 0
    return all(value == str(count) for count, value in enumerate(ids.values(), first))
