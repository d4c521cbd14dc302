"""Rules that the shipped source keeps: its layers, Qt 6's rules and the plugin repository's."""

import ast
import configparser
import enum
import importlib
import sys
from xml.etree import ElementTree

import pytest
import reference
from plugin_package import ROOT

SHIPPED = sorted([*ROOT.glob("*.py"), *ROOT.glob("core/**/*.py"), *ROOT.glob("ui/**/*.py")])
TREES = {path.relative_to(ROOT).as_posix(): ast.parse(path.read_text("utf-8")) for path in SHIPPED}
LIBRARIES = {"qgis", "osgeo", "shapely", "pyproj", "numpy", "charset_normalizer"}
GONE_FROM_QT6 = {
    "exec_", "print_", "QRegExp", "QRegExpValidator", "QDesktopWidget", "QTextCodec",
    "toTime_t", "MidButton", "QVariant",
}  # fmt: skip


def imports(name):
    """The dotted name of each module that a file imports, with the plugin's own from its root."""
    for node in ast.walk(TREES[name]):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.level:
            yield ".".join(["", *name.split("/")[: -node.level], node.module or ""])
        elif isinstance(node, ast.ImportFrom):
            yield node.module


def offenders(folder, banned, spared=()):
    files = (name for name in TREES if name.startswith(folder) and not name.startswith(spared))
    return [(name, found) for name in files for found in imports(name) if found.startswith(banned)]


def test_core_imports_no_widget():
    assert offenders("core/", ("qgis.gui", "qgis.utils", "qgis.PyQt.QtWidgets", ".ui")) == []


def test_only_core_layers_knows_of_qgis():
    tainted = ("qgis",)
    for _ in range(5):  # those that import it, those that import them, and so on
        found = {name for name, _ in offenders("core/layers/", tainted)}
        tainted = ("qgis", *(f".{name.removesuffix('.py').replace('/', '.')}" for name in found))
    assert offenders("core/", tainted, "core/layers/") == []


def test_nothing_is_needed_that_the_installers_lack():
    used = {found.partition(".")[0] for name in TREES for found in imports(name)}
    assert used - {""} - sys.stdlib_module_names <= LIBRARIES


def test_no_private_name_is_imported():
    private = [
        (name, alias.name)
        for name, tree in TREES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
        if alias.name.startswith("_")
    ]
    assert private == []


def qt6_faults(tree):
    """Names that Qt 6 dropped, and enum members that are not reached through their enum."""
    classes = {
        alias.asname or alias.name: getattr(importlib.import_module(node.module), alias.name, None)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis.")
        for alias in node.names
    }
    faults = sorted(GONE_FROM_QT6 & classes.keys())
    for node in (node for node in ast.walk(tree) if isinstance(node, ast.Attribute)):
        owner = classes.get(getattr(node.value, "id", ""))
        member = getattr(owner, node.attr, None)
        is_member = isinstance(member, int | enum.Enum) and type(member) not in (int, bool)
        is_qgiss_own = ast.unparse(node.value).startswith("legend.")  # QgsLegendStyle.setMargin
        if (node.attr in GONE_FROM_QT6 and not is_qgiss_own) or (
            is_member and type(member) is not owner
        ):
            faults.append(ast.unparse(node))
    return faults


def test_the_source_keeps_qt6s_rules():
    assert {name: faults for name, tree in TREES.items() if (faults := qt6_faults(tree))} == {}


@pytest.mark.parametrize(
    "use", ["Qt.LeftButton", "Qgis.Warning", "QDialog.Accepted", "QDialog().exec_"]
)
def test_a_breach_of_those_rules_would_be_found(use):
    head = "from qgis.PyQt.QtCore import Qt\nfrom qgis.PyQt.QtWidgets import QDialog\n"
    assert qt6_faults(ast.parse(f"{head}from qgis.core import Qgis\n{use}")) == [use]


def test_the_resource_file_lists_every_icon():
    listed = {entry.text for entry in ElementTree.parse(ROOT / "resources.qrc").iter("file")}
    assert listed == {path.relative_to(ROOT).as_posix() for path in ROOT.glob("ui/icons/*.svg")}


def test_the_metadata_has_what_the_repository_asks_for():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    general = metadata["general"]
    required = "name qgisMinimumVersion description about version author email repository tracker"
    assert all(general.get(key) for key in [*required.split(), "homepage"])
    assert (ROOT / general["icon"]).exists()


def test_the_manuals_page_of_algorithms_is_current(qgis_app):
    assert reference.PAGE.read_text("utf-8") == reference.page(), "Run tools/reference.py."


def test_every_algorithm_has_help(qgis_app):
    provider = reference.Provider()
    provider.refreshAlgorithms()
    assert min(len(algorithm.shortHelpString()) for algorithm in provider.algorithms()) > 100
