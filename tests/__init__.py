import pytest

pytest.register_assert_rewrite("tests.browser.checks", "tests.drafts", "tests.servers", "tests.support")
