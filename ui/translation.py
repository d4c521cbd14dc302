"""Reads a language from its Qt Linguist file, so that a clone needs nothing compiled."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QXmlStreamReader

FOLDER = Path(__file__).parents[1] / "i18n"


def user_locale() -> str:
    """Returns the locale of QGIS's own menus."""
    return QgsApplication.instance().translation() or QgsApplication.locale()


def texts_for(locale: str, folder: Path = FOLDER) -> dict[str, str]:
    """Returns translations by their English text. A file for fr_CA adds to the one for fr."""
    parts = re.findall(r"[A-Za-z]+", locale)[:2]
    texts: dict[str, str] = {}
    for code in dict.fromkeys(("_".join(parts[:1]), "_".join(parts))):
        if (path := folder / f"civic_addressing_{code}.ts").is_file():
            texts |= _read(path)
    return texts


def _read(path: Path) -> dict[str, str]:
    reader = QXmlStreamReader(path.read_bytes())
    texts, english = {}, ""
    while not reader.atEnd():
        if reader.readNext() != QXmlStreamReader.TokenType.StartElement:
            continue
        if reader.name() == "source":
            english = reader.readElementText()
        elif reader.name() == "translation" and not reader.attributes().hasAttribute("type"):
            texts[english] = reader.readElementText() or english
    if reader.hasError():
        problem = f"{path}, line {reader.lineNumber()}: {reader.errorString()}"
        QgsApplication.messageLog().logMessage(problem, "Civic Addressing")
        return {}
    return texts
