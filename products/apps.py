from django.apps import AppConfig
from django.db.models.signals import post_migrate


class ProductsConfig(AppConfig):
    name = "products"

    def ready(self) -> None:
        from products.models.database import install
        from products.search.index import fill_if_empty

        # A migration that remakes a SQLite table drops its triggers, so they are put back after each.
        post_migrate.connect(install, sender=self)
        post_migrate.connect(fill_if_empty, sender=self)
