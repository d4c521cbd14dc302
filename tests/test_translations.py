"""The translations are sound, the plugin speaks them, and no data changes with the language."""

import ast
import re
from datetime import date

import pytest
import translations
from qgis.core import QgsSettings
from sample_town.town import town

from civic_addressing.core.checks.engine import check_all
from civic_addressing.core.columns.recognition.headers import PARCELS
from civic_addressing.core.documents.document import long_date
from civic_addressing.core.documents.letters.wordings import CONVERSION
from civic_addressing.core.editing.addresses.units import next_unit
from civic_addressing.core.formats.sheets import header_key
from civic_addressing.core.language import format_number, tr, use_language
from civic_addressing.core.layers.printing.pdf_canvas import text_width, wrapped
from civic_addressing.core.units import length_text
from civic_addressing.ui.documents.wording import TemplateEdit
from civic_addressing.ui.translation import texts_for

from support.districts import district, house

each_language = pytest.mark.parametrize("language", translations.languages())


@pytest.fixture
def french():
    use_language(texts_for("fr"))
    yield
    use_language({})


@pytest.fixture
def canadian_profile(qgis_app):
    settings = QgsSettings()
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", "fr_CA")
    before = qgis_app.translation()
    qgis_app.setTranslation("")
    yield
    settings.remove("locale")
    qgis_app.setTranslation(before)


@each_language
def test_a_translation_keeps_the_blanks_paragraphs_and_shortcut(language):
    def shape(text):
        ends = text.startswith(" "), text.endswith((" ", "…"))
        return translations.blanks(text), text.count("\n"), len(re.findall(r"&\w", text)), ends

    texts = translations.read(language)
    assert [own for english, own in texts.items() if own and shape(own) != shape(english)] == []


def test_nothing_is_put_together_before_it_is_translated():
    assert not [
        (path.name, given.lineno)
        for path in translations.source_files()
        for given in translations.marked(ast.parse(path.read_text("utf-8")))
        if isinstance(given, ast.JoinedStr | ast.BinOp | ast.IfExp)
    ]


@pytest.mark.parametrize("locale", ["fr", "fr_CA", "fr_FR", "fr-CA", "fr_CA.UTF-8"])
def test_every_french_locale_gets_the_whole_file(locale):
    assert texts_for(locale) == {k: own for k, own in translations.read("fr").items() if own}


@pytest.mark.parametrize("locale", ["en", "en_CA", "fy", "C", ""])
def test_other_locales_get_english(locale):
    assert texts_for(locale) == {}


def test_a_region_adds_to_its_language_and_a_damaged_file_is_set_aside(tmp_path, monkeypatch):
    monkeypatch.setattr(translations, "FOLDER", tmp_path)
    translations.write("fr", {"Road": "Voie", "Email": "Courriel", "Lot": ""})
    translations.write("fr_FR", {"Road": "", "Email": "E-mail"})
    assert texts_for("fr_FR", tmp_path) == {"Road": "Voie", "Email": "E-mail"}
    regional = translations.file_of("fr_FR")
    regional.write_bytes(regional.read_bytes()[:-30])
    assert texts_for("fr_FR", tmp_path) == {"Road": "Voie", "Email": "Courriel"}


def test_the_plugin_speaks_french_in_a_french_profile(canadian_profile, town_gui, qgis_app):
    window = town_gui.window
    assert {"Attribuer", "Voies", "Révision"} <= {a.text() for a in window.toolbar.actions()}
    number = qgis_app.processingRegistry().algorithmById("civic:number")
    assert "numéro municipal" in number.shortHelpString()
    town_gui.press("Révision", window.toolbar)
    tree = window.parts["review"].findings.tree
    groups = town_gui.wait(lambda: tree.groups)
    messages = [finding.message for group in groups.values() for finding in group.findings]
    assert any("est déjà utilisée" in message for message in messages)


def test_quantities_and_dates_are_written_the_french_way(french):
    assert length_text(1243.25, "m", 2) == "1\xa0243,25 m"
    assert format_number(0.87, ".0%") == "87\xa0%"
    assert "1\xa0200" in tr("{0:,.0f} numbers a mile").format(1200)
    assert tr("after {0}").format(12345) == "après le 12345"
    days = [long_date(date(2027, 8, day)) for day in (1, 21)]
    assert days == ["1er août 2027", "21 août 2027"]


def test_exceptions_and_fixes_are_the_same_in_any_language():
    def found():
        findings = check_all(town()[0].copy())
        kept = [(f.code, f.facts, f.severity, repr(f.fix and f.fix.values)) for f in findings]
        return sorted(kept), {finding.message for finding in findings}

    english, messages = found()
    use_language({text: f"¡{text}" for text in translations.messages()})
    try:
        other, other_messages = found()
    finally:
        use_language({})
    assert english and other == english
    assert not messages & other_messages


def test_a_new_unit_is_stored_the_same_in_french(french):
    place = district([], [house(19, 100, 20)])
    assert next_unit(place, next(iter(place.sites))) == "Unit 2"


def test_a_french_conversion_list_can_be_read_back(french):
    written = {"id": "Map and lot", "owner": "Owner", "mailing": "Mailing address"}
    written |= {"old_address": "Old address", "address": "New address"}
    for role, header in written.items():
        assert header_key(tr(header)) in PARCELS[role].split()


def test_no_break_spaces_survive_the_editor_and_the_page(french, qgis_app):
    assert "\xa0:" in CONVERSION.text()
    assert TemplateEdit(CONVERSION.text(), ()).toPlainText() == CONVERSION.text()
    assert wrapped("elle sera\xa0:", text_width("elle sera", 11, False), 11) == [
        "elle",
        "sera\xa0:",
    ]


@pytest.mark.parametrize("language", translations.languages())
def test_no_translation_is_missing_or_obsolete(language):
    texts, source = translations.read(language), translations.messages()
    assert [english for english in source if not texts.get(english)] == []
    assert texts.keys() - set(source) == set()
