"""The two members, as men and as women, and the calls that value them."""

from typing import NamedTuple


class Case(NamedTuple):
    """One member as one sex. `rates` names the mortality table."""

    active: bool
    man: bool
    rates: str

    @property
    def key(self) -> str:
        return ("active" if self.active else "pensioner") + ("" if self.man else "_female")

    @property
    def label(self) -> str:
        return f"{'Active' if self.active else 'Pensioner'}, {'man' if self.man else 'woman'}"

    @property
    def age(self) -> str:
        return "active_age" if self.active else "pensioner_age"

    @property
    def birth_year(self) -> str:
        return "YEAR(in_date_of_birth)" if self.active else "YEAR(in_pensioner_date_of_birth)"

    def call(self, suffix: str = "", rates: str = "", leavers: bool = False, paid: str = "") -> str:
        """PSAL or a function derived from it. `paid` is the arguments from frequency on."""
        rates = rates or self.rates
        if not self.active:
            basis = f"discounting,in_pension_increase,{rates}{',' + paid if paid else ''}"
            return f"PSAL_PENSIONER{suffix}(in_pension,pensioner_age,{basis})"
        # An empty text takes an argument's default.
        revaluation = "in_revaluation" if leavers else '""'
        options = f',{revaluation},"",{paid}' if paid else f",{revaluation}" * leavers
        return (
            f"PSAL{suffix}(in_salary,active_age,active_service,discounting,in_pay_growth,"
            f"in_pension_increase,{rates},in_retirement_age,in_accrual,in_withdrawal,in_disability"
            f"{options})"
        )


CASES = ACTIVE, PENSIONER, _, _ = (
    Case(True, True, "active_rates"),
    Case(False, True, "pensioner_rates"),
    Case(True, False, "woman_rates"),
    Case(False, False, "woman_rates"),
)
