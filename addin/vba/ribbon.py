"""The ribbon tab, whose buttons call AnnuitasRibbon.bas."""

from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement, tostring

_NAMESPACE = "http://schemas.microsoft.com/office/2009/07/customui"
_BUTTONS = (
    ("Recalculate", "Recalculate", "CalculateNow", "Calculate every formula again."),
    ("ShowMessages", "Errors", "ErrorChecking", "Show why a function gave #VALUE! or #NUM!."),
    ("OpenReference", "Reference", "Help", "Open the list of functions in the browser."),
)


def ribbon_xml(templates: Mapping[str, str]) -> bytes:
    """The tab, with a menu of templates, which are given as a description for each name."""
    root = Element("customUI", xmlns=_NAMESPACE)
    tabs = SubElement(SubElement(root, "ribbon"), "tabs")
    tab = SubElement(tabs, "tab", id="annuitasTab", label="Annuitas")
    group = SubElement(tab, "group", id="annuitasGroup", label="Annuitas")
    menu = SubElement(
        group, "menu", id="annuitasTemplates", label="Templates", size="large", imageMso="FileNew"
    )
    for k, (name, description) in enumerate(templates.items()):
        _button(menu, f"Template{k}", "OpenTemplate", label=description, tag=name)
    for macro, label, image, tip in _BUTTONS:
        _button(group, macro, macro, label=label, imageMso=image, supertip=tip, size="large")
    xml: bytes = tostring(root, "utf-8")
    return xml


def _button(parent: Element, key: str, macro: str, **looks: str) -> None:
    SubElement(parent, "button", looks, id=f"annuitas{key}", onAction=f"AnnuitasRibbon.{macro}")
