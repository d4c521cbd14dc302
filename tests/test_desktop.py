"""The plugin in the real QGIS desktop, under Xvfb, in a clean profile."""

import shutil
import zipfile

import pytest
from desktop import run_script
from package import build
from plugin_package import NAME, ROOT
from shapely import Point

from support.districts import HIGHWAY, PINE
from support.layers import layer_file, rows_of


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return build(tmp_path_factory.mktemp("dist"))


def test_the_zip_meets_the_repositorys_rules(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert {name.partition("/")[0] for name in names} == {NAME}
    assert {f"{NAME}/{name}" for name in ("LICENSE", "metadata.txt", "__init__.py")} <= set(names)
    kinds = {name.rpartition(".")[2] for name in names if not name.endswith("LICENSE")}
    assert kinds <= {"py", "json", "svg", "txt", "md", "png", "qrc", "ts", "csv", "html", "sql"}
    assert not [name for name in names if "/." in name or "__pycache__" in name]
    assert archive.stat().st_size < 25e6


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="Install Xvfb to run the QGIS desktop.")
@pytest.mark.parametrize("installed", ["zip", "clone"])
def test_an_address_is_assigned_before_and_after_a_reload(qgis_app, archive, tmp_path, installed):
    zipfile.ZipFile(archive).extractall(tmp_path)
    roads, points = tmp_path / "roads.gpkg", tmp_path / "points.gpkg"
    layer_file(
        roads, "LineString", {"road_name": str}, [(r.shape, r.name) for r in (HIGHWAY, PINE)]
    )
    houses = [(Point(x, 20), x // 5 - 1, "Pine Rd") for x in (100, 200, 500, 700)]
    layer_file(points, "Point", {"house_num": int, "road_name": str}, houses)
    plugin = tmp_path / NAME if installed == "zip" else ROOT
    succeeded, printed = run_script(
        ROOT / "tests/support/desktop/assign.py", roads, points, plugin=plugin
    )
    assert succeeded, printed
    assert "every 10 m" in printed
    assert "left behind: [] None" in printed
    assert [row["house_num"] for row in rows_of(points)] == [19, 39, 99, 139, 79, 88]


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="Install Xvfb to run the QGIS desktop.")
def test_a_layer_the_project_the_plugin_or_qgis_can_go_while_tasks_run(town_file):
    succeeded, printed = run_script(
        ROOT / "tests/support/desktop/closing_while_in_use.py", town_file, timeout=400
    )
    assert succeeded and "Traceback" not in printed, printed
    assert printed.count("tasks running: True") == 4


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="Install Xvfb to run the QGIS desktop.")
def test_a_refusal_of_qgiss_own_save_gives_one_message(town_file):
    succeeded, printed = run_script(ROOT / "tests/support/desktop/refused_save.py", town_file)
    assert succeeded and "edits kept: True" in printed, printed
    assert printed.count("message:") == 1 and "Nothing was saved" in printed, printed
