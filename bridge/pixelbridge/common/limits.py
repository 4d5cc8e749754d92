"""The most of anything that the bridge accepts. Each is well above real use."""

MAX_PACKET_BYTES = 16_777_216  # an MQTT 5 broker holds back anything larger
MAX_PAYLOAD_BYTES = 1_048_576
MAX_IMPORT_BYTES = 16_000_000
MAX_EXPORT_BYTES = 12_000_000  # with room for the spaces that other programs write
MAX_BACKUP_BYTES = 15_000_000  # it is restored within MAX_IMPORT_BYTES
MAX_COMMAND_BYTES = 16_384
MAX_NESTING = 16
MAX_ID_LENGTH = 64
MAX_NAME_LENGTH = 100
MAX_TEXT_LENGTH = 500
MAX_SECONDS = 86_400

MAX_CONFIG_BYTES = 1_048_576
MAX_YAML_ALIASES = 1_000
MAX_YAML_VALUES = 100_000  # with every alias written out
MAX_PROBLEMS = 100  # reported of one config
MAX_STRIPS = 64
RUNTIME_SUPPLY_SHARE = 0.2  # that run-time strips can take from the config's on one supply
MAX_PIXELS = 20_000  # on one strip
MAX_MAP_POINTS = 40_000  # in one map
MAX_SEGMENTS = 512  # on one bridge
MAX_RANGES = 64  # in one segment

MAX_FAVOURITES = 1_024  # of one light
MAX_LOOKS = 256
MAX_LAYERS = 8  # above one look
MAX_PALETTES = 256  # made at run time
MAX_PALETTE_STOPS = 256
MAX_VALUES = 64
MAX_VALUE_NAME_LENGTH = 255  # that of an entity id in Home Assistant
MAX_PLAYLISTS = 64
MAX_PLAYLIST_STEPS = 256
MAX_PLAYLIST_ROUNDS = 10_000
MAX_OVERLAYS = 256
MAX_STATUS_PIXELS = 2_048  # in one overlay
MAX_WAITING_JOBS = 256
MAX_WAITING_BYTES = 4_194_304
MAX_WAITING_SETUPS = 16  # requests about strips and backups

MIN_KELVIN = 2000
MAX_KELVIN = 6500
