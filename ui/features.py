"""The feature packages, in the menu's order. Each may use the `Window.parts` of those before it."""

from . import (
    approval,
    assign,
    deliveries,
    field,
    numbering,
    papers,
    review,
    roads,
    setup,
    team,
    week,
)

FEATURES = (
    assign,
    numbering,
    roads,
    review,
    approval,
    week,
    field,
    papers,
    deliveries,
    team,
    setup,
)
