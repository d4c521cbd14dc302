"""Where and when photographs were taken, from their EXIF tags."""

from __future__ import annotations

import math
from pathlib import Path

from qgis.core import QgsExifTools

from ... import limits
from ...errors import AddressingError
from ...field.photos import PHOTO_SUFFIXES
from ...formats.cells import Line
from ...language import tr
from ...progress import Progress, no_progress, with_progress
from ..values import as_text

HEADER = ("latitude", "longitude", "photo", "name", "description", "taken", "direction")
_GPS = "Exif.GPSInfo.GPS"


def photo_lines(
    path: Path, progress: Progress = no_progress
) -> tuple[list[Line], dict[int, str], list[str]]:
    """Returns a row for each photograph in a folder and its subfolders, or for one photograph.

    With them come, by row, the reason that one has no position, and what the user should know.
    """
    photos, others = _files(path)
    lines, problems = [], {}
    for number, photo in enumerate(with_progress(photos, progress), 1):
        tags = QgsExifTools.readTags(str(photo))
        position = _position(tags)
        datum = as_text(tags.get(f"{_GPS}MapDatum"))
        if not position:
            problems[number] = tr("{file} has no position in its tags.").format(file=photo.name)
        elif "".join(filter(str.isalnum, datum)).upper() not in ("", "WGS84", "WGS1984"):
            message = tr("{file} is tagged in {datum}, and not in WGS 84.")
            problems[number], position = message.format(file=photo.name, datum=datum), None
        described = ("Exif.Image.ImageDescription", "Exif.Photo.DateTimeOriginal")
        cells = [as_text(tags.get(key)) for key in (*described, f"{_GPS}ImgDirection")]
        name = photo.stem.replace("_", " ")
        lines.append((number, [*(position or ("", "")), str(photo.absolute()), name, *cells]))
    notice = tr("Files that are not photographs, and were not imported: {count}.")
    return lines, problems, [notice.format(count=others)] if others else []


def taken_at(photo: Path) -> str:
    return as_text(QgsExifTools.readTag(str(photo), "Exif.Photo.DateTimeOriginal"))


def _files(path: Path) -> tuple[list[Path], int]:
    photos, others = [], 0
    for file in path.rglob("*") if path.is_dir() else [path]:
        if file.name.startswith(".") or not file.is_file():
            continue
        if file.suffix.lower() in PHOTO_SUFFIXES:
            photos.append(file)
        else:
            others += 1
        if len(photos) + others > limits.MOST_PHOTOS:
            message = tr("{folder} holds more than {most:,} files. Choose a smaller folder.")
            raise AddressingError(message.format(folder=path, most=limits.MOST_PHOTOS))
    if not photos:
        raise AddressingError(tr("There is no photograph in {folder}.").format(folder=path))
    return sorted(photos), others


def _position(tags: dict[str, object]) -> list[str] | None:
    """Returns latitude and longitude as text, or None if either lacks its degrees or hemisphere."""
    texts = []
    for axis in ("Latitude", "Longitude"):
        degrees, letter = tags.get(_GPS + axis), as_text(tags.get(f"{_GPS}{axis}Ref"))
        if not isinstance(degrees, float) or not math.isfinite(degrees) or not letter:
            return None
        texts.append(f"{degrees:.9f} {letter}")
    return texts
