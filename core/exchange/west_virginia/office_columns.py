"""The state's fields that come from an office's own columns, which play no role."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

from ...formats.sheets import header_key
from ...formats.tables import Values, whole
from ...language import tr
from ...model.features import SIDES, Feature, Kind
from ...omissions import NO_FIT, NOTE, Omission
from ..original_values import OriginalLayer
from ..update_dates import DATE_COLUMNS, latest_time
from .codes import surface_type
from .tables import COLUMNS as STATE_COLUMNS
from .tables import LAYERS, county_id

_COMMENTS = "COMMENTS Comment Notes Note Remarks Remark"
_COUNTY = "CNTY_ID County CountyName Cnty CntyName A2"
_POST_OFFICE = "Post_Comm PostComm PostCity PostalCity PostalCommunity PO_Name"
# For each layer and field, the columns to look for, likeliest first. A POST_ID is read as the
# post office's name, for the caller to look up in the state's list.
_NAMES = {
    Kind.ROADS: {
        "SURFACE_TY": "SURFACE_TY SurfaceType Surface SurfType RoadSurface Pavement PaveType",
        "ROUTE_NUMB": "ROUTE_NUMB RouteNumber RouteNum RouteNo RteNum RteNo",
        "ROUTE_SUBN": "ROUTE_SUBN SubRoute",
        **{f"{s}_POST_ID": f"PostComm_{s} {s}_PostComm {_POST_OFFICE}" for s in SIDES},
        "COMMENTS": _COMMENTS,
    },
    Kind.SITES: {
        "ZIPP4": "ZIPP4 Zip4 ZipPlus4 Plus4 Post_Code4 PostCodeEx",
        "CNTY_ID": _COUNTY,
        "POST_ID": _POST_OFFICE,
        "COMMENTS": _COMMENTS,
    },
    Kind.ZONES: {"CNTY_ID": _COUNTY, "COMMENTS": _COMMENTS},
    Kind.DRIVEWAYS: {"CNTY_ID": _COUNTY, "COMMENTS": _COMMENTS},
}
# Every column that a delivery reads.
COLUMNS = STATE_COLUMNS.union(
    DATE_COLUMNS, *(names.split() for fields in _NAMES.values() for names in fields.values())
)


class OfficeColumns:
    """Reads a layer that is not in the state's form, and says what it took and what it did not."""

    def __init__(self, layer: OriginalLayer, kind: Kind, with_site_comments: bool) -> None:
        self._table = LAYERS[kind]
        found = {
            field: next(filter(layer.has, names.split()), "")
            for field, names in _NAMES[kind].items()
        }
        self._columns = {field: column for field, column in found.items() if column}
        self._read = layer.reader({field: [column] for field, column in self._columns.items()})
        self._dates = layer.reader({name: [name] for name in DATE_COLUMNS})
        # A comment on an address may be about the people who live there.
        self._withholds_comments = kind is Kind.SITES and not with_site_comments
        self._withheld = 0
        self._filled: dict[str, None] = {}
        self._unknown: Counter[tuple[str, str]] = Counter()  # by field and value

    def values(self, feature: Feature) -> Values:
        """Returns the fields that a feature has values for. Call it once for each feature."""
        values = {}
        for field, stored in self._read(feature).items():
            is_whole = isinstance(stored, float) and stored.is_integer()
            if stored is None or not (text := str(int(stored) if is_whole else stored).strip()):
                continue
            if field == "COMMENTS" and self._withholds_comments:
                self._withheld += 1
            elif (value := self._converted(field, text)) is None:
                self._unknown[field, text] += 1
            elif value:
                values[field], self._filled[field] = value, None
        if edited := latest_time(self._dates(feature).values()):
            values["UPDATED"] = edited[:10]
        return values

    def notes(self) -> Iterator[Omission]:
        if self._filled:
            text = tr("In {table}, these are filled from your own columns: {fields}.")
            fields = ", ".join(self._filled)
            yield Omission(NOTE, "", text.format(table=self._table, fields=fields))
        if self._withheld:
            text = tr(
                "Addresses with a comment: {count:,}. Comments may be about people, so they are "
                "sent only if you choose to."
            )
            yield Omission(NOTE, "", text.format(count=self._withheld))
        for (field, value), count in self._unknown.items():
            text = tr(
                "The state has no {field} for this value, so it is not sent. Rows: {count:,}."
            )
            yield Omission(NO_FIT, value, text.format(field=field, count=count))

    def _converted(self, field: str, text: str) -> object:
        """Returns the state's value: "" for a stored value that means none, None if unknown."""
        if field == "SURFACE_TY":
            return surface_type(text, header_key(self._columns[field]) == header_key(field))
        if field == "CNTY_ID":
            return county_id(text)
        if field != "COMMENTS" and whole(text) == 0:
            return ""
        if field == "ZIPP4":
            return text.zfill(4) if re.fullmatch("[0-9]{1,4}", text) else None
        return text
