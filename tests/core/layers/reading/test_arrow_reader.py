"""Reading a file in whole columns gives what QGIS reads."""

import pytest
from qgis.core import QgsCoordinateTransformContext
from shapely import Point

from civic_addressing.core.layers.reading.arrow_reader import plain_file, stream
from civic_addressing.core.layers.reading.reader import Source, read_table
from civic_addressing.core.model.features import Kind
from civic_addressing.core.progress import no_progress

from support.districts import PLANE
from support.layers import layer_file


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".fgb"])
def test_the_arrow_stream_reads_what_qgis_does(qgis_app, tmp_path, suffix):
    fields = {"num": str, "street": str, "zip": int, "lon": float}
    rows = [(Point(1, 2), "12½", " Rue Côté ", 4901, -69.25), (Point(5, 6), None, None, None, None)]
    layer = layer_file(tmp_path / f"sites{suffix}", "Point", fields, rows)
    roles = dict(zip(("number", "name", "postcode", "access_lon"), fields))
    assert stream(plain_file(layer), list(fields), 2, no_progress)
    source = Source(Kind.SITES, "", layer, layer.fields(), layer.crs(), roles, 2)
    projector = source.projector(QgsCoordinateTransformContext(), PLANE)
    slowly = list(read_table(source, projector))
    source.file = plain_file(layer)
    assert list(read_table(source, projector)) == slowly
    assert {site.address for site in slowly} == {"12½ Rue Côté", ""}
