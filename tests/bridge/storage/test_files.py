import itertools
import json
import os
from pathlib import Path

import pytest

from pixelbridge import values
from pixelbridge.storage.files import StoredFile

NEWER = b'{"version": 2, "something": "else"}'


def opened(folder):
    file = StoredFile(folder / "state.json", 1)
    return file, file.load(lambda data: values.fields({"n": values.byte}, ["n"])(data)["n"])


def save(folder, *numbers, backed_up=False):
    file, _ = opened(folder)
    for number in numbers:
        assert file.write({"n": number}, backed_up=backed_up) is None
    return file


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


class PowerCut(BaseException):
    pass


@pytest.mark.parametrize("has_links", [True, False], ids=["ext4", "FAT"])
def test_a_power_cut_at_any_step_of_a_save_leaves_the_old_or_the_new(tmp_path, has_links):
    def no_link(*_):
        raise PermissionError

    def until(steps, function):
        def step(*arguments, **more):
            if not next(steps, None):
                raise PowerCut
            return function(*arguments, **more)

        return step

    found = []
    for survived in itertools.count():
        folder = tmp_path / str(survived)
        file, steps = save(folder, 1, 2), iter([True] * survived)
        with pytest.MonkeyPatch.context() as patch:
            if not has_links:
                patch.setattr(Path, "hardlink_to", no_link)
            patch.setattr(os, "fsync", until(steps, os.fsync))
            for name in ("open", "unlink", "hardlink_to", "rename", "replace"):
                patch.setattr(Path, name, until(steps, getattr(Path, name)))
            try:
                file.write({"n": 3}, backed_up=True)
                break
            except PowerCut:
                pass
        after, number = opened(folder)
        assert after.findings == {}
        found.append(number)
    assert found == sorted(found)
    assert set(found) == {2, 3}


def test_the_data_is_flushed_before_it_takes_the_name_and_the_folder_after(tmp_path, monkeypatch):
    file, flushed = save(tmp_path, 1), []

    def note(descriptor):
        is_folder = os.fstat(descriptor).st_ino == tmp_path.stat().st_ino
        flushed.append((is_folder, json.loads(file.path.read_bytes())["n"]))

    monkeypatch.setattr(os, "fsync", note)
    file.write({"n": 2}, backed_up=False)
    assert flushed == [(False, 1), (True, 2)]


@pytest.mark.parametrize(
    "damage",
    [b"", b"\0" * 64, b'{"version": 1, "n"', b"[]", b'{"n": 2}', b'{"version": 1, "n": "x"}'],
)
def test_a_damaged_file_is_kept_and_the_last_good_one_loads(tmp_path, damage):
    for count in (1, 2):
        save(tmp_path, 7, 8).path.write_bytes(damage)
        file, number = opened(tmp_path)
        assert number == 7
        assert f"state.json.damaged-{count}" in file.findings["damaged"].fix
    save(tmp_path, 9, backed_up=True)
    kept = [content for name, content in contents(tmp_path).items() if "damaged" in name]
    assert kept == [damage, damage]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_saved_again_by_an_editor_is_not_damaged(tmp_path, encoding):
    path = save(tmp_path, 7, 8).path
    path.write_text(path.read_text(), encoding=encoding, newline="\r\n")
    file, number = opened(tmp_path)
    assert file.write({"n": 9}, backed_up=True) is None
    assert (number, file.findings) == (8, {})


@pytest.mark.parametrize("name", ["state.json", "state.json.bak"])
def test_a_file_from_a_newer_release_is_never_overwritten(tmp_path, name):
    save(tmp_path, 7, backed_up=True)
    (tmp_path / name).write_bytes(NEWER)
    before = contents(tmp_path)
    file, number = opened(tmp_path)
    assert number == 7
    assert "newer Pixelbridge" in file.write({"n": 8}, backed_up=True)
    assert contents(tmp_path) == before


def test_a_newer_file_that_turns_up_later_is_not_overwritten_either(tmp_path):
    file, _ = opened(tmp_path)
    file.path.write_bytes(NEWER)
    assert "newer Pixelbridge" in file.write({"n": 8}, backed_up=True)
    assert contents(tmp_path) == {"state.json": NEWER}


def test_an_edit_made_while_the_bridge_runs_is_kept_and_never_becomes_the_backup(tmp_path):
    file = save(tmp_path, 6, 7)
    file.path.write_bytes(b"oops")
    file.write({"n": 8}, backed_up=False)
    assert (tmp_path / "state.json.edited-1").read_bytes() == b"oops"
    assert "state.json.edited-1" in file.findings["edited"].message
    assert opened(tmp_path)[1] == 8
    file.path.unlink()
    assert opened(tmp_path)[1] == 6
