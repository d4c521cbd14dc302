"""What the parts of *Import field edits* share: the plan so far, and the questions for a person."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import NamedTuple, cast

import shapely
from shapely.geometry.base import BaseGeometry

from ..district.district import District
from ..editing.addresses.assign import NEW
from ..editing.plan import Comparison, Edit, Plan, identity, outcome
from ..errors import AddressingError
from ..language import labelled, tr
from ..lists import group_by
from ..model.features import Kind, Site, Values
from ..numbering.conventions import unit_of
from ..records.book import Record
from ..records.field_work import ImportedFieldRow, Photo, Verification
from ..records.review import Comment
from ..review.comments import pin_comment
from ..review.history import timestamp
from ..units import METRES_IN, length_text
from .package import POSITION, FieldRow, Inbound, changes, digest, metres_apart
from .photos import store_photo

# The answers. To whether two points are one building, OFFICE is yes and FIELD is no.
OFFICE, FIELD = "office", "field"


class Question(NamedTuple):
    key: str
    why: str
    sent: str
    office: str
    field: str
    choices: dict[str, str]  # from each answer to its label
    shape: BaseGeometry | None = None
    crew: str = ""


class PackageEntry(NamedTuple):
    """One row of one package."""

    package: Inbound
    key: str
    row: FieldRow | None  # None where the crew deleted it

    @property
    def name(self) -> str:
        return f"{self.package.id}:{self.key}"

    @property
    def version(self) -> str:
        """The key of the row's contents and time, since a crew may change a row back again."""
        row = self.row or FieldRow({})
        return f"{self.name}:{digest(row.values, row.note, row.recorded)}"

    @property
    def who(self) -> str:
        return (self.row and self.row.who) or self.package.crew

    @property
    def when(self) -> str:
        try:
            return datetime.fromisoformat(self.row.recorded if self.row else "").isoformat()
        except ValueError:
            return timestamp()


@dataclass
class Merge:
    """An import in progress. `district` is a copy that takes each change as it is planned."""

    district: District
    book_path: str | Path
    answers: Mapping[str, str]
    plans: list[Plan] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    added: int = 0
    changed_by: dict[int, str] = field(default_factory=dict)  # from a site's fid to a crew
    # The lines of the crews' new roads: those that were dealt with, and those left undecided.
    reported_roads: list[shapely.LineString] = field(default_factory=list)
    undecided_roads: list[shapely.LineString] = field(default_factory=list)

    def __post_init__(self) -> None:
        returns = sorted(self.district.book.all(ImportedFieldRow), key=lambda row: row.when)
        # By an entry's name, the row as it was on each earlier return.
        self._earlier = group_by(returns, lambda row: row.key.rpartition(":")[0])

    def do(self, plan: Plan) -> list[Site]:
        """Adds a plan for sites to the import, and returns the site that each edit leaves."""
        features = []
        for edit in plan.edits:
            if edit.fid is None:
                self.added += 1
            features.append(cast(Site, outcome(self.district, edit, NEW // 2 - self.added)[0]))
        self.district.update(Kind.SITES, features)
        self.district.book.apply(plan.put, plan.drop)
        self.plans.append(plan)
        return features

    def keep(self, *records: Record) -> None:
        self.do(Plan("", put=records))

    def show(self, old: str, new: str, entry: PackageEntry, *notes: str, at: Values) -> None:
        """Adds a row to the preview, and pins the crew's note on it as a comment."""
        note = " ".join(filter(None, (f"{entry.who}:", *notes, self.pin_note(entry, at))))
        self.plans.append(Plan("", comparisons=(Comparison(old, new, note, self.point(at)),)))

    def pin_note(self, entry: PackageEntry, at: Values) -> str:
        """Pins the crew's note on an address or a sign, once. Returns a remark if it did, or ""."""
        note = entry.row.note if entry.row else ""
        if note and self._pin(
            entry, f"{entry.name}:{digest(note)}", labelled(described(at), note), at
        ):
            return tr("(note pinned as a comment)")
        return ""

    def pin(self, entry: PackageEntry, text: str, at: Values) -> bool:
        """Pins a crew's report as a comment, with its photograph. False if that was done before."""
        row = entry.row or FieldRow({})
        key = f"{entry.name}:{digest(row.values, row.note, row.photo)}"
        if self.district.book.get(Comment, key):
            return False
        if photo := self.new_photo(entry, key):
            self.keep(photo)
            text = f"{text}\n{labelled(tr('Photograph'), photo.file)}"
        return self._pin(entry, key, text.strip() or tr("A photograph."), at)

    def _pin(self, entry: PackageEntry, key: str, text: str, at: Values) -> bool:
        if self.district.book.get(Comment, key) or not (point := self.point(at)):
            return False
        (comment,) = pin_comment(self.district, (point.x, point.y), text, entry.who).put
        road = at.get("road") or cast(Comment, comment).road
        self.keep(replace(cast(Comment, comment), key=key, road=road, day=entry.when[:10]))
        return True

    def ask(
        self,
        entry: PackageEntry,
        why: str,
        versions: Sequence[str],
        choices: dict[str, str],
        at: Values,
        shape: BaseGeometry | None = None,
    ) -> str:
        """Returns the answer to a question, or "". `versions` are: as sent, office's, crew's."""
        sent, office, theirs = versions
        shape = shape or self.point(at)
        if entry.row and entry.row.note:
            why += " " + tr("The crew's note: {0}").format(entry.row.note)
        question = Question(entry.version, why, sent, office, theirs, choices, shape, entry.who)
        if all(asked.key != question.key for asked in self.questions):
            self.questions.append(question)
        answer = self.answers.get(question.key, "")
        return answer if answer in question.choices else ""

    def changed_before(self, entry: PackageEntry, sent: Values) -> set[str]:
        """Returns the columns that the crew had changed when this row was imported earlier."""
        rows = (json.loads(returned.field) for returned in self._earlier.get(entry.name, ()))
        return {column for row in rows for column in changes(sent, row)}

    def values_changed_by_crew(self, entry: PackageEntry, row: FieldRow, sent: Values) -> Values:
        """Returns the values that the crew has changed, even if it has since changed them back."""
        columns = self.changed_before(entry, sent) | changes(sent, row.values).keys()
        return {column: value for column, value in row.values.items() if column in columns}

    def conflict_reason(self, entry: PackageEntry, sent: Values) -> str:
        if self.changed_before(entry, sent):
            return tr("Changed again since it was imported.")
        return tr("Changed on both sides.")

    def has_seen(self, entry: PackageEntry) -> bool:
        if self.district.book.get(ImportedFieldRow, entry.version):
            return True
        # A visit gives a row a new time, and nothing new to decide.
        if not ((row := entry.row) and (earlier := self._earlier.get(entry.name))):
            return False
        last = earlier[-1]
        return row.note == last.note and not changes(json.loads(last.field), row.values)

    def mark_seen(self, entry: PackageEntry) -> None:
        row = entry.row or FieldRow({})
        self.keep(
            ImportedFieldRow(entry.version, "", json.dumps(row.values), "{}", row.note, timestamp())
        )

    def point(self, values: Values) -> shapely.Point | None:
        position = values.get(POSITION)
        return shapely.Point(self.district.plane.xy(*position)) if position else None

    def record_visit(self, entry: PackageEntry, site: Site) -> list[str]:
        """Stores a row's verification and photograph, and returns a remark on each new one."""
        if not (row := entry.row):
            return []
        uid, id_values = identity(self.district, site)
        records: list[Record] = []
        remarks = []
        key = f"{entry.name}:{digest(row.posted_number)}"
        if (row.is_verified or row.posted_number) and not self.district.book.get(Verification, key):
            visit = Verification(key, uid, row.posted_number, entry.who, entry.when, note=row.note)
            records.append(replace(visit, accuracy=row.accuracy))
            posted = tr("Verified, with {number} posted.").format(number=row.posted_number)
            remarks.append(posted if row.posted_number else tr("Verified."))
        if photo := self.new_photo(entry, uid):
            records.append(photo)
            remarks.append(tr("A photograph."))
        if records and id_values:
            self.do(Plan("", (Edit(Kind.SITES, site.fid, id_values),)))
        self.keep(*records)
        return remarks

    def new_photo(self, entry: PackageEntry, subject: str) -> Photo | None:
        if not (entry.row and entry.row.photo):
            return None
        folder = entry.package.folder.resolve()
        try:
            source = (folder / entry.row.photo.replace("\\", "/")).resolve()
            if not (source.is_relative_to(folder) and source.is_file()):
                message = tr("The photograph {file} is not in {folder}. Copy it there.")
                raise AddressingError(message.format(file=entry.row.photo, folder=folder))
            photo = store_photo(self.book_path, source, subject, entry.row.note, entry.when)
        except (AddressingError, OSError, ValueError) as error:
            self.notes.append(str(error))
            return None
        return None if self.district.book.get(Photo, photo.key) else photo


def described(values: Values | None) -> str:
    """Returns a row in a few words."""
    if not values:
        return "—"
    texts = dict(values)
    del texts[POSITION]
    if (number := texts.pop("number", None)) is not None:
        texts["road"] = f"{number} {texts['road']}".strip()
    return ", ".join(filter(None, texts.values())) or tr("No address")


def described_since(district: District, values: Values | None, before: Values | None) -> str:
    """Returns a row in a few words, with how far it has moved since `before`."""
    metres = metres_apart(values[POSITION], before[POSITION]) if values and before else 0
    if not 0.3 < metres < float("inf"):
        return described(values)
    unit = unit_of(district)
    length = length_text(max(metres, METRES_IN[unit]), unit)  # never "moved 0 m"
    return described(values) + ", " + tr("moved {length}").format(length=length)


def keep_or_take() -> dict[str, str]:
    return {OFFICE: tr("Keep the office's"), FIELD: tr("Take the crew's")}
