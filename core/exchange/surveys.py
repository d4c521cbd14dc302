"""Reads a survey: a list of points with addresses. Every row is kept, with any problem noted."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from statistics import median
from typing import NamedTuple

from ..columns.recognition.listed_addresses import address_in, street_forms
from ..errors import AddressingError
from ..formats.sheets import Row, Sheet
from ..language import tr
from ..model.address_lines import Address, read_address
from ..model.civic_numbers import CivicNumber, StreetForm, listed_number
from ..names.garbled import is_garbled
from ..progress import Progress, no_progress, sub_progress, with_progress
from .coordinates import decimal_mark, read_degrees, read_length, split_pair

# What a survey is written with, before its other columns.
COLUMNS = ("prefix", "number", "suffix", "road")
NOTE = "civic_note"
_RESERVED = {*COLUMNS, NOTE, "fid", "geom", "geometry"}
_FAR, _NEAR = 5.0, 1.0  # degrees from the median of the points

XY = tuple[float, float]


class SurveyPoint(NamedTuple):
    row: int
    xy: XY | None  # None where it cannot be placed
    number: CivicNumber | None
    road: str
    others: tuple[str, ...]
    problem: str = ""

    @property
    def address(self) -> str:
        return f"{self.number.label if self.number else ''} {self.road}".strip()


@dataclass
class Survey:
    name: str
    headers: list[str]  # of each point's `others`
    points: list[SurveyPoint]
    is_wgs84: bool  # otherwise it is in the CRS that the user gave
    notices: list[str] = field(default_factory=list)

    def note(self, point: SurveyPoint) -> str:
        text = tr("Row {row}: {problem}").format(row=point.row, problem=point.problem)
        return text if point.problem else ""

    @property
    def summary(self) -> str:
        return tr("Rows read: {rows}. Not placed: {unplaced}. With a note: {noted}.").format(
            rows=len(self.points),
            unplaced=sum(point.xy is None for point in self.points),
            noted=sum(bool(point.problem) for point in self.points),
        )


def survey_of(
    sheet: Sheet, crs_unit: str = "", labels: Sequence[str] = (), progress: Progress = no_progress
) -> Survey:
    """Reads a sheet as a survey. `crs_unit` is "degrees" or "length" if the user gave a CRS.

    `labels` are the headers of free text, such as a waypoint's name, that may be an address.
    """
    if not sheet.rows:
        raise AddressingError(tr("{0} has no rows below its header.").format(sheet.name))
    roles = _position_roles(sheet, crs_unit)
    is_lonlat = "x" not in roles
    # GPX files and photographs, which alone have `labels`, are in WGS 84 by definition.
    is_wgs84 = is_lonlat and (crs_unit != "degrees" or bool(labels))
    place = _position_reader(sheet, roles, is_lonlat or crs_unit == "degrees")
    used = {
        sheet.columns.get(role)
        for role in (*roles, "prefix", "number", "suffix", "name", "base_name")
    }
    kept = [column for column in range(len(sheet.headers)) if column not in used]
    texts = [sheet.headers.index(label) for label in labels if label in sheet.headers]
    addresses = [
        _address(sheet, row, texts)
        for row in with_progress(sheet.rows, sub_progress(progress, 0, 0.5))
    ]
    forms = street_forms(addresses)
    headers = [sheet.headers[at] for at in kept]
    has_units = "unit" not in sheet.columns and any(address.unit for address in addresses)
    points = []
    for row, address in zip(with_progress(sheet.rows, sub_progress(progress, 0.5, 1)), addresses):
        others = (*(row.cells[column] for column in kept), *[address.unit] * has_units)
        points.append(_point(row, place, address, forms[address.road], others))
    headers = _unreserved_names(headers, ["unit"] * has_units)
    survey = Survey(sheet.name, headers, points, is_wgs84)
    if is_lonlat:
        _refuse_projected(sheet, survey)
        _unplace_outliers(survey)
    if is_wgs84 and crs_unit:
        survey.notices.append(tr("Latitude and longitude mean WGS 84. The CRS was not used."))
    if not texts and not sheet.columns.keys() & {"number", "full_address"}:
        survey.notices.append(tr("No column was found for the number."))
    if not texts and not sheet.columns.keys() & {"name", "base_name", "full_address"}:
        survey.notices.append(tr("No column was found for the road."))
    survey.notices += sheet.doubts
    return survey


def _position_roles(sheet: Sheet, crs_unit: str) -> tuple[str, ...]:
    has = sheet.columns.keys()
    if crs_unit and has >= {"x", "y"}:
        return "x", "y"
    if has >= {"longitude", "latitude"}:
        return "longitude", "latitude"
    if "pair" in has:
        return ("pair",)
    if has >= {"x", "y"}:
        message = tr("{file} has “{x}” and “{y}” but does not say in which CRS. Choose the CRS.")
        x, y = (sheet.headers[sheet.columns[role]] for role in "xy")
        raise AddressingError(message.format(file=sheet.name, x=x, y=y))
    message = tr(
        "{file} has neither “Latitude” and “Longitude” nor “X” and “Y”. Its columns are: {columns}."
    )
    raise AddressingError(message.format(file=sheet.name, columns=", ".join(sheet.headers)))


def _position_reader(sheet: Sheet, roles: tuple[str, ...], in_degrees: bool) -> Callable[[Row], XY]:
    readers: list[Callable[[str], float]]
    if in_degrees:
        readers = [partial(read_degrees, is_latitude=flag) for flag in (False, True)]
        # "Longitude (W)" has its sign in the header.
        headers = [sheet.headers[sheet.columns[role]].upper().replace("°", "") for role in roles]
        for axis, (header, word) in enumerate(zip(headers, ("WEST", "SOUTH"))):
            if header.replace(" ", "").endswith((f"({word})", f"({word[0]})")):
                readers[axis] = partial(_negative, readers[axis])
    else:
        mark = decimal_mark(row.cells[sheet.columns[role]] for row in sheet.rows for role in roles)
        readers = [partial(read_length, mark=mark)] * 2

    def place(row: Row) -> XY:
        texts = [sheet.text(row, role) for role in roles]
        if not any(texts):
            raise AddressingError(tr("It has no coordinates."))
        east, north = split_pair(texts[0])[::-1] if len(texts) == 1 else texts
        try:
            xy = readers[0](east), readers[1](north)
        except AddressingError as error:
            cause = str(error) if east and north else tr("One coordinate is missing.")
            given = tr("{cause} The row has: {given}").format(cause=cause, given=" | ".join(texts))
            raise AddressingError(given) from None
        if xy == (0, 0):
            raise AddressingError(tr("It is at 0, 0, which a GPS writes when it has no fix."))
        return xy

    return place


def _negative(read: Callable[[str], float], text: str) -> float:
    return -abs(read(text))


def _point(
    row: Row,
    place: Callable[[Row], XY],
    address: Address,
    form: StreetForm,
    others: tuple[str, ...],
) -> SurveyPoint:
    if row.problem:
        return SurveyPoint(row.number, None, None, "", others, row.problem)
    problems, xy, number = [], None, None
    try:
        xy = place(row)
    except AddressingError as error:
        problems.append(str(error))
    try:
        number = listed_number(address.number, form) if address.number else None
    except AddressingError as error:
        problems.append(str(error))
    if number and number.prefix.endswith("-") and not form.two_parts:
        text = tr("“{text}” may be a run of numbers, a unit and its number, or a date.")
        number, problems = None, [*problems, text.format(text=address.number)]
    if address.box and not address.number:
        problems.append(tr("“{0}” has no civic number.").format(address.box))
    if is_garbled(address.road):
        text = tr("The accents in “{road}” look garbled. Save the file again as UTF-8.")
        problems.append(text.format(road=address.road))
    return SurveyPoint(row.number, xy, number, address.road, others, " ".join(problems))


def _address(sheet: Sheet, row: Row, labels: list[int]) -> Address:
    labelled = (read_address(row.cells[column]) for column in labels)
    found = next((address for address in labelled if _is_address(*address[:2])), None)
    return found or (Address() if row.problem else address_in(sheet, row))


def _is_address(number: str, road: str) -> bool:
    """Whether a label is an address, and not a GPS's waypoint name ("001") or date."""
    try:
        return listed_number(number).number < 10**6 and sum(map(str.isalpha, road)) > 2
    except AddressingError:
        return False


def _refuse_projected(sheet: Sheet, survey: Survey) -> None:
    if any(point.xy for point in survey.points):
        return
    for row in (row for row in sheet.rows[:20] if not row.problem):
        digits = sheet.text(row, "latitude").replace(",", ".").partition(".")[0].lstrip("-")
        if digits.isdigit() and len(digits) > 3:
            cause = tr(
                "“{text}” is not in degrees. If the coordinates are projected, head them X and Y "
                "and choose their CRS."
            )
            raise sheet.error(row, cause.format(text=sheet.text(row, "latitude")))


def _unplace_outliers(survey: Survey) -> None:
    """Unplaces each row that is far from the rest through a lost sign or swapped coordinates."""
    placed = [point.xy for point in survey.points if point.xy]
    if len(placed) < 3:
        return
    east, north = (median(values) for values in zip(*placed))

    def apart(x: float, y: float) -> float:
        return max(abs((x - east + 180) % 360 - 180), abs(y - north))

    for index, point in enumerate(survey.points):
        if point.xy and apart(*point.xy) > _FAR:
            x, y = point.xy
            if min(apart(-x, y), apart(x, -y), apart(y, x)) < _NEAR:
                problem = tr(
                    "Latitude {lat} and longitude {lon} are far from the other rows. A sign is "
                    "wrong, or they are swapped."
                ).format(lat=y, lon=x)
                problem = f"{problem} {point.problem}".strip()
                survey.points[index] = point._replace(xy=None, problem=problem)


def _unreserved_names(headers: list[str], added: list[str]) -> list[str]:
    """Returns the headers and then `added`, with _2 after any header that is needed for another."""
    reserved = {*_RESERVED, *added}
    taken = reserved | {header.casefold() for header in headers}
    names = []
    for name in headers:
        if name.casefold() in reserved:
            while name.casefold() in taken:
                name += "_2"
        names.append(name)
    return names + added
