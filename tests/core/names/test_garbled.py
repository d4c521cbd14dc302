import pytest

from civic_addressing.core.columns.recognition.lists import ListKind, read_list
from civic_addressing.core.errors import AddressingError
from civic_addressing.core.exchange.surveys import survey_of
from civic_addressing.core.formats.text_files import decode_text
from civic_addressing.core.names.garbled import is_garbled

from support.csv_samples import list_file

NAMES = [
    "Chemin de la Côte", "Rue de l'Église", "Rue Bélanger", "RUE BÉLANGER", "Peña Blvd",
    "Rue François", "Chemin de la Rivière", "Montée Sainte-Thérèse", "Müller Ln", "Calle José",
    "Allée des Érables", "Château Dr", "Rue Noël",
]  # fmt: skip


@pytest.mark.parametrize("encoding", ["mac_roman", "cp850", "mixed"])
def test_a_name_in_another_encoding_is_refused_or_seen_to_be_garbled(encoding):
    for name in NAMES:
        content = b"\xe9\n" + name.encode() if encoding == "mixed" else name.encode(encoding)
        try:
            text = decode_text("list.csv", b"number,road\n12," + content)
        except AddressingError:
            continue
        assert is_garbled(text.splitlines()[-1]), text


def test_real_names_are_not_garbled():
    others = [
        "Tsé Łichíí Rd",
        "Ch’óoshgai Dr",
        "Kaʻū Rd",
        "O’Brien Rd",
        "3½ Rd",
        "1º Rang",
        "Bœuf Rd",
    ]
    assert not [name for name in (*NAMES, *others) if is_garbled(name)]


def test_an_import_lists_the_row(tmp_path):
    text = "Lat,Lon,Number,Road\n45,-69,12,Rue Bélanger\n45,-69,14,Pine Rd\n"
    survey = survey_of(read_list(list_file(tmp_path, text.encode("mac_roman")), ListKind.POINTS))
    assert ["garbled" in point.problem for point in survey.points] == [True, False]
