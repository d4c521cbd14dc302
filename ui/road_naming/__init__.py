"""Naming a lane, or renaming a road, as a case that goes to the owners and the council."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import shapely

from ...core.district.unnamed_lanes import is_unnamed, parts_near
from ...core.language import tr
from ...core.road_naming.cases import open_case_on
from ..cards.actions import HERE, MORE, CardAction
from ..cards.subject import Subject
from ..common.window import Window
from ..gallery.tiles import Group, Tile
from .page import NamingPage


def _actions(page: NamingPage, subject: Subject) -> Iterator[CardAction]:
    district, radius = page.office.district, page.office.map.pick_radius()
    tip = tr("Ask the owners for names, hold a petition, and take it to the council")
    if subject.site:
        return
    if subject.segment and (road := subject.road):
        is_open = open_case_on(district, road.line.shape)
        text = tr("Continue its naming case…") if is_open else tr("Rename it by petition…")
        yield CardAction(text, partial(page.begin_renaming, road), MORE, 12, tip)
    elif subject.segment and is_unnamed(subject.segment):
        yield CardAction(
            tr("Name it by petition…"), partial(page.begin_at, subject.xy, radius), MORE, 12, tip
        )
    elif not subject.segment and parts_near(district, shapely.Point(subject.xy), radius):
        run = partial(page.begin_at, subject.xy, radius)
        yield CardAction(tr("Name this driveway by petition…"), run, HERE, 52, tip)


def install(window: Window) -> NamingPage:
    page = NamingPage(window)
    window.parts["cards"].action_sources.append(partial(_actions, page))
    window.parts["gallery"].append(
        Tile(
            Group.LETTERS,
            tr("Road naming papers…"),
            tr("The request for names, the petition and the report to council. Choose the case."),
            page.open,
        )
    )
    return page
