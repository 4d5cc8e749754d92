"""The questions that find a strip's channel order and length. There is no I/O here."""

from collections.abc import Generator, Sequence
from dataclasses import dataclass

from pixelbridge.chips.profile import CHANNEL_LETTERS
from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.common.limits import MAX_PIXELS
from pixelbridge.common.messages import joined, tr
from pixelbridge.config.drivers import FIRST_UNIVERSES, REMOTE_DRIVERS
from pixelbridge.config.model import StripConfig
from pixelbridge.config.remote import sent_channels

_COLOURS = {
    "R": tr("red"),
    "G": tr("green"),
    "B": tr("blue"),
    "W": tr("white"),
    "C": tr("cold white"),
    "X": tr("nothing"),
}
_USUAL_ORDERS = ("RGB", "RGBW", "RGBWC", "RGBWCX")
PATTERN_CHANNELS = 48

MIXED_HINT = "Answer mixed if the pixels differ from each other, or only some of them are lit."


@dataclass(frozen=True)
class Question:
    id: str  # color or length
    text: str
    choices: tuple[str, ...]
    channels: int  # these two are the pattern, as `Probe.show` takes it
    lit: Sequence[int]
    pixel: int | None = None  # the one that is lit, counting from 1


class DeadEndError(PixelbridgeError):
    """The answers fit no strip."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


def find_order(strip: StripConfig) -> Generator[Question, str, str]:
    """What each of a pixel's channels lights, in the order in which they are sent."""
    for order in _possible_orders(strip):
        names, seen, left = _names_in(order), "", list(order)
        # Every third channel is the same colour of each pixel only if a pixel has three.
        while len(set(left)) > 1:
            letters = {names[letter]: letter for letter in left}
            choices = tuple(dict.fromkeys([*letters, *["mixed"] * (not seen), "nothing"]))
            lit = range(len(seen), PATTERN_CHANNELS, len(order))
            text = tr("What colour are the first pixels?")
            answer = yield Question("color", text, choices, len(order), lit)
            if answer == "nothing" and "X" not in left:
                raise DeadEndError("dark", _dark_advice(strip))
            if answer not in letters:
                break
            seen += letters[answer]
            left.remove(letters[answer])
        if seen:
            return seen + "".join(left)
    if strip.driver in REMOTE_DRIVERS:
        raise DeadEndError(
            "no_pattern",
            tr(
                "The controller does not take pixels of {sent_channels} channels. See that its "
                "kind of LED and the config's chip, {chip}, are both the strip's.",
                sent_channels=sent_channels(strip),
                chip=strip.chip.id,
            ),
        )
    raise DeadEndError(
        "no_pattern",
        tr(
            "No pattern fits, so the chip is not {chip}, or has another depth than its {bits} "
            "bits. `pixelbridge chips` lists the others.",
            chip=strip.chip.id,
            bits=strip.chip.bits,
        ),
    )


def find_length(channels: int, guess: int) -> Generator[Question, str, int]:
    least, most, step = 1, MAX_PIXELS, 8
    while least <= most:
        answer = yield Question(
            "length",
            tr(
                "Only pixel number {guess} is on now. Is it the last one, do more follow it, or "
                "is nothing lit?",
                guess=guess,
            ),
            ("last", "more", "nothing"),
            channels,
            range((guess - 1) * channels, guess * channels),
            guess,
        )
        if answer == "last":
            return guess
        least, most = (guess + 1, most) if answer == "more" else (least, guess - 1)
        # Long frames need a larger kernel buffer, so the search does not leap far past the end.
        guess = min(guess + step, (least + most) // 2)
        step *= 2
    raise DeadEndError(
        "no_last_pixel",
        tr(
            "No pixel was the last. If the strip goes on past pixel number {most}, look there "
            "for a dead pixel or a broken joint.",
            most=most,
        ),
    )


def expected_order(strip: StripConfig) -> str:
    """What `find_order` gives if the strip's keys are right."""
    is_remote = strip.driver in REMOTE_DRIVERS
    return CHANNEL_LETTERS[: sent_channels(strip)] if is_remote else strip.chip.order


def controller_advice(shown: str) -> str | None:
    """A controller is sent red, green, blue and the whites in turn, and has its own order."""
    names = _names_in(shown)
    pairs = zip(CHANNEL_LETTERS, shown, strict=False)
    swaps = [
        tr("{sent} as {seen}", sent=names[sent], seen=names[seen])
        for sent, seen in pairs
        if sent != seen
    ]
    if not swaps:
        return None
    return tr(
        "The controller shows {swaps}. Change the colour order in its own settings: if that "
        "is {usual} now, make it {shown}.",
        swaps=joined(", ", swaps),
        usual=CHANNEL_LETTERS[: len(shown)],
        shown=shown,
    )


def chip_advice(strip: StripConfig, shown: str) -> str | None:
    if len(shown) == len(expected_order(strip)):
        return None
    return tr("{chip} has another number of channels, so check `chip` too.", chip=strip.chip.id)


def _names_in(order: str) -> dict[str, str]:
    return _COLOURS | ({"W": tr("warm white")} if "C" in order else {})


def _possible_orders(strip: StripConfig) -> list[str]:
    """The channels that a pixel may have, in no particular order. The config's come first."""
    chip = strip.chip
    if strip.driver in REMOTE_DRIVERS:
        return [expected_order(strip)]
    own = "".join(sorted(chip.order, key=list(_COLOURS).index))
    if chip.is_clocked or chip.gain is not None:
        return [own]  # the protocol fixes a pixel's size
    return [own, *(order for order in _USUAL_ORDERS if len(order) != len(own))]


def _dark_advice(strip: StripConfig) -> str:
    if strip.driver == "serial":
        return tr(
            "Check the strip's power, and that the board takes {protocol} at {baud} baud.",
            protocol=strip.protocol,
            baud=strip.baud,
        )
    if strip.driver in REMOTE_DRIVERS:
        where = tr(" in universe {universe}", universe=strip.universe) * (
            strip.driver in FIRST_UNIVERSES
        )
        return tr(
            "Check the strip's power, its `host`, and that the controller takes "
            "{driver}{where} on port {port}.",
            driver=strip.driver,
            where=where,
            port=strip.port,
        )
    wires = tr("the data wire goes to its DIN end")
    if strip.chip.is_clocked:
        wires = tr("the data and clock wires go to its DI and CI")
    return tr(
        "Check the strip's power, that it shares a ground with the Pi, and that {wires}. "
        "`pixelbridge check` says if it needs a level shifter.",
        wires=wires,
    )
