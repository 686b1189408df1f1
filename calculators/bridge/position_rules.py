"""What the book says of each product in a file of positions."""

from contextlib import suppress
from dataclasses import dataclass, field

from calculators.bridge.position_groups import position_groups
from calculators.bridge.spec import Spec
from calculators.engine.positions import Held
from products.basics.refusals import NotListed, NotOnFile, Refusal
from products.basics.values import first_few, listing
from products.book.on_date import Book
from products.terms.calendar import Series
from products.terms.positions import Exemption, PositionLimit, Reportable

_MOST_NAMED = 8


@dataclass
class PositionRules:
    groups: dict[str, list[PositionLimit]] = field(default_factory=dict)  # that holding a product brings into play
    unchecked: dict[str, str] = field(default_factory=dict)  # why
    reportable: dict[str, int] = field(default_factory=dict)
    may_be_exempt: set[str] = field(default_factory=set)


def _allows_exemption(spec: Spec) -> bool:
    """A future's exemptions, like its limit, may be stated in its options' chapter."""
    specs = (spec, *(Spec(spec.book, option) for option in spec.book.products("underlying", spec.product.code)))
    terms = next(filter(None, (each.find(Exemption) for each in specs)), None)
    return bool(terms and terms.allowed)


def _named(contracts: set[str]) -> str:
    return listing(first_few(sorted(contracts), _MOST_NAMED))


def _notice_months(book: Book, specs: dict[str, Spec], contracts: set[Held]) -> None:
    expired, unlisted = set(), set()
    # These dates decide no figure, so their rules are not cited.
    uncited = {code: spec.afresh() for code, spec in specs.items() if spec.has(Series)}
    for held in (held for held in contracts if held.code in uncited):
        spec, name = uncited[held.code], " ".join(filter(None, [held.code, str(held.month), held.series]))
        with suppress(Refusal):
            try:
                expired |= {name} if spec.schedule.expiry(held.month, held.series).day < book.date else set()
                unlisted |= set() if spec.covers(held.month) else {name}
            except NotListed:
                unlisted.add(name)
    if expired:
        book.notice("expired_month", f"Expired by this date, and still counted: {_named(expired)}.")
    if unlisted:
        book.notice("month_not_listed", f"Not listed by the rules of this date, and still counted: {_named(unlisted)}.")


def position_rules(book: Book, contracts: set[Held]) -> PositionRules:
    rules, specs, refusals = PositionRules(), {}, []
    marked_exempt = {held.code for held in contracts if held.exempt}
    codes = sorted({held.code for held in contracts})
    for code in codes:
        try:
            spec = Spec(book, book.product(code))
        except Refusal as refusal:
            rules.unchecked[code] = refusal.message
            refusals.append(refusal)
            continue
        if level := spec.find(Reportable):
            rules.reportable[code] = level.level
        if not (groups := position_groups(spec)):
            rules.unchecked[code] = f"No position limit is on file for {spec.product.name}."
            continue
        rules.groups[code], specs[code] = groups, spec
        if code in marked_exempt and _allows_exemption(spec):
            rules.may_be_exempt.add(code)
    if len(refusals) == len(codes) and all(isinstance(r, NotOnFile) for r in refusals):
        raise refusals[0]
    if refused := marked_exempt & specs.keys() - rules.may_be_exempt:
        book.notice("no_exemption", f"The rules give no exemption for {_named(refused)}, so rows marked exempt count.")
    _notice_months(book, specs, contracts)
    return rules
