from django.apps import AppConfig
from django.db.models.signals import post_migrate
from simple_history.signals import post_create_historical_record


class ProductsConfig(AppConfig):
    name = "products"

    def ready(self) -> None:
        from products.amendments.ledger import sealing
        from products.audit.recording import record_once_migrated, record_row, seal
        from products.models.database import install
        from products.search.index import fill_if_empty

        # A migration that remakes a SQLite table drops its triggers, so they are put back after each.
        post_migrate.connect(install, sender=self)
        post_migrate.connect(fill_if_empty, sender=self)
        post_migrate.connect(record_once_migrated, sender=self)
        post_create_historical_record.connect(record_row)
        sealing.connect(seal)
