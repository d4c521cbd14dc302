"""What a team on PostGIS has in common: one standard, and one clock for its notices."""

from dataclasses import replace

import pytest

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.change_report import report_since
from civic_addressing.core.layers.postgis.database import Database
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.layers.workspace.postgis_migration import add_shared_layers

from support.postgis_samples import restore
from support.workspaces import add_house

NOVA_SCOTIA, MAINE = {"extends": "nova-scotia"}, {"extends": "maine"}


def join(gui, team, login):
    database = Database(team.server.uri(login), team.schema)
    gui.office.set_up(add_shared_layers(team.project, database, Settings()), False)
    gui.settle()


def choose(gui, standard):
    gui.office.set_up(replace(gui.office.workspace.settings, standard=standard), False)
    gui.settle()
    gui.wait(lambda: gui.office.is_ready)


def test_an_approvers_standard_becomes_the_teams(gui, team):
    team.move()
    join(gui, team, "chief")
    choose(gui, MAINE)
    assert gui.office.workspace.settings.standard == team.join("bob").settings.standard == MAINE


def test_an_open_project_follows_and_keeps_its_unsaved_edits(gui, team):
    team.move()
    join(gui, team, "ann")
    add_house(gui.office.workspace, 400)
    Database(team.server.uri("chief"), team.schema).share_standard(MAINE)
    gui.wait(lambda: gui.office.workspace.settings.standard == MAINE, 20)
    gui.wait(lambda: gui.office.is_ready)
    assert gui.office.save() and team.numbers() == [19, 39, 79, 99]


def test_an_editor_cannot_work_to_another_standard(gui, team):
    team.move()
    join(gui, team, "ann")
    choose(gui, MAINE)
    assert gui.office.workspace.settings.standard == NOVA_SCOTIA
    assert "only an approver changes" in gui.iface.messages()
    with pytest.raises(AddressingError, match="may not approve"):
        Database(team.server.uri("ann"), team.schema).share_standard(MAINE)


def test_an_editor_is_told_that_the_database_has_old_rules(gui, team):
    restore(team, 1)
    join(gui, team, "ann")
    assert "rules of an older version" in gui.iface.messages()


def test_no_change_falls_between_two_notices_when_the_servers_clock_is_behind(team):
    team.move()
    renumber = "UPDATE addresses SET civic_number = civic_number + 2 WHERE civic_number = {}"
    team.sql(renumber.format(19), "chief")
    first = report_since(team.join("chief").district, None)
    team.sql(renumber.format(39), "chief")
    # As if the second had been stamped a moment after the first, before the report was made.
    team.sql(
        """UPDATE civic_history SET "when" = (
            SELECT to_char(min("when"::timestamptz) + '1 ms', 'YYYY-MM-DD"T"HH24:MI:SS.USTZH:TZM')
            FROM civic_history) WHERE new_label = '41 Pine Rd'"""
    )
    second = report_since(team.join("chief").district, first.until)
    assert [[item.new.number for item in each.items] for each in (first, second)] == [[21], [41]]
