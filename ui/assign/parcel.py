"""The parcel under a new address."""

from __future__ import annotations

from dataclasses import replace

import shapely
from qgis.core import QgsFeatureRequest

from ...core.documents.parcels import lot_key
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.project.parcel_source import parcel_layer, parcel_source
from ...core.layers.projection import Projector
from ...core.layers.values import for_field
from ...core.layers.workspace.workspace import Workspace
from ...core.model.features import Kind, Site
from ..common.messages import Messages


def parcel_under(workspace: Workspace, messages: Messages, site: Site) -> str:
    """Returns its id, or "" unless the layer has a parcel field and just one parcel is there.

    Only the parcels at that point are read, so that a click never waits for a county's.
    """
    district = workspace.district
    field = workspace.roles(Kind.SITES).get("parcel")
    layer = parcel_layer(workspace.project, workspace.settings) if field else None
    if layer is None or not layer.isSpatial():
        return ""
    xy, addresses = (site.x, site.y), workspace.layer(Kind.SITES)
    try:
        source = parcel_source(workspace.project, workspace.settings)
        projector = Projector(layer.crs(), source.context, district.plane, layer.name())
        box = projector.geometry(shapely.Point(xy).buffer(1, 1)).boundingBox()
        near = layer.materialize(QgsFeatureRequest(box))
        under = replace(source, features=near, list_path="").read(district).at(xy)
        ids = {lot_key(parcel.id): parcel.id for parcel in under if parcel.id}
        parcel_id = ids.popitem()[1] if len(ids) == 1 else ""
        # An id that the field cannot hold must not stop the address from being written.
        if field in addresses.fields().names():
            for_field(parcel_id, addresses, addresses.fields().indexOf(field))
    except AddressingError as error:
        messages.warn(tr("The parcel is left blank. {problem}").format(problem=error))
        return ""
    return parcel_id
