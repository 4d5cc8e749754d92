"""The most that an import accepts. Each is well above real use."""

MAX_REQUEST_BYTES = 8_000_000
MAX_FILE_BYTES = 4_000_000
MAX_FILES = 160
MAX_PRESETS = 512  # in all files together
MAX_SEGMENTS = 64  # in one preset
MAX_ALL_SEGMENTS = 4_096  # in all presets together. One that repeats counts as `MAX_SEGMENTS`.
MAX_PLACES_DRAWN = 82_000_000  # those segments, times the places in the light's picture
MAX_PLAYLIST_ENTRIES = 100  # WLED ignores the rest
MAX_DAMAGED_PLACES = 200  # in one file
MAX_OUTPUTS = 64
MAX_PANELS = 256
MAX_MAP_PLACES = 160_000
MAX_PREFIX_LENGTH = 30
