"""Every file of an installation, by its path in the folder that `install --out` writes."""

import importlib
import re

from markdown_it import MarkdownIt

from addin.lite.bundle import REQUIREMENTS, main_py
from addin.reference import reference_page
from workbooks.install.configuration import Settings, encoded
from workbooks.install.macros import add_in, live_template
from workbooks.install.profile import ADD_IN, CONFIGURATION
from workbooks.templates import TEMPLATES, build

_PAGE = """\
<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>Annuitas: function reference</title>
<style>
body {{ font: 16px/1.5 Calibri, sans-serif; color: #222; max-width: 56em; margin: 2em auto; }}
h1, h2, h3, a {{ color: #1f3a5f; }}
h3 {{ margin-top: 2em; }}
table {{ border-collapse: collapse; width: 100%; }}
th, td {{ border-bottom: 1px solid #d5dae1; padding: 0.3em 0.6em; text-align: left; }}
code {{ background: #eef2f7; overflow-wrap: break-word; }}
</style>
{}</html>
"""


def contents(settings: Settings) -> dict[str, bytes]:
    """Build them all, in memory. The same installation gives the same bytes."""
    files = {
        CONFIGURATION: encoded(settings),
        ADD_IN: add_in({name: _description(name) for name in TEMPLATES}),
        "reference.html": _reference().encode(),
        "lite/main.py": main_py().encode(),
        "lite/requirements.txt": REQUIREMENTS.encode(),
    }
    for name in TEMPLATES:
        files[f"templates/{name}.xlsm"] = live_template(build(name).document.package.to_bytes())
    return files


def _description(template: str) -> str:
    package = importlib.import_module(f"workbooks.templates.{template.replace('-', '_')}")
    return (package.__doc__ or template).splitlines()[0].removesuffix(".")


def _reference() -> str:
    # The other pages of the manual are not installed, so links to them become plain words.
    markdown = re.sub(r"\[([^\]]+)\]\([\w/-]+\.md\)", r"\1", reference_page())
    html = MarkdownIt().enable("table").render(markdown)
    return _PAGE.format(re.sub(r"<h3>(\w+)", lambda h: f'<h3 id="{h[1].lower()}">{h[1]}', html))
