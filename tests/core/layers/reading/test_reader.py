"""What is read from a layer besides its roles."""

import pytest
from qgis.core import QgsCoordinateTransformContext
from shapely import LineString

from civic_addressing.core.layers.reading.reader import Source, read_table
from civic_addressing.core.model.features import Kind

from support.districts import PLANE
from support.layers import layer_file

ENDS = ("L_From", "L_To", "R_From", "R_To")


@pytest.mark.parametrize(
    ("stem", "expected"), [("Potential", [[(1, 99)], []]), ("Old", [])], ids=["potential", "old"]
)
def test_potential_ranges_are_read_by_their_fields_names(tmp_path, stem, expected):
    fields = {"name": str, **{f"{stem}_{end}": str for end in ENDS}}
    line = LineString([(0, 0), (100, 0)])
    rows = [(line, "Pine Rd", "99", "1", "-1", "-1"), (line, "Oak Ln", None, "x", "0", "0")]
    layer = layer_file(tmp_path / "roads.gpkg", "LineString", fields, rows)
    source = Source(Kind.ROADS, "roads", layer, layer.fields(), layer.crs(), {"name": "name"})
    table = read_table(source, source.projector(QgsCoordinateTransformContext(), PLANE))
    assert list(table.potential_ranges.values()) == expected
