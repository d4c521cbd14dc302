"""Keeps the fields and the review setting the same for everyone who shares a book in a file.

Each editor may have a project of their own, and a project may be closed without being saved.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...model.features import Kind
from ...records.book import Book, Writes, writes_of
from ...records.layers import LayerSetup
from ...review.approval import REVIEWED_KINDS
from ...tracking.layer_setup import fields_merged_with_book, is_reviewed, layer_setup
from ..project.data_sources import source_name, stored_fields
from ..project.settings import Settings

if TYPE_CHECKING:
    from .workspace import Workspace


class SharedSetup:
    def __init__(self, workspace: Workspace, is_chosen: bool) -> None:
        """`is_chosen` says that the user has just chosen the fields, which replace the book's."""
        self._workspace, self._is_chosen = workspace, is_chosen
        self._names: dict[Kind, str] = {}  # as the book knows each layer

    def is_review_on(self, book: Book) -> bool:
        return self._workspace.settings.review or is_reviewed(book, self._names)

    def set_review(self, is_on: bool) -> None:
        workspace = self._workspace
        if is_on:
            workspace.require_fields(dict.fromkeys(REVIEWED_KINDS, ("uid", "status")))
        workspace.catch_up()
        settings = replace(workspace.settings, review=is_on)
        if records := self.records(settings, is_on):
            workspace.saver.write_records(records)
        workspace.use_settings(settings)
        workspace.recorder.mark_again()

    def follow(self, book: Book) -> None:
        """Before each reading: use the fields that were last chosen or added, by anyone."""
        workspace = self._workspace
        if workspace.book_file is None:
            return
        self._names = {kind: source_name(layer) for kind, layer in workspace.layers.items()}
        fields = dict(workspace.settings.fields)
        for kind, layer in {} if self._is_chosen else workspace.layers.items():
            fields[kind.value] = fields_merged_with_book(
                book, kind, self._names[kind], workspace.roles(kind), stored_fields(layer)
            )
        if any(fields.get(kind.value, {}) != workspace.roles(kind) for kind in workspace.layers):
            workspace.use_settings(replace(workspace.settings, fields=fields))

    def unstored(self, book: Book) -> Writes:
        """Returns the records that the book lacks. Call `note_stored` once it has them."""
        review, missing = self.is_review_on(book), {}
        for key, record in self.records(self._workspace.settings, review).items():
            old = book.get(LayerSetup, key[1])
            new = record if self._is_chosen or not old else replace(old, review=review)
            if new != old:
                missing[key] = new
        return missing

    def note_stored(self) -> None:
        self._is_chosen = False

    def records(self, settings: Settings, review: bool) -> Writes:
        return writes_of(
            layer_setup(kind, name, settings.fields.get(kind.value, {}), review)
            for kind, name in self._names.items()
        )
