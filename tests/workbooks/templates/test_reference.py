from tests.support.tools import ROOT
from workbooks.templates.reference import templates_page


def test_the_page_of_templates_is_up_to_date():
    page = (ROOT / "docs" / "templates.md").read_text(encoding="utf-8")
    advice = "run: python -m workbooks.templates.reference > docs/templates.md"
    assert page == templates_page(), advice
