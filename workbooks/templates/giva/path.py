"""The sheet One path: the shadow account at work, in plain formulas."""

from workbooks.layout.book import Book
from workbooks.layout.charts import Chart
from workbooks.layout.style import PERCENT, WHOLE
from workbooks.layout.table import Column
from workbooks.templates.giva.calls import call
from workbooks.templates.giva.inputs import RETURNS, USD

PATH_TABLE = call(
    "GIVA_PATH", account="in_path_account", floor="in_path_floor", returns="[path.gain]"
)


def lay_out_path(book: Book) -> None:
    subtitle = (
        "The floor makes up any shortfall, and the shadow account records it. "
        "Income rises above the floor again only once that has been repaid."
    )
    sheet = book.sheet("One path", "One path of returns", subtitle)
    sheet.gap()
    sheet.table(
        "path",
        [f"y{year}" for year in range(len(RETURNS) + 1)],
        Column("age", "Age", "=[age-1]+1", WHOLE, first="=in_annuity_age"),
        Column(
            "iva",
            "Plain income, IVA",
            "=[iva-1]*MAX([gain-1]+EXP(-total_fee),0)/(1+in_air)",
            USD,
            first="=in_path_account/factor_used",
        ),
        Column("floor", "Floor", "=in_path_floor", USD),
        Column(
            "giva",
            "Guaranteed income, GIVA",
            "=MAX([iva]-[shadow-1],[floor])",
            USD,
            first="=MAX([iva],[floor])",
        ),
        Column("top_up", "GIVA − IVA", "=[giva]-[iva]", USD),
        Column("shadow", "Shadow account", "=MAX(SUM([:top_up]),0)", USD),
        Column(
            "gain",
            "Return in the year after",
            ["=N(INDEX(in_path_returns,[#]+1))"] * len(RETURNS),
            PERCENT,
        ),
    )
    series = ["path.giva", "path.iva", "path.shadow"]
    title = "Both incomes, and the shadow account"
    sheet.chart(Chart(title, "path.age", series, "Age", "$", label_every=5, stress_first=True))
