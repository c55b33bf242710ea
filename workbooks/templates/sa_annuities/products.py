"""The Products sheet: every product on one footing, and its rank."""

from typing import NamedTuple

from workbooks.layout.book import Book
from workbooks.layout.style import WHOLE
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.switching import can_switch
from workbooks.templates.sa_annuities.terms import (
    LEFT_OUT,
    NONE,
    PLAN,
    POINTS,
    RAND,
    STRATEGIES,
    SWITCHES,
    living,
    with_profits,
)

MEASURES = {
    "income": ("First monthly income", RAND),
    "pv": ("Mean present value", RAND),
    "error": ("Its standard error", RAND),
    "low": ("20th percentile", RAND),
    "high": ("80th percentile", RAND),
    "ruin": ("Ruin, weighted by survival", POINTS),
    "shortfall": ("Expected shortfall", RAND),
    "bequest": ("Expected bequest", RAND),
}
_GROWTH = "in_benchmark_growth"


class Product(NamedTuple):
    """`figures` are the formulas of MEASURES, in their order, which apply only `when`."""

    key: str
    label: str
    figures: tuple[str, ...]
    when: str | None = None

    def formula(self, index: int) -> str:
        figure = self.figures[index]
        return f'=IF({self.when},{figure},"{NONE}")' if self.when else f"={figure}"


def _guaranteed(key: str, label: str, rise: str) -> Product:
    value, income = f"out_{key}_pv", f"out_{key}_income"
    benchmark = f"GA_INCOME_PV(basis,{_GROWTH},mortality)/GA_INCOME(basis,{_GROWTH},mortality)"
    shortfall = f"IF({_GROWTH}>{rise},{income}*{benchmark}-{value},0)"
    ruin = f"IF({_GROWTH}>{rise},1,0)"
    return Product(key, label, (income, value, "0", value, value, ruin, shortfall, f'"{NONE}"'))


def _living(key: str, label: str, plan: str, switch: str | None = None) -> Product:
    calls = (
        ("INCOME", f"0,{LEFT_OUT}"),
        ("INCOME_PV", LEFT_OUT),
        ("INCOME_PV_SE", LEFT_OUT),
        ("INCOME_PV", "0.2"),
        ("INCOME_PV", "0.8"),
        ("RUIN_WEIGHTED", _GROWTH),
        ("SHORTFALL", _GROWTH),
        ("BEQUEST",),
    )
    figures = (living(name, plan, *more, switch=switch or LEFT_OUT) for name, *more in calls)
    return Product(key, label, tuple(figures), switch and can_switch(switch))


def _best(column: str) -> str:
    return f"INDEX([grid.{column}],best_row)"


PRODUCTS = (
    _guaranteed("level", "Guaranteed, level", "0"),
    _guaranteed("rising", '="Guaranteed, rising by "&TEXT(in_escalation,"0.0%")', "in_escalation"),
    Product(
        "wp",
        "With-profits",
        (
            with_profits("INCOME", 0, LEFT_OUT),
            with_profits("INCOME_PV", LEFT_OUT),
            with_profits("INCOME_PV_SE", LEFT_OUT),
            with_profits("INCOME_PV", 0.2),
            with_profits("INCOME_PV", 0.8),
            with_profits("RUIN_WEIGHTED", _GROWTH),
            with_profits("SHORTFALL", _GROWTH),
            f'"{NONE}"',
        ),
    ),
    *(
        _living(f"living_{k}", f"Living, strategy {k}: {words}", f"in_equity_share,in_drawdown,{k}")
        for k, words in STRATEGIES.items()
    ),
    *(
        _living(
            f"switch_{k}",
            f'="Living, strategy "&in_strategy&", switching at "&in_switch_age_{k}',
            PLAN,
            f"in_switch_age_{k}",
        )
        for k in SWITCHES
    ),
    _living(
        "best",
        f'="Living, top of the grid: "&TEXT({_best("equity")},"0%")&" equity, "'
        f'&TEXT({_best("drawdown")},"0.0%")&", strategy "&{_best("strategy")}',
        ",".join(map(_best, ("equity", "drawdown", "strategy"))),
    ),
)


def lay_out_products(book: Book) -> None:
    subtitle = (
        "Living annuities take your mix and drawdown, but for the last. Ruin and shortfall are "
        "against each product's own first income. Life annuities leave only their guarantee."
    )
    sheet = book.sheet("Products", "The products compared", subtitle, 14, 13.5)
    sheet.gap()
    # Values that agree to the cent keep the order of the list, in every host.
    rank = f'=IF(ISNUMBER([pv]),RANK([key],[products.key]),"{NONE}")'
    order = f'=IF(ISNUMBER([pv]),ROUND([pv],2)-[#]/10000,"{NONE}")'
    sheet.table(
        "products",
        [product.key for product in PRODUCTS],
        Column("label", "Product", [product.label for product in PRODUCTS], span=4, text=True),
        *(
            Column(key, heading, [product.formula(k) for product in PRODUCTS], format)
            for k, (key, (heading, format)) in enumerate(MEASURES.items())
        ),
        Column("key", "Sort key", order, "0.0000"),
        Column("rank", "Rank", rank, WHOLE),
    )
    sheet.section("Headlines")
    top = "=MATCH(MAX([grid.pv]),[grid.pv],0)"
    sheet.line("best_row", "Top row of Strategies", top, WHOLE, "That with the highest value.")
    sheet.line("out_wp_income", "With-profits: first income", "=[products.income.wp]", RAND)
    sheet.line("out_wp_pv", "With-profits: present value", "=[products.pv.wp]", RAND)
    for key, label in (("pv", "present value"), ("ruin", "weighted ruin"), ("bequest", "bequest")):
        yours = f"INDEX([products.{key}.living_1]:[products.{key}.living_5],in_strategy)"
        sheet.line(
            f"out_living_{key}", f"Your living annuity: {label}", f"={yours}", MEASURES[key][1]
        )
