import io

import pytest
from django.core.management import call_command
from django.db import IntegrityError, connection, transaction

from products.audit import verify
from products.models.database import is_guarded, is_postgresql
from products.models.guards import SEALED
from products.upkeep.preparation import prepare

pytestmark = pytest.mark.django_db
UPDATES, DELETES, AMENDMENTS = "products_record_no_update", "products_entry_no_delete", "products_amendment_no_update"


def execute(*statements):
    with transaction.atomic(), connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)


def test_every_sealed_table_refuses_to_be_emptied():
    refused = [f"DELETE FROM products_{name}" for name in ("entry", "record", "amendment", "trailevent", "topic")]
    refused += ["UPDATE products_trailevent SET reason = ''"]
    for statement in refused + [f"TRUNCATE {table} CASCADE" for table in SEALED if is_postgresql()]:
        with pytest.raises(IntegrityError, match="append-only"):
            execute(statement)


def test_a_lapsed_trigger_fails_verification_and_prepare_puts_it_back(filed_book, monkeypatch):
    monkeypatch.setattr(verify.indexed, "faults", list)
    if is_postgresql():
        expected = {UPDATES: "Disabled", DELETES: "Disabled", AMENDMENTS: "Altered"}
        expected |= {"products_document_no_delete": "Altered", "products_document_no_truncate": "Removed"}
        execute(
            f"ALTER TABLE products_record DISABLE TRIGGER {UPDATES}",
            f"ALTER TABLE products_entry ENABLE REPLICA TRIGGER {DELETES}",
            f"CREATE OR REPLACE FUNCTION {AMENDMENTS}() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END'",
            "CREATE OR REPLACE TRIGGER products_document_no_delete BEFORE DELETE ON products_document "
            "FOR EACH ROW WHEN (false) EXECUTE FUNCTION products_document_no_delete()",
            "DROP TRIGGER products_document_no_truncate ON products_document",
        )
    else:
        expected = {UPDATES: "Removed", DELETES: "Altered"}
        execute(
            f"DROP TRIGGER {UPDATES}",
            f"DROP TRIGGER {DELETES}",
            f"CREATE TRIGGER {DELETES} BEFORE DELETE ON products_entry BEGIN SELECT 1; END",
        )
    with pytest.raises(SystemExit, match="1"):
        call_command("verify_book", stdout=(said := io.StringIO()))
    assert said.getvalue().count(": the trigger ") == len(expected)
    assert all(f"{how}: the trigger {name}," in said.getvalue() for name, how in expected.items())

    prepare(book=False)
    assert is_guarded()
    for statement in ("UPDATE products_record SET number = ''", "UPDATE products_amendment SET title = ''"):
        with pytest.raises(IntegrityError, match="append-only"):
            execute(statement)
