"""Opens an algorithm's layers for reading, and settles which field holds what."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import partial

from ...core.columns.recognition.layers import Recognised, recognise_new_points
from ...core.columns.recognition.lists import with_choices
from ...core.columns.recognition.report import missing_text
from ...core.district.statuses import chosen_meanings
from ...core.errors import AddressingError
from ...core.language import labelled, tr
from ...core.layers.field_mapping.roles import FieldMap, field_values, require, roles_of
from ...core.layers.project.data_sources import source_name, stored_fields
from ...core.layers.reading.editions import edition_fields
from ...core.layers.reading.reader import Source
from ...core.layers.reading.sampling import first_rows, recognise_sources
from ...core.layers.storage.new_book import book_fields_among
from ...core.model.features import Kind
from ...core.tracking.layer_setup import fields_in_book, fields_merged_with_book
from .address_books import AddressBook
from .arguments import Arguments

KINDS = {
    "ROADS": Kind.ROADS,
    "ADDRESSES": Kind.SITES,
    "POINTS": Kind.SITES,
    "ZONES": Kind.ZONES,
    "DRIVEWAYS": Kind.DRIVEWAYS,
}
DISTRICT_INPUTS = ("ROADS", "ADDRESSES", "ZONES", "DRIVEWAYS")


class Sources:
    def __init__(self, arguments: Arguments, book: AddressBook) -> None:
        self._arguments, self._book = arguments, book
        self._opened: dict[str, Source] = {}
        self._wholes: dict[str, Source] = {}
        self._recognised: dict[Kind, Recognised] = {}

    def get(self, name: str) -> Source | None:
        """As `required`, but returns None for an input that was left out."""
        return self.required(name) if self._arguments.input(name) else None

    def required(self, name: str) -> Source:
        """Returns the whole of an input's layer, with its fields recognised."""
        if name not in self._opened:
            self._opened[name] = self._open(name)
        return self._opened[name]

    def by_kind(self) -> dict[Kind, Source]:
        """Returns the district's layers. ROADS must be among them."""
        self.required("ROADS")
        return {KINDS[name]: source for name in DISTRICT_INPUTS if (source := self.get(name))}

    def given(self, name: str) -> Source:
        """Returns only the features that an input gives, for an algorithm that works row by row."""
        given = self._arguments.required_input(name)
        return given.given_source(KINDS[name], self.required(name).roles)

    def whole_fids(self, name: str) -> dict[int, int]:
        """Maps the id of each feature that an input gives to its id in the district."""
        return self._arguments.required_input(name).whole_fids(self.required(name))

    def editions(self, kind: Kind, names: tuple[str, str]) -> list[Source]:
        """Returns the features that two inputs give, which are two editions of one layer."""
        arguments, sources = self._arguments, list[Source]()
        for name in names:
            source = arguments.required_input(name).given_source(kind, {})
            context = arguments.context.transformContext()
            known = self._known_fields(name, source)
            guessed = known or edition_fields(source, context, *sources)
            roles = with_choices(guessed, self._overrides(name, dict.fromkeys(names, kind)))
            role = "name" if kind is Kind.ROADS else "number"
            remedy = tr("Name it in FIELDS, as {0}.").format(f"{name.lower()}.{role}=FIELD")
            require(kind, roles, partial(first_rows, source.features), source.name, remedy)
            used = ", ".join(f"{role}={field}" for role, field in roles.items())
            arguments.feedback.pushInfo(labelled(name, used))
            sources.append(replace(source, roles=roles))
        return sources

    def _whole(self, name: str) -> Source:
        """Returns an input's layer, with no roles yet."""
        if name not in self._wholes:
            given, kind = self._arguments.required_input(name), KINDS[name]
            try:
                self._wholes[name] = given.whole_source(kind)
            except AddressingError:
                if name in DISTRICT_INPUTS:
                    raise
                # The hidden rows of POINTS hold no numbers.
                self._wholes[name] = given.given_source(kind, {})
        return self._wholes[name]

    def _guessed_fields(self, name: str) -> FieldMap:
        """Returns an input's likely fields. Roads and addresses are recognised together."""
        kind, arguments = KINDS[name], self._arguments
        if name == "POINTS":
            addresses = self.get("ADDRESSES")
            sample = first_rows(self._whole(name).features)
            return recognise_new_points(sample, addresses.roles if addresses else {})
        if kind not in self._recognised:
            together = ("ROADS", "ADDRESSES")
            names = filter(arguments.input, together) if name in together else [name]
            sources, known = {}, {}
            for other in names:
                source = sources[KINDS[other]] = self._whole(other)
                if fields := self._known_fields(other, source):
                    known[source.kind] = fields
            self._recognised |= recognise_sources(
                sources, arguments.context.transformContext(), known
            )
        if not self._overrides(name):
            for doubt in self._recognised[kind].doubts:
                arguments.feedback.pushWarning(labelled(name, doubt))
        return self._recognised[kind].roles

    def _has_segment_ids(self, source: Source, field: str) -> bool:
        """Whether most of a field's values are IDs in these roads, and not in some other layer."""
        roads, sample = self.get("ROADS"), first_rows(source.features)
        uids = field_values(roads.features, roads.roles.get("uid", "")) if roads else set()
        return not sample.filled(field) or sample.share(field, uids.__contains__) >= 0.5

    def _open(self, name: str) -> Source:
        whole, kind = self._whole(name), KINDS[name]
        known = self._known_fields(name, whole)
        roles = dict(known or self._guessed_fields(name))
        # Recognising the addresses together with the roads has made this test already.
        is_tested = not known and name == "ADDRESSES" and self._arguments.input("ROADS")
        link = "" if is_tested else roles.get("segment", "")
        if link in whole.fields.names() and not self._has_segment_ids(whole, link):
            del roles["segment"]
        roles = with_choices(roles, self._overrides(name))
        if name != "POINTS":
            role = "name" if kind is Kind.ROADS else "number"
            remedy = tr("Name it in FIELDS, as {0}.").format(f"{name.lower()}.{role}=FIELD")
            require(kind, roles, lambda: first_rows(whole.features), whole.name, remedy)
        used = ", ".join(f"{role}={field}" for role, field in roles.items())
        self._arguments.feedback.pushInfo(labelled(name, used or tr("no fields are used")))
        if name != "POINTS" and not known and (missing := missing_text(kind, roles)):
            self._arguments.feedback.pushInfo(labelled(name, missing))
        return replace(whole, roles=roles, statuses=chosen_meanings(self._book.records, kind))

    def _known_fields(self, name: str, source: Source) -> FieldMap:
        """Returns the fields that were chosen at set-up, or an address book's. Empty if neither."""
        kind, names = source.kind, source.fields.names()
        layer, book = self._arguments.layer(name), self._book.records
        if layer is not None and (settings := self._arguments.settings_for(kind, layer)):
            chosen = settings.fields.get(kind.value, {})
            return fields_merged_with_book(
                book, kind, source_name(layer), chosen, stored_fields(layer)
            )
        if layer is not None and (chosen := fields_in_book(book, kind, source_name(layer), names)):
            return chosen
        usual = book_fields_among(kind, names)
        return usual if set(usual.values()) <= set(names) else {}

    def _overrides(self, name: str, kinds: Mapping[str, Kind] = KINDS) -> FieldMap:
        """Returns what FIELDS says of one input. Raises if any of its entries is wrong."""
        overrides = {}
        entries = re.split(r"[;,\n]", self._arguments.text("FIELDS"))
        for entry in filter(None, map(str.strip, entries)):
            match = re.fullmatch(r"(\w+)\.(\w+)\s*=\s*(.*)", entry)
            if not match or match[1].upper() not in kinds:
                text = tr("Cannot read “{0}” in FIELDS. Write it like roads.name=LABEL.")
                raise AddressingError(text.format(entry))
            layer, role, field = match.groups()
            if role not in (roles := roles_of(kinds[layer.upper()])):
                text = tr("FIELDS names the role {0}. The roles are: {1}.")
                raise AddressingError(text.format(role, ", ".join(roles)))
            if layer.upper() == name:
                overrides[role] = field
        return overrides
