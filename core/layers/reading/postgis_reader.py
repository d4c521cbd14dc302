"""Reads a PostGIS table in whole columns, several times faster than feature by feature."""

from __future__ import annotations

import json
from pathlib import Path
from string import Template
from typing import NamedTuple, cast

from qgis.core import (
    QgsAbstractDatabaseProviderConnection,
    QgsDataSourceUri,
    QgsProviderConnectionException,
    QgsProviderMetadata,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...errors import not_none
from ...progress import Progress
from .arrow_reader import Fetched, is_as_stored

_PAGE = 30_000  # rows
_PLAIN_TYPES = ("text", "varchar", "bpchar", "uuid", "int2", "int4", "int8", "float8", "numeric")


class PlainTable(NamedTuple):
    uri: str
    key: str
    fields: frozenset[str]  # those that JSON gives just as QGIS does


def fid_field(layer: QgsVectorLayer) -> str:
    """Returns the key whose values are the fids, or "".

    QGIS numbers the rows of any key but an int4, even a bigint, in the order in which it meets
    them.
    """
    keys = [layer.fields()[index] for index in layer.primaryKeyAttributes()]
    is_fid = layer.providerType() == "postgres" and [key.typeName() for key in keys] == ["int4"]
    return keys[0].name() if is_fid else ""


def plain_table(layer: QgsVectorLayer | None) -> PlainTable | None:
    """Returns the layer's table if that holds just what the layer does, or else None."""
    if layer is None or not ((key := fid_field(layer)) and is_as_stored(layer)):
        return None
    uri = layer.dataProvider().uri()
    # A layer may show one type of geometry out of several, which only an exact count reveals.
    if uri.useEstimatedMetadata() or not (uri.schema() and uri.geometryColumn()):
        return None
    plain = (field.name() for field in layer.fields() if field.typeName() in _PLAIN_TYPES)
    return PlainTable(uri.uri(False), key, frozenset(plain))


def read_columns(
    table: PlainTable, fields: list[str], count: int, progress: Progress
) -> Fetched | None:
    """Returns all `count` features by fid, or None where QGIS must read them and name a fault."""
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
    after = -(2**32)
    try:
        connection = connect(table.uri)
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


def postgres_provider() -> QgsProviderMetadata:
    return not_none(QgsProviderRegistry.instance().providerMetadata("postgres"))


def connect(uri: str) -> QgsAbstractDatabaseProviderConnection:
    connection = postgres_provider().createConnection(uri, {})
    return cast(QgsAbstractDatabaseProviderConnection, connection)


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
