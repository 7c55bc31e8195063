"""Exact, independently checkable proofs about LCD codes over GF(2), GF(3) and GF(4).

>>> import lcdcert
>>> print(lcdcert.show("lcd", 20, 8))
LCD[20,8] = 6

`show`, `table` and `formula` look up the certified tables, and `audit` tests another against them.
`prove`, `decide`, `search`, `shortest` and `classify` work on new questions. `Code` and
`equivalent` examine your own codes. `verify` checks a certificate.

A call that may be long takes `timeout`, in seconds or None for no limit, and `threads`, by default
all cores. It releases the GIL, and Ctrl-C ends it. A time-out never means that there is no code.
"""

from ._audit import Audit, audit
from ._cells import Cell, prove, show
from ._codes import Code, Equivalence, equivalent
from ._conditions import Conditions
from ._errors import RejectedError, UndecidedError
from ._native import VERSION as _VERSION
from ._questions import CodeClass, Decision, Shortest, classify, decide, search, shortest
from ._tables import Formula, Table, formula, table
from ._verify import Fact, verify, verify_all

__version__: str = _VERSION

__all__ = [
    "Audit",
    "Cell",
    "Code",
    "CodeClass",
    "Conditions",
    "Decision",
    "Equivalence",
    "Fact",
    "Formula",
    "RejectedError",
    "Shortest",
    "Table",
    "UndecidedError",
    "audit",
    "classify",
    "decide",
    "equivalent",
    "formula",
    "prove",
    "search",
    "shortest",
    "show",
    "table",
    "verify",
    "verify_all",
]

# Tracebacks then name no private module.
RejectedError.__module__ = UndecidedError.__module__ = __name__
