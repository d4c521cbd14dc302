"""A bulk edit stays quick once snapping has indexed the layer, and on top of other unsaved edits."""

import time
from itertools import groupby

import pytest
from qgis.core import QgsMapSettings, QgsPointLocator, QgsRenderContext, QgsVectorLayerCache
from qgis.gui import QgsAttributeTableModel
from qgis.PyQt.QtCore import Qt
from shapely import Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.layers.writing.undo import move_undo_stack
from civic_addressing.core.model.features import Kind

from support.districts import HIGHWAY
from support.workspaces import ROADS, edit_in_form, make_office, open_workspace, segment_of

COUNT = 4000


@pytest.fixture
def office(project, tmp_path):
    houses = [(Point(n * 0.8, 20), 2 * n + 1, "Pine Rd") for n in range(COUNT)]
    workspace = open_workspace(make_office(tmp_path, roads=ROADS, houses=houses))
    yield workspace
    workspace.close()


def renaming(office, name):
    sites = (Edit(Kind.SITES, site.fid, {"name": name}) for site in office.district.sites)
    road = next(each for each in office.district.segments if each.name != HIGHWAY.name)
    return Plan("Rename", (Edit(Kind.ROADS, road.fid, {"name": name}), *sites))


def test_doing_undoing_and_redoing_never_wait_for_the_index(office):
    sites, roads = office.layer(Kind.SITES), office.layer(Kind.ROADS)
    locator = QgsPointLocator(sites)
    locator.setRenderContext(QgsRenderContext.fromMapSettings(QgsMapSettings()))
    indexed = []
    sites.attributeValueChanged.connect(lambda *_: indexed.append(locator.hasIndex()))

    def check(action, name):
        assert locator.init() and locator.hasIndex()
        indexed.clear()
        action()
        assert len(indexed) >= COUNT and sum(indexed) <= 1  # the edit that is typed in
        office.sync()
        assert set(office.district.sites.column("name")) == {name}

    check(lambda: office.apply(renaming(office, "Oak Ln")), "Oak Ln")
    check(sites.undoStack().undo, "Pine Rd")
    check(roads.undoStack().redo, "Oak Ln")
    check(lambda: move_undo_stack(sites, 0), "Pine Rd")
    check(lambda: move_undo_stack(sites, 1), "Oak Ln")
    edit_in_form(office, Kind.SITES, 1, "unit", "A")  # which the undo must now leave in place
    check(roads.undoStack().undo, "Pine Rd")
    check(roads.undoStack().redo, "Oak Ln")
    check(sites.rollBack, "Pine Rd")
    spot = sites.getFeature(5).geometry().asPoint()
    assert locator.nearestVertex(spot, 0.1).featureId() == 5


def test_an_open_attribute_table_waits_for_the_end_of_an_undo(office):
    sites = office.layer(Kind.SITES)
    cache = QgsVectorLayerCache(sites, 100)
    table = QgsAttributeTableModel(cache)
    table.loadLayer()
    office.apply(renaming(office, "Oak Ln"))
    told, column = [], sites.fields().indexOf(office.roles(Kind.SITES)["name"])
    table.dataChanged.connect(lambda *_: told.append("table"))
    sites.attributeValueChanged.connect(lambda *_: told.append("layer"))
    for action, name in ((sites.undoStack().undo, "Pine Rd"), (sites.undoStack().redo, "Oak Ln")):
        told.clear()
        action()
        assert [who for who, _ in groupby(told)].count("layer") == 1 and told[-1] == "table"
        assert table.data(table.index(7, column), Qt.ItemDataRole.DisplayRole) == name


def test_a_bulk_edit_is_no_slower_for_lying_on_another(office):
    times = []
    for name in ("Oak Ln", "Elm St"):
        plan, start = renaming(office, name), time.process_time()
        office.apply(plan)
        times.append(time.process_time() - start)
    assert times[1] < 3 * times[0] and segment_of(office, "Elm St")
