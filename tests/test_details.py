"""What the companion file holds for a layer that has no field for it finds its feature again."""

import pytest
from ledgers import OLD, change, in_force, make_office, numbered, opened, spot
from shapely import Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.editing.units import add_units
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.identity import add_uuid_field
from civic_addressing.core.model import Kind


@pytest.fixture
def office(project, tmp_path):
    workspace = opened(make_office(tmp_path, "shapefiles"))
    yield workspace
    workspace.close()


def test_a_new_points_unit_outlasts_the_save(office):
    values = {"number": 79, "name": "Pine Rd", "building": "Tower B", "unit": "Apt 2"}
    office.apply(Plan("", (Edit(Kind.SITES, None, values, Point(spot(office, 400, 20))),)))
    expected = sorted([*OLD, "79 Pine Rd, Tower B Apt 2"])
    office.save()
    assert in_force(office) == expected
    office.load(in_background=False)
    assert in_force(office) == expected


def test_units_on_one_spot_need_an_id_field(office):
    def divide(workspace):
        site = numbered(workspace, 19)
        workspace.apply(add_units(workspace.district, site, [("1", 1), ("1", 2)], "Apt"))

    with pytest.raises(AddressingError, match="add an id field"):
        divide(office)
    assert in_force(office) == OLD and not office.has_unsaved

    office.settings.fields["sites"]["uid"] = add_uuid_field(office.layer(Kind.SITES), {})
    office.load(in_background=False)
    divide(office)
    office.save()
    office.load(in_background=False)
    assert in_force(office) == sorted([*OLD, "19 Pine Rd, Apt 1", "19 Pine Rd, Apt 2"])


def test_a_unit_that_only_the_book_holds_can_be_changed_and_moved(office):
    change(office, 19, unit="Apt 1")
    office.save()
    moved = Point(spot(office, 104, 30))
    office.apply(Plan("", (Edit(Kind.SITES, numbered(office, 19).fid, {"unit": "Rear"}, moved),)))
    office.save()
    office.load(in_background=False)
    assert in_force(office) == ["19 Pine Rd, Rear", *OLD[1:]]
