"""Grows the book in RULEBOOK_DATA_DIR to 2,000 chapters and 100,000 versions, through the publish path.

Each chapter is a copy of 358A, wording and terms, so every search matches in every one of them.
"""

import datetime as dt

import django

CHAPTERS, VERSIONS, BATCH = 2_000, 100_000, 100
CODES = [f"{1000 + index}Z" for index in range(CHAPTERS)]


def main():
    from products.amendments.ledger import release
    from products.book.edition import current_edition
    from products.book.on_date import Book
    from products.models import Amendment
    from products.models.database import writing

    book = Book(current_edition(), dt.date(2010, 7, 6))
    chapter, product = book.chapter("cme", "358A").content, book.product("358A").content
    rules = [rule.content for rule in book.rules("cme", "358A")]
    each = VERSIONS // CHAPTERS
    for first in range(0, CHAPTERS, BATCH):
        for turn, start in enumerate(range(0, each, len(rules))):
            contents = []
            for code in CODES[first : first + BATCH]:
                if not turn:
                    contents.append(chapter.model_copy(update={"number": code}))
                    contents.append(product.model_copy(update={"code": code, "chapter": code, "symbols": ()}))
                for rule in rules[: each - start]:
                    own = {"chapter": code, "number": rule.number.replace("358A", code), "revised": ()}
                    contents.append(rule.model_copy(update=own | {"summary": f"{rule.summary} Revision {turn}."}))
            details = {
                "exchange": "cme",
                "reference": f"G-{first}-{turn}",
                "title": "Generated",
                "reason": "Generated.",
            }
            with writing():
                release(Amendment(**details, effective_date=dt.date(2010 + 5 * turn, 1, 4)), contents, None)


if __name__ == "__main__":
    django.setup()
    main()
