"""Reads a state download: a folder of shapefiles and DBF tables, or the working copy of one."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

import shapely
from osgeo import gdal, ogr, osr

from ...errors import AddressingError
from ...formats.datasets import gdal_errors
from ...formats.tables import (
    DATE,
    DECIMAL,
    TEXT,
    WHOLE,
    Field,
    Layout,
    Row,
    converted,
    spatial_reference,
)
from ...language import tr
from ...progress import Progress, no_progress, with_progress
from .tables import CRS, DOMAIN_TABLES, LAYOUTS, LISTS, LONG_NAMES

# In a working copy, the tables that are edited have their first state under this prefix.
AS_DOWNLOADED = "downloaded_"
EDITED_TABLES = ("UNIT", "OLD_ADDRESS")
_SHORT_NAMES = {long: short for short, long in LONG_NAMES.items()}
_TYPES = {ogr.OFTInteger: WHOLE, ogr.OFTInteger64: WHOLE, ogr.OFTReal: DECIMAL, ogr.OFTDate: DATE}


@dataclass
class Download:
    """The tables of a download. They are empty if there is no download."""

    path: Path | None = None
    tables: dict[str, list[Row]] = field(default_factory=dict)  # as the state sent them
    edited: dict[str, list[Row]] = field(default_factory=dict)  # EDITED_TABLES, as they are now
    layouts: dict[str, Layout] = field(default_factory=dict)  # of LISTS, which have their own

    def rows(self, name: str) -> list[Row]:
        return self.tables.get(name, [])

    def photographs(self) -> dict[str, Path]:
        """Returns the files that came with the download, by their names in lower case."""
        if self.path is None:
            return {}
        folder = self.path if self.path.is_dir() else photo_folder(self.path)
        return {file.name.lower(): file for file in sorted(folder.rglob("*")) if file.is_file()}


def photo_folder(working_copy: Path) -> Path:
    return working_copy.with_name(f"{working_copy.stem}-photos")


def download_of(roads_file: str) -> Path | None:
    """Returns the download or working copy that a layer's file is part of, or None."""
    path = Path(roads_file)
    if not roads_file or not path.is_file():
        return None
    if path.suffix.lower() != ".gpkg":
        return path.parent if "STREET_NAME" in _files(path.parent) else None
    with _opened(path) as dataset:
        return path if dataset.GetLayerByName("STREET_NAME") is not None else None


def read_download(
    path: Path, progress: Progress = no_progress, only: Collection[str] = LAYOUTS
) -> Download:
    """Reads the tables named in `only`. Raises if the path is not a download."""
    if not path.exists():
        raise AddressingError(tr("The file {0} does not exist.").format(path))
    if path.is_file() and path.suffix.lower() != ".gpkg":
        path = path.parent
    download = Download(path)
    wanted = [name for name in dict.fromkeys([*only, "STREET_NAME"]) if name not in DOMAIN_TABLES]
    with reading(path):
        for name in with_progress(wanted, progress):
            for layer, into in _layers(download, name):
                layout = LAYOUTS[name]
                if name in LISTS:
                    layout = download.layouts[name] = layout_from_layer(name, layer)
                into[name] = read_rows(layer, layout)
    if "STREET_NAME" not in download.tables:
        raise not_a_download(path)
    return download


def not_a_download(path: Path) -> AddressingError:
    text = tr("{path} is not a West Virginia download: it has no STREET_NAME.")
    return AddressingError(text.format(path=path))


def reading(path: Path | str) -> AbstractContextManager[None]:
    return gdal_errors(tr("Cannot read {0}: {1}."), path)


def layout_from_layer(name: str, layer: ogr.Layer) -> Layout:
    """Returns a layer's own layout, for a table whose fields the specification does not give."""
    columns = []
    for definition in cast("list[ogr.FieldDefn]", layer.schema):
        kind = _TYPES.get(definition.GetType(), TEXT)
        width = min(255, definition.GetWidth()) or {TEXT: 254, WHOLE: 10}.get(kind, 0)
        columns.append(Field(definition.GetName().upper(), kind, width))
    return Layout(name, tuple(columns), counts_bytes=True)


def read_rows(layer: ogr.Layer, layout: Layout) -> list[Row]:
    """Returns the rows without blanks. A value of the wrong type is kept, to be reported later."""
    stored = [defn.GetName().upper() for defn in cast("list[ogr.FieldDefn]", layer.schema)]
    names = [_SHORT_NAMES.get(name, name) for name in stored]
    columns = [(place, layout.by_name[n]) for place, n in enumerate(names) if n in layout.by_name]
    source, target = layer.GetSpatialRef(), spatial_reference(CRS)
    is_other = source is not None and not source.IsSame(target, ["CRITERION=EQUIVALENT"])
    transform = osr.CoordinateTransformation(source, target) if is_other else None
    rows = []
    for feature in layer:
        values = {}
        for place, column in columns:
            if (value := feature.GetField(place)) not in (None, ""):
                fitted = converted(column, value)
                values[column.name] = value if fitted is None else fitted
        shape, geometry = None, feature.GetGeometryRef()
        if geometry is not None and not geometry.IsEmpty():
            geometry.FlattenTo2D()
            if transform:
                geometry.Transform(transform)
            shape = shapely.from_wkb(bytes(geometry.ExportToWkb()), on_invalid="ignore")
        rows.append(Row(values, shape))
    return rows


def _files(folder: Path) -> dict[str, Path]:
    """Returns each table's file: its shapefile if it has one, or else its DBF."""
    files = [file for file in folder.iterdir() if file.suffix.lower() in (".dbf", ".shp")]
    return {file.stem.upper(): file for file in sorted(files, key=lambda f: f.suffix.lower())}


def _opened(path: Path) -> gdal.Dataset:
    with reading(path):
        return gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG", "ESRI Shapefile"])


def _layers(download: Download, name: str) -> Iterator[tuple[ogr.Layer, dict[str, list[Row]]]]:
    """Yields the layers that hold a table, each with the dictionary that its rows go in."""
    path = download.path or Path()
    if path.is_dir():
        if file := _files(path).get(name):
            with _opened(file) as dataset:
                yield dataset.GetLayer(0), download.tables
        return
    with _opened(path) as dataset:
        first, now = (dataset.GetLayerByName(prefix + name) for prefix in (AS_DOWNLOADED, ""))
        if first is not None or now is not None:
            yield now if first is None else first, download.tables
        if name in EDITED_TABLES and first is not None and now is not None:
            yield now, download.edited
