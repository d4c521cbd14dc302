"""Reads a GPX file's waypoints as the rows of a list."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from xml.parsers import expat

from ..errors import AddressingError
from ..language import tr
from .cells import Line, check_size, decoded, file_content

# From an element, or one of Garmin's extensions, to its column.
_COLUMNS = {
    "name": "name", "desc": "description", "cmt": "comment", "StreetAddress": "address",
    "sym": "symbol", "type": "type", "time": "time", "ele": "elevation", "hdop": "hdop",
}  # fmt: skip
_POINTS = ("wpt", "rtept", "trkpt")
HEADER = ("latitude", "longitude", *_COLUMNS.values())


def gpx_lines(path: Path) -> tuple[list[Line], list[str]]:
    """Returns the rows under HEADER, numbered by their line in the file, and any warnings.

    Routes and tracks are read only from a file that has no waypoint.
    """
    reader = _Reader(path.name)
    try:
        reader.parser.Parse(decoded(path.name, file_content(path)).lstrip().encode(), True)
    except expat.ExpatError as error:
        message = tr("{file}, line {line}: the GPX is damaged or cut short.")
        raise AddressingError(message.format(file=path.name, line=error.lineno)) from None
    counts = Counter(kind for kind, _, _ in reader.points)
    if not counts:
        raise AddressingError(tr("{file} has no waypoint or track.").format(file=path.name))
    wanted = min(counts, key=_POINTS.index)
    lines = [
        (line, [cells.get(column, "").strip() for column in HEADER])
        for kind, line, cells in reader.points
        if kind == wanted
    ]
    skipped = len(reader.points) - len(lines)
    notice = tr("Points of tracks and routes that were not imported: {count}.")
    return lines, [notice.format(count=skipped)] if skipped else []


class _Reader:
    def __init__(self, name: str) -> None:
        self.name = name
        self.points: list[tuple[str, int, dict[str, str]]] = []
        self._open: list[str] = []
        self._cells: dict[str, str] | None = None
        self.parser = expat.ParserCreate("utf-8")
        self.parser.buffer_text = True
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text
        self.parser.EntityDeclHandler = self._refuse

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._open.append(tag := tag.rpartition(":")[2])
        if self._open[0] != "gpx":
            self._refuse()
        if tag in _POINTS:
            lat, lon = attributes.get("lat", ""), attributes.get("lon", "")
            self._cells = {"latitude": lat, "longitude": lon}
            self.points.append((tag, self.parser.CurrentLineNumber, self._cells))
            check_size(self.name, len(self.points))

    def _end(self, _tag: str) -> None:
        if self._open.pop() in _POINTS:
            self._cells = None

    def _text(self, text: str) -> None:
        if self._cells is not None and "link" not in self._open and self._open[-1] in _COLUMNS:
            column = _COLUMNS[self._open[-1]]
            self._cells[column] = self._cells.get(column, "") + text

    def _refuse(self, *_: object) -> None:
        raise AddressingError(tr("{file} is not a GPX file.").format(file=self.name))
