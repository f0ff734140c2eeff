import threading

import pytest

from core.errors import JudouError
from workbench.session.jobs import Jobs


@pytest.fixture
def jobs(qapp):
    jobs = Jobs()
    yield jobs
    jobs.close()


def test_a_later_job_with_the_same_key_drops_the_earlier_result(jobs, qtbot):
    release, results = threading.Event(), []
    jobs.start(lambda job: release.wait() and "old", results.append, key="k")
    jobs.start(lambda job: "new", results.append, key="k")
    release.set()
    qtbot.waitUntil(lambda: not jobs.running)
    assert results == ["new"]


def test_our_errors_are_reported_on_the_gui_thread(jobs, qtbot):
    def fail(job):
        raise JudouError("No.")

    heard = []
    jobs.failed.connect(lambda error: heard.append((error.cause, threading.current_thread())))
    jobs.start(fail)
    qtbot.waitUntil(lambda: bool(heard))
    assert heard == [("No.", threading.main_thread())]


def test_closing_stops_the_work_and_delivers_nothing(jobs):
    results, before = [], threading.active_count()
    jobs.start(lambda job: job.pause(600), results.append)
    jobs.close()
    jobs.deliver()
    assert (results, threading.active_count()) == ([], before)
