"""Brings the addresses' parcel ids up to date after lots are split or merged, and finds parcels."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice

import shapely

from ..checks.addresses.sites import positions
from ..district.district import District
from ..documents.parcels import Parcel, Parcels, lot_key
from ..editing.plan import Comparison, Edit, Plan
from ..editing.ticks import row_by_row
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
        raise AddressingError(tr("This needs a layer of parcels that have shapes and IDs."))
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
            why = tr("{site} is on no parcel, and its ID is gone.")
            if found:
                why = tr("{site} is on several parcels: {ids}.")
            text = why.format(site=label_of(site), ids=", ".join(sorted(found.values())))
            left.append(Comparison(old, old, text, shape_of(site)))
    notes = [tr("Parcel IDs that change: {count}.").format(count=len(edits))]
    if left:
        notes.append(tr("In doubt, and left as they are: {count}.").format(count=len(left)))
        notes += [] if edits else [row.note for row in left[:3]]
    title = tr("Update parcel IDs")
    return row_by_row(Plan(title, tuple(edits), comparisons=(*left, *rows), notes=tuple(notes)))


class ParcelIndex:
    """Finds parcels by the start of an id, however it is punctuated, or by words of the owner."""

    def __init__(self, parcels: Parcels) -> None:
        self.parcels = parcels
        self._ids = [parcel.id for parcel in parcels.all]
        self._owners = [plain(parcel.owner) for parcel in parcels.all]

    def find(self, text: str, most: int) -> list[Parcel]:
        rows = [*ids_like(self._ids, text)[:most], *islice(names_like(self._owners, text), most)]
        return [self.parcels.all[row] for row in dict.fromkeys(rows)][:most]


def ids_like(ids: Sequence[str], text: str) -> list[int]:
    """Returns the indexes of the ids that begin with the text, the whole ones first.

    Punctuation, case and the zeros before a number make no difference.

    >>> ids_like(["R04-120", "R04-012", "R41-2"], "r4 12"), ids_like(["R04-012"], "r04012")
    ([1, 0], [0])
    """
    if not (parts := lot_key(text).split()):
        return []
    boundary = r"(?:[\W_]+|(?<=\d)(?=\D)|(?<=\D)(?=\d))0*"
    forms = [r"[\W_]*0*" + boundary.join(parts)]
    if text.isalnum():
        forms.append(r"[\W_]*".join(text))
    pattern = re.compile("|".join(forms), re.IGNORECASE)
    rows = [row for row, each in enumerate(ids) if pattern.match(each)]
    return sorted(rows, key=lambda row: (not pattern.fullmatch(ids[row]), len(ids[row])))


def names_like(names: Sequence[str], text: str) -> Iterator[int]:
    """Yields the indexes of the `plain` names in which each word of the text begins a word.

    >>> list(names_like(["SMITH, JOHN", "GOLDSMITH JO"], "jo smith"))
    [0]
    """
    if words := re.findall(r"\w+", plain(text)):
        has_all = re.compile("".join(rf"(?=.*\b{word})" for word in words), re.DOTALL).match
        yield from (row for row, name in enumerate(names) if words[0] in name and has_all(name))
