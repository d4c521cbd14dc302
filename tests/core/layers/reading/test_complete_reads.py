"""A read that returns fewer features than the source has is an error."""

import subprocess
from dataclasses import replace

import pytest
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)
from shapely import Point

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.project.settings import Settings
from civic_addressing.core.layers.reading.complete_reads import LayerFeatures
from civic_addressing.core.layers.reading.filters import filter_of, unfiltered
from civic_addressing.core.layers.storage.new_book import road_rows

from support.arcgis_service import FeatureService
from support.layers import layer_file, rows_of
from support.wfs_service import OldWebFeatureService, WebFeatureService
from support.workspaces import ROADS, open_workspace

FIELDS = {"house_num": int, "road_name": str}
# The last repeats the first's address.
HOUSES = [(Point(10 * n, 20), 2 * n - 1, "Pine Rd") for n in range(1, 301)]
HOUSES.append((Point(500, 60), 1, "Pine Rd"))
VIEW = (995, 0, 1495, 50)  # 199 to 297
SENDER = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}


@pytest.fixture
def roads(project, tmp_path):
    return project.addMapLayer(
        layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, ROADS)
    )


@pytest.fixture
def service():
    with FeatureService(FIELDS, HOUSES) as running:
        yield running


@pytest.fixture(params=["arcgis", "wfs", "wfs by extent", "wfs with a limit", "cut shapefile"])
def cut_short(request, project, tmp_path):
    """A layer of 301 addresses that gives only 100."""
    if request.param == "cut shapefile":
        layer_file(tmp_path / "sites.shp", "Point", FIELDS, HOUSES)
        table = (tmp_path / "sites.dbf").read_bytes()
        header, row = (int.from_bytes(table[at : at + 2], "little") for at in (8, 10))
        (tmp_path / "sites.dbf").write_bytes(table[: header + 100 * row])
        yield project.addMapLayer(QgsVectorLayer(str(tmp_path / "sites.shp"), "addresses"))
    elif request.param == "arcgis":
        with FeatureService(FIELDS, HOUSES) as running:
            running.pages_left = 1
            yield project.addMapLayer(running.layer())
    else:
        with WebFeatureService(HOUSES, pages="limit" not in request.param) as running:
            running.fails = True
            more = "restrictToRequestBBOX='1'" * ("extent" in request.param)
            yield project.addMapLayer(running.layer(more))


def settings_for(roads, sites, **more):
    fields = {"roads": {"name": "road_name"}, "sites": {"number": "house_num", "name": "road_name"}}
    layers = {"roads": roads.id(), "sites": sites.id()}
    return Settings({"extends": "nova-scotia"}, layers, fields, **more)


def test_an_algorithm_stops(run, roads, cut_short, tmp_path):
    given = {"ROADS": roads, "ADDRESSES": cut_short, "STANDARD": "nova-scotia"}
    for name, more in (
        ("check", {}),
        ("exportnena", {**SENDER, "OUTPUT": tmp_path / "out.gpkg"}),
        ("number", {"POINTS": cut_short, "ADDRESSES": None}),
        ("parsenames", {"INPUT": cut_short, "FIELD": "road_name"}),
    ):
        with pytest.raises(QgsProcessingException, match="Only 100 of the 301 features"):
            run(name, **given | more)
    assert not (tmp_path / "out.gpkg").exists()


def test_a_new_address_book_is_not_filled_from_part_of_a_layer(cut_short):
    with pytest.raises(AddressingError, match="Only 100 of the 301 features"):
        list(road_rows(LayerFeatures(cut_short), {"name": "road_name"}))


def test_the_window_stops(gui, roads, cut_short):
    gui.office.set_up(settings_for(roads, cut_short), True)
    gui.wait(lambda: "Only 100 of the 301 features" in gui.iface.messages())
    assert not gui.office.is_ready


@pytest.mark.parametrize(
    "narrowing", [{"featureLimit": 200}, {"filterExpression": "house_num > 9"}]
)
def test_part_of_a_failing_service_is_not_numbered(run, project, roads, service, narrowing):
    service.pages_left = 1
    points = QgsProcessingFeatureSourceDefinition(project.addMapLayer(service.layer()).id())
    for name, value in narrowing.items():
        setattr(points, name, value)
    with pytest.raises(QgsProcessingException, match="could be read"):
        run("number", ROADS=roads, POINTS=points, STANDARD="nova-scotia")


@pytest.mark.parametrize("version", ["1.0.0", "auto"])
def test_a_service_that_cannot_count_its_features_is_refused(run, roads, version):
    with OldWebFeatureService(HOUSES) as wfs:
        layer = wfs.layer(version=version)
        assert len(list(layer.getFeatures())) == 100 < len(HOUSES)
        with pytest.raises(
            QgsProcessingException, match="does not tell whether every feature came"
        ):
            run("check", ROADS=roads, ADDRESSES=layer, STANDARD="nova-scotia")


def test_a_sound_service_is_read_whole(run, roads, service):
    with WebFeatureService(HOUSES) as wfs:
        for layer in (service.layer(), wfs.layer(), wfs.layer("restrictToRequestBBOX='1'")):
            found = run("check", ROADS=roads, ADDRESSES=layer, STANDARD="nova-scotia")["layer"]
            assert "duplicate-address" in [row["code"] for row in rows_of(found)]


def test_an_algorithm_reads_past_the_view_extent(run, project, roads, service, tmp_path):
    given = {"ROADS": roads, "ADDRESSES": service.layer(bbox=VIEW), "STANDARD": "nova-scotia"}
    points = layer_file(tmp_path / "new.gpkg", "Point", {}, [(Point(400, 60),)])
    (row,) = rows_of(run("number", **given, POINTS=points)["layer"])
    assert row["civic_no"] not in {number for _, number, _ in HOUSES}
    run("exportnena", **given, **SENDER, OUTPUT=tmp_path / "out.gpkg")
    sent = rows_of(f"{tmp_path / 'out.gpkg'}|layername=SiteStructureAddressPoint")
    assert sorted(row["Add_Number"] for row in sent) == list(range(199, 298, 2))


def test_the_window_refuses_a_view_extent_unless_it_is_heeded(project, roads, service):
    sites = project.addMapLayer(service.layer(bbox=VIEW))
    settings = settings_for(roads, sites)
    with pytest.raises(AddressingError, match="only the features in the view extent"):
        open_workspace(settings)
    office = open_workspace(replace(settings, filters={"sites": filter_of(sites)}))
    assert len(office.district.sites) == 50
    office.close()


def test_unfiltered_keeps_the_ids_or_refuses(project, service, tmp_path):
    layer = layer_file(tmp_path / "sites.gpkg", "Point", FIELDS, HOUSES)
    layer.setSubsetString("house_num = 79")
    (shown,) = layer.getFeatures()
    clone = unfiltered(layer)
    assert clone.featureCount() == 301 and clone.getFeature(shown.id())["house_num"] == 79
    assert unfiltered(service.layer()).featureCount() == 301
    with pytest.raises(AddressingError):
        unfiltered(service.layer(bbox=VIEW))


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_colleagues_deletion_is_no_partial_read(project, tmp_path, suffix):
    path = tmp_path / f"sites{suffix}"
    layer = layer_file(path, "Point", FIELDS, HOUSES)
    assert layer.featureCount() == 301
    sql = "DELETE FROM sites WHERE house_num = 79"
    subprocess.run(["ogrinfo", "-q", "-dialect", "sqlite", "-sql", sql, path], check=True)
    assert len(list(LayerFeatures(layer).getFeatures())) == 300


def test_the_service_takes_edits_and_gives_its_own_global_id(project, roads, service):
    sites = project.addMapLayer(service.layer())
    sites.startEditing()
    (feature,) = sites.getFeatures(QgsFeatureRequest().setLimit(1))
    feature["house_num"], feature["GlobalID"] = 801, "{MINE}"
    assert sites.addFeature(feature) and sites.deleteFeature(1)
    assert sites.changeAttributeValue(2, sites.fields().indexOf("house_num"), 803)
    assert sites.commitChanges()
    assert [row["house_num"] for row in service.rows[:2]] == [1, 803]
    assert service.rows[-1]["house_num"] == 801 and service.rows[-1]["GlobalID"] != "{MINE}"
