"""What scripts/benchmark runs once everything is installed."""

import argparse
import sys
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from ..devkit.broker import Broker
from ..devkit.released import BEFORE_LAYERS, RELEASED, unpack
from .chips import chip_rows
from .footprint import memory_rows, process_rows, still_rows
from .frames import frame_rows
from .growth import growth_rows
from .layers import layer_rows
from .network import network_rows
from .onsets import onset_rows
from .rows import Conditions, Row, say, verdicts
from .sound import sound_rows
from .spread import summarised
from .wire import latency_rows, rate_rows


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/benchmark")
    parser.add_argument("--ledfx", type=Path, help="a Python that has LedFx")
    parser.add_argument("--runs", type=int, default=1, help="an odd number, to have a median")
    parser.add_argument("parts", nargs="*")
    args = parser.parse_args()
    parts: dict[str, Callable[[Path, Broker], Iterable[Row]]] = {
        "frames": lambda folder, _: frame_rows(folder / RELEASED, args.ledfx),
        "growth": lambda *_: growth_rows(),
        "chips": lambda *_: chip_rows(),
        "layers": layer_rows,
        "sound": lambda *_: sound_rows(args.ledfx),
        "wire": rate_rows,
        "network": network_rows,
        "latency": latency_rows,
        "onsets": onset_rows,
        "still": still_rows,
        "process": process_rows,
        "memory": memory_rows,
    }
    if set(args.parts) - parts.keys():
        parser.error(f"the parts are {', '.join(parts)}")
    if args.runs < 1 or args.runs % 2 == 0:
        parser.error("--runs must be odd, so that one run is in the middle")
    heading = Conditions()
    runs: list[list[Row]] = [[] for _ in range(args.runs)]
    for number, rows in enumerate(runs, 1):
        with (
            tempfile.TemporaryDirectory(prefix="pixelbridge-benchmark-") as folder,
            Broker(Path(folder) / "mosquitto") as broker,
        ):
            for commit in RELEASED, BEFORE_LAYERS:
                if not unpack(Path(folder) / commit, commit):
                    parser.error(f"this needs a clone whose history has commit {commit}")
            for name in dict.fromkeys(args.parts or parts):
                say(f"Measuring: {name}, run {number} of {args.runs}")
                rows += parts[name](Path(folder), broker)
        if args.runs > 1:
            say(f"Run {number}:\n{verdicts(rows)}")
    rows = summarised(runs)
    print(f"{heading}\n\n{verdicts(rows)}")
    return 0 if all(row.holds for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
