"""What the installer's two stages share as programs."""

import os
import sys
from collections.abc import Callable
from typing import NoReturn

from pixelbridge.common.errors import ConfigError, PixelbridgeError


def run_stage(stage: Callable[[], None]) -> NoReturn:
    """Runs it, and ends the process with at most one line for each problem."""
    os.umask(0o022)  # other accounts run what root installs
    try:
        stage()
    except PixelbridgeError as error:
        sys.stdout.flush()
        print(error, file=sys.stderr)
        sys.exit(2 if isinstance(error, ConfigError) else 1)
    except OSError as error:
        where = f"{error.filename}: " if error.filename else ""
        sys.exit(f"{where}{error.strerror or error}. Mend that, then run this again.")
    except KeyboardInterrupt:
        print("\nStopped. Run this again to go on.", file=sys.stderr)
        sys.exit(130)
    sys.exit(0)
