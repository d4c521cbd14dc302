"""A filter changes what is drawn, and never a number."""

from dataclasses import replace

import pytest
from shapely import LineString, Point

from civic_addressing.core.editing.plan import Edit, Plan
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.model.features import Kind

from support.districts import HIGHWAY
from support.layers import rows_of
from support.workspaces import (
    STORES,
    add_house,
    assert_history_matches,
    make_office,
    open_workspace,
    site_numbered,
)

PINE = [(LineString([(x, 0), (x + 400, 0)]), "Pine Rd") for x in (0, 400)]
HOUSES = [(Point(x, 20), x // 5 - 1, "Pine Rd") for x in (100, 500)]


@pytest.fixture(params=STORES)
def settings(request, project, tmp_path):
    return make_office(
        tmp_path, request.param, roads=[(HIGHWAY.shape, "Hwy"), *PINE], houses=HOUSES
    )


def hide(project, settings, kind, condition):
    layer = project.mapLayer(settings.layers[kind.value])
    assert layer.setSubsetString(condition.format(**settings.fields[kind.value]))
    return layer


def given(office, x):
    before = set(office.district.sites.column("fid"))
    add_house(office, x)
    return next(site.number for site in office.district.sites if site.fid not in before)


def test_a_hidden_number_is_not_given_again_even_after_a_save(project, settings):
    layer = hide(project, settings, Kind.SITES, "{number} < 50")
    office = open_workspace(settings)
    assert len(rows_of(layer)) == 1 and given(office, 700) == 139
    office.save()
    assert sorted(office.district.sites.column("number")) == [19, 99, 139]
    assert len(rows_of(layer)) == 1
    assert given(office, 499) not in (99, None) and given(office, 699) not in (139, None)
    office.close()


def test_a_hidden_segment_still_counts_in_the_measure(project, settings):
    roads = project.mapLayer(settings.layers["roads"])
    layer = hide(project, settings, Kind.ROADS, f"fid = {max(roads.allFeatureIds())}")
    office = open_workspace(settings)
    assert len(rows_of(layer)) == 1 and given(office, 700) == 139
    office.close()


def test_unsaved_edits_and_fields_are_read_with_the_hidden_features(project, settings):
    layer = hide(project, settings, Kind.SITES, "{number} < 50")
    office = open_workspace(settings)
    add_house(office, 700)
    office.apply(Plan("", (Edit(Kind.SITES, site_numbered(office, 19).fid, {"number": 21}),)))
    used = {*office.roles(Kind.SITES).values(), "fid"}
    for name in set(layer.fields().names()) - used:
        layer.deleteAttribute(layer.fields().indexOf(name))
    office.load(in_background=False)
    assert sorted(office.district.sites.column("number")) == [21, 99, 139]
    office.close()


def test_a_hidden_address_is_changed_whole_or_not_at_all(project, settings):
    layer = hide(project, settings, Kind.SITES, "{number} < 50")
    office = open_workspace(settings)
    try:
        office.apply(Plan("", (Edit(Kind.SITES, site_numbered(office, 99).fid, {"number": 101}),)))
    except AddressingError as error:
        assert "Clear the filter" in str(error) and not layer.isModified()
    else:
        assert sorted(office.district.sites.column("number")) == [19, 101]
        office.save()
        layer.rollBack()
        layer.setSubsetString("")
        office.load(in_background=False)
        assert assert_history_matches(office)
    office.close()


def test_the_settings_can_let_one_filter_say_what_is_real(project, settings):
    layer = hide(project, settings, Kind.SITES, "{number} < 50")
    office = open_workspace(replace(settings, filters={"sites": layer.subsetString()}))
    assert office.district.sites.column("number") == [19]
    hide(project, settings, Kind.SITES, "{number} < 40")
    office.load(in_background=False)
    assert office.district.sites.column("number") == [19, 99]
    office.close()


def test_the_window_says_so_and_offers_the_choice(gui, project, settings):
    gui.office.resume()
    gui.settle()
    hide(project, settings, Kind.SITES, "{number} < 50")
    gui.wait(lambda: gui.office.is_ready)
    assert "What it hides still counts" in gui.iface.messages()
    gui.choose("Settings")
    gui.dialog().choices[Kind.SITES].respect_filter.click()
    gui.press("OK")
    gui.wait(lambda: gui.office.is_ready)
    assert "what it hides is left out" in gui.iface.messages()
    assert len(gui.office.district.sites) == 1


def test_a_query_that_cannot_be_read_past_is_refused(project, tmp_path):
    settings = make_office(tmp_path, "shapefiles")
    hide(project, settings, Kind.SITES, "SELECT * FROM sites WHERE {number} < 50")
    with pytest.raises(AddressingError, match="Clear the filter"):
        open_workspace(settings)
