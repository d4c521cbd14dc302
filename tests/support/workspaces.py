"""Makes, opens and edits a small office's real files, for tests of saving and approval."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from shapely import LineString, Point

from civic_addressing.core.editing.addresses.assign import NEW
from civic_addressing.core.editing.addresses.draft import draft
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.layers.project.settings import write_settings
from civic_addressing.core.layers.projection import Projector
from civic_addressing.core.layers.storage.new_book import add_to_project, create_address_book
from civic_addressing.core.layers.workspace.adding_fields import USUAL_ROLES, add_fields
from civic_addressing.core.layers.workspace.workspace import Workspace
from civic_addressing.core.model.features import Kind, Site
from civic_addressing.core.review.history import all_entries
from civic_addressing.core.review.in_force import district_in_force
from civic_addressing.core.review.versions import values_of

from support.districts import HIGHWAY, PLANE
from support.layers import layer_file

STORES = ("book", "shapefiles")
ROADS = [(HIGHWAY.shape, "Valley Hwy"), (LineString([(0, 0), (5000, 0)]), "Pine Rd")]
HOUSES = [(Point(x, 20), x // 5 - 1, "Pine Rd") for x in (100, 200, 500)]
OLD = ["19 Pine Rd", "39 Pine Rd", "99 Pine Rd"]


def make_office(folder, store="book", review=False, roads=ROADS, houses=HOUSES):
    """Fill the project, save it in `folder`, and return its settings.

    `store` is "book", "shapefiles" or "geopackages". With "bare " in front of the last two, the
    fields that set-up offers have been declined.
    """
    project, crs = QgsProject.instance(), QgsCoordinateReferenceSystem("EPSG:26919")
    project.setFileName(str(folder / "office.qgs"))
    project.setCrs(crs)
    if store == "book":
        projector = Projector(crs, project.transformContext(), PLANE)

        def row(shape, **values):
            return projector.geometry(shape).asWkb().data(), values

        rows = {
            Kind.ROADS: [row(shape, name=name) for shape, name in roads],
            Kind.SITES: [row(shape, number=number, name=name) for shape, number, name in houses],
        }
        create_address_book(folder / "book.gpkg", crs, rows)
        settings = add_to_project(project, folder / "book.gpkg", {})
    else:
        fields = {"house_num": int, "road_name": (str, 40), "remark": (str, 40)}
        suffix = "shp" if store.endswith("shapefiles") else "gpkg"
        project.addMapLayer(
            layer_file(folder / f"roads.{suffix}", "LineString", {"road_name": (str, 40)}, roads)
        )
        project.addMapLayer(layer_file(folder / f"sites.{suffix}", "Point", fields, [(*h, None) for h in houses]))  # fmt: skip
        settings = guess_settings(project)
    settings = replace(settings, standard={"extends": "nova-scotia"}, review=review)
    if store != "book":
        office = open_workspace(settings)
        if not store.startswith("bare"):
            add_fields(office, USUAL_ROLES)
        settings = office.settings
        office.close()
    write_settings(project, settings)
    project.write()
    return settings


def open_workspace(settings):
    """A workspace on the current project, with its layers read."""
    workspace = Workspace(QgsProject.instance(), settings)
    workspace.load(in_background=False)
    return workspace


def to_workspace_plane(workspace, x, y):
    """Converts a position on the plane of `districts` to the workspace's own plane."""
    return workspace.district.plane.xy(*PLANE.lonlat(x, y))


def add_house(workspace, x, y=20, text=""):
    """Adds an address as a click does. `text` is a typed number, in place of the proposal."""
    workspace.refresher.catch_up()
    district = workspace.district
    drafted = draft(district, Site(NEW, *to_workspace_plane(workspace, x, y)), text=text)
    return workspace.apply(drafted.plan(district))[0]


def site_numbered(workspace, number):
    return next(site for site in workspace.district.sites if site.number == number)


def segment_of(workspace, name):
    return next(segment for segment in workspace.district.segments if segment.name == name)


def change(workspace, number, /, **values):
    """Applies a plan that changes these values of the site with this number."""
    edit = Edit(Kind.SITES, site_numbered(workspace, number).fid, values)
    return workspace.apply(Plan("Change", (edit,)))[0]


def edit_in_form(workspace, kind, fid, role, value):
    """Changes one value as QGIS's own form does. `role` may be a field's name."""
    layer = workspace.layer(kind)
    layer.startEditing()
    index = layer.fields().indexOf(workspace.roles(kind).get(role, role))
    layer.beginEditCommand("Form")
    assert layer.changeAttributeValue(fid, index, value)
    layer.endEditCommand()
    workspace.sync()


def in_force(workspace, on=None):
    """The addresses in force on a day, or today, in order."""
    return sorted(site.address for site in district_in_force(workspace.district, on).sites)


def history_of(workspace):
    """The (action, old label, new label) of every entry in the history."""
    return [(e.action, e.old_label, e.new_label) for e in all_entries(workspace.district)]


def assert_history_matches(workspace):
    """Asserts that each feature's history has no gap and ends as it is now. Returns them."""
    district, histories = workspace.district, defaultdict(list)
    for entry in all_entries(district):
        histories[Kind(entry.kind), entry.uid].append(entry)
    for (kind, uid), own in histories.items():
        now = [values_of(district.plane, f) for f in district.table(kind) if f.uid == uid]
        assert (now or [{}]) == [own[-1].new_values]
        for earlier, later in pairwise(own):
            assert earlier.new_values == later.old_values
    return list(histories.values())
