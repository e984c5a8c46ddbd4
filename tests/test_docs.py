"""The manual's examples run, and every link in the manual and the lessons leads somewhere."""

import re
import shutil

import nbformat
import pytest

from filtlib import classroom
from tests.places import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), ROOT / "data/README.md"])
LESSONS = sorted(ROOT.glob("notebooks/*.ipynb"))


def examples(page):
    return re.findall(r"^```python\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", list(filter(examples, PAGES)), ids=lambda page: page.name)
def test_examples_run(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "data", tmp_path / "data")
    monkeypatch.chdir(tmp_path)
    names = {}
    for example in examples(page):
        exec(example, names)


def dead_links(path):
    if path.suffix == ".md":
        text = path.read_text("utf-8")
    else:
        text = "\n".join(c.source for c in nbformat.read(path, 4).cells if c.cell_type != "code")
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)[^)]*\)", text)
    return [(path.name, target) for target in targets if not (path.parent / target).exists()]


def test_no_link_is_dead_here_or_in_a_students_copy(tmp_path):
    copy = classroom.copy_course(tmp_path / "mine").folder
    paths = [*PAGES, *LESSONS, *copy.glob("*.ipynb"), *copy.rglob("*.md")]
    assert [link for path in paths for link in dead_links(path)] == []


def test_every_link_to_a_section_of_the_manual_finds_its_heading():
    def sections(page):
        headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
        return {re.sub(r"[^\w\- ]", "", x.lower()).replace(" ", "-") for x in headings}

    links = [
        (path.parent / file if file else path, section)
        for path in [*PAGES, *LESSONS]
        for file, section in re.findall(r"\]\(([\w./-]*\.md|)#([\w-]+)\)", path.read_text("utf-8"))
        if file or path.suffix == ".md"
    ]
    assert len(links) > 50 and [x for x in links if x[1] not in sections(x[0])] == []


def test_every_page_and_table_is_listed():
    readme, listing = ((ROOT / n).read_text("utf-8") for n in ("README.md", "data/README.md"))
    assert [p.name for p in ROOT.glob("docs/*.md") if f"docs/{p.name}" not in readme] == []
    index = (ROOT / "docs/index.md").read_text("utf-8")
    assert [p.name for p in ROOT.glob("docs/*.md") if f"({p.name})" not in index] == ["index.md"]
    assert [p.name for p in ROOT.glob("data/*.csv") if p.name not in listing] == []
