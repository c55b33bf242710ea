"""The Excel functions that are trusted to the engine, and how each takes its arguments.

A function is listed only if a test compares it with LibreOffice or with a worked answer. A formula
that uses any other keeps its stored value, and is reported.
"""

from enum import Enum


class Takes(Enum):
    """What a function does with a range in one of its arguments."""

    VALUE = "v"
    """Wants one value: a plain formula intersects the range, and an array formula maps over it."""
    TEXT = "t"
    """As VALUE, and a number is read as its text."""
    RANGE = "r"
    """Takes the range whole."""
    TEXTS = "s"
    """As RANGE, and numbers are read as their text."""
    ARRAY = "a"
    """Takes it whole, and evaluates the argument as an array even in a plain formula."""
    BRANCH = "b"
    """Hands the argument on as its own result, as IF does."""


# A letter for each argument. Those after "|" repeat; without one, the last letter does.
_SIGNATURES = {
    "v": """
        ABS ACOS ASIN ATAN ATAN2 CEILING COMBIN COS COSH DEGREES EVEN EXP FACT FLOOR
        INT LN LOG LOG10 MOD MROUND ODD PERMUT PI POWER QUOTIENT RADIANS RAND
        RANDBETWEEN ROUND ROUNDDOWN ROUNDUP SIGN SIN SINH SQRT TAN TANH TRUNC SEQUENCE
        NOT TRUE FALSE NA ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER ISODD
        ISTEXT ERROR.TYPE N T CHAR FIXED TEXT VALUE ADDRESS INDIRECT
        DATE DATEDIF DATEVALUE DAY DAYS DAYS360 EDATE EOMONTH HOUR ISOWEEKNUM MINUTE MONTH NOW
        SECOND TIME TODAY WEEKDAY WEEKNUM YEAR YEARFRAC
        CUMIPMT CUMPRINC DDB EFFECT FV IPMT NOMINAL NPER PDURATION PMT PPMT PV RATE RRI SLN SYD
        BETA.DIST BETA.INV BINOM.DIST BINOMDIST CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT
        CONFIDENCE.NORM EXPON.DIST F.DIST GAMMA GAMMA.DIST GAMMA.INV GAMMALN LOGNORM.DIST
        LOGNORM.INV NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST NORMINV
        NORMSDIST NORMSINV POISSON POISSON.DIST STANDARDIZE T.DIST T.DIST.2T T.INV T.INV.2T
        WEIBULL.DIST
    """,
    "t": "CLEAN CODE CONCATENATE EXACT LEN LOWER PROPER TRIM UPPER",
    "tv": "LEFT MID REPT RIGHT",
    "ttv": "FIND SEARCH TEXTAFTER TEXTBEFORE",
    "tttv": "SUBSTITUTE",
    "tvvt": "REPLACE",
    "s": "CONCAT",
    "tvs": "TEXTJOIN",
    "r": """
        AND OR XOR SUM SUMSQ PRODUCT AVERAGE AVERAGEA COUNT COUNTA COUNTBLANK MAX MAXA MIN MINA
        MEDIAN GEOMEAN HARMEAN AVEDEV DEVSQ KURT SKEW STDEV STDEV.P STDEV.S STDEVP VAR VAR.P VAR.S
        VARP GCD LCM ROW COLUMN ROWS COLUMNS
    """,
    "a": """
        SUMPRODUCT SUMX2MY2 SUMX2PY2 SUMXMY2 MMULT MINVERSE MDETERM TRANSPOSE CORREL PEARSON RSQ
        COVAR COVARIANCE.P COVARIANCE.S SLOPE INTERCEPT MODE MODE.SNGL FREQUENCY FILTER HSTACK
        VSTACK
    """,
    "rv": """
        LARGE SMALL PERCENTILE PERCENTILE.EXC PERCENTILE.INC QUARTILE QUARTILE.INC TRIMMEAN OFFSET
        COUNTIF
    """,
    "av": "INDEX IRR MIRR SORT UNIQUE TAKE DROP CHOOSECOLS CHOOSEROWS",
    "aav": "XIRR",
    "a|av": "SORTBY",
    "vr": "NPV SUBTOTAL",
    "va": "LOOKUP FORECAST FORECAST.LINEAR XNPV",
    "vrv": "MATCH VLOOKUP HLOOKUP RANK RANK.EQ RANK.AVG",
    "vav": "XMATCH",
    "vaarv": "XLOOKUP",
    "vvr": "NETWORKDAYS WORKDAY",
    "rvr": "SUMIF AVERAGEIF",
    "|rv": "COUNTIFS",
    "r|rv": "SUMIFS AVERAGEIFS MAXIFS MINIFS",
    "vb": "IF CHOOSE IFERROR IFNA SWITCH",
    "|vb": "IFS",
}
_SIGNATURE = {name: letters for letters, names in _SIGNATURES.items() for name in names.split()}
TRUSTED = frozenset(_SIGNATURE)

RETURNS_RANGE = frozenset(
    """
    INDEX OFFSET INDIRECT XLOOKUP SEQUENCE MMULT MINVERSE TRANSPOSE FREQUENCY FILTER HSTACK VSTACK
    SORT SORTBY UNIQUE TAKE DROP CHOOSECOLS CHOOSEROWS
    """.split()  # noqa: SIM905
)

ACROSS_SHEETS = frozenset({"SUM", "AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT"})
"""The functions that take a reference such as Jan:Dec!A1."""

MAPPED_BY_ENGINE = frozenset({"IF", "IFERROR"})
"""The functions that the engine maps over an array as Excel does. `mapping` does the others."""

MOST_ARGUMENTS = {"INDIRECT": 1, "IPMT": 5, "PPMT": 5}
"""The engine misreads the last argument of these."""


def takes(function: str, position: int) -> Takes:
    """How a trusted function takes its argument at a position, counted from 0."""
    fixed, _, repeated = _SIGNATURE[function].partition("|")
    repeated = repeated or fixed[-1]
    if position < len(fixed):
        return Takes(fixed[position])
    return Takes(repeated[(position - len(fixed)) % len(repeated)])
