"""Writes docs/processing.md from the algorithms' own help: `./dev run python tools/reference.py`."""

from __future__ import annotations

import os

from plugin_package import ROOT
from qgis.core import Qgis, QgsApplication

from civic_addressing.ui.processing.provider import Provider

PAGE = ROOT / "docs/processing.md"
_HEAD = """\
# Processing algorithms

Whatever needs no mouse is also an algorithm of the provider `civic`. It runs in the toolbox, in a
model, or from a shell:

    qgis_process plugins enable civic_addressing
    qgis_process run civic:number --ROADS=roads.gpkg --POINTS=new.gpkg --STANDARD=maine --OUTPUT=out.gpkg

The ids, parameters and columns on this page are kept from one release to the next. The plugin
offers no Python names; call `processing.run("civic:number", {...})`.

| Shared parameter | Meaning |
|---|---|
| `STANDARD` | `nova-scotia`, `maine`, `west-virginia`, `navajo-nation`, `british-columbia` (names only), or `learned` (from `ADDRESSES`). By default, the project's |
| `STANDARD_FILE` | [Your own standard](standards.md), in place of `STANDARD` |
| `FIELDS` | Overrides the [recognised fields](fields.md): `roads.name=LABEL; addresses.number=NUM` |
| `STATUSES` | What your own [status words](fields.md#status-words) mean, where the book does not say: `Torn down=retired; Built=in effect` |
| `BOOK` | An address book or companion file, for its rules, statuses and exceptions. By default, [the one that the layers belong to](deliveries.md#which-book-an-algorithm-reads), in a file or in PostGIS |

## Filters, selections and unsaved edits

A filter, a selection or a feature limit chooses what the result covers. Roads, addresses, zones and
driveways are always read whole, and their fields are recognised from the whole layer, so a hidden
number is never given again. The exception is a filter that the project's settings
[say to heed](limits.md#filters).

| Algorithm | With part of a layer |
|---|---|
| `number` | Numbers the chosen `POINTS` |
| `ranges`, `learn`, `msag` | Gives the rows of the chosen segments, or of their roads |
| `check`, `audit` | Gives the findings about the chosen features, such as a repeat of a hidden address |
| `exportnena`, `letters` | Writes the chosen features |
| `exportwv` | Writes the chosen features, with the other units and the streets of the chosen sites |
| `addressmaps`, `rangemap`, `sendtofield` | Covers the ground within 50 m of the chosen features |
| `changereport` | Covers the whole layers, so that no change is missed |
| `conversion` | Refuses, because its cover letter certifies the list as complete |

Owners are taken only from the chosen `PARCELS`.

Where the layers have an address book or companion file, an algorithm refuses to run while they have
unsaved edits, because approvals and history are written when you save. Otherwise it reads the edits.

## The algorithms

Below, parameters in brackets are optional. `tools/reference.py` writes this page from the algorithms' help.
"""
_SHARED = ("STANDARD", "STANDARD_FILE", "FIELDS", "STATUSES", "BOOK", "OUTPUT", "ROADS")


def page() -> str:
    provider = Provider()
    provider.refreshAlgorithms()
    parts = [_HEAD]
    for algorithm in sorted(provider.algorithms(), key=lambda each: each.name()):
        parameters = ", ".join(map(_described, algorithm.parameterDefinitions()))
        title = f"### civic:{algorithm.name()}: {algorithm.displayName()}"
        parts.append(f"{title}\n\n{algorithm.shortHelpString()}\n\nParameters: {parameters}.\n")
    return "\n".join(parts)


def _described(parameter) -> str:
    name = parameter.name()
    text = f"`{name}`" if name in _SHARED else f"`{name}` ({parameter.description()})"
    is_optional = parameter.flags() & Qgis.ProcessingParameterFlag.Optional
    return f"[{text}]" if is_optional or parameter.defaultValue() is not None else text


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = QgsApplication([], False)
    application.initQgis()
    PAGE.write_text(page(), encoding="utf-8")
