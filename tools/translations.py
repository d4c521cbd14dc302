"""Refreshes i18n/*.ts from the source. See docs/development/translating.md."""

from __future__ import annotations

import argparse
import ast
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

from plugin_package import NAME, ROOT

FOLDER = ROOT / "i18n"
CONTEXT = "CivicAddressing"


def source_files() -> list[Path]:
    return [
        ROOT / "plugin.py",
        *sorted((ROOT / "core").rglob("*.py")),
        *sorted((ROOT / "ui").rglob("*.py")),
    ]


def marked(tree: ast.AST) -> Iterator[ast.expr]:
    """Whatever is given to `tr` or `translatable`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "translatable"):
            yield node.args[0]


def messages() -> list[str]:
    """Every marked literal, and the built-in standards' titles, labels and sentences."""
    found = set()
    for path in source_files():
        given = marked(ast.parse(path.read_text(encoding="utf-8")))
        found.update(each.value for each in given if isinstance(each, ast.Constant))
    for path in (ROOT / "core/standards").glob("*.json"):
        standard = json.loads(path.read_bytes())
        found.add(standard.get("title"))
        found.update(entry["label"] for entry in standard.get("sites", {}).get("types", ()))
        found.update(standard.get("names", {}).get("reminders", ()))
        posting, signs = standard.get("posting", {}), standard.get("signs", {})
        found.update([posting.get("on_building"), posting.get("at_road")])
        found.update([*posting.get("advice", ()), *posting.get("plates", ())])
        found.update([signs.get("colours"), signs.get("private_colours")])
        found.update(signs.get("specification", ()))
    return sorted(filter(None, found))


def blanks(text: str) -> set[tuple[str, str | None, str | None]]:
    """The name, format and conversion of each blank, which a translation must keep."""
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def file_of(language: str) -> Path:
    return FOLDER / f"{NAME}_{language}.ts"


def languages() -> list[str]:
    return [path.stem.removeprefix(f"{NAME}_") for path in sorted(FOLDER.glob("*.ts"))]


def read(language: str) -> dict[str, str]:
    path = file_of(language)
    entries = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {entry.findtext("source"): entry.findtext("translation") or "" for entry in entries}


def write(language: str, translated: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", sourcelanguage="en", language=language)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for english, own in translated.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = english
        state = {} if own else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = own
    ElementTree.indent(root, "")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    text = header + ElementTree.tostring(root, "unicode") + "\n"
    file_of(language).write_text(text, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(
        "./dev translations",
        description="Adds the source's new texts to each language, drops those that are gone, "
        "and prints as JSON those that have no translation.",
    )
    parser.add_argument("language", nargs="?", help="only this one, such as fr; it may be new")
    parser.add_argument("filled", nargs="?", type=Path, help="that JSON, filled in, to take in")
    given = parser.parse_args()
    filled = json.loads(given.filled.read_bytes()) if given.filled else {}
    source = messages()
    for english, own in filled.items():
        if own and blanks(own) != blanks(english):
            sys.exit(f"The blanks of “{own}” are not those of “{english}”.")
    for language in [given.language] if given.language else languages():
        old = read(language)
        texts = {english: filled.get(english) or old.get(english, "") for english in source}
        write(language, texts)
        missing = {english: "" for english, own in texts.items() if not own}
        print(json.dumps(missing, ensure_ascii=False, indent=0))


if __name__ == "__main__":
    main()
