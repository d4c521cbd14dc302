"""The examples in the source's docstrings."""

import doctest
from importlib import import_module

import pytest
from plugin_package import NAME, ROOT

WITH_EXAMPLES = sorted(
    ".".join(path.relative_to(ROOT).with_suffix("").parts)
    for folder in ("core", "ui")
    for path in (ROOT / folder).rglob("*.py")
    if ">>> " in path.read_text("utf-8")
)


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_examples_are_true(qgis_app, name):
    result = doctest.testmod(import_module(f"{NAME}.{name}"))
    assert result.attempted and not result.failed
