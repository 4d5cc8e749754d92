"""TLS for the connection to the broker, which is always verified."""

import ssl
from contextlib import suppress

from paho.mqtt.client import Client

from pixelbridge.config.model import TlsConfig
from pixelbridge.mqtt import failures


def use_tls(client: Client, tls: TlsConfig) -> None:
    """The files are read again before each connection, as certificates get renewed."""

    def read_files() -> None:
        if tls.ca_file:
            context.load_verify_locations(tls.ca_file)
        if tls.cert_file:
            # Without a password given, OpenSSL would wait for one on the terminal.
            context.load_cert_chain(tls.cert_file, tls.key_file, password="")

    def read_again(*_: object) -> None:
        with suppress(OSError):  # in the middle of a renewal; the next try reads them whole
            read_files()

    try:
        context = ssl.create_default_context(cafile=tls.ca_file)
        read_files()
    except OSError as error:
        raise failures.bad_tls_files(error) from None
    # Python 3.13 turned this on, and it refuses most home-made CAs for a missing extension.
    context.verify_flags &= ~ssl.VERIFY_X509_STRICT
    client.tls_set_context(context)
    client.on_pre_connect = read_again
