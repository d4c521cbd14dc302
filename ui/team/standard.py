"""Keeps every project of a PostGIS address book on one standard, so that all number alike."""

from __future__ import annotations

from dataclasses import replace

from ...core.language import tr
from ..common.office import Office

_KEY = "team"  # in the project's choices: the team's standard as this project last had it


def follow_team_standard(office: Office) -> None:
    """Take the team's standard or, where an approver has chosen another, give it to the team."""
    database = office.workspace.database if office.is_ready else None
    if database is None or database.is_outdated:
        return
    settings, shared = office.workspace.settings, database.settings["standard"]
    # A project from before standards were shared has chosen its own only if nobody else has.
    last = settings.standard if database.settings.get("standard_by") else shared
    is_chosen_here = settings.standard != office.choices.get(_KEY).get("standard", last)
    if settings.standard != shared and is_chosen_here and database.may_approve:
        database.share_standard(shared := settings.standard)
        office.messages.say(tr("The whole team now uses this standard."))
    if settings.standard != shared:
        choices = {**settings.choices, _KEY: {"standard": shared}}
        office.set_up(replace(settings, standard=shared, choices=choices))
        text = tr("This project now has the team's standard, which only an approver changes.")
        office.messages.warn(text)
    elif office.choices.get(_KEY).get("standard") != shared:
        office.choices.remember(_KEY, {"standard": shared})
