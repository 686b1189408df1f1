import pytest

from products.book.slips import Slips
from products.terms.contents import Note
from tests.drafts import step, submitted
from tests.pages import tree, words

WORDING = """An opening, with the seller’s 20 lots.

(a) Limits

(i) Up to 200 lots.

| Future | Lots |
| FTNS | 20 |

(ii) See Rule 358A01.E <now>.

(b) The rest:

(i) is 20 lots."""


@pytest.mark.parametrize(
    ("place", "anchors"),
    [
        ({"paragraphs": ["(a)(i)"]}, ["p-a-i_1"]),
        ({"paragraphs": ["a"]}, ["p-a-ii"]),
        ({"paragraphs": ["(b)", "a.ii"]}, ["p-b-i", "p-a-ii"]),
        ({"paragraphs": ["(a)"], "words": "20"}, ["p-a-i_1"]),
        ({"paragraphs": ["(b)"], "words": "since amended"}, ["p-b-i"]),
        ({"words": "seller's  20"}, ["p_1"]),
        ({"words": "(.*"}, []),
        ({"paragraphs": ["(z)"]}, []),
        ({"paragraphs": ["(b)"], "kind": "reading"}, []),
        ({}, []),
    ],
)
def test_a_slip_follows_its_place(place, anchors):
    assert list(Slips(WORDING, (Note(**{"kind": "slip", "text": "A slip."} | place),)).after) == anchors


@pytest.mark.django_db
@pytest.mark.either_database
def test_an_admins_slip_is_shown_once_beside_its_words(client, editor, admin):
    notes = [
        {"kind": "slip", "words": "E <now>", "text": "It means <b>then</b>."},
        {"kind": "slip", "words": "nowhere", "text": "Adrift."},
    ]
    change = {"rule": "358A01.G", "text": WORDING, "notes": notes}
    pk = submitted(editor, change)
    warnings = admin.api.get(f"/api/v1/amendments/{pk}/").json()["warnings"]
    assert ["“nowhere”" in found["message"] for found in warnings if found["code"] == "slip_unplaced"] == [True]
    step(admin, pk, "publish", acknowledge=True)
    for path, pane in (("rules/cme/358A01.G", ""), ("rules/cme/358A01.G", "true"), ("chapters/cme/358A", "")):
        page = client.get(f"/{path}/?date=2014-01-27", headers={"HX-Request": pane})
        (mark,) = tree(page).xpath("//mark")
        assert (mark.text_content(), len(mark.xpath("a"))) == ("358A01.E <now>", 1)
        assert mark.getparent().getnext().text_content() == "Slip in the filing. It means <b>then</b>."
        listed = words(page, "//ul[@class='notes']")
        assert ("Adrift." in listed, "It means <b>" in listed) == (True, False)
