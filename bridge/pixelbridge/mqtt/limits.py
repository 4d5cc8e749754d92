"""What a broker can take: as it says when it lets a client in, or as it shows by hanging up."""

from dataclasses import dataclass
from typing import Self

from pixelbridge.board.finding import Finding
from pixelbridge.common.messages import tr

_LARGEST_PACKET_BYTES = 268_435_460  # that MQTT can express
_STRIKES = 2  # one lost connection may be chance


@dataclass(frozen=True)
class Limits:
    packet_bytes: int = _LARGEST_PACKET_BYTES
    is_size_inferred: bool = False
    unconfirmed: int = 65_535  # messages at QoS 1 that may be under way; 0 if it has only QoS 0
    retains: bool = True
    has_wildcards: bool = True
    keepalive_s: int = 0  # 0 if the client's own stands

    @classmethod
    def announced(cls, connack: object) -> Self:
        """From the properties of a CONNACK. Under MQTT 3.1.1 there are none."""
        has_qos_1 = getattr(connack, "MaximumQoS", 1) > 0
        return cls(
            packet_bytes=getattr(connack, "MaximumPacketSize", cls.packet_bytes),
            unconfirmed=getattr(connack, "ReceiveMaximum", cls.unconfirmed) if has_qos_1 else 0,
            retains=bool(getattr(connack, "RetainAvailable", True)),
            has_wildcards=bool(getattr(connack, "WildcardSubscriptionAvailable", True)),
            keepalive_s=getattr(connack, "ServerKeepAlive", 0),
        )

    @property
    def size_in_words(self) -> str:
        if self.is_size_inferred:
            return tr("hangs up on a packet of {size} bytes", size=self.packet_bytes + 1)
        return tr("takes packets of at most {packet_bytes} bytes", packet_bytes=self.packet_bytes)

    @property
    def findings(self) -> list[Finding]:
        found = []
        if not self.retains:
            problem = tr(
                "The broker keeps no retained messages, so a client that subscribes after "
                "the bridge has started learns nothing until it sends the request announce."
            )
            fix = tr("Turn them on. In Mosquitto: retain_available true.")
            found.append(Finding("broker_retain", "warning", problem, fix))
        if not self.has_wildcards:
            problem = tr(
                "The broker has no wildcard subscriptions. The bridge does without, but Home "
                "Assistant needs them to find it."
            )
            found.append(Finding("broker_wildcards", "warning", problem, tr("Turn them on.")))
        return found

    def too_small_for_info(self, info_bytes: int, *, is_shortened: bool) -> Finding:
        """`is_shortened` if `info` still fits without what it says of effects and palettes."""
        outcome = (
            tr("Details of effects and palettes are left out of it.")
            if is_shortened
            else tr("It cannot be published, so the integration cannot find the lights.")
        )
        return Finding(
            "broker_packet_size",
            "warning" if is_shortened else "error",
            tr(
                "The broker {size_in_words}, and the bridge's description (info) has about "
                "{size}. {outcome}",
                size_in_words=self.size_in_words,
                size=round(info_bytes, -2),
                outcome=outcome,
            ),
            tr(
                "Raise the broker's limit to {size} bytes or more. In Mosquitto: max_packet_size "
                "and message_size_limit.",
                size=1 << (2 * info_bytes).bit_length(),
            ),
        )


class SizeGuess:
    """Infers a packet limit that the broker does not announce, from connections that it ends."""

    def __init__(self) -> None:
        self._fatal_bytes: list[int] = []

    @property
    def packet_bytes(self) -> int:
        is_known = len(self._fatal_bytes) >= _STRIKES
        return min(self._fatal_bytes) - 1 if is_known else _LARGEST_PACKET_BYTES

    def note(self, fatal_bytes: int | None) -> None:
        """A connection has ended, right after a large packet or else for another reason.

        That other reason may be a restart with a higher limit, so the guess is then dropped.
        """
        self._fatal_bytes = [*self._fatal_bytes[-1:], fatal_bytes] if fatal_bytes else []


def packet_size(topic: str, payload: bytes) -> int:
    """Of a PUBLISH at its largest: MQTT 5 at QoS 1, with no properties."""
    rest = 2 + len(topic.encode()) + 2 + 1 + len(payload)
    return 1 + (rest.bit_length() + 6) // 7 + rest
