"""Rewriting one formula so that the engine gives Excel's answer, or saying why it would not.

The engine treats every formula as an array formula, knows no names or tables of the file, and
lets IFERROR hide a function that it lacks. So names and tables become addresses, implicit
intersection is written out, and anything unknown stops the translation. The HOST.* functions in the
result are those of `callbacks`.
"""

import re
from typing import NamedTuple

from addin.catalogue import CATALOGUE
from addin.values import CellError
from pyfuncs.core.kinds import Day
from workbooks.calc.excel_calls import excel_call
from workbooks.calc.excel_functions import ACROSS_SHEETS, MOST_ARGUMENTS, TRUSTED, takes
from workbooks.calc.parsing import Node, function_name, parse
from workbooks.calc.references import References, Uncomputable
from workbooks.calc.terms import Term, Want, crossing
from workbooks.errors import nearest
from workbooks.xlsx.address import Area, Cell
from workbooks.xlsx.document import Document, Name
from workbooks.xlsx.sheet import Entry, Formula
from workbooks.xlsx.shift import shifted

_COMPARISONS = frozenset({"=", "<>", "<", ">", "<=", ">="})
_EXACT = re.compile(r'0|"[ !#-~]*"')
"""What the engine compares anything with as Excel does: zero, and plain text."""
_LOCAL_DATE = re.compile(r"\s*\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}\b")
_MOST_POSITIONS = 20_000


class Translation(NamedTuple):
    """A formula for the engine, the cells that it names, and the functions that it calls."""

    text: str
    reads: list[Area]
    functions: set[str]

    @property
    def reads_anywhere(self) -> bool:
        """Whether it works out a reference, and so may read cells that it does not name."""
        return not self.functions.isdisjoint(("OFFSET", "INDIRECT", ":"))


def translate(
    formula: Formula, key: int, document: Document, references: References
) -> Translation:
    """Translate a formula. `key` is how its callbacks will know it."""
    if formula.entry is Entry.DATA_TABLE:
        raise Uncomputable("is a data table, which only Excel fills")
    try:
        return _Translator(formula, key, document, references).run()
    except RecursionError:
        raise Uncomputable("is nested too deeply, or uses a name that refers to itself") from None


class _Translator:
    def __init__(self, formula: Formula, key: int, document: Document, references: References):
        self.formula, self.key, self.document, self.references = formula, key, document, references
        self.cell: Cell = formula.area.first
        self.reads: list[Area] = []
        self.functions: set[str] = set()
        self.variables: dict[str, Term] = {}

    def run(self) -> Translation:
        root = parse(self.formula.text)
        if self.formula.entry is not Entry.PLAIN:
            text = f"HOST.KEEP({self.key},{self.term(root, Want.ARRAY).text})"
        elif root.node_type() == "BinaryOp" and (sign := root.get_operator()) in ("+", "-"):
            left, right = (self.single(n, Want.VALUE).operand for n in root.children())
            text = f"HOST.ADD({left}*1,{right}*{sign}1)"
        else:
            text = self.single(root, Want.VALUE).text
        return Translation(f"={text}", self.reads, self.functions)

    def single(self, node: Node, want: Want) -> Term:
        return self.term(node, want).fitted(Want.VALUE)

    def term(self, node: Node, want: Want) -> Term:
        match node.node_type():
            case "Literal":
                return self.literal(node, want)
            case "Omitted":
                return Term("")
            case "Array":
                return Term(node.to_formula()[1:], several=True)
            case "Reference":
                return self.reference(node.get_reference_string() or "", want)
            case "UnaryOp":
                return self.unary(node.get_operator() or "", node.children()[0], want)
            case "BinaryOp":
                return self.binary(node.get_operator() or "", node.children(), want)
            case "Function":
                return self.call(function_name(node), node.children(), want)
        raise Uncomputable("calls a LAMBDA")

    def literal(self, node: Node, want: Want) -> Term:
        text = node.to_formula()[1:]
        if text == CellError.NA.value:
            self.functions.add("NA")
        self.refuse_local_date(node.get_literal_value(), want)
        return Term(text)

    def reference(self, reference: str, want: Want) -> Term:
        if variable := self.variables.get(reference.lower().removeprefix("_xlpm.")):
            return self.cells(variable.area, want) if variable.area else variable
        target = self.references.resolve(reference, self.cell)
        if isinstance(target, Area):
            return self.cells(target, want)
        return self.named(target, want)

    def named(self, name: Name, want: Want) -> Term:
        # A name's relative references are stored as seen from A1. Its formula is always an array.
        formula = shifted(name.formula, self.cell.row - 1, self.cell.column - 1)
        outer, self.variables = self.variables, {}
        term = self.term(parse(formula), Want.ARRAY)
        self.variables = outer
        return self.cells(term.area, want) if term.area else term.fitted(want)

    def cells(self, area: Area, want: Want) -> Term:
        several = area.shape != (1, 1)
        if several and want is Want.VALUE:
            in_line = crossing(area, self.cell)
            return self.cells(in_line, want) if in_line else Term(CellError.VALUE.value)
        self.reads.append(area)
        if not several:
            self.refuse_local_date(self.document.value(area.first), want)
        return Term(self.references.spell(area), several, area)

    def refuse_local_date(self, value: object, want: Want) -> None:
        if want is Want.VALUE and isinstance(value, str) and _LOCAL_DATE.match(value):
            raise Uncomputable(f'reads the text "{value}", whose date depends on the region')

    def unary(self, operator: str, node: Node, want: Want) -> Term:
        if operator == "@":
            return self.single(node, Want.RANGE)
        if operator == "#":
            anchor = self.term(node, Want.RANGE).area
            spill = anchor and self.document.sheets[anchor.sheet].formulas.get(anchor.first)
            return self.cells(spill.area, want) if spill else Term(CellError.REF.value)
        term = self.term(node, want.operand)
        text = f"{term.operand}%" if operator == "%" else f"{operator}{term.operand}"
        return Term(text, term.several, compound=True)

    def binary(self, operator: str, nodes: list[Node], want: Want) -> Term:
        if operator == ":":
            return self.span(nodes, want)
        if operator in (",", " "):
            raise Uncomputable("takes the union or intersection of ranges")
        terms = [self.term(node, want.operand) for node in nodes]
        left, right = (term.operand for term in terms)
        if operator == "&":
            left, right = (term.as_text for term in terms)
        elif operator in _COMPARISONS and not any(_EXACT.fullmatch(t.text) for t in terms):
            left, right = (f"HOST.COMPARABLE({term.text})" for term in terms)
        elif operator in "+-" and nodes[0].get_operator() in ("+", "-"):
            left = terms[0].text
        return Term(f"{left}{operator}{right}", any(t.several for t in terms), compound=True)

    def span(self, nodes: list[Node], want: Want) -> Term:
        """The range between two references, as in A1:INDEX(A:A,n)."""
        left, right = (self.term(node, want.whole) for node in nodes)
        if left.area and right.area:
            return self.cells(left.area.joined(right.area), want)
        self.functions.add(":")
        return Term(f"{left.text}:{right.text}", several=True).fitted(want)

    def call(self, name: str, nodes: list[Node], want: Want) -> Term:
        self.functions.add(name)
        if name in CATALOGUE:
            return self.annuitas_call(name, nodes, want).fitted(want)
        if name in ("SINGLE", "ANCHORARRAY") and len(nodes) == 1:
            return self.unary("@" if name == "SINGLE" else "#", nodes[0], want)
        if name == "LET":
            return self.let(nodes, want).fitted(want)
        if name not in TRUSTED:
            hint = nearest(name, CATALOGUE)
            raise Uncomputable(f"calls {name}, a function that Annuitas does not know{hint}")
        if name in ("ROW", "COLUMN", "ROWS", "COLUMNS") and (
            term := self.position(name, nodes, want)
        ):
            return term
        return self.excel_call(name, nodes, want)

    def annuitas_call(self, name: str, nodes: list[Node], want: Want) -> Term:
        dated = any(isinstance(p.kind, Day) for p in CATALOGUE[name].parameters)
        if dated and self.document.dates_from_1904:
            raise Uncomputable(f"gives dates to {name}, and the workbook counts them from 1904")
        terms = [self.term(node, want.whole) for node in nodes]
        # The engine would pass a skipped argument as 0. Empty text means the default.
        arguments = "".join("," + (term.text or '""') for term in terms)
        several = CATALOGUE[name].returns_table or any(term.several for term in terms)
        return Term(f'HOST.CALL({self.key},"{name}"{arguments})', several)

    def let(self, nodes: list[Node], want: Want) -> Term:
        outer, bindings = dict(self.variables), ""
        for label, node in zip(nodes[:-1:2], nodes[1::2], strict=False):
            term = self.term(node, want.whole)
            if not term.area:
                variable = f"local_{len(self.variables)}_{len(bindings)}"
                bindings += f"{variable},{term.text},"
                term = Term(variable, term.several)
            self.variables[(label.get_reference_string() or "").lower().removeprefix("_xlpm.")] = (
                term
            )
        result = self.term(nodes[-1], want.whole)
        self.variables = outer
        return Term(f"LET({bindings}{result.text})", result.several) if bindings else result

    def position(self, name: str, nodes: list[Node], want: Want) -> Term | None:
        """ROW and its kin as constants, since they ask where cells are and not what they hold."""
        start = len(self.reads)
        area = self.term(nodes[0], want.whole).area if nodes else self.formula.area
        if area is None:
            if name in ("ROW", "COLUMN"):
                raise Uncomputable(f"takes {name} of a computed range")
            return None
        del self.reads[start:]
        down = name.startswith("ROW")
        first, count = (area.top, area.shape[0]) if down else (area.left, area.shape[1])
        if name.endswith("S"):
            return Term(str(count))
        own_spill = not nodes and self.formula.entry is Entry.DYNAMIC
        if count == 1 or want is not Want.ARRAY or own_spill:
            return Term(str(first))
        if count > _MOST_POSITIONS:
            raise Uncomputable(f"takes {name} of more than {_MOST_POSITIONS:,} cells")
        positions = (";" if down else ",").join(map(str, range(first, first + count)))
        return Term(f"{{{positions}}}", several=True)

    def excel_call(self, name: str, nodes: list[Node], want: Want) -> Term:
        if len(nodes) > MOST_ARGUMENTS.get(name, len(nodes)):
            raise Uncomputable(f"gives {name} more than {MOST_ARGUMENTS[name]} arguments")
        arguments = []
        for position, node in enumerate(nodes):
            how, reference = takes(name, position), node.get_reference_string() or ""
            areas = self.references.across_sheets(reference) if name in ACROSS_SHEETS else []
            terms = [self.cells(area, Want.RANGE) for area in areas]
            for term in terms or [self.term(node, want.argument(how))]:
                if name == "SUBTOTAL" and position:
                    self.refuse_uneven_subtotal(term.area)
                arguments.append((how, term))
        return excel_call(name, arguments, self.key, want)

    def refuse_uneven_subtotal(self, area: Area | None) -> None:
        sheet = self.document.sheets[(area or self.cell).sheet]
        if (
            area is None
            or sheet.hides_rows
            or any(
                "SUBTOTAL(" in formula.text.upper() and area.holds(cell)
                for cell, formula in sheet.formulas.items()
            )
        ):
            raise Uncomputable("takes a SUBTOTAL that may pass over hidden rows or other subtotals")
