"""The manual's links, pictures and labels are real."""

import ast
import re

import pytest
from plugin_package import ROOT

PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted(ROOT.glob("docs/**/*.md"))]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def prose(page):
    """The page without its fenced code."""
    return re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)


def links(page):
    """Each link or picture that stays in the repository, as a path and a heading's anchor."""
    for target in re.findall(r"\]\(([^)\s]+)\)", prose(page)):
        if not re.match(r"[a-z]+:", target):
            name, _, anchor = target.partition("#")
            yield (page.parent / name).resolve() if name else page, anchor


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.fixture(scope="module")
def sources():
    return [
        path
        for folder in ("core", "ui", "tools", "tests")
        for path in ROOT.glob(f"{folder}/**/*.py")
    ]


@pytest.fixture(scope="module")
def shown_texts():
    """Every string in the plugin's source and standards, without the & of a shortcut."""
    texts = {
        node.value.replace("&", "")
        for folder in ("core", "ui")
        for path in ROOT.glob(f"{folder}/**/*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    }
    for path in ROOT.glob("core/standards/*.json"):
        texts.update(re.findall(r'"title": "(.*?)"', path.read_text("utf-8")))
    return texts


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_every_link_and_picture_exists(page):
    broken = [
        (path.name, anchor)
        for path, anchor in links(page)
        if not path.exists() or (anchor and anchor not in anchors(path))
    ]
    assert broken == []


def test_the_index_lists_every_page():
    index = ROOT / "docs/README.md"
    assert set(ROOT.glob("docs/**/*.md")) - {path for path, _ in links(index)} == {index}


def test_every_picture_is_used():
    linked = {path for page in PAGES for path, _ in links(page)}
    assert set(ROOT.glob("docs/images/*")) - linked == set()


@pytest.mark.parametrize(
    "page", [page for page in PAGES if page.parent.name in ("guide", "reference")], ids=name_of
)
def test_bold_text_is_a_label_in_the_window(page, shown_texts):
    labels = {
        label
        for bold in re.findall(r"\*\*(.+?)\*\*", prose(page), re.DOTALL)
        for label in " ".join(bold.split()).split(" > ")
    }
    assert labels - shown_texts == set()


def test_the_pages_that_the_code_names_exist(sources):
    named = {
        name
        for path in sources
        for name in re.findall(r"docs/[\w/-]+\.md", path.read_text("utf-8"))
    }
    assert [name for name in named if not (ROOT / name).exists()] == []


@pytest.mark.parametrize("page", sorted(ROOT.glob("docs/development/*.md")), ids=name_of)
def test_the_paths_and_names_for_developers_exist(page, sources):
    quoted = set(re.findall(r"`([^`]+)`", prose(page)))
    paths = {text for text in quoted if re.fullmatch(r"(core|ui|tools|tests)/[\w/.]+", text)}
    assert {path for path in paths if not (ROOT / path).exists()} == set()

    names = {name for text in quoted if re.fullmatch(r"[\w.]+", text) for name in text.split(".")}
    words = {word for path in sources for word in re.findall(r"\w+", path.read_text("utf-8"))}
    assert names - words - {""} == set()


def test_the_architecture_page_lists_every_folder_of_core():
    page = ROOT / "docs/development/architecture.md"
    listed = re.findall(r"^\| `(core/[\w/]+)`", page.read_text("utf-8"), re.MULTILINE)
    folders = {path.parent.relative_to(ROOT).as_posix() for path in ROOT.glob("core/*/__init__.py")}
    assert folders <= set(listed)
    assert all((ROOT / folder).is_dir() for folder in listed)
