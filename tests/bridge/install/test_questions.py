"""The installer's questions, and its flags for them."""

import io

import pytest

from pixelbridge.config import load_config
from pixelbridge.install import __main__ as first_stage
from tests.support.broker import free_port

BY_HAND = """\
ID: den
name: The den
state_dir: ../saved
hide_strobes: true
effects_dir: ~
streams: {ddp: {light: far}}
mqtt: {port: PORT, username: bridge, password: hunter2, keepalive_s: 9, tls: no, discovery: yes}
strips:
  - id: a
    chip: ws2812e
    pixels: 60
    driver: virtual
    order: BGR
    segments: [{id: far, start: 40, length: 20}]
  - {id: b, chip: sk6812, pixels: 5, driver: virtual}
"""


@pytest.fixture
def by_hand(machine):
    machine.config.parent.mkdir(parents=True)
    machine.config.write_text(BY_HAND.replace("PORT", str(machine.broker.port)))
    return load_config(machine.config)


def test_with_force_enter_keeps_every_answer_and_the_password_is_not_shown(machine):
    machine.add("--id", "den", "--max-current-ma", 900)
    before = machine.config.read_text()
    status, said = machine.install("--force", typed="\n" * 9)
    assert (status, machine.config.read_text(), list(machine.units)) == (0, before, ["den"])
    assert ("[900]" in said, "[unchanged]" in said, "hunter2" in said) == (True, True, False)


def test_with_force_a_new_name_keeps_the_ids_and_none_clears_an_answer(machine):
    machine.add("--id", "den", "--max-current-ma", 900)
    machine.install("--force", typed="\nShelf\n\n\n\nnone\n\n\n\n")
    (strip,) = (config := load_config(machine.config)).strips
    assert (config.id, strip.id, strip.name, strip.max_current_ma) == ("den", "desk", "Shelf", None)


def test_force_keeps_what_no_question_is_about(machine, by_hand):
    assert machine.install("--force", "--yes")[0] == 0
    assert load_config(machine.config) == by_hand


def test_force_names_what_no_longer_fits_and_keeps_the_rest(machine, by_hand):
    status, said = machine.install("--force", "--yes", "--pixels", 30)
    assert (status, "left out: strips[0].segments\n" in said) == (0, True)
    config = load_config(machine.config)
    assert (config.state_dir, config.strips[1]) == (by_hand.state_dir, by_hand.strips[1])


def test_force_on_a_config_that_cannot_be_read_keeps_its_services_id(machine):
    machine.add("--id", "den")
    machine.config.write_text("{[")
    assert (machine.add("--force")[0], list(machine.units)) == (0, ["den"])


@pytest.mark.parametrize("answered", [0, 4, 7, 8])
def test_ctrl_d_stops_at_any_question(machine, answered):
    answers = ["", "Desk", "ws2812e", "30", "", "", "", "nobody"][:answered]
    status, said = machine.install(typed="".join(f"{each}\n" for each in answers))
    assert (status, "Stopped" in said, machine.config.exists()) == (130, True, False)


def test_piped_answers_that_end_early_install_nothing(machine):
    status, said = machine.install(typed="Desk\nws2812e\n30\n", stdin=io.StringIO)
    assert (status, "add --yes" in said, machine.config.exists()) == (2, True, False)


def test_after_a_failed_login_the_port_is_asked_too(machine):
    flags = "--name", "Desk", "--chip", "ws2812e", "--pixels", 30, "--port", free_port()
    first, again = "\n\n\n\nbridge\nhunter2\n", f"\n\n{machine.broker.port}\n\n\n"
    assert machine.install(*flags, typed=first + again)[0] == 0
    assert load_config(machine.config).mqtt.port == machine.broker.port


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--yes --pixels 3", "--chip is missing"),
        ("--yes --chip ws2812e --pixels 3 --driver ddp", "--ddp-host is missing"),
        ("--yes --chip ws2812e --pixels 3 --password x", "--username is missing"),
        ("--username a --password-file typo", "--password-file names no file"),
        ("--password x --password-env X", "only one of"),
    ],
)
def test_a_mistake_in_the_flags_shows_before_anything_is_installed(
    tmp_path, monkeypatch, flags, words
):
    monkeypatch.setattr("sys.argv", ["install", "--config", f"{tmp_path}/a.yaml", *flags.split()])
    monkeypatch.setattr("os.geteuid", lambda: 0)
    monkeypatch.setattr("shutil.which", str)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.setattr(first_stage, "_lock", lambda: None)
    monkeypatch.setattr(first_stage, "_install", lambda: pytest.fail("It went on to install."))
    with pytest.raises(first_stage.PixelbridgeError, match=words):
        first_stage.main()


def test_with_the_strips_left_to_home_assistant_only_the_broker_is_asked_for(machine):
    typed = f"yes\n\n127.0.0.1:{machine.broker.port}\nbridge\nhunter2\n"
    status, said = machine.install(typed=typed)
    config = load_config(machine.config)
    assert (status, config.allow_setup, config.strips, "Chip" in said) == (0, True, (), False)
    assert machine.install("--force", "--yes")[0] == 0
    assert (load_config(machine.config), list(machine.units)) == (config, ["raspberrypi"])
