"""French."""

from .language import Language

LANGUAGE = Language(
    code="fr",
    sentences={
        "effect": [
            "<set> l'effet <on> <where> (sur|à|en) {effect}",
            "(<start>|<put>|affiche[r|z]) l'effet {effect} (sur|dans|à|au) <where>",
            "<set> <where> (sur l'|en )effet {effect}",
        ],
        "palette": [
            "<set> la palette <on> <where> (sur|à|en) {palette}",
            "<put> la palette {palette} (sur|dans|à|au) <where>",
        ],
        "stop_effect": ["<stop> (l'effet|les effets) <on> <where>"],
        "speed": [
            "{direction} [l'effet <on>] <where>",
            "[rend(s|re|ez)] [l'effet <on>] <where> {direction}",
        ],
        "white": ["<set> <where> (en|sur|à) {temperature}"],
        "look": [
            "affiche[r|z] {free_look}",
            "(<start>|<put>|affiche[r|z]) l'ambiance {look}",
        ],
        "playlist": ["(<start>|<put>|joue[r|z]) <list> <of_lights> {playlist}"],
        "stop_playlist": [
            "<stop> <list> [<of_lights>] {playlist}",
            "<stop> <list> <of_lights>",
        ],
    },
    unless_music={
        "look": ["(lance|démarre)[r|z] {free_look}"],
        "playlist": [
            "(lance|démarre)[r|z] {free_playlist}",
            "(<start>|<put>|joue[r|z]) <list> {playlist}",
        ],
        "stop_playlist": ["<stop> <list>"],
    },
    rules={
        "where": "[[la|les|le] (lumière[s]|ruban) [de|du|des|dans]] [le |la |les |l']{place}",
        "on": "(de|du|des|sur|dans|à|au)",
        "put": "(met[s]|mettre|mettez)",
        "set": "(<put>|règle|régle(r|z)|(change|passe)[r|z])",
        "start": "(lance|démarre|active)[r|z]",
        "stop": "((arrête|stoppe|coupe|désactive)[r|z]|étein(s|dre)|éteignez)",
        "list": "la (playlist|liste de lecture)",
        "of_lights": "(lumineuse|de lumière[s])",
        "please": "(s'il (te|vous) pla(î|i)t|stp|svp|merci)",
    },
    politely="[<please>] [[est( |-)ce que] (tu peux|vous pouvez)|peux( |-)tu|pouvez( |-)vous] "
    "{} [<please>]",
    directions={
        "(accélère|accélére(r|z)|plus (vite|rapide))": "faster",
        "(ralenti(s|r|ssez)|plus lent[e|ement])": "slower",
    },
    kelvin={
        "[lumière de] bougie": 2000,
        "blanc chaud": 2700,
        "blanc (froid|neutre)": 4000,
        "lumière du jour": 6500,
    },
    answers={
        "effect_set": "Effet réglé sur {name}",
        "palette_set": "Palette réglée sur {name}",
        "palette_unseen": "Palette réglée sur {name}. "
        "Elle sera visible dès qu'un effet utilisera une palette",
        "effect_stopped": "Effet arrêté",
        "faster": "Effet accéléré",
        "slower": "Effet ralenti",
        "no_faster": "L'effet ne peut pas aller plus vite",
        "no_slower": "L'effet ne peut pas aller plus lentement",
        "look_started": "Ambiance {name} lancée",
        "playlist_started": "Playlist {name} lancée",
        "playlist_stopped": "Playlist arrêtée",
        "no_playlist": "Aucune playlist n'est en cours",
        "playlist_idle": "La playlist {name} n'est pas en cours",
        "unknown_playlist": "Aucune playlist ne s'appelle {name}",
        "unknown_effect": "Aucun effet ne s'appelle {name}",
        "no_effect": "Aucun effet n'y est en cours",
        "no_speed": "Cet effet n'a pas de vitesse",
        "no_target": "Indiquez une lumière ou une pièce",
        "not_ours": "Cela ne fait pas partie de Pixelbridge",
        "not_allowed": "Vous n'y êtes pas autorisé",
        "offline": "Son pont est hors ligne",
        "not_understood": "Désolé, je n'ai pas compris",
        "not_found": "Désolé, je ne l'ai pas trouvé",
        "several": "Désolé, plusieurs lumières s'appellent {name}",
        "sorry": "Désolé. {reason}",
    },
    stand_ins={"light": "Ruban {name}", "scene": "Ambiance {name}"},
    kinds={
        "light": "lumière lampe ampoule éclairage",
        "timer": "minuteur",
        "fan": "ventilateur",
        "cover": "volet store rideau rideaux fenêtre porte portail garage",
        "lock": "serrure verrou porte",
        "valve": "vanne",
        "climate": "température thermostat chauffage",
        "media_player": "musique volume",
        "vacuum": "aspirateur ménage nettoyage",
        "lawn_mower": "tondeuse tonte",
    },
    fillers="le la les un une mon ma mes tout tous toutes de du des dans ici partout",
)
