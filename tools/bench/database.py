"""A place's layers in a throwaway PostGIS."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import ogr
from postgis_server import Server, running

from .province import EPSG, Place


@contextmanager
def loaded(place: Place) -> Iterator[Place]:
    """Gives each layer's URI."""
    with running() as server:
        server.sql("CREATE EXTENSION postgis")
        yield Place(*(_load(server, path) for path in place))


def _load(server: Server, path: Path) -> str:
    with ogr.Open(str(path)) as dataset:
        layer, table = dataset.GetLayer(0), path.stem
        kind = "Point" if layer.GetGeomType() == ogr.wkbPoint else "LineString"
        columns = ", ".join(
            f"{field.name} {'text' if field.type == ogr.OFTString else 'integer'}"
            for field in layer.schema
        )
        rows = (
            [f.GetFID(), f"SRID={EPSG};{f.geometry().ExportToWkb().hex()}", *f.items().values()]
            for f in layer
        )
        lines = "".join("\t".join(map(str, row)) + "\n" for row in rows)
    server.sql(
        f"CREATE TABLE {table} (id serial PRIMARY KEY, geom geometry({kind}, {EPSG}), {columns});\n"
        f"COPY {table} FROM STDIN;\n{lines}\\.\n"
        f"CREATE INDEX ON {table} USING gist (geom); ANALYZE {table};"
    )
    return f'{server.uri()} key=\'id\' srid={EPSG} type={kind} table="public"."{table}" (geom)'
