"""A real bridge, whose threads hand a request's language on to each other."""

import pytest

from tests.bridge.faults.process import finding_ids, logged
from tests.bridge.rig import strip
from tests.support.broker import Broker


@pytest.fixture
def broker(tmp_path):
    with Broker(tmp_path / "broker", extra="max_packet_size 20480") as started:
        yield started


def test_answers_follow_the_request_while_info_and_the_log_stay_english(make_bridge, watcher):
    bridge = make_bridge(strip(3000))
    assert watcher.last("info")["languages"] == ["en", "de", "fr", "nl", "es"]

    def refusal(request, language, **keys):
        return watcher.ask(request, language=language, **keys)["message"]

    assert refusal("look/recall", "fr") == '"look" est absent.'
    assert refusal("look/recall", "nl", look="Dusk") == 'Er is geen look "Dusk".'
    assert refusal("setup/options", "es").startswith("Este puente no permite configurar tiras")
    assert refusal("map/get", "de", light="strip").endswith("oder fordere weniger an.")

    (bridge.folder / "state/library.json.new").mkdir(parents=True)
    unsaved = refusal("look/save", "de", name="Dusk")
    assert "library.json lässt sich nicht speichern" in unsaved
    assert unsaved.endswith("Die Änderung gilt, bis die Bridge beendet wird.")

    info = watcher.expect("info", lambda info: "unsaved.library" in finding_ids(info))
    german = watcher.ask("findings/get", language="de")["findings"]
    assert finding_ids({"findings": german}) == finding_ids(info)
    assert german[0]["fix"].startswith("Schaffe Speicherplatz")
    assert german[1]["message"].startswith("Der Broker nimmt Pakete von höchstens 20480 Bytes an")
    assert info["findings"][0]["fix"].startswith("Free some space")
    logged(bridge, "library.json cannot be saved")
