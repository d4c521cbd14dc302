"""Makes the plugin importable, and loads the fixtures that need QGIS unless it is left out."""

import sys

import plugin_package  # noqa: F401
import pytest

pytest.register_assert_rewrite("support")


def pytest_configure(config):
    if config.pluginmanager.is_blocked("pytest_qgis"):  # as in ./dev quick
        sys.modules["qgis"] = None  # any import of it then fails
    else:
        config.pluginmanager.import_plugin("support.fixtures")
