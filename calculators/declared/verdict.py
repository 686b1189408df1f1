"""The answer of a calculator that checks a trade against several conditions."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from calculators.bridge.spec import Spec
from calculators.engine.checks import Finding

_TITLES = {
    "rfq_time": "Time of the request",
    "standard": "Differs from standard options",
    "combining": "Combined orders",
}


@dataclass(frozen=True)
class Check:
    name: str
    title: str
    outcome: Literal["passed", "failed", "not_made"]
    reason: str
    rule: str
    paragraph: str | None


@dataclass
class Verdict:
    ok: bool
    failed: list[str]
    checks: list[Check]
    working: list[str]

    @property
    def not_made(self) -> int:
        return sum(check.outcome == "not_made" for check in self.checks)


def judged(spec: Spec, findings: Iterable[Finding]) -> tuple[bool, list[str], list[Check]]:
    """The first three fields of a verdict."""
    checks = [
        Check(
            found.name,
            _TITLES.get(found.name, found.name.replace("_", " ").capitalize()),
            "not_made" if found.passed is None else "passed" if found.passed else "failed",
            found.reason,
            spec.rule_of(found.term).content.number,
            found.paragraph or found.term.paragraph or None,
        )
        for found in findings
    ]
    failed = sorted(check.name for check in checks if check.outcome == "failed")
    return not failed, failed, checks
