"""A config reads the same however it was saved or typed."""

import codecs
import json
import re

import pytest
import yaml

from pixelbridge.common.errors import ConfigError
from pixelbridge.config import load_config
from tests.bridge.config.samples import KITCHEN, STRIP, parse

SAVED = {
    "bom": KITCHEN.encode("utf-8-sig"),
    "utf-16": KITCHEN.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": codecs.BOM_UTF16_BE + KITCHEN.encode("utf-16-be"),
    "utf-16 unmarked": KITCHEN.encode("utf-16-le"),
    "utf-32": KITCHEN.encode("utf-32"),
    "windows-1252": KITCHEN.encode("cp1252"),
    "crlf": KITCHEN.replace("\n", "\r\n").encode(),
    "cr": KITCHEN.replace("\n", "\r").encode(),
}
TYPED = {
    "capital values": KITCHEN.replace("ws2812e", "WS2812E").replace("spi", "SPI"),
    "capital keys": re.sub(r"(\w+):", lambda key: key[0].title(), KITCHEN),
    "hyphens": KITCHEN.replace("max_current_ma", "max-current-mA"),
    "quoted numbers": re.sub(r": (\d+)([,}\n])", r': "\1"\2', KITCHEN),
    "decimal point": KITCHEN.replace("144", "144.0"),
    "leading zeros": KITCHEN.replace("start: 60", "start: 060"),
    "yes": KITCHEN.replace("true", "Yes"),
    "trailing space": KITCHEN.replace("\n", "  \n\t\n"),
    "comments": KITCHEN.replace("\n", " # note\n\t# more\n"),
    "markers": f"%YAML 1.1\n---\n{KITCHEN}...\n",
    "no-break spaces": KITCHEN.replace("  ", "\xa0\xa0").replace("pixels: ", "pixels:\xa0"),
    "fenced": f"```yaml\n{KITCHEN}```\n",
    "indented": "".join(f"    {line}\n" for line in KITCHEN.splitlines()),
    "nulls": KITCHEN.replace(
        "    driver", "    matrix: null\n    supply: ~\n    skip:\n    driver"
    ),
    "block text": KITCHEN.replace("name: Küche", "name: >\n  Küche"),
    "json": json.dumps(yaml.safe_load(KITCHEN), indent=2),
    "json with tabs": json.dumps(yaml.safe_load(KITCHEN), indent="\t"),
    "dumped": yaml.safe_dump(yaml.safe_load(KITCHEN)),
}


@pytest.mark.parametrize("how", SAVED)
def test_a_config_reads_the_same_however_it_was_saved(tmp_path, how):
    (tmp_path / "kitchen.yaml").write_bytes(SAVED[how])
    assert load_config(tmp_path / "kitchen.yaml") == parse(KITCHEN, tmp_path)


@pytest.mark.parametrize("name", ["Größe äöüß", "„Été“ – 5 €", "Pääöljy", "Iluminação"])
def test_western_text_in_windows_1252_is_read(tmp_path, name):
    (tmp_path / "a.yaml").write_text(f"{STRIP}name: {name}", "cp1252")
    assert load_config(tmp_path / "a.yaml").name == name


@pytest.mark.parametrize(
    "name",
    ["Коридор".encode("cp1251"), "厨房灯带".encode("gbk"), "Küche".encode() + b"\xe9"],
    ids=["cyrillic", "chinese", "damaged utf-8"],
)
def test_another_code_page_is_refused_rather_than_garbled(tmp_path, name):
    (tmp_path / "a.yaml").write_bytes(f"{STRIP}name: ".encode() + name)
    with pytest.raises(ConfigError, match=r"line 5: .* Save the file as UTF-8"):
        load_config(tmp_path / "a.yaml")


@pytest.mark.parametrize("how", TYPED)
def test_a_config_reads_the_same_however_it_was_typed(how):
    assert TYPED[how] != KITCHEN
    assert parse(TYPED[how]) == parse(KITCHEN)


@pytest.mark.parametrize("pin", ["12", '"12"', "GPIO12", "gpio 12", "D12", "board.D12", "BCM12"])
def test_a_pin_has_many_spellings(pin):
    assert parse(STRIP + f"    driver: gpio\n    pin: {pin}").strips[0].pin == 12


def test_an_spi_strip_may_name_the_pin_of_its_bus():
    assert parse(STRIP + "    pin: GPIO10") == parse(STRIP)


@pytest.mark.parametrize(
    "word", ["no", "Off", "null", "~", "007", "0x1F", "1e3", "1.10", "12:30", "2024-01-02", "a#b"]
)
def test_text_stays_as_it_was_typed(word):
    config = parse(STRIP + f"name: {word}\nmqtt:\n  username: {word}\n  password: {word}")
    texts = [config.name, config.mqtt.username, config.mqtt.password]
    assert texts == [word] * 3
    assert {type(each) for each in texts} == {str}


def test_strips_can_share_keys_through_an_anchor():
    config = parse(
        """\
strips:
  - &first {id: a, chip: xl1204, pixels: 5, driver: virtual}
  - {<<: *first, id: b, Pixels: 6}
"""
    )
    assert [(s.id, s.chip.id, s.pixels) for s in config.strips] == [
        ("a", "xl1204", 5),
        ("b", "xl1204", 6),
    ]
