import threading

from pixelbridge.common.limits import MAX_WAITING_JOBS
from pixelbridge.control.inbox import Inbox


def test_a_flood_of_like_jobs_leaves_only_the_last_in_its_place():
    inbox = Inbox()
    for number in range(10_000):
        inbox.put(f"colour {number}", "colour")
        if number == 5:
            inbox.put("other light", "other")
    assert inbox.take(0) == ["other light", "colour 9999"]


def test_nothing_is_dropped_across_a_job_that_may_depend_on_it():
    inbox = Inbox()
    for job, replaces in ("red", "colour"), ("save", None), ("save", None), ("blue", "colour"):
        inbox.put(job, replaces)
    assert inbox.take(0) == ["red", "save", "save", "blue"]


def test_jobs_that_cannot_merge_hold_their_sender_back_and_none_is_lost():
    inbox, count, taken = Inbox(), MAX_WAITING_JOBS * 4, []
    threading.Thread(target=lambda: [inbox.put(n) for n in range(count)], daemon=True).start()
    while len(taken) < count:
        batch = inbox.take(1)
        assert len(batch) <= MAX_WAITING_JOBS
        taken += batch
    assert taken == list(range(count))
