"""The most that an import accepts. Each is above what WLED itself can hold."""

MAX_REQUEST_BYTES = 8_000_000
MAX_FILE_BYTES = 4_000_000
MAX_FILES = 160
MAX_PRESETS = 512  # in all files together
MAX_SEGMENTS = 64  # in one preset
MAX_ALL_SEGMENTS = 8_192  # in all presets together
MAX_PLAYLIST_ENTRIES = 100  # WLED ignores the rest
MAX_DAMAGED_PLACES = 200  # in one file
MAX_OUTPUTS = 64
MAX_PANELS = 256
MAX_MAP_PLACES = 160_000
MAX_PREFIX_LENGTH = 30
