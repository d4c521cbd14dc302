"""The sets of a matched list's rows that the dialog can show."""

from __future__ import annotations

from collections.abc import Callable

from ...core.language import translatable
from ...core.matching.rates import Rates
from ...core.matching.results import POINT, RANGE, Match

TO_DECIDE = "to decide"


def _needs_decision(match: Match, rates: Rates) -> bool:
    """With no points to compare with, a place in a range is all that a row can have."""
    is_settled = match.is_sure or (match.kind == RANGE and not rates.has_points)
    return match.is_address and not (is_settled or match.decision)


# By name, each view's label and its test of a row.
VIEWS: dict[str, tuple[str, Callable[[Match, Rates], object]]] = {
    TO_DECIDE: (translatable("Rows to decide on"), _needs_decision),
    "unplaced": (
        translatable("Rows to decide on: only those that are ambiguous or have no match"),
        lambda match, rates: not match.found and _needs_decision(match, rates),
    ),
    "decided": (translatable("Accepted or noted"), lambda match, _: match.decision),
    "inexact": (
        translatable("On a point, but not as written"),
        lambda match, _: match.kind == POINT and match.score < 1,
    ),
    "no range": (
        translatable("On a point, but in no range"),
        lambda match, rates: match.kind == POINT and rates.has_ranges and not match.in_range,
    ),
    "esn": (translatable("In another ESN"), lambda match, _: match.esn),
    "no address": (
        translatable("Missing a number or a road"),
        lambda match, _: not match.is_address,
    ),
    "all": (translatable("Every row"), lambda _match, _rates: True),
}
