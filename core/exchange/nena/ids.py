"""NGUIDs that stay the same from one export to the next."""

from __future__ import annotations

import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

import numpy as np
import shapely
from osgeo import gdal
from shapely.geometry.base import BaseGeometry

from ...formats.datasets import writing
from ...formats.tables import Values
from ...lists import group_pairs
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


class Fingerprint(NamedTuple):
    """The address and position by which a feature with no unique ID is recognised again."""

    label: str
    position: str


def fingerprints_of(rows: Sequence[Values], shapes: Sequence[BaseGeometry]) -> list[Fingerprint]:
    """Returns each row's label, and its centroid to about 10 cm, which no reversal changes."""
    centres = shapely.bounds(shapely.centroid(np.array(shapes, object))).reshape(-1, 4)[:, :2]
    return [
        Fingerprint(
            "|".join([str(values[name]) for name in _LABEL_FIELDS if values.get(name)]),
            f"{x:.6f} {y:.6f}",
        )
        for values, (x, y) in zip(rows, centres.tolist())
    ]


def earlier_ids(path: Path | None, kind: Kind) -> dict[str, Fingerprint]:
    """Returns the ids in an earlier export that were derived from a feature's position."""
    if path is None or not path.is_file() or not path.stat().st_size:
        return {}
    with writing(path), gdal.OpenEx(str(path), gdal.OF_VECTOR, ["GPKG"]) as dataset:
        layer = dataset.GetLayerByName(LAYER_NAMES[kind])
        present = {field.GetName() for field in layer.schema} if layer is not None else set()
        if "NGUID" not in present:
            return {}
        names, ids, rows, wkbs = [name for name in _LABEL_FIELDS if name in present], [], [], []
        layer.SetAttributeFilter("NGUID LIKE '%:x%' OR NGUID LIKE '%-x%'")
        for feature in layer:
            if _DERIVED.search(nguid := feature["NGUID"]) and feature.GetGeometryRef():
                ids.append(nguid)
                rows.append({name: feature[name] for name in names})
                wkbs.append(bytes(feature.GetGeometryRef().ExportToWkb()))
    return dict(zip(ids, fingerprints_of(rows, list(shapely.from_wkb(wkbs)) if wkbs else [])))


def nguids(
    kind: Kind,
    uids: Sequence[str],
    fingerprints: Sequence[Fingerprint],
    agency: str,
    earlier: dict[str, Fingerprint],
) -> list[str]:
    """Returns each feature's NGUID: from its unique ID or, if blank or shared, its position.

    A derived id of the earlier export stays with its feature, as long as that keeps either its
    place or its address, and even when the feature has since been given an id of its own.
    """
    ids = _inherited(fingerprints, earlier, agency)
    taken = {*ids.values(), *earlier}
    positions = Counter(fingerprint.position for fingerprint in fingerprints)
    for row, (uid, (label, position)) in enumerate(zip(uids, fingerprints)):
        if uid.startswith(PREFIX) and uid not in earlier:
            ids.pop(row, None)
        if row in ids:
            continue
        if uid.startswith(PREFIX) and uid.count(":") >= 6:
            head, tail = uid.rsplit(":", 1)
        else:
            head, tail = f"{PREFIX}{_INDICATORS[kind]}:{quote(uid.strip('{}'), '')}", agency
        nguid = f"{head}:{tail}"
        if not uid or nguid in taken:
            seed = position if positions[position] == 1 else position + label
            head += ("-x" if uid else "x") + hashlib.sha256(seed.encode()).hexdigest()[:16]
            nguid, count = f"{head}:{tail}", 1
            while nguid in taken:
                count += 1
                nguid = f"{head}-{count}:{tail}"
        ids[row] = nguid
        taken.add(nguid)
    return [ids[row] for row in range(len(uids))]


def _inherited(
    fingerprints: Sequence[Fingerprint], earlier: dict[str, Fingerprint], agency: str
) -> dict[int, str]:
    unclaimed = {nguid: old for nguid, old in earlier.items() if nguid.endswith(f":{agency}")}
    inherited: dict[int, str] = {}
    # Match by both label and position, then by position, then by label.
    for part in (slice(0, 2), slice(1, 2), slice(0, 1)) if unclaimed else ():
        waiting = (row for row in range(len(fingerprints)) if row not in inherited)
        rows = group_pairs((fingerprints[row][part], row) for row in waiting)
        ids = group_pairs((old[part], nguid) for nguid, old in unclaimed.items())
        for key, alike in ids.items():
            if len(key) == 2 or len(alike) == len(rows.get(key, ())) == 1:
                for row, nguid in zip(rows.get(key, ()), alike):
                    inherited[row] = nguid
                    del unclaimed[nguid]
    return inherited
