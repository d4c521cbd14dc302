"""An algorithm finds the book that its layers belong to, and so sees what a click does."""

import csv
from dataclasses import replace

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
)
from shapely import Point

from civic_addressing.core.documents.adoption import last_adoption
from civic_addressing.core.layers.project.settings import write_settings
from civic_addressing.core.layers.workspace.workspace import Workspace
from civic_addressing.core.model.features import Kind
from civic_addressing.core.records.numbering_rules import Rule

from support.districts import PLANE
from support.exports import stored_rows
from support.layers import layer_file, rows_of
from support.workspaces import (
    OLD,
    STORES,
    add_house,
    change,
    edit_in_form,
    make_office,
    open_workspace,
)

SENDER = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}


@pytest.fixture(params=STORES)
def office(request, project, tmp_path):
    workspace = open_workspace(make_office(tmp_path, request.param, review=True))
    yield workspace
    workspace.close()


def inputs_of(office):
    return {"ROADS": office.layer(Kind.ROADS), "ADDRESSES": office.layer(Kind.SITES)}


def delivered(run, folder, **given):
    run("exportnena", **given, **SENDER, OUTPUT=folder / "ng911.gpkg")
    rows = stored_rows(folder / "ng911.gpkg", "SiteStructureAddressPoint")
    return sorted(f"{row['Add_Number']} Pine Rd" for row in rows)


@pytest.mark.parametrize("named_by", ["layer", "selection", "file"])
def test_a_proposal_stays_out_of_a_delivery_with_no_book_named(
    run, project, office, tmp_path, named_by
):
    change(office, 19, number=21)
    add_house(office, 400)
    office.save()
    given = inputs_of(office)
    for name, layer in given.items():
        if named_by == "selection":
            layer.selectAll()
            given[name] = QgsProcessingFeatureSourceDefinition(layer.id(), True)
        elif named_by == "file":
            given[name] = layer.source()
    if named_by == "file":
        office.close()
        project.clear()
    assert delivered(run, tmp_path, **given) == OLD


def test_a_batch_numbers_by_the_books_rules(run, office, tmp_path):
    lon, lat = PLANE.lonlat(0, 1000)
    rule = Rule(road="Valley Hwy", start=7001, at_lon=lon, at_lat=lat)
    office.set_records({(Rule, rule.key): rule}, [])
    given = {**inputs_of(office), "STANDARD": "nova-scotia"}
    points = layer_file(tmp_path / "new.gpkg", "Point", {}, [(Point(-20, 700),)])
    (row,) = rows_of(run("number", **given, POINTS=points)["layer"])
    assert row["civic_no"] == add_house(office, -20, 700).number > 7000


def test_unsaved_edits_are_refused(run, office):
    given = {**inputs_of(office), "STANDARD": "nova-scotia"}
    assert "has unsaved edits" not in run("check", **given)["log"]
    edit_in_form(office, Kind.SITES, next(iter(office.district.sites)).fid, "number", 21)
    with pytest.raises(QgsProcessingException, match="has unsaved edits"):
        run("check", **given)
    with pytest.raises(QgsProcessingException, match="has unsaved edits"):
        run("check", ROADS=given["ROADS"], STANDARD="nova-scotia")


def test_the_fields_that_were_chosen_in_the_settings_are_used(run, project, tmp_path):
    settings = make_office(tmp_path, "shapefiles")
    fields = {**settings.fields, "sites": {**settings.fields["sites"], "unit": "remark"}}
    chosen = Workspace(project, replace(settings, fields=fields), is_chosen=True)
    chosen.load(in_background=False)  # which stores the choice in the book, as the dialog does
    write_settings(project, chosen.settings)
    chosen.close()
    given = {"ROADS": settings.layers["roads"], "ADDRESSES": settings.layers["sites"]}
    assert "unit=remark" in run("learn", **given)["log"]
    assert "unit=remark" not in run("learn", **given, FIELDS="addresses.unit=")["log"]


def test_the_window_learns_what_an_algorithm_records(gui, project, tmp_path):
    gui.office.set_up(make_office(tmp_path), False)
    assert last_adoption(gui.office.district) is None
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("civic:adoption")
    context = QgsProcessingContext()
    context.setProject(project)
    given = {"ROADS": gui.office.workspace.layer(Kind.ROADS), "POSTMASTER": "Pat"}
    algorithm.run(given, context, QgsProcessingFeedback(), {}, False)
    assert last_adoption(gui.office.district).postmaster == "Pat"


def test_no_output_takes_the_place_of_a_list_or_a_selections_layer(run, project, tmp_path):
    settings = make_office(tmp_path, "shapefiles")
    roads, owners = project.mapLayer(settings.layers["roads"]), tmp_path / "owners.csv"
    with owners.open("w") as file:
        csv.writer(file).writerows([("New address", "Owner"), ("19 Pine Rd", "Cole")])
    roads.selectAll()
    selected = QgsProcessingFeatureSourceDefinition(roads.id(), True)
    given = {"ROADS": selected, "ADDRESSES": settings.layers["sites"], "STANDARD": "maine"}
    before = owners.read_bytes(), (tmp_path / "roads.dbf").read_bytes()
    for name, more in (
        ("ranges", {"OUTPUT": tmp_path / "roads.shp"}),
        ("conversion", {"OWNERS": owners, "OMISSIONS": owners, "OUTPUT": tmp_path / "package"}),
    ):
        with pytest.raises(QgsProcessingException, match="Choose another name"):
            run(name, **given, **more)
    assert (owners.read_bytes(), (tmp_path / "roads.dbf").read_bytes()) == before
