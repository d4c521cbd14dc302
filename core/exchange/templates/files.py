"""Writes rows into a copy of a template, so that all else in it stays as it is."""

from __future__ import annotations

import shutil
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path, PurePath, PurePosixPath
from zipfile import ZIP_DEFLATED, ZipFile

import shapely
from osgeo import ogr

from ...errors import AddressingError
from ...files import MANIFEST, replacing
from ...formats.datasets import close_dataset, writing
from ...formats.sheet_writer import require_suffix
from ...formats.tables import Row
from ...language import tr
from ...omissions import refuse_inputs
from ...progress import Progress, sub_progress, with_progress
from ..nena.files import list_added_files
from .template import GEODATABASE, GEOPACKAGE, SHAPEFILE, Template, TemplateLayer, open_dataset

_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")


def require_destination(template: Template, path: Path) -> None:
    """Raises unless the name is of the template's format or a zip, and may be replaced."""
    require_suffix(path, template.suffix, ".zip")
    refuse_inputs(path, [str(template.path)])
    if path.is_dir() and any(path.iterdir()) and not (path / MANIFEST).is_file():
        text = tr("{0} exists, and was not made by this export. Choose another name.")
        raise AddressingError(text.format(path))


def write_filled(
    template: Template, rows: Mapping[str, Sequence[Row]], path: Path, progress: Progress
) -> None:
    require_destination(template, path)
    is_zipped = path.suffix.lower() == ".zip"
    with replacing(path) as draft, writing(path):
        folder = draft.with_name("unzipped") if is_zipped else draft.parent
        name = path.stem.removesuffix(template.suffix) + template.suffix
        target = folder / name if is_zipped else draft
        if template.suffix == GEODATABASE and not is_zipped:
            target = draft / name  # GDAL needs the suffix, which the draft of a folder may lack
        _copy(template, target)
        dataset = open_dataset(str(target), template.suffix, update=True)
        try:
            if template.suffix == GEOPACKAGE:
                dataset.StartTransaction()
            for count, (name, own) in enumerate(rows.items()):
                layer = dataset.GetLayer(0 if template.suffix == SHAPEFILE else name)
                stage = sub_progress(progress, count / len(rows), (count + 1) / len(rows))
                _append(layer, template.layers[name], own, stage)
            if template.suffix == GEOPACKAGE:
                dataset.CommitTransaction()
        finally:
            close_dataset(dataset)
        if is_zipped:
            with ZipFile(draft, "w", ZIP_DEFLATED) as archive:
                for file in sorted(folder.rglob("*")):
                    archive.write(file, file.relative_to(folder))
            shutil.rmtree(folder)
        elif template.suffix == GEODATABASE:
            for file in target.iterdir():
                file.rename(draft / file.name)
            target.rmdir()
            list_added_files(path)


def _copy(template: Template, target: Path) -> None:
    (target if template.suffix == GEODATABASE else target.parent).mkdir(parents=True, exist_ok=True)
    if template.suffix == GEOPACKAGE and not template.member:
        # The file alone lacks what is still in its journal, if a program has it open.
        uri = f"{template.path.absolute().as_uri()}?mode=ro"
        with (
            closing(sqlite3.connect(uri, uri=True)) as old,
            closing(sqlite3.connect(target)) as new,
        ):
            old.backup(new)
            new.execute("PRAGMA journal_mode=DELETE")
    elif template.member:
        with ZipFile(template.path) as archive:
            for name in archive.namelist():
                if copy := _copy_of(PurePosixPath(name), PurePosixPath(template.member), target):
                    copy.write_bytes(archive.read(name))
    else:
        folder = template.path if template.suffix == GEODATABASE else template.path.parent
        for file in filter(Path.is_file, folder.iterdir()):
            if copy := _copy_of(file, template.path, target):
                shutil.copyfile(file, copy)
    if template.suffix == SHAPEFILE and all(
        x.encoding == "utf-8" for x in template.layers.values()
    ):
        target.with_suffix(".cpg").write_text("UTF-8", "ascii")


def _copy_of(file: PurePath, template: PurePath, target: Path) -> Path | None:
    """Returns where a file goes, or None if it is no part of the template."""
    if template.suffix.lower() == GEODATABASE:
        is_part = file.parent == template and file.suffix != ".lock" and file.name != ".."
        return target / file.name if is_part else None
    if file == template:
        return target
    is_part = file.with_suffix(template.suffix) == template and template.suffix.lower() == SHAPEFILE
    suffix = file.suffix.lower()
    return target.with_suffix(suffix) if is_part and suffix in _SHAPEFILE_PARTS else None


def _append(
    layer: ogr.Layer, template: TemplateLayer, rows: Sequence[Row], progress: Progress
) -> None:
    definition, kind = layer.GetLayerDefn(), template.layout.geometry
    places = {name: definition.GetFieldIndex(name) for name in template.layout.by_name}
    for values, shape in with_progress(rows, progress):
        feature = ogr.Feature(definition)
        for name, value in values.items():
            feature.SetFieldString(places[name], value if type(value) is str else repr(value))
        feature.FillUnsetWithDefault()
        if shape is not None:
            geometry = ogr.CreateGeometryFromWkb(shapely.to_wkb(shape))
            if not (template.takes_parts and geometry.GetGeometryCount() > 1):
                geometry = ogr.ForceTo(geometry, ogr.GT_Flatten(kind))
            geometry.Set3D(bool(ogr.GT_HasZ(kind)))
            geometry.SetMeasured(bool(ogr.GT_HasM(kind)))
            feature.SetGeometryDirectly(geometry)
        layer.CreateFeature(feature)
