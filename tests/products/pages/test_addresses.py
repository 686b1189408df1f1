import datetime as dt
from types import SimpleNamespace

import pytest
from django.template import Context, Template

CLOCKS = {"date": "2010-07-06", "draft": "7"}


@pytest.mark.parametrize(
    ("tag", "expected"),
    [
        ("address 'chapter' 'cme' '358A'", "/chapters/cme/358A/"),
        ("address '/audit/' user='a&b \"c\"' page=missing", "/audit/?user=a%26b+%22c%22"),
        ("dated 'amendment:page' 3", "/amendments/3/?date=2010-07-06&amp;draft=7"),
        ("dated '' date=day", "?date=2006-01-03&amp;draft=7"),
        ("dated '/' date=None", "/?draft=7"),
        ("dated '/' draft=missing", "/?date=2010-07-06&amp;draft=7"),
    ],
)
def test_an_address_carries_the_clocks_that_it_is_not_given(tag, expected):
    context = Context({"header": SimpleNamespace(clocks=CLOCKS), "day": dt.date(2006, 1, 3)})
    assert Template(f"{{% {tag} %}}").render(context) == expected
