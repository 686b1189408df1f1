"""Small files that unpack to huge ones, sent to a real server."""

import time
from concurrent.futures import ThreadPoolExecutor

from tests.benchmarks.measures import serving
from tests.benchmarks.sites import copied
from tests.calculators.inputs.test_workbook_limits import BOMBS
from tests.products.filings.read.test_heavy_files import HUGE
from tests.usage import children_of, megabytes


def _watched(site, path, file, token):
    """The answer, its seconds, and the most that the worker and its children held at once."""
    (worker,) = children_of(site.process.pid)
    started, peak = time.monotonic(), 0
    with ThreadPoolExecutor(1) as sender:
        answer = sender.submit(site.request, path, {}, token, file)
        while not answer.done():
            peak = max(peak, sum(megabytes(pid, "VmHWM") for pid in [worker, *children_of(worker)]))
            time.sleep(0.005)
    return answer.result()[1].get("code"), time.monotonic() - started, peak


def bombs(site):
    site = copied(site, "bombs")
    token = site.token("edith", "editor")
    routes = {"Workbook": ("/api/v1/calculators/positions/", BOMBS), "Filing": ("/api/v1/filings/", HUGE)}
    with serving(site):
        for kind, (path, files) in routes.items():
            for name, make in files.items():
                code, seconds, peak = _watched(site, path, file := make(), token)
                verdict = "met" if code == "too_large" and seconds < 10 else "missed"
                work, measured = f"{kind}, {len(file) / 1000:,.0f} KB: {name}", f"{seconds:.1f} s, {peak:.0f} MB"
                yield work, f"`{code}` in {measured}", "", "", f"10 s: {verdict}"
