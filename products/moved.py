"""Where released modules and names have gone. The old ones still import, with a DeprecationWarning."""

import sys
import warnings
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from importlib.util import find_spec
from pkgutil import resolve_name
from types import ModuleType
from typing import Any


def _into(new: str, old: str, names: str) -> dict[str, str]:
    return {f"{old}.{name}": f"{new}.{name}" for name in names.split()}


# A package takes its modules with it.
MODULES = {
    **_into("products.basics", "products", "dates encoding numbers redline refusals values wording"),
    **_into("products.terms", "products", "contents figures"),
    **_into("products.book", "products", "absence citations comparison edition exchanges versions"),
    **_into("products.filings.read", "products.filings", "assembly copies cover deletions exported footnotes"),
    **_into("products.filings.read", "products.filings", "formats furniture headings joining layout numbering"),
    **_into("products.filings.read", "products.filings", "omissions outline reader slips stream"),
    **_into("products.filings.write", "products.filings", "marked typesetting"),
    **_into("products.upkeep", "config", "preparation secret"),
    **_into("products.web", "config", "api authentication downloads errors forms limits middleware"),
    **_into("products.pages", "products", "editing glossary"),
    **_into("products.pages.audit", "products.audit", "export then_and_now"),
    **_into("calculators.bridge", "calculators", "declaration feeds params position_groups position_rules spec"),
    **_into("calculators.web", "calculators", "api drawings effects filters pages product_page urls"),
    "config.params": "products.basics.params",
    "config.views": "products.api.service",
    "products.accounts.forms": "products.pages.accounts.forms",
    "products.accounts.pages": "products.pages.accounts.views",
    "products.accounts.resend": "products.web.resend",
    "products.asking": "products.web.asking",
    "products.audit.pages": "products.pages.audit.views",
    "products.backup": "products.upkeep.backup",
    "products.database": "products.models.database",
    "products.filings.pages": "products.pages.filings",
}
# Names that left a module, under that module's present path.
NAMES = {
    **_into("products.pages.importing", "products.pages.filings", "uploaded upload_page findings_page"),
    **_into("products.pages.editing.new_product", "products.pages.editing.changes", "new_product_page"),
    **_into("products.api.search", "products.api.book", "HitOut HitPage Search"),
    **_into("products.search.engines", "products.search.query", "shortened for_sqlite for_postgresql"),
    "products.amendments.drafting.replacing": "products.amendments.reissuing.replacing",
    **_into("products.book.on_date", "products.book", "T Stated Book"),
    **_into("calculators.inputs.tables.limits", "calculators.inputs.tables.sheets", "MAX_UNPACKED MAX_ROWS MAX_LINE"),
    **_into("calculators.inputs.tables.limits", "calculators.inputs.tables.sheets", "MAX_COLUMNS MAX_SHEETS"),
    **_into("calculators.inputs.tables.header", "calculators.inputs.tables.columns", "HEADER_WITHIN Header"),
    **_into("calculators.inputs.tables.header", "calculators.inputs.tables.columns", "find_header"),
    **_into("calculators.inputs.tables.reading", "calculators.inputs.tables.table", "ColumnUse"),
    **_into("calculators.inputs.owners", "calculators.inputs.positions", "ONE_OWNER"),
    **_into("calculators.inputs.tape_layout", "calculators.inputs.tape", "TAPE"),
    **_into("calculators.bridge.file_params", "calculators.bridge.declaration", "DATE_ORDER"),
}
_LOSERS = {old.rpartition(".")[0] for old in NAMES}


def _new_path(old: str) -> str | None:
    package, _, name = old.rpartition(".")
    if old in MODULES or not package:
        return MODULES.get(old)
    return (moved := _new_path(package)) and f"{moved}.{name}"


def _warn(old: str, new: str) -> None:
    """Against whoever imported it. The default filters would hide a warning against the import machinery."""
    frame = sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(("importlib", "_frozen", __name__)):
        frame = frame.f_back
    where = frame.f_code.co_filename, frame.f_lineno, frame.f_globals.get("__name__")
    warnings.warn_explicit(f"{old} is now {new}", DeprecationWarning, *where)


def _lost_name(module: str, name: str) -> Any:
    if not (new := NAMES.get(f"{module}.{name}")):
        raise AttributeError(f"module {module!r} has no attribute {name!r}")
    _warn(f"{module}.{name}", new)
    return resolve_name(new)


class _WithLostNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        vars(module)["__getattr__"] = partial(_lost_name, self.name)


class _Alias(SourceFileLoader):
    """Gives the very module, so that nothing is defined twice and patching one patches the other."""

    def exec_module(self, module: ModuleType) -> None:
        _warn(module.__name__, self.name)
        sys.modules[module.__name__] = import_module(self.name)


class _Finder:
    def find_spec(self, name: str, path: Any, target: ModuleType | None = None) -> ModuleSpec | None:
        if (new := _new_path(name)) and (spec := find_spec(new)):
            return ModuleSpec(name, _Alias(new, spec.origin or ""))
        if name in _LOSERS and (spec := PathFinder.find_spec(name, path)):
            spec.loader = _WithLostNames(name, spec.origin or "")
            return spec
        return None


def keep_old_paths() -> None:
    sys.meta_path.insert(0, _Finder())
