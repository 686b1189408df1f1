"""The symbols that runs of weeklies give, such as E3A. Other symbols are on their products."""

from collections import defaultdict
from functools import lru_cache

from products.book.edition import Edition
from products.models import Record, Subject
from products.terms.weeklies import Weeklies


def _chapters_with_runs(edition: Edition) -> list[tuple[str, str]]:
    """One query, so that an unknown symbol does not load the whole book."""
    records = Record.objects.filter(entry__lte=edition.head, subject=Subject.RULE, content__icontains='"weeklies"')
    drafted = {(edition.draft.exchange, change.chapter) for change in edition.changes if edition.draft}
    return sorted({*records.values_list("exchange", "chapter").distinct(), *drafted})


@lru_cache(maxsize=3)
def weekly_roots(edition: Edition) -> dict[str, dict[str, str]]:
    """For each symbol, on any date: the products that have it, and the series that it names in each."""
    roots: dict[str, dict[str, str]] = defaultdict(dict)
    for key in _chapters_with_runs(edition):
        codes = edition.related.get(key, [])
        options = [code for code in codes if edition.products[code].versions[-1].content.kind == "option"]
        terms = (term for rule in edition.rules(*key).values() for version in rule for term in version.content.terms)
        for run in (term for term in terms if isinstance(term, Weeklies)):
            named = [code for code in run.products if code in edition.products] if run.products else options
            for week in run.implied:
                if week.root:
                    roots[week.root] |= dict.fromkeys(named, week.series)
    return dict(roots)
