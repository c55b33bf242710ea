"""The copy of its data that a chart carries, which previews and Protected View draw from."""

import re
from itertools import chain

from lxml import etree

from addin.values import CellError, Scalar
from workbooks.xlsx.address import Area
from workbooks.xlsx.cell_xml import escaped, full_text, number_text
from workbooks.xlsx.document import Document
from workbooks.xlsx.package import Element, sibling_tag

_CHART_PART = re.compile(r"/charts/[^/]*chart[^/]*\.xml$", re.I)
_PIECE = re.compile(r"(?:'(?:[^']|'')*'|[^,'()])+")


def update_chart_caches(document: Document) -> list[str]:
    """Bring every chart's cache up to date. Returns the references that could not be followed."""
    unfollowed = []
    for part in filter(_CHART_PART.search, document.package.names()):
        root = document.package.xml(part)
        # A pivot chart draws its pivot table, which only Excel refreshes.
        if root.find("{*}pivotSource") is not None:
            continue
        for source in root.iter("{*}numRef", "{*}strRef", "{*}multiLvlStrRef"):
            reference = source.findtext("{*}f") or ""
            found = [document.area(piece) for piece in _PIECE.findall(reference)]
            areas = [_used_part(document, area) for area in found if area]
            if not areas or len(areas) < len(found):
                unfollowed.append(reference)
            elif _update(document, source, areas):
                document.package.edited(part)
    return list(dict.fromkeys(unfollowed))


def _used_part(document: Document, area: Area) -> Area:
    """A reference to a whole column stops where the sheet's values do."""
    if area.shape[0] < 100_000:
        return area
    last = max((cell.row for cell in document.sheets[area.sheet].values), default=1)
    return area._replace(bottom=max(area.top, min(area.bottom, last)))


def _update(document: Document, source: Element, areas: list[Area]) -> bool:
    kind = etree.QName(source).localname.removesuffix("Ref")
    rows = [row for area in areas for row in document.grid(area)]
    if kind == "multiLvlStr":
        across = len(rows[0]) > len(rows)
        levels = [list(level) for level in (rows if across else zip(*rows, strict=False))][::-1]
    elif kind == "str" and _is_name(source):
        levels = [[" ".join(_text(c) for c in chain.from_iterable(rows) if c is not None)]]
    else:
        levels = [list(chain.from_iterable(rows))]
    points = [_points(level, numeric=kind == "num") for level in levels]

    cache = source.find(f"{{*}}{kind}Cache")
    if cache is None:
        cache = source.makeelement(sibling_tag(source, f"{kind}Cache"))
        source.insert(1, cache)
    elif _cached(cache, numeric=kind == "num") == points:
        return False
    for old in list(cache.iterchildren("{*}ptCount", "{*}pt", "{*}lvl")):
        cache.remove(old)
    fresh = [cache.makeelement(sibling_tag(cache, "ptCount"), val=str(len(levels[0])))]
    for level in points:
        holder = cache.makeelement(sibling_tag(cache, "lvl"))
        for index, text in level.items():
            point = etree.SubElement(holder, sibling_tag(cache, "pt"), idx=str(index))
            etree.SubElement(point, sibling_tag(cache, "v")).text = text
        fresh += [holder] if kind == "multiLvlStr" else list(holder)
    start = len(cache.findall("{*}formatCode"))
    cache[start:start] = fresh
    return True


def _is_name(source: Element) -> bool:
    parent = source.getparent()
    return parent is not None and etree.QName(parent).localname == "tx"


def _points(values: list[Scalar], numeric: bool) -> dict[int, str]:
    return {
        index: _text(value)
        for index, value in enumerate(values)
        if (type(value) is float or value is CellError.NA if numeric else value is not None)
    }


def _cached(cache: Element, numeric: bool) -> list[dict[int, str]]:
    def text(point: Element) -> str:
        written = point.findtext("{*}v") or ""
        try:
            return number_text(float(written)) if numeric else written
        except ValueError:
            return written

    return [
        {int(point.get("idx", 0)): text(point) for point in level.iterfind("{*}pt")}
        for level in cache.findall("{*}lvl") or [cache]
    ]


def _text(value: Scalar) -> str:
    return escaped(full_text(value))
