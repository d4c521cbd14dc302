"""Which value goes into each field of a template, and the file in which that is saved."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ...errors import AddressingError
from ...files import replacing
from ...formats.text_files import decode_text
from ...language import tr, translatable
from ...model.features import Kind
from ..nena.model import BOUNDARIES, ROADS, SITES
from .template import Template, TemplateLayer
from .values import value_names

VALUE, COLUMN, CONSTANT, EXPRESSION = "value", "column", "constant", "expression"
ORIGIN_TEXTS = {
    VALUE: translatable("NENA value"),
    COLUMN: translatable("Your column"),
    CONSTANT: translatable("Constant"),
    EXPRESSION: translatable("Expression"),
}
# What a template's layer can be filled with: each has its layer in a submission, and its dimension.
CONTENTS = {"addresses": (SITES, 0), "roads": (ROADS, 1)} | {
    service: (name, 2) for service, name in BOUNDARIES.items()
}
KINDS = {"addresses": Kind.SITES, "roads": Kind.ROADS}


class Origin(NamedTuple):
    """Where a field's value comes from."""

    kind: str  # a key of ORIGIN_TEXTS
    text: str  # the name of the value or the column, the constant, or the expression


@dataclass
class LayerMapping:
    contents: str  # a key of CONTENTS
    fields: dict[str, Origin | None] = field(default_factory=dict)  # None: left blank on purpose

    def texts(self, kind: str) -> list[str]:
        return [origin.text for origin in self.fields.values() if origin and origin.kind == kind]


Mapping = dict[str, LayerMapping]  # by the template's layer. One that is not here is left as it is.


def suits(layer: TemplateLayer, contents: str) -> bool:
    return layer.dimension in (None, CONTENTS[contents][1])


def save_mapping(path: str | Path, mapping: Mapping) -> None:
    layers = {
        name: {
            "contents": layer.contents,
            "fields": {
                f: origin and {origin.kind: origin.text} for f, origin in layer.fields.items()
            },
        }
        for name, layer in mapping.items()
    }
    with replacing(path) as draft:
        draft.write_text(json.dumps({"layers": layers}, indent=2, ensure_ascii=False), "utf-8")


def read_mapping(path: str | Path) -> Mapping:
    try:
        layers = json.loads(decode_text(str(path), Path(path).read_bytes()))["layers"]
        return {
            name: LayerMapping(
                str(layer["contents"]), {f: _origin(v) for f, v in layer["fields"].items()}
            )
            for name, layer in layers.items()
        }
    except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
        text = tr("{0} cannot be read as a mapping. {1}")
        raise AddressingError(text.format(path, error)) from error


def require_fit(mapping: Mapping, template: Template) -> None:
    """Raises, naming the layer and the field, unless the mapping can fill this template."""
    if not any(any(layer.fields.values()) for layer in mapping.values()):
        raise AddressingError(tr("No field of the template is given a value."))
    for name, layer in mapping.items():
        if problem := _problem(layer, template.layers.get(name)):
            raise AddressingError(tr("The mapping for “{0}”: {1}").format(name, problem))


def _problem(mapped: LayerMapping, layer: TemplateLayer | None) -> str:
    if layer is None:
        return tr("The template has no such layer.")
    if mapped.contents not in CONTENTS or not suits(layer, mapped.contents):
        options = ", ".join(contents for contents in CONTENTS if suits(layer, contents))
        return tr("It cannot hold {0}, only one of: {1}.").format(mapped.contents, options)
    if layer.count:
        return tr("This layer of the template has rows. Give an empty template.")
    if layer.dimension is not None and not layer.crs:
        return tr("This layer of the template has no CRS.")
    for name, origin in mapped.fields.items():
        if origin and name not in layer.layout.by_name:
            return tr("The template has no field {0}.").format(name)
        if (
            origin
            and origin.kind == VALUE
            and origin.text not in value_names(CONTENTS[mapped.contents][0])
        ):
            return tr("{0} takes “{1}”, which is not a NENA value.").format(name, origin.text)
        if origin and origin.kind == COLUMN and mapped.contents not in KINDS:
            return tr("{0} takes a column, which a dissolved boundary does not have.").format(name)
    return ""


def _origin(entry: dict[str, object] | None) -> Origin | None:
    if entry is None:
        return None
    ((kind, text),) = entry.items()
    if kind not in ORIGIN_TEXTS:
        raise ValueError(tr("“{0}” is not one of: {1}.").format(kind, ", ".join(ORIGIN_TEXTS)))
    return Origin(kind, "" if text is None else str(text))
