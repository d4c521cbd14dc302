"""Restores the PostGIS address book of a released format from tests/formats."""

import json
import re
import shutil

from plugin_package import ROOT
from postgis_sample import SCHEMA


def restore(team, version):
    """Loads the sample of a format as the team's schema, and returns what it should hold."""
    shutil.unpack_archive(ROOT / f"tests/formats/postgis-{version}.zip", team.folder)
    dump = (team.folder / "schema.sql").read_text("utf-8")
    # What only the newest psql and server know.
    dump = re.sub(r"(?m)^(\\(un)?restrict |SET transaction_timeout ).*", "", dump)
    team.server.sql(
        f"CREATE EXTENSION IF NOT EXISTS postgis; DROP SCHEMA IF EXISTS {SCHEMA} CASCADE; {dump}"
    )
    team.schema = SCHEMA
    return json.loads((team.folder / "expected.json").read_text())
