"""Stored documents. Their contents are in the book too, so they go wherever it goes."""

from __future__ import annotations

from dataclasses import dataclass

from .book import Record, stored


@stored("civic_attachments")
@dataclass(frozen=True)
class Attachment(Record):
    """A document of an address, a case or a road. Only that one's fields are filled."""

    site: str = ""  # a uid
    case_key: str = ""
    road: str = ""  # its name at the time
    lon: float | None = None  # a point on the road, by which it is found under another name
    lat: float | None = None
    name: str = ""  # of the file
    size: int = 0  # bytes
    added: str = ""  # an ISO date
    who: str = ""


@stored("civic_attachment_contents", is_large=True)
@dataclass(frozen=True)
class AttachmentContent(Record):
    """Its key is that of its Attachment."""

    base64: str = ""
