"""What a process uses, as Linux accounts for it."""

import re
from pathlib import Path


def cpu_seconds(pid: int) -> float:
    """Of its living threads, to the nanosecond. /proc/PID/stat counts only whole ticks."""
    stats = Path(f"/proc/{pid}/task").glob("*/schedstat")
    return sum(int(path.read_text().split()[0]) for path in stats) / 1e9


def processor_ticks() -> tuple[int, int]:
    """Of the whole machine: those that a virtual machine's host kept from it, and all."""
    ticks = [int(count) for count in Path("/proc/stat").read_text().split()[1:9]]
    return ticks[-1], sum(ticks)


def resident_mb(pid: int, *, peak: bool = False) -> float:
    key = "VmHWM" if peak else "VmRSS"
    [kib] = re.findall(rf"{key}:\s*(\d+)", Path(f"/proc/{pid}/status").read_text())
    return int(kib) * 1024 / 1e6
