"""Rules that the shipped source keeps: its layers, Qt 6's rules and the plugin repository's."""

import ast
import configparser
import enum
import importlib
import sys
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import pytest
from plugin_package import ROOT

SHIPPED = sorted([*ROOT.glob("*.py"), *ROOT.glob("core/**/*.py"), *ROOT.glob("ui/**/*.py")])
TREES = {path.relative_to(ROOT).as_posix(): ast.parse(path.read_text("utf-8")) for path in SHIPPED}
FOLDERS = sorted({name.rpartition("/")[0] for name in TREES} - {""})
# The modules and packages in a folder, from the bottom up. Each imports only those before it.
ORDERS = {
    "core": """
        errors lists language progress requirements limits units files formats names standards
        model records network district numbering columns road_list checks editing review remedies
        matching tracking omissions field documents exchange maintenance road_naming search layers
    """.split(),
    "core/layers": """
        values user message_log tasks main_thread projection unique_ids field_mapping reading
        project writing storage postgis workspace styles attribute_forms new_layers
        printing field_work
    """.split(),
    "ui": """
        translation icons common processing gallery setup cards attachments cases assign numbering roads
        area_choice qgis_tools review approval matching comparing deliveries documents field maintenance team
        road_naming search features
    """.split(),
}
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


@cache
def own_imports(name):
    """The path, as a list, of each of the plugin's modules or names that a file imports.

    Imports inside a function or under TYPE_CHECKING count too.
    """
    paths = []
    for node in ast.walk(TREES[name]):
        if isinstance(node, ast.ImportFrom) and node.level:
            module = name.split("/")[: -node.level] + (
                node.module.split(".") if node.module else []
            )
            paths += ([*module, alias.name] for alias in node.names)
    return paths


def imports_within(folder):
    """Each import from one module or package in `folder` to another: (from, to, importing file)."""
    prefix = folder.split("/")
    depth = len(prefix)
    for name in TREES:
        path = name.removesuffix(".py").split("/")
        for target in own_imports(name):
            if path[:depth] == target[:depth] == prefix and path[depth] != target[depth]:
                yield path[depth], target[depth], name


def test_each_order_lists_all_that_is_in_its_folder():
    for folder, order in ORDERS.items():
        inside = (
            name.removeprefix(f"{folder}/") for name in TREES if name.startswith(f"{folder}/")
        )
        members = {name.partition("/")[0].removesuffix(".py") for name in inside}
        assert members ^ set(order) == {"__init__"}, folder


def test_imports_go_only_down_each_order():
    upward = {
        f"{name} imports {folder}/{target}"
        for folder, order in ORDERS.items()
        for source, target, name in imports_within(folder)
        if {source, target} <= set(order) and order.index(target) > order.index(source)
    }
    assert upward == set()


def test_no_package_is_in_a_circle_of_imports():
    """Modules in one package may refer to each other, as the workspace and its saver do."""
    for package in FOLDERS:
        parent, _, own_name = package.rpartition("/")
        edges = {(source, target) for source, target, _ in imports_within(parent)}
        reached = {target for source, target in edges if source == own_name}
        while further := {target for source, target in edges if source in reached} - reached:
            reached |= further
        assert own_name not in reached, package


def test_no_folder_has_more_than_25_modules():
    sizes = Counter(name.rpartition("/")[0] for name in TREES if not name.endswith("__init__.py"))
    assert {folder: size for folder, size in sizes.items() if size > 25} == {}


def test_every_stored_type_is_in_records():
    """No other folder is searched for them, so one that is elsewhere would not always be saved."""
    folders = {
        name.rpartition("/")[0]
        for name, tree in TREES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.ClassDef)
        and any(ast.unparse(each).startswith("stored(") for each in node.decorator_list)
    }
    assert folders == {"core/records"}


def test_core_imports_no_widget():
    assert offenders("core/", ("qgis.gui", "qgis.utils", "qgis.PyQt.QtWidgets", ".ui")) == []


def test_only_core_layers_knows_of_qgis():
    assert offenders("core/", ("qgis",), "core/layers/") == []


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
