"""The file permissions of a field package."""

import os

import pytest

from civic_addressing.core.model.features import Kind

from support.field_work import open_town

pytestmark = [
    pytest.mark.skipif(os.name != "posix", reason="They need fork and POSIX permissions."),
    pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning"),
]


def test_a_field_package_has_the_usual_permissions(gui, run, tmp_path):
    open_town(gui, tmp_path, [(19, 100, 20)])
    layers = gui.office.workspace.layers
    given = {"ROADS": layers[Kind.ROADS], "ADDRESSES": layers[Kind.SITES], "FOLDER": tmp_path}
    run("sendtofield", **given, STANDARD="maine", CREW="A")
    (usual := tmp_path / "usual").mkdir()
    assert (tmp_path / "A").stat().st_mode == usual.stat().st_mode
