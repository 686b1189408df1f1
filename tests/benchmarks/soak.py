"""Bursts of readers, uploads and publications on four workers, watching connections and memory."""

import socket
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from statistics import median
from urllib.parse import urlsplit

from products.web.gateway.application import THREADS
from tests.benchmarks.measures import WORK, paths, position_rows, serving
from tests.benchmarks.sites import copied
from tests.drafts import publish_on
from tests.usage import children_of, connections_of, megabytes
from tests.workbooks import rows_of, workbook

WORKERS, READERS = 4, 32
# Longer than the 30 seconds after which a server may retire an idle thread, and so strand its connection.
BURST_EVERY = 35
POSITIONS = "/api/v1/calculators/positions/"


def _paused_upload(site):
    address = urlsplit(site.url)
    with socket.create_connection((address.hostname, address.port), timeout=60) as upload:
        upload.sendall(f"POST {POSITIONS} HTTP/1.1\r\nHost: {address.netloc}\r\nContent-Length: 9999\r\n\r\n".encode())
        return "timed out" if upload.recv(12).endswith(b"408") else "error"


def _upload(site, file):
    return {200: "upload", 429: "busy"}.get(site.request(POSITIONS, {"date": "2010-07-06"}, file=file)[0], "error")


def _read(site, path):
    return "answer" if site.request(path)[0] == 200 else "error"


def _publish(site, token, turn):
    for number in range(3):
        publish_on(site, token, {"rule": "358A01.G", "title": f"Turn {turn}.{number}"})
    return "publishing"


def _held(site):
    workers = children_of(site.process.pid)
    return connections_of(site), sum(map(megabytes, workers))


def soak(site, seconds):
    site = copied(site, "soak")
    token, rows = site.token("adam", "admin"), position_rows(50_000)
    files = [workbook(rows_of(rows.decode())), rows]
    streams = [paths(template, 10**6) for _, template in WORK.values()]
    outcomes, samples = Counter(), []
    with serving(site, workers=WORKERS), ThreadPoolExecutor(READERS) as readers, ThreadPoolExecutor(19) as senders:
        started = time.monotonic()
        for turn in count(1):
            jobs = [senders.submit(_paused_upload, site) for _ in range(12)]
            jobs += [senders.submit(_upload, site, file) for file in files * 3]
            jobs.append(senders.submit(_publish, site, token, turn))
            jobs += [readers.submit(_read, site, next(stream)) for _ in range(100) for stream in streams]
            outcomes.update("error" if job.exception() else job.result() for job in jobs)
            time.sleep(max(1, started + min(turn * BURST_EVERY, seconds) - time.monotonic()))
            samples.append(_held(site))
            if time.monotonic() - started >= seconds:
                break
    # SQLite keeps a closed connection's file handle for the next.
    each = THREADS["reading"] if site.database_url else sum(THREADS.values())
    yield from _report(outcomes, samples, seconds, WORKERS * each)


def _report(outcomes, samples, seconds, most):
    """The first third warms up: threads connect, and caches fill."""
    done = (
        f"{outcomes['answer']:,} answers, {3 * outcomes['publishing']} publications, {outcomes['upload']} uploads "
        f"({outcomes['busy']} more told to wait, {outcomes['timed out']} paused and timed out)"
    )
    verdict = "missed" if outcomes["error"] else "met"
    yield f"{seconds} seconds of bursts", f"{done}: {outcomes['error']} errors", "", "", f"no error: {verdict}"
    connections, memory = zip(*samples, strict=True)
    third = max(len(samples) // 3, 1)
    listed = ", ".join(map(str, connections))
    yield "Connections after each burst", listed, "", "", f"{most}: {'met' if max(connections) <= most else 'missed'}"
    before, after = median(memory[-2 * third :][:third]), median(memory[-third:])
    verdict = "met" if after / before <= 1.1 else "missed"
    work = f"Memory of {WORKERS} workers, last third"
    yield work, f"{after:.0f} MB", f"middle third, {before:.0f} MB", f"{after / before:.2f}", f"1.1: {verdict}"
