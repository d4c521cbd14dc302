"""Reads the layers, fields and domains of an empty GeoPackage, geodatabase or shapefile."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from zipfile import BadZipFile, ZipFile

from osgeo import gdal, ogr

from ...errors import AddressingError
from ...formats import tables
from ...formats.datasets import close_dataset, gdal_errors
from ...formats.tables import Field, Layout
from ...language import tr

GEOPACKAGE, GEODATABASE, SHAPEFILE = ".gpkg", ".gdb", ".shp"
_DRIVERS = {GEOPACKAGE: "GPKG", GEODATABASE: "OpenFileGDB", SHAPEFILE: "ESRI Shapefile"}
_TYPES = {
    ogr.OFTString: tables.TEXT,
    ogr.OFTInteger: tables.WHOLE,
    ogr.OFTInteger64: tables.WHOLE,
    ogr.OFTReal: tables.DECIMAL,
    ogr.OFTDate: tables.DATE,
    ogr.OFTDateTime: tables.TIME,
}
_INT64_DIGITS = 18


@dataclass
class TemplateLayer:
    """Its layout lacks the fields that the format fills itself, such as a geodatabase's GlobalID."""

    layout: Layout
    crs: str = ""  # as WKT
    count: int = 0  # of the rows that it has
    encoding: str = "utf-8"
    takes_parts: bool = False  # whether any line or polygon may have several, as in a shapefile
    # By field, each code of its domain, under the code and under its description, in lower case.
    codes: dict[str, dict[str, str]] = field(default_factory=dict)
    limits: dict[str, tuple[float, float]] = field(default_factory=dict)  # of a number, by field

    @property
    def name(self) -> str:
        return self.layout.name

    @property
    def dimension(self) -> int | None:
        """0 for points, 1 for lines, 2 for polygons, and None for a table or a layer of any shape."""
        name = ogr.GeometryTypeToName(ogr.GT_Flatten(self.layout.geometry)).lower()
        patterns = ("point", "^(?!.*polygon).*(line|curve)", "polygon|surface")
        return next((at for at, words in enumerate(patterns) if re.search(words, name)), None)


@dataclass
class Template:
    path: Path
    suffix: str  # of its format
    member: str  # its path within `path`, if that is a zip file
    layers: dict[str, TemplateLayer]


def read_template(given: str | Path) -> Template:
    """Reads a template, zipped or not. Any file within a geodatabase stands for the whole."""
    path = Path(given)
    if path.parent.suffix.lower() == GEODATABASE and path.is_file():
        path = path.parent
    if not path.exists():
        raise AddressingError(tr("The file {0} does not exist.").format(path))
    member = _member_of(path) if path.suffix.lower() == ".zip" else ""
    suffix = Path(member or path).suffix.lower()
    if suffix not in _DRIVERS:
        text = tr("{0} is not a GeoPackage, a file geodatabase or a shapefile, or a zip of one.")
        raise AddressingError(text.format(path))
    with gdal_errors(tr("{0} cannot be read as a template. {1}"), path):
        dataset = open_dataset(f"/vsizip/{path}/{member}" if member else str(path), suffix)
        try:
            found = [_layer(dataset, dataset.GetLayer(n)) for n in range(dataset.GetLayerCount())]
        finally:
            close_dataset(dataset)
    return Template(path, suffix, member, {layer.name: layer for layer in found})


def open_dataset(path: str, suffix: str, update: bool = False) -> gdal.Dataset:
    flags = gdal.OF_VECTOR | (gdal.OF_UPDATE if update else 0)
    return gdal.OpenEx(path, flags, [_DRIVERS[suffix]])


def _member_of(path: Path) -> str:
    try:
        with ZipFile(path) as archive:
            names = [PurePosixPath(n) for n in archive.namelist() if "__MACOSX" not in n]
    except (BadZipFile, OSError) as error:
        text = tr("{0} cannot be read as a template. {1}")
        raise AddressingError(text.format(path, error)) from error
    found = {str(p) for name in names for p in (name, name.parent) if p.suffix.lower() in _DRIVERS}
    if len(found) > 1:
        raise AddressingError(tr("{0} holds several templates. Unzip it.").format(path))
    return next(iter(found), "")


def _layer(dataset: gdal.Dataset, source: ogr.Layer) -> TemplateLayer:
    driver, definition = dataset.GetDriver().GetName(), source.GetLayerDefn()
    reference = source.GetSpatialRef()
    wkt = reference.ExportToWkt(["FORMAT=WKT2"]) if reference and not reference.IsLocal() else ""
    encoding = source.GetMetadataItem("SOURCE_ENCODING", "SHAPEFILE") or "utf-8"
    layer = TemplateLayer(Layout("", ()), wkt, source.GetFeatureCount(), encoding.lower())
    automatic = _automatic_fields(dataset, source) if driver == _DRIVERS[GEODATABASE] else []
    columns = []
    for column in map(definition.GetFieldDefn, range(definition.GetFieldCount())):
        name, kind, width = column.GetName(), _TYPES.get(column.GetType()), column.GetWidth()
        if not kind or name in automatic:
            continue
        if column.GetSubType() == ogr.OFSTBoolean:
            layer.codes[name] = dict(zip("0 n no false 1 y yes true".split(), "00001111"))
        elif column.GetSubType() == ogr.OFSTInt16:
            layer.limits[name] = (-(2**15), 2**15 - 1)
        elif column.GetType() == ogr.OFTInteger64:
            width = width or _INT64_DIGITS
        elif kind == tables.DECIMAL and width:
            digits = width - column.GetPrecision() - bool(column.GetPrecision())
            layer.limits[name] = (-(10 ** (digits - 1)) + 1e-9, 10**digits - 1e-9)
        if column.GetDomainName() and (domain := dataset.GetFieldDomain(column.GetDomainName())):
            _take_domain(layer, name, domain)
        is_required = not column.IsNullable() and column.GetDefault() is None
        columns.append(Field(name, kind, width, is_required))
    layer.takes_parts = driver == _DRIVERS[SHAPEFILE]
    counts_bytes = driver == _DRIVERS[SHAPEFILE] and layer.encoding == "utf-8"
    layer.layout = Layout(source.GetName(), tuple(columns), source.GetGeomType(), counts_bytes)
    return layer


def _take_domain(layer: TemplateLayer, name: str, domain: ogr.FieldDomain) -> None:
    if domain.GetDomainType() == ogr.OFDT_RANGE:
        layer.limits[name] = (domain.GetMinAsDouble(), domain.GetMaxAsDouble())
    elif domain.GetDomainType() == ogr.OFDT_CODED and (codes := domain.GetEnumeration()):
        described = {text.casefold(): code for code, text in codes.items() if text}
        layer.codes[name] = described | {code.casefold(): code for code in codes}


def _automatic_fields(dataset: gdal.Dataset, layer: ogr.Layer) -> list[str]:
    result = dataset.ExecuteSQL(f"GetLayerDefinition {layer.GetName()}")
    try:
        xml = result.GetNextFeature().GetFieldAsString(0)
    finally:
        dataset.ReleaseResultSet(result)
    return re.findall(r"<(?:GlobalID|Length|Area)FieldName>([^<]+)<", xml)
