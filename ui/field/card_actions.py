"""The cards' actions for field work."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.language import tr
from ..cards.actions import CardAction
from ..cards.subject import Subject
from .site_dialogs import VerifyDialog
from .taped_distance import TapeDialog
from .view import FieldView


def card_actions(view: FieldView, subject: Subject) -> Iterator[CardAction]:
    office, site = view.office, subject.site
    if site:
        text = tr("Verify, or add photographs…")
        yield CardAction(text, lambda: VerifyDialog(office, [site], view.receiver).show())
    if subject.road:
        text = tr("Number a building by its distance from here…")
        yield CardAction(text, lambda: TapeDialog(office, subject).show())
