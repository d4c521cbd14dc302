"""NGUIDs that stay the same from one export to the next."""

from __future__ import annotations

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import numpy as np
import shapely
from osgeo import gdal

from ...formats.datasets import writing
from ...model.features import Kind
from .model import LAYER_NAMES
from .words import NAME_FIELDS

PREFIX = "urn:emergency:uid:gis:"
_INDICATORS = {Kind.ROADS: "RCL", Kind.SITES: "SSAP"}
_DERIVED = re.compile(r"[:-]x[0-9a-f]{16}(-\d+)?:[^:]*$")
_LABEL_FIELDS = (
    *NAME_FIELDS,
    *"FromAddr_L ToAddr_L FromAddr_R ToAddr_R AddNum_Pre Add_Number AddNum_Suf".split(),
    *"Structure Building Floor Unit MSAGComm MSAGComm_L".split(),
)


class Mark(NamedTuple):
    """What a feature is known again by, when it has no id of its own."""

    label: str
    spot: str


def marks_of(rows: Sequence[dict[str, Any]], shapes: Sequence[Any]) -> list[Mark]:
    """The spot is the middle of the shape to about 10 cm, whichever way a line is drawn."""
    centres = shapely.bounds(shapely.centroid(np.array(shapes, object))).reshape(-1, 4)[:, :2]
    return [
        Mark(
            "|".join([str(values[name]) for name in _LABEL_FIELDS if values.get(name)]),
            f"{x:.6f} {y:.6f}",
        )
        for values, (x, y) in zip(rows, centres.tolist())
    ]


def earlier_ids(path: Path | None, kind: Kind) -> dict[str, Mark]:
    """The ids in an earlier export that were derived, and so could not be derived again."""
    if path is None or not path.is_file() or not path.stat().st_size:
        return {}
    with writing(path), gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"]) as dataset:
        layer = dataset.GetLayerByName(LAYER_NAMES[kind])
        have = {each.GetName() for each in layer.schema} if layer is not None else set()
        if "NGUID" not in have:
            return {}
        names, ids, rows, wkbs = [name for name in _LABEL_FIELDS if name in have], [], [], []
        layer.SetAttributeFilter("NGUID LIKE '%:x%' OR NGUID LIKE '%-x%'")
        for feature in layer:
            if _DERIVED.search(nguid := feature["NGUID"]) and feature.GetGeometryRef():
                ids.append(nguid)
                rows.append({name: feature[name] for name in names})
                wkbs.append(bytes(feature.GetGeometryRef().ExportToWkb()))
    return dict(zip(ids, marks_of(rows, shapely.from_wkb(wkbs) if wkbs else [])))


def nguids(
    kind: Kind, uids: Sequence[str], marks: Sequence[Mark], agency: str, earlier: dict[str, Mark]
) -> list[str]:
    """One for each feature: from its own id or, with none or a shared one, from where it is.

    A derived id of the earlier export stays with its feature, as long as that keeps either its
    place or its address, and even when the feature has since been given an id of its own.
    """
    found = _inherited(marks, earlier, agency)
    taken, spots = {*found.values(), *earlier}, Counter(mark.spot for mark in marks)
    for row, (uid, mark) in enumerate(zip(uids, marks)):
        if uid.startswith(PREFIX) and uid not in earlier:
            found.pop(row, None)
        if row in found:
            continue
        if uid.startswith(PREFIX) and uid.count(":") >= 6:
            head, tail = uid.rsplit(":", 1)
        else:
            head, tail = f"{PREFIX}{_INDICATORS[kind]}:{quote(uid.strip('{}'), '')}", agency
        nguid = f"{head}:{tail}"
        if not uid or nguid in taken:
            seed = mark.spot if spots[mark.spot] == 1 else mark.spot + mark.label
            head += "-" * bool(uid) + "x" + hashlib.sha256(seed.encode()).hexdigest()[:16]
            nguid, count = f"{head}:{tail}", 1
            while nguid in taken:
                nguid = f"{head}-{(count := count + 1)}:{tail}"
        found[row] = nguid
        taken.add(nguid)
    return [found[row] for row in range(len(uids))]


def _inherited(marks: Sequence[Mark], earlier: dict[str, Mark], agency: str) -> dict[int, str]:
    waiting = {nguid: mark for nguid, mark in earlier.items() if nguid.endswith(f":{agency}")}
    found: dict[int, str] = {}
    for part in (slice(0, 2), slice(1, 2), slice(0, 1)) if waiting else ():
        rows, ids = defaultdict(list), defaultdict(list)
        for row, mark in enumerate(marks):
            if row not in found:
                rows[mark[part]].append(row)
        for nguid, mark in waiting.items():
            ids[mark[part]].append(nguid)
        for key, alike in ids.items():
            if len(key) == 2 or len(alike) == len(rows[key]) == 1:
                for row, nguid in zip(rows[key], alike):
                    found[row] = nguid
                    del waiting[nguid]
    return found
