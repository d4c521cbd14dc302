"""Edits that another program makes to an office's files, and what such a program reads there."""

import os
from pathlib import Path

from osgeo import gdal, ogr

from civic_addressing.core.layers.project.data_sources import file_of
from civic_addressing.core.model.features import Kind


class SitesFile:
    """The file of a workspace's address layer, opened with GDAL and not through QGIS."""

    def __init__(self, workspace):
        self.path = Path(file_of(workspace.layer(Kind.SITES)))
        self.table = "addresses" if self.path.stem == "book" else self.path.stem
        self.number = workspace.roles(Kind.SITES)["number"]

    def sql(self, statement):
        """Runs SQL, in which {sites} and {number} stand for the table and its number field."""
        text = statement.format(sites=self.table, number=self.number)
        with gdal.ExceptionMgr(), gdal.OpenEx(str(self.path), gdal.OF_UPDATE) as file:
            file.ExecuteSQL(text, dialect="SQLite" if self.path.suffix == ".shp" else None)

    def rewrite(self, order="{number} DESC"):
        """Replaces the file with a copy in another row order, as ogr2ogr would. The fids change."""
        (folder := self.path.parent / "rewritten").mkdir(exist_ok=True)
        with ogr.ExceptionMgr(), ogr.Open(str(self.path)) as file:
            layer = file.GetLayerByName(self.table)
            names = [f'"{field.name}"' for field in layer.schema] + [layer.GetGeometryColumn()]
        columns = ", ".join(filter(None, names))
        query = f"SELECT {columns} FROM {self.table} ORDER BY {order.format(number=self.number)}"
        target = folder / self.path.name
        gdal.VectorTranslate(
            str(target), str(self.path), SQLStatement=query, layerName=self.table
        ).Close()
        if self.path.suffix == ".gpkg":  # it may be open, so it is overwritten from within
            gdal.VectorTranslate(str(self.path), str(target), accessMode="overwrite").Close()
            target.unlink()
        for part in folder.iterdir():
            os.replace(part, self.path.with_name(part.name))

    def placed_rows(self):
        """Each row's x and y, and its values by field."""
        with ogr.ExceptionMgr(), ogr.Open(str(self.path)) as file:
            rows = file.GetLayerByName(self.table)
            return [(row.GetGeometryRef().GetPoint_2D(), row.items()) for row in rows]

    def rows(self, *fields):
        """Each row's number, with these fields if any are given, in order of number."""
        rows = [
            tuple(row[name] for name in (self.number, *fields)) for _, row in self.placed_rows()
        ]
        return sorted(row if fields else row[0] for row in rows)
