"""Rules as the JSON values that a project's settings hold."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any

from ...errors import AddressingError
from ...language import tr
from .copies import FromPolygon, FromSegment, Lookup, Neighbours, SameRoad
from .geometry import Coordinate, CrossStreet, Length, Node
from .ids import Serial, SerialOnRoad, Uuid
from .range_sets import NoRange, SecondRange
from .rule import Ask, Blank, Constant, Expression, LayerDefault, Off, Rule
from .stamps import Editor, Today
from .templates import SideWords, Template

_TYPES: dict[str, type[Rule]] = {
    kind.KEY: kind
    for kind in (
        *(Off, Ask, Expression, Constant, Template, SideWords, Today, Editor),
        *(Lookup, SameRoad, Neighbours, FromSegment, FromPolygon, Uuid, Serial, SerialOnRoad),
        *(Coordinate, Length, Node, CrossStreet, SecondRange, NoRange),
    )
}


def to_data(rules: Iterable[Rule]) -> dict[str, dict[str, Any]]:
    """Returns the rules by column. A column with no rule is left out, so that one can be learned."""
    return {
        rule.column: {"rule": rule.KEY, **{k: v for k, v in asdict(rule).items() if k != "column"}}
        for rule in rules
        if not isinstance(rule, Blank | LayerDefault)
    }


def from_data(data: Mapping[str, Mapping[str, Any]]) -> dict[str, Rule]:
    rules = {}
    for column, stored in data.items():
        try:
            values: dict[str, Any] = {
                k: tuple(v) if isinstance(v, list) else v for k, v in stored.items()
            }
            rules[column] = _TYPES[values.pop("rule")](column, **values)
        except (KeyError, TypeError, AttributeError):
            text = tr("The project's rule for the column {0} is damaged, or from a newer version.")
            raise AddressingError(text.format(column)) from None
    return rules
