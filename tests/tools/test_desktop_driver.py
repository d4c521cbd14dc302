"""The driver of the desktop tests stops at a dialog that waits, and at no other."""

import shutil

import pytest
from desktop import run_script
from plugin_package import ROOT


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="Install Xvfb to run the QGIS desktop.")
def test_only_an_unanswered_dialog_stops_a_script():
    succeeded, printed = run_script(ROOT / "tests/support/desktop/dialogs.py")
    assert not succeeded and "waiting on a modal dialog: Ignored" in printed, printed
