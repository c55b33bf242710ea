"""Rewriting one formula so that the engine gives Excel's answer, or saying why it would not.

The engine treats every formula as an array formula, knows no names or tables of the file, and
lets IFERROR hide a function that it lacks. So names and tables become addresses, implicit
intersection is written out, and anything unknown stops the translation. The HOST.* functions in the
result are those of `callbacks`.
"""

import re
from collections import deque

from addin.catalogue import CATALOGUE
from addin.values import CellError
from pyfuncs.core.kinds import Day
from workbooks.calc.excel_calls import excel_call
from workbooks.calc.excel_functions import ACROSS_SHEETS, MOST_ARGUMENTS, TRUSTED, takes
from workbooks.calc.guards import refuse_local_date
from workbooks.calc.parsing import Node, function_name, parse
from workbooks.calc.patterns import KEY, Address, Pattern, Read, gap
from workbooks.calc.positions import POSITIONS, position, refuse_uneven_subtotal
from workbooks.calc.references import References, Uncomputable
from workbooks.calc.terms import Term, Want, crossing
from workbooks.errors import nearest
from workbooks.xlsx.address import Area, Cell, split_sheet
from workbooks.xlsx.document import Document, Name
from workbooks.xlsx.sheet import Entry, Formula
from workbooks.xlsx.shift import shifted

_COMPARISONS = frozenset({"=", "<>", "<", ">", "<=", ">="})
_EXACT = re.compile(r'0|"[ !#-~]*"')
"""What the engine compares anything with as Excel does: zero, and plain text."""


def translate(
    formula: Formula, addresses: list[Address], document: Document, references: References
) -> Pattern:
    """Translate a formula, leaving a gap for each of the addresses that its text has."""
    if formula.entry is Entry.DATA_TABLE:
        raise Uncomputable("is a data table, which only Excel fills")
    try:
        return _Translator(formula, addresses, document, references).run()
    except RecursionError:
        raise Uncomputable("is nested too deeply, or uses a name that refers to itself") from None


class _Translator:
    """Whatever looks at `cell`, or at where an area lies, must clear `pattern.general`."""

    def __init__(
        self, formula: Formula, addresses: list[Address], document: Document, references: References
    ) -> None:
        self.formula, self.document, self.references = formula, document, references
        self.cell: Cell = formula.area.first
        self.pattern = Pattern()
        self.unmet = deque(enumerate(addresses))
        self.in_name = False
        self.variables: dict[str, Term] = {}

    def run(self) -> Pattern:
        root = parse(self.formula.text)
        if self.formula.entry is not Entry.PLAIN:
            text = f"HOST.KEEP({KEY},{self.term(root, Want.ARRAY).text})"
        elif root.node_type() == "BinaryOp" and (sign := root.get_operator()) in ("+", "-"):
            left, right = (self.single(n, Want.VALUE).operand for n in root.children())
            text = f"HOST.ADD({left}*1,{right}*{sign}1)"
        else:
            text = self.single(root, Want.VALUE).text
        self.pattern.text = f"={text}"
        self.pattern.general &= not self.unmet
        return self.pattern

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
            self.pattern.functions.add("NA")
        if want is Want.VALUE:
            refuse_local_date(node.get_literal_value())
        return Term(text)

    def reference(self, reference: str, want: Want) -> Term:
        if variable := self.variables.get(reference.lower().removeprefix("_xlpm.")):
            return self.cells(variable.area, want) if variable.area else variable
        target = self.references.resolve(reference, self.cell)
        if not isinstance(target, Area):
            return self.named(target, want)
        written = split_sheet(reference)[1]
        if not self.in_name and self.unmet and self.unmet[0][1].written == written:
            return self.cells(target, want, self.unmet.popleft()[0])
        # Part of a table may be the formula's own row.
        self.pattern.general &= self.in_name and Area.parse("", written) is not None
        return self.cells(target, want)

    def named(self, name: Name, want: Want) -> Term:
        # A name's relative references are stored as seen from A1. Its formula is always an array.
        formula = shifted(name.formula, self.cell.row - 1, self.cell.column - 1)
        self.pattern.general &= shifted(name.formula, 1, 1) == name.formula
        outer = self.variables, self.in_name
        self.variables, self.in_name = {}, True
        term = self.term(parse(formula), Want.ARRAY)
        self.variables, self.in_name = outer
        return self.cells(term.area, want) if term.area else term.fitted(want)

    def cells(self, area: Area, want: Want, k: int | None = None) -> Term:
        """A reference. `k` is its place among the formula's addresses, if it is one of them."""
        several = area.shape != (1, 1)
        if several and want is Want.VALUE:
            self.pattern.general = False
            in_line = crossing(area, self.cell)
            return self.cells(in_line, want) if in_line else Term(CellError.VALUE.value)
        self.pattern.reads.append(Read(area, k, want is Want.VALUE))
        return Term(self.references.spell(area, None if k is None else gap(k)), several, area)

    def unary(self, operator: str, node: Node, want: Want) -> Term:
        if operator == "@":
            return self.single(node, Want.RANGE)
        if operator == "#":
            self.pattern.lasting = False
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
            self.pattern.general = False
            return self.cells(left.area.joined(right.area), want)
        self.pattern.functions.add(":")
        return Term(f"{left.text}:{right.text}", several=True).fitted(want)

    def call(self, name: str, nodes: list[Node], want: Want) -> Term:
        self.pattern.functions.add(name)
        if name in CATALOGUE:
            return self.annuitas_call(name, nodes, want).fitted(want)
        if name in ("SINGLE", "ANCHORARRAY") and len(nodes) == 1:
            return self.unary("@" if name == "SINGLE" else "#", nodes[0], want)
        if name == "LET":
            return self.let(nodes, want).fitted(want)
        if name not in TRUSTED:
            hint = nearest(name, CATALOGUE)
            raise Uncomputable(f"calls {name}, a function that Annuitas does not know{hint}")
        if name in POSITIONS and (term := self.position(name, nodes, want)):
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
        return Term(f'HOST.CALL({KEY},"{name}"{arguments})', several)

    def let(self, nodes: list[Node], want: Want) -> Term:
        outer, bindings = dict(self.variables), ""
        for label, node in zip(nodes[:-1:2], nodes[1::2], strict=False):
            term = self.term(node, want.whole)
            if term.area:
                self.pattern.general = False
            else:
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
        self.pattern.general = False
        start = len(self.pattern.reads)
        area = self.term(nodes[0], want.whole).area if nodes else self.formula.area
        if area is None:
            if name in ("ROW", "COLUMN"):
                raise Uncomputable(f"takes {name} of a computed range")
            return None
        del self.pattern.reads[start:]
        own_spill = not nodes and self.formula.entry is Entry.DYNAMIC
        return position(name, area, each=want is Want.ARRAY and not own_spill)

    def excel_call(self, name: str, nodes: list[Node], want: Want) -> Term:
        if len(nodes) > MOST_ARGUMENTS.get(name, len(nodes)):
            raise Uncomputable(f"gives {name} more than {MOST_ARGUMENTS[name]} arguments")
        arguments = []
        for k, node in enumerate(nodes):
            how, reference = takes(name, k), node.get_reference_string() or ""
            areas = self.references.across_sheets(reference) if name in ACROSS_SHEETS else []
            self.pattern.general &= not areas
            terms = [self.cells(area, Want.RANGE) for area in areas]
            for term in terms or [self.term(node, want.argument(how))]:
                if name == "SUBTOTAL" and k:
                    self.pattern.lasting = False
                    refuse_uneven_subtotal(self.document, term.area)
                arguments.append((how, term))
        return excel_call(name, arguments, want)
