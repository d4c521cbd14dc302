"""Add Point Feature opens with the proposal. Only the real QGIS desktop has that tool."""

import shutil

import pytest
from desktop import run_script
from plugin_package import ROOT

from support.workspaces import make_office


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="Install Xvfb to run the QGIS desktop.")
def test_the_form_has_the_proposal_and_one_undo_takes_the_point_back(project, tmp_path):
    make_office(tmp_path)
    project.clear()
    script = ROOT / "tests/support/desktop/qgis_tools.py"
    succeeded, printed = run_script(script, tmp_path / "office.qgs")
    assert succeeded, printed
    assert printed.split("\n")[:3] == [
        "proposed: 79 Pine Rd",
        "added: 81 Pine Rd L None",
        "undone: True",
    ]
