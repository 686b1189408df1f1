from axe_playwright_python.sync_playwright import Axe

WCAG_22_AA = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]}


def assert_accessible(page):
    """Passes axe, and fits its window without scrolling sideways."""
    found = Axe().run(page, options=WCAG_22_AA).response["violations"]
    assert not [(page.url, fault["id"], [node["html"][:150] for node in fault["nodes"][:3]]) for fault in found]
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url
