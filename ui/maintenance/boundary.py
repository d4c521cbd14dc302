"""An annexation, or a zone's boundary that moves."""

from __future__ import annotations

import shapely
from qgis.PyQt.QtWidgets import QLineEdit, QRadioButton
from shapely.geometry.base import BaseGeometry

from ...core.checks.zones import zone_title
from ...core.district.district import District
from ...core.editing.plan import Plan
from ...core.errors import AddressingError
from ...core.language import tr
from ...core.layers.reading.shapes import selected_polygons
from ...core.maintenance.boundaries import Transfer, transfer
from ...core.model.features import PLACE_ROLES, SIDES, Kind, side_role
from ...core.progress import Progress
from ..common.map_dialogs import MapDialog, show_beside_map
from ..common.map_overlay import AMBER
from ..common.office import Office
from ..common.preview import plan_in_task
from ..common.widgets import FormDialog, combo_box, date_box, plain_label
from ..roads.line_tool import DrawTool


def draw_area(office: Office) -> None:
    def drawn(line: shapely.LineString) -> None:
        if len(set(line.coords)) < 3:
            raise AddressingError(tr("The area is empty. Give it at least three corners."))
        show_beside_map(BoundaryDialog(office, shapely.Polygon(line.coords)))

    prompt = tr("Click around the area to be transferred. Right-click or press Enter to finish.")
    DrawTool(office, prompt, drawn)


def selected_area(office: Office) -> None:
    shapes = selected_polygons(office.project, office.iface.activeLayer(), office.district.plane)
    if not shapes:
        raise AddressingError(tr("Select the polygons to be transferred, in the active layer."))
    if unusable := [str(fid) for fid, shape in shapes.items() if shape is None]:
        message = tr("These have no usable geometry: {list}.")
        raise AddressingError(message.format(list=", ".join(unusable)))
    area = shapely.union_all(shapely.make_valid(list(shapes.values())))
    show_beside_map(BoundaryDialog(office, area))


class AreaDialog(FormDialog):
    """Asks how the area that changes is to be given."""

    def __init__(self, office: Office) -> None:
        super().__init__(office, tr("Annexation or boundary change"), tr("Next"))
        self.draw = QRadioButton(tr("I will draw the area on the map"), checked=True)
        self.selected = QRadioButton(tr("It is the polygons selected in the active layer"))
        self.redrawn = QRadioButton(tr("I have already redrawn the emergency zones"))
        self.redrawn.setEnabled(Kind.ZONES in office.workspace.layers)
        text = tr("The roads and addresses in an area get its new community, ESN or postcode.")
        for widget in (plain_label(text), self.draw, self.selected, self.redrawn):
            self.form.addRow(widget)

    def submit(self) -> None:
        if self.draw.isChecked():
            draw_area(self.office)
        elif self.selected.isChecked():
            selected_area(self.office)
        else:
            BoundaryDialog(self.office).show()


class BoundaryDialog(MapDialog):
    """With no area, the roads and addresses follow the zone layer as it has been redrawn."""

    def __init__(self, office: Office, area: BaseGeometry | None = None) -> None:
        if area is None:
            office.workspace.layer(Kind.ZONES)
        office.workspace.require_fields(dict.fromkeys((Kind.ROADS, Kind.SITES), ("uid", "status")))
        super().__init__(office, tr("Annexation or boundary change"), tr("Preview"))
        self._area = area
        labels = dict(zip(PLACE_ROLES, (tr("Community"), tr("ESN"), tr("Postcode"))))
        self.values = {role: QLineEdit(placeholderText=tr("No change")) for role in labels}
        zones = sorted(office.district.zones, key=zone_title)
        titles = ((" ".join(dict.fromkeys((zone_title(z), z.community))), z.fid) for z in zones)
        self.zone = combo_box([(tr("None: leave the polygons as they are"), None), *titles])
        self.day, self.note = date_box(), QLineEdit(maxLength=500)
        self.note.setPlaceholderText(tr("The ordinance, for the history"))
        if area is None:
            text = tr("Roads and addresses take the values of the zones as they are now drawn.")
            self.form.addRow(plain_label(text))
        else:
            self.overlay.line(area, AMBER, 3)
            if zones:
                self.form.addRow(tr("It joins the zone"), self.zone)
            for role, label in labels.items():
                self.form.addRow(label, self.values[role])
        self.form.addRow(tr("In effect from"), self.day)
        self.form.addRow(tr("Note"), self.note)
        if not office.workspace.may_approve:
            self.day.setEnabled(False)
            self.form.addRow(
                plain_label(tr("It will wait for approval. The effective date is chosen then."))
            )
        elif office.workspace.reviews:
            self.form.addRow(plain_label(tr("Applying it approves it, in your name.")))
        self.zone.currentIndexChanged.connect(self._copy_zone_values)

    def submit(self) -> None:
        workspace = self.office.workspace
        fields = workspace.roles(Kind.ROADS)
        sided = {
            role: {fields.get(side_role(side, role)) for side in SIDES} for role in PLACE_ROLES
        }
        change = Transfer(
            self._area,
            {role: box.text().strip() for role, box in self.values.items()},
            self.zone.currentData(),
            [role for role, names in sided.items() if len(names) == 1 and None not in names],
        )
        if self._area is not None and not any(change.values.values()):
            raise AddressingError(tr("Give the area's new community, ESN or postcode."))
        day = self.day.date().toPyDate() if workspace.may_approve else None
        who, note = workspace.who, self.note.text().strip()

        def work(district: District, progress: Progress) -> Plan:
            return transfer(district, change, who, day, note, progress)

        plan_in_task(self.office, self.windowTitle(), work)

    def _copy_zone_values(self) -> None:
        """The zone's values cannot be typed over, or the area would differ from its polygon."""
        zone = self.office.district.zones.get(self.zone.currentData())
        for role, box in self.values.items():
            box.setText(getattr(zone, role, ""))
            box.setEnabled(not box.text())
