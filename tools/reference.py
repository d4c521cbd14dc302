"""Writes docs/reference/processing.md from the algorithms' own help.

./dev run python tools/reference.py
"""

from __future__ import annotations

import os
import re

from plugin_package import ROOT
from qgis.core import Qgis, QgsApplication

from civic_addressing.ui.processing.provider import Provider

PAGE = ROOT / "docs/reference/processing.md"
_HEAD = """\
# Processing algorithms

The algorithms of the provider `civic` run in the toolbox, in a model, or from a shell:

    qgis_process plugins enable civic_addressing
    qgis_process run civic:number --ROADS=roads.gpkg --POINTS=new.gpkg --STANDARD=maine --OUTPUT=out.gpkg

The ids, parameters and columns on this page are kept from one release to the next. The plugin
has no Python API of its own; call `processing.run("civic:number", {...})`.

| Shared parameter | Meaning |
|---|---|
| `STANDARD` | `united-states`, `canada`, `nova-scotia`, `maine`, `west-virginia`, `navajo-nation`, `british-columbia` (names only), or `learned` (from `ADDRESSES`). By default, the project's |
| `STANDARD_FILE` | [Your own standard](standards.md), in place of `STANDARD` |
| `FIELDS` | Overrides the [recognised fields](fields.md): `roads.name=LABEL; addresses.number=NUM` |
| `STATUSES` | What your own [status words](fields.md#status-words) mean, where the book does not say: `Torn down=retired; Built=in effect` |
| `BOOK` | The address book or companion file. [See below](#which-book-an-algorithm-reads) |
| `ROADS`, `ADDRESSES`, `ZONES`, `DRIVEWAYS`, `PARCELS` | The layers of centrelines, existing addresses, emergency zones, driveways and parcels |
| `OWNERS`, `PARCEL_FIELDS` | A list of owners, and [which fields to read](documents.md#owners-and-old-addresses) |
| `PROPOSED` | Include what is only proposed, and mark the result as a draft |
| `OMISSIONS` | A file that lists what is left out. The result `LEFT_OUT` counts it |
| `TOWN`, `OFFICE_ADDRESS`, `PHONE`, `OFFICER`, `OFFICER_TITLE`, `PAPER` | The letterhead. By default, the project's |

## Which book an algorithm reads

Statuses, rules, exceptions and history come from the first of these, which the log names:

1. The PostGIS address book that holds `ADDRESSES` or `ROADS`. `BOOK` then only locates the photographs.
2. `BOOK`.
3. The project's book, if the project is set up on one of those layers.
4. The address book that holds one of them, or a companion file beside it: `points.civic.gpkg` for `points.shp`.

A layer made by an earlier step of a model has no book. Its status field still keeps retired and proposed
rows out. Give `BOOK` to get the rules, and the approved version of a row whose change is waiting.

## Filters, selections and unsaved edits

A filter, a selection or a feature limit chooses what the result covers. Roads, addresses, zones and
driveways are always read whole, and their fields are recognised from the whole layer, so a hidden
number is never given again. The exception is a layer whose settings
[leave out what its filter hides](limits.md#filters).

| Algorithm | With part of a layer |
|---|---|
| `number` | Numbers the chosen `POINTS` |
| `ranges`, `learn`, `msag` | Gives the rows of the chosen segments, or of their roads |
| `check`, `audit` | Gives the findings about the chosen features, such as a repeat of a hidden address |
| `exportnena`, `letters` | Writes the chosen features |
| `exportwv` | Writes the chosen features, with the other units and the streets of the chosen sites |
| `addressmaps`, `rangemap`, `sendtofield` | Covers the ground within 50 m of the chosen features |
| `changereport`, `intersections` | Covers the whole layers, so that nothing is missed |
| `conversion` | Refuses, because its cover letter certifies the list as complete |

Owners are taken only from the chosen `PARCELS`.

Where the layers have an address book or companion file, an algorithm refuses to run while they have
unsaved edits, because approvals and history are written when you save. Otherwise it reads the edits.

## The algorithms

Below, parameters in brackets are optional. `tools/reference.py` writes this page from the algorithms' help.
"""
_SHARED = {  # these are described once, in the table above
    "OUTPUT",
    *re.findall(r"[A-Z_]+", " ".join(re.findall(r"^\| (`[A-Z].*?) \|", _HEAD, re.MULTILINE))),
}


def page() -> str:
    provider = Provider()
    provider.refreshAlgorithms()
    parts = [_HEAD]
    for algorithm in sorted(provider.algorithms(), key=lambda each: each.name()):
        parameters = ", ".join(map(_described, algorithm.parameterDefinitions()))
        parts += [
            f"### civic:{algorithm.name()}\n",
            f"{algorithm.shortHelpString()}\n",
            f"Parameters: {parameters}.\n",
        ]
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
