"""Every algorithm has help, and the reference page agrees with it."""

import reference


def test_the_manuals_page_of_algorithms_is_current(qgis_app):
    assert reference.PAGE.read_text("utf-8") == reference.page(), "Run tools/reference.py."


def test_every_algorithm_has_help(qgis_app):
    provider = reference.Provider()
    provider.refreshAlgorithms()
    assert min(len(algorithm.shortHelpString()) for algorithm in provider.algorithms()) > 100
