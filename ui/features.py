"""The feature packages, in the order of their tabs and tiles.

Each may use the `Window.parts` of those before it.
"""

from . import (
    approval,
    assign,
    attachments,
    cards,
    cases,
    comparing,
    deliveries,
    documents,
    field,
    gallery,
    maintenance,
    matching,
    numbering,
    qgis_tools,
    review,
    road_naming,
    roads,
    search,
    setup,
    team,
)

FEATURES = (
    cards,
    attachments,
    gallery,
    setup,
    assign,
    numbering,
    roads,
    qgis_tools,
    review,
    cases,
    approval,
    documents,
    matching,
    comparing,
    deliveries,
    maintenance,
    road_naming,
    field,
    team,
    search,
)
