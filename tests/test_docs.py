"""The manual leads nowhere that does not exist."""

import re

import pytest
from plugin_package import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def links(page):
    """Each link or picture that stays in the repository, as a path and a heading's anchor."""
    for target in re.findall(r"\]\(([^)\s]+)\)", page.read_text("utf-8")):
        if not re.match(r"[a-z]+:", target):
            name, _, anchor = target.partition("#")
            yield (page.parent / name).resolve() if name else page, anchor


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_and_picture_exists(page):
    broken = [
        (path.name, anchor)
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]
    assert broken == []


def test_every_page_and_picture_is_linked():
    linked = {path for page in PAGES for path, _ in links(page)}
    assert {*PAGES[1:], *ROOT.glob("docs/images/*")} - linked == set()


def test_the_architecture_page_lists_every_folder_of_core():
    listed = re.findall(
        r"^\| `(core/[\w/]+)`", (ROOT / "docs/architecture.md").read_text("utf-8"), re.M
    )
    folders = {path.parent.relative_to(ROOT).as_posix() for path in ROOT.glob("core/*/__init__.py")}
    assert folders <= set(listed)
    assert all((ROOT / folder).is_dir() for folder in listed)
