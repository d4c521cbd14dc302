"""An unexpected error reaches QGIS's message log with its traceback."""

import sys
import threading

import pytest
import qgis.utils
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtCore import QTimer

from civic_addressing.core.errors import AddressingError, Cancelled
from civic_addressing.core.layers.tasks import Job
from civic_addressing.ui.processing.base import Algorithm


@pytest.fixture
def logged(qgis_app):
    """The messages, by the tab that they are shown on."""
    found = {}

    def note(message, tab, _level):
        found.setdefault(tab, []).append(message)

    QgsApplication.messageLog().messageReceived.connect(note)
    yield found
    QgsApplication.messageLog().messageReceived.disconnect(note)


def divide_by_zero(*_):
    return 1 / 0


def assert_one_traceback(messages):
    (message,) = messages
    assert "in divide_by_zero" in message and "ZeroDivisionError" in message


def test_an_error_in_a_task(gui, logged, monkeypatch):
    raised, failures = [], []
    monkeypatch.setattr(sys, "excepthook", lambda kind, *_: raised.append(kind))
    job = Job("", divide_by_zero, pytest.fail, failures.append).start()
    gui.wait(lambda: not job.is_wanted and "Civic Addressing" in logged)
    assert_one_traceback(logged["Civic Addressing"])
    assert (raised, len(failures)) == ([ZeroDivisionError], 1)


def test_an_error_in_a_task_that_nobody_waits_for(gui, logged):
    started, abandoned = threading.Event(), threading.Event()

    def work(_progress):
        started.set()
        abandoned.wait()
        divide_by_zero()

    job = Job("", work, pytest.fail, pytest.fail).start()
    gui.wait(started.is_set)
    job.abandon()
    abandoned.set()
    gui.wait(lambda: "Civic Addressing" in logged)
    assert_one_traceback(logged["Civic Addressing"])


@pytest.mark.parametrize("error", [AddressingError("No road."), Cancelled()])
def test_an_expected_error_is_not_logged(gui, logged, error):
    def work(_progress):
        raise error

    failures = []
    job = Job("", work, pytest.fail, failures.append).start()
    gui.wait(lambda: not job.is_wanted)
    assert failures == [error] and "Civic Addressing" not in logged


def test_an_error_in_an_algorithm(logged):
    class Faulty(Algorithm):
        ID = "faulty"
        produce = divide_by_zero

        def displayName(self):
            return "Faulty"

        def initAlgorithm(self, config=None):
            pass

    _, succeeded = Faulty().run({}, QgsProcessingContext(), QgsProcessingFeedback())
    assert not succeeded
    assert_one_traceback(logged["Civic Addressing"])


def test_qgis_itself_logs_an_error_in_a_slot(gui, logged, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", qgis.utils.qgis_excepthook)  # as on the desktop
    monkeypatch.setattr(qgis.utils, "iface", gui.iface)
    QTimer.singleShot(0, divide_by_zero)
    gui.wait(lambda: "Python error" in logged)
    assert_one_traceback(logged["Python error"])
