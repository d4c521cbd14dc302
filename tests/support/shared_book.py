"""An address book on the tests' PostGIS server, and the editors who join it."""

from datetime import date
from itertools import count

from civic_addressing.core.layers.postgis.database import Database
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.layers.workspace.postgis_migration import (
    PostgisMigration,
    add_shared_layers,
)
from civic_addressing.core.progress import no_progress
from civic_addressing.core.review import decisions

from support.districts import proposed_features
from support.workspaces import make_office, open_workspace

_SCHEMAS = (f"town{number}" for number in count())


def add_logins(server):
    """Adds the editors ann and bob, the approver chief, and guest, who has no role."""
    server.sql("CREATE ROLE civic_editors; CREATE ROLE civic_approvers")
    for name in ("ann", "bob"):
        server.add_login(name, "civic_editors")
    server.add_login("chief", "civic_approvers")
    server.add_login("guest")


class Team:
    """One address book in a new schema, and the workspaces that have it open."""

    def __init__(self, server, project, folder):
        self.server, self.project, self.folder = server, project, folder
        self.schema, self.offices = next(_SCHEMAS), []

    def move(self, progress=no_progress, **layers):
        """Makes a small office's files, with `make_office`'s options, and moves them to PostGIS."""
        office = open_workspace(make_office(self.folder, **layers))
        self.offices.append(office)
        self.move_office(office, progress)

    def move_office(self, office, progress=no_progress):
        database = Database(self.server.uri(), self.schema)
        PostgisMigration(office, database, "civic_editors", "civic_approvers").run(
            office.district, progress
        )

    def join(self, login, port=None):
        """Opens the shared book as this login, and returns the workspace."""
        database = Database(self.server.uri(login, port), self.schema)
        self.offices.append(open_workspace(add_shared_layers(self.project, database, Settings())))
        return self.offices[-1]

    def sql(self, statements, login="owner"):
        """Runs SQL in the book's schema, and returns the rows with a bar between columns."""
        return self.server.sql(f"SET search_path = {self.schema}, public; {statements}", login)

    def numbers(self):
        """Every civic number in the database, in order."""
        return list(map(int, self.sql("SELECT civic_number FROM addresses ORDER BY 1")))


def approve_all(office):
    """Approves every proposed feature, from today."""
    waiting = proposed_features(office.district)
    office.apply(decisions.approve(office.district, waiting, office.who, date.today()))
