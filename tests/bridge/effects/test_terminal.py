import io
import re

import numpy as np

from pixelbridge.display.terminal import TerminalView

RED, BLUE = (255, 0, 0), (0, 0, 255)


def screen(written):
    """The lines left on a terminal, after its cursor has moved and erased as told."""
    lines = []
    for up, text in re.findall(r"(?:\x1b\[(\d+)F)?([^\n]*)\n", written):
        del lines[len(lines) - int(up or 0) :]
        up_later = re.search(r"\x1b\[(\d+)F", text)
        del lines[len(lines) - int(up_later[1] if up_later else 0) :]
        lines.append(text)
    return lines


def plain(line):
    return re.sub(r"\x1b\[[0-9;?]*[A-Za-z]", "", line)


def shown(*pictures):
    stream = io.StringIO()
    with TerminalView(stream) as view:
        view.draw([(label, np.array(pixels, np.uint8)) for label, pixels in pictures])
    return screen(stream.getvalue())


def test_strip_is_redrawn_in_place_below_the_log():
    stream = io.StringIO()
    with TerminalView(stream) as view:
        view.draw([("Sink", np.array([[RED]], np.uint8))])
        view.print("Connected")
        view.draw([("Sink", np.array([[BLUE]], np.uint8))])
    log, strip = screen(stream.getvalue())
    assert (plain(log), plain(strip).strip()) == ("Connected", "Sink")
    assert "48;2;0;0;255m" in strip
    assert stream.getvalue().endswith("\x1b[?25h")


def test_matrix_has_two_rows_to_a_line():
    first, second = shown(("Panel", [[RED], [BLUE], [RED]]))
    assert "\x1b[38;2;255;0;0m\x1b[48;2;0;0;255m▀" in first
    assert "\x1b[38;2;255;0;0m\x1b[48;2;0;0;0m▀" in second


def test_large_pictures_fit_the_terminal_and_keep_a_lone_spark():
    strip = np.zeros((1, 1024, 3))
    strip[0, 501] = RED
    lines = shown(("Long", strip), ("Wall", np.zeros((100, 100, 3))), ("Last", strip))
    assert len(lines) < 24
    assert max(len(plain(line)) for line in lines) < 80
    assert "48;2;255;0;0m" in lines[0]
    assert plain(lines[-1]).startswith("Last")


def test_label_cannot_move_the_cursor():
    (line,) = shown(("a\x1b[2J\nb", [[RED]]))
    assert line.count("a?[2J?b") == 1
