from axe_playwright_python.sync_playwright import Axe

WCAG_22_AA = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"], "resultTypes": ["violations"]}
_COLOURS = WCAG_22_AA | {"runOnly": ["color-contrast", "link-in-text-block"]}
_AXE = Axe()


def assert_accessible(page, options=WCAG_22_AA):
    """Passes axe, and fits its window without scrolling sideways."""
    if page.evaluate("!window.axe"):
        page.evaluate(_AXE.axe_script)
    found = page.evaluate("options => axe.run(options).then(results => results.violations)", options)
    assert not [(page.url, fault["id"], [node["html"][:150] for node in fault["nodes"][:3]]) for fault in found]
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url


def assert_accessible_as(page, looks):
    """The same, at each (width, colour scheme), without loading the page again."""
    seen = set()
    for width, scheme in looks:
        page.set_viewport_size({"width": width, "height": 900})
        page.emulate_media(color_scheme=scheme)
        # At one width, the schemes differ in nothing but colour.
        assert_accessible(page, _COLOURS if width in seen else WCAG_22_AA)
        seen.add(width)
