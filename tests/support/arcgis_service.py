"""A small ArcGIS feature service on loopback, which takes edits and can be made to fail."""

import json
import threading
import uuid
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import shapely
from qgis.core import QgsVectorLayer

from support.districts import PLANE

_TYPES = {int: "esriFieldTypeInteger", float: "esriFieldTypeDouble", str: "esriFieldTypeString"}
_WGS84 = {"wkid": 4326, "latestWkid": 4326}


class LoopbackServer:
    """Use it in a `with` block. A subclass gives `answer(path, query) -> (status, type, text)`."""

    def __enter__(self):
        answer = self.answer

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                url = urlsplit(self.path)
                body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
                status, kind, text = answer(url.path, dict(parse_qsl(url.query) + parse_qsl(body)))
                self.send_response(status)
                self.send_header("Content-Type", kind)
                self.send_header("Content-Length", str(len(text.encode())))
                self.send_header("Cache-Control", "no-store")
                self.end_headers()
                self.wfile.write(text.encode())

            do_POST = do_GET

            def log_message(self, *_):
                pass

        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self._server.shutdown()
        self._server.server_close()


class FeatureService(LoopbackServer):
    """One layer, with OBJECTID and GlobalID besides `fields`, which gives each a Python type.

    A row is (a point or a line on the plane of `districts`, *values). `features` holds what is stored,
    by OBJECTID. After `pages_left` more pages of features, a request for one is answered with 503.
    """

    def __init__(self, fields, rows, geometry="Point"):
        self.fields, self.geometry = fields, geometry
        self.codes = {}  # by field, the values of its domain
        self.features, self.pages_left, self._last_id = {}, None, 0
        for shape, *values in rows:
            self.add({"attributes": dict(zip(fields, values)), "geometry": _esri(shape)})

    def layer(self, name="addresses", bbox=None):
        """`bbox`, on the plane, is what "only features in the view extent" puts in the source."""
        uri = f"crs='EPSG:4326' url='{self.url}/arcgis/rest/services/{name}/FeatureServer/0'"
        if bbox:
            corners = (*PLANE.lonlat(*bbox[:2]), *PLANE.lonlat(*bbox[2:]))
            uri = f"bbox='{','.join(map(str, corners))}' {uri}"
        layer = QgsVectorLayer(uri, name, "arcgisfeatureserver")
        assert layer.isValid()
        return layer

    @property
    def rows(self):
        return [feature["attributes"] for feature in self.features.values()]

    def add(self, feature):
        """As a real service does, it gives ids of its own, whatever was sent."""
        self._last_id += 1
        ids = {"OBJECTID": self._last_id, "GlobalID": f"{{{str(uuid.uuid4()).upper()}}}"}
        values = dict.fromkeys(self.fields) | feature["attributes"] | ids
        self.features[self._last_id] = {"attributes": values, "geometry": feature.get("geometry")}
        return self._result(self._last_id)

    def update(self, feature):
        key = feature["attributes"]["OBJECTID"]
        if stored := self.features.get(key):
            stored["attributes"] |= {n: v for n, v in feature["attributes"].items() if n in self.fields}  # fmt: skip
            stored["geometry"] = feature.get("geometry", stored["geometry"])
        return self._result(key)

    def delete(self, key):
        result = self._result(key)
        self.features.pop(key, None)
        return result

    def answer(self, path, query):
        action = path.rstrip("/").rpartition("/")[2]
        if "/admin/" in path:
            reply = {}
        elif action == "query" and query.get("returnIdsOnly") == "true":
            reply = {"objectIdFieldName": "OBJECTID", "objectIds": self._ids(query)}
        elif action == "query":
            if self.pages_left == 0:
                return 503, "text/plain", "Service Unavailable"
            self.pages_left = self.pages_left and self.pages_left - 1
            found = [self.features[key] for key in self._ids(query)]
            reply = {"geometryType": self._type, "spatialReference": _WGS84, "features": found}
        elif action == "addFeatures":
            reply = {"addResults": list(map(self.add, json.loads(query["features"])))}
        elif action == "updateFeatures":
            reply = {"updateResults": list(map(self.update, json.loads(query["features"])))}
        elif action == "deleteFeatures":
            reply = {"deleteResults": [self.delete(int(k)) for k in query["objectIds"].split(",")]}
        else:
            reply = self._description()
        return 200, "application/json", json.dumps(reply)

    @property
    def _type(self):
        return "esriGeometryPoint" if self.geometry == "Point" else "esriGeometryPolyline"

    def _result(self, key):
        if key not in self.features:
            return {"objectId": key, "success": False, "error": {"description": "No such object."}}
        global_id = self.features[key]["attributes"]["GlobalID"]
        return {"objectId": key, "globalId": global_id, "success": True}

    def _ids(self, query):
        keys = list(self.features)
        if query.get("objectIds"):
            keys = [key for key in map(int, query["objectIds"].split(",")) if key in self.features]
        if query.get("geometry"):
            box = shapely.box(*map(float, query["geometry"].split(",")))
            keys = [key for key in keys if box.intersects(_shape(self.features[key]["geometry"]))]
        return keys

    def _description(self):
        fields = [
            {"name": "OBJECTID", "type": "esriFieldTypeOID", "editable": False, "nullable": False},
            {"name": "GlobalID", "type": "esriFieldTypeGlobalID", "editable": False, "length": 38},
            *({"name": n, "type": _TYPES[kind], "editable": True} for n, kind in self.fields.items()),
        ]  # fmt: skip
        for field in (field for field in fields if field["name"] in self.codes):
            values = [{"name": code, "code": code} for code in self.codes[field["name"]]]
            field["domain"] = {"type": "codedValue", "codedValues": values}
        shapes = [_shape(feature["geometry"]) for feature in self.features.values()]
        bounds = shapely.total_bounds(shapes).tolist() if shapes else (-70, 44, -68, 46)
        extent = dict(zip(("xmin", "ymin", "xmax", "ymax"), bounds), spatialReference=_WGS84)
        return {
            "id": 0, "name": "layer", "type": "Feature Layer", "geometryType": self._type,
            "capabilities": "Query,Create,Update,Delete,Editing", "objectIdField": "OBJECTID",
            "globalIdField": "GlobalID", "maxRecordCount": 100, "extent": extent, "fields": fields,
        }  # fmt: skip


def _esri(shape):
    vertices = [list(PLANE.lonlat(*xy)) for xy in shape.coords]
    return dict(zip("xy", vertices[0])) if len(vertices) == 1 else {"paths": [vertices]}


def _shape(geometry):
    if "x" in geometry:
        return shapely.Point(geometry["x"], geometry["y"])
    return shapely.MultiLineString(geometry.get("paths") or geometry["curvePaths"])
