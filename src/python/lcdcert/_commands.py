"""The programs `lcdcert` and `lcdcheck`."""

import signal
import sys
from collections.abc import Callable

from . import _native


def _run(program: Callable[[list[str]], int], name: str) -> int:
    # Python's handler would never get its turn.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    return program([name, *sys.argv[1:]])


def lcdcert() -> int:
    return _run(_native.run_lcdcert, "lcdcert")


def lcdcheck() -> int:
    return _run(_native.run_lcdcheck, "lcdcheck")
