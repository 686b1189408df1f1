from typing import Any

from django.db import migrations, models

FULL_TEXT = {
    'sqlite': [
        'DROP TRIGGER IF EXISTS products_span_added',
        'DROP TRIGGER IF EXISTS products_span_removed',
        'DROP TABLE IF EXISTS products_search',
    ],
    'postgresql': ['ALTER TABLE products_span DROP COLUMN IF EXISTS words'],
}


def drop_the_old_index(apps: Any, schema_editor: Any) -> None:
    """The new one is filled from the ledger once the last migration has run."""
    for statement in FULL_TEXT[schema_editor.connection.vendor]:
        schema_editor.execute(statement)
    # A deletion would leave PostgreSQL with checks pending, and it could not then alter the table.
    empty = 'TRUNCATE {} CASCADE' if schema_editor.connection.vendor == 'postgresql' else 'DELETE FROM {}'
    for table in ('products_mention', 'products_span'):
        schema_editor.execute(empty.format(table))


class Migration(migrations.Migration):

    dependencies = [
        ('products', '0003_own_dates'),
    ]

    operations = [
        migrations.RunPython(drop_the_old_index),
        migrations.CreateModel(
            name='Posting',
            fields=[
                ('key', models.CharField(max_length=100, primary_key=True, serialize=False)),
                ('members', models.BinaryField()),
            ],
            options={
                'db_table': 'products_search',
            },
        ),
        migrations.AddField(
            model_name='span',
            name='kinds',
            field=models.TextField(db_default='', default=''),
        ),
        migrations.AddIndex(
            model_name='span',
            index=models.Index(fields=['from_date', 'until_date', 'from_entry', 'until_entry'], name='span_clocks'),
        ),
    ]
