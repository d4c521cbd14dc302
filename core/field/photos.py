"""Photographs are kept in a folder beside the book, each named after its content."""

from __future__ import annotations

import hashlib
from pathlib import Path

from .. import limits
from ..district.district import District
from ..errors import AddressingError
from ..files import replacing
from ..language import tr
from ..lists import group_by
from ..records.field_work import Photo

PHOTO_SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic", ".heif", ".webp")


def photos_by_subject(district: District) -> dict[str, list[Photo]]:
    return group_by(district.book.all(Photo), lambda photo: photo.subject)


def photo_path(book: str | Path, photo: Photo) -> Path:
    return Path(book).parent / photo.file


def store_photo(
    book: str | Path, source: Path, subject: str, description: str = "", taken: str = ""
) -> Photo:
    """Copies a file beside the book. The same picture of the same subject gives the same key."""
    if source.suffix.lower() not in PHOTO_SUFFIXES:
        raise AddressingError(tr("{file} is not a photograph.").format(file=source.name))
    try:
        if source.stat().st_size > limits.LARGEST_PHOTO:
            message = tr("{file} is larger than {most} MB.")
            megabytes = limits.LARGEST_PHOTO // 1_000_000
            raise AddressingError(message.format(file=source.name, most=megabytes))
        content = source.read_bytes()
    except OSError as error:
        raise AddressingError(tr("Cannot read {0}: {1}.").format(source, error.strerror)) from None
    digest = hashlib.sha256(content).hexdigest()[:20]
    file = f"{Path(book).stem}-photos/{digest}{source.suffix.lower()}"
    photo = Photo(f"{subject}:{digest}", subject, file, description, taken)
    if not photo_path(book, photo).exists():
        with replacing(photo_path(book, photo)) as draft:
            draft.write_bytes(content)
    return photo
