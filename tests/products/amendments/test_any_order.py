"""Independent amendments, published in any order and some withdrawn, give the book of the survivors in date order."""

import datetime as dt

import pytest
from django.db import transaction
from hypothesis import given, settings
from hypothesis import strategies as st

from products.amendments import workflow
from products.amendments.drafting import Details, starting
from products.book.edition import current_edition
from products.terms.contents import stored

THINGS = {
    "strikes": ("rule", "353A", "353A01.E"),
    "days": ("rule", "", "business-days"),
    "product": ("product", "353A", "353A"),
    "chapter": ("chapter", "353A", "353A"),
}
DAYS = [dt.date(2030, 1, day) for day in range(1, 10)]


def added(name, item):
    return lambda now: {name: [*now.get(name, []), item]}


def in_first_term(change):
    return lambda now: {"terms": [now["terms"][0] | change(now["terms"][0]), *now["terms"][1:]]}


def first_tier(**figures):
    return in_first_term(lambda term: {"tiers": [term["tiers"][0] | figures, *term["tiers"][1:]]})


EDITS = [
    ("strikes", first_tier(range="33")),
    ("strikes", first_tier(from_days=90)),
    ("strikes", in_first_term(added("tiers", {"interval": "1", "range": "7", "measure": "points"}))),
    ("strikes", added("terms", {"kind": "reportable", "level": 25})),
    ("strikes", lambda now: {"title": "Strikes"}),
    ("strikes", lambda now: {"summary": f"A first paragraph.\n\n{now['summary']}"}),
    ("strikes", lambda now: {"summary": f"{now['summary']}\n\nOne more."}),
    ("strikes", lambda now: {"summary": f"{now['summary']}\n\nAnd another thing besides."}),
    ("strikes", lambda now: {"summary": now["summary"].replace(" strike", " exercise price", 1)}),
    ("strikes", added("notes", {"kind": "note", "text": "Noted."})),
    ("strikes", added("notes", {"kind": "slip", "text": "A slip."})),
    ("days", in_first_term(added("days", {"date": "2031-02-07", "status": "holiday"}))),
    ("days", in_first_term(added("days", {"date": "2031-02-14", "status": "unscheduled_closure"}))),
    ("product", added("symbols", {"root": "ZZ"})),
    ("product", added("symbols", {"root": "YY"})),
    ("product", lambda now: {"name": "Renamed"}),
    ("chapter", lambda now: {"title": "Retitled"}),
    ("chapter", lambda now: {"last_month": "2040-01"}),
]


@st.composite
def histories(draw):
    """Each amendment's day and edits, in the order published, and the turn after which it is withdrawn, if it is."""
    count = draw(st.integers(3, 5))
    edits, days = (
        draw(st.permutations(range(len(EDITS)))),
        draw(st.lists(st.sampled_from(DAYS), min_size=count, max_size=count)),
    )
    withdrawn = [draw(st.none() | st.integers(turn, count - 1)) for turn in range(count)]
    return [(days[turn], edits[turn::5][:3], withdrawn[turn]) for turn in range(count)]


def publish(user, day, edits):
    with starting(
        Details(exchange="cme", reference="30-001", title="A change", effective=day, reason="Why."), user
    ) as draft:
        for name, edit in (EDITS[number] for number in edits):
            subject, chapter, number = THINGS[name]
            key = subject, chapter or draft.chapter_for(number)[0], number
            draft.amend(*key, edit(draft.current(*key)))
    workflow.submit(draft.amendment.pk, user)
    return workflow.publish(draft.amendment.pk, user, acknowledged=True).pk


def book_after(steps):
    with transaction.atomic():
        steps()
        edition = current_edition()
        timelines = [
            edition.rule("cme", "business-days"),
            *(edition.timeline(s, "cme", c, n) for s, c, n in THINGS.values() if c),
        ]
        book = [stored(timeline.at(day).content) for timeline in timelines for day in DAYS]
        transaction.set_rollback(True)
    return book


@pytest.mark.usefixtures("filed_book", "no_trials")
@settings(max_examples=4)
@given(histories())
def test_the_order_of_publication_makes_no_difference(admin, history):
    def as_it_happened():
        published = []
        for turn, (day, edits, _) in enumerate(history):
            published.append(publish(admin.user, day, edits))
            for pk, (_, _, withdrawn) in zip(published, history, strict=False):
                if withdrawn == turn:
                    workflow.withdraw(pk, admin.user, "Not filed.")

    def in_date_order():
        for day, edits, withdrawn in sorted(history, key=lambda amendment: amendment[0]):
            if withdrawn is None:
                publish(admin.user, day, edits)

    assert book_after(as_it_happened) == book_after(in_date_order)
