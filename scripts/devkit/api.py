"""A small, blocking client for Home Assistant's REST and websocket APIs."""

import itertools
import json
import urllib.error
import urllib.parse
import urllib.request
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from websockets.sync.client import ClientConnection, connect

from .process import wait_for

_TIMEOUT_S = 60
# A proxy named in the environment could not reach our loopback.
_OPENER = urllib.request.build_opener(urllib.request.ProxyHandler({}))


class ApiError(Exception):
    """Home Assistant refused. `code` is the websocket error code, or the HTTP status."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(f"{code}: {message}")
        self.code = code
        self.message = message


class Websocket:
    """One signed-in connection."""

    def __init__(self, connection: ClientConnection) -> None:
        self._connection = connection
        self._ids = itertools.count(1)
        self._events: deque[Any] = deque()

    def command(self, kind: str, /, **fields: Any) -> Any:
        """Send a command and return its result."""
        command_id = next(self._ids)
        self._connection.send(json.dumps({"id": command_id, "type": kind, **fields}))
        while (answer := self._receive(_TIMEOUT_S))["type"] == "event":
            self._events.append(answer["event"])
        if not answer["success"]:
            raise ApiError(answer["error"]["code"], answer["error"]["message"])
        return answer["result"]

    def event(self, timeout_s: float = 30) -> Any:
        """Return the next event of any subscription made on this connection."""
        return self._events.popleft() if self._events else self._receive(timeout_s)["event"]

    def _receive(self, timeout_s: float) -> Any:
        return json.loads(self._connection.recv(timeout_s))


class Api:
    """Home Assistant as one user sees it."""

    def __init__(self, url: str, token: str = "") -> None:
        self.url = url
        self.token = token

    def rest(self, method: str, path: str, body: Any = None, *, form: bool = False) -> Any:
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        data = None
        if form:
            data = urllib.parse.urlencode(body).encode()
        elif body is not None:
            data = json.dumps(body).encode()
            headers["Content-Type"] = "application/json"
        request = urllib.request.Request(self.url + path, data, headers, method=method)
        try:
            with _OPENER.open(request, timeout=_TIMEOUT_S) as response:
                return json.loads(response.read() or "null")
        except urllib.error.HTTPError as error:
            with error:
                raise ApiError(str(error.code), error.read().decode()) from None

    @contextmanager
    def websocket(self) -> Iterator[Websocket]:
        url = f"ws{self.url.removeprefix('http')}/api/websocket"
        with connect(url, proxy=None, max_size=None, max_queue=None) as connection:
            connection.recv(_TIMEOUT_S)
            connection.send(json.dumps({"type": "auth", "access_token": self.token}))
            answer = json.loads(connection.recv(_TIMEOUT_S))
            if answer["type"] != "auth_ok":
                raise ApiError(answer["type"], answer["message"])
            yield Websocket(connection)

    def ws(self, kind: str, /, **fields: Any) -> Any:
        """Send one websocket command and return its result."""
        with self.websocket() as websocket:
            return websocket.command(kind, **fields)

    def call(self, action: str, /, *, return_response: bool = False, **data: Any) -> Any:
        """Call an action such as "light.turn_on", and wait until it is done."""
        domain, service = action.split(".")
        return self.ws(
            "call_service",
            domain=domain,
            service=service,
            service_data=data,
            return_response=return_response,
        ).get("response")

    def state(self, entity_id: str) -> Any:
        """Return an entity's state object, or None if there is no such entity."""
        try:
            return self.rest("GET", f"/api/states/{entity_id}")
        except ApiError as error:
            if error.code != "404":
                raise
            return None

    def wait_for_state(self, entity_id: str, state: str, **attributes: Any) -> Any:
        """Wait until an entity has this state and these attributes, and return it."""

        def matching() -> Any:
            found = self.state(entity_id)
            if found and found["state"] == state:
                return found if attributes.items() <= found["attributes"].items() else None
            return None

        try:
            return wait_for(matching, f"{entity_id} to be {state} with {attributes}")
        except TimeoutError as error:
            raise TimeoutError(f"{error}; it is {self.state(entity_id)}") from None

    def log_in(self, username: str, password: str) -> Any:
        """Go through the login flow, and return the tokens that a browser would keep."""
        client = {"client_id": f"{self.url}/"}
        start = {**client, "handler": ["homeassistant", None], "redirect_uri": f"{self.url}/"}
        flow = self.rest("POST", "/auth/login_flow", start)
        login = {**client, "username": username, "password": password}
        code = self.rest("POST", f"/auth/login_flow/{flow['flow_id']}", login)["result"]
        grant = {**client, "grant_type": "authorization_code", "code": code}
        return self.rest("POST", "/auth/token", grant, form=True)
