"""Translation without Qt: the plugin installs a translator when it loads."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """`text` in the user's language. Pass a literal, and `.format` it afterwards."""
    return _translate(text)


def translatable(text: str) -> str:
    """Mark a literal in a constant, to be given to `tr` when it is shown."""
    return text


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
