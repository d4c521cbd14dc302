"""Where the published stubs of Qt and QGIS are wrong or incomplete. build.py applies these."""

# The stubs say that any C++ pointer may be None. These methods, by class, never return it.
# One that looks something up, such as `mapLayer`, `item` or `editBuffer`, does not belong here.
NEVER_RETURN_NONE = {
    "QAbstractItemView": "selectionModel",
    "QAbstractScrollArea": "horizontalScrollBar verticalScrollBar viewport",
    "QCoreApplication": "instance",
    "QDialogButtonBox": "addButton button",  # `button` is asked only for one that the box has
    "QGraphicsView": "scene",
    "QMainWindow": "addToolBar menuBar statusBar",
    "QMenu": "addAction addMenu addSection addSeparator menuAction",
    "QMessageBox": "addButton",
    "QObject": "thread",
    "QPlainTextEdit": "createStandardContextMenu document",
    "QTabWidget": "tabBar",
    "QTableView": "horizontalHeader verticalHeader",
    "QTextDocument": "documentLayout",
    "QTextEdit": "createStandardContextMenu document",
    "QThread": "currentThread",
    "QToolBar": "addAction addSeparator addWidget",
    "QTreeView": "header",
    "QTreeWidget": "headerItem invisibleRootItem",
    "QWidget": "addAction screen style window",
    "QgisInterface": "addToolBar layerTreeView mapCanvas messageBar pluginMenu vectorMenu",
    "QgsApplication": "gpsConnectionRegistry instance messageLog processingRegistry taskManager",
    "QgsCredentials": "instance",
    "QgsFileWidget": "lineEdit",
    "QgsFillSymbol": "clone createSimple",
    "QgsLayerTreeGroup": "addGroup insertGroup",
    "QgsLayerTreeModel": "rootGroup",
    "QgsLayout": "pageCollection undoStack",
    "QgsLayoutItemLegend": "model",
    "QgsLayoutUndoStack": "stack",
    "QgsLineSymbol": "clone createSimple",
    "QgsMapCanvas": "getCoordinateTransform snappingUtils",
    "QgsMapLayer": "styleManager undoStack",
    "QgsMapTool": "canvas",
    "QgsMarkerSymbol": "clone createSimple",
    "QgsMessageBar": "createMessage pushWidget",
    "QgsPrintLayout": "atlas",
    "QgsProject": "instance layerTreeRoot layoutManager viewSettings",
    "QgsProviderRegistry": "instance",
    "QgsTaskManager": "threadPool",
    # A layer lacks a provider only if QGIS has none of that name.
    "QgsVectorLayer": "clone dataProvider",
}

# Methods that Qt or QGIS calls, and never with None, so that an override need not allow it.
NEVER_GIVEN_NONE = r"\w+Event|event|eventFilter|fetchResults|paint|prepare|processAlgorithm"

# By class, methods that the stubs lack.
ADDED = {
    "QPolygonF": ["def __iter__(self) -> typing.Iterator[QtCore.QPointF]: ..."],
    "QgsFields": ["def __iter__(self) -> typing.Iterator[QgsField]: ..."],
    "QgsGeometry": ["def __bool__(self) -> bool: ..."],
}

# Anything else: the file, a regular expression, and what to put in its place.
REPLACED = [
    ("PyQt6/sip.pyi", r"type: wrappertype\) -> simplewrapper", "type: type[_T]) -> _T"),
    ("qgis/_gui.pyi", r"(def mainWindow\(self\) -> ).*:", r"\1QtWidgets.QMainWindow:"),
    # Given an array, these return one geometry or many by its dimensions, which no type tells.
    ("shapely/creation.pyi", r"-> \w+ \| GeoArray:", "-> Any:"),
    ("shapely/creation.pyi", r"from typing import ", "from typing import Any, "),
    # A tree leaves out None.
    ("shapely/strtree.pyi", r"geoms: GeoArrayLikeSeq", "geoms: ArrayLikeSeq[Geometry | None]"),
    ("shapely/strtree.pyi", r"from \._typing import ", "from ._typing import ArrayLikeSeq, "),
]
