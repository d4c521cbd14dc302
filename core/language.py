"""Translation without Qt: the plugin hands over a language's texts when it loads."""

from __future__ import annotations

import re
from collections.abc import Mapping
from string import Formatter
from typing import Any

_FORMATTED_FIELD = re.compile(r"\{\w*:[^{}]+\}")

_texts: dict[str, str] = {}
_marks: dict[int, str] = {}


def tr(text: str) -> str:
    """Returns `text` in the user's language. Pass a literal, and `.format` it afterwards."""
    return _texts.get(text, text)


def translatable(text: str) -> str:
    """Marks a literal in a constant, to be given to `tr` when it is shown."""
    return text


def format_number(number: float, format_spec: str = ",") -> str:
    """Formats a quantity with the language's separators. Not for civic numbers or ids.

    >>> format_number(12345), format_number(0.5, ".0%")
    ('12,345', '50%')
    """
    return format(number, format_spec).translate(_marks)


def labelled(name: object, value: object) -> str:
    return tr("{name}: {value}").format(name=name, value=value)


def use_language(texts: Mapping[str, str]) -> None:
    """Sets the translations, keyed by their English. With none, everything is in English."""
    _texts.clear()
    # Qt's models do not show a subclass of str, so only what must be formatted is made one.
    _texts.update(
        (english, _WithFigures(translated) if _FORMATTED_FIELD.search(translated) else translated)
        for english, translated in texts.items()
    )
    _marks.clear()
    if sample := re.fullmatch(r"1(\D?)234(\D)5(\D?%)", tr("1,234.5%")):
        _marks.update(zip(map(ord, ",.%"), sample.groups()))


class _Figures(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return format_number(value, format_spec) if format_spec else str(value)


class _WithFigures(str):
    """A text whose fields with a format, such as {count:,}, are filled in by `format_number`."""

    def format(self, /, *values: object, **named: object) -> str:
        return _Figures().vformat(self, values, named)
