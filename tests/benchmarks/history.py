"""Gives the book in RULEBOOK_DATA_DIR a history of so many amendments, and prints an auditor's session and token.

The first hundred are drafted, submitted and published, and every tenth withdrawn. The rest are copies of their
amendments, ledger entries, records and events. Copies have no drafts, index or true digests: the trail reads none.
"""

import datetime as dt
import logging
import sys

import django

REAL = 100


def amend(editor, admin):
    from products.amendments import workflow
    from products.amendments.drafting import Details, starting
    from products.amendments.ledger import release
    from products.book.edition import current_edition
    from products.book.on_date import Book
    from products.models.database import writing
    from products.terms.contents import RuleContent

    book = Book(current_edition(), dt.date(2030, 1, 1))
    rules = [rule.content for chapter in ("351A", "358A", "359A") for rule in book.rules("cme", chapter)]
    for index in range(REAL):
        rule, date = rules[index % len(rules)], dt.date(2030, 1, 1) + dt.timedelta(index)
        details = Details(exchange="cme", reference=f"H-{index}", title="Generated", effective=date, reason="Asked.")
        with starting(details, editor) as draft:
            draft.amend("rule", rule.chapter, rule.number, {"summary": f"{rule.summary} Revision {index}."})
        amendment = workflow.submit(draft.amendment.pk, editor)
        with writing():
            release(amendment, [RuleContent.model_validate(amendment.changes.get().content)], admin)
        if index % 10 == 9:
            workflow.withdraw(amendment.pk, admin, "Entered in error.")


def multiply(times, since):
    from django.db import transaction

    from products.models import Amendment, Entry, Record, Topic, TrailEvent

    amendments = list(Amendment.objects.filter(publication__at__gte=since).order_by("pk").values())
    entries = list(Entry.objects.filter(at__gte=since).values())
    records = list(Record.objects.filter(entry__at__gte=since).values())
    events = list(TrailEvent.objects.filter(at__gte=since).order_by("pk").values())
    took = events[-1]["at"] - since

    def moved(row, turn):
        steps = dict.fromkeys(("amendment_id", "publishes_id", "withdraws_id"), REAL)
        steps |= {"entry_id": len(entries), "place": len(entries), "at": took}
        return row | {name: row[name] + step * turn for name, step in steps.items() if row.get(name)} | {"id": None}

    def event(row, turn):
        row, own = moved(row, turn), f"amendment {row['amendment_id']}"
        topics = [[f"amendment {row['amendment_id']}" if name == own else name, page] for name, page in row["topics"]]
        return TrailEvent(**row | {"topics": topics})

    def entry(row, turn):
        row = moved(row, turn) | {"number": row["number"] + len(entries) * turn}
        return Entry(**{name: value for name, value in row.items() if name != "id"})

    with transaction.atomic():
        for turn in range(1, times):
            Amendment.objects.bulk_create(Amendment(**moved(row, turn)) for row in amendments)
            Entry.objects.bulk_create(entry(row, turn) for row in entries)
            Record.objects.bulk_create(Record(**moved(row, turn)) for row in records)
            made = TrailEvent.objects.bulk_create(event(row, turn) for row in events)
            Topic.objects.bulk_create(Topic(event=each, name=name) for each in made for name, _ in each.topics)


def main(count):
    from django.db import connection
    from django.test import Client
    from django.utils import timezone

    from products.accounts.people import add_user, issue_token
    from products.upkeep.preparation import use_shared_key

    use_shared_key()
    editor, admin, auditor = (add_user(role, role, None, None) for role in ("editor", "admin", "auditor"))
    token, client, since = issue_token(auditor, "Benchmark", None), Client(), timezone.now()
    amend(editor, admin)
    multiply(count // REAL, since)
    if connection.vendor == "postgresql":
        connection.cursor().execute("VACUUM ANALYZE")  # as it would have done for itself over the years
    client.force_login(auditor, "django.contrib.auth.backends.ModelBackend")
    print(client.session.session_key, token)


if __name__ == "__main__":
    django.setup()
    logging.disable(logging.INFO)
    main(int(sys.argv[1]))
