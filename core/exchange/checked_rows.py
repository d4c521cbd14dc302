"""Collects the rows of a recipient's table, and reports each value that does not fit."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import dataclass, field

from shapely.geometry.base import BaseGeometry

from ..formats.tables import DATE, TEXT, TIME, WHOLE, Field, Layout, Row, Values, converted
from ..language import tr
from ..omissions import LEFT_OUT, NO_FIT, Omission

_INT32 = 2**31 - 1

Subject = Callable[[str, str], Omission]  # makes a row's omission, from a reason and a fate


@dataclass
class CheckedRows:
    """A table's rows, each checked as it is added. No value is ever cut to fit."""

    layout: Layout
    omissions: list[Omission]
    rows: list[Row] = field(default_factory=list)
    _fitting: dict[tuple[str, object], object] = field(default_factory=dict)

    def add(
        self,
        values: Values,
        subject: Subject,
        shape: BaseGeometry | None = None,
        vital: Collection[str] = (),
    ) -> Values | None:
        """Adds a row and returns its values as they are kept, or None if it is left out.

        A value that does not fit is left blank. If it is required or `vital`, the row is left out.
        """
        kept, known, faults = {}, self._fitting, []
        for name, value in values.items():
            if value is None or value == "":
                continue
            if (name, value) in known:
                kept[name] = known[name, value]
                continue
            column = self.layout.by_name[name]
            fitted, fault = self._fitted(column, value)
            if not fault:
                kept[name] = fitted
                if len(known) < 200_000:
                    known[name, value] = fitted
            elif column.is_required or name in vital:
                self.omissions.append(subject(fault, LEFT_OUT))
                return None
            else:
                faults.append(tr("{fault} The field is left blank.").format(fault=fault))
        for name in self.layout.required:
            if name not in kept:
                reason = tr("It has no value for {field}, which is required.").format(field=name)
                self.omissions.append(subject(reason, LEFT_OUT))
                return None
        self.omissions += [subject(fault, NO_FIT) for fault in faults]
        self.rows.append(Row(kept, shape))
        return kept

    def _fitted(self, column: Field, value: object) -> tuple[object, str]:
        fitted = converted(column, value)
        if fitted is None:
            fault = (
                tr("“{value}” is not a date, which {field} needs.")
                if column.type in (DATE, TIME)
                else tr("“{value}” is not a number that {field} can hold.")
            )
        elif column.type in (TEXT, WHOLE) and 0 < column.width < self._size(str(fitted)):
            fault = tr("“{value}” is too long for {field}, which holds {width} characters.")
        elif column.type == WHOLE and not column.width and abs(int(fitted)) > _INT32:
            fault = tr("“{value}” is not a number that {field} can hold.")
        elif column.name in self.layout.domains and fitted not in self.layout.domains[column.name]:
            fault = tr("“{value}” is not among the values that {field} allows.")
        else:
            return fitted, ""
        return None, fault.format(value=value, field=column.name, width=column.width)

    def _size(self, text: str) -> int:
        return len(text.encode()) if self.layout.counts_bytes else len(text)


def about_name(name: str) -> Subject:
    """Returns the subject for a row that is not made from a feature."""
    return lambda reason, fate: Omission(fate, name, reason)
