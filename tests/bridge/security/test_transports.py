"""Every way of reaching a broker, and every way of failing to, against Mosquitto."""

import os
import queue
import subprocess
from contextlib import closing
from dataclasses import replace
from types import SimpleNamespace

import pytest

from pixelbridge.config.model import MqttConfig, TlsConfig
from pixelbridge.mqtt.client import BrokerError, Connection, probe
from tests.bridge.faults.process import command, launch, logged, reload, strip
from tests.bridge.live import Watcher
from tests.bridge.rig import BLUE, RED
from tests.support.broker import Broker, free_port, wait_for

PASSWORD = "pa55 wörd#1"
PROTOCOLS = pytest.mark.parametrize("protocol", ["5", "3.1.1"])


def certify(folder, name, *, by=None, address="127.0.0.1"):
    words = ["openssl", "req", "-x509", "-nodes", "-days", "2"]
    words += ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256"]
    words += ["-subj", f"/CN={name}", "-keyout", f"{name}.key", "-out", f"{name}.crt"]
    if by:
        words += ["-CA", f"{by}.crt", "-CAkey", f"{by}.key"]
        words += ["-addext", f"subjectAltName=IP:{address}", "-addext", "basicConstraints=CA:FALSE"]
    subprocess.run(words, cwd=folder, check=True, capture_output=True)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    for authority in ("ca", "other-ca"):
        certify(folder, authority)
    for name, authority in {"server": "ca", "client": "ca", "stranger": "other-ca"}.items():
        certify(folder, name, by=authority)
    certify(folder, "misnamed", by="ca", address="127.0.0.9")
    lock = "openssl pkey -in client.key -out locked.key -aes128 -passout pass:phrase"
    subprocess.run(lock.split(), cwd=folder, check=True)

    def tls(name):
        return f"cafile {folder}/ca.crt\ncertfile {folder}/{name}.crt\nkeyfile {folder}/{name}.key"

    # Without the socket domain, Mosquitto's WebSockets may listen on every interface.
    websockets = "protocol websockets\nsocket_domain ipv4"
    listeners = {
        "tls": tls("server"),
        "mutual": f"{tls('server')}\nrequire_certificate true",
        "misnamed": tls("misnamed"),
        "ws": websockets,
        "wss": f"{websockets}\n{tls('server')}",
    }
    ports = {name: free_port() for name in listeners}
    extra = "\n".join(f"listener {ports[n]} 127.0.0.1\n{text}" for n, text in listeners.items())
    with Broker(folder, users={"bridge": PASSWORD}, extra=extra) as broker:
        yield SimpleNamespace(broker=broker, folder=folder, ports=ports | {"plain": broker.port})


@pytest.fixture
def broker(site):
    return site.broker


@pytest.fixture
def watcher(broker):
    with Watcher(broker, login=("bridge", PASSWORD)) as watching:
        yield watching


def config(site, listener, ca=None, cert=None, key=None, **more):
    names = ca and f"{ca}.crt", cert and f"{cert}.crt", cert and f"{key or cert}.key"
    tls = TlsConfig(*(name and site.folder / name for name in names)) if ca else None
    login = MqttConfig(port=site.ports[listener], username="bridge", password=PASSWORD, tls=tls)
    return replace(login, **more)


@PROTOCOLS
@pytest.mark.parametrize(
    ("listener", "way"),
    [
        ("plain", {}),
        ("tls", {"ca": "ca"}),
        ("mutual", {"ca": "ca", "cert": "client"}),
        ("ws", {"transport": "websockets"}),
        ("wss", {"ca": "ca", "transport": "websockets"}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_large_message_makes_the_round_trip(site, listener, way, protocol):
    heard, payload = queue.SimpleQueue(), os.urandom(100_000)
    chosen = config(site, listener, protocol=protocol, **way)
    with closing(Connection(chosen, on_message=lambda *got: heard.put(got))) as connection:
        connection.connect()
        connection.subscribe(["echo"])
        connection.publish("echo", payload)
        assert heard.get(timeout=30) == ("echo", payload, False)
    last_login = site.broker.log().rsplit("New client connected", 1)[1]
    assert ("(p5," if protocol == "5" else "(p2,") in last_login


FAILURES = {
    "wrong password": ("plain", {"password": "wr0ng"}, 'refused the login of "bridge"'),
    "the same in 3.1.1": ("plain", {"password": "wr0ng", "protocol": "3.1.1"}, "refused the login"),
    "no login": ("plain", {"username": None}, "refused us without a login"),
    "another CA": ("tls", {"ca": "other-ca"}, "is not trusted"),
    "the system's CAs": ("tls", {"tls": TlsConfig()}, "is not trusted"),
    "another host's certificate": ("misnamed", {"ca": "ca"}, "not trusted: IP address mismatch"),
    "no client certificate": ("mutual", {"ca": "ca"}, "client certificate"),
    "a stranger's certificate": ("mutual", {"ca": "ca", "cert": "stranger"}, "client certificate"),
    "another key": ("mutual", {"ca": "ca", "cert": "client", "key": "server"}, "TLS files"),
    "a key with a passphrase": (
        "mutual",
        {"ca": "ca", "cert": "client", "key": "locked"},
        "phrase",
    ),
    "TLS to a plain port": ("plain", {"ca": "ca"}, "its TLS port"),
    "plain to a TLS port": ("tls", {}, "wants mqtt.tls"),
    "WebSockets to a plain port": ("plain", {"transport": "websockets"}, "accept a WebSocket"),
    "plain to a WebSocket port": ("ws", {}, "transport: websockets"),
}


@pytest.mark.parametrize(("listener", "way", "words"), FAILURES.values(), ids=FAILURES)
def test_each_failure_has_its_own_message(site, listener, way, words):
    with pytest.raises(BrokerError, match=words) as failure:
        probe(config(site, listener, **way))
    assert "wr0ng" not in str(failure.value)


def test_a_renewed_certificate_is_used_without_a_restart(site):
    certify(site.folder, "renewed", by="other-ca")
    with closing(Connection(config(site, "mutual", ca="ca", cert="renewed"))) as connection:
        connection.start()
        wait_for(lambda: connection.failure, "a refusal")
        certify(site.folder, "renewed", by="ca")
        wait_for(lambda: connection.is_connected, "a connection")


def test_a_bridge_runs_on_a_password_file_and_says_once_when_it_is_wrong(
    site, make_bridge, watcher
):
    files = {"ca_file": "ca.crt", "cert_file": "client.crt", "key_file": "client.key"}
    tls = {key: str(site.folder / name) for key, name in files.items()}
    mqtt = {"port": site.ports["mutual"], "tls": tls, "username": "bridge", "password_file": "pw"}
    bridge = make_bridge(strip(), mqtt=mqtt, start=False)
    (bridge.folder / "pw").write_text("wr0ng\n")
    tries = site.broker.log().count("not authorised")
    launch(bridge)
    logged(site.broker, "not authorised", tries + 3)
    assert bridge.log().count('refused the login of "bridge"') == 1

    (bridge.folder / "pw").write_text(f"{PASSWORD}\n", encoding="utf-8-sig", newline="\r\n")
    reload(bridge)
    watcher.expect("status", "online")
    watcher.set("counter", state="ON", color="red")
    bridge.wait_for_pixels([RED] * 4)

    printed = [command(name, bridge, "--json") for name in ("check", "doctor")]
    everything = f"{bridge.log()} {printed} {watcher.messages}"
    key = (site.folder / "client.key").read_text().splitlines()[1]
    assert not any(secret in everything for secret in ("wr0ng", "pa55", key))


def test_a_bridge_runs_over_secure_websockets_on_a_password_from_the_environment(
    site, make_bridge, watcher
):
    mqtt = {"port": site.ports["wss"], "transport": "websockets", "protocol": "3.1.1"}
    mqtt |= {"tls": {"ca_file": str(site.folder / "ca.crt")}}
    mqtt |= {"username": "bridge", "password_env": "BROKER_PASSWORD"}
    bridge = launch(make_bridge(strip(), mqtt=mqtt, start=False), env={"BROKER_PASSWORD": PASSWORD})
    watcher.expect("status", "online")
    watcher.set("counter", state="ON", color="blue")
    bridge.wait_for_pixels([BLUE] * 4)
    bridge.kill()
    watcher.expect("status", "offline")
