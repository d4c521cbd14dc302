"""Reads a survey: a list of points with addresses. Every row is kept, with any problem noted."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from statistics import median
from typing import NamedTuple

from ..errors import AddressingError
from ..formats.sheets import Row, Sheet
from ..language import tr
from ..model.address_lines import read_address
from ..model.civic_numbers import CivicNumber, listed_number
from ..names.words import DIRECTIONS, TYPES
from ..progress import Progress, no_progress, with_progress
from .coordinates import decimal_mark, read_degrees, read_length, split_pair

HEADERS = {
    role: tuple(spellings.split(", "))
    for role, spellings in {
        "latitude": "Latitude, lat, gps latitude, gps lat, lat dd, latitude dd, dd lat, lat deg, lat wgs84, latitude wgs84, latitud, lattitude",
        "longitude": "Longitude, lon, long, lng, gps longitude, gps lon, gps long, lon dd, long dd, longitude dd, dd lon, dd long, lon deg, long deg, lon wgs84, long wgs84, longitude wgs84, longitud",
        "pair": "lat lon, lat long, lat lng, latitude longitude",
        "x": "X, easting, east, eastings, x coord, x coordinate, coord x, point x, utm x, utm e, utm easting",
        "y": "Y, northing, north, northings, y coord, y coordinate, coord y, point y, utm y, utm n, utm northing",
        "number": "house number, house no, house num, civic number, civic no, civic num, street number, street no, street num, st no, st num, address number, address no, add number, add num, addr num, addr no, numéro municipal, no municipal, numéro civique, no civique, number, civic, house, numéro, num, nbr, no",
        "prefix": "number prefix, addnum pre, prefix",
        "suffix": "number suffix, house number suffix, house suffix, civic suffix, addnum suf, suffix",
        "road": "road, road name, street, full street name, street name, st name, rd name, str name, rue, nom de rue, nom de voie, nom de la voie, voie, chemin",
        "pre_dir": "pre dir, prefix dir, pre directional, prefix directional, st predir",
        "post_type": "street type, road type, street suffix, road suffix, st type, post type, st postyp",
        "post_dir": "post dir, suffix dir, post directional, st posdir",
        "address": "address, full address, street address, civic address, site address, addr, adresse, adresse municipale",
    }.items()
}  # fmt: skip
# What a survey is written with, before its other columns.
COLUMNS = ("prefix", "number", "suffix", "road")
NOTE = "civic_note"
_NAME = ("pre_dir", "road", "post_type", "post_dir")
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
    sheet = _with_name_parts(sheet)
    roles = _position_roles(sheet, crs_unit)
    is_lonlat = "x" not in roles
    # GPX files and photographs, which alone have `labels`, are in WGS 84 by definition.
    is_wgs84 = is_lonlat and (crs_unit != "degrees" or bool(labels))
    place = _position_reader(sheet, roles, is_lonlat or crs_unit == "degrees")
    used = {sheet.columns.get(role) for role in (*roles, *COLUMNS)}
    kept = [column for column in range(len(sheet.headers)) if column not in used]
    texts = [sheet.headers.index(label) for label in labels if label in sheet.headers]
    points = [_point(sheet, row, place, kept, texts) for row in with_progress(sheet.rows, progress)]
    headers = _unreserved_names([sheet.headers[at] for at in kept])
    survey = Survey(sheet.name, headers, points, is_wgs84)
    if is_lonlat:
        _refuse_projected(sheet, survey)
        _unplace_outliers(survey)
    if is_wgs84 and crs_unit:
        survey.notices.append(tr("Latitude and longitude mean WGS 84. The CRS was not used."))
    if not texts and not sheet.columns.keys() & {"number", "address"}:
        survey.notices.append(tr("No column is headed “Number” or “Address”, or the like."))
    if not texts and not sheet.columns.keys() & {"road", "address"}:
        survey.notices.append(tr("No column is headed “Road” or “Street”, or the like."))
    return survey


def _with_name_parts(sheet: Sheet) -> Sheet:
    """Takes a “Prefix” or “Suffix” column as the road's, if most values are like N or Rd."""
    columns = dict(sheet.columns)
    after_number = columns.get("prefix", -1) > columns.get("number", len(sheet.headers))
    after_road = columns.get("suffix", -1) > columns.get("road", len(sheet.headers))
    for role, part, words in (
        ("prefix", "pre_dir", DIRECTIONS if after_number else {}),
        ("suffix", "post_type", TYPES),
        ("suffix", "post_dir", DIRECTIONS if after_road else {}),
    ):
        if role in columns and part not in columns:
            texts = [text for row in sheet.rows if (text := sheet.text(row, role))]
            if 2 * sum(text.upper().rstrip(".") in words for text in texts) > len(texts):
                columns[part] = columns.pop(role)
    return replace(sheet, columns=columns)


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
        mark = decimal_mark(sheet.text(row, role) for row in sheet.rows for role in roles)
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
    sheet: Sheet, row: Row, place: Callable[[Row], XY], kept: list[int], labels: list[int]
) -> SurveyPoint:
    problems, xy, number = [], None, None
    try:
        xy = place(row)
    except AddressingError as error:
        problems.append(str(error))
    text, road = _address(sheet, row, labels)
    try:
        number = listed_number(text) if text else None
    except AddressingError as error:
        problems.append(str(error))
    others = tuple(row.cells[column] for column in kept)
    return SurveyPoint(row.number, xy, number, road, others, " ".join(problems))


def _address(sheet: Sheet, row: Row, labels: list[int]) -> tuple[str, str]:
    """Returns a row's number, as text, and its road."""
    number, road = sheet.text(row, "number"), sheet.text(row, "road")
    if road:
        road = " ".join(sheet.text(row, role) for role in _NAME)
    address = sheet.text(row, "address")
    if road and not number and address[:1].isdigit() and not re.search(r"[^\W\d]{2}", address):
        number, address = address, ""  # beside "Street", "Address" may be just the number
    whole = read_address(address)[:2]
    if not any(whole):
        labelled = (read_address(row.cells[column])[:2] for column in labels)
        whole = next((pair for pair in labelled if _is_address(*pair)), whole)
    if not number and "number" not in sheet.columns and not whole[0] and len(road.split()) > 2:
        whole = read_address(road)[:2]  # "Street" often holds the whole address
        road = ""
    elif whole[0] and "number" in sheet.columns and not road and number not in ("", whole[0]):
        # "No." beside "Address" is often just a count of the rows.
        number = tr("{one} or {other}").format(one=number, other=whole[0])
    prefix, suffix = sheet.text(row, "prefix"), sheet.text(row, "suffix")
    if not number:  # a whole address may or may not repeat the columns beside it
        number = whole[0]
        prefix = "" if number.upper().startswith(prefix.upper()) else prefix
        suffix = "" if number.upper().endswith(suffix.upper()) else suffix
    return " ".join(filter(None, (prefix, number, suffix))), " ".join((road or whole[1]).split())


def _is_address(number: str, road: str) -> bool:
    """Whether a label is an address, and not a GPS's waypoint name ("001") or date."""
    try:
        return listed_number(number).number < 10**6 and sum(map(str.isalpha, road)) > 2
    except AddressingError:
        return False


def _refuse_projected(sheet: Sheet, survey: Survey) -> None:
    if any(point.xy for point in survey.points):
        return
    for row in sheet.rows[:20]:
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


def _unreserved_names(headers: list[str]) -> list[str]:
    taken = _RESERVED | {header.casefold() for header in headers}
    names = []
    for name in headers:
        if name.casefold() in _RESERVED:
            while name.casefold() in taken:
                name += "_2"
        names.append(name)
    return names
