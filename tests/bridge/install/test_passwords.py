"""A password that is kept outside the config."""

from functools import partial

import pytest

from pixelbridge.system.environment import environment_path, read_variable


@pytest.fixture
def file(machine, monkeypatch):
    """The environment file of a bridge whose password is in the variable PW."""
    monkeypatch.delenv("PW", raising=False)
    rooted = partial(environment_path, root=machine.root)
    monkeypatch.setattr("pixelbridge.config.broker.environment_path", rooted)
    machine.add("--id", "den", password=["--password-env", "PW"])
    return rooted("den")


@pytest.mark.parametrize("content", [None, "", "OTHER=hunter2\n"])
def test_without_its_variable_nothing_is_called_done_and_the_file_is_named(machine, file, content):
    if content is not None:
        file.write_text(content)
    for status, said in machine.install(), machine.doctor(), machine.run("forget", machine.config):
        assert (status > 0, str(file) in said, "Done" in said) == (True, True, False)


def test_every_command_finds_the_password_where_the_service_does(machine, file):
    file.write_text("PW='hunter2'\n")
    assert machine.install()[1].endswith("Done. No reboot is needed.\n")
    assert machine.doctor()[1].endswith("as bridge: ok\n\nNothing to fix.\n")
    assert machine.run("forget", machine.config)[0] == machine.run("check", machine.config)[0] == 0
    file.write_text("PW='hunter3'\n")
    status, said = machine.install()
    assert (status, "refused the login" in said, "hunter" in said) == (1, True, False)


def test_a_file_for_root_alone_asks_for_sudo(machine, file, monkeypatch):
    def refuse(*_):
        raise PermissionError

    for module in "config.broker", "cli.doctor", "install.password":
        monkeypatch.setattr(f"pixelbridge.{module}.read_variable", refuse)
    status, said = machine.doctor()
    assert (status, ": not tried" in said, "Run `sudo" in said) == (0, True, True)
    assert f"use sudo to have it read from {file}" in machine.run("forget", machine.config)[1]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (r"PW='a\b $c #d'", r"a\b $c #d"),
        (r'PW="a\"b\c"', r'a"b\c'),
        (" PW = a b #c \r\n", "a b #c"),
        ("PW=a\\\nb\\ c", "ab c"),
        ("PW=old\n#PW='\nPW=it's", "it's"),
        ("A='\nPW=inside\n'", None),
        ("export PW=a", None),
    ],
)
def test_the_file_is_read_as_systemd_reads_it(tmp_path, text, value):
    (tmp_path / "den.env").write_text(text)
    assert read_variable(tmp_path / "den.env", "PW") == value


@pytest.mark.parametrize("content", [None, ""])
def test_a_password_file_that_is_no_use_enables_no_unit(machine, tmp_path, content):
    if content is not None:
        (tmp_path / "hunter2").write_text(content)
    status, said = machine.add(password=["--password-file", tmp_path / "hunter2"])
    assert (status, machine.units, "hunter2" in said) == (2, {}, False)
    assert "password-file" in said.replace("_", "-")
