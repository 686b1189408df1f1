"""The gateway alone, in front of a stand-in for Django that can be held up."""

import asyncio
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.http import HttpResponse, StreamingHttpResponse

from products.web.gateway import bodies, turns
from products.web.gateway.application import THREADS, Gateway
from products.web.limits import STOPPED

pytestmark = pytest.mark.either_database
WORKBOOK = b"PK\x03\x04"


class Stage:
    def __init__(self):
        self.go, self.ran, self.gateway = threading.Event(), [], Gateway(self.django)

    def django(self, environ, start_response):
        if stopped := environ.get(STOPPED):
            response = HttpResponse(stopped.code, status=stopped.status)
        else:
            self.ran.append(environ["PATH_INFO"])
            if "held" in environ["PATH_INFO"]:
                self.go.wait(30)
            is_streamed = "stream" in environ["PATH_INFO"]
            response = StreamingHttpResponse(self.rows(environ)) if is_streamed else HttpResponse(environ["wsgi.input"])
        start_response(f"{response.status_code} Reason", [])
        response.close = lambda: None
        return response

    def rows(self, environ):
        yield from (b"%d\n" % number * 100 for number in range(3000))
        assert "broken" not in environ["PATH_INFO"]


class Call:
    """One request. With `more`, its body is not yet whole."""

    def __init__(self, stage, path, body=None, more=False, reads=True, headers=()):
        self.inbox, self.sent, self.reads = asyncio.Queue(), [], reads
        self.add(body or b"", more)
        scope = {"method": "GET" if body is None else "POST", "path": path, "raw_path": path.encode()}
        scope |= {"query_string": b"", "headers": headers, "server": ("h", 1), "client": ("c", 1), "scheme": "http"}
        self.task = asyncio.ensure_future(stage.gateway(scope, self.inbox.get, self.send))

    def add(self, body, more=False):
        self.inbox.put_nowait({"type": "http.request", "body": body, "more_body": more})

    def hang_up(self):
        self.inbox.put_nowait({"type": "http.disconnect"})

    async def send(self, message):
        self.sent.append(message)
        if not self.reads:
            await asyncio.Event().wait()

    async def answer(self):
        await asyncio.wait_for(self.task, 20)
        return self.sent[0]["status"], b"".join(message["body"] for message in self.sent[1:])


def staged(scene):
    """Runs in a thread of its own, since a browser test may have left an event loop in this one."""

    def test(settings, monkeypatch):
        monkeypatch.setattr(turns, "_MOMENT", 0.02)
        stage = Stage()
        try:
            with ThreadPoolExecutor(1) as thread:
                thread.submit(asyncio.run, scene(stage, settings, monkeypatch)).result()
        finally:
            stage.go.set()

    return test


@staged
async def test_heavy_work_is_bounded_and_everyone_else_is_served(stage, settings, monkeypatch):
    uploads = [Call(stage, "/held", WORKBOOK) for _ in range(9)]
    imports = [Call(stage, "/filings/held") for _ in range(9)]
    assert [await call.answer() for call in uploads[3:]] == [(429, b"throttled")] * 6
    assert await Call(stage, "/healthz").answer() == (200, b"")
    assert await Call(stage, "/sign-in", b"small").answer() == (200, b"small")
    assert stage.ran.count("/held") <= THREADS["uploads"]
    stage.go.set()
    assert [(await call.answer())[0] for call in uploads[:3] + imports] == [200] * 12


@staged
async def test_someone_typing_ends_with_the_last_answer(stage, settings, monkeypatch):
    calls = []
    for change in range(9):
        if calls:
            calls[-1].hang_up()
        calls.append(Call(stage, f"/held/{change}", WORKBOOK))
        await asyncio.sleep(0.04)
    stage.go.set()
    assert await calls[-1].answer() == (200, WORKBOOK)
    assert sorted(stage.ran) == ["/held/0", "/held/1", "/held/8"]


@staged
async def test_a_script_may_send_one_upload_after_another(stage, settings, monkeypatch):
    assert {await Call(stage, "/", WORKBOOK).answer() for _ in range(50)} == {(200, WORKBOOK)}


@staged
async def test_a_body_that_stalls_trickles_or_breaks_off_is_never_acted_on(stage, settings, monkeypatch):
    settings.STALL_SECONDS = 0.2
    stalled, trickling, broken = (Call(stage, "/", b"{", more=True) for _ in range(3))
    broken.hang_up()
    while not trickling.task.done():
        trickling.add(b" ", more=True)
        await asyncio.sleep(0.02)
    assert [(await call.answer())[0] for call in (stalled, trickling, broken)] == [408, 408, 400]
    assert stage.ran == []


@staged
async def test_a_crowd_of_paused_bodies_is_thinned_quickly(stage, settings, monkeypatch):
    settings.STALL_SECONDS = 60
    monkeypatch.setattr(bodies, "_BRIEFLY", 0.01)
    paused = [Call(stage, "/", b"{", more=True) for _ in range(70)]
    assert (await paused[-1].answer())[0] == 408
    paused[0].add(b"}")
    assert await paused[0].answer() == (200, b"{}")


@staged
async def test_a_worker_holds_only_so_many_bytes(stage, settings, monkeypatch):
    monkeypatch.setattr(bodies, "_MOST_HELD", 500_000)
    first, second = Call(stage, "/", b"x" * 300_000, more=True), Call(stage, "/", b"x" * 300_000, more=True)
    second.add(b"")
    assert (await second.answer())[0] == 429
    first.add(b"")
    assert (await first.answer())[0] == 200


@staged
async def test_a_length_past_the_limit_is_refused_before_the_body_is_asked_for(stage, settings, monkeypatch):
    call = Call(stage, "/", b"", more=True, headers=[(b"content-length", b"99999999"), (b"expect", b"100-continue")])
    assert (await call.answer(), call.inbox.qsize()) == ((413, b"too_large"), 1)


@staged
async def test_downloads_that_nobody_reads_hold_no_thread(stage, settings, monkeypatch):
    for _ in range(THREADS["reading"] + 1):
        Call(stage, "/stream", reads=False)
    assert await Call(stage, "/stream").answer() == (200, b"".join(stage.rows({"PATH_INFO": ""})))


@staged
async def test_a_download_that_fails_is_left_unfinished(stage, settings, monkeypatch):
    call = Call(stage, "/stream/broken")
    with pytest.raises(AssertionError):
        await call.answer()
    assert all(message["more_body"] for message in call.sent[1:])
