"""Imports every WLED presets file in a folder, and prints how much of each comes over.

Files that share the start of their name, as `hall.presets.json` and `hall.cfg.json` do, go in
together. Each set gets a new bridge with a source of sound, and a light as large as WLED's was.
"""

import argparse
import json
from collections import Counter
from pathlib import Path

from pixelbridge.api.payloads import Json, encode
from pixelbridge.api.requests import answer
from pixelbridge.bench.path import DirectSink
from pixelbridge.config.load import parse_config
from pixelbridge.control.engine import Engine
from pixelbridge.effects.catalog import load_catalog
from pixelbridge.lights.library import Library
from pixelbridge.lights.state import Snapshot
from pixelbridge.render.relay import Line
from pixelbridge.render.renderer import Renderer
from pixelbridge.wled.lenient import decoded

_SHARES = ("same", "similar", "left_out")
_ROOMY: Json = {"width": 1000, "height": 1}  # for the first run, which finds WLED's size


def _no_relay(_: object) -> Line:
    raise AssertionError("the config has no relay")


def _engine(size: Json, *, has_audio: bool) -> Engine:
    strip = {"id": "strip", "chip": "ws2812b", "pixels": size["width"] * size["height"]}
    strip |= {"matrix": size} if size["height"] > 1 else {}
    text = json.dumps({"strips": [strip], "audio": has_audio and "alsa"})
    renderer = Renderer(lambda _: DirectSink(len, 0.0), _no_relay, {})
    config, catalog = parse_config(text, Path("wled.yaml")), load_catalog(music=has_audio)
    return Engine(config, catalog, Library(), Snapshot(), renderer, 0.0)


def _imported(files: list[Json], size: Json, *, has_audio: bool) -> Json:
    """The report. Each look is also drawn once, to find an effect that fails."""
    engine = _engine(size, has_audio=has_audio)
    report = answer("wled/import", encode({"files": files, "replace": True}), engine, 0.0)
    for second, look in enumerate(engine.library.looks.values()):
        engine.recall(look, 0, second)
        engine.renderer.render(second + 0.5)
    if report["status"] != "ok" or engine.renderer.failed_effects:
        raise SystemExit(str(report.get("message") or engine.renderer.failed_effects))
    return report


def sets_in(folder: Path) -> dict[str, list[Json]]:
    found: dict[str, list[Json]] = {}
    for path in sorted(folder.glob("*.json")):
        file = {"name": path.name, "text": decoded(path.read_bytes())}
        found.setdefault(path.name.split(".")[0], []).append(file)
    return {
        name: files for name, files in found.items() if any("presets" in it["name"] for it in files)
    }


def _row(name: str, counts: Counter[str]) -> str:
    total = counts.total()
    shares = (f"{counts[each]} ({counts[each] / max(total, 1):.0%})" for each in _SHARES)
    return f"| {name} | {total} | {' | '.join(shares)} |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/wled-presets", description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--no-audio", action="store_true", help="for a bridge with no sound")
    args = parser.parse_args()
    totals, reasons = Counter[str](), Counter[str]()
    print("| Files | Entries | The same | Similar | Left out |\n|---|---|---|---|---|")
    for name, files in sets_in(args.folder).items():
        size = _imported(files, _ROOMY, has_audio=False)["wled_size"] or _ROOMY
        report = _imported(files, size, has_audio=not args.no_audio)
        entries = [each for each in report["entries"] if each["kind"] in ("look", "playlist")]
        totals += (counts := Counter(each["verdict"] for each in entries))
        reasons.update(it["code"] for each in entries for it in each["reasons"])
        print(_row(name, counts))
    print(_row("all", totals))
    print("\nReasons:", ", ".join(f"{code} {count}" for code, count in reasons.most_common()))


if __name__ == "__main__":
    main()
