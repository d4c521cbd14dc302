"""civic:newbook"""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from civic_addressing.core.records.book_file import is_book

from support.districts import PINE
from support.layers import layer_file, rows_of


def test_the_roads_keep_their_other_columns_and_no_book_is_replaced(run, tmp_path):
    fields, book = {"FULLNAME": str, "PLOW": str}, tmp_path / "book.gpkg"
    roads = layer_file(
        tmp_path / "roads.shp", "LineString", fields, [(PINE.shape, "Pine Rd", "9R")]
    )
    run("newbook", ROADS=roads, OUTPUT=book)
    with pytest.raises(QgsProcessingException, match="exists already"):
        run("newbook", CRS="EPSG:4326", OUTPUT=book)
    (row,) = rows_of(f"{book}|layername=roads")
    assert is_book(book) and (row["road_name"], row["PLOW"]) == ("Pine Rd", "9R")


def test_with_no_roads_it_needs_a_crs(run, tmp_path):
    with pytest.raises(QgsProcessingException, match="Choose a CRS"):
        run("newbook", OUTPUT=tmp_path / "book.gpkg")
    run("newbook", CRS="EPSG:26912", OUTPUT=tmp_path / "book.gpkg")
    sites = QgsVectorLayer(f"{tmp_path / 'book.gpkg'}|layername=addresses")
    assert sites.crs().authid() == "EPSG:26912"
    assert sites.fields().field("road_name").alias() == "Road name"
