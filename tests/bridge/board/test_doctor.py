import json

import pytest

from pixelbridge.cli import main
from tests.bridge.board.trees import MODELS, config_text, pi_tree
from tests.support.broker import Broker, free_port


@pytest.fixture
def doctor(tmp_path, capsys):
    def run(root, strip, *flags, mqtt=""):
        path = tmp_path / "den.yaml"
        path.write_text(config_text(strip, extra=f"state_dir: state\nmqtt: {{{mqtt}}}"))
        status = main(["doctor", str(path), "--root", str(root), *flags])
        return status, capsys.readouterr().out

    return run


@pytest.fixture
def broker(tmp_path):
    with Broker(tmp_path / "broker", users={"bridge": "hunter2"}) as running:
        yield running


@pytest.mark.parametrize("model", MODELS)
def test_a_fresh_pi_is_named_and_told_what_to_add(doctor, tmp_path, model):
    status, printed = doctor(pi_tree(tmp_path, model, devices=()), "", "--no-broker")
    assert status == 1
    assert MODELS[model][0] in printed
    assert "Fix: Add the line `dtparam=spi=on`" in printed
    assert "not tried" in printed


def test_a_warning_alone_is_no_failure(doctor, tmp_path):
    status, printed = doctor(pi_tree(tmp_path, "3"), "", "--no-broker", "--json")
    assert status == 0
    assert [each["id"] for each in json.loads(printed)["findings"]] == ["core_clock"]


def test_a_missing_package_names_the_extra(doctor, tmp_path, monkeypatch):
    monkeypatch.setattr("pixelbridge.board.software.find_spec", lambda name: None)
    status, printed = doctor(
        pi_tree(tmp_path, "5", devices=["pio0"]), "driver: gpio", "--no-broker"
    )
    assert status == 1
    assert "[pi5]" in printed


def test_a_state_folder_that_cannot_be_written_is_reported(doctor, tmp_path):
    (tmp_path / "state").touch()
    assert "cannot be written" in doctor(tmp_path, "driver: virtual", "--no-broker")[1]


def test_a_good_login_leaves_nothing_to_fix(doctor, tmp_path, broker):
    login = f"port: {broker.port}, username: bridge, password: hunter2"
    status, printed = doctor(pi_tree(tmp_path, "5"), "", mqtt=login)
    assert status == 0
    assert printed.endswith("as bridge: ok\n\nNothing to fix.\n")


def test_a_wrong_password_is_reported_but_not_shown(doctor, tmp_path, broker):
    login = f"port: {broker.port}, username: bridge, password: hunter3"
    status, printed = doctor(tmp_path, "driver: virtual", mqtt=login)
    assert status == 1
    assert "password" in printed
    assert "hunter" not in printed


def test_a_broker_that_is_down_is_reported(doctor, tmp_path):
    port = free_port()
    status, printed = doctor(tmp_path, "driver: virtual", mqtt=f"port: {port}")
    assert status == 1
    assert f"port {port}: error" in printed
