"""No figure is in the code: each follows an amendment, from its day."""

import pytest

from tests.drafts import published, rule
from tests.support import result

POSITIONS = {"text": "symbol,qty\nFTN2H4,1600"}
RANGE = {"price": "100", "low": "100", "high": "100"}
NOTE = {"month": "2014-03", "coupon": "3", "issued": "2014-01-15", "maturity": "2016-01-15"}
FLEX = {"underlying": "2014-03", "expiry": "2014-02-03", "strike": "1800", "quantity": "10"}


@pytest.mark.parametrize(
    ("number", "kind", "figure", "name", "query", "field"),
    [
        ("901.A", "position_limit", {"level": "1600"}, "positions", POSITIONS, "groups"),
        ("901.A", "reportable", {"level": 1601}, "positions", POSITIONS, "reportable"),
        ("901.A", "ticks", {"tick": "1"}, "ticks", {"product": "FTN2", "price": "104-16"}, "valid"),
        ("901.A", "delivery", {"notional_yield": "4"}, "delivery", NOTE | {"product": "FTN2"}, "conversion_factor"),
        ("351A31.B", "flex_size", {"minimum": 11}, "flex", FLEX | {"product": "351A"}, "ok"),
        (
            "408",
            "mistrade_notice",
            {"minutes": 5},
            "mistrade",
            {"product": "FTN2", "fair": "100", "price": "101", "minutes": "6"},
            "outcome",
        ),
        (
            "415",
            "block_trade",
            {"daytime_through": "15:00"},
            "block-trade",
            {"product": "FTN2", "time": "14:30", "legs": "60"},
            "ok",
        ),
        (
            "418",
            "volatility_trade",
            {"tolerance": "5"},
            "vola",
            RANGE | {"product": "OTN2", "options": "100", "delta": "1", "futures": "106"},
            "ok",
        ),
    ],
)
def test_an_answer_changes_on_the_day(editor, admin, number, kind, figure, name, query, field):
    def answers():
        return [result(name, **query, date=f"2014-01-{day}")[field] for day in (26, 27, 28)]

    exchange, before = "cme" if number.startswith("3") else "eurex-us", answers()
    terms = [term | figure if term["kind"] == kind else term for term in rule(number, exchange)["terms"]]
    published(editor, admin, {"rule": number, "terms": terms}, exchange=exchange)
    assert [now == was for now, was in zip(answers(), before, strict=True)] == [True, False, False]
