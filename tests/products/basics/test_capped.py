import os
import signal
import time
from collections import deque
from concurrent.futures import ThreadPoolExecutor

import pytest

from products.basics import capped
from products.basics.capped import progress, run_capped
from products.basics.refusals import Invalid, TooLarge

pytestmark = pytest.mark.either_database


def spin(seconds):
    until = time.process_time() + seconds
    while time.process_time() < until:
        pass


def in_steps(steps):
    for step in range(steps):
        spin(0.1)
        progress(step + 1, steps)
    return "done"


def has_caps():
    return capped.HAS_CAPS


def refuse():
    print("noise")
    raise Invalid("It is damaged.", "file")


def call_it_damaged():
    try:
        return bytes(2**31)
    except MemoryError:
        raise Invalid("It is damaged.", "file") from None


def test_a_result_comes_back_from_a_child_that_is_used_again():
    assert run_capped(divmod, 7, 2) == (3, 1)
    assert run_capped(os.getpid) == run_capped(os.getpid) != os.getpid()


def test_refusals_and_faults_come_back_as_they_were_raised():
    with pytest.raises(Invalid) as refused:
        run_capped(refuse)
    assert refused.value.fields == {"file": ["It is damaged."]}
    assert refused.value.message == "file: It is damaged."
    with pytest.raises(ZeroDivisionError):
        run_capped(divmod, 1, 0)


@pytest.mark.parametrize("call", [(bytes, 2**31), (call_it_damaged,), (os.abort,), (spin, 60), (time.sleep, 60)])
def test_passing_a_cap_is_too_large_and_the_next_job_is_unharmed(call):
    with pytest.raises(TooLarge, match="The PDF takes too much"):
        run_capped(*call, what="The PDF", seconds=0.2 if call[-1] == 60 else 5)
    assert run_capped(abs, -1) == 1


def test_progress_is_reported_and_renews_the_time():
    run_capped(spin, 0)
    seen = []
    assert run_capped(in_steps, 4, seconds=0.3, on_progress=lambda *note: seen.append(note)) == "done"
    assert seen == [(1, 4), (2, 4), (3, 4), (4, 4)]


def test_progress_cannot_renew_the_time_for_ever(monkeypatch):
    monkeypatch.setattr(capped, "_CLOCK_ALLOWANCE", 1)
    with pytest.raises(TooLarge):
        run_capped(in_steps, 1000, seconds=0.5, total_seconds=0.5)


def test_a_child_that_died_while_idle_is_replaced():
    pid = run_capped(os.getpid)
    os.kill(pid, signal.SIGKILL)
    os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
    assert run_capped(os.getpid) != pid


def test_threads_get_their_own_answers():
    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(lambda number: run_capped(str, number), range(30))) == list(map(str, range(30)))


def test_without_the_resource_module_the_clock_is_the_cap(tmp_path, monkeypatch):
    (tmp_path / "resource.py").write_text("raise ImportError")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(capped, "_idle", deque())
    monkeypatch.setattr(capped, "_CLOCK_ALLOWANCE", 1.5)
    assert run_capped(has_caps) is False
    with pytest.raises(TooLarge):
        run_capped(spin, 60, seconds=0.1)
