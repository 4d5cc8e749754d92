import os
import threading
import time
from contextlib import closing

from pixelbridge.lights.layout import rest_of
from pixelbridge.lights.library import Library
from pixelbridge.lights.look import Look
from pixelbridge.lights.state import Snapshot
from pixelbridge.storage import store as store_module
from pixelbridge.storage.store import Store
from tests.support.broker import wait_for


def at_brightness(brightness):
    return Snapshot({rest_of("counter"): Look(True, brightness)})


def count_writes(monkeypatch):
    written, replace = [], os.replace
    monkeypatch.setattr(os, "replace", lambda old, new: (written.append(new), replace(old, new)))
    return written


def test_a_dragged_slider_is_saved_as_it_goes_but_sparingly(tmp_path, monkeypatch):
    written = count_writes(monkeypatch)
    started, brightness = time.monotonic(), 0
    with closing(Store(tmp_path, "kitchen")) as store:
        while len(written) < 3:
            brightness = brightness % 255 + 1
            store.save_state(at_brightness(brightness))
            time.sleep(0.005)
        assert time.monotonic() - started > 1.5
    with closing(Store(tmp_path, "kitchen")) as store:
        assert store.snapshot.looks == at_brightness(brightness).looks


def test_what_has_not_changed_is_not_written_again(tmp_path, monkeypatch):
    def run():
        with closing(Store(tmp_path, "kitchen")) as store:
            store.save_state(at_brightness(9))
            store.save_library(Library(), [])

    run()
    written = count_writes(monkeypatch)
    run()
    assert written == []


def test_a_disk_that_hangs_is_reported_and_holds_up_only_the_answer(tmp_path, monkeypatch):
    disk, answers = threading.Event(), []
    monkeypatch.setattr(os, "fsync", lambda _: disk.wait())
    monkeypatch.setattr(store_module, "_SLOW_S", 0.1)
    with closing(Store(tmp_path, "kitchen")) as store:
        store.save_library(Library(), [answers.append])
        assert "does not answer" in wait_for(lambda: store.findings, "a finding")[0].message
        store.save_state(at_brightness(9))
        assert answers == []
        disk.set()
        assert wait_for(lambda: answers, "the answer") == [None]
