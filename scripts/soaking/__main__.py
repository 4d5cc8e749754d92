"""The command line of `scripts/soak`."""

import argparse
import shutil
import signal
import sys
import tempfile
import time
from collections import Counter
from contextlib import closing
from pathlib import Path

from .soak import DisagreementError, Soak


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="scripts/soak", description="Checks the bridge against a model through random faults."
    )
    parser.add_argument("--faults", type=int, default=200, help="how many (default: 200)")
    parser.add_argument("--seed", type=int, default=1, help="picks the faults and commands")
    parser.add_argument(
        "--grace",
        type=float,
        default=1.0,
        metavar="SECONDS",
        help="a kill may lose what was acknowledged within this time (default: 1)",
    )
    args = parser.parse_args()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    folder, started = Path(tempfile.mkdtemp(prefix="pixelbridge-soak-")), time.monotonic()
    program = Path(sys.executable).with_name("pixelbridge")
    faults: Counter[str] = Counter()
    try:
        with closing(Soak(folder, program, args.seed, args.grace)) as soak:
            for number in range(args.faults):
                fault = soak.round(number)
                faults[fault] += 1
                print(f"{number + 1:5}  {fault}", flush=True)
    except (DisagreementError, KeyboardInterrupt) as error:
        print(f"{error}\nStopped after {faults.total()} faults. The logs are in {folder}.")
        return 1
    shutil.rmtree(folder)
    print(f"\nPixels, published state and the model agreed after each of {faults.total()} faults.")
    for name, count in (*sorted(faults.items()), *soak.counts.items()):
        print(f"{count:5}  {name}")
    print(f"Seed {args.seed}, {time.monotonic() - started:.0f} s.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
