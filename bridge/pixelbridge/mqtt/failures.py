"""Says why the broker cannot be used, and what to do about it."""

import socket
import ssl

from paho.mqtt.client import WebsocketConnectionError
from paho.mqtt.reasoncodes import ReasonCode

from pixelbridge.common.errors import PixelbridgeError
from pixelbridge.config.model import MqttConfig
from pixelbridge.values import quoted


class BrokerError(PixelbridgeError):
    def __init__(self, problem: str, fix: str) -> None:
        super().__init__(f"{problem} {fix}")
        self.problem = problem
        self.fix = fix


def broker_at(config: MqttConfig) -> str:
    return f"broker at {config.host}:{config.port}"


def unreachable(config: MqttConfig, error: BaseException | None) -> BrokerError:
    broker = broker_at(config)
    if isinstance(error, ssl.SSLCertVerificationError):
        return BrokerError(
            f"The certificate of the {broker} is not trusted: {error.verify_message.rstrip('.')}.",
            "Set mqtt.tls.ca_file to the CA that signed it, and mqtt.host to a name in it.",
        )
    if isinstance(error, WebsocketConnectionError):
        return BrokerError(
            f"The {broker} did not accept a WebSocket.",
            "Check mqtt.port, mqtt.transport and mqtt.websocket_path.",
        )
    if isinstance(error, socket.gaierror):
        return BrokerError(f"The name {config.host} cannot be found.", "Check mqtt.host.")
    if config.tls and isinstance(error, ssl.SSLError | ConnectionResetError):
        return hung_up(config, str(error))
    reason = getattr(error, "strerror", None) or error or "no answer"
    return BrokerError(
        f"Cannot reach the {broker}: {reason}.",
        "Check that it is running, and check mqtt.host and mqtt.port.",
    )


def hung_up(config: MqttConfig, detail: str) -> BrokerError:
    """The broker closed the connection before it answered the login."""
    broker = broker_at(config)
    if not config.tls:
        return BrokerError(
            f"The {broker} closed the connection without an answer.",
            "Check whether that port wants mqtt.tls, or mqtt.transport: websockets.",
        )
    if any(word in detail.lower() for word in ("certificate", "unknown ca")):
        return BrokerError(
            f"The {broker} wants a client certificate that it trusts.",
            "Set mqtt.tls.cert_file and mqtt.tls.key_file to one signed by its CA.",
        )
    return BrokerError(
        f"The {broker} broke off the TLS connection.",
        "Check that mqtt.port is its TLS port, and whether it wants a client certificate.",
    )


def refused(config: MqttConfig, reason: ReasonCode) -> BrokerError:
    broker = broker_at(config)
    if reason in ("Not authorized", "Bad user name or password"):
        who = f"the login of {quoted(config.username)}" if config.username else "us without a login"
        return BrokerError(f"The {broker} refused {who}.", "Check mqtt.username and the password.")
    if reason == "Unsupported protocol version":
        other = "3.1.1" if config.protocol == "5" else "5"
        return BrokerError(
            f"The {broker} does not take MQTT {config.protocol}.", f'Set mqtt.protocol: "{other}".'
        )
    return BrokerError(f"The {broker} refused the connection: {reason}.", "See its log.")


def denied(config: MqttConfig, topic: str) -> BrokerError:
    return BrokerError(
        f"The {broker_at(config)} denies the topic {quoted(topic)}.",
        "Allow it for this user in the broker's ACL.",
    )


def bad_tls_files(error: OSError) -> BrokerError:
    # OpenSSL's own text is a code and a line of C.
    reason = error.reason if isinstance(error, ssl.SSLError) else error.strerror
    return BrokerError(
        f"The TLS files cannot be used: {(reason or 'unreadable').replace('_', ' ').lower()}.",
        "Check that those under mqtt.tls are readable PEM files, and that the key fits the "
        "certificate and has no passphrase.",
    )
