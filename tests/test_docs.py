"""The manual's examples and links.

The `console` blocks of a page run in order, in an empty folder. `$ cat FILE` makes the file that it
shows, unless a command has. In what a command prints, "..." stands for any text.
"""

import doctest
import re
import shlex
from pathlib import Path

import pytest

import pyfuncs
from tests.support.sheets import annuitas
from tests.support.tools import ROOT

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.M | re.S)


def printed_by(command, shown):
    program, *arguments = shlex.split(command)
    if program == "annuitas":
        return annuitas(*arguments).output
    assert program == "cat", f"cannot run {command}"
    path = Path(*arguments)
    if not path.exists():
        path.write_text(shown, encoding="utf-8")
    return path.read_text(encoding="utf-8-sig")


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "console")])
def test_commands_print_what_the_page_shows(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    session = "".join(blocks(page, "console")).replace("\\\n", "")
    for step in re.split(r"^\$ ", session, flags=re.M)[1:]:
        command, _, shown = step.partition("\n")
        printed = printed_by(command, shown)
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        assert doctest.OutputChecker().check_output(shown, printed, flags), f"{command}\n{printed}"


def test_python_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sessions = [pyfuncs.__doc__, *("\n".join(blocks(page, "pycon")) for page in PAGES)]
    runner = doctest.DocTestRunner()
    for session in sessions:
        runner.run(doctest.DocTestParser().get_doctest(session, {}, "example", None, 0))
    assert runner.tries > 0
    assert runner.failures == 0


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)", PAGES[page]):
        path = (ROOT / page).parent / (target or Path(page).name)
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
