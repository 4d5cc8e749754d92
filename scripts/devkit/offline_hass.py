"""Starts Home Assistant with no way to look up a host. Run by Home Assistant's own Python.

Even with no discovery configured, its shared HTTP client opens multicast DNS sockets on the
network's interfaces, and fetches logos from the internet. Nothing else about it is changed.
"""

import socket
import sys
from typing import NoReturn

from aiohttp.abc import AbstractResolver
from homeassistant.__main__ import main


class NoResolver(AbstractResolver):
    async def resolve(
        self, host: str, port: int = 0, family: socket.AddressFamily = socket.AF_INET
    ) -> NoReturn:
        raise OSError(None, f"This Home Assistant stays on loopback, so {host} is out of reach")

    async def close(self) -> None:
        pass

    real_close = close


if __name__ == "__main__":
    # In the order that Home Assistant imports them itself: they import each other.
    from homeassistant import bootstrap  # noqa: F401
    from homeassistant.helpers import aiohttp_client

    if not hasattr(aiohttp_client, "_async_make_resolver"):
        sys.exit("Home Assistant makes its resolver elsewhere now: update offline_hass.py")
    vars(aiohttp_client)["_async_make_resolver"] = lambda hass: NoResolver()
    sys.exit(main())
