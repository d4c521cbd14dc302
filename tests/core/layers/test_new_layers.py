"""What a new book keeps of the roads, and what another project sees of its forms."""

from itertools import product

import pytest
from qgis.core import Qgis, QgsFeature, QgsField, QgsGeometry, QgsVectorLayer, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, QMetaType, Qt, QTime

from civic_addressing.core.layers.new_layers import make_address_book, make_point_layer
from civic_addressing.core.layers.project.layer_guessing import fields_of
from civic_addressing.core.layers.storage.new_book import book_fields, file_layers
from civic_addressing.core.layers.values import as_plain
from civic_addressing.core.model.features import number_label
from civic_addressing.core.standards.loader import built_in

from support.layers import rows_of

ROLES = {"uid": "SEG", "name": "NAME", "left_from": "LF", "left_to": "LT", "road_class": "CLASS"}
OTHERS = {
    "lanes": (QMetaType.Type.Int, 0),
    "big": (QMetaType.Type.LongLong, 2**53 + 1),
    "width": (QMetaType.Type.Double, 7.25),
    "paved": (QMetaType.Type.Bool, False),
    "built": (QMetaType.Type.QDate, QDate(1999, 3, 4)),
    "seen": (QMetaType.Type.QDateTime, QDateTime(QDate(2020, 1, 2), QTime(3, 4), Qt.TimeSpec.UTC)),
    "photo": (QMetaType.Type.QByteArray, QByteArray(b"\x00\xff")),
    "Côté d'école": (QMetaType.Type.QString, " 007 "),
    "Status": (QMetaType.Type.QString, "Public"),
}


@pytest.fixture
def roads(project):
    layer = QgsVectorLayer("LineString?crs=EPSG:26919", "roads", "memory")
    fields = [QgsField(name, QMetaType.Type.QString) for name in ROLES.values()]
    layer.dataProvider().addAttributes(fields + [QgsField(n, t) for n, (t, _) in OTHERS.items()])
    layer.updateFields()
    layer.setFieldAlias(layer.fields().indexOf("lanes"), "Number of lanes")
    for values in (
        ["7", "Pine Rd", "1", "99", "LOCAL", *(value for _, value in OTHERS.values())],
        ["7", "Elm St", "see map", "99", "Lane", *[None] * len(OTHERS)],
    ):
        road = QgsFeature(layer.fields())
        road.setAttributes(values)
        road.setGeometry(QgsGeometry.fromWkt("LINESTRING(500000 5000000, 500100 5000000)"))
        layer.dataProvider().addFeature(road)
    return layer


@pytest.fixture
def copy(roads, tmp_path):
    make_address_book(tmp_path / "book.gpkg", roads.crs(), built_in("canada"), roads, ROLES)
    return QgsVectorLayer(f"{tmp_path / 'book.gpkg'}|layername=roads")


@pytest.fixture
def points(roads, tmp_path):
    make_point_layer(tmp_path / "points.gpkg", built_in("canada"), roads, ROLES)
    return QgsVectorLayer(f"{tmp_path / 'points.gpkg'}|layername=addresses")


def listed(layer, name):
    entries = layer.fields().field(name).editorWidgetSetup().config()["map"]
    return {label: value for entry in entries for label, value in entry.items()}


def test_the_other_columns_keep_their_types_and_values(copy):
    filled, blank = copy.getFeatures()
    for name, (kind, value) in OTHERS.items():
        name = name.replace("Status", "Status_old")
        assert copy.fields().field(name).type() == kind
        assert (as_plain(filled[name]), as_plain(blank[name])) == (as_plain(value), None)
    assert copy.fields().field("lanes").alias() == "Number of lanes"
    assert filled["status"] == "in effect"


def test_a_repeated_id_or_an_odd_range_loses_nothing(copy):
    first, second = copy.getFeatures()
    assert (first["uuid"], first["SEG"], second["SEG"], len(second["uuid"])) == ("7", "7", "7", 36)
    assert (first["left_from"], second["left_from"], second["left_to"]) == ("1", "see map", 99)


def test_another_project_gets_the_aliases_lists_and_form(copy, points):
    classes = listed(copy, "road_class")
    assert (classes["Local"], classes["Lane"]) == ("LOCAL", "Lane")
    assert listed(points, "post_type")["Court"] == "Crt"
    assert listed(points, "site_type")["House"] == "house"
    assert points.fields().field("civic_number").alias() == "Number"
    for layer in (copy, points):
        form = layer.editFormConfig()
        assert form.layout() == Qgis.AttributeFormLayout.DragAndDrop
        shown = [field.name() for tab in form.tabs() for field in tab.children()]
        assert sorted([*shown, "fid"]) == sorted(layer.fields().names())
        assert layer.labelsEnabled()


def test_a_book_is_recognised_in_another_project_whatever_it_kept(roads, tmp_path):
    roads.setSubsetString("LF = '1'")
    roads.addExpressionField("'Alder'", QgsField("TOWN", QMetaType.Type.QString))
    make_address_book(tmp_path / "book.gpkg", roads.crs(), built_in("canada"), roads, ROLES)
    for kind, layer in file_layers(tmp_path / "book.gpkg").items():
        assert fields_of(kind, layer, None) == book_fields(kind)


def test_the_form_writes_a_number_as_the_plugin_does(points):
    site, index = QgsFeature(points.fields()), points.fields().indexOf("full_address")
    prefixes = ("", "N", "N12W", "112", "75-", "0", "Milepost")
    for prefix, number, suffix in product(prefixes, (9, 42), ("", "A", "1/2", "bis", ".5")):
        site["number_prefix"], site["number_suffix"] = prefix or None, suffix or None
        site["civic_number"], site["road_name"] = number, "Pine Rd"
        assert points.defaultValue(index, site) == f"{number_label(prefix, number, suffix)} Pine Rd"


def test_an_address_typed_without_the_plugin_is_whole(points):
    points.startEditing()
    points.addFeature(QgsVectorLayerUtils.createFeature(points))
    (site,) = points.getFeatures()
    for name, value in (("civic_number", 12), ("road_name", "Pine Rd"), ("number_suffix", "1/2")):
        points.changeAttributeValue(site.id(), points.fields().indexOf(name), value)
    assert points.commitChanges()
    (row,) = rows_of(points)
    assert row["full_address"] == "12 1/2 Pine Rd"
    assert (row["status"], len(row["uuid"])) == ("in effect", 36)
