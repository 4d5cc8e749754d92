"""The sentences in German, French, Dutch and Spanish, through the real conversation agent."""

import pytest
from homeassistant.components import conversation
from homeassistant.core import Context
from homeassistant.helpers import entity_registry as er

from tests.integration.recorded_bridge import until
from tests.integration.test_voice import knows, put_in_area
from tests.integration.test_voice_playlists import START, STOP, is_ours, party  # noqa: F401

pytestmark = pytest.mark.usefixtures("party")


def on_hob(**command):
    return "lights/set", {"lights": {"hob": command}}


REQUESTS = (
    on_hob(effect="Rainbow", state="ON"),
    on_hob(palette="Ocean"),
    on_hob(speed=160),
    on_hob(speed=96),
    on_hob(effect="off"),
    on_hob(color_temp=2700, state="ON", effect="off"),
    ("look/recall", {"look": "dinner"}),
    START,
    STOP,
)
# For each of those requests: ways to ask for it, and then the answer.
SPOKEN = {
    "de": """
        Stelle den Effekt am Herd auf Rainbow | Starte bitte den Rainbow-Effekt in der Küche
            | Kannst du den Effekt Rainbow auf dem Herd starten? | Effekt auf Rainbow gestellt
        Stell die Palette vom Herd auf Ocean ein | Palette in der Küche auf Ocean ändern
            | Palette auf Ocean gestellt
        Mach den Herd schneller | Effekt in der Küche schneller, bitte | Der Effekt läuft schneller
        Mach bitte mal den Effekt am Herd langsamer | Der Effekt läuft langsamer
        Stoppe den Effekt am Herd | Schalte den Effekt in der Küche aus | Effekt gestoppt
        Stelle den Herd auf Warmweiß | Mach das Licht am Herd warmweiss | Fertig
        Starte Dinner | Zeige den Look Dinner | Dinner starten | Dinner gestartet
        Starte die Playlist Party | Die Party-Playlist starten | Spiele die Lichtplaylist Party ab
            | Playlist Party gestartet
        Stoppe die Playlist | Wiedergabeliste Party beenden | Playlist gestoppt
    """,
    "fr": """
        Mets l'effet Rainbow sur l'évier | Règle l\u2019effet de la cuisine sur Rainbow stp
            | Peux-tu lancer l'effet Rainbow dans la cuisine ? | Effet réglé sur Rainbow
        Mets la palette Ocean sur l'évier | Change la palette de l'évier en Ocean s'il te plaît
            | Palette réglée sur Ocean
        Accélère l'effet de l'évier | Rends l'évier plus rapide | Effet accéléré
        Ralentis l'effet dans la cuisine | Effet ralenti
        Arrête l'effet sur l'évier | Est-ce que tu peux couper les effets de la cuisine
            | Effet arrêté
        Mets l'évier en blanc chaud | Règle la lumière de l'évier sur blanc chaud | Terminé
        Lance Dinner | Mets l'ambiance Dinner | Ambiance Dinner lancée
        Lance la playlist Party | Démarrez la liste de lecture Party | Playlist Party lancée
        Arrête la playlist | Stoppe la playlist lumineuse Party, merci | Playlist arrêtée
    """,
    "nl": """
        Zet het effect van het fornuis op Rainbow | Start het Rainbow-effect in de keuken
            | Kun je het effect in de keuken op Rainbow zetten? | Effect op Rainbow gezet
        Verander het palet van het fornuis naar Ocean alsjeblieft | Palet op Ocean gezet
        Maak het fornuis sneller | Effect in de keuken sneller | Het effect gaat sneller
        Zet de keukenverlichting langzamer | Het effect gaat langzamer
        Stop het effect op het fornuis | Zet het effect in de keuken uit | Effect gestopt
        Zet het fornuis op warm wit | Wil je het fornuis warmwit maken | Klaar
        Start Dinner | Toon de look Dinner | Dinner gestart
        Start de afspeellijst Party | Kun je de playlist Party starten | Afspeellijst Party gestart
        Stop de afspeellijst | Lichtafspeellijst Party stoppen | Afspeellijst gestopt
    """,
    "es": """
        Pon el efecto Rainbow en el fogón | Cambia el efecto de la cocina a Rainbow, por favor
            | ¿Puedes poner el efecto Rainbow en la cocina? | Efecto cambiado a Rainbow
        Cambia la paleta del fogón a Ocean | Pon la paleta Ocean en la cocina
            | Paleta cambiada a Ocean
        Acelera el efecto del fogón | Pon el fogón más rápido | El efecto va más rápido
        Ralentiza las luces de la cocina | El efecto va más despacio
        Detén el efecto del fogón | Quita los efectos de la cocina | Efecto detenido
        Pon el fogón en blanco cálido | Hecho
        Inicia Dinner | Pon el ambiente Dinner | Ambiente Dinner iniciado
        Inicia la lista de reproducción Party | Reproduce la lista Party
            | Lista de reproducción Party iniciada
        Para la lista de reproducción | Detén la lista de luces Party
            | Lista de reproducción detenida
    """,
}
OFFLINE = {
    "de": "Entschuldigung. Kitchen ist offline",
    "fr": "Désolé. Kitchen est hors ligne",
    "nl": "Sorry. Kitchen is offline",
    "es": "Lo siento. Kitchen está desconectado",
}
ASSISTS_OWN = """
    Schalte den Herd ein | Mach das Licht in der Küche aus | Stelle den Herd auf Rot
    Mach den Ventilator schneller | Stoppe die Musik in der Küche | Spiele Party | Starte den Timer
    Allume l'évier | Mets l'évier en rouge | Mets la lumière de la cuisine à 50% | Joue Party
    Arrête la musique dans la cuisine | Lance la playlist Jazz | Active Dinner
    Zet het fornuis aan | Zet de keuken op rood | Stop de muziek in de keuken | Speel Party af
    Enciende el fogón | Pon el fogón en rojo | Apaga las luces de la cocina | Pon Party
    Para la música de la cocina | Reproduce la lista Jazz
"""


def rows(table):
    lines = table.replace("\n            |", " |").strip().splitlines()
    return [[cell.strip() for cell in line.split("|")] for line in lines]


async def say(hass, text, language):
    result = await conversation.async_converse(hass, text, None, Context(), language)
    return result.response.speech["plain"]["speech"]


@pytest.fixture
async def kitchen(hass, bridge, party, area_registry, entity_registry):  # noqa: F811
    """Hob runs an effect and a playlist, and has a name and an area in each language."""
    area = area_registry.async_create("Küche", aliases={"Cuisine", "Keuken", "Cocina"})
    put_in_area(hass, "light.hob", area)
    entity_registry.async_update_entity("light.hob", aliases=["Herd", "Évier", "Fornuis", "Fogón"])
    await bridge.change(
        "light/hob/state", state="ON", effect="Rainbow", speed=128, playlist="party"
    )
    await knows(hass, "fogón")
    await knows(hass, "keuken")


@pytest.mark.usefixtures("kitchen")
@pytest.mark.parametrize("language", SPOKEN)
async def test_every_task_is_done_and_answered(hass, bridge, language):
    spoken = rows(SPOKEN[language])
    for request, (*sentences, answer) in zip(REQUESTS, spoken, strict=True):
        for sentence in sentences:
            bridge.requests.clear()
            assert (sentence, await say(hass, sentence, language)) == (sentence, answer)
            assert bridge.requests == [request], sentence
    await bridge.retain({"status": "offline"})
    assert await say(hass, spoken[0][0], language) == OFFLINE[language]


@pytest.mark.usefixtures("kitchen")
async def test_assists_own_sentences_are_left_alone(hass):
    assert [it for row in rows(ASSISTS_OWN) for it in row if await is_ours(hass, it)] == []


async def test_the_answer_is_in_the_requests_language_or_else_in_the_sentences(hass):
    assert await say(hass, "start dinner", "de-CH") == "Dinner gestartet"
    assert await say(hass, "starte Dinner", "en") == "Started Dinner"
    assert await say(hass, "start dinner", "it") == "Started Dinner"
    assert await say(hass, "starte Dinner", "it") == "Dinner gestartet"


async def test_a_name_that_means_something_in_the_houses_language_is_not_taken(hass, bridge):
    def aliases(entity_id):
        return er.async_get(hass).async_get(entity_id).aliases

    counter, sign = bridge.held["info"]["strips"]
    await bridge.change("info", strips=[counter | {"name": "Lights"}, sign | {"name": "Licht"}])
    await until(lambda: aliases("light.counter") == ["Lights strip"])
    assert aliases("light.sign") == [er.COMPUTED_NAME]
    await hass.config.async_update(language="de")
    await until(lambda: aliases("light.sign") == ["Licht Streifen"])
    assert aliases("light.counter") == ["Lights strip"]
