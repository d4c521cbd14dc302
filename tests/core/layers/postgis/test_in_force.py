"""Whatever an editor does to a road, and whenever it is saved, what is in force stays so."""

from dataclasses import replace

import pytest
import shapely
from qgis.core import QgsGeometry, QgsLineString

from civic_addressing.core.editing.addresses.renumber import reverse_direction
from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.editing.roads.renaming import rename_road, rename_stretch
from civic_addressing.core.editing.segments.flipping import flip_segments, turn
from civic_addressing.core.editing.segments.segment_sites import holds
from civic_addressing.core.editing.segments.splitting import split_segment
from civic_addressing.core.model.features import Kind
from civic_addressing.core.review import decisions
from civic_addressing.core.review.in_force import district_in_force

from support.districts import proposed_features
from support.workspaces import (
    edit_in_form,
    in_force,
    make_office,
    open_workspace,
    segment_of,
    to_workspace_plane,
)

SIDES = {"left_from": 1, "left_to": 999, "right_from": 2, "right_to": 1000}
SIDES |= {"left_esn": "1", "right_esn": "2"}


def segment_at(office, district, x):
    point = shapely.Point(to_workspace_plane(office, x, 0))
    [segment] = [s for s in district.segments if s.shape.distance(point) < 0.5]
    return segment


def north_side(office):
    """In force, here and there: its name and ESN, and whether its range holds the spot's number."""
    found = []
    for x in (100, 500, 2000, 4500):
        segment = segment_at(office, district_in_force(office.district), x)
        start, end = shapely.get_coordinates(segment.shape)[[0, -1], 0]
        side = "L" if start < end else "R"
        found.append((segment.name, segment.on(side, "esn"), holds(segment, side, x // 5 - 1)))
    return found


def act(office, action):
    district, layer = office.district, office.layer(Kind.ROADS)
    segment = segment_at(office, district, 1500)
    road = district.network.roads_of(segment.fid)[0]
    plans = {
        "flip": lambda: flip_segments(district, [segment.fid]),
        "split": lambda: split_segment(
            district, segment.fid, [to_workspace_plane(office, 1000, 0)]
        ),
        "renumber": lambda: reverse_direction(district, road),
        "rename": lambda: rename_road(district, road, "Fir Rd"),
        "stretch": lambda: rename_stretch(district, road, "Fir Rd", 1000, 3000),
        "repair": lambda: turn(district, segment),
    }
    if action in plans:
        office.apply(plans[action]())
    elif action == "type":
        edit_in_form(office, Kind.ROADS, segment.fid, "name", "Fir Rd")
    elif action == "cut":
        layer.startEditing()
        ends = [
            office.projector(Kind.ROADS).point(to_workspace_plane(office, 700, y))
            for y in (-50, 50)
        ]
        layer.splitFeatures(QgsLineString(ends), False, False)
    elif action == "reverse":
        layer.startEditing()
        line = shapely.reverse(shapely.from_wkt(layer.getGeometry(segment.fid).asWkt()))
        layer.changeGeometry(segment.fid, QgsGeometry.fromWkt(line.wkt))
    else:
        office.save()


def with_sides(office):
    office.apply(Plan("", (Edit(Kind.ROADS, segment_of(office, "Pine Rd").fid, SIDES),)))
    office.save()


@pytest.fixture(params=["book", "postgis"])
def sit_down(request, team, tmp_path):
    """Opens the office afresh, for an editor or an approver."""
    if request.param == "postgis":
        team.move()
        with_sides(team.join("chief"))
        return team.join
    settings = make_office(tmp_path)
    team.offices.append(open_workspace(settings))
    with_sides(team.offices[-1])

    def reopen(_login):
        team.offices.pop().close()
        team.offices.append(open_workspace(replace(settings, review=True)))
        return team.offices[-1]

    return reopen


@pytest.mark.parametrize(
    "actions",
    [
        "renumber save flip",
        "renumber save split",
        "renumber split flip",
        "renumber cut flip",
        "rename cut renumber",
        "renumber save reverse repair",
        "reverse repair",
        "stretch",
        "flip type",
    ],
)
def test_what_is_in_force_outlasts_an_editors_work_and_its_rejection(sit_down, actions):
    office = sit_down("ann")
    before = north_side(office), in_force(office)
    for action in actions.split():
        act(office, action)
        office.sync()
    assert (north_side(office), in_force(office)) == before
    office.save()
    office = sit_down("chief")
    assert (north_side(office), in_force(office)) == before
    office.apply(decisions.reject(office.district, proposed_features(office.district), "Chief"))
    assert (north_side(office), in_force(office)) == before


def test_sql_turns_the_ranges_in_force_but_does_not_guess_how_to_divide_them(team):
    team.move()
    with_sides(team.join("chief"))
    pine = "WHERE road_name = 'Pine Rd'"
    team.sql(f"UPDATE roads SET left_from = 2001, left_to = 2999 {pine}", "ann")
    team.sql(
        f"""UPDATE roads SET geom = ST_Reverse(geom), left_esn = right_esn, right_esn = left_esn,
        left_from = right_to, left_to = right_from, right_from = left_to, right_to = left_from {pine}""",
        "ann",
    )
    assert north_side(team.join("chief")) == [("Pine Rd", "1", True)] * 4
    half = "ST_Multi(ST_LineSubstring(ST_GeometryN(geom, 1), 0, 0.5))"
    with pytest.raises(RuntimeError, match="not in effect yet"):
        team.sql(f"UPDATE roads SET geom = {half}, right_to = 2501 {pine}", "ann")
