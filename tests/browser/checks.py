from axe_playwright_python.sync_playwright import Axe

WCAG_22_AA = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], "resultTypes": ["violations"]}
_AXE = Axe()


def assert_accessible(page):
    """Passes axe, and fits its window without scrolling sideways."""
    if page.evaluate("!window.axe"):
        page.evaluate(_AXE.axe_script)
    found = page.evaluate("options => axe.run(options).then(results => results.violations)", WCAG_22_AA)
    assert not [(page.url, fault["id"], [node["html"][:150] for node in fault["nodes"][:3]]) for fault in found]
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url


def assert_accessible_as(page, looks):
    """The same, at each (width, colour scheme), without loading the page again."""
    for width, scheme in looks:
        page.set_viewport_size({"width": width, "height": 900})
        page.emulate_media(color_scheme=scheme)
        assert_accessible(page)
