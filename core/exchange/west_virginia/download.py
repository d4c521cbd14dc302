"""Reads a state download: a folder of shapefiles and DBF tables, or the working copy of one."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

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
    reference_of,
)
from ...language import tr
from ...progress import Progress, unwatched, watched
from .tables import CRS, DOMAIN_TABLES, LAYOUTS, LISTS, LONG_NAMES

# In a working copy, the tables that are edited have their first state under this prefix.
AS_DOWNLOADED = "downloaded_"
EDITED_TABLES = ("UNIT", "OLD_ADDRESS")
_SHORT_NAMES = {long: short for short, long in LONG_NAMES.items()}
_TYPES = {ogr.OFTInteger: WHOLE, ogr.OFTInteger64: WHOLE, ogr.OFTReal: DECIMAL, ogr.OFTDate: DATE}


@dataclass
class Download:
    """Empty where there is none."""

    path: Path | None = None
    tables: dict[str, list[Row]] = field(default_factory=dict)  # as the state sent them
    edited: dict[str, list[Row]] = field(default_factory=dict)  # EDITED_TABLES, as they are now
    layouts: dict[str, Layout] = field(default_factory=dict)  # of LISTS, which have their own

    def rows(self, name: str) -> list[Row]:
        return self.tables.get(name, [])

    def photographs(self) -> dict[str, Path]:
        """The files that came with it, by their names in lower case."""
        if self.path is None:
            return {}
        folder = self.path if self.path.is_dir() else photo_folder(self.path)
        return {file.name.lower(): file for file in sorted(folder.rglob("*")) if file.is_file()}


def photo_folder(working_copy: Path) -> Path:
    return working_copy.with_name(f"{working_copy.stem}-photos")


def download_of(roads_file: str) -> Path | None:
    """The download that a road layer's file belongs to, if it may be in one."""
    path = Path(roads_file)
    if not roads_file or not path.is_file():
        return None
    if path.suffix.lower() != ".gpkg":
        return path.parent if "STREET_NAME" in _files(path.parent) else None
    with _opened(path) as dataset:
        return path if dataset.GetLayerByName("STREET_NAME") is not None else None


def read_download(
    path: Path, progress: Progress = unwatched, only: Collection[str] = LAYOUTS
) -> Download:
    """`only` names the tables that are needed."""
    if not path.exists():
        raise AddressingError(tr("The file {0} does not exist.").format(path))
    if path.is_file() and path.suffix.lower() != ".gpkg":
        path = path.parent
    download = Download(path)
    wanted = [name for name in dict.fromkeys([*only, "STREET_NAME"]) if name not in DOMAIN_TABLES]
    with reading(path):
        for name in watched(wanted, progress):
            for layer, into in _layers(download, name):
                layout = LAYOUTS[name]
                if name in LISTS:
                    layout = download.layouts[name] = own_layout(name, layer)
                into[name] = read_rows(layer, layout)
    if "STREET_NAME" not in download.tables:
        raise AddressingError(
            tr("{path} is not a West Virginia download: it has no STREET_NAME.").format(path=path)
        )
    return download


def reading(path: Path | str) -> AbstractContextManager[None]:
    return gdal_errors(tr("Cannot read {0}: {1}."), path)


def own_layout(name: str, layer: Any) -> Layout:
    """For a table whose fields the specification does not give."""
    columns = []
    for each in layer.schema:
        kind = _TYPES.get(each.GetType(), TEXT)
        width = min(255, each.GetWidth()) or {TEXT: 254, WHOLE: 10}.get(kind, 0)
        columns.append(Field(each.GetName().upper(), kind, width))
    return Layout(name, tuple(columns), counts_bytes=True)


def read_rows(layer: Any, layout: Layout) -> list[Row]:
    """Without blanks. A value of the wrong type is kept, for the check to name."""
    names = [_SHORT_NAMES.get(name := each.GetName().upper(), name) for each in layer.schema]
    columns = [(place, layout.by_name[n]) for place, n in enumerate(names) if n in layout.by_name]
    own, target = layer.GetSpatialRef(), reference_of(CRS)
    is_other = own is not None and not own.IsSame(target, ["CRITERION=EQUIVALENT"])
    transform = osr.CoordinateTransformation(own, target) if is_other else None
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
    """By table. A shapefile stands for its DBF."""
    files = [file for file in folder.iterdir() if file.suffix.lower() in (".dbf", ".shp")]
    return {file.stem.upper(): file for file in sorted(files, key=lambda f: f.suffix.lower())}


def _opened(path: Path) -> Any:
    with reading(path):
        return gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG", "ESRI Shapefile"])


def _layers(download: Download, name: str) -> Iterator[tuple[Any, dict[str, list[Row]]]]:
    """The layers that hold a table, each with where its rows go."""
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
