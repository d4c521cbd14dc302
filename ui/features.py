"""The feature packages, in the menu's order. Each may use the `Window.parts` of those before it."""

from . import (
    approval,
    assign,
    cards,
    comparing,
    deliveries,
    documents,
    field,
    maintenance,
    matching,
    numbering,
    qgis_tools,
    review,
    roads,
    setup,
    team,
)

FEATURES = (
    cards,
    assign,
    numbering,
    roads,
    qgis_tools,
    review,
    approval,
    maintenance,
    field,
    documents,
    matching,
    comparing,
    deliveries,
    team,
    setup,
)
