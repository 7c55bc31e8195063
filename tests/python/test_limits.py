"""Time-outs, threads, Ctrl-C and bad arguments."""

import itertools
import os
import signal
import subprocess
import sys
import threading

import brute
import lcdcert
import pytest
from lcdcert import UndecidedError

# None of these would end in an hour.
ENDLESS = [
    "lcdcert.Code(brute.matrix(2, 400, 200, 0)).minimum_distance()",
    "lcdcert.decide(34, 11, 12, lcd=True, timeout=None)",
    "lcdcert.search(40, 20, 10, timeout=None)",
    "lcdcert.prove('lcd', 60, 20, timeout=None)",
    "sum(1 for _ in lcdcert.classify(30, 15, 4))",
]


def python(script, **how):
    command = [sys.executable, "-c", f"import brute, lcdcert\n{script}"]
    return subprocess.Popen(command, cwd=os.path.dirname(__file__), text=True, **how)


@pytest.mark.parametrize("prelude", ["", "import sage.all__sagemath_modules"])
def test_ctrl_c_ends_a_call_and_its_threads(prelude):
    script = f"""{prelude}
import os, signal, threading, time
for call in {ENDLESS!r}:
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    try:
        eval(call)
    except KeyboardInterrupt:
        print(lcdcert.prove("lcd", 12, 6))
while True:
    before = time.process_time()
    time.sleep(0.2)
    if time.process_time() - before < 0.01:
        break
"""

    def heed():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with python(script, stdout=subprocess.PIPE, preexec_fn=heed) as child:
        try:
            assert child.communicate(timeout=120)[0] == "LCD[12,6] = 4\n" * len(ENDLESS)
        finally:
            child.kill()


def test_python_runs_during_a_call_and_a_handler_may_end_it():
    class Enough(Exception):
        pass

    def handler(*_):
        raise Enough

    seen = []

    def meanwhile():
        seen.append(lcdcert.decide(7, 4, 3, threads=1).exists)
        os.kill(os.getpid(), signal.SIGUSR1)

    before = signal.signal(signal.SIGUSR1, handler)
    threading.Timer(0.2, meanwhile).start()
    with pytest.raises(Enough):
        lcdcert.search(40, 20, 10, threads=1)
    signal.signal(signal.SIGUSR1, before)
    assert seen == [True]


def test_a_forked_process_has_threads_of_its_own():
    script = """
import multiprocessing
def job(n):
    return lcdcert.decide(n, 4, 3), lcdcert.table("lcd", n).report("html")[:9]
job(7)
with multiprocessing.get_context("fork").Pool(2) as pool:
    found = pool.map_async(job, [6, 7]).get(60)
assert [answer.exists for answer, _ in found] == [False, True]
"""
    assert python(script).wait() == 0


def test_a_time_out_is_never_a_no():
    for answer in (
        lcdcert.decide(34, 11, 12, lcd=True, timeout=0.05),
        lcdcert.search(40, 20, 10, timeout=0.05),
    ):
        assert (answer.exists, answer.code, answer.certificate) == (None, None, None)
        with pytest.raises(UndecidedError, match="undecided: whether there is an LCD"):
            bool(answer)
    assert not lcdcert.prove("lcd", 60, 20, timeout=0).is_exact
    rows = brute.matrix(2, 400, 200, 0)
    lower, upper = lcdcert.Code(rows).minimum_distance(timeout=0.05)
    assert lower < upper
    with pytest.raises(UndecidedError):
        bool(lcdcert.equivalent(rows, [row[::-1] for row in rows], timeout=0))
    for call in (
        lambda: lcdcert.table("lcd", timeout=0),
        lambda: lcdcert.audit(timeout=0),
        lambda: lcdcert.verify_all(brute.ROOT / "certificates", timeout=0.1),
        lambda: list(lcdcert.classify(30, 15, 4, timeout=0.1)),
    ):
        with pytest.raises(UndecidedError, match="the time ran out"):
            call()


def test_classes_come_before_the_list_ends_and_leave_room_for_other_calls():
    for code in itertools.islice(lcdcert.classify(17, 8, threads=1), 200):
        assert code.minimum_distance(threads=1)[0] == brute.distance(2, code.generator)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        ("show('lcx', 5, 2)", ValueError, "lcd, lck, lin, so or hullH"),
        ("show('lck', 5, 2, 3)", ValueError, "binary codes only"),
        ("show('lcd', 5, 6)", ValueError, r"LCD\[5,6\]"),
        ("show('lcd', -5, 2)", ValueError, "n: .* not negative"),
        ("show('lcd', 2**64, 2)", ValueError, "n: .* too large"),
        ("show('lcd', 5.0, 2)", TypeError, "n: .* float"),
        ("show(5, 2, 2)", TypeError, "table: .* int"),
        ("table('lcd', 200)", ValueError, "reach n = 128"),
        ("table('lcd', 0)", ValueError, "from 1 up"),
        ("table('lcd', 3).report('pdf')", ValueError, "format: .* markdown"),
        ("formula('lin', 2)", ValueError, "none for LIN"),
        ("formula('lcd', 3)(2)", ValueError, "from 3 up"),
        ("decide(7, 4, 3, hul=1)", TypeError, "'hul'"),
        ("decide(7, 4, 3, even=1)", TypeError, "even: expected True or False"),
        ("decide(7, 4, 3, lcd=True, hull=1)", ValueError, "hull and lcd"),
        ("decide(7, 4, 3, even=True, non_even=True)", ValueError, "only one"),
        ("decide(7, 4, 3, hull=(3, 1))", ValueError, "hull"),
        ("decide(7, 4, 3, hull=(9, 6))", ValueError, "hull"),
        ("decide(7, 4, 3, hull=range(0, 4, 2))", ValueError, "step 1"),
        ("decide(7, 4, 3, 3, even=True)", ValueError, "binary"),
        ("decide(7, 4, 3, timeout=-1)", ValueError, "timeout"),
        ("decide(7, 4, 3, timeout=float('nan'))", ValueError, "timeout"),
        ("decide(7, 4, 3, timeout='1')", TypeError, "timeout"),
        ("decide(7, 4, 3, threads=0)", ValueError, "threads"),
        ("classify(100, 50)", ValueError, "enumeration needs"),
        ("shortest(0, 3)", ValueError, "from 1 to"),
        ("audit(entries='upper')", ValueError, "give a file"),
        ("audit('absent.csv')", ValueError, "absent.csv"),
        ("verify(None)", TypeError, "bytes or a path"),
        ("verify(b'', check_budget=0)", ValueError, "budget"),
    ],
)
def test_a_bad_argument_is_refused_with_the_cause(call, error, words):
    with pytest.raises(error, match=words):
        eval(call, vars(lcdcert))


def test_no_extreme_number_causes_a_panic():
    numbers = [0, 1, 5, 1025, 2**63, 2**64 - 1]
    calls = [
        lambda a, b, c: lcdcert.show(f"hull{c}", a, b),
        lambda a, b, c: lcdcert.prove("lck", a, b, timeout=0),
        lambda a, b, c: lcdcert.formula("lcd", a)(b),
        lambda a, b, c: lcdcert.table(f"hull{a}", b),
        lambda a, b, c: lcdcert.decide(a, b, c, timeout=0),
        lambda a, b, c: lcdcert.decide(6, 3, 2, hull=(a, b), dual_distance=c, timeout=10**400),
        lambda a, b, c: lcdcert.search(a, b, c, seed=c, timeout=0),
        lambda a, b, c: lcdcert.shortest(min(a, 5), b, hull=c, timeout=0),
        lambda a, b, c: list(lcdcert.classify(a, b, c)),
    ]
    for call in calls:
        outcomes = set()
        for triple in itertools.product(numbers, repeat=3):
            try:
                call(*triple)
                outcomes.add("answered")
            except ValueError:
                outcomes.add("refused")
        assert outcomes == {"answered", "refused"}
