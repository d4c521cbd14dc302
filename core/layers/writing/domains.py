"""The values that a geodatabase, a GeoPackage or an ArcGIS service allows in a field.

Only QGIS's forms keep to them, and the data source stores whatever it is given.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from fnmatch import fnmatchcase
from typing import NamedTuple

from osgeo import gdal, ogr
from qgis.core import QgsField, QgsProviderRegistry, QgsVectorLayer

from ...errors import AddressingError
from ...language import tr
from ...lists import first_few
from ..values import as_decimal, as_text

_MOST_LISTED = 8


class Domain(NamedTuple):
    allows: Callable[[object], bool]
    description: str


def fields_with_domains(layer: QgsVectorLayer) -> set[str]:
    fields = layer.dataProvider().fields()
    if layer.providerType() == "arcgisfeatureserver":
        return {field.name() for field in fields if _listed(field)}
    return {field.name() for field in fields if field.constraints().domainName()}


def domains_of(layer: QgsVectorLayer, names: Iterable[str]) -> dict[str, Domain]:
    """Returns, by field name, the domain of each of these fields that has one."""
    wanted = set(names)
    fields = [field for field in layer.dataProvider().fields() if field.name() in wanted]
    if layer.providerType() == "arcgisfeatureserver":
        return {field.name(): _coded(codes) for field in fields if (codes := _listed(field))}
    named = {field.name(): name for field in fields if (name := field.constraints().domainName())}
    if layer.providerType() != "ogr" or not named:
        return {}
    path = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())["path"]
    try:
        with gdal.ExceptionMgr(), gdal.OpenEx(path, gdal.OF_VECTOR) as dataset:
            domains = {field: _read(dataset.GetFieldDomain(name)) for field, name in named.items()}
    except RuntimeError as error:
        text = tr("The domains of “{layer}” cannot be read. {cause}")
        raise AddressingError(text.format(layer=layer.name(), cause=error)) from None
    return {field: domain for field, domain in domains.items() if domain}


def _listed(field: QgsField) -> list[object]:
    entries = field.editorWidgetSetup().config().get("map", [])
    return [code for entry in entries for code in entry.values()]


def _read(domain: ogr.FieldDomain | None) -> Domain | None:
    if domain is None:
        return None
    if domain.GetDomainType() == ogr.OFDT_CODED:
        # A template leaves empty the lists that each office is to fill.
        return _coded(codes) if (codes := list(domain.GetEnumeration())) else None
    if domain.GetDomainType() == ogr.OFDT_GLOB:
        pattern = domain.GetGlob()
        return Domain(lambda v: fnmatchcase(as_text(v), pattern.replace("[^", "[!")), pattern)
    if domain.GetFieldType() not in (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal):
        return None
    low, high = domain.GetMinAsDouble(), domain.GetMaxAsDouble()
    has_low, has_high = domain.IsMinInclusive(), domain.IsMaxInclusive()

    def allows(value: object) -> bool:
        if (number := as_decimal(value)) is None:
            return False
        return low < number < high or (has_low and number == low) or (has_high and number == high)

    return Domain(allows, f"{as_text(low)}–{as_text(high)}")


def _coded(codes: list[object]) -> Domain:
    texts = [as_text(code) for code in codes]
    words, numbers = set(texts), set(map(as_decimal, codes))

    def allows(value: object) -> bool:
        return value.strip() in words if type(value) is str else as_decimal(value) in numbers

    return Domain(allows, first_few(texts, _MOST_LISTED))
