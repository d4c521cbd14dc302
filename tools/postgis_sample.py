"""Stores a sample of the present PostGIS format for the tests.

    ./dev run python tools/postgis_sample.py

CIVIC_POSTGRES must name the server's bin folder. Run it before a release. The sample of a format
that has been released is never made again.
"""

import json
import os
import shutil
import sys
import tempfile
from datetime import date
from pathlib import Path

import postgis_server
from format_sample import every_kind_of_record
from plugin_package import ROOT
from qgis.core import QgsApplication, QgsProject

from civic_addressing.core.layers.postgis.database import Database
from civic_addressing.core.layers.postgis.scripts import FORMAT
from civic_addressing.core.layers.workspace.postgis_migration import NOT_MOVED
from civic_addressing.core.records.approval import Approval
from civic_addressing.core.records.book_file import record_rows
from civic_addressing.core.records.history import HistoryEntry
from civic_addressing.core.review import decisions

sys.path.insert(0, str(ROOT / "tests"))
from support import workspaces
from support.districts import proposed_features
from support.shared_book import Team, add_logins

SCHEMA = "sample"


def team_with_a_past(team: Team) -> dict:
    """An approval, a retirement, and a renumbering that still waits."""
    team.move()
    ann = team.join("ann")
    workspaces.add_house(ann, 400)
    ann.save()
    chief, day = team.join("chief"), date(2020, 1, 1)
    chief.apply(decisions.approve(chief.district, proposed_features(chief.district), "chief", day))
    chief.apply(
        decisions.retire(chief.district, [workspaces.site_numbered(chief, 39)], "chief", day)
    )
    chief.save()
    team.sql(
        "UPDATE addresses SET civic_number = 21, building_name = 'Mill' WHERE civic_number = 19",
        "ann",
    )
    office = team.join("bob")
    return {"in_force": workspaces.in_force(office), "story": workspaces.history_of(office)}


def main() -> None:
    with postgis_server.running() as server, tempfile.TemporaryDirectory() as name:
        add_logins(server)
        team, folder = Team(server, QgsProject.instance(), Path(name)), Path(name, "sample")
        team.schema = SCHEMA
        expected = team_with_a_past(team)
        for office in team.offices:
            office.close()
        QgsProject.instance().clear()
        writes = every_kind_of_record()
        others = {
            key: r
            for key, r in writes.items()
            if key[0] not in (*NOT_MOVED, HistoryEntry, Approval)
        }
        Database(server.uri(), SCHEMA).call("civic_store", record_rows(others))
        folder.mkdir()
        (folder / "schema.sql").write_text(server.dump(SCHEMA), "utf-8")
        expected["records"] = record_rows(others)
        (folder / "expected.json").write_text(json.dumps(expected, indent=1))
        print(shutil.make_archive(str(ROOT / f"tests/formats/postgis-{FORMAT}"), "zip", folder))


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QgsApplication([], False)
    application.initQgis()
    main()
    application.exitQgis()
