"""Numbers with a prefix or in two parts, from an office's files and back into them."""

from dataclasses import replace

import pytest
from qgis.core import QgsProject
from shapely import LineString, Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.editing.segments.computed_ranges import range_text
from civic_addressing.core.editing.segments.flipping import flip_segments
from civic_addressing.core.editing.segments.range_edit import draft_ranges, typed_range
from civic_addressing.core.exchange.msag import make_msag
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.model.features import Kind
from civic_addressing.core.road_list import summary

from support.districts import HIGHWAY, open_findings
from support.layers import layer_file, rows_of
from support.workspaces import add_house, change, open_workspace, segment_of

ROAD = {"road_name": str, "l_from": str, "l_to": str, "r_from": str, "r_to": str}
PLACES = [(x // 5 - (y > 0), Point(x, y)) for x in range(50, 500, 100) for y in (20, -20)]


@pytest.fixture
def office(qgis_app, tmp_path):
    opened, project = [], QgsProject.instance()

    def make(fields, values, ranges=(None,) * 4):
        roads = [(HIGHWAY.shape, "Valley Hwy", *[None] * 4)]
        roads += [(LineString([(0, 0), (500, 0)]), "Pine Rd", *ranges)]
        sites = [(point, *values(number)) for number, point in PLACES]
        project.addMapLayer(layer_file(tmp_path / "roads.gpkg", "LineString", ROAD, roads))
        project.addMapLayer(layer_file(tmp_path / "sites.gpkg", "Point", fields, sites))
        settings = replace(guess_settings(project), standard={"extends": "learned"})
        opened.append(open_workspace(settings))
        return opened[0]

    yield make
    for workspace in opened:
        workspace.layer(Kind.SITES).rollBack()
        workspace.layer(Kind.ROADS).rollBack()
        workspace.close()
    project.clear()


def newest(workspace):
    """The unsaved site's row, and its address once the plugin has read the row again."""
    layer = workspace.layer(Kind.SITES)
    (feature,) = layer.editBuffer().addedFeatures().values()
    workspace.touch(Kind.SITES, feature.id())
    workspace.sync()
    return feature, workspace.district.sites[feature.id()]


@pytest.mark.parametrize("form", ["112-{:02}", "N12W45{:02}", "75-62{:02}", "98-0{:02}", "W7{:02}"])
def test_a_new_house_is_written_as_its_neighbours_are(office, form):
    workspace = office({"house_num": str, "road_name": str}, lambda n: (form.format(n), "Pine Rd"))
    assert not [f for f in open_findings(workspace.district) if f.sites]
    add_house(workspace, 300)
    feature, site = newest(workspace)
    assert feature["house_num"] == site.civic_number == form.format(59)
    assert not [f for f in open_findings(workspace.district) if f.sites]


@pytest.mark.parametrize(
    ("prefix", "start", "label"),
    [("112", 0, "112-59"), ("112-", 0, "112-59"), ("75", 6200, "75-6259"), ("N", 700, "N759")],
)
def test_a_prefix_with_a_field_of_its_own_goes_there(office, prefix, start, label):
    fields = {"AddNum_Pre": str, "Add_Number": int, "road_name": str}
    workspace = office(fields, lambda n: (prefix, start + n, "Pine Rd"))
    add_house(workspace, 300)
    feature, site = newest(workspace)
    assert (feature["AddNum_Pre"], feature["Add_Number"]) == (prefix, start + 59)
    assert site.civic_number == label


@pytest.mark.parametrize("typed", ["61", "112-61", "11261"])
def test_a_typed_number_takes_its_streets_form(office, typed):
    workspace = office({"house_num": str, "road_name": str}, lambda n: (f"112-{n:02}", "Pine Rd"))
    add_house(workspace, 300, text=typed)
    assert newest(workspace)[0]["house_num"] == "112-61"


def test_ranges_in_two_parts_are_read_and_written(office):
    fields, ranges = {"house_num": str, "road_name": str}, ("112-01", "112-99", "112-02", "112-98")
    workspace = office(fields, lambda n: (f"112-{n:02}", "Pine Rd"), ranges)
    segment = segment_of(workspace, "Pine Rd")
    assert segment.range_on("L") == (11201, 11299)
    workspace.apply(Plan("Range", (Edit(Kind.ROADS, segment.fid, {"left_to": 11305}),)))
    assert rows_of(workspace.layer(Kind.ROADS))[1]["l_to"] == "113-05"


def test_a_unit_in_a_whole_address_is_read_and_kept(office):
    workspace = office({"address": str}, lambda n: (f"{n} Pine Rd Apt {n % 3 + 1}",))
    assert {site.name for site in workspace.district.sites} == {"Pine Rd"}
    change(workspace, 9, number=11)
    assert rows_of(workspace.layer(Kind.SITES))[0]["address"] == "11 Pine Rd Apt 1"


@pytest.mark.parametrize(
    ("written", "first"),
    [(lambda n: "0246" if n == 9 else f"{n + 236}", "0246"), (lambda n: f"{n:04}", "9")],
)
def test_a_leading_zero_counts_unless_it_only_fills_the_column(office, written, first):
    workspace = office({"house_num": str, "road_name": str}, lambda n: (written(n), "Pine Rd"))
    assert next(iter(workspace.district.sites)).civic_number == first
    assert "duplicate-address" not in {f.code for f in open_findings(workspace.district)}


def test_ranges_in_two_parts_are_shown_and_typed_that_way(office):
    fields, ranges = {"house_num": str, "road_name": str}, ("112-01", "112-79", "112-02", "113-20")
    district = office(fields, lambda n: (f"112-{n:02}", "Pine Rd"), ranges).district
    segment = district.roads_called("Pine Rd")[0].segments[0]
    assert range_text(segment) == "L 112-01 – 112-79, R 112-02 – 113-20"
    assert summary(district, district.roads_called("Pine Rd")).span == ("112-01", "113-20")
    messages = [finding.message for finding in open_findings(district)]
    assert "112-89 Pine Rd is outside this side's range, 112-01 to 112-79." in messages
    assert [line[1:3] for line in make_msag(district).lines] == [("112-01", "113-20")]
    texts = typed_range(segment)
    assert tuple(texts.values()) == ranges
    for typed in ("112-99", "99", "11299"):
        [edit] = draft_ranges(district, segment.fid, texts | {"left_to": typed}).plan.edits
        assert edit.values == {"left_to": 11299}
    assert not draft_ranges(district, segment.fid, texts | {"left_to": "N99"}).is_readable


def test_a_unit_in_the_roads_name_is_read_and_kept(office):
    fields = {"house_num": int, "road_name": str}
    workspace = office(fields, lambda n: (n, "Pine Rd, #9A" if n == 9 else "Pine Rd"))
    site = next(iter(workspace.district.sites))
    assert (site.name, site.unit) == ("Pine Rd", "#9A")
    change(workspace, 9, name="Oak St")
    assert rows_of(workspace.layer(Kind.SITES))[0]["road_name"] == "Oak St, #9A"


def test_a_unit_leaves_the_roads_name_when_its_own_field_is_written(office):
    fields = {"house_num": int, "road_name": str, "unit": str}
    workspace = office(fields, lambda n: (n, "Pine Rd, #9A" if n == 9 else "Pine Rd", None))
    change(workspace, 9, unit="2")
    row = rows_of(workspace.layer(Kind.SITES))[0]
    assert (row["road_name"], row["unit"]) == ("Pine Rd", "2")


def queens(office, ranges):
    workspace = office(
        {"house_num": str, "road_name": str}, lambda n: (f"112-{n:02}", "Pine Rd"), ranges
    )
    return workspace, segment_of(workspace, "Pine Rd")


def stored_ranges(workspace, name):
    rows = rows_of(workspace.layer(Kind.ROADS))
    return [tuple(row[c] for c in list(ROAD)[1:]) for row in rows if row["road_name"] == name]


def test_a_side_with_no_range_takes_the_form_of_the_others(office):
    workspace, segment = queens(office, ("112-01", "113-99", None, None))
    texts = typed_range(segment) | {"right_from": "112-02", "right_to": "113-98"}
    plan = draft_ranges(workspace.district, segment.fid, texts).plan
    assert plan.comparisons[0].new == "L 112-01 – 113-99, R 112-02 – 113-98"
    workspace.apply(plan)
    assert stored_ranges(workspace, "Pine Rd") == [("112-01", "113-99", "112-02", "113-98")]


def test_a_new_road_takes_the_form_of_the_layers_ranges(office):
    workspace, segment = queens(office, ("112-01", "113-99", "112-02", "113-98"))
    values = {"name": "Oak St", "left_from": 6701, "left_to": 6799}
    workspace.apply(Plan("New", (Edit(Kind.ROADS, None, values, segment.shape),)))
    assert stored_ranges(workspace, "Oak St") == [("67-01", "67-99", None, None)]


def test_a_range_on_one_side_is_flipped_in_its_form(office):
    workspace, segment = queens(office, ("112-01", "113-99", None, None))
    plan = flip_segments(workspace.district, [segment.fid])
    assert plan.comparisons[0].new == "L no range, R 113-99 – 112-01"
    workspace.apply(plan)
    assert stored_ranges(workspace, "Pine Rd") == [(None, None, "113-99", "112-01")]


def test_each_sides_prefix_goes_with_it_in_a_flip(office):
    fields, ranges = {"house_num": str, "road_name": str}, ("E1", "E99", "W2", "W98")
    workspace = office(fields, lambda n: (f"{'WE'[n % 2]}{n}", "Pine Rd"), ranges)
    workspace.apply(flip_segments(workspace.district, [segment_of(workspace, "Pine Rd").fid]))
    assert stored_ranges(workspace, "Pine Rd") == [("W98", "W2", "E99", "E1")]


def test_each_sides_prefix_goes_with_it_when_a_fix_swaps_the_ranges(office):
    fields, ranges = {"house_num": str, "road_name": str}, ("W2", "W98", "E1", "E99")
    workspace = office(fields, lambda n: (f"{'WE'[n % 2]}{n}", "Pine Rd"), ranges)
    fixes = (finding.fix for finding in open_findings(workspace.district) if finding.fix)
    swap = next(fix for fix in fixes if fix.label == "Swap the left and right ranges")
    values = {value.role: value.value for value in swap.values}
    workspace.apply(Plan("Swap", (Edit(Kind.ROADS, swap.values[0].fid, values),)))
    assert stored_ranges(workspace, "Pine Rd") == [("E1", "E99", "W2", "W98")]
