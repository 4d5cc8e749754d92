"""The built-in palettes. Most run from deep to bright, which suits effects that map heat."""

from pixelbridge.effects.palette import DriftingPalette, Palette

MY_COLORS = "My Colors"
"""Stands for the colours given to the light. Its own stops serve only to picture it."""
ALBUM = "Album"
"""Stands for the colours of the album that plays. Its own stops show until there is one."""

# Evenly spaced colours, or each with its place from 0 to 1 after an @.
_STOPS = {
    MY_COLORS: "ff8c1a ffd9a0",
    ALBUM: "2a14c8 c81e96 ff7828 14b4c8",
    # Spectra
    "Rainbow": "ff0000 ff9000 f0f000 00ff00 00e8e8 0030ff 9000ff ff00a0",
    "Primaries": "ff0000 00ff00 0000ff",
    "Pastel": "ff9aa8 ffc890 f8f59a 9cf5b0 94d4ff c8a4ff",
    "Neon": "ff00b4 7a00ff 00d5ff 3cff14 fff000",
    "Carnival": "ff1e1e ffb400 00c8a0 1e50ff e61ed2",
    "Jewels": "d0003c 6a00c8 0038e0 00b464 ffb000",
    "Thermal": "1400a0 8c00c8 ff1450 ff9600 fff5b4",
    "Opal": "3cf0c8 b4f0ff b482ff ffb4dc ffc88c",
    "Oil Slick": "1e0a8c b400a0 d2960a 00a078 0a3cc8",
    "Tie Dye": "ff1478 ffe600 00c8ff 8c14ff ff6e00",
    "Seventies": "96280a ff6400 ffbe1e 96aa14 008c82",
    # Heat and warm light
    "Fire": "b40000 ff2800 ff7800 ffbe1e fff0a0",
    "Embers": "780000 c81400 ff4600 ff8214",
    "Candlelight": "ff5a00 ff821e ffa53c ffc36e",
    "Warm White": "ffa64d ffc182 ffddb4",
    "Gold": "b45a00 ff9b0a ffcd3c fff0b4",
    "Copper": "8c280a d25a23 ff9655 32b4a0",
    "Lava": "640014 dc0a00 ff5a00 ffc800",
    "Gas Flame": "0000a0 0a3cff 28a0ff c8f0ff",
    "Witchfire": "3c0082 7800dc 14c850 c8ff64",
    "Night Light": "500200 8c0f00 aa3200",
    "All Whites": "ff9632 ffd2a0 ffffff b4d2ff",
    "Rose Gold": "a01e46 f06478 ffaa96 ffc85a",
    "Sparks": "460a00@0 a02300@0.7 ff9614@0.9 fffadc@1",
    # Sky
    "Sunset": "46148c b41e82 ff3c46 ff8228 ffc850",
    "Dawn": "32329b 9664c8 ff8ca0 ffc88c fff0c8",
    "Twilight": "0f0f78 3c1eb4 8c32c8 f0648c",
    "Sky": "0a50ff 3c8cff a0cdff ffffff",
    "Storm": "28327d 5a6eb4 a5afff f0f0ff",
    "Aurora": "00ff64 00dcb4 1478ff 9632f0 ff46b4",
    "Galaxy": "19007d 6414d2 e632b4 50a0ff f0f0ff",
    "Starlight": "8caaff dce6ff ffffff ffe1aa",
    "Blue Hour": "050a64@0 143cc8@0.5 6e78e6@0.75 ff9650@1",
    "Moonlight": "0a1446@0 1e3c82@0.55 6e96c8@0.85 fff5d2@1",
    "Nebula": "003c64 0096aa 6e28c8 ff2864 ffaa82",
    "Eclipse": "14003c@0 460a78@0.35 ffbe50@0.5 8c1428@0.65 280032@1",
    "Monsoon": "0a3246 0f6e78 50a0a0 3cc850",
    "Sunshine": "ffb400 ffe63c fffadc 50b4ff",
    # Water
    "Ocean": "001478 0046c8 0096dc 1edcd2 d2fff5",
    "Lagoon": "00648c 00b4b4 3cf0c8 f5f0b4",
    "Deep Sea": "000a64 00329b 006e8c 00c8a0",
    "Ice": "1446ff 50aaff aae6ff ffffff",
    "Coral Reef": "0078c8 00d2be ffd278 ff6e5a ff3c8c",
    "Atlantis": "0028c8 00a0b4 00dc64 0064dc 5a28dc",
    "Glowing Tide": "000a46@0 001e82@0.6 00c8ff@0.85 96fff0@1",
    "Jellyfish": "0a1496 2864ff ff78dc ffd2f0",
    "Koi Pond": "00465a@0 008c78@0.45 fff0dc@0.65 ff6400@0.8 e61400@1",
    "Beach": "0064d2@0 28d2e6@0.4 ffffff@0.55 ffcd78@0.7 e6963c@1",
    # Land
    "Forest": "005014 0f8c1e 5abe14 c8e63c",
    "Meadow": "1ea028 96dc28 fff046 ffffff c878ff",
    "Autumn": "8c140a dc3c00 ff8200 ffbe14 828c0a",
    "Desert": "a03c1e e6783c ffb464 ffe6aa",
    "Blossom": "e6286e ff6ea0 ffb4cd fff0f0",
    "Lavender": "4b1eb4 8250e6 b991ff ebd7ff",
    "Tropical": "00be5a c8f000 ffb400 ff4628 ff1e96",
    "Peacock": "1914aa 0078dc 00c896 78d21e e6aa14",
    "Fireflies": "50b400 b4f000 fff03c",
    "Moss": "1e3c0a 5a6e14 a0963c dcc88c",
    "Canyon": "3c1450 962832 dc5a1e f0aa5a 5aa0dc",
    "Heather": "285a28 6e8c50 a050b4 e68cdc",
    "Alpine": "005a32 1e8c78 5a8cdc f0f5ff",
    # Flowers and fruit
    "Sunflower": "642800 dc8200 ffdc00 46a00a",
    "Poppies": "146e14@0 64b41e@0.4 ff3200@0.6 d20014@1",
    "Orchid": "6e0078 d214c8 ff82f0 fff0aa",
    "Iris": "2800a0@0 5a32ff@0.45 aa8cff@0.75 ffd200@1",
    "Lotus": "00785a 50d2a0 ffe6e6 ff5aa0",
    "Watermelon": "008c28@0 78e650@0.2 f0ffd2@0.3 ff4664@0.45 f00a32@1",
    "Vineyard": "3c0050 82003c be1e3c b4c83c",
    # Flavours and moods
    "Citrus": "ff5a00 ffaa00 fff000 82f000",
    "Berry": "500a96 a00a8c e60a50 ff648c",
    "Mint": "00a06e 3ce6aa c8ffe6",
    "Candy": "ff50aa ffffff 46d2ff ffe650",
    "Synthwave": "2800b4 a000ff ff1493 ff8c32 00e1ff",
    "Fire and Ice": "0032ff 64d2ff ffffff ffa028 ff1e00",
    "Terminal": "006e14 00c828 32ff50 d2ffd2",
    "Traffic Light": "00e61e ffd200 ff0000",
    "Siren": "ff0000 0014ff",
    "Sherbet": "ff4696 ff9650 ffe678 82f078",
    "Cotton Candy": "ff6ec8 d296ff 78c8ff",
    "Ultraviolet": "1e0078 4600ff 9600ff dc3cff",
    "Miami": "00d2c8 64f0ff ff8cd2 ff1e8c",
    "Acid": "c8ff00 28ff28 ff00c8 6400ff",
    "Cyberpunk": "fff000@0 ff0064@0.3 3c00b4@0.65 00f0ff@1",
    "Smoke": "28232d 6e6478 322841 aaa0b9",
    "Lanterns": "0a0a32 ff3250 0a0a32 ffaa14 0a0a32 28dc5a 0a0a32 1eb4ff 0a0a32",
    # Two colours
    "Bumblebee": "2d2d32 ffd200 3c3c41 ffaa0a 2d2d32",
    "Teal and Orange": "006e82@0 00b4be@0.35 ff9628@0.65 ff5000@1",
    "Blue and Gold": "0014a0@0 0a50ff@0.4 ffc832@0.6 ff9600@1",
    "Red and Magenta": "ff0a00 ff0064 f000ff",
    "Pink Lemonade": "ff1e96 ff8c8c fff03c",
    "Lime and Blue": "aaff00 00e678 0050ff",
    # Gems
    "Ruby": "500008@0 c8001e@0.55 ff1432@0.85 ffb4b4@1",
    "Emerald": "003c1e@0 009646@0.55 00f078@0.85 c8ffdc@1",
    # Holidays
    "Christmas": "ff0000 00c814 ffc864",
    "Vintage Bulbs": "ff0a00 00c81e ff8c00 0a3cff ff32a0",
    "Peppermint": "ff0000 ffffff",
    "Halloween": "ff5a00 8200e6 ff8c00 46e600",
    "Valentine": "dc0028 ff3278 ffb4c8",
    "Easter": "ffa0d2 fff078 8cf0b4 a0b4ff",
    "Hanukkah": "0032ff ffffff 3c96ff ffd264",
    "Diwali": "ff7800 ffc814 ff1478 9614dc",
    "Red White and Blue": "ff0000 ffffff 0028ff",
    "St Patrick": "007814 14dc28 f0ffe6 ff9600",
    "Lunar New Year": "b40000@0 ff0a0a@0.35 ffc81e@0.5 ff0a0a@0.65 b40000@1",
    "Pride": "ff0a0a ff7800 ffe600 00b428 0a3cff 8c0ac8",
    "Trans Pride": "3cbeff ff8cb4 ffffff ff8cb4 3cbeff",
    "Mardi Gras": "7800d2 00be32 ffbe00",
    "Eid": "006432 00b478 ffd250 fff5dc",
    "Holi": "ff00a0 14dc50 ffdc00 ff3c14 1e78ff",
    "Kwanzaa": "f00000 3c1400 00b41e",
    "Day of the Dead": "5000b4 ff1496 ff8c00 00d2c8",
    "Thanksgiving": "d27814 8c0a28 f05a0a ffd282 783c0a",
    "Holly": "005a14@0 0fb428@0.55 fff5e6@0.75 ff0a0a@0.88 c80000@1",
    "New Year": "0a1478@0 ffb428@0.45 fff0d2@0.75 aabee6@1",
}

# Neighbours share hues from end to end, so that no blend of two passes through grey.
_DRIFT = ("Ocean", "Lagoon", "Forest", "Gold", "Lava", "Sunset", "Berry", "Twilight", "Gas Flame")


def _parsed(name: str, stops: str) -> Palette:
    parts = [stop.partition("@") for stop in stops.split()]
    colors = [(red, green, blue) for red, green, blue in (bytes.fromhex(p[0]) for p in parts)]
    places = [float(place) for _, _, place in parts if place]
    return Palette(name, colors, places)


PALETTES = {name: _parsed(name, stops) for name, stops in _STOPS.items()}
PALETTES["Drift"] = DriftingPalette("Drift", [PALETTES[name] for name in _DRIFT])
