"""Reads a PostGIS table in whole columns, several times faster than feature by feature."""

from __future__ import annotations

import json
from pathlib import Path
from string import Template
from typing import NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...progress import Progress
from .arrow_reader import Fetched, is_as_stored

_PAGE = 30_000  # rows
_PLAIN_TYPES = ("text", "varchar", "bpchar", "uuid", "int2", "int4", "int8", "float8", "numeric")


class PlainTable(NamedTuple):
    uri: str
    key: str
    fields: frozenset[str]  # those that JSON gives just as QGIS does


def own_fid_field(layer: QgsVectorLayer) -> str:
    """The key whose values are the fids, or "". QGIS numbers the rows of any other key, even a
    bigint, in the order in which it meets them."""
    keys = [layer.fields()[index] for index in layer.primaryKeyAttributes()]
    is_own = layer.providerType() == "postgres" and [key.typeName() for key in keys] == ["int4"]
    return keys[0].name() if is_own else ""


def plain_table(layer: QgsVectorLayer | None) -> PlainTable | None:
    """The layer's table, if that holds just what the layer does."""
    if layer is None or not ((key := own_fid_field(layer)) and is_as_stored(layer)):
        return None
    uri = layer.dataProvider().uri()
    # A layer may show one type of geometry out of several, which only an exact count betrays.
    if uri.useEstimatedMetadata() or not (uri.schema() and uri.geometryColumn()):
        return None
    plain = (field.name() for field in layer.fields() if field.typeName() in _PLAIN_TYPES)
    return PlainTable(uri.uri(False), key, frozenset(plain))


def read_columns(
    table: PlainTable, fields: list[str], count: int, progress: Progress
) -> Fetched | None:
    """All `count` features, by fid. None where QGIS must do the reading, and name any fault."""
    if not table.fields.issuperset(fields):
        return None
    uri, fetched = QgsDataSourceUri(table.uri), Fetched([], [], {name: [] for name in fields})
    page = Template(Path(__file__).with_name("page.sql").read_text("utf-8"))
    names = {
        "table": f"{quoted(uri.schema())}.{quoted(uri.table())}",
        "key": quoted(table.key),
        "shape": quoted(uri.geometryColumn()),
        "columns": "".join(f", t.{quoted(name)} AS c{n}" for n, name in enumerate(fields)),
        "aggregates": "".join(f", json_agg(c{n})" for n in range(len(fields))),
    }
    provider = QgsProviderRegistry.instance().providerMetadata("postgres")
    try:
        connection, after = provider.createConnection(table.uri, {}), -(2**32)
        while True:
            text = connection.executeSql(page.substitute(names, after=after, limit=_PAGE))[0][0]
            fids, shapes, *columns = json.loads(text)
            if not fids:
                break
            fetched.fids.extend(fids)
            fetched.wkbs.extend(shape and bytes.fromhex(shape) for shape in shapes)
            for values, column in zip(fetched.values.values(), columns):
                values += map({}.setdefault, column, column)  # each text is then stored once
            after = max(fids)
            progress(len(fetched.fids) / max(count, len(fetched.fids)))
    except QgsProviderConnectionException:
        return None
    # QGIS gives a negative key another fid.
    return fetched if len(fetched.fids) == count and min(fetched.fids, default=0) >= 0 else None


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
