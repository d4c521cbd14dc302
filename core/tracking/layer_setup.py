"""The part of a project's settings that the book holds too, for colleagues and algorithms."""

from __future__ import annotations

import json
from collections.abc import Collection, Mapping

from ..model.features import Kind
from ..records.book import Book
from ..records.layers import LayerSetup
from .snapshots import layer_key


def layer_setup(kind: Kind, name: str, fields: Mapping[str, str], review: bool) -> LayerSetup:
    return LayerSetup(layer_key(kind, name), json.dumps(fields, sort_keys=True), review)


def fields_in_book(book: Book, kind: Kind, name: str, present: Collection[str]) -> dict[str, str]:
    """Returns the fields chosen for a layer, by role. {} unless all of them are `present`."""
    setup = book.get(LayerSetup, layer_key(kind, name)) or LayerSetup()
    fields = json.loads(setup.fields)
    return fields if set(fields.values()) <= set(present) else {}


def fields_merged_with_book(
    book: Book, kind: Kind, name: str, project_fields: Mapping[str, str], stored: Collection[str]
) -> dict[str, str]:
    """Returns a project's fields by role, with the book's choices taking precedence.

    `stored` are the fields of the data source. A virtual or joined field exists only in one
    project, so each project keeps its own choice for the roles that those play.
    """
    if not (setup := book.get(LayerSetup, layer_key(kind, name))):
        return dict(project_fields)
    chosen = json.loads(setup.fields)
    elsewhere = {role for role, field in chosen.items() if field not in stored}
    kept = {
        role: field
        for role, field in project_fields.items()
        if role in elsewhere or field not in stored
    }
    return {role: field for role, field in chosen.items() if role not in elsewhere} | kept


def is_reviewed(book: Book, names: Mapping[Kind, str]) -> bool:
    """Whether review has been turned on for these layers, in any project."""
    setups = (book.get(LayerSetup, layer_key(kind, name)) for kind, name in names.items())
    return any(setup and setup.review for setup in setups)
