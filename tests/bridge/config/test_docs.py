import re

import pytest
import yaml
from jsonschema import Draft7Validator

from pixelbridge.cli.schema import config_schema
from pixelbridge.config.load import parse_config
from tests.bridge.config.samples import ROOT, places

EXAMPLES = {
    f"{page.name}-{number}": match[2]
    for page in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
    for number, match in enumerate(
        re.finditer(r"^( *)```yaml config\n(.*?)^\1```", page.read_text("utf-8"), re.M | re.S), 1
    )
}


@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_config_loads_and_passes_the_schema(example, tmp_path):
    # The files that an example names are the reader's own, so each gets an empty stand-in.
    def stand_in(match):
        path = tmp_path / match[1]
        path.mkdir() if match[1].endswith("_dir") else path.touch()
        return f"{match[1]}: {path}"

    text = re.sub(r"(\w+_file|effects_dir|chips_dir): [^\s,}]+", stand_in, EXAMPLES[example])
    config = parse_config(text, tmp_path / "example.yaml", read_password=False)
    assert config.strips or config.allow_setup
    Draft7Validator(config_schema()).validate(yaml.load(text, yaml.BaseLoader))


def test_the_config_page_has_examples_and_explains_every_key():
    page = "".join((ROOT / f"docs/{name}.md").read_text("utf-8") for name in ("config", "maps"))
    keys = {path[-1] for path, _ in places(config_schema()) if "overrides" not in path[:-1]}
    assert [key for key in keys if f"`{key}`" not in page] == []
    assert "config.md-1" in EXAMPLES
