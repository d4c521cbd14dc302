"""The state's lists of MSAG and postal communities, which give each name its id."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from osgeo import gdal

from ...columns.recognition.headers import COMMUNITIES
from ...columns.recognition.lists import ListKind, read_list, unknown_column
from ...errors import AddressingError
from ...formats import sheets
from ...formats.tables import Layout, Row, whole
from ...language import tr
from ...names.places import community_key, split_zip
from .download import Download, layout_from_layer, read_rows, reading
from .tables import LAYOUTS, county_id

_ROLES = ("id", "community", "county", "postcode")


class Communities:
    """One of the lists. If it was not given, it is empty and every name is unknown."""

    def __init__(self, layout: Layout, rows: list[Row], odd_rows: Sequence[str] = ()) -> None:
        self.layout, self.rows = layout, rows
        self.odd_rows = odd_rows  # for each row of the file that is left out, why
        header = list(layout.by_name)
        found = sheets.find_columns(header, {role: COMMUNITIES[role].split() for role in _ROLES})
        columns = {role: header[found[role]] if role in found else "" for role in _ROLES}
        if rows and not (columns["id"] and columns["community"]):
            # The specification names neither column, so take the first number and the first text.
            for role, kind in (("id", int), ("community", str)):
                unused = (name for name in header if name not in columns.values())
                fitting = (n for n in unused if isinstance(rows[0].values.get(n), kind))
                columns[role] = columns[role] or next(fitting, "")
        self.names: dict[int, str] = {}
        self._entries: dict[str, list[tuple[int, int | None]]] = defaultdict(list)
        for values, _ in rows:
            code, name, county, postcode = (values.get(column, "") for column in columns.values())
            if (code := whole(code)) is not None:
                self.names[code] = str(name)
                for key in (community_key(str(name)), split_zip(str(postcode))[0]):
                    self._entries[key].append((code, county_id(str(county))))

    def id_of(self, name: str, county: int | None) -> int | None:
        """Returns the id for a name or a ZIP code, preferring this county's. None unless unique."""
        key = name if name.isdigit() else community_key(name)
        entries = self._entries.get(key, []) if key else []
        in_county = {code for code, where in entries if where == county}
        codes = in_county or {code for code, where in entries if where is None or name.isdigit()}
        return min(codes) if len(codes) == 1 else None


def communities(
    name: str, file: str, download: Download, chosen: Mapping[str, str] | None = None
) -> Communities:
    """Reads a list from the user's DBF or spreadsheet or, with no `file`, from the download."""
    if not file:
        return Communities(download.layouts.get(name, LAYOUTS[name]), download.rows(name))
    if Path(file).suffix.lower() == ".dbf":
        with reading(file), gdal.OpenEx(file, gdal.OF_VECTOR) as dataset:
            layout = layout_from_layer(name, dataset.GetLayer(0))
            return Communities(layout, read_rows(dataset.GetLayer(0), layout))
    sheet, layout, rows = read_list(file, ListKind.COMMUNITIES, chosen), LAYOUTS[name], []
    for role, what in (("id", tr("the ID")), ("community", tr("the name"))):
        if role not in sheet.columns:
            raise unknown_column(sheet, what)
    errors = []
    for row in sheet.rows:
        try:
            rows.append(Row(dict(zip(layout.by_name, _values_in(sheet, row)))))
        except AddressingError as error:
            errors.append(error)
    if errors and not rows:
        raise errors[0]
    return Communities(layout, rows, list(map(str, errors)))


def _values_in(sheet: sheets.Sheet, row: sheets.Row) -> tuple[int, str, int | str, str]:
    code, title, county, postcode = (sheet.text(row, role) for role in _ROLES)
    if (number := whole(code)) is None:
        raise sheet.error(row, tr("the ID “{text}” is not a whole number.").format(text=code))
    return number, title, county_id(county) or county, split_zip(postcode)[0]
