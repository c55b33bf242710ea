"""The Conclusions sheet: the evidence for each of the source's findings, and the optimiser."""

from typing import NamedTuple

from workbooks.layout.book import Book
from workbooks.layout.sheet import Sheet
from workbooks.layout.style import PERCENT
from workbooks.layout.table import Column
from workbooks.templates.sa_annuities.strategies import cell
from workbooks.templates.sa_annuities.terms import (
    DRAWDOWNS,
    LEFT_OUT,
    MIXES,
    NONE,
    PLAN,
    POINTS,
    RAND,
    SHARE,
    STRATEGIES,
    drawdown,
    living,
)

AGREES, IN_PART, DIFFERS = "Agrees", "In part", "Differs"


class Conclusion(NamedTuple):
    """A published finding, and formulas for ours in words and for the verdict."""

    key: str
    published: str
    ours: str
    verdict: str


CONCLUSIONS = (
    Conclusion(
        "lasts",
        "A level income lasts only from a drawdown of 7.5% or less",
        '=IF(ISNUMBER(out_lasting_drawdown),"It is likely to last "&in_years&" years from "'
        '&TEXT(out_lasting_drawdown,"0.00%")&" or less","It lasts from no legal drawdown")',
        f'=IF(N(out_lasting_drawdown)<=0.075,"{AGREES}","{DIFFERS}")',
    ),
    Conclusion(
        "safest",
        "25% in equity has the least ruin, weighted by survival",
        '="For a level income from your drawdown, "&TEXT(out_safest_mix,"0%")'
        '&" has least. 25% has least in "'
        '&quarter_cases&" of "&clear_cases&" cases"',
        f'=IF(quarter_cases=0,"{DIFFERS}",IF(quarter_cases=clear_cases,"{AGREES}","{IN_PART}"))',
    ),
    Conclusion(
        "switch",
        "Switching to a guaranteed annuity by 70 adds value",
        '=IF(ISNUMBER(out_switch_gain),"Switching at 70 "&IF(out_switch_gain>0,"adds R","costs R")'
        '&TEXT(ABS(out_switch_gain),"#,##0")&" for your living annuity",'
        '"Age 70 is outside the projection")',
        f'=IF(ISNUMBER(out_switch_gain),IF(out_switch_gain>0,"{AGREES}","{DIFFERS}"),"{NONE}")',
    ),
    Conclusion(
        "highest",
        "With-profits has the highest expected present value",
        '="It is R"&TEXT(ABS(out_wp_lead),"#,##0")&IF(out_wp_lead>0," above"," below")'
        '&" the best of the other products"',
        f'=IF(out_wp_lead>0,"{AGREES}","{DIFFERS}")',
    ),
)


def lay_out_conclusions(book: Book) -> None:
    subtitle = "The figures behind the verdicts on Summary, on your inputs."
    sheet = book.sheet("Conclusions", "The published conclusions, tested", subtitle, 8, 15)
    _level_income(sheet)
    _safest_mix(sheet)

    sheet.section("Switching, and with-profits")
    gain = f"{living('INCOME_PV', PLAN, LEFT_OUT, switch='70')}-out_living_pv"
    possible = "AND(in_age<70,in_age+in_years>=70)"
    note = "See Switching for other ages and drawdowns."
    label = "Gain from switching at 70"
    sheet.line("out_switch_gain", label, f'=IF({possible},{gain},"{NONE}")', RAND, note)
    others = "LARGE([products.pv],IF([products.rank.wp]=1,2,1))"
    note = "Over the best of the others, which include the top of all 105 strategies."
    sheet.line("out_wp_lead", "Lead of with-profits", f"=out_wp_pv-{others}", RAND, note)


def _level_income(sheet: Sheet) -> None:
    sheet.section("How much a level income can draw, and with which mix")
    row = "[equity],in_drawdown,2"
    sheet.table(
        "mixes",
        len(MIXES),
        Column("equity", "Equity", [mix / 100 for mix in MIXES], SHARE),
        Column(
            "end",
            "Your drawdown: ruin in the last year",
            f"={living('RUIN_PROB', row, 'in_years,0')}",
            POINTS,
        ),
        Column(
            "weighted",
            "Your drawdown: weighted ruin",
            f"={living('RUIN_WEIGHTED', row, 0)}",
            POINTS,
        ),
        Column(
            "lasting",
            "Highest drawdown with an even chance of lasting",
            _highest(
                "0.5", "in_years", living("RUIN_PROB", "[equity],in_min_drawdown,2,in_years,0")
            ),
            PERCENT,
            span=2,
        ),
        Column(
            "safe",
            "Highest drawdown within the weighted ruin that you accept",
            _highest("in_risk", LEFT_OUT, living("RUIN_WEIGHTED", "[equity],in_min_drawdown,2,0")),
            PERCENT,
            span=2,
        ),
    )
    sheet.gap()
    lasting = f'=IF(COUNT([mixes.lasting])>0,MAX([mixes.lasting]),"{NONE}")'
    sheet.line("out_lasting_drawdown", "Highest drawdown that lasts", lasting, PERCENT)
    safest = "=INDEX([mixes.equity],MATCH(MIN([mixes.weighted]),[mixes.weighted],0))"
    sheet.line("out_safest_mix", "Mix with least ruin at your drawdown", safest, SHARE)
    best = f'=IF(COUNT([mixes.safe])>0,{living("BEST_MIX", 2, "in_risk", LEFT_OUT, 0)},"{NONE}")'
    sheet.line(
        "out_best_mix", "Best mix for the ruin that you accept", best, SHARE, "In steps of 5%."
    )
    most = living("MAX_DRAWDOWN", "out_best_mix,2,in_risk", LEFT_OUT, 0)
    most = f'=IF(ISNUMBER(out_best_mix),{most},"{NONE}")'
    sheet.line("out_best_drawdown", "Its highest drawdown", most, PERCENT)


def _highest(risk: str, year: str, least_ruin: str) -> str:
    search = living("MAX_DRAWDOWN", "[equity],2", risk, year, 0)
    return f'=IF({least_ruin}<={risk},{search},"{NONE}")'


def _safest_mix(sheet: Sheet) -> None:
    sheet.section("The share in equity with the least ruin, weighted by survival")
    sheet.paragraph(
        "From Heat maps. A dash marks a case that says little: its least ruin is below 0.1%, or "
        "above 50%, so that some mix is all but safe, or none is."
    )
    columns = []
    for strategy in (1, 2, 3):
        cases = []
        for step in DRAWDOWNS:
            risks = [cell("weighted", strategy, mix, step) for mix in MIXES]
            least = f"MIN({','.join(risks)})"
            options = ",".join(
                f"{risk}={least},{m / 100}" for risk, m in zip(risks, MIXES, strict=True)
            )
            cases.append(f'=IF(OR({least}<0.001,{least}>0.5),"{NONE}",IFS({options}))')
        heading = f"Strategy {strategy}: {STRATEGIES[strategy]}"
        columns.append(Column(f"s{strategy}", heading, cases, SHARE, span=2))
    steps = [f"={drawdown(step)}" for step in DRAWDOWNS]
    sheet.table("safest", len(steps), Column("drawdown", "Drawdown", steps, PERCENT), *columns)
    sheet.gap()
    cases_area = "[safest.s1.first]:[safest.s3.last]"
    sheet.line("clear_cases", "Cases shown", f"=COUNT({cases_area})")
    sheet.line("quarter_cases", "Those in which 25% has least", f"=COUNTIF({cases_area},0.25)")
