"""A cell's value, as its <c> element holds it."""

import datetime as dt
import re

from lxml import etree

from addin.values import CellError, Scalar, serial_of
from workbooks.xlsx.package import Element, sibling_tag

_ERRORS = {error.value: error for error in CellError}
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


def unescaped(text: str) -> str:
    """Text as a cell shows it. Files spell control characters as _x000D_."""
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def escaped(text: str) -> str:
    """Text as a file can hold it."""
    return _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def text_of(string: Element) -> str:
    """A shared or inline string, without its formatting and phonetic guides."""
    runs = [*string.iterfind("{*}t"), *string.iterfind("{*}r/{*}t")]
    return unescaped("".join(run.text or "" for run in runs))


def child(cell: Element, name: str) -> Element | None:
    """What `find` gives, in a third of its time."""
    tag = sibling_tag(cell, name)
    for element in cell:
        if element.tag == tag:
            return element
    return None


def read_value(cell: Element, strings: list[str]) -> Scalar:
    """What a cell holds; for a formula, its stored result. Dates are serial numbers."""
    kind = cell.get("t", "n")
    if kind == "inlineStr":
        string = cell.find("{*}is")
        return None if string is None else text_of(string)
    holder = child(cell, "v")
    text = None if holder is None else holder.text or ""
    if kind == "str" and text is not None:
        return unescaped(text)
    if not text:
        return None
    if kind == "s":
        return strings[int(text)]
    if kind == "b":
        return text in ("1", "true")
    if kind == "e":
        return _ERRORS.get(text, CellError.VALUE)
    return serial_of(dt.datetime.fromisoformat(text)) if kind == "d" else float(text)


def number_text(number: float) -> str:
    """The shortest text that reads back as the same number."""
    return repr(float(number) + 0.0).removesuffix(".0")


def full_text(value: Scalar) -> str:
    """A value with all its digits."""
    if isinstance(value, float):
        return number_text(value)
    if isinstance(value, CellError):
        return value.value
    if isinstance(value, bool):
        return str(value).upper()
    return "" if value is None else str(value)


def write_value(cell: Element, value: Scalar, computed: bool) -> None:
    """Replace a cell's value, leaving its style and any formula."""
    holder = child(cell, "v")
    if holder is not None and type(value) is float and not {"t", "vm"}.intersection(cell.keys()):
        holder.text = number_text(value)
        return
    for old in list(cell.iterchildren("{*}v", "{*}is")):
        cell.remove(old)
    # vm points at the details of the old value, such as which kind of error it was.
    for attribute in ("t", "vm"):
        cell.attrib.pop(attribute, None)
    if value is None:
        return
    if isinstance(value, str) and not computed:
        cell.set("t", "inlineStr")
        holder = cell.makeelement(sibling_tag(cell, "is"))
        element = etree.SubElement(holder, sibling_tag(cell, "t"))
        element.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
        element.text = escaped(value)
    else:
        holder = cell.makeelement(sibling_tag(cell, "v"))
        kind, holder.text = _typed(value)
        if kind:
            cell.set("t", kind)
    cell.insert(int(child(cell, "f") is not None), holder)


def _typed(value: float | str | bool | dt.date | CellError) -> tuple[str, str]:
    if isinstance(value, bool):
        return "b", str(int(value))
    if isinstance(value, str):
        return "str", escaped(value)
    if isinstance(value, CellError):
        return "e", value.value
    return "", number_text(serial_of(value) if isinstance(value, dt.date) else value)
