from pathlib import Path

import numpy as np
import pytest

from pixelbridge.config import load_config
from pixelbridge.config.injection import injection_shares
from pixelbridge.config.model import LightSettings, Matrix, PixelRange, Relay, TlsConfig
from tests.bridge.config.samples import KITCHEN, STRIP, parse, problem

LOGIN = STRIP + "mqtt:\n  username: bridge\n"


def test_a_whole_config_is_read(tmp_path):
    path = tmp_path / "kitchen.yaml"
    path.write_text(KITCHEN, "utf-8")
    config = load_config(path)
    (strip,) = config.strips
    assert (config.id, config.name, config.state_dir) == ("kitchen", "Küche", tmp_path / "state")
    assert (config.mqtt.username, config.mqtt.password) == ("bridge", "sécret")
    assert (strip.chip.id, strip.pixels, strip.max_current_ma) == ("ws2812e", 144, 2000)
    assert [(each.name, each.ranges, each.reverse) for each in strip.segments] == [
        ("Sink", (PixelRange("counter", 0, 60),), False),
        ("Hob", (PixelRange("counter", 60, 84),), True),
    ]
    assert [(each.protocol, each.light) for each in config.streams] == [("ddp", "counter")]
    assert "sécret" not in repr(config)


@pytest.mark.parametrize(
    ("host", "expected"),
    [("pi.fritz.box", "pi"), ("Küche Pi", "Kuche-Pi"), ("台所", "pixelbridge"), ("_a", "a")],
)
def test_the_id_and_name_default_to_the_host_name(monkeypatch, host, expected):
    monkeypatch.setattr("socket.gethostname", lambda: host)
    config = parse(STRIP)
    assert (config.id, config.name, config.strips[0].name) == (expected, expected, "counter")


@pytest.mark.parametrize(
    ("variable", "value", "expected"),
    [
        ("STATE_DIRECTORY", "/var/lib/pixelbridge:/other", "/var/lib/pixelbridge/den"),
        ("XDG_STATE_HOME", "/state", "/state/pixelbridge/den"),
        ("HOME", "/home/pi", "/home/pi/.local/state/pixelbridge/den"),
    ],
)
def test_each_bridge_has_its_own_state_folder(monkeypatch, variable, value, expected):
    monkeypatch.setattr("sys.platform", "linux")
    for name in "STATE_DIRECTORY", "XDG_STATE_HOME", "LOCALAPPDATA":
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv(variable, value)
    assert parse(STRIP + "id: den").state_dir == Path(expected)


def test_power_on_and_on_exit_are_inherited_but_other_settings_are_not():
    config = parse(
        STRIP
        + """\
    on_exit: hold
    effects: [Fire]
    sync_group: house
    segments:
      - {id: a, start: 0, length: 1}
      - {id: b, start: 1, length: 1, power_on: off, accept_streams: no}
power_on: look
power_on_look: Evening
"""
    )
    strip = config.strips[0]
    assert strip.settings == LightSettings("look", "Evening", "hold", ("Fire",), "house")
    assert [each.settings for each in strip.segments] == [
        LightSettings("look", "Evening", "hold"),
        LightSettings("off", "Evening", "hold", accept_streams=False),
    ]


def test_the_order_and_figures_of_a_chip_can_be_overridden():
    chip = (
        parse(STRIP + "    order: rgbw\n    overrides: {channel_ma: [1, 2, 3, 4]}").strips[0].chip
    )
    assert (chip.order, chip.channel_ma, chip.reset_us) == ("RGBW", (1, 2, 3, 4), 280)


def test_a_chip_can_come_from_the_users_folder(tmp_path):
    (tmp_path / "chips").mkdir()
    (tmp_path / "chips" / "mine.yaml").write_text("like: ws2812e\nreset_us: 500\n")
    config = parse(STRIP.replace("ws2812e", "mine") + "chips_dir: chips", tmp_path)
    assert config.strips[0].chip.reset_us == 500


def test_power_matrix_and_colour_keys_reach_the_model():
    config = parse(
        STRIP
        + """\
    supply: main
    relay: GPIO17
    injection: [{pixel: 143, max_current_ma: 900}, 0]
    white_balance: [1, 0.8, 0.7]
    skip: [9, 3, 9]
    matrix: {width: 12, height: 12, start: Bottom-Left, rotation: 90}
supplies:
  - {id: main, max_current_ma: 5000, relay: {pin: 27, active_low: yes}}
palettes:
  Our Team: [navy, "#ff8000", [1, 2, 3], 000000]
transition: 0.5
"""
    )
    strip = config.strips[0]
    assert (strip.relay, config.supplies[0].relay) == (Relay(17), Relay(27, active_low=True))
    assert [(each.pixel, each.max_current_ma) for each in strip.injection] == [
        (0, None),
        (143, 900),
    ]
    assert (strip.white_balance, strip.skip) == ((1, 0.8, 0.7), (3, 9))
    assert strip.matrix == Matrix(12, 12, start="bottom_left", rotation=90)
    assert config.palettes == {"Our Team": ((0, 0, 128), (255, 128, 0), (1, 2, 3), (0, 0, 0))}
    assert config.transition_s == 0.5


def test_a_pixel_draws_from_the_feeds_either_side_by_nearness():
    strip = parse(STRIP.replace("144", "8") + "    injection: [5, 1]").strips[0]
    first = np.array([1, 1, 0.75, 0.5, 0.25, 0, 0, 0])
    assert np.allclose(injection_shares(strip), [first, 1 - first])
    assert injection_shares(parse(STRIP).strips[0]).shape == (0, 144)


def test_a_segment_can_reach_a_strip_listed_later():
    config = parse(
        STRIP
        + """\
    segments:
      - id: corner
        ranges: [{start: 140, length: 4}, {strip: shelf, start: 0, length: 2, reverse: true}]
  - {id: shelf, chip: ws2812e, pixels: 2, driver: virtual}
"""
    )
    assert config.strips[0].segments[0].ranges == (
        PixelRange("counter", 140, 4),
        PixelRange("shelf", 0, 2, reverse=True),
    )


def test_a_stream_is_one_mapping_a_list_or_nothing():
    config = parse(
        STRIP
        + """\
streams:
  wled:
  ddp: false
  artnet: {senders: 192.0.2.7/24}
  e131: [{}, {universe: 2, light: made-later, rgbw: true}, {universe: 9, light: counter-2}]
"""
    )
    assert [(s.protocol, s.port, s.light, s.universe) for s in config.streams] == [
        ("e131", 5568, "counter", 1),
        ("e131", 5568, "made-later", 2),
        ("e131", 5568, "counter-2", 9),
        ("artnet", 6454, "counter", 0),
        ("wled", 21324, "counter", 1),
    ]
    assert config.streams[3].senders == ("192.0.2.0/24",)
    assert {stream.bind for stream in config.streams} == {"127.0.0.1"}


@pytest.mark.parametrize(
    ("keys", "port", "tls"),
    [
        ("tls: true", 8883, TlsConfig()),
        ("tls: ", 8883, TlsConfig()),
        ("tls: {}, port: 443", 443, TlsConfig()),
        ("tls: off", 1883, None),
        ("tls: null", 1883, None),
    ],
)
def test_tls_moves_the_default_port(keys, port, tls):
    mqtt = parse(STRIP + f"mqtt: {{{keys}}}").mqtt
    assert (mqtt.port, mqtt.tls) == (port, tls)


def test_certificates_are_found_beside_the_config(tmp_path):
    text = STRIP + "mqtt: {tls: {ca_file: ca.pem}}"
    assert "mqtt.tls.ca_file names no file" in problem(text, tmp_path)
    (tmp_path / "ca.pem").touch()
    assert parse(text, tmp_path).mqtt.tls == TlsConfig(tmp_path / "ca.pem")


def test_a_password_file_loses_only_its_line_ending(tmp_path):
    (tmp_path / "secret").write_text(" pa ss \r\n", "utf-16")
    assert parse(LOGIN + "  password_file: secret", tmp_path).mqtt.password == " pa ss "


def test_a_password_can_come_from_the_environment(monkeypatch):
    text = LOGIN + "  password_env: BROKER_PASSWORD"
    monkeypatch.delenv("BROKER_PASSWORD", raising=False)
    assert "line 7: mqtt.password_env names a variable that is not set" in problem(text)
    monkeypatch.setenv("BROKER_PASSWORD", "hunter2")
    assert parse(text).mqtt.password == "hunter2"
