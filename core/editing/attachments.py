"""Attaches documents to an address, a road or a case, and gets them out again."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable
from dataclasses import replace
from datetime import date
from pathlib import Path

import shapely

from .. import limits
from ..district.district import District
from ..errors import AddressingError, not_none
from ..language import tr
from ..model.features import Kind, Site
from ..network.road import Road
from ..records.attachments import Attachment, AttachmentContent
from ..records.book import Record, new_key
from ..records.road_naming import RoadNaming
from .plan import Edit, Plan, identity

Subject = Site | Road | Record  # the record is a case

_ON_ROAD = 2.0  # metres
# Types that are shown when they are opened. A file of any other type might be run as a program.
_SAFE_TO_OPEN = {
    ".pdf", ".txt", ".rtf", ".doc", ".docx", ".odt", ".xls", ".xlsx", ".ods", ".eml", ".msg",
    ".jpg", ".jpeg", ".png", ".gif", ".tif", ".tiff", ".heic", ".webp", ".dwg", ".dxf",
}  # fmt: skip


def attachments_of(district: District, subject: Subject) -> list[Attachment]:
    """Returns the subject's documents, oldest first. A road also has those of its naming."""
    every = district.book.all(Attachment)
    if isinstance(subject, Site):
        own = [a for a in every if a.site and a.site == subject.uid]
    elif isinstance(subject, Road):
        cases = district.book.all(RoadNaming)
        named = {c.key for c in cases if c.named and _road_of(district, c.name, c) is subject}
        own = [a for a in every if a.road and _road_of(district, a.road, a) is subject]
        own += [a for a in every if a.case_key in named]
    else:
        own = [a for a in every if a.case_key == subject.key]
    return sorted(own, key=lambda attachment: (attachment.added, attachment.name))


def attach(district: District, subject: Subject, paths: Iterable[Path], who: str) -> Plan:
    """Plans to keep a copy of each file in the book. Raises if one cannot be read."""
    blank = Attachment(added=date.today().isoformat(), who=who)
    edits: tuple[Edit, ...] = ()
    if isinstance(subject, Site):
        uid, id_values = identity(district, subject)
        blank = replace(blank, site=uid)
        edits = (Edit(Kind.SITES, subject.fid, id_values),) if id_values else ()
    elif isinstance(subject, Road):
        lon, lat = district.plane.lonlat(*point_on(subject))
        blank = replace(blank, road=subject.name, lon=lon, lat=lat)
    else:
        blank = replace(blank, case_key=subject.key)
    put: list[Record] = []
    for path in paths:
        content, key = _read(path), new_key()
        put.append(replace(blank, key=key, name=path.name, size=len(content)))
        put.append(AttachmentContent(key, base64.b64encode(content).decode()))
    return Plan(tr("Attach a document"), edits, tuple(put))


def detach(attachment: Attachment) -> Plan:
    title = tr("Remove {name}").format(name=attachment.name)
    return Plan(title, drop=(attachment, AttachmentContent(attachment.key)))


def content_of(district: District, attachment: Attachment) -> bytes:
    if not (content := district.book.get(AttachmentContent, attachment.key)):
        raise AddressingError(tr("{0} is no longer in the address book.").format(attachment.name))
    return base64.b64decode(content.base64)


def safe_file_name(attachment: Attachment) -> str:
    """Returns a name that every system allows, and that cannot lead out of a folder.

    >>> safe_file_name(Attachment(name="../plan: lot 4.pdf"))
    '_plan_ lot 4.pdf'
    """
    return re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", attachment.name).strip(". ") or "document"


def is_safe_to_open(attachment: Attachment) -> bool:
    return Path(safe_file_name(attachment)).suffix.lower() in _SAFE_TO_OPEN


def point_on(road: Road) -> tuple[float, float]:
    """Returns a point on the road that is clear of its junctions, for `road_through`."""
    longest = max((not_none(segment.shape) for segment in road.segments), key=shapely.length)
    point = longest.interpolate(0.37, normalized=True)  # an unsplit crossing is often half way
    return point.x, point.y


def roads_at(district: District, xy: tuple[float, float]) -> list[Road]:
    network = district.network
    return network.roads_of_all(network.index.near(shapely.Point(xy), _ON_ROAD))


def road_through(district: District, name: str, xy: tuple[float, float]) -> Road | None:
    """Returns the road that had this name at this point, though it was renamed or moved since."""
    here, called = roads_at(district, xy), district.road_at(name, xy)
    return called if called in here or not here else here[0]


def _road_of(district: District, name: str, record: Attachment | RoadNaming) -> Road | None:
    def find() -> Road | None:
        xy = district.plane.xy(not_none(record.lon), not_none(record.lat))
        return road_through(district, name, xy)

    return district.shared(("road through", name, record.lon, record.lat), find)


def _read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(limits.LARGEST_ATTACHMENT + 1)
    except OSError as error:
        raise AddressingError(tr("Cannot read {0}: {1}.").format(path, error.strerror)) from None
    if len(content) > limits.LARGEST_ATTACHMENT:
        megabytes = limits.LARGEST_ATTACHMENT // 1_000_000
        message = tr("{file} is larger than {most} MB.")
        raise AddressingError(message.format(file=path.name, most=megabytes))
    if not content:
        raise AddressingError(tr("{file} is empty.").format(file=path.name))
    return content
