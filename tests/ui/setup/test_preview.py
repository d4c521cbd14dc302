"""Set-up shows how it reads the layers, and what it did not find."""

from shapely import LineString, Point

from civic_addressing.core.model.features import Kind
from civic_addressing.ui.common.widgets import choose

from support.layers import layer_file


def test_unnamed_columns_are_read_and_shown(gui, project, tmp_path):
    lines = [
        (LineString([(0, y), (900, y)]), name)
        for y, name in ((0, "N Pine Rd"), (400, "Oak St"), (800, "DRIVEWAY"))
    ]
    roads = layer_file(tmp_path / "a.gpkg", "LineString", {"c0": str}, lines)
    houses = [
        (Point(x, y - 20), x // 5 - 1, way, name, "Current")
        for y, way, name in ((0, "N", "Pine Rd"), (400, "<Null>", "Oak St"))
        for x in range(100, 900, 100)
    ] + [(Point(50, 20), 8, "<Null>", "Ash St", "Current")]
    fields = {"c0": int, "c1": str, "c2": str, "c3": str}
    project.addMapLayers([roads, layer_file(tmp_path / "b.gpkg", "Point", fields, houses)])
    gui.press("Assign")
    dialog = gui.dialog()
    summary = gui.wait(dialog.preview.summary.text)
    assert "16 of 17 addresses found their road" in summary and "Ash St" in summary
    assert "19 N Pine Rd" in dialog.preview.examples.text()
    assert "Not found: ranges" in dialog.choices[Kind.ROADS].summary.text()
    box = dialog.choices[Kind.SITES].roles["pre_dir"]
    for field, found in (("", "8 of 17"), ("c1", "16 of 17")):
        choose(box, field)
        box.activated.emit(box.currentIndex())
        gui.wait(lambda found=found: dialog.preview.summary.text().startswith(found))
    gui.press("Use these layers")
    gui.wait(lambda: gui.office.is_ready)
    district = gui.office.district
    assert [segment.name for segment in district.segments] == ["N Pine Rd", "Oak St", ""]
    assert {site.status for site in district.sites} == {"in effect"}
