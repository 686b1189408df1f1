"""Reading pages and filling in their forms, as a browser without scripts would."""

from lxml import html


def tree(response):
    return html.fromstring(response.content.decode())


def words(response, path="//main"):
    return " ".join(" ".join(element.text_content() for element in tree(response).xpath(path)).split())


def filled(response, path):
    """What that form would send as it stands."""
    data = {}
    for name, value in tree(response).xpath(path)[0].form_values():
        data.setdefault(name, []).append(value)
    return data
