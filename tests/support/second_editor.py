"""A second QGIS that edits the same files: `Colleague` runs this file as a script."""

import json
import sys

import plugin_package  # noqa: F401
from qgis.core import QgsApplication, QgsProject

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.settings import read_settings
from civic_addressing.core.layers.workspace import workspace
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES, add_fields
from civic_addressing.core.model.features import Kind
from civic_addressing.core.review import decisions
from civic_addressing.core.tracking.duplicate_addresses import AddressTaken, next_numbers

from support.districts import PLANE
from support.processes import start_script
from support.workspaces import add_house, change, edit_in_form, open_workspace, site_numbered

NAME = "Bea"


class Colleague:
    """Calls the methods of `Commands` in another process.

    Each returns its result, the text of its AddressingError, or else "".
    """

    def __init__(self):
        self.process = start_script("second_editor.py")

    def __getattr__(self, name):
        def order(*arguments):
            print(json.dumps([name, *arguments], default=str), file=self.process.stdin)
            return json.loads(self.process.stdout.readline())

        return order


def setback(office, site):
    """A site's distance from Pine Rd in centimetres, as text, by which a test can identify it."""
    return str(round(100 * PLANE.xy(*office.district.plane.lonlat(site.x, site.y))[1]))


def save_with_retries(office):
    """Saves as a user would: takes the next free number, and saves again after a conflict."""
    for _ in range(4):
        try:
            return office.save()
        except AddressTaken as refusal:
            if plan := next_numbers(office.district, refusal.duplicates):
                office.apply(plan)
            else:  # no number is free there, so they take one at the far end of the road
                site = office.district.sites[refusal.duplicates[0].fid]
                free = max(each.number or 0 for each in office.district.sites) + 2
                office.apply(Plan("Change", (Edit(Kind.SITES, site.fid, {"number": free}),)))
        except AddressingError as error:
            assert "Look at it" in str(error), error
    raise AssertionError("It could not be saved")


class Commands:
    """What the second editor can be told to do. A house is named by its number."""

    office = None

    def open(self, path):
        self.close()
        assert QgsProject.instance().read(path)
        self.office = open_workspace(read_settings(QgsProject.instance()))

    def close(self):
        if self.office:
            self.discard()
            self.office.close()
        self.office = None
        QgsProject.instance().clear()

    def look(self):
        """Reads what others have saved."""
        self.office.catch_up()

    def assign(self, x, y=20):
        add_house(self.office, x, y)

    def change(self, number, values):
        self.look()
        change(self.office, number, **values)

    def type_in(self, number, field, value):
        edit_in_form(self.office, Kind.SITES, site_numbered(self.office, number).fid, field, value)

    def delete(self, number):
        self.look()
        edit = Edit(Kind.SITES, site_numbered(self.office, number).fid, remove=True)
        self.office.apply(Plan("Delete", (edit,)))

    def retire(self, number):
        self.look()
        site = site_numbered(self.office, number)
        self.office.apply(decisions.retire(self.office.district, [site], NAME))

    def numbers(self):
        """Each house's number, by its `setback`."""
        self.look()
        return {setback(self.office, site): site.number for site in self.office.district.sites}

    def add_fields(self):
        add_fields(self.office, USUAL_ROLES)

    def save(self):
        self.office.save()

    def save_with_retries(self):
        save_with_retries(self.office)

    def discard(self):
        for layer in self.office.layers.values():
            layer.rollBack()


if __name__ == "__main__":
    application, desk = QgsApplication([], False), Commands()
    application.initQgis()
    workspace.user_name = lambda: NAME
    for line in sys.stdin:
        name, *arguments = json.loads(line)
        try:
            print(json.dumps(getattr(desk, name)(*arguments) or ""), flush=True)
        except AddressingError as error:
            print(json.dumps(str(error)), flush=True)
    desk.close()
