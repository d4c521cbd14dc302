"""Brings the addresses' parcel ids up to date after lots are split or merged, and finds parcels."""

from __future__ import annotations

from collections import defaultdict
from itertools import islice

import shapely

from ..checks.addresses.sites import positions
from ..district.district import District
from ..documents.parcels import Parcel, Parcels, lot_key
from ..editing.plan import Comparison, Edit, Plan
from ..errors import AddressingError
from ..language import tr
from ..model.features import RETIRED, Kind, shape_of
from ..names.words import plain
from ..progress import Progress, no_progress, with_progress
from ..review.versions import label_of


def refresh_parcel_ids(
    district: District, parcels: Parcels, progress: Progress = no_progress
) -> Plan:
    """Returns a plan that gives each site the ID of the parcel under it, unless in doubt."""
    drawn = [parcel for parcel in parcels.all if parcel.shape is not None and parcel.id]
    if not drawn:
        raise AddressingError(tr("This needs a layer of parcels that have shapes and ids."))
    sites = district.sites
    under: dict[int, dict[str, str]] = defaultdict(dict)
    tree = shapely.STRtree([parcel.shape for parcel in drawn])
    keys = [lot_key(parcel.id) for parcel in drawn]
    for row, hit in tree.query(shapely.points(positions(sites)), "intersects").T.tolist():
        under[row][keys[hit]] = drawn[hit].id
    known = set(keys)
    edits, rows, left = [], [], []
    columns = list(sites.rows("fid", "parcel", "status"))
    for row, (fid, old, status) in enumerate(with_progress(columns, progress)):
        found, key = under.get(row, {}), lot_key(old)
        if status == RETIRED or key in found or (not found and (not old or key in known)):
            continue
        site = sites[fid]
        if len(found) == 1:
            (new,) = found.values()
            edits.append(Edit(Kind.SITES, fid, {"parcel": new}))
            rows.append(Comparison(old, new, label_of(site), shape_of(site)))
        else:
            why = tr("{site} is on no parcel, and its id is gone.")
            if found:
                why = tr("{site} is on several parcels: {ids}.")
            text = why.format(site=label_of(site), ids=", ".join(sorted(found.values())))
            left.append(Comparison(old, old, text, shape_of(site)))
    notes = [tr("Parcel ids that change: {count}.").format(count=len(edits))]
    if left:
        notes.append(tr("In doubt, and left as they are: {count}.").format(count=len(left)))
        notes += [] if edits else [row.note for row in left[:3]]
    return Plan(
        tr("Refresh parcel ids"), tuple(edits), comparisons=(*left, *rows), notes=tuple(notes)
    )


class ParcelIndex:
    """Finds parcels by the start of an id, however it is punctuated, or by words of the owner."""

    def __init__(self, parcels: Parcels) -> None:
        self.parcels = parcels
        self._rows = [(lot_key(p.id), plain(p.owner), p) for p in parcels.all]

    def find(self, text: str, most: int) -> list[Parcel]:
        key, words = lot_key(text), plain(text.replace(",", " ")).split()
        if not key:
            return []
        squeezed = "".join(filter(str.isalnum, text.upper()))
        tests = (
            lambda id_key, owner, parcel: id_key == key,
            lambda id_key, owner, parcel: id_key.startswith(key),
            lambda id_key, owner, parcel: all(word in owner for word in words),
            lambda id_key, owner, parcel: parcel.id.replace("-", "").upper().startswith(squeezed),
        )
        found: dict[int, Parcel] = {}
        for test in tests:
            matches = (row[2] for row in self._rows if test(*row))
            found.update((id(parcel), parcel) for parcel in islice(matches, most))
        return list(found.values())[:most]
