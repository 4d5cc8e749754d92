import pytest

from pixelbridge.common.errors import ConfigError
from pixelbridge.config import load_config
from tests.bridge.config.samples import STRIP, parse, problem, problems

SECOND = "  - {id: shelf, chip: ws2812e, pixels: 100, %s}\n"
LOGIN = STRIP + "mqtt:\n  username: bridge\n"


def test_a_segment_past_the_end_is_told_the_valid_range():
    text = STRIP.replace("144", "13") + "    segments:\n      - {id: hob, start: 14, length: 7}"
    assert problem(text) == (
        'line 6: strips[0].segments[0]: segment "hob" runs from pixel 14 to 20, '
        'but strip "counter" has 13 (0 to 12).'
    )


def test_all_problems_come_at_once_in_the_order_of_the_file():
    lines = problems(
        """\
strips:
  - id: counter
    chip: 6028
    pixels: 144
    pixels: 14
\tgama: 2
    max_fps: fast
    segments:
      - {id: sink, start: 0, length: 60}
      - {id: hob, start: 59, length: 9}
mqtt: {prot: 1883}
"""
    )
    expected = [
        (3, '"ic6028"'),
        (5, "pixels is given twice, first on line 4"),
        (6, "tab"),
        (6, 'Did you mean "gamma"?'),
        (7, "max_fps must be a number"),
        (10, 'overlaps segment "sink"'),
        (11, 'Did you mean "port"?'),
    ]
    for line, (number, words) in zip(lines, expected, strict=True):
        assert line.startswith(f"line {number}: ")
        assert words in line
    assert '"ws2812b-6028"' in lines[0]


@pytest.mark.parametrize(
    ("added", "line", "words"),
    [
        ("    max_current: 5", 5, 'Did you mean "max_current_ma"?'),
        ("    rgb_order: RGB", 5, 'Did you mean "order"?'),
        ("zzz: 1", 5, "The keys here are id, name"),
        ("    PIXELS: 5", 5, "given twice"),
        ("    driver: virtaul", 5, 'Did you mean "virtual"?'),
        ("    order: RGX", 5, "strips[0].order must hold R, G, B"),
        ("    overrides:\n      reset: 3", 6, 'Did you mean "reset_us"?'),
        ("    pin: 18", 5, "wire the strip to GPIO 10, or set driver: gpio"),
        ("    capture: x", 5, "does not go with driver spi"),
        ("    driver: ddp", 2, "host is missing"),
        ("    driver: gpio\n    pin: 40", 6, "from 0 to 27"),
        ("    relay: 11", 5, "GPIO 11 is already used by the SPI strip on line 2"),
        (SECOND % "driver: spi", 5, "SPI bus 0 is already used"),
        (SECOND % "driver: gpio, pin: D10", 5, "GPIO 10 is already used"),
        ("    relay: 17\n" + SECOND % "spi_bus: 1, relay: 17", 6, "belongs on their supply"),
        ("    segments: [{id: counter, start: 0, length: 1}]", 5, "is taken, on line 2"),
        ("    segments: [{id: a/b, start: 0, length: 1}]", 5, "only letters"),
        ("    segments: [{id: a, start: 0}]", 5, "length is missing"),
        ("    segments: [{id: a, strip: x, start: 0, length: 1}]", 5, "not a strip"),
        (
            SECOND % "spi_bus: 1, segments: [{id: a, strip: counter, start: 0, length: 1}]",
            5,
            "List it there",
        ),
        ("    skip: [144]", 5, "(0 to 143)"),
        ("    injection: [0, 144]", 5, "(0 to 143)"),
        ("    injection: [7, 7]", 5, "twice"),
        ("    matrix: {width: 10, height: 10}", 5, "has 144 pixels, but a matrix of 10 by 10"),
        ("    max_current_ma: 100", 5, "draws 100.8 mA while dark"),
        ("    injection: [0, {pixel: 143, max_current_ma: 50}]", 5, "draws 50.4 mA"),
        (
            "    supply: a\n"
            + SECOND % "spi_bus: 1, supply: a"
            + "supplies: [{id: a, max_current_ma: 170}]",
            7,
            "draws 170.8 mA",
        ),
        ("    supply: mian\nsupplies: [{id: main}]", 5, 'Did you mean "main"?'),
        ("power_on: look", 5, "Add power_on_look"),
        ("effects_dir: nowhere", 5, "names no folder"),
        ("streams: {ddp: {light: countr}}", 5, 'Did you mean "counter"?'),
        ("streams: {ddp: {universe: 2}}", 5, "not a known key"),
        ("streams: {ddp: [{}, {bind: 0.0.0.0}]}", 5, "port 4048 already takes ddp"),
        ("streams: {e131: [{}, {}]}", 5, "another port or universe"),
        ("streams: {artnet: [{start_channel: 4}, {start_channel: 4}]}", 5, "another start_channel"),
        ("streams: {e131: {start_channel: 511}}", 5, "past the 510 of a universe"),
        ("streams: {e131: {universe_size: 513}}", 5, "512"),
        ("mqtt: {host: 'broker:1883'}", 5, "no scheme, login or port"),
        ("mqtt: {password: x}", 5, "needs a username"),
        ("palettes:\n  Sea:\n    - blu", 7, 'Did you mean "blue"?'),
        ("palettes:\n  Sea:\n    - #0000ff", 7, "in quotes"),
        ("palettes:\n  Sea: [#0000ff, red]\nid: a", 6, "put a colour in quotes"),
        ("    name: Shelf #2", 5, "in quotes"),
        ("    name Shelf\n    gamma: 2", 5, '"key: value"'),
        ("    name:Shelf", 5, "space after the colon"),
        ("   name: Shelf", 5, "indentation"),
        ("    name: 'Shelf\n    gamma: 2", 5, "Close the quote"),
        ("    skip: [1, 2\nid: a", 5, "Close the"),
        ('state_dir: "C:\\Users"', 5, "single quotes"),
        ("---\nid: a", 6, "second document"),
        ("name: a\x1b[2J", 5, "control character"),
    ],
)
def test_one_mistake_gives_one_line_with_its_remedy(added, line, words):
    found = problem(STRIP + added)
    assert found.startswith(f"line {line}: ")
    assert words in found


def test_a_misspelt_required_key_is_not_also_missing():
    assert 'Did you mean "pixels"?' in problem(STRIP.replace("pixels", "pixles"))


def test_a_budget_equal_to_the_idle_draw_is_allowed():
    assert parse(STRIP + "    max_current_ma: 100.8").strips[0].max_current_ma == 100.8


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "---\n"])
def test_an_empty_file_asks_for_strips(text):
    assert "strips is missing" in problem(text)


@pytest.mark.parametrize("name", ["missing.yaml", "."])
def test_a_file_that_cannot_be_read_is_named(tmp_path, name):
    with pytest.raises(ConfigError, match=str(tmp_path)):
        load_config(tmp_path / name)


@pytest.mark.parametrize(
    "text",
    [
        *(f"{LOGIN}  password: {start}hunter2" for start in "*&!#@%`\"'[{|>"),
        LOGIN + "  password: !secret hunter2",
        LOGIN + "  password: &hunter2 x",
        LOGIN + "  password: x: hunter2",
        LOGIN + "  password: [hunter2]",
        LOGIN + '  password: "\\hunter2"',
        LOGIN + "  password:hunter2",
        LOGIN + "   password:hunter2",
        LOGIN + "  pasword: hunter2",
        LOGIN + "\tpassword: hunter2",
        LOGIN + "  password: hunter2\n  password: hunter2",
        LOGIN + "  password: hunter2\n  password_env: hunter2",
        LOGIN + "  password_file: hunter2",
        LOGIN + '  port: "1\n  password: hunter2"',
        LOGIN + "  host: mqtt://bridge:hunter2@broker",
        STRIP + "mqtt: {username: a, password: x,hunter2}",
        STRIP + "mqtt: {username: a, password:hunter2}",
        STRIP + "mqtt:\n  password:hunter2",
        "hunter2",
    ],
)
def test_no_error_shows_the_password(text):
    assert "hunter" not in "".join(problems(text))


def test_an_alias_bomb_is_refused():
    levels = "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
    assert "limit of 100000 values" in problem("a0: &a0 x\n" + levels)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: &a x\nb: [" + "*a, " * 1001 + "]", "limit of 1000 aliases"),
        ("a: &a [*a]", "names no anchor"),
        ("a: " + "[" * 200 + "]" * 200, "nested over 16"),
        (STRIP.replace("144", "20001"), "from 1 to 20000"),
        ("strips: [" + "{}, " * 65 + "]", "at most 64 entries"),
    ],
    ids=["aliases", "cycle", "nesting", "pixels", "strips"],
)
def test_what_is_past_a_limit_is_refused(text, words):
    assert words in problem(text)


def test_512_segments_fit_on_a_bridge_and_no_more():
    def strip(name, count):
        rows = ", ".join(f"{{id: {name}{n}, start: {n}, length: 1}}" for n in range(count))
        return (
            f"- {{id: {name}, chip: ws2812e, pixels: 300, driver: virtual, segments: [{rows}]}}\n"
        )

    config = parse("strips:\n" + strip("a", 256) + strip("b", 256))
    assert [len(each.segments) for each in config.strips] == [256, 256]
    assert "not 513" in problem("strips:\n" + strip("a", 256) + strip("b", 257))


def test_a_flood_of_problems_is_cut_short():
    lines = problems("".join(f"key{n}: 1\n" for n in range(5000)))
    assert len(lines) == 101
    assert "more problems" in lines[-1]


def test_a_huge_file_is_refused(tmp_path):
    (tmp_path / "big.yaml").write_text(STRIP + "#" * 1_048_576)
    with pytest.raises(ConfigError, match="over the limit"):
        load_config(tmp_path / "big.yaml")
