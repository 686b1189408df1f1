import pytest


@pytest.fixture
def no_trials(monkeypatch):
    """Review does not try the calculators, which takes most of its time."""
    monkeypatch.setattr("calculators.web.effects.trials", lambda proposal: [])
