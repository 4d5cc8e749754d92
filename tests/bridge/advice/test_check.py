import json
import socket

import pytest

from pixelbridge.cli import main


@pytest.fixture
def check(tmp_path, capsys):
    """Runs `check` on strips given in YAML's one-line form."""

    def run(*strips, top="", pi=4, as_json=True):
        path = tmp_path / "kitchen.yaml"
        entries = "".join(f"  - {{id: s{n}, {strip}}}\n" for n, strip in enumerate(strips))
        path.write_text(f"id: kitchen\n{top}\nstrips:\n{entries}")
        assert main(["check", str(path), "--pi", str(pi), *["--json"] * as_json]) == 0
        out = capsys.readouterr().out
        return json.loads(out, parse_constant=pytest.fail) if as_json else " ".join(out.split())

    return run


def warnings_of(part):
    return " ".join(part["warnings"])


def test_each_pulse_is_printed_beside_its_window(check):
    text = check("chip: xl1204, pixels: 1024", as_json=False)
    assert "T0H 320 ns 300 to 410 20 ns T0L 960 ns 900 to 35000 60 ns" in text
    assert "Margin 20 ns, inside every window Top frame rate 31.5 a second" in text
    assert "spidev.bufsiz=65536" in text


def test_defaults_and_overrides_are_shown_resolved(check):
    strip = "chip: XL1204, pixels: 10, order: rgb, overrides: {channel_ma: 12}"
    text = check(strip, as_json=False)
    assert "driver: spi" in text
    assert "port: 1883" in text
    assert "order: RGB, channel_ma: [12, 12, 12]" in text


@pytest.mark.parametrize("as_json", [True, False])
@pytest.mark.parametrize("key", ["password: hunter2", "password_file: secret", "password_env: PW"])
def test_the_password_is_never_printed(check, tmp_path, monkeypatch, key, as_json):
    (tmp_path / "secret").write_text("hunter2\n")
    monkeypatch.setenv("PW", "hunter2")
    top = f"mqtt: {{host: 127.0.0.1, username: bridge, {key}}}"
    shown = str(check("chip: ws2812e, pixels: 1", top=top, as_json=as_json))
    assert "hunter2" not in shown
    assert "(hidden)" in shown


def test_nothing_is_opened_or_made(check, tmp_path, monkeypatch):
    for name in "socket", "getaddrinfo":
        monkeypatch.setattr(socket, name, lambda *_, **__: pytest.fail("the network was used"))
    check(
        "chip: ws2812e, pixels: 1, driver: ddp, host: localhost",
        "chip: ws2812e, pixels: 1, driver: virtual, capture: wire.jsonl",
        "chip: ws2812e, pixels: 1, relay: {pin: 17}",
        top="state_dir: state",
        as_json=False,
    )
    assert [path.name for path in tmp_path.iterdir()] == ["kitchen.yaml"]


def test_gpio_outside_the_datasheet_is_pointed_to_spi(check):
    strip = "chip: ws2812e, pixels: 60, driver: gpio"
    on_4, on_5 = (check(strip, pi=pi)["strips"][0] for pi in (4, 5))
    assert "outside the datasheet of ws2812e in T0H" in warnings_of(on_4)
    assert "Use `driver: spi`" in warnings_of(on_4)
    assert on_5["timing"]["margin_ns"] == 5
    assert "datasheet" not in warnings_of(on_5)


def test_windows_that_no_symbol_meets_are_said_plainly(check):
    strip = "chip: ws2812b, pixels: 1, overrides: {t1l_ns: [580, 600]}"
    text = check(strip, as_json=False)
    assert "No SPI symbol meets all the windows of ws2812b" in text
    assert "OUTSIDE" in text


def test_a_frame_too_long_for_an_older_pi_is_a_warning(check):
    on_4, on_5 = (check("chip: ws2812e, pixels: 3000", pi=pi)["strips"][0] for pi in (4, 5))
    assert "will not start" in warnings_of(on_4)
    assert "will not start" not in warnings_of(on_5)


@pytest.mark.parametrize(
    ("chip", "full_white_ma", "buy_a", "shifter"),
    [
        ("ws2812b-6028", 3700, 5, False),
        ("ws2812e", 4870, 6, True),
        ("ic6028", 3700, 5, True),
        ("xl1204", 1685, 3, False),
        ("sk6812-rgbw", 8100, 10, True),
        ("ws2815", 1200, 2, True),
    ],
)
def test_the_draw_supply_and_shifter_follow_the_chip(check, chip, full_white_ma, buy_a, shifter):
    (strip,) = check(f"chip: {chip}, pixels: 100")["strips"]
    draw = strip["power"]["draw"]
    assert (draw["full_white_ma"], draw["buy_a"]) == (full_white_ma, buy_a)
    assert ("level shifter" in warnings_of(strip)) == shifter
    assert "No current limit is set" in warnings_of(strip)


def test_a_limit_shrinks_the_supply_and_ends_the_warning(check):
    text = check("chip: ws2812b-6028, pixels: 100, max_current_ma: 1000", as_json=False)
    assert "Limit 1.00 A, which allows 25% of full white Supply to buy 5 V, 2 A" in text
    assert text.endswith("kitchen.yaml is valid, with no warnings.")


def test_the_tightest_injection_point_sets_how_bright_an_even_white_gets(check):
    points = "[{pixel: 0, max_current_ma: 950}, {pixel: 99}]"
    (strip,) = check(f"chip: ic6028, pixels: 100, injection: {points}")["strips"]
    draw = strip["power"]["draw"]
    assert (draw["most_ma"], draw["white_share"]) == (950 + 1850, 0.5)


def test_a_shared_supply_is_sized_for_all_that_it_feeds(check):
    strip = "chip: ic6028, pixels: 100, driver: virtual, supply: "
    report = check(
        strip + "big",
        strip + "big, max_current_ma: 1000",
        strip + "small",
        strip + "small",
        top="supplies: [{id: big}, {id: small, max_current_ma: 2000}, {id: spare}]",
    )
    big, small, spare = report["supplies"]
    assert (big["strips"], big["draw"]["most_ma"], big["draw"]["buy_a"]) == (["s0", "s1"], 4700, 6)
    assert (small["draw"]["full_white_ma"], small["draw"]["buy_a"]) == (7400, 3)
    assert report["strips"][2]["power"]["draw"]["limit_ma"] == 1900
    assert "No strip names this supply" in warnings_of(spare)


def test_chips_of_different_voltages_on_one_supply_are_a_warning(check):
    strips = [f"chip: {id_}, pixels: 9, driver: virtual, supply: a" for id_ in ("ic6028", "ws2815")]
    text = check(*strips, top="supplies: [{id: a}]", as_json=False)
    assert "s0 needs 5 V and s1 needs 12 V" in text


def test_a_long_strip_is_told_where_to_inject_until_it_is_fed_there(check):
    strip = "chip: ws2812e, pixels: 300, length_m: 5, resistance_ohm_per_m: 0.3"
    assert "Inject power at pixels 0, 150 and 299" in check(strip, as_json=False)
    fed = check(strip + ", injection: [{pixel: 0}, {pixel: 150}, {pixel: 299}]", as_json=False)
    assert "Voltage drop up to 0.68 V at pixel 75" in fed
    assert "Inject" not in fed


def test_datasheet_conflicts_and_second_hand_figures_are_mentioned(check):
    strips = [f"chip: {chip}, pixels: 1, driver: virtual" for chip in ("xl1204", "ws2812b")]
    text = check(*strips, as_json=False)
    assert "5.5 mA a channel in its table and 12 mA in its feature list" in text
    assert "The figures for ws2812b are second-hand" in text
    assert "No symbol meets both revisions" in text


def test_a_bad_config_exits_with_2_and_its_line(tmp_path, capsys):
    path = tmp_path / "kitchen.yaml"
    path.write_text("id: kitchen\nstrips:\n  - id: s\n    chip: 6028\n    pixels: 9\n")
    assert main(["check", str(path)]) == 2
    error = capsys.readouterr().err
    assert all(part in error for part in ("line 4", "ic6028", "ws2812b-6028"))


def test_a_lone_skip_is_warned_of_with_both_its_meanings(check):
    text = check("chip: ws2812e, pixels: 10, skip: 3, max_current_ma: 400", as_json=False)
    assert "Line 4: `skip: 3` leaves pixel 3 dark" in text
    assert "To skip the first 3, write `skip: [0-2]`" in text
    assert check("chip: ws2812e, pixels: 10, skip: [3]")["settings"]["warnings"] == []


def test_skip_takes_runs_of_pixels(check):
    (strip,) = check("chip: ws2812e, pixels: 200, skip: [2, 60-123, 120 - 125]")["settings"][
        "strips"
    ]
    assert strip["skip"] == [2, *range(60, 126)]
