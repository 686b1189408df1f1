"""Filling in forms, as a person would."""


def fill(where, fields):
    for label, value in fields.items():
        field = where.get_by_label(label, exact=True).filter(visible=True)
        field.select_option(label=value) if field.evaluate("field => field.tagName") == "SELECT" else field.fill(value)


def press(where, name):
    with getattr(where, "page", where).expect_event("load"):
        where.get_by_role("button", name=name, exact=True).click()
