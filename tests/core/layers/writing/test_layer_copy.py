"""A GeoPackage layer is copied as it is, with new columns after its own."""

import numpy as np
import pytest
from osgeo import ogr, osr

from civic_addressing.core.errors import AddressingError
from civic_addressing.core.layers.reading.arrow_reader import PlainFile
from civic_addressing.core.layers.writing.layer_copy import extend
from civic_addressing.core.progress import no_progress

TABLE = 'Owner\'s "points"'
COLUMNS = {
    "no": np.ma.array([79, 0, 5], "i4", mask=[False, True, False]),
    "dist": np.ma.array([400.25, 0, 1], mask=[False, True, False]),
    "road": ["Rue Côté", "", None],
}


def reference(code):
    found = osr.SpatialReference()
    found.ImportFromEPSG(code)
    return found


@pytest.fixture
def source(qgis_app, tmp_path):
    path = str(tmp_path / "source.gpkg")
    with ogr.ExceptionMgr(), ogr.GetDriverByName("GPKG").CreateDataSource(path) as dataset:
        options = ["FID=OBJECTID", "GEOMETRY_NAME=Shape"]
        layer = dataset.CreateLayer(TABLE, reference(26919), ogr.wkbPoint25D, options)
        owner, flag = ogr.FieldDefn("owner"), ogr.FieldDefn("flag", ogr.OFTInteger)
        owner.SetWidth(20)
        flag.SetSubType(ogr.OFSTBoolean)
        layer.CreateFields([owner, flag, ogr.FieldDefn("big", ogr.OFTInteger64)])
        for fid, wkt in ((3, None), (7, "POINT (1 2 3)"), (40, "POINT (4 5 6)")):
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetFID(fid)
            if wkt:
                feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
                feature["owner"], feature["flag"], feature["big"] = "007", True, 2**60 + fid
            layer.CreateFeature(feature)
    return PlainFile(path, "GPKG", TABLE, "UTF-8")


def test_the_copy_keeps_ids_types_and_geometry(source, tmp_path):
    target = tmp_path / "out.gpkg"
    extend(source, target, reference(2961).ExportToWkt(), [3, 7, 40], COLUMNS, no_progress)
    with ogr.Open(str(target)) as dataset:
        layer = dataset.GetLayer("out")
        assert (layer.GetFIDColumn(), layer.GetGeometryColumn()) == ("OBJECTID", "Shape")
        assert layer.GetGeomType() == ogr.wkbPoint25D
        assert layer.GetSpatialRef().GetAuthorityCode(None) == "2961"
        assert [(f.GetName(), f.GetTypeName(), f.GetWidth()) for f in layer.schema] == [
            ("owner", "String", 20),
            ("flag", "Integer", 0),
            ("big", "Integer64", 0),
            ("no", "Integer", 0),
            ("dist", "Real", 0),
            ("road", "String", 0),
        ]
        assert layer.schema[1].GetSubType() == ogr.OFSTBoolean
        assert {row.GetFID(): list(row.items().values()) for row in layer} == {
            3: [None, None, None, 79, 400.25, "Rue Côté"],
            7: ["007", True, 2**60 + 7, None, None, None],
            40: ["007", True, 2**60 + 40, 5, 1, None],
        }
        last = layer.GetFeature(40)
        assert last.geometry().GetPoint() == (4, 5, 6)


def test_a_file_whose_features_have_changed_is_refused(source, tmp_path):
    wkt = reference(26919).ExportToWkt()
    with pytest.raises(AddressingError, match="changed while it was being read"):
        extend(source, tmp_path / "out.gpkg", wkt, [3, 8, 40], COLUMNS, no_progress)
