"""Edits are undone and redone in the order that they were made, whatever their layers."""

import random
from contextlib import suppress

import pytest
from qgis.core import QgsFeature, QgsVectorLayer
from shapely import LineString

from civic_addressing.core.editing.roads.new_road import NewRoad, add_roads
from civic_addressing.core.editing.roads.renaming import rename_road
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.writing.undo import move_undo_stack
from civic_addressing.core.layers.writing.undo_order import UndoOrder
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.book import TABLE_NAMES

from support.layers import rows_of
from support.workspaces import (
    STORES,
    add_house,
    edit_in_form,
    make_office,
    open_workspace,
    segment_of,
    to_workspace_plane,
)


@pytest.fixture
def order(project):
    made = UndoOrder(project)
    yield made
    made.remove()


@pytest.fixture(params=STORES)
def office(request, order, tmp_path):
    workspace = open_workspace(make_office(tmp_path, request.param))
    yield workspace
    workspace.close()


@pytest.fixture
def notes(project, office):
    """A layer that the plugin does not use."""
    layer = project.addMapLayer(QgsVectorLayer("None?field=note:string", "notes", "memory"))
    layer.startEditing()
    return layer


def state(office, *others):
    office.sync()
    layers = [
        (rows_of(layer), [f.geometry().asWkt() for f in layer.getFeatures()])
        for layer in (*office.layers.values(), *others)
    ]
    return layers, [sorted(map(repr, office.district.book.all(kind))) for kind in TABLE_NAMES]


def draw_road(office, x, name):
    line = LineString([to_workspace_plane(office, x, y) for y in (0, 900)])
    office.apply(add_roads(office.district, [NewRoad(line, name)]))


def add_note(layer):
    layer.addFeature(QgsFeature(layer.fields()))


def test_a_road_outlasts_the_addresses_that_were_put_on_it(office, order):
    draw_road(office, 2000, "Oak Ln")
    before = state(office)
    assert [add_house(office, 2020, y).name for y in (300, 700)] == ["Oak Ln", "Oak Ln"]
    fid = segment_of(office, "Oak Ln").fid
    office.apply(split_segment(office.district, fid, [to_workspace_plane(office, 2000, 500)]))
    office.apply(flip_segments(office.district, [fid]))
    for _ in range(4):
        order.undo()
    assert state(office) == before


@pytest.mark.parametrize("seed", [1, 2])
def test_any_edits_are_undone_and_redone_in_order(office, order, notes, seed):
    dice, spare = random.Random(seed), iter(range(2001, 9999, 2))

    def segment():
        return dice.choice([s for s in office.district.segments if s.shape.length > 200])

    def site():
        return dice.choice(list(office.district.sites)).fid

    def split():
        line = segment()
        point = line.shape.interpolate(dice.uniform(0.3, 0.7), normalized=True).coords[0]
        office.apply(split_segment(office.district, line.fid, [point]))

    def rename():
        road = office.district.network.roads_of(segment().fid)[0]
        office.apply(rename_road(office.district, road, f"Lane {next(spare)} Rd"))

    def drag():
        layer = office.layer(Kind.SITES)
        layer.startEditing()
        layer.beginEditCommand("Drag")
        layer.translateFeature(site(), 0, dice.choice((-45, 45)))
        layer.endEditCommand()

    edits = [
        split,
        rename,
        drag,
        lambda: add_note(notes),
        lambda: add_house(office, dice.uniform(50, 4900)),
        lambda: draw_road(office, dice.uniform(600, 4900), f"Spur {next(spare)} Rd"),
        lambda: office.apply(flip_segments(office.district, [segment().fid])),
        lambda: edit_in_form(office, Kind.SITES, site(), "number", next(spare)),
        lambda: edit_in_form(office, Kind.ROADS, segment().fid, "name", f"Way {next(spare)}"),
    ]
    states, place = [state(office, notes)], 0
    for _ in range(60):
        action = dice.choice([order.undo, order.undo, order.redo, None, None, None])
        if action is None:
            with suppress(AddressingError):
                dice.choice(edits)()
                states[place + 1 :] = [state(office, notes)]
                place += 1
            continue
        action()
        place = max(0, place - 1) if action == order.undo else min(len(states) - 1, place + 1)
        assert state(office, notes) == states[place]
    for expected in reversed(states[:place]):
        order.undo()
        assert state(office, notes) == expected
    assert order.next_to_undo() is None


def test_the_order_outlasts_a_cancelled_edit_a_refused_save_and_a_removed_layer(
    project, office, order, notes
):
    sites, roads = office.layer(Kind.SITES), office.layer(Kind.ROADS)
    add_house(office, 900)
    edit_in_form(office, Kind.ROADS, segment_of(office, "Valley Hwy").fid, "name", "Dale Hwy")
    sites.beginEditCommand("Cancelled")
    sites.deleteFeature(1)
    sites.destroyEditCommand()
    move_undo_stack(sites, 0)
    move_undo_stack(sites, 1)
    assert order.next_to_undo() is roads and order.next_to_redo() is None
    add_note(notes)
    assert order.next_to_undo() is notes
    project.removeMapLayer(notes)
    assert order.next_to_undo() is roads
    office.save()
    assert order.next_to_undo() is None
