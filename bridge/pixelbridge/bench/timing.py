"""Times pieces of work side by side. It needs the standard library alone."""

import statistics
import time
from collections.abc import Callable, Mapping

_ROUNDS = 9


def seconds_each(work: Mapping[str, Callable[[], object]], seconds: float) -> dict[str, float]:
    """The time of one call of each, which gets about `seconds` in all.

    They take turns, so that a board that warms up or slows down affects them alike. Each figure
    is the mean call of the median round.
    """
    rounds = [
        {name: mean_seconds(call, seconds / _ROUNDS) for name, call in work.items()}
        for _ in range(_ROUNDS)
    ]
    return {name: statistics.median(each[name] for each in rounds) for name in work}


def mean_seconds(call: Callable[[], object], seconds: float) -> float:
    """In processor time, which other programs disturb less than they do the clock."""
    calls, start, end = 0, time.thread_time(), time.perf_counter() + seconds
    while not calls or time.perf_counter() < end:
        call()
        calls += 1
    return (time.thread_time() - start) / calls
