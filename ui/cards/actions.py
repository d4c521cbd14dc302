"""What can be done with an address, a road or a place, and where each action is offered."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

from qgis.PyQt.QtWidgets import QMenu

from ..common.messages import Action
from ..common.office import Office
from .subject import Subject

# Where an action is offered. It may also be the `key` of a section, under which it is a button.
MAIN = "main"  # a button at the foot of the card, and an entry of the right-click menu
MORE = "more"  # an entry of the card's More menu
HERE = "here"  # an entry of the right-click menu only, since it is about the place clicked


class CardAction(NamedTuple):
    text: str
    run: Action
    place: str = MORE
    rank: int = 50  # lower comes first. In the More menu, a line parts each ten from the next
    tip: str = ""
    is_enabled: bool = True


# Returns the actions that apply to a subject. It is called on every edit, so it must be quick.
ActionSource = Callable[[Subject], Iterable[CardAction]]


def escaped(text: str) -> str:
    """Returns a label in which a name's ampersand is shown, and not taken for a shortcut."""
    return text.replace("&", "&&")


def add_entries(office: Office, menu: QMenu, actions: Iterable[CardAction]) -> None:
    menu.setToolTipsVisible(True)
    for action in actions:
        entry = office.add_entry(menu, escaped(action.text), action.run)
        entry.setEnabled(action.is_enabled)
        entry.setToolTip(action.tip)
