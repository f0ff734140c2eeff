"""The manual's commands and Python examples run, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

import core
from sample_corpora import SAMPLES

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^```(python|sh)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def commands(block):
    """The `judou` lines, but for those that open the window."""
    lines = [shlex.split(line, comments=True) for line in block.replace("\\\n", " ").splitlines()]
    return [words[1:] for words in lines if words[:1] == ["judou"] and words[1:]]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run(page, judou, tmp_path, monkeypatch):
    for sample in SAMPLES:
        shutil.copy(sample.path, tmp_path)
    shutil.copytree(ROOT / "sample_corpora", tmp_path / "sample_corpora")
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "example"}
    for language, block in BLOCK.findall(page.read_text("utf-8")):
        if language == "python":
            exec(compile(block, page.name, "exec"), names)
        for words in commands(block) if language == "sh" else ():
            *arguments, target = [*words, None] if ">" not in words else [*words[:-2], words[-1]]
            outcome = judou(*arguments)
            assert outcome.status == 0, (words, outcome.err)
            if target:
                Path(target).write_text(outcome.out, "utf-8")


def anchors(page):
    titles = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / target if target else page
        assert path.exists(), target
        assert not anchor or anchor in anchors(path), f"{target}#{anchor}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_use_only_the_api_that_is_kept(page):
    assert not re.findall(r"^(?:from|import) core\.\S+", page.read_text("utf-8"), re.MULTILINE)


def test_the_api_page_has_every_exported_name():
    page = (ROOT / "docs" / "python-api.md").read_text("utf-8")
    for name in core.__all__:
        assert getattr(core, name).__name__ == name
        assert f"`{name}" in page
