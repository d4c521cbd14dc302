"""Writes a submission as a GeoPackage or a file geodatabase, zipped or not."""

from __future__ import annotations

import shutil
import zipfile
from collections.abc import Collection, Iterator
from datetime import datetime, timezone
from pathlib import Path

from osgeo import gdal

from ...errors import AddressingError
from ...files import MANIFEST, replacing
from ...formats.datasets import new_dataset, new_geopackage, writing
from ...formats.sheet_writer import require_suffix
from ...formats.tables import TIME, Row, spatial_reference, write_table
from ...language import tr
from ...progress import Progress, sub_progress
from ..msag import DRAFT
from .layers import Layer
from .model import CRS

_OPTIONS = ("FID=OBJECTID", "GEOMETRY_NAME=Shape")


def require_destination(path: Path) -> None:
    """Raises if the name is of no known format, or is a folder that no export made."""
    require_suffix(path, ".gpkg", ".gdb", ".zip")
    if path.is_dir() and any(path.iterdir()) and not (path / MANIFEST).is_file():
        text = tr("{0} exists, and was not made by this export. Choose another name.")
        raise AddressingError(text.format(path))


def write_layers(layers: Collection[Layer], path: Path, progress: Progress) -> None:
    """Writes the format that the name ends in. A .zip holds a geodatabase, unless a .gpkg.zip."""
    require_destination(path)
    with replacing(path) as draft, writing(path):
        if path.suffix.lower() == ".gpkg":
            _write(layers, draft, progress)
        elif path.suffix.lower() == ".gdb":
            # GDAL makes the folder itself, and the draft of an existing folder exists already.
            _write(layers, inner := draft / path.name, progress)
            for file in inner.iterdir():
                file.rename(draft / file.name)
            inner.rmdir()
            list_added_files(path)
        else:
            is_named = Path(path.stem).suffix.lower() in (".gpkg", ".gdb")
            folder = draft.with_name("unzipped")
            _write(layers, folder / (path.stem if is_named else f"{path.stem}.gdb"), progress)
            with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED) as archive:
                for file in sorted(folder.rglob("*")):
                    archive.write(file, file.relative_to(folder))
            shutil.rmtree(folder)
        progress(1)


def list_added_files(geodatabase: Path) -> None:
    """Has the indexes that ArcGIS added to the last export removed with it: they would be wrong."""
    if (manifest := geodatabase / MANIFEST).is_file():
        names = {*manifest.read_text("utf-8").splitlines()}
        names.update(file.name for file in geodatabase.glob("a????????.*"))
        manifest.write_text("".join(f"{name}\n" for name in sorted(names)), "utf-8")


def _write(layers: Collection[Layer], path: Path, progress: Progress) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    is_geodatabase = path.suffix.lower() == ".gdb"
    with new_dataset("OpenFileGDB", path) if is_geodatabase else new_geopackage(path) as dataset:
        total, done = sum(len(layer.rows) for layer in layers) + 1, 0
        for layer in layers:
            stage = sub_progress(progress, done / total, (done + len(layer.rows)) / total)
            _write_layer(dataset, layer, is_geodatabase, stage)
            done += len(layer.rows)


def _write_layer(
    dataset: gdal.Dataset, layer: Layer, is_geodatabase: bool, progress: Progress
) -> None:
    options = [*_OPTIONS, *(["TIME_IN_UTC=YES"] if is_geodatabase else [])]
    if "Draft" in layer.layout.by_name and not is_geodatabase:
        options.append(f"DESCRIPTION={DRAFT}")
    rows = [*_as_stored(layer, is_geodatabase)]
    write_table(dataset, layer.layout, rows, spatial_reference(CRS), options, progress)


def _as_stored(layer: Layer, is_geodatabase: bool) -> Iterator[Row]:
    """Yields the rows with "" in required fields that are not known, since those take no null."""
    blanks = dict.fromkeys(layer.blanks, "")
    # A geodatabase stores no time zone.
    times = [field.name for field in layer.layout.fields if field.type == TIME and is_geodatabase]
    for row in layer.rows:
        in_utc = {
            name: datetime.fromisoformat(row.values[name]).astimezone(timezone.utc).isoformat()
            for name in times
            if name in row.values
        }
        yield Row(blanks | row.values | in_utc, row.shape) if blanks or in_utc else row
