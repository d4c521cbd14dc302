"""An algorithm's table parameter takes a file or a layer."""

from qgis.core import (
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterFeatureSource,
    QgsVectorLayer,
)

from civic_addressing.ui.processing.base import Algorithm
from civic_addressing.ui.processing.run import Run
from civic_addressing.ui.processing.tables import read_sheet

from support.csv_samples import KNOWN, SAVED, list_file, values


def test_an_algorithm_gets_a_sheet_from_a_file_or_a_layer(tmp_path, qgis_app):
    algorithm, context = Algorithm(), QgsProcessingContext()
    algorithm.addParameter(QgsProcessingParameterFeatureSource("INPUT"))
    path = str(list_file(tmp_path, SAVED["titles"]))
    memory = QgsVectorLayer("None?field=house_no:integer&field=road:string", "list", "memory")
    for cells in ([12, "Côte Rd"], [535, "Pine Rd"]):
        feature = QgsFeature()
        feature.setAttributes(cells)
        memory.dataProvider().addFeature(feature)
    for given in (path, QgsVectorLayer(path), memory):
        run = Run(algorithm, {"INPUT": given}, context, QgsProcessingFeedback())
        assert values(read_sheet(run, "INPUT", KNOWN)) == [("12", "Côte Rd"), ("535", "Pine Rd")]
