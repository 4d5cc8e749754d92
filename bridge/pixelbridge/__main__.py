import sys

from pixelbridge.cli import main

sys.exit(main())
