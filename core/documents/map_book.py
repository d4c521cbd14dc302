"""The address map book: every number on a map, and the pages that a review needs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np
import shapely

from ..district.district import District
from ..language import tr
from ..lists import first_few
from ..model.site_types import takes_address
from ..names.places import distinct_communities
from ..network.road import Road
from ..numbering.conventions import unit_of
from ..omissions import NO_FIT, NOTE, Omission, geometry_omissions, omission_of
from ..progress import Progress, no_progress, sub_progress
from ..review.checklist import CHECKLIST
from ..units import length_text
from .atlas import Atlas, Cover, DrawnPage, MapOptions, Sheets, count_text, roads_on
from .document import Block, Document, Grid, Heading, Text
from .label_placement import BESIDE, FAR, NEAR, LabelPlacer
from .map_drawing import Drawing, clipped
from .map_page import PARCEL_ID, PARCEL_LINE, Frame, MapPage, Ruler, frame_around, rough_ruler
from .parcels import Parcel
from .road_index import road_index
from .source_data import approved_part

KEY = "address map book"
_FORM_ROWS = 15
_COVER_MAP = (135.0, 140.0)  # millimetres
# Where a parcel's id is tried, in halves of its own width and height from the parcel's middle.
_ID_SHIFTS = np.array([(x, y) for x in (0, 1.5, -1.5) for y in (0, 2.5, -2.5, 5, -5)])


class _Numbers:
    smallest_scale = 12_000

    def __init__(self, drawing: Drawing, parcels: Sequence[Parcel]) -> None:
        self._parcels, self._lots = parcels, shapely.STRtree([parcel.shape for parcel in parcels])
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
        self._add_parcels(board)
        lost = {spot.xy for spot in missed}
        shown = {item for item in (*wanted, *others) if self.numbered[item].xy not in lost}
        return DrawnPage(board, shown, _tick_note(steps, unit_of(drawing.district)))

    def _add_parcels(self, board: LabelPlacer) -> None:
        """Adds the parcels' outlines, and each id for which the numbers leave room in its parcel."""
        frame, size = board.frame, self.drawing.type_size - 1.5
        for row in sorted(self._lots.query(frame.box()).tolist()):
            shape, text = self._lots.geometries[row], self._parcels[row].id
            board.marks += clipped(PARCEL_LINE, shape.boundary, frame.box(-2))
            if not text or not (shown := shape.intersection(frame.box(1))).area:
                continue
            half = np.array(board.size_of(PARCEL_ID, text, size)) * frame.metres / 2
            places = shapely.get_coordinates(shown.point_on_surface()) + _ID_SHIFTS * half
            fitting = shapely.contains(shown, shapely.box(*(places - half).T, *(places + half).T))
            any(board.label_over(PARCEL_ID, text, size, xy, True) for xy in places[fitting])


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
    numbers = _Numbers(drawing, options.parcels)
    sheets = Sheets(numbers, options)
    made = sheets.make(sub_progress(progress, 0.05, 0.95))
    count = 0
    for item in sheets.wanted.tolist():
        sites = [site for site in numbers.numbered[item].sites if site.civic_number]
        if item in sheets.shown:
            count += len(sites)
        else:
            reason = tr("There are too many points here for its number to be printed.")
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
    appendices = [road_index(district, listed), _checklist(options), _correction_form()]
    for appendix in appendices:
        appendix.draft = options.with_proposed
    title = tr("Address map book")
    cover = _cover(drawing, sheets, made, count, [road for road, _ in listed], appendices)
    kinds = drawing.site_kinds
    return Atlas(KEY, title, options, made, summary, omissions, kinds, appendices, cover)


def _cover(
    drawing: Drawing,
    sheets: Sheets,
    made: Sequence[MapPage],
    addresses: int,
    roads: Sequence[Road],
    appendices: Sequence[Document],
) -> Cover:
    board = drawing.board(frame_around(sheets.extent, *_COVER_MAP, 3))
    sites = drawing.district.sites
    towns = Counter(sites.column("community")) + Counter(c for r in roads for c in r.communities)
    # A few addresses over the town line do not put that town on the cover.
    main = [town for town, count in towns.most_common() if count > towns.total() / 20]
    facts = [
        tr("Addresses: {count:,}").format(count=addresses),
        tr("Roads: {count:,}").format(count=len({road.key for road in roads})),
        tr("Scale of the sheets: 1:{scale:,}").format(scale=sheets.scale),
    ]
    last = len(made) + 1  # the cover is page 1
    contents = [
        (tr("Overview of the sheets"), "2"),
        (tr("Sheets and their enlargements"), f"3–{last}" if last > 3 else "3"),
        (appendices[0].title, str(last + 1)),
        *((appendix.title, tr("At the end")) for appendix in appendices[1:]),
    ]
    places = first_few(distinct_communities(main), 3)
    return Cover(MapPage(board.frame, board.marks), places, facts, contents)


def _checklist(options: MapOptions) -> Document:
    rows = [("", tr(item.label), tr(item.guidance)) for item in CHECKLIST]
    reading = tr(
        "Each dot is a building or another site, with its number beside it. A thin line joins a "
        "number to its dot where there was no room beside it. A ring is a site that has no number "
        "yet. A blue circle shows where a road’s numbers begin, and the arrows show which way they "
        "rise; left and right are as you face that way. The ticks help you to measure along a road. "
        "A place in a tinted frame is enlarged on a later page, with the numbers that did not fit."
    )
    if options.parcels:
        reading += " " + tr("A thin brown outline is a parcel, and brown italics give its ID.")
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
