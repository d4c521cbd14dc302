"""Label and style the layers: what each feature is drawn and labelled as."""

import shapely
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils

from support.cards import STACK, open_town
from support.layers import layer_file, open_layers


def evaluate(layer, expression, scale=10_000):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.lastScope().setVariable("map_scale", scale)
    values = []
    for feature in layer.getFeatures():
        context.setFeature(feature)
        values.append(QgsExpression(expression).evaluate(context) or None)
    return values


def kinds(layer):
    rules = layer.renderer().rootRule().children()
    met = zip(*(evaluate(layer, rule.filterExpression()) for rule in rules))
    return [[rule.label() for rule, is_met in zip(rules, row) if is_met] for row in met]


def test_each_feature_has_one_kind_and_its_whole_label(gui, tmp_path):
    line, point = shapely.LineString([(0, 0), (500, 0)]), shapely.Point(50, 20)
    fields = {"name": str, "left_from": int, "left_to": int, "right_from": int, "right_to": int}
    rows = [(line, "Pine Rd", 99, 1, 100, 2), (line, None, -1, -1, 0, 0)]
    roads = layer_file(tmp_path / "roads.gpkg", "LineString", fields, rows)
    fields = {"number": int, "suffix": str, "road": str, "unit": str, "status": str}
    rows = [
        (point, 535, "1/2", "Pine Rd", None, None),
        (point, 12, "A", "Pine Rd", "Apt 3", "Proposed"),
        (point, 14, None, "Pine Rd", None, "retired"),
        (point, 0, None, None, None, None),
    ]
    sites = layer_file(tmp_path / "addresses.gpkg", "Point", fields, rows)
    open_layers(gui, roads, sites)
    gui.choose("Label and style the layers")

    assert kinds(sites) == [["Numbered"], ["Proposed"], ["Retired"], ["No number yet"]]
    assert kinds(roads) == [["Road"], ["No name"]]
    label = sites.labeling().settings().fieldName
    assert evaluate(sites, label) == [" 535 1/2 ", " 12A ", " 14 ", None]
    assert evaluate(sites, label, 1000)[1] == " 12A, Apt 3 "
    rules = roads.labeling().rootRule().children()
    assert [evaluate(roads, rule.settings().fieldName) for rule in rules] == [
        ["Pine Rd", None],
        ["1–99", None],
        ["2–100", None],
    ]
    sites.styleManager().setCurrentStyle("default")
    assert sites.renderer().type() == "singleSymbol" and not sites.labelsEnabled()


def test_the_interval_ticks_leave_room_for_both_sides_ranges(town_gui):
    layers = town_gui.office.project.layerTreeRoot().checkedLayers()
    town_gui.canvas.setLayers(layers)
    town_gui.look_at((0, 160), 120)
    town_gui.wait(lambda: town_gui.office.project.mapLayersByName("Numbering")[0].featureCount())
    town_gui.canvas.redrawAllLayers()
    town_gui.settle()
    labels = {label.labelText for label in town_gui.canvas.labelingResults().allLabels()}
    assert {"200–298", "201–299", "57–97", "58–98"} <= labels


def test_a_stack_has_one_label_which_is_the_number_of_its_building(gui, tmp_path):
    _, points = open_town(gui, tmp_path)
    gui.choose("Label and style the layers")
    gui.canvas.setLayers([points])
    gui.look_at(STACK, 40)
    gui.canvas.redrawAllLayers()
    gui.settle()
    labels = gui.canvas.labelingResults().allLabels()
    assert [label.labelText for label in labels if "46" in label.labelText] == [" 46 "]
