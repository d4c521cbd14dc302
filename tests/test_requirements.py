"""On a QGIS whose Python or libraries are too old, the plugin says so and loads nothing else."""

import ast
import configparser
import json
import subprocess
import sys

import pytest
from plugin_package import NAME, ROOT
from qgis.core import QgsApplication

from civic_addressing import classFactory
from civic_addressing.core.requirements import LIBRARIES, PYTHON, unmet_requirements


def test_this_installation_will_do():
    assert unmet_requirements() == ""


def test_the_macos_installer_of_3_40_gets_one_plain_message(iface, monkeypatch):
    monkeypatch.setattr("osgeo.gdal.__version__", "3.3.2")
    monkeypatch.setattr("shapely.__version__", "1.7.1")
    monkeypatch.setattr(sys, "version_info", (3, 9, 5, "final", 0))
    plugin = classFactory(iface)
    plugin.initProcessing()
    plugin.initGui()
    plugin.unload()
    monkeypatch.undo()
    assert iface.messages() == (
        "The plugin cannot start. It needs Python 3.10 or later, and this QGIS has 3.9.5. "
        "It needs GDAL 3.8 or later, and this QGIS has 3.3.2. "
        "It needs shapely 2.0 or later, and this QGIS has 1.7.1. "
        "Install a newer QGIS, or add what is named to this one, and restart QGIS."
    )
    assert QgsApplication.processingRegistry().providerById("civic") is None


@pytest.mark.parametrize(
    ("version", "will_do"), [("3.7.3", False), ("3.8.0", True), ("3.12.0dev-1a2b", True)]
)
def test_versions_are_compared_as_numbers(monkeypatch, version, will_do):
    monkeypatch.setattr("osgeo.gdal.__version__", version)
    assert (not unmet_requirements()) == will_do


def test_a_missing_library_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyproj", None)
    assert "pyproj 3.0 or later, which this QGIS does not have" in unmet_requirements()


def test_little_is_imported_before_the_check_and_it_is_python_3_9():
    code = (
        f"import json, sys, plugin_package, {NAME}.plugin\n"
        f"print(json.dumps([m.__file__ for n, m in sys.modules.items() if n.startswith('{NAME}')]))"
    )
    files = json.loads(subprocess.check_output([sys.executable, "-c", code], cwd=ROOT / "tools"))
    assert len(files) == 7
    for file in files:
        ast.parse((ROOT / file).read_text("utf-8"), feature_version=(3, 9))


def test_the_metadata_states_the_same_versions():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    stated = [f"Python {PYTHON}", *(f"{name} {oldest}" for name, _, oldest in LIBRARIES[:2])]
    assert all(text in metadata["general"]["about"] for text in stated)
