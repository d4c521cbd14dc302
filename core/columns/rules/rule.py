"""What every rule has, and the rules that need nothing from the row."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple

from ...language import tr
from .context import Context
from .rows import Row, RowChange, is_same

_OFTEN_FILLED = 0.75


@dataclass(frozen=True)
class Rule:
    """How one column gets its value. Two rules are equal if they give the same values."""

    KEY: ClassVar[str]  # names the type in a project's settings, and so never changes
    uses_shape: ClassVar[bool] = False

    column: str
    # Of the rows with a value, the share that keep the rule. None if that cannot be measured.
    fit: float | None = field(default=None, kw_only=True, compare=False)
    filled: float = field(default=1.0, kw_only=True, compare=False)  # the share with a value

    @property
    def description(self) -> str:
        """The rule in plain words."""
        raise NotImplementedError

    @property
    def fit_text(self) -> str:
        """Such as "holds for 99.8% of rows", or "" if there is no fit."""
        if self.fit is None:
            return ""
        share = int(self.fit * 1000 + 1e-6) / 1000  # rounded down, so that 100% means every row
        if self.filled < _OFTEN_FILLED:
            return tr("holds for {0:.1%} of the rows that have a value").format(share)
        return tr("holds for {0:.1%} of rows").format(share)

    @property
    def is_checked(self) -> bool:
        """Whether a row that breaks the rule is a finding."""
        return False

    @property
    def sources(self) -> tuple[str, ...]:
        """The columns and address parts of the same row that it uses."""
        return ()

    @property
    def columns_used(self) -> tuple[str, ...]:
        """All that the layer must have for the rule to apply."""
        return self.column, *self.sources

    def value(self, row: Row, context: Context) -> str | None:
        """Returns what the row should hold, or None if the rule cannot tell."""
        return None

    def agrees(self, stored: str, value: str) -> bool:
        return is_same(stored, value)

    def for_new(self, change: RowChange, context: Context) -> str | None:
        """Returns the value for a row that is made from nothing."""
        return self.value(change.after, context)

    def for_copy(self, change: RowChange, before: Row, context: Context) -> str | None:
        """Returns the value for a unit or a piece of a split, or None to copy that of `before`."""
        return self.for_change(change, before, context)

    def for_change(self, change: RowChange, before: Row, context: Context) -> str | None:
        """Returns the value for a changed row, or None to leave it, as an exception is left."""
        if not self.is_affected(change):
            return None
        old, new = self.earlier_value(before, context), self.value(change.after, context)
        if new is None or new == old:
            return None
        return new if old is None or self.agrees(before.cells[self.column], old) else None

    def earlier_value(self, before: Row, context: Context) -> str | None:
        """Returns what the row should have held before the action."""
        return self.value(before, context)

    def is_affected(self, change: RowChange) -> bool:
        return change.alters(self.sources) or (self.uses_shape and change.is_moved)

    def suspects(self, texts: Mapping[str, Sequence[str]], context: Context) -> Iterable[int]:
        """Returns the positions of the rows that may break the rule, quickly, for a whole layer.

        `texts` has the rule's column and sources, in the order of the district's table.
        """
        return range(len(texts[self.column]))


class Candidate(NamedTuple):
    rule: Rule
    is_sure: bool  # whether the rows show it well enough to use it unasked


@dataclass(frozen=True)
class Blank(Rule):
    """No rule was found."""

    KEY = "blank"
    is_copied: bool = True  # to a unit, or to a piece of a split

    @property
    def description(self) -> str:
        return tr("No rule: left blank")

    def for_copy(self, change: RowChange, before: Row, context: Context) -> str | None:
        return None if self.is_copied else ""


@dataclass(frozen=True)
class Off(Rule):
    """The user has switched the column's rule off."""

    KEY = "off"

    @property
    def description(self) -> str:
        return tr("Off: left as it is")


@dataclass(frozen=True)
class Ask(Rule):
    """The user gives the value at each click. It travels in `Edit.fields`."""

    KEY = "ask"

    @property
    def description(self) -> str:
        return tr("Asked at each click")


@dataclass(frozen=True)
class LayerDefault(Rule):
    """The layer fills the column by itself."""

    KEY = "default"

    @property
    def description(self) -> str:
        return tr("The layer's own default value")


@dataclass(frozen=True)
class Expression(Rule):
    KEY = "expression"
    uses_shape = True
    expression: str
    columns: tuple[str, ...] = ()  # those that it refers to, which are filled first

    @property
    def description(self) -> str:
        return tr("The expression {0}").format(self.expression)

    @property
    def sources(self) -> tuple[str, ...]:
        return tuple(name for name in self.columns if name != self.column)

    @property
    def columns_used(self) -> tuple[str, ...]:
        return (self.column,)  # if another is gone, the expression fails and says so

    def value(self, row: Row, context: Context) -> str | None:
        return context.rows.evaluate(self.expression, row)

    def for_copy(self, change: RowChange, before: Row, context: Context) -> str | None:
        return self.value(change.after, context)


@dataclass(frozen=True)
class Constant(Rule):
    KEY = "constant"
    is_checked = True
    text: str

    @property
    def description(self) -> str:
        return tr("Always “{0}”").format(self.text)

    def value(self, row: Row, context: Context) -> str | None:
        own = row.cells[self.column]
        # The few rows with another value may be a corner of the next town.
        if own != self.text and (self.fit or 0) >= 0.99 and (own or self.fit != 1):
            near = [other.cells[self.column] for other in context.neighbours(row.feature)]
            if own and own in near:
                return own
            if len(near) > 1 and len(set(near)) == 1:
                return near[0] or self.text
        return self.text

    def suspects(self, texts: Mapping[str, Sequence[str]], context: Context) -> Iterable[int]:
        return (at for at, text in enumerate(texts[self.column]) if text != self.text)
