"""What a task makes must outlast it."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from civic_addressing.core.layers.projection import Projector
from civic_addressing.core.layers.tasks import Job

from support.districts import PLANE


def test_a_crs_first_made_in_a_task_goes_on_transforming(gui):
    def projector(_):
        crs = QgsCoordinateReferenceSystem("EPSG:32719")
        return Projector(crs, QgsCoordinateTransformContext(), PLANE)

    made, origin = [], np.array([[500_000.0, 10_000_000.0]])
    jobs = [Job("", projector, made.append, made.append).start()]
    gui.wait(lambda: made)
    made.append(made[0].lonlat(origin))
    jobs.append(Job("", lambda _: made[0].lonlat(origin), made.append, made.append).start())
    gui.wait(lambda: len(made) == 3)
    assert made[1][0] == pytest.approx([-69, 0], abs=1e-9) and (made[1] == made[2]).all()
    assert QgsApplication.taskManager().threadPool().expiryTimeout() < 0  # the thread stays
