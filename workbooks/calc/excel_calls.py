"""Writing the call of a trusted Excel function, once its arguments are translated."""

from workbooks.calc.excel_functions import MAPPED_BY_ENGINE, RETURNS_RANGE, Takes
from workbooks.calc.own_functions import OWN
from workbooks.calc.patterns import KEY
from workbooks.calc.terms import Term, Want

_GUARDED = {("TEXT", 1): "FORMAT", ("INDIRECT", 0): "ADDRESS", ("DATEVALUE", 0): "DATE_TEXT"}
_MATCH_MODE_AT = {"MATCH": 2, "VLOOKUP": 3, "HLOOKUP": 3}
_SINGLE = (Takes.VALUE, Takes.TEXT)

Arguments = list[tuple[Takes, Term]]


def excel_call(name: str, arguments: Arguments, want: Want) -> Term:
    """The call, mapped over any array that stands where the function wants one value."""
    spread = [term for how, term in arguments if term.several and how in _SINGLE]
    # A function that returns a range is mapped only if it is sure to be given several values.
    mappable = name not in RETURNS_RANGE or (
        name == "XLOOKUP" and any(term.area or term.text[0] == "{" for term in spread)
    )
    texts = []
    for position, (how, term) in enumerate(arguments):
        text = term.as_text if how in (Takes.TEXT, Takes.TEXTS) else term.text
        if term.several and how in _SINGLE and not mappable:
            text = f'HOST.ONE({KEY},"{name}",{text})'
        if guard := _GUARDED.get((name, position)):
            text = f"HOST.{guard}({KEY},{text})"
        texts.append(text)

    function = f"HOST.{name}" if name in OWN else name
    check = _order_check(name, texts)
    if spread and mappable and name not in MAPPED_BY_ENGINE:
        pattern = "".join(
            "_" if not term.text else "v" if how in (*_SINGLE, Takes.BRANCH) else "r"
            for how, term in arguments
        )
        call = f'HOST.MAP({KEY},"{function}","{pattern}",{",".join(filter(None, texts))})'
        return Term(f"IF(ISNA({check}),{call})" if check else call, several=True)
    call = f"{function}({','.join(texts)})"
    if name in RETURNS_RANGE:
        return Term(call, several=True).fitted(want)
    several = bool(spread) or any(term.several and how is Takes.BRANCH for how, term in arguments)
    return Term(f"IFNA({call},{check})" if check else call, several)


def _order_check(name: str, texts: list[str]) -> str | None:
    """An approximate lookup in unsorted data is #N/A to the engine, while Excel finds something."""
    if name not in _MATCH_MODE_AT or len(texts) < 2:
        return None
    mode = next(iter(texts[_MATCH_MODE_AT[name] :]), "1")
    if mode.upper() in ("0", "FALSE", "FALSE()", ""):
        return None
    return f'HOST.SORTED({KEY},"{name}",{texts[1]},{mode})'
