"""A layer's columns and rows as the rules see them. Every value is text, and a blank is ""."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Protocol

from ...language import tr, translatable
from ...model.features import Segment, Site, shape_of
from ...names.parts import spell_out, split_name

TEXT, WHOLE, DECIMAL, DATE, DATE_TIME, YES_NO = "text", "whole", "decimal", "date", "time", "yes/no"

# A rule can use these as it uses a column. They are known however the layer stores an address.
NUMBER, NAME = "@number", "@name"
ADDRESS_PARTS = {
    NUMBER: translatable("number"),
    NAME: translatable("road name"),
    "@base_name": translatable("base name"),
    "@post_type": translatable("road type"),
    "@pre_dir": translatable("leading direction"),
    "@post_dir": translatable("trailing direction"),
    "@post_type_in_full": translatable("road type in full"),
    "@pre_dir_in_full": translatable("leading direction in full"),
    "@post_dir_in_full": translatable("trailing direction in full"),
}

Cells = dict[str, str]  # a row's values, by column


class Column(NamedTuple):
    """A column that can be written."""

    name: str
    type: str = TEXT
    role: str = ""
    is_required: bool = False
    is_unique: bool = False
    has_default: bool = False  # the layer fills it in a new row
    is_automatic: bool = False  # the layer fills it again at every change

    @property
    def is_numeric(self) -> bool:
        return self.type in (WHOLE, DECIMAL)


class Row(NamedTuple):
    feature: Site | Segment
    cells: Cells

    def text(self, source: str) -> str:
        """Returns the value of a column, or of one of ADDRESS_PARTS."""
        if source in ADDRESS_PARTS:
            return address_part(source, self.feature)
        return self.cells.get(source, "")


@dataclass
class RowChange:
    """What an action does to one row, before any rule is applied."""

    before: Row | None  # the row that is changed or copied
    after: Row  # the rules' values are added to its cells
    given: Collection[str] = ()  # the columns that the action or the user has set
    is_new: bool = False
    is_flipped: bool = False
    # For a piece of a split, the fractions of the old line between which it lies.
    share: tuple[float, float] | None = None
    # For a merge, each segment in order, and whether it was drawn the other way.
    joins: Sequence[tuple[Row, bool]] = ()

    @property
    def is_moved(self) -> bool:
        """Whether the geometry differs by more than a millimetre."""
        old, new = self.before and shape_of(self.before.feature), shape_of(self.after.feature)
        if old is None or new is None:
            return old is not new
        return old is not new and not old.equals_exact(new, 0.001)

    def alters(self, sources: Iterable[str]) -> bool:
        before = self.before
        return before is None or any(before.text(s) != self.after.text(s) for s in sources)


class LayerRows(Protocol):
    """Reads a layer's rows when they are asked for, with its unsaved edits."""

    columns: dict[str, Column]

    def cells(self, fids: Iterable[int]) -> dict[int, Cells]:
        """Returns these rows by fid, without any that does not exist."""

    def having(self, column: str, values: Collection[str], most: int = -1) -> dict[int, Cells]:
        """Returns the rows that have one of these values, or the first `most` of them."""

    def whole_columns(self, names: Collection[str]) -> tuple[list[int], dict[str, list[str]]]:
        """Returns every row's fid, and these columns in the same order."""

    def highest(self, column: str) -> str:
        """Returns the greatest value of a numeric column."""

    def default(self, column: str, row: Row) -> str:
        """Returns the default value that the layer will give to a new row, if that can be known."""

    def evaluate(self, expression: str, row: Row) -> str:
        """Returns the value of a QGIS expression."""


class Polygons(Protocol):
    """A polygon layer, such as parcels or wards."""

    name: str

    def at(self, xy: tuple[float, float]) -> Cells:
        """Returns the values on which the polygons that hold this point agree."""


def address_part(part: str, feature: Site | Segment) -> str:
    if part == NUMBER:
        return feature.civic_number if isinstance(feature, Site) else ""
    return name_part(part, feature.name)


def name_part(part: str, name: str) -> str:
    return name if part == NAME else _name_parts(name)[part]


@lru_cache(maxsize=4096)
def _name_parts(name: str) -> dict[str, str]:
    parts = split_name(name)
    in_full = {f"@{role}_in_full": text for role, text in spell_out(parts)._asdict().items()}
    return {f"@{role}": text for role, text in parts._asdict().items()} | in_full


def source_title(source: str) -> str:
    return tr(ADDRESS_PARTS[source]) if source in ADDRESS_PARTS else source


def is_same(one: str, other: str) -> bool:
    """Whether two values are the same, apart from case and spacing."""
    return one == other or one.casefold().split() == other.casefold().split()


def number_in(text: str) -> float | None:
    """Returns the finite number that the whole text is, or None."""
    try:
        number = float(text)
    except ValueError:
        return None
    return number if number - number == 0 else None
