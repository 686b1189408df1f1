"""`VERSION.names` lists a release's modules, each with the public names that it defined."""

import sys
import warnings
from importlib import import_module

import pytest

from tests.releases.make import HERE

pytestmark = pytest.mark.either_database


def test_every_released_module_and_name_imports_and_warns_if_it_moved(monkeypatch):
    lines = [line.split() for path in HERE.glob("*.names") for line in path.read_text().splitlines()]
    monkeypatch.setattr("products.upkeep.preparation.warm_up", lambda: None)
    for path, *names in lines:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            module = import_module(path)
            assert not [name for name in names if not hasattr(module, name)], path
        ours = [w for w in caught if w.category is DeprecationWarning and w.filename == __file__]
        moved = {f"{module.__name__}.{name}" for name in names if name not in vars(module)}
        if module.__name__ != path:
            assert module is sys.modules[module.__name__]
            moved.add(path)
        assert moved <= {str(w.message).split()[0] for w in ours}
