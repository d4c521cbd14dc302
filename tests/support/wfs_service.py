"""A small, read-only WFS of address points on loopback, which can be made to fail."""

from qgis.core import QgsVectorLayer

from support.arcgis_service import LoopbackServer
from support.districts import PLANE

_SPACES = (
    'xmlns:wfs="http://www.opengis.net/wfs/2.0" xmlns:ows="http://www.opengis.net/ows/1.1" '
    'xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:town="http://town.example"'
)
_CRS = "urn:ogc:def:crs:EPSG::4326"
_PAGE = 100
_SCHEMA = f"""<schema xmlns="http://www.w3.org/2001/XMLSchema" {_SPACES}
  targetNamespace="http://town.example" elementFormDefault="qualified">
<complexType name="sitesType"><complexContent><extension base="gml:AbstractFeatureType"><sequence>
<element name="shape" type="gml:PointPropertyType"/><element name="house_num" type="int"/>
<element name="road_name" type="string"/></sequence></extension></complexContent></complexType>
<element name="sites" substitutionGroup="gml:AbstractFeature" type="town:sitesType"/></schema>"""


class WebFeatureService(LoopbackServer):
    """A row is (point, number, road). It gives 100 at a time, and only the first without `pages`.

    Where `fails` is set, a request for a later page is answered with 503.
    """

    def __init__(self, rows, pages=True):
        self.rows = [(*PLANE.lonlat(*point.coords[0]), *values) for point, *values in rows]
        self.pages, self.fails = pages, False

    def layer(self, more="", version="2.0.0"):
        uri = f"url='{self.url}/wfs' typename='town:sites' version='{version}' {more}"
        layer = QgsVectorLayer(uri, "addresses", "WFS")
        assert layer.isValid()
        return layer

    def answer(self, _path, query):
        query = {name.upper(): value for name, value in query.items()}
        if query["REQUEST"] == "GetCapabilities":
            return 200, "text/xml", self._capabilities(query.get("VERSION", "2.0.0"))
        if query["REQUEST"] == "DescribeFeatureType":
            return 200, "text/xml", _SCHEMA
        rows, start = list(enumerate(self.rows)), int(query.get("STARTINDEX", 0))
        if self.fails and start:
            return 503, "text/plain", "Service Unavailable"
        if "BBOX" in query:
            south, west, north, east = map(float, query["BBOX"].split(",")[:4])
            rows = [(n, r) for n, r in rows if west <= r[0] <= east and south <= r[1] <= north]
        count = 0 if query.get("RESULTTYPE") == "hits" else int(query.get("COUNT", _PAGE))
        members = [
            f'<wfs:member><town:sites gml:id="sites.{key}"><town:shape><gml:Point srsName="{_CRS}">'
            f"<gml:pos>{lat} {lon}</gml:pos></gml:Point></town:shape>"
            f"<town:house_num>{number}</town:house_num><town:road_name>{road}</town:road_name>"
            "</town:sites></wfs:member>"
            for key, (lon, lat, number, road) in rows[start : start + min(count, _PAGE)]
        ]
        head = f'{_SPACES} numberMatched="{len(rows)}" numberReturned="{len(members)}"'
        text = f"<wfs:FeatureCollection {head}>{''.join(members)}</wfs:FeatureCollection>"
        return 200, "text/xml", text

    def _capabilities(self, version):
        constraints = "".join(
            f'<ows:Constraint name="{name}"><ows:DefaultValue>{value}</ows:DefaultValue></ows:Constraint>'
            for name, value in (("ImplementsResultPaging", str(self.pages).upper()), ("CountDefault", _PAGE))
        )  # fmt: skip
        return f"""<wfs:WFS_Capabilities version="{version}" {_SPACES}><ows:OperationsMetadata>
<ows:Operation name="GetFeature"/>{constraints}</ows:OperationsMetadata><wfs:FeatureTypeList>
<wfs:FeatureType><wfs:Name>town:sites</wfs:Name><wfs:DefaultCRS>{_CRS}</wfs:DefaultCRS>
<ows:WGS84BoundingBox><ows:LowerCorner>-70 44</ows:LowerCorner>
<ows:UpperCorner>-68 46</ows:UpperCorner></ows:WGS84BoundingBox></wfs:FeatureType>
</wfs:FeatureTypeList></wfs:WFS_Capabilities>"""


class OldWebFeatureService(WebFeatureService):
    """It has only WFS 1.0, which has no pages and no count, and it gives the first 100 rows."""

    def answer(self, _path, query):
        request = {name.upper(): value for name, value in query.items()}["REQUEST"]
        spaces = _SPACES.replace("/2.0", "").replace("/3.2", "")
        if request == "GetCapabilities":
            text = """<WFS_Capabilities version="1.0.0" xmlns="http://www.opengis.net/wfs">
<FeatureTypeList><FeatureType><Name>town:sites</Name><SRS>EPSG:4326</SRS>
<LatLongBoundingBox minx="-70" miny="44" maxx="-68" maxy="46"/></FeatureType></FeatureTypeList>
</WFS_Capabilities>"""
        elif request == "DescribeFeatureType":
            text = _SCHEMA.replace(_SPACES, spaces)
        else:
            members = "".join(
                f'<gml:featureMember><town:sites fid="sites.{key}"><town:shape><gml:Point>'
                f"<gml:coordinates>{lon},{lat}</gml:coordinates></gml:Point></town:shape>"
                f"<town:house_num>{number}</town:house_num><town:road_name>{road}</town:road_name>"
                "</town:sites></gml:featureMember>"
                for key, (lon, lat, number, road) in enumerate(self.rows[:_PAGE])
            )
            text = f"<wfs:FeatureCollection {spaces}>{members}</wfs:FeatureCollection>"
        return 200, "text/xml", text
