"""What a reviewer looks at on each road, after Maine's checklist for address map review."""

from __future__ import annotations

from typing import NamedTuple

from ..language import translatable


class ChecklistItem(NamedTuple):
    key: str  # as a sign-off stores it
    label: str
    guidance: str
    codes: tuple[str, ...]  # of the checks that concern it


CHECKLIST = (
    ChecklistItem(
        "shown",
        translatable("The whole road is on the map"),
        translatable("Compare it with the base map, and draw any road or stretch that is missing."),
        (
            "unknown-road", "unnamed-road", "far-from-road", "bad-geometry", "near-miss",
            "discontinuous-road",
        ),
    ),
    ChecklistItem(
        "name",
        translatable("Its name is right"),
        translatable("Check the spelling and the type, and that the name runs its whole length."),
        (
            "name-mismatch", "duplicate-name", "similar-name", "name-length", "name-characters",
            "name-type", "name-words", "name-spacing", "type-shape", "name-change", "forked-road",
        ),
    ),
    ChecklistItem(
        "direction",
        translatable("Numbers rise the right way"),
        translatable("They should rise from the town's origin, and agree with the next town's."),
        ("origin-convention", "range-direction", "out-of-sequence"),
    ),
    ChecklistItem(
        "interval",
        translatable("The interval is right"),
        translatable("Where buildings stand close together, a stretch may need a shorter one."),
        ("off-distance", "out-of-range", "wrong-block", "duplicate-address"),
    ),
    ChecklistItem(
        "sides",
        translatable("Odd and even are on their sides"),
        translatable("Where one building is on the wrong side, the whole road often is."),
        ("wrong-parity", "parity-convention", "parity-switch"),
    ),
    ChecklistItem(
        "buildings",
        translatable("Every building has a point"),
        translatable("Drive the road with the map, and add each building that has none."),
        ("missing-number", "stacked-points"),
    ),
)  # fmt: skip
