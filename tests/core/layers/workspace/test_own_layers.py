"""What an office's own layers hold is read back as it was written."""

from dataclasses import replace

import pytest
from shapely import Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.layer_guessing import guess_settings
from civic_addressing.core.model.features import Kind

from support.layers import layer_file, rows_of
from support.workspaces import (
    ROADS,
    add_house,
    change,
    edit_in_form,
    make_office,
    open_workspace,
    site_numbered,
)


def own_office(project, folder, fields, rows):
    project.addMapLayer(layer_file(folder / "roads.gpkg", "LineString", {"road_name": str}, ROADS))
    project.addMapLayer(layer_file(folder / "sites.gpkg", "Point", fields, rows))
    return open_workspace(replace(guess_settings(project), standard={"extends": "nova-scotia"}))


@pytest.mark.parametrize(("field", "form"), [("addr_label", "{}"), ("full_address", "{} Pine Rd")])
def test_a_suffix_that_only_a_label_holds_is_part_of_the_number(project, tmp_path, field, form):
    houses = [(19, "19", None), (19, "19A", None), (39, "39 1/2", None), (59, "59B", "B")]
    rows = [(Point(n * 5, 20), n, "Pine Rd", form.format(text), unit) for n, text, unit in houses]
    fields = {"house_num": int, "road_name": str, field: str, "unit": str}
    office = own_office(project, tmp_path, fields, rows)
    assert add_house(office, 400, text="79A").address == "79A Pine Rd"
    change(office, 39, name="Pine Rd")
    with pytest.raises(AddressingError, match="cannot hold 59B"):  # it would be read as the unit
        change(office, 59, suffix="B")
    office.save()
    office.load(in_background=False)
    assert [s.civic_number for s in office.district.sites] == ["19", "19A", "39 1/2", "59", "79A"]
    assert rows_of(tmp_path / "sites.gpkg")[2][field] == form.format("39 1/2")
    office.close()


def test_the_book_remembers_that_a_number_was_computed_until_it_is_changed(project, tmp_path):
    fields = {"site_id": int, "house_num": int, "road_name": str}
    office = own_office(project, tmp_path, fields, [(Point(100, 20), 1, 19, "Pine Rd")])
    add_house(office, 400)
    add_house(office, 600, text="121")
    office.save()
    office.load(in_background=False)
    assert [site.number for site in office.district.sites if site.is_computed] == [79]
    change(office, 79, number=81)
    office.save()
    office.load(in_background=False)
    assert not any(site.is_computed for site in office.district.sites)
    office.close()


def test_a_deleted_features_id_is_not_given_again(project, tmp_path):
    fields = {"site_id": int, "house_num": int, "road_name": str}
    office = own_office(project, tmp_path, fields, [(Point(100, 20), 1, 19, "Pine Rd")])
    assert add_house(office, 400).uid == "-1"
    office.save()
    office.apply(Plan("", (Edit(Kind.SITES, site_numbered(office, 79).fid, remove=True),)))
    office.save()
    office.load(in_background=False)
    assert add_house(office, 800).uid == "-2"
    office.close()


def test_renaming_a_field_that_is_in_use_is_named(gui, tmp_path):
    gui.office.set_up(make_office(tmp_path, "shapefiles"), False)
    office = gui.office.workspace
    layer, fid = office.layer(Kind.SITES), site_numbered(office, 19).fid
    assert layer.startEditing() and layer.renameAttribute(layer.fields().indexOf("house_num"), "n")
    edit_in_form(office, Kind.SITES, fid, "remark", "Mill")
    gui.wait(lambda: "has no field called house_num" in gui.iface.messages(), 5)
    assert not gui.office.has_workspace
