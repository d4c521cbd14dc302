"""The address map book: every number on a map, and the pages that a review needs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..model.features import LEFT
from ..model.site_types import takes_address
from ..network.road import Road
from ..numbering.conventions import unit_of
from ..numbering.schemes import scheme_of
from ..omissions import NO_FIT, NOTE, Omission, geometry_omissions, omission_of
from ..progress import Progress, no_progress, sub_progress
from ..review.checklist import CHECKLIST
from ..units import length_text
from .atlas import Atlas, DrawnPage, MapOptions, Sheets, count_text, roads_on
from .block_ranges import range_text
from .document import Block, Document, Grid, Heading, Text
from .label_placement import BESIDE, FAR, NEAR
from .map_drawing import Drawing
from .map_page import Frame, Ruler, rough_ruler
from .source_data import approved_part

KEY = "address map book"
_FORM_ROWS = 15


class _Numbers:
    smallest_scale = 12_000

    def __init__(self, drawing: Drawing) -> None:
        self.drawing, self.room = drawing, 1.5 * drawing.type_size
        self.spots = drawing.spots(drawing.district.sites)
        self.numbered = [spot for spot in self.spots if spot.text]
        self.xy = np.reshape([spot.xy for spot in self.numbered], (-1, 2))
        self._all_xy = np.reshape([spot.xy for spot in self.spots], (-1, 2))

    def draw(self, frame: Frame, turns: Sequence[Sequence[int]], insist: bool) -> DrawnPage:
        drawing, box = self.drawing, frame.box(1)
        board = drawing.board(frame, with_driveways=True)
        dots = np.flatnonzero(shapely.contains_xy(box, *self._all_xy.T))
        drawing.add_dots(board, [self.spots[row] for row in dots])
        drawing.add_origins(board)
        wanted = [item for turn in turns for item in turn]
        others = {*np.flatnonzero(shapely.contains_xy(box, *self.xy.T)).tolist()} - {*wanted}
        attempts = (BESIDE, NEAR, *FAR) if insist else (BESIDE, NEAR)
        missed = []
        for turn in turns:
            missed += drawing.add_numbers(board, [self.numbered[item] for item in turn], attempts)
            drawing.add_names(board, insist=turn is turns[-1])
        margin = [self.numbered[item] for item in sorted(others)]
        missed += drawing.add_numbers(board, margin, (BESIDE, NEAR))
        steps = drawing.add_guides(board)
        lost = {spot.xy for spot in missed}
        shown = {item for item in (*wanted, *others) if self.numbered[item].xy not in lost}
        return DrawnPage(board, shown, _tick_note(steps, unit_of(drawing.district)))


def _tick_note(steps: Sequence[float], unit: str) -> str:
    if not steps:
        return ""
    if max(steps) < 1.3 * min(steps):
        usual = length_text(float(np.median(steps)), unit)
        return tr("Ticks about every {length}").format(length=usual)
    least, most = (length_text(step, unit) for step in (min(steps), max(steps)))
    return tr("Ticks every {least} to {most}, by road").format(least=least, most=most)


def map_book(
    district: District,
    options: MapOptions,
    ruler: Ruler = rough_ruler,
    progress: Progress = no_progress,
) -> Atlas:
    district, omissions = approved_part(district, options.with_proposed)
    drawing = Drawing(district, ruler, options.type_size)
    numbers = _Numbers(drawing)
    sheets = Sheets(numbers, options)
    made = sheets.make(sub_progress(progress, 0.05, 0.95))
    count = 0
    for item in sheets.wanted.tolist():
        sites = [site for site in numbers.numbered[item].sites if site.civic_number]
        if item in sheets.shown:
            count += len(sites)
        else:
            reason = tr("Too many points stand here for its number to be printed.")
            omissions += [omission_of(site, reason, NO_FIT) for site in sites]
    omissions += geometry_omissions(district.sites) + geometry_omissions(district.segments)
    waiting = sum(
        any(takes_address(district.standard, site) for site in spot.sites)
        for spot in numbers.spots
        if not spot.text
        and (options.within is None or shapely.intersects_xy(options.within, *spot.xy))
    )
    if waiting:
        reason = tr("Sites with no number yet, which are drawn as rings: {count:,}.")
        omissions.append(Omission(NOTE, "", reason.format(count=waiting)))
    summary = f"{tr('Addresses: {count:,}.').format(count=count)} {count_text(made, sheets.scale)}"
    listed, nameless = roads_on(drawing, made, options)
    omissions += nameless
    appendices = [_road_index(district, listed), _checklist(), _correction_form()]
    for appendix in appendices:
        appendix.draft = options.with_proposed
    title = tr("Address map book")
    return Atlas(KEY, title, options, made, summary, omissions, drawing.site_kinds, appendices)


def _road_index(district: District, listed: Sequence[tuple[Road, str]]) -> Document:
    rows = []
    for road, sheets in listed:
        numbers = [site.number for site in district.road_sites(road).sites if site.number]
        scheme = _scheme(district, road)
        rows.append((road.name, sheets, len(numbers), range_text(numbers), *scheme))
    header = [tr("Road"), tr("Sheets"), tr("Addresses"), tr("Numbers")]
    return Document(tr("Road index"), [Grid([*header, tr("Interval"), tr("Odd side")], rows)])


def _scheme(district: District, road: Road) -> tuple[str, str]:
    if district.standard.names_only or (scheme := scheme_of(district, road)).problem:
        return "", ""
    main = scheme.main
    interval = length_text(main.interval, unit_of(district), 1)
    return interval, tr("Left") if (main.side == LEFT) == bool(main.parity) else tr("Right")


def _checklist() -> Document:
    rows = [("", tr(item.label), tr(item.guidance)) for item in CHECKLIST]
    reading = tr(
        "Each dot is a building or another site, with its number beside it. A thin line joins a "
        "number to its dot where there was no room beside it. A ring is a site that has no number "
        "yet. A blue circle shows where a road’s numbers begin, and the arrows show which way they "
        "rise; left and right are as you face that way. The ticks help you to measure along a road. "
        "A place in a tinted frame is enlarged on a later page, with the numbers that did not fit."
    )
    task = tr(
        "Check these for every road in the index. Mark each mistake on the map, and describe it "
        "on the correction form."
    )
    blocks: list[Block] = [
        Heading(tr("Reading the maps")),
        Text(reading),
        Heading(tr("What to check")),
        Text(task),
        Grid((tr("Done"), tr("Check"), tr("How")), rows, (1, 4, 7), 13),
        Heading(tr("Approval")),
        Grid((tr("Reviewed by"), tr("Signature"), tr("Date")), [[""] * 3] * 2, (2, 2, 1), 13),
    ]
    return Document(tr("Review checklist"), blocks)


def _correction_form() -> Document:
    header = (tr("Sheet"), tr("Road"), tr("Number"), tr("What is wrong"), tr("It should be"))
    advice = Text(tr("Use one line for each mistake. Copy this page if you need more."))
    mistakes = Grid(header, [[""] * 5] * _FORM_ROWS, (1, 2.6, 1.2, 3.6, 3), 10)
    signature = Grid((tr("Your name"), tr("Date")), [["", ""]], (3, 1), 10)
    return Document(tr("Correction form"), [advice, mistakes, signature])
