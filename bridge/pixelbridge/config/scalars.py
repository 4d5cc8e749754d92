"""Kinds of value that several parts of the config take."""

import ipaddress
import re

import voluptuous as vol

from pixelbridge import values
from pixelbridge.common.messages import tr
from pixelbridge.values import integer, number, quoted, textual


def filled(value: object) -> str:
    result = values.text(4096)(value)
    if not result:
        raise vol.Invalid(tr("must not be empty"))
    return result


def is_address(word: str) -> bool:
    try:
        ipaddress.ip_address(word)
    except ValueError:
        return False
    return True


def host(value: object) -> str:
    word = values.text(253)(value).strip()
    if is_address(word.strip("[]")):
        return word.strip("[]")
    if re.fullmatch(r"([\w-]{1,63}\.)*[\w-]{1,63}\.?", word) and re.search(r"[^\d.]", word):
        return word
    # A URL is not repeated, as it may hold a password.
    if re.search("[:@]", word):
        raise vol.Invalid(tr("must be a host name or an IP address, with no scheme, login or port"))
    raise vol.Invalid(tr("must be a host name or an IP address, not {value}", value=quoted(value)))


TEXT = textual(filled, minLength=1)
HOST = textual(host, minLength=1)
PORT = integer(1, 65535)
CURRENT = number(1, 10_000_000)
