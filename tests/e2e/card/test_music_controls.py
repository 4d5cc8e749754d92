"""The card on a bridge with a source of sound."""

from playwright.sync_api import expect

from scripts.devkit.demo_music import write_loop


def test_any_effect_can_follow_the_music_and_the_family_music_is_listed(
    hass, start_bridge, open_card, tmp_path
):
    write_loop(tmp_path / "loop.wav")
    audio = {"source": "file", "path": str(tmp_path / "loop.wav")}
    strip = {"id": "counter", "name": "Counter", "pixels": 30}
    bridge = start_bridge({"audio": audio, "strips": [strip]})
    hass.call("light.turn_on", entity_id="light.counter", effect="Rainbow")
    card = open_card()
    card.button("Brightness", "Follow music").click()
    hass.wait_for_state("select.counter_music", "brightness")
    bridge.wait_for_pixels(lambda pixels: 0 < max(map(max, pixels)) < 150)
    card.button("Off", "Follow music").click()

    card.root.get_by_label("Kind of effect").select_option("Music")
    expect(card.button("Rainbow", "Effects")).to_have_count(0)
    card.button("Beat Pulse", "Effects").click()
    hass.wait_for_state("light.counter", "on", effect="Beat Pulse")
    expect(card.root.get_by_role("toolbar", name="Follow music")).to_have_count(0)
