"""Times work in other Pythons, taking turns with this one, so that all meet the same machine."""

import os
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from pixelbridge.bench.timing import mean_seconds

from ..devkit.paths import ROOT

Timer = Callable[[float], float]  # runs for about so many seconds, and gives the time of one call

_ROUNDS = 25


def here(call: Callable[[], object]) -> Timer:
    return partial(mean_seconds, call)


@contextmanager
def elsewhere(python: Path, module: str, tree: Path, pixels: int) -> Iterator[dict[str, Timer]]:
    """The work that a module of this package serves, with the bridge of that tree on its path."""
    command = [str(python), "-m", f"{__package__}.{module}", str(pixels)]
    env = os.environ | {"PYTHONPATH": str(tree / "bridge")}
    pipe = subprocess.PIPE
    with subprocess.Popen(command, env=env, cwd=ROOT, stdin=pipe, stdout=pipe, text=True) as worker:
        assert worker.stdout

        def time_it(name: str, seconds: float) -> float:
            assert worker.stdout
            print(name, seconds, file=worker.stdin, flush=True)
            return float(worker.stdout.readline())

        yield {name: partial(time_it, name) for name in worker.stdout.readline().split()}


def serve(work: Mapping[str, Callable[[], object]]) -> None:
    print(*work, flush=True)
    for name, seconds in map(str.split, sys.stdin):
        print(mean_seconds(work[name], float(seconds)), flush=True)


def in_turns(timers: Mapping[str, Timer], seconds: float) -> dict[str, float]:
    """The time of one call of each, in the median round."""
    rounds = [
        {name: run(seconds / _ROUNDS) for name, run in timers.items()} for _ in range(_ROUNDS)
    ]
    return {name: statistics.median(each[name] for each in rounds) for name in timers}
