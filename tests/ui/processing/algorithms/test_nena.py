"""NENA's layers, imported and exported by the algorithms."""

import pytest
import shapely
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingException

from support.districts import house, road
from support.exports import open_dataset, stored_rows
from support.layers import layer_file
from support.nena import PINE, ROADS, SITES, export

WHO = {"AGENCY": "example.org", "COUNTRY": "US", "STATE": "ME"}


@pytest.mark.parametrize("version", ["3", "2"])
def test_nena_data_survives_import_and_export_unchanged(run, tmp_path, version):
    first, second = tmp_path / "first.gpkg", tmp_path / "second.gpkg"
    sites = [house(12, 9, 20, "Farm to Market 9", suffix="½", unit="Ste 4"), house(3, 19, 20)]
    export(first, [PINE, road("Avenue of the Elms", (0, 0), (0, 99))], sites, version)
    more = {
        ROADS: {"SpeedLimit": 35, "PostComm_L": "Alder", "Valid_L": "N", "AdNumPre_R": "W",
                "RoadClass": "Alley", "OneWay": "TF", "Expire": "2099-01-02T03:04:05Z"},
        SITES: {"Room": "=1+1", "Placement": "Parcel", "Elevation": 12, "Longitude": None,
                "Place_Type": "cafe", "DiscrpAgID": "other.example", "Addtl_Loc": "Côté <nord>"},
    }  # fmt: skip
    with open_dataset(first, update=True) as dataset:
        for name, values in more.items():
            layer = dataset.GetLayerByName(name)
            feature = layer.GetFeature(1)
            for field, value in values.items():
                feature[field] = value
            line = feature.GetGeometryRef()
            line = line.GetGeometryRef(0) if name == ROADS else line
            if version == "3":  # version 2 has no heights
                line.SetPoint(0, line.GetX(0), line.GetY(0), 31.5)
            layer.SetFeature(feature)
    inputs = {"ROADS": f"{first}|layername={ROADS}", "ADDRESSES": f"{first}|layername={SITES}"}
    results = run("exportnena", **inputs, **WHO, VERSION=version, OUTPUT=second)
    assert results["LEFT_OUT"] == 0
    for name in (ROADS, SITES):
        assert stored_rows(second, name) == stored_rows(first, name)
    with pytest.raises(QgsProcessingException, match="one of the files being read"):
        run("exportnena", **inputs, **WHO, OUTPUT=first)


def test_curves_footprints_and_heights(run, tmp_path):
    roads = layer_file(tmp_path / "roads.gpkg", "CompoundCurveZM", {"road_name": str}, [])
    feature = QgsFeature(roads.fields())
    feature["road_name"] = "Pine Rd"
    arc = "500000 4982950 7 1, 500050 4983000 7 2, 500100 4982950 7 3"
    feature.setGeometry(QgsGeometry.fromWkt(f"CompoundCurveZM(CircularStringZM({arc}))"))
    roads.dataProvider().addFeature(feature)
    lots = [(shapely.box(0, 10, 20, 30), 5, "Pine Rd")]
    sites = layer_file(
        tmp_path / "lots.gpkg", "Polygon", {"house_num": int, "road_name": str}, lots
    )
    run("exportnena", ROADS=roads, ADDRESSES=sites, **WHO, OUTPUT=tmp_path / "out.gpkg")
    [line], [point] = (stored_rows(tmp_path / "out.gpkg", name) for name in (ROADS, SITES))
    heights = shapely.get_coordinates(shapely.from_wkt(line["shape"]), include_z=True)[:, 2]
    assert len(heights) > 9 and set(heights) == {7}
    assert point["Latitude"] == pytest.approx(45.00018, abs=1e-5)


def test_a_submissions_boundaries_and_dates_come_back_from_a_geodatabase(run, tmp_path):
    line = [(shapely.LineString([(0, 0), (500, 0)]), "Pine Rd")]
    points = [(shapely.Point(50, 9), 5, "Pine Rd", "Wed, 30 Oct 2024 06:25:47 GMT")]
    fields = {"house_num": int, "road_name": str, "UPDATEDATE": str}
    areas = [(shapely.box(-9, -99, 600, 99), "Alder Fire")]
    given = {
        "ROADS": layer_file(tmp_path / "roads.gpkg", "LineString", {"road_name": str}, line),
        "ADDRESSES": layer_file(tmp_path / "points.gpkg", "Point", fields, points),
        **WHO,
    }
    fire = layer_file(tmp_path / "fire.gpkg", "Polygon", {"dept": str}, areas)
    first, second = tmp_path / "first.gdb", tmp_path / "second.gpkg"
    run("exportnena", **given, FIRE=fire, OUTPUT=first)
    run("exportnena", **given, FIRE=f"{first}|layername=FirePolygon", PREVIOUS=first, OUTPUT=second)
    assert stored_rows(second, SITES)[0]["DateUpdate"].startswith("2024/10/30 06:25:47")
    for name in (ROADS, SITES, "FirePolygon", "ProvisioningPolygon"):
        [before], [after] = (stored_rows(path, name) for path in (first, second))
        assert (before["NGUID"], before["DateUpdate"]) == (after["NGUID"], after["DateUpdate"])
    with pytest.raises(QgsProcessingException, match="not a NENA export"):
        run("exportnena", **given, PREVIOUS=tmp_path / "fire.gpkg", OUTPUT=second)
