"""Which bundled amendments an upgrade must leave to an admin, so that a firm's own figures never change by it."""

from django.db.models import F, Q

from products.amendments.ledger import identity
from products.basics.numbers import chapter_of
from products.book.edition import current_edition
from products.bundled.files import Bundled
from products.models import Amendment, Record, Status, Subject
from products.terms.base import Borrowed
from products.terms.contents import RuleContent, stored

Place = tuple[str, str]  # an exchange, and a chapter or a product


def _local_chapters() -> set[Place]:
    """Those amended here, or whose bundled amendment was withdrawn, and those of the products that their terms name."""
    own = Q(amendment__bundled_digest="", amendment__status=Status.PUBLISHED)
    undone = ~Q(amendment__bundled_digest="") & Q(amendment__status=Status.WITHDRAWN)
    rows = list(Record.objects.filter(own | undone).values_list("exchange", "chapter", "content"))
    named = {code for *_, content in rows for term in content.get("terms", ()) for code in term.get("products", ())}
    products = [version for code in named for version in current_edition().products.get(code) or ()]
    return {row[:2] for row in rows} | {(version.exchange, version.content.chapter) for version in products}


def _was_adapted(published: Amendment) -> bool:
    """Whether an admin published it, or a local amendment has been merged into it since."""
    merged = published.records.exclude(entry__publishes=F("amendment"))
    return bool(published.publication.username) or merged.exists()


class Upgrade:
    """Asked about each bundled amendment in turn."""

    def __init__(self) -> None:
        self.local = _local_chapters()
        self.held_rules: set[Place] = set()
        self.held_others: set[Place] = set()

    def hold(self, bundled: Bundled) -> None:
        for key in map(identity, bundled.contents):
            if key["subject"] == Subject.RULE:
                self.held_rules.add((bundled.header.exchange, key["chapter"]))
            else:
                self.held_others.add((bundled.header.exchange, key["number"]))

    def must_hold(self, bundled: Bundled, corrected: Amendment | None) -> bool:
        exchange = bundled.header.exchange
        if corrected:
            return _was_adapted(corrected) or self._corrects_local_terms(bundled, corrected)
        for content in bundled.contents:
            key = identity(content)
            if (exchange, key["chapter"]) in self.local:
                return True
            if isinstance(content, RuleContent):
                lenders = (chapter_of(term.rule) for term in content.terms if isinstance(term, Borrowed))
                if any((exchange, chapter) in self.held_rules for chapter in (content.chapter, *lenders)):
                    return True
            elif (exchange, key["number"]) in self.held_others:
                return True
        return False

    def _corrects_local_terms(self, bundled: Bundled, corrected: Amendment) -> bool:
        """A correction of words alone changes no figure."""
        rows = corrected.approved.filter(subject=Subject.RULE).values_list("number", "content")
        before = {number: content.get("terms") for number, content in rows}
        return any(
            (corrected.exchange, rule.chapter) in self.local and stored(rule).get("terms") != before.get(rule.number)
            for rule in bundled.contents
            if isinstance(rule, RuleContent)
        )
