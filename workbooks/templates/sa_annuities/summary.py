"""The Summary sheet: the products ranked, and the published conclusions beside ours."""

from workbooks.layout.book import Book
from workbooks.layout.checks import show_checks
from workbooks.layout.style import WHOLE
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.conclusions import AGREES, CONCLUSIONS, DIFFERS
from workbooks.templates.sa_annuities.fans import fan
from workbooks.templates.sa_annuities.products import MEASURES, PRODUCTS
from workbooks.templates.sa_annuities.terms import POINTS, RAND

TITLE = "South Africa: guaranteed, living and with-profits annuities"


def lay_out_summary(book: Book) -> None:
    subtitle = (
        '="R"&TEXT(in_capital,"#,##0")&" at age "&in_age&", over "&in_years&" years. Mortality: "'
        '&IF(in_table="Own",in_table,mortality)&". Scenarios: "&LOWER(in_scenarios)'
        '&". Your living annuity: "&TEXT(in_equity_share,"0%")&" in equity, drawing "'
        '&TEXT(in_drawdown,"0.0%")&", strategy "&in_strategy&"."'
    )
    sheet = book.sheet("Summary", TITLE, subtitle, columns=12, width=13)
    show_checks(sheet)
    sheet.tiles(
        ("Guaranteed level income, a month", "=out_level_income", RAND),
        ("With-profits first income, a month", "=out_wp_income", RAND),
        ("Your living annuity: present value", "=out_living_pv", RAND),
        ("Its ruin, weighted by survival", "=out_living_ruin", POINTS),
    )
    sheet.gap()
    verdicts = sheet.table(
        "verdicts",
        [conclusion.key for conclusion in CONCLUSIONS],
        Column(
            "theirs", "The source concludes", [c.published for c in CONCLUSIONS], span=4, text=True
        ),
        Column("ours", "On these inputs", [c.ours for c in CONCLUSIONS], span=7, text=True),
        Column("verdict", "Verdict", [c.verdict for c in CONCLUSIONS]),
    )
    sheet.traffic_light(verdicts.column("verdict"), f'{{}}="{AGREES}"', f'{{}}="{DIFFERS}"')
    sheet.gap()
    ranked = "=INDEX([products.{}],MATCH([rank],[products.rank],0))"
    shown = ("income", "pv", "low", "high", "ruin", "bequest")
    sheet.table(
        "ranking",
        len(PRODUCTS),
        Column("rank", "Rank", '=IF([#]<COUNT([products.rank]),[#]+1,"")', WHOLE),
        Column(
            "label",
            "Product, by the value of its income",
            ranked.format("label"),
            span=5,
            text=True,
        ),
        *(Column(key, MEASURES[key][0], ranked.format(key), MEASURES[key][1]) for key in shown),
        ends_with="rank",
    )
    sheet.chart(fan("living"), fan("wp"))
