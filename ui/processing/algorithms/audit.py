"""civic:audit"""

from __future__ import annotations

from qgis.core import Qgis

from ....core.errors import AddressingError
from ....core.language import tr, translatable
from ....core.layers.reading.crs_check import far_from_roads_notice
from ....core.layers.reading.shapes import outline_source, read_outlines
from ....core.maintenance import audit
from ....core.model.features import Kind
from ..base import Algorithm
from ..document_options import add_parcel_fields, parcels_of
from ..output import TEXT
from ..run import Run


class Audit(Algorithm):
    ID = "audit"
    TITLE = translatable("Audit buildings and parcels")
    HELP = translatable(
        "Lists the buildings and the parcels that have no address, and the addresses that "
        "have no building. Give buildings, parcels or both.\n\n"
        "Each is a point with kind (building, parcel, address, or unreadable for one with no "
        "usable geometry), subject and detail. An address belongs to the nearest building "
        "within reach or, failing that, to one on its parcel that has none."
    )

    def initAlgorithm(self, config: object = None) -> None:
        self.add_layer("ROADS")
        self.add_layer("ADDRESSES")
        self.add_standard()
        types = Qgis.ProcessingSourceType
        self.add_source("BUILDINGS", tr("Buildings"), [types.VectorPolygon, types.VectorPoint])
        self.add_source("PARCELS", tr("Parcels"), [types.VectorPolygon])
        self.add_number("REACH", tr("A point is on a building within (m)"), audit.REACH)
        self.add_number("SMALLEST", tr("Leave out buildings under (m²)"), audit.SMALLEST)
        add_parcel_fields(self)
        self.add_fields_and_book()
        self.add_output(tr("Audit"))

    def produce(self, run: Run) -> str:
        addresses, context = run.sources.required("ADDRESSES"), run.context.transformContext()
        district = run.district(run.progress(0, 0.3), run.standard("learned"))
        parcels = parcels_of(run).read(district, run.progress(0.3, 0.5))
        notices = list(parcels.notices)
        buildings = chosen = None
        if (layer := run.input("BUILDINGS")) is not None:
            source = layer.whole_source(outline_source(layer.given, layer.given).kind)
            chosen = set(layer.whole_fids(source).values()) if layer.is_partial else None
            outlines = read_outlines(source, context, None, district.plane, run.progress(0.5, 0.7))
            buildings = [(fid, shape) for fid, shape, *_ in outlines]
            shapes = [shape for _, shape in buildings]
            notices.append(far_from_roads_notice(source.name, source.crs, shapes, district))
        elif not parcels:
            raise AddressingError(tr("An audit needs a layer of buildings or of parcels."))
        run.warn(*filter(None, notices))
        limits = run.number("REACH"), run.number("SMALLEST")
        gaps = audit.audit(district, buildings, parcels, *limits, run.progress(0.7, 0.95))
        gaps = [
            gap
            for gap in gaps
            if gap.site is None or run.selection.has(Kind.SITES, gap.site)
            if gap.building is None or chosen is None or gap.building in chosen
        ]
        projector = addresses.projector(context, district.plane)
        points = (projector.geometry(g.shape.point_on_surface()) if g.shape else None for g in gaps)
        rows = zip(points, (gap[:3] for gap in gaps))
        columns = dict.fromkeys(("kind", "subject", "detail"), TEXT)
        return run.output.write_rows(columns, rows, Qgis.WkbType.Point, addresses.crs)
