"""`python -m lcdcert` is the program `lcdcert`."""

import sys

from ._commands import lcdcert

if __name__ == "__main__":
    sys.exit(lcdcert())
