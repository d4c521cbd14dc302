"""The order list of number plates and road signs, with their specifications."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...district.district import District
from ...language import tr
from ...numbering.conventions import unit_of
from ...omissions import NOTE, Omission, omission_of
from ...units import length_text
from ..document import Block, Document, Grid, Heading, Text, without_empty_columns
from ..source_data import natural_key
from .plates import Plate, building_setback, edge_text, height_text, plates_for, road_width
from .stages import Item, Stage

PLATES, AT_ROAD, SIGNS = "plates", "plates at the road", "signs"


class Order(NamedTuple):
    items: list[Item]  # those that it is for
    document: Document
    sheet: Grid  # every line of it, for a spreadsheet
    summary: str
    omissions: list[Omission]


class _PlateLine(NamedTuple):
    item: Item
    plate: Plate
    metres: float | None


def order_list(
    district: District,
    items: Sequence[Item],
    kinds: Sequence[str] = (PLATES, SIGNS),
    with_ordered: bool = False,
) -> Order:
    """Returns the order for the items that are neither seen standing, put up nor ordered."""
    lines = [line for item in items if item.sites for line in _plate_lines(district, item, kinds)]
    signs = [item for item in items if not item.sites and SIGNS in kinds]
    considered = [*{id(line.item): line.item for line in lines}.values(), *signs]

    def is_due(item: Item) -> bool:
        return item.stage not in (Stage.VERIFIED, Stage.PUT_UP) and (
            with_ordered or not item.steps.ordered
        )

    lines, signs = [line for line in lines if is_due(line.item)], list(filter(is_due, signs))
    due = list(filter(is_due, considered))
    verified = sum(not item.wanted for item in considered)
    summary = tr(
        "Plates: {plates:,}. Road signs: {signs:,}. Verified: {verified:,}. "
        "Already ordered or put up: {others:,}."
    ).format(
        plates=len(lines),
        signs=sum(item.wanted for item in signs),
        verified=verified,
        others=len(considered) - len(due) - verified,
    )
    blocks: list[Block] = [Text(summary)]
    blocks += _plate_blocks(district, lines) if lines else []
    blocks += sign_blocks(district, signs) + _sign_places(district, signs) if signs else []
    unknown = tr("Its distance from its road is not known, so it is taken to stand near it.")
    omissions = [
        omission_of(line.item.sites[0], unknown, NOTE) for line in lines if line.metres is None
    ]
    document = Document(tr("Order list of plates and signs"), blocks)
    return Order(due, document, _sheet(district, lines, signs), summary, omissions)


def setback_rule(district: District, right_of_way: float | None = None) -> str:
    standard, unit = district.standard, unit_of(district)
    return tr(
        "A building more than {limit} from {edge} needs its number at the road. That edge is "
        "taken to be {half} from the centreline."
    ).format(
        limit=length_text(standard.sites.posted_at_road_metres, unit),
        edge=edge_text(standard),
        half=length_text(road_width(standard, right_of_way) / 2, unit, int(unit == "m")),
    )


def plate_text(district: District, plate: Plate) -> str:
    text = tr("{where}, in numerals {height} high.")
    height = height_text(plate.height_mm, unit_of(district))
    return text.format(where=_where(plate), height=height) + f" {tr('To be lit.')}" * plate.is_lit


def sign_blocks(district: District, signs: Sequence[Item]) -> list[Block]:
    """Returns the standard's specification, and how many blades are wanted of each name."""
    counts: Counter[tuple[str, str]] = Counter()
    for item in signs:
        counts[item.steps.legend, _colours(district, item)] += item.wanted
    rows = [(*key, count) for key, count in (+counts).items()]
    rows.sort(key=lambda row: natural_key(row[0]))
    grid = Grid((tr("Blade"), tr("Colours"), tr("Count")), rows)
    specification = _specification(district.standard.signs.specification)
    return [Heading(tr("Road signs to order")), *specification, grid]


def _plate_lines(district: District, item: Item, kinds: Sequence[str]) -> list[_PlateLine]:
    if PLATES not in kinds and AT_ROAD not in kinds:
        return []
    metres = building_setback(district, item.sites)
    plates = plates_for(district.standard, metres or 0)
    return [_PlateLine(item, p, metres) for p in plates if p.is_at_road or PLATES in kinds]


def _plate_blocks(district: District, lines: Sequence[_PlateLine]) -> list[Block]:
    unit = unit_of(district)
    totals = []
    for plate, count in sorted(
        Counter(line.plate._replace(is_lit=False) for line in lines).items()
    ):
        legends = (line.item.steps.legend for line in lines if line.plate[:2] == plate[:2])
        numerals = sorted(Counter("".join(legends).replace(" ", "")).items())
        tally = ",  ".join(f"“{numeral}”\xa0×\xa0{times}" for numeral, times in numerals)
        totals.append((_where(plate), height_text(plate.height_mm, unit), count, tally))
    rows = [
        (
            item.steps.legend,
            item.sites[0].name,
            item.sites[0].community,
            _where(plate),
            height_text(plate.height_mm, unit),
            "" if metres is None else length_text(metres, unit),
            _note(item, plate),
        )
        for item, plate, metres in lines
    ]
    header = (tr("Number"), tr("Road"), tr("Community"), tr("Where"), tr("Numerals"))
    return [
        Heading(tr("Number plates to order")),
        *_specification(district.standard.posting.plates),
        Text(setback_rule(district)),
        Grid((tr("Where"), tr("Numerals"), tr("Plates"), tr("Characters")), totals),
        without_empty_columns(Grid((*header, tr("Set back"), tr("Note")), rows)),
    ]


def _sign_places(district: District, signs: Sequence[Item]) -> list[Block]:
    rows = [
        (item.place, item.steps.legend, item.wanted, *_position(district, item), _note(item))
        for item in signs
    ]
    header = (tr("Intersection"), tr("Blade"), tr("Count"), tr("Latitude"), tr("Longitude"))
    return [
        Heading(tr("Where the signs go")),
        without_empty_columns(Grid((*header, tr("Note")), rows)),
    ]


def _sheet(district: District, lines: Sequence[_PlateLine], signs: Sequence[Item]) -> Grid:
    def row(item: Item, plate: Plate | None = None) -> tuple[object, ...]:
        what = (tr("Road sign"), item.steps.legend, item.wanted, "", _colours(district, item))
        if plate:
            height = height_text(plate.height_mm, unit_of(district))
            what = (_where(plate), item.steps.legend, 1, height, "")
        community = item.sites[0].community if item.sites else ""
        return *what, item.place, community, *_position(district, item), _note(item, plate)

    rows = [*(row(line.item, line.plate) for line in lines), *map(row, signs)]
    header = (tr("Kind"), tr("Legend"), tr("Count"), tr("Numerals"), tr("Colours"), tr("Place"))
    return Grid((*header, tr("Community"), tr("Latitude"), tr("Longitude"), tr("Note")), rows)


def _specification(sentences: Sequence[str]) -> list[Block]:
    return [Text("\n".join(f"• {tr(sentence)}" for sentence in sentences))] if sentences else []


def _colours(district: District, item: Item) -> str:
    signs = district.standard.signs
    has_own_colours = item.is_private and signs.private_colours
    return tr(signs.private_colours) if has_own_colours else tr(signs.colours)


def _where(plate: Plate) -> str:
    return tr("At the road") if plate.is_at_road else tr("On the building")


def _position(district: District, item: Item) -> tuple[float | None, float | None]:
    if item.sites and not item.sites[0].is_placed:
        return None, None
    lon, lat = district.plane.lonlat(*item.xy)
    return round(lat, 5), round(lon, 5)


def _note(item: Item, plate: Plate | None = None) -> str:
    notes = [item.seen, tr("To be lit.") if plate and plate.is_lit else ""]
    notes.append(item.intersection.note if item.intersection else "")
    return " ".join(filter(None, notes))
