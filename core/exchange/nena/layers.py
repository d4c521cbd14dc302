"""One layer of a submission: its rows checked against the template, each with its id and date."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timezone
from functools import partial
from pathlib import Path
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from ...formats.tables import Layout, Row, Values
from ...language import tr
from ...model.features import Feature
from ...omissions import NO_FIT, Omission, omission_of
from ...progress import Progress, no_progress, with_progress
from ..checked_rows import CheckedRows, about_name
from ..msag import DRAFT
from ..update_dates import edit_time, latest_time
from .areas import UNINCORPORATED
from .ids import nguids
from .model import INDICATORS, RENAMED, layout_of
from .previous import EarlierRow, earlier_rows
from .sender import Sender
from .words import NAME_FIELDS

# A row is left out if one of these does not fit, since it would then be another address.
_VITAL = frozenset((*NAME_FIELDS, "AddNum_Pre", "Add_Number", "AddNum_Suf"))
# Required fields that only the office can fill. A row is worth more without one than left out.
_FROM_OFFICE = frozenset(
    """DiscrpAgID Country Country_L Country_R A1 A1_L A1_R State State_L State_R County County_L
    County_R Agency_ID ServiceURI AVcard_URI DsplayName""".split()
)
_MUNICIPALITIES = ("Inc_Muni", "IncMuni_L", "IncMuni_R")


class NewRow(NamedTuple):
    """A row before it is checked, under the field names of version 3."""

    values: Values  # DateUpdate is the last edit that is known of, if any
    shape: BaseGeometry | None  # in longitude and latitude
    uid: str
    feature: Feature  # what it is made from
    is_chosen: bool = True  # if not, it only takes an id, so that no id depends on a selection


@dataclass
class Layer:
    """A layer as it would be written, under the field names of its version."""

    layout: Layout
    rows: list[Row] = field(default_factory=list)  # without blanks; in longitude and latitude
    # For each row, its Segment or Site as exported, with any derived values, or for a boundary a
    # Zone with the whole area. These are on the district's plane.
    features: list[Feature] = field(default_factory=list)
    blanks: Counter[str] = field(default_factory=Counter)  # rows that lack each required field


@dataclass
class LayerMaker:
    sender: Sender
    is_draft: bool
    previous: Path | None
    omissions: list[Omission]
    now: str = field(default_factory=lambda: datetime.now(timezone.utc).isoformat("T", "seconds"))

    def layer(self, name: str, new: Sequence[NewRow], progress: Progress = no_progress) -> Layer:
        """Returns the layer of the rows that fit, and adds to `omissions` what does not."""
        layer = Layer(layout_of(name, self.sender.version, self.is_draft))
        lenient = tuple(
            f._replace(is_required=False) if f.name in _FROM_OFFICE else f
            for f in layer.layout.fields
        )
        table = CheckedRows(replace(layer.layout, fields=lenient), self.omissions, layer.rows)
        from_office = [name for name in layer.layout.required if name in _FROM_OFFICE]
        earlier = earlier_rows(self.previous, name) if new else {}
        uids, values, shapes = ([getattr(r, n) for r in new] for n in ("uid", "values", "shape"))
        ids = nguids(INDICATORS[name], uids, values, shapes, self.sender.agency, earlier)
        for row, nguid in zip(with_progress(new, progress), ids):
            if not row.is_chosen:
                continue
            edited = row.values.get("DateUpdate")
            cells = self._in_version(row, layer.layout) | {"NGUID": nguid}
            cells["DateUpdate"] = edited or self.now
            subject = partial(omission_of, row.feature)
            if "DsplayName" in cells:
                subject = partial(about_name(cells["DsplayName"]))
            if kept := table.add(cells, subject, row.shape, _VITAL):
                if nguid in earlier:
                    kept["DateUpdate"] = self._date(earlier[nguid], kept, row.shape, edited)
                layer.features.append(row.feature)
                layer.blanks.update([name for name in from_office if name not in kept])
        self.omissions += _blank_notes(layer)
        return layer

    def _date(
        self, old: EarlierRow, values: Values, shape: BaseGeometry | None, edited: str | None
    ) -> str | None:
        """Returns the earlier date for an unchanged row, and a later one for a changed row."""
        before = edit_time(old.values.get("DateUpdate"))
        if before and old.is_same(values, shape):
            return before
        is_later = edited and latest_time((before, edited)) != before
        return edit_time(edited if is_later else self.now)

    def _in_version(self, row: NewRow, layout: Layout) -> Values:
        """Returns the values without blanks, under the field names of the chosen version."""
        columns = layout.by_name
        renamed = {name: UNINCORPORATED for name in _MUNICIPALITIES if name in columns}
        renamed |= {"DiscrpAgID": self.sender.agency, "Draft": DRAFT if self.is_draft else ""}
        for name, value in row.values.items():
            if value is None or value == "":
                continue
            if name in columns or name in RENAMED:
                renamed[name if name in columns else RENAMED[name]] = value
            elif name != "AddNum_Cmp":  # its parts have fields of their own
                text = tr("This version has no field {field}, for “{value}”.")
                reason = text.format(field=name, value=value)
                self.omissions.append(omission_of(row.feature, reason, NO_FIT))
        return renamed


def _blank_notes(layer: Layer) -> Iterator[Omission]:
    if count := max((n for name, n in layer.blanks.items() if "County" in name), default=0):
        text = tr(
            "{layer}: the county is required and not known, so it is left empty. Give the county. "
            "Rows: {count:,}."
        )
        yield Omission(NO_FIT, "", text.format(layer=layer.layout.name, count=count))
