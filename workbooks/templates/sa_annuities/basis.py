"""The Basis sheet: the inputs as the one range that the functions take."""

from addin.values import Scalar
from pyfuncs.living_annuity.basis import ZA2007
from pyfuncs.scenarios.labels import single_rows
from workbooks.layout.book import Book
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.inputs import BY_SEX, CURVE_ROWS, GENERATED, SAMPLE
from workbooks.templates.sa_annuities.terms import MIXES


def lay_out_basis(book: Book) -> None:
    subtitle = "The first two columns are the range named basis. Change them on Inputs."
    sheet = book.sheet("Basis", "The basis, as the functions read it", subtitle, 6, 20)
    economy = ZA2007.economy
    products = [label for label, _ in (*single_rows(ZA2007), *single_rows(ZA2007.with_profits))]
    market = [label for label, _ in (*single_rows(economy), *single_rows(economy.rates))]
    rows: list[tuple[Scalar, ...]] = [_single(label, label) for label in products]
    rows += [_single(f"fee {mix / 100:g}", f"fee_{mix}") for mix in MIXES]
    before_economy = len(rows)
    rows += [_single(label, label) for label in market]
    points = list(zip(economy.curve.terms.tolist(), economy.curve.rates.tolist(), strict=True))
    rows += [_point(k + 1, *(points[k] if k < len(points) else ())) for k in range(CURVE_ROWS)]
    labels, values, samples, changes = zip(*rows, strict=True)

    sheet.gap()
    sheet.line(
        "as_published",
        "The inputs are those of the sample",
        f'=AND(COUNTIF([rows.changed],"yes")=0,in_table="{BY_SEX}",in_scenarios="{GENERATED}")',
        note="Published figures are compared only then.",
    )
    sheet.gap()
    table = sheet.table(
        "rows",
        len(rows),
        Column("label", "Label", labels, text=True),
        Column("value", "Value", values),
        Column("sample", "Sample, ZA2007", samples),
        Column("changed", "Changed", [f'=IF({change},"yes","")' for change in changes]),
        freeze=True,
    )
    basis = table.area._replace(right=table.columns["value"])
    book.define("basis", basis)
    book.define("economy", basis._replace(top=basis.top + before_economy))


def _single(label: str, name: str) -> tuple[Scalar, ...]:
    # A blank input must reach the function as a blank, and not as 0.
    return label, f'=IF(in_{name}="","",in_{name})', SAMPLE[label], "[value]<>[sample]"


def _point(row: int, sample_term: float = 0, sample: float | None = None) -> tuple[Scalar, ...]:
    term, rate = f"INDEX([curve.term],{row})", f"INDEX([curve.rate],{row})"
    changed = f"OR(N({term})<>{sample_term:g},N([value])<>N([sample]))"
    return f'=IF({term}="","","curve "&{term})', f'=IF({rate}="","",{rate})', sample, changed
