"""What search makes of a question, and what it shows besides the rules."""

import pytest
from django.test import Client

from tests.drafts import draft, published, step
from tests.pages import tree

pytestmark = pytest.mark.django_db

CRUDE = {
    "chapters": [{"number": "200", "title": "Crude Oil Futures"}],
    "products": [
        {
            "code": "200",
            "name": "Light Sweet Crude Oil futures",
            "chapter": "200",
            "kind": "future",
            "index": "Energy",
            "example_price": "80",
            "symbols": [{"root": "CL"}],
        }
    ],
}
CRUDE_RULES = [
    {"rule": "20000", "title": "Scope of Chapter", "summary": "The tick and the tick size are in this chapter."},
    {"rule": "20001", "title": "Bids", "summary": "In cents a barrel.", "terms": [{"kind": "ticks", "tick": "0.01"}]},
    {"rule": "20002", "title": "Pipelines", "summary": "Oil changes hands at Cushing."},
]


def ask(q, date="2010-07-06", client=None, **query):
    return (client or Client()).get("/api/v1/search/", {"q": q, "date": date} | query).json()


def numbers(answer):
    return [hit["number"] for hit in answer["results"]]


def page(q, date="2010-07-06"):
    return tree(Client().get("/search/", {"q": q, "date": date}))


def words(element):
    return " ".join(element.text_content().split())


def test_a_product_narrows_to_its_chapter_and_its_futures():
    assert {hit["chapter"] for hit in ask("355C tick")["results"]} == {"355C", "355B", "8"}
    assert ask("ESU0 tick")["products"] == ["358A", "358"]


@pytest.mark.parametrize("q", ["tick value", "fair value", "what is the value of a point", "deliverable notes"])
def test_an_ordinary_word_names_no_product(q):
    assert ask(q)["products"] == []


def test_a_name_that_finds_nothing_is_searched_for_everywhere():
    assert numbers(ask("nikkei clerical"))[0] == "351A02.A"
    assert "from the whole book" in words(page("nikkei clerical").get_element_by_id("count"))


def test_stubs_come_last():
    stubs = ["Refer to Rule" in hit["snippet"] for hit in ask("position limit")["results"]]
    assert stubs == sorted(stubs)
    assert set(stubs) == {False, True}


def test_a_partial_match_says_what_it_lacks():
    answer = ask("assignment of quokkas")
    assert (answer["partial"], answer["results"][0]["missing"]) == (True, ["quokkas"])
    assert not ask("how does assignment work?")["partial"]
    assert "No rule has every word" in words(page("assignment of quokkas").get_element_by_id("count"))


def test_a_mending_is_shown_and_quotation_marks_prevent_it():
    assert ask("postion limits")["mended"] == {"postion": "position"}
    assert "Read “postion” as position" in words(page("postion limits").get_element_by_id("count"))
    assert ask('"postion" limits')["count"] == 0
    assert ask("gold wash")["mended"] == {}


def test_quotation_marks_find_a_phrase():
    assert set(numbers(ask('"option combination quote book"'))) == {"408"}


@pytest.mark.parametrize(
    ("q", "date", "figure", "rule", "calculator"),
    [
        ("ES position limit", "2013-09-22", "20,000 futures-equivalents", "358A01.F", "positions/?"),
        ("ES position limit", "2013-09-23", "28,000 futures-equivalents", "358A01.F", "positions/?"),
        ("midcap tick size", "2010-07-06", "0.05 is $25", "353A01.C", "ticks/?product=353A&"),
        ("EW4 expiry", "2010-07-06", "23 July 2010, at 15:00", "358A01.I", "expiries/?product=358A&"),
        ("10-year note futures block size", "2006-01-03", "1,000 contracts", "415", "block-trade/?product=FTNL&"),
        ("SP flex strikes", "2010-07-06", "multiples of 0.1", "351A31.E", "flex/?product=351A&"),
    ],
)
def test_a_product_and_a_topic_are_answered(q, date, figure, rule, calculator):
    answer = ask(q, date)["answers"][0]
    assert figure in answer["figures"][0]
    assert answer["citations"][0]["rule"] == rule
    assert answer["calculator_url"] == f"/calculators/{calculator}date={date}"
    shown = page(q, date).find_class("search-answer")[0]
    assert figure in words(shown)
    assert {answer["calculator_url"], answer["citations"][0]["url"]} <= set(shown.xpath(".//a/@href"))


def test_an_answer_leaves_out_what_is_overridden_or_not_asked():
    (answer,) = ask("FTN3 EFP")["answers"]
    assert [figure for figure in answer["figures"] if " end " in figure] == [
        "Exchanges for physical and swap positions end 2 business days before the month's last business day."
    ]
    assert len(ask("ES weekly strikes")["answers"][0]["figures"]) == 1


@pytest.mark.parametrize(
    ("q", "code"),
    [("NQ position limit", "not_on_file"), ("ES flex strikes", "not_applicable"), ("355A strikes", "not_in_force")],
)
def test_a_figure_that_the_book_lacks_is_refused(q, code):
    assert [(answer["figures"], answer["refusal"]["code"]) for answer in ask(q)["answers"]] == [([], code)]


def test_siblings_are_folded_on_the_page_alone():
    assert numbers(ask("assignment"))[:3] == ["351A02.B", "353A02.B", "355C02.B"]
    first, second, *_ = page("assignment").xpath("//ol[@class='hits']/li")
    assert first.xpath(".//span[@class='number']/text()") == [
        "351A02.B",
        "353A02.B",
        "355C02.B",
        "356C02.B",
        "358A02.B",
    ]
    assert "02.B " not in words(second.find("a"))


def test_a_reference_finds_its_amendment_and_what_it_changed():
    answer = ask("Submission 10-165")
    assert [found["reference"] for found in answer["amendments"]] == ["10-165"]
    assert numbers(answer) == [f"{chapter}01.{letter}" for chapter in ("351A", "358A") for letter in "DEI"]
    assert words(page("10-165").xpath("//*[@class='amendment-hits']//a")[0]).startswith("10-165 Fourth weekly")


def test_a_reference_is_found_by_its_number_and_takes_over_no_question(editor, admin):
    rule = {"rule": "500", "chapter": "8", "title": "Floor conduct", "summary": "No running."}
    published(editor, admin, rule, reference="Special notice on strikes 14-999")
    assert numbers(ask("14-999", "2014-01-27")) == numbers(ask("rule 500 running", "2014-01-27")) == ["500"]
    assert numbers(ask("S&P 500 strikes", "2014-01-27"))[0] == "351A01.E"


def test_reasons_are_searched_while_their_amendment_stands(editor, admin):
    change = {"rule": "358A01.G", "title": "Adding up"}
    draft(editor, change, reason="The wombat committee is thinking.")
    assert ask("wombat")["amendments"] == []
    pk = published(editor, admin, change, reason="The wombat committee asked.")
    assert [(found["id"], found["snippet"]) for found in ask("wombat")["amendments"]] == [
        (pk, "The wombat committee asked.")
    ]
    step(admin, pk, "withdraw", reason="No.")
    assert ask("wombat")["amendments"] == []


def test_it_says_when_another_date_matches():
    def first(q, date):
        return [(other["first_day"], other["last_day"]) for other in ask(q, date)["other_dates"][:1]]

    assert first("fourth weekly", "2010-07-05")[0][0] == "2010-07-06"
    assert first("fourth weekly", "2010-07-06") == []
    assert first("Barra strikes", "2005-12-17") == [("2005-09-01", "2005-12-16")]
    links = page("Barra strikes").xpath("//*[@class='callout']//a/@href")
    assert links[-1] == "/search/?q=Barra+strikes&date=2005-12-16"


@pytest.mark.parametrize("state", ["published", "drafted"])
def test_a_product_that_an_admin_adds_is_known_at_once(editor, admin, state):
    if state == "published":
        published(editor, admin, *CRUDE_RULES, **CRUDE)
    clocks = {"date": "2014-01-27"} | ({"draft": draft(editor, *CRUDE_RULES, **CRUDE)} if state == "drafted" else {})
    for q in ("crude oil tick size", "CL minimum price increment", "what is the crdue tick?"):
        answer = ask(q, client=editor, **clocks)
        assert (numbers(answer)[0], numbers(answer)[-1]) == ("20001", "20000")
        assert "0.01" in answer["answers"][0]["figures"][0]
    assert numbers(ask("cushign", client=editor, **clocks)) == ["20002"]


def test_pages_hold_each_rule_once():
    pages = [ask("future", page=number) for number in range(1, ask("future")["count"] // 50 + 2)]
    found = [(hit["exchange"], hit["number"]) for answer in pages for hit in answer.get("results", [])]
    assert len(found) == len(set(found)) == pages[0]["count"] > 100
