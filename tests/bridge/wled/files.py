"""Small files in WLED's formats, and a way to import them."""

import json

RED, GREEN, BLUE = [255, 0, 0], [0, 255, 0], [0, 0, 255]
RAINBOW = 9
SECRETS = ("Attic Net", "hunter2", "broker.lan", "pantry-lamp", "lamp-login")


def segment(start, stop, color=RED, **more):
    return {"start": start, "stop": stop, "col": [color, [0, 0, 0], [0, 0, 0]], "fx": 0} | more


def preset(name, *segments, **more):
    return {"n": name, "on": True, "bri": 255, "seg": [*segments, {"stop": 0}]} | more


def playlist(name, presets, **more):
    return {"n": name, "on": True, "playlist": {"ps": presets, "dur": 10, "transition": 0} | more}


def presets(*entries):
    return {"0": {}} | {str(number): entry for number, entry in enumerate(entries, 1)}


def settings(*outputs, panels=(), gamma=2.2, **led):
    network, password, host, name, user = SECRETS
    ins = [{"start": 0, "pin": [2], "type": 22, "order": 0} | each for each in outputs]
    matrix = {"matrix": {"mpc": len(panels), "panels": list(panels)}} if panels else {}
    return {
        "rev": [1, 0],
        "vid": 2412100,
        "id": {"mdns": name, "name": name},
        "nw": {"ins": [{"ssid": network, "psk": password}]},
        "ap": {"ssid": network},
        "hw": {"led": {"maxpwr": 3000, "ins": ins, **matrix, **led}},
        "light": {"gc": {"bri": 1, "col": gamma}},
        "if": {"mqtt": {"broker": host, "user": user}},
    }


def as_files(**contents):
    return [
        {"name": f"{name}.json", "text": each if isinstance(each, str) else json.dumps(each)}
        for name, each in contents.items()
    ]


def bring(bridge, *entries, **keys):
    return bridge.do("wled/import", presets=presets(*entries), **keys)


def shown(bridge, look):
    bridge.do("look/recall", look=look, transition=0)
    return [list(pixel) for pixel in bridge.pixels()]


def verdicts(report):
    """Each entry's verdict, and then the codes of its reasons."""
    return [
        " ".join([entry["verdict"], *(reason["code"] for reason in entry["reasons"])])
        for entry in report["entries"]
    ]
