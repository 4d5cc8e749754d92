"""The strip on an emulated Pi's GPIO 10."""

from tests.support.guests import UNIT


def wait_for_pixels(pi, pixels):
    """Returns the next transfer that shows them. A still picture is sent again each second."""
    with pi.watching() as pins:
        return pi.wait_for(
            lambda: next((each for each in pins.transfers() if each.pixels == pixels), None),
            f"{len(pixels)} pixels of {pixels[0]}",
        )


def wait_for_log(pi, words):
    """Returns what the running service has logged, once it has these words."""

    def log():
        run = f"$(systemctl show --value -p InvocationID {UNIT})"
        text = pi.attempt(f"journalctl -o cat _SYSTEMD_INVOCATION_ID={run}").output
        return text if words in text else None

    return pi.wait_for(log, f'"{words}" in the log')
