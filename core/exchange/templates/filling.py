"""Works out the rows of a template's layers, and lists what does not fit."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Protocol

import shapely
from osgeo import ogr
from shapely.geometry.base import BaseGeometry

from ...errors import AddressingError
from ...formats.tables import TEXT, Row, Values, converted
from ...language import tr
from ...lists import first_few
from ...model.features import PLACE_ROLES, Feature, Kind, Site
from ...omissions import LEFT_OUT, NO_FIT, NOTE, Omission, PreparedExport, located, omission_of
from ...progress import Progress, no_progress, sub_progress, with_progress
from ...review.versions import SIDE_ROLES, differ
from ..checked_rows import CheckedRows, about_name
from ..nena.submission import Submission
from .files import write_filled
from .mapping import CONSTANT, CONTENTS, KINDS, VALUE, LayerMapping, Mapping, require_fit
from .template import Template, TemplateLayer
from .values import VITAL, made_values

_FROM_OFFICE = ("DiscrpAgID", "Country", "A1", "A2", "MSAGComm", "ESN", "UniqueID")
_DERIVED = {Kind.SITES: PLACE_ROLES, Kind.ROADS: ("left_to", "right_to", *SIDE_ROLES)}
# For each part of an address, the values and the roles of the columns that hold it.
_CARRIERS = {
    "AddNum_Pre": "AddNum_Pre AddNum_Cmp WholeNumber Address prefix number_label full_address",
    "AddNum_Suf": "AddNum_Suf AddNum_Cmp WholeNumber Address suffix number_label full_address",
    "WholeUnit": "WholeUnit Unit UnitValue Address unit",
}


class OfficeValues(Protocol):
    """What only QGIS can give. `core/layers/reading/mapped_values.py` does."""

    def shapes(self, shapes: Sequence[BaseGeometry | None], crs: str) -> list[BaseGeometry | None]:
        """Returns shapes in longitude and latitude in a CRS, with None for one that has no place."""

    def cells(self, mapped: LayerMapping) -> Callable[[Feature, Values], tuple[Values, list[str]]]:
        """Returns a function from a feature and its NENA values to its other fields and faults."""

    def roles_used(self, mapped: LayerMapping) -> set[str]:
        """Returns the roles of the columns, and the NENA values in expressions, that are used."""


def prepare_template(
    template: Template,
    mapping: Mapping,
    submission: Submission,
    office: OfficeValues,
    progress: Progress = no_progress,
) -> PreparedExport:
    """Returns the export of a submission's features into a copy of the template."""
    require_fit(mapping, template)
    kinds = {KINDS.get(layer.contents, Kind.ZONES) for layer in mapping.values()}
    omissions: list[Omission] = []
    rows = {}
    for count, (name, mapped) in enumerate(mapping.items()):
        stage = sub_progress(progress, count / len(mapping), (count + 1) / len(mapping))
        rows[name] = _rows(template.layers[name], mapped, submission, office, omissions, stage)
    # The submission's other remarks are about NENA's own rules.
    earlier = [o for o in submission.omissions if o.kind in kinds and o.fate != NOTE]
    summary = " ".join(
        tr("{layer}: {count:,}.").format(layer=name, count=len(own)) for name, own in rows.items()
    )
    listed = [
        *earlier,
        *located(submission.district.plane, submission.district.segments, omissions),
    ]
    return PreparedExport(summary, listed, partial(write_filled, template, rows))


def _rows(
    layer: TemplateLayer,
    mapped: LayerMapping,
    submission: Submission,
    office: OfficeValues,
    omissions: list[Omission],
    progress: Progress,
) -> list[Row]:
    source, layout = submission.layers[CONTENTS[mapped.contents][0]], layer.layout
    origins = {name: origin for name, origin in mapped.fields.items() if origin}
    taken = {name: origin.text for name, origin in origins.items() if origin.kind == VALUE}
    constants = {name: origin.text for name, origin in origins.items() if origin.kind == CONSTANT}
    used, cells_of = {*taken.values(), *office.roles_used(mapped)}, office.cells(mapped)
    if "NGUID" in used and source.blanks["DiscrpAgID"]:
        raise AddressingError(tr("An NGUID needs the agency. Give its internet domain name."))
    # A row is worth more with an empty text in a required field than left out.
    texts = [f.name for f in layout.fields if f.is_required and f.type == TEXT]
    fields = tuple(f._replace(is_required=False) if f.name in texts else f for f in layout.fields)
    table = CheckedRows(replace(layout, fields=fields), omissions)
    vital = {name for name, value in taken.items() if value in VITAL}
    homeless = [part for part, names in _CARRIERS.items() if used.isdisjoint(names.split())]
    shapes = [row.shape for row in source.rows]
    shapes = office.shapes(shapes, layer.crs) if layer.crs else [None] * len(shapes)
    blanks: Counter[str] = Counter()
    for row, feature, shape in zip(with_progress(source.rows, progress), source.features, shapes):
        subject = partial(omission_of, feature)
        if "DsplayName" in row.values:
            subject = partial(about_name(row.values["DsplayName"]))
        if fault := _shape_fault(layer, shape):
            omissions.append(subject(fault, LEFT_OUT))
            continue
        values = row.values | made_values(row.values, feature, used)
        if isinstance(shape, shapely.Point):
            values |= {"X": shape.x, "Y": shape.y}
        cells, faults = cells_of(feature, values)
        cells |= constants | {name: values.get(value) for name, value in taken.items()}
        misfits = dict(_misfits(layer, cells))
        if lost := [fault for name, fault in misfits.items() if name in vital]:
            omissions.append(subject(lost[0], LEFT_OUT))
        elif (kept := table.add(cells, subject, shape, vital)) is not None:
            faults += [
                tr("{fault} The field is left blank.").format(fault=f) for f in misfits.values()
            ]
            if isinstance(feature, Site):
                text = tr("No field takes “{value}”, which is part of its address.")
                faults += [text.format(value=values[p]) for p in homeless if values.get(p)]
            omissions += [subject(fault, NO_FIT) for fault in faults]
            blanks.update(missing := [name for name in texts if name not in kept])
            kept |= dict.fromkeys(missing, "")
    omissions += _notes(layer, mapped, blanks)
    omissions += _value_notes(layer, mapped, submission, table.rows)
    return table.rows


def _shape_fault(layer: TemplateLayer, shape: BaseGeometry | None) -> str:
    if layer.crs and shape is None:
        return tr("It lies outside the template's CRS.")
    geometry = ogr.GT_Flatten(layer.layout.geometry)
    is_single = geometry in (ogr.wkbLineString, ogr.wkbPolygon) and not layer.takes_parts
    if is_single and shapely.get_num_geometries(shape) > 1:
        return tr("It has several parts, and the template's layer takes only one.")
    return ""


def _misfits(layer: TemplateLayer, cells: Values) -> Iterator[tuple[str, str]]:
    """Writes values as their domains' codes. Blanks and yields those that a field cannot hold."""
    for name, value in cells.items():
        if value is None or value == "":
            continue
        column, fault = layer.layout.by_name[name], ""
        if name in layer.codes:
            code = layer.codes[name].get(
                str(converted(column._replace(type=TEXT), value)).casefold()
            )
            fault = (
                ""
                if code is not None
                else tr("“{value}” is not among the values that {field} allows.")
            )
            cells[name] = code
        elif name in layer.limits and isinstance(number := converted(column, value), int | float):
            low, high = layer.limits[name]
            fault = (
                ""
                if low <= number <= high
                else tr("“{value}” is not a number that {field} can hold.")
            )
        elif layer.encoding != "utf-8" and not _can_encode(str(value), layer.encoding):
            fault = tr("“{value}” has a letter that the encoding of {field} lacks.")
        if fault:
            cells[name] = None
            yield name, fault.format(value=value, field=name)


def _can_encode(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except (UnicodeEncodeError, LookupError):
        return text.isascii()
    return True


def _notes(layer: TemplateLayer, mapped: LayerMapping, blanks: Counter[str]) -> Iterator[Omission]:
    for name, count in blanks.items():
        text = tr(
            "{layer}: {field} is required and has no value, so it is left empty. Rows: {count:,}."
        )
        yield Omission(NO_FIT, "", text.format(layer=layer.name, field=name, count=count))
    if unknown := [name for name in layer.layout.by_name if name not in mapped.fields]:
        text = tr(
            "{layer}: the mapping says nothing of these fields, which are left blank: {fields}."
        )
        yield Omission(NOTE, "", text.format(layer=layer.name, fields=first_few(unknown, 12)))


def _value_notes(
    layer: TemplateLayer, mapped: LayerMapping, submission: Submission, rows: Sequence[Row]
) -> Iterator[Omission]:
    """Yields a note for each value that the office has yet to give, and one for derived values."""
    for name, origin in mapped.fields.items():
        is_asked = origin and origin.kind == VALUE and origin.text.split("_")[0] in _FROM_OFFICE
        if origin and is_asked and rows and not any(name in row.values for row in rows):
            text = tr("{layer}: {field} is blank in every row, as {value} is not known.")
            yield Omission(NOTE, "", text.format(layer=layer.name, field=name, value=origin.text))
    if kind := KINDS.get(mapped.contents):
        own, sent = submission.district.table(kind), submission.layers[CONTENTS[mapped.contents][0]]
        pairs = ((own.get(feature.fid), feature) for feature in sent.features)
        if count := sum(differ(old, new, _DERIVED[kind]) for old, new in pairs if old):
            text = tr(
                "{layer}: rows whose missing range, community, ESN or postcode was worked out "
                "from the points, roads and zones: {count:,}."
            )
            yield Omission(NOTE, "", text.format(layer=layer.name, count=count))
