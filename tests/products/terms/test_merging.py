import pytest

from products.basics.refusals import Invalid
from products.terms.contents import ProductContent, RuleContent
from products.terms.merging import Clash, merge, said

pytestmark = pytest.mark.either_database


def rule(*terms, **fields):
    return RuleContent.model_validate({"chapter": "1", "number": "101", "title": "A rule", "terms": terms} | fields)


def tier(interval, reach, measure="points"):
    return {"interval": interval, "range": reach, "measure": measure}


def ladder(*tiers, families=("weekly",)):
    return {"kind": "ladder", "families": families, "tiers": tiers}


def series(day, **more):
    named = {"series": f"{day}1", "name": f"First {day}", "weekday": day}
    return {"kind": "series", "family": "weekly", "day": "nth_weekday", "nth": 1} | named | more


def closed(*days):
    days = [{"date": f"2014-02-{day:02}", "status": "holiday"} for day in days]
    return rule({"kind": "business_days", "holidays": "nyse", "days": days})


def band(trade, percent):
    return {"kind": "price_band", "trade": trade, "percent": percent}


def noted(*texts):
    return rule(notes=[{"kind": "note", "text": text} for text in texts])


def listed(*roots, name="A future"):
    fields = {"code": "1", "chapter": "1", "kind": "future", "index": "X", "example_price": 1}
    return ProductContent(**fields, name=name, symbols=[{"root": root} for root in roots])


def ladders(*each):
    return [rule(ladder(*tiers)) for tiers in each]


A, B, C = tier(25, 500), tier(10, 200), tier(5, 100)
MON, WED, FRI = map(series, ("monday", "wednesday", "friday"))


@pytest.mark.parametrize(
    ("found", "now", "approved", "merged"),
    [
        ladders([A, B], [tier(25, 600), B], [A, B, C], [tier(25, 600), B, C]),
        ladders([A, B], [tier(20, 500), B], [tier(25, 600), B], [tier(20, 600), B]),
        ladders([A, B], [B, A], [A, tier(10, 300)], [tier(10, 300), A]),
        ladders([A, B], [A, tier(10, 300)], [B, A], [tier(10, 300), A]),
        ladders([A, A], [A], [A, A, C], [A, C]),
        ladders([A], [A, C], [A, B, C], [A, B, C]),
        (rule(FRI, WED), rule(FRI), rule(FRI, WED, MON), rule(FRI, MON)),
        (rule(FRI), rule(FRI, MON), rule(FRI, WED), rule(FRI, MON, WED)),
        (rule(FRI), rule(MON), rule(WED), rule(MON, WED)),
        (closed(), closed(7), closed(14), closed(7, 14)),
        (closed(3), closed(7), closed(14), closed(7, 14)),
        (rule(), rule(band("block", 1)), rule(band("swap", 2)), rule(band("block", 1), band("swap", 2))),
        (noted("Old."), noted("Old.", "First."), noted("Second."), noted("First.", "Second.")),
        (listed("A", "B"), listed("A", name="New"), listed("A", "B", "C"), listed("A", "C", name="New")),
        [rule(series("friday", months=months)) for months in ([3], [3, 9], [3, 6], [3, 6, 9])],
        (
            rule(ladder(A)),
            rule(ladder(A, families=["weekly", "eom"])),
            rule(ladder(A, C)),
            rule(ladder(A, C, families=["weekly", "eom"])),
        ),
        (rule(), rule(title="New", source="Theirs"), rule(), rule(title="New")),
    ],
)
def test_separate_changes_are_both_kept(found, now, approved, merged):
    assert merge(found, now, approved) == (merged, [])


def test_the_later_prevails_in_the_one_field_that_both_changed():
    found, now, approved, merged = ladders(
        [A, B], [tier(25, 600), tier(10, 250)], [tier(25, 700), B], [tier(25, 700), tier(10, 250)]
    )
    where = "Strike ladder, weekly · 25-point strikes · Range"
    assert merge(found, now, approved) == (merged, [Clash(where, "600 points", "700 points")])


@pytest.mark.parametrize(
    ("found", "now", "approved"),
    [
        ladders([A], [tier(25, 50, "percent")], [tier(25, 600)]),
        (rule(FRI, WED), rule(FRI), rule(FRI, WED | {"time": "15:00"})),
        (rule(FRI, WED), rule(FRI, WED | {"time": "15:00"}), rule(FRI)),
        (rule(), rule(FRI | {"time": "12:00"}), rule(FRI | {"time": "15:00"})),
        [rule(series("friday", months=months)) for months in ([3, 6], [3], [6])],
        [noted(f"Weeklies list {count} strikes each side.") for count in (100, 10, 120)],
        (rule(FRI), rule(FRI, repealed=True), rule(FRI, MON)),
        (None, rule(FRI), rule(MON)),
    ],
)
def test_a_conflict_leaves_what_was_approved(found, now, approved):
    content, conflicts = merge(found, now, approved)
    assert (content, len(conflicts)) == (approved, 1)


def test_a_merge_that_is_not_valid_says_why():
    def limits(*percents, **more):
        rows = [{"percent": percent, "multiple": 1} for percent in percents]
        return rule(
            {"kind": "price_limits", "base_percent": 10, "base_step": 10, "resets": "monthly", "limits": rows} | more
        )

    with pytest.raises(Invalid, match="Price limits: Give at least one limit"):
        merge(limits(5, overnight=5), limits(overnight=5), limits(5))
    with pytest.raises(Invalid, match="not in the book"):
        merge(rule(FRI), None, rule(FRI, MON))


def test_a_month_is_one_value():
    found, now, approved = (rule(FRI | {"first_month": month}) for month in ("2014-03", "2015-03", "2014-06"))
    content, (conflict,) = merge(found, now, approved)
    assert (content, conflict.earlier, conflict.later) == (approved, "March 2015", "June 2014")
    assert said(approved.terms[0].first_month) == "June 2014"
