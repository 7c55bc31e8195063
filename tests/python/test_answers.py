"""The answers agree with brute force and with published values, and come with their proofs."""

import gzip
import json
import math
import pickle

import brute
import lcdcert
import pytest
from IPython.core.formatters import DisplayFormatter

HAS_HULL = {
    "lcd": lambda hull, k: hull == 0,
    "hull1": lambda hull, k: hull == 1,
    "so": lambda hull, k: hull == k,
    "lin": lambda hull, k: True,
}


@pytest.mark.parametrize(("q", "n", "k"), [(2, 6, 3), (2, 7, 2), (3, 5, 2), (4, 4, 2), (3, 3, 2)])
def test_cells_and_decisions_are_those_of_brute_force(q, n, k):
    codes = {(brute.hull(q, rows), brute.distance(q, rows)) for rows in brute.systematic(q, n, k)}
    for name, has in HAS_HULL.items():
        best = max((d for hull, d in codes if has(hull, k)), default=0)
        cells = [lcdcert.show(name, n, k, q), lcdcert.prove(name, n, k, q)]
        table = lcdcert.table(name, n, q)
        assert ((n, k) in table) == (best > 0)
        for cell in cells + ([table[n, k]] if best else []):
            assert (cell.lower, cell.upper, cell.is_exact) == (best, best, True)
            assert str(lcdcert.verify(cell.certificate)) == str(cell)
            if best:
                rows = cell.code.generator
                assert brute.distance(q, rows) == best and has(brute.hull(q, rows), k)
            else:
                assert cell.code is None
    for hull in range(k + 1):
        for d in range(1, n + 1):
            answer = lcdcert.decide(n, k, d, q, hull=hull)
            assert answer.exists == any(h == hull and own >= d for h, own in codes)
            assert bool(answer) == (answer.code is not None) == (answer.why is None)
            assert str(lcdcert.verify(answer.certificate)).startswith(str(answer))


def test_each_condition_reaches_the_library():
    for conditions, words in [
        ({}, "no [7,4,4] code"),
        ({"lcd": True}, "LCD"),
        ({"hull": range(1, 3)}, "hull dimension 1 to 2"),
        ({"hull": (2, None)}, "hull dimension >= 2"),
        ({"self_orthogonal": True}, "self-orthogonal"),
        ({"even": True}, "no even"),
        ({"non_even": True}, "non-even"),
        ({"doubly_even": True}, "doubly even"),
        ({"dual_distance": 3}, "dual distance >= 3"),
    ]:
        assert words in str(lcdcert.decide(7, 4, 4, **conditions))


def test_search_and_shortest_are_for_lcd_codes_unless_told():
    rows = lcdcert.search(12, 6, 5, 3).code.generator
    assert (brute.hull(3, rows), brute.distance(3, rows)) == (0, 5)
    assert lcdcert.search(12, 6, 5, 3, threads=1).code.generator == rows
    found = lcdcert.search(8, 4, 4, linear=True)
    assert brute.hull(2, found.code.generator) == 4
    assert "[8,4,4]" in str(lcdcert.verify(found.certificate))
    # The Hamming code is the only [7,4,3] code, and is not LCD.
    assert lcdcert.shortest(4, 3).lower == 8
    for free in ({"linear": True}, {"lcd": False}, {"hull": 3}):
        hamming = lcdcert.shortest(4, 3, **free)
        assert (hamming.lower, hamming.upper, hamming.code.length) == (7, 7, 7)


@pytest.mark.parametrize(("q", "n", "k"), [(2, 9, 4), (3, 6, 3), (4, 5, 2)])
def test_the_classes_hold_every_code_once(q, n, k):
    group = math.factorial(n) * (q - 1) ** n
    codes = sum(group // code.automorphisms for code in lcdcert.classify(n, k, field=q))
    gauss = math.prod(q ** (n - i) - 1 for i in range(k))
    assert codes == gauss // math.prod(q ** (i + 1) - 1 for i in range(k))


def test_the_binary_golay_code_is_unique():
    (golay,) = lcdcert.classify(24, 12, 8)
    assert golay.automorphisms == 244_823_040
    assert pickle.loads(pickle.dumps(golay)).automorphisms == 244_823_040


def test_the_formula_of_dimension_two_is_that_of_galvez_et_al():
    formula = lcdcert.formula("lcd", 2)
    for n in [*range(2, 40), 10**18 + 1]:
        value = 2 * n // 3 - (n % 6 in (0, 5))
        assert formula(n) == (value, value)


def test_a_long_cell_of_a_table_has_its_code_and_its_proof():
    table = lcdcert.table("lcd", 66)
    for place in [(66, 59), (66, 57), (65, 40)]:
        cell = table[place]
        assert cell.code.is_lcd and cell.code.minimum_distance()[0] >= cell.lower
        assert str(lcdcert.verify(cell.certificate)) == str(cell)


def test_a_table_is_a_frame():
    frame = lcdcert.table("lck", 7).to_pandas()
    assert list(frame.columns) == ["n", "d", "lower", "upper", "on_file"]
    assert len(frame) == 28
    assert frame.query("n == 7").lower.tolist() == [7, 6, 3, 2, 1, 1, 1]


def test_an_audit_takes_its_keywords(tmp_path):
    file = tmp_path / "table.csv"
    file.write_text("n,k,d\n12,6,5\n")
    assert lcdcert.audit(file).refutes_subject
    assert not lcdcert.audit(file, field=3).refutes_subject
    assert not lcdcert.audit(file, entries="upper").refutes_subject
    file.write_text("n,k,d\n8,4,4\n")
    assert lcdcert.audit(file).to_pandas().verdict.tolist() == ["refuted"]
    assert lcdcert.audit(file, function="lin").claims[0]["verdict"] == "confirmed"
    with pytest.raises(ValueError, match="table"):
        lcdcert.audit(file, table=2)


def test_verify_tells_a_false_proof_from_bad_input(tmp_path):
    cell = lcdcert.show("lcd", 12, 6)
    file = tmp_path / "proof.json.gz"
    file.write_bytes(gzip.compress(cell.certificate))
    for form in (file, str(file), file.read_bytes(), bytearray(cell.certificate)):
        assert str(lcdcert.verify(form)) == "LCD[12,6] = 4"
    assert lcdcert.verify_all(tmp_path) == [lcdcert.Fact("LCD[12,6] = 4")]

    forged = cell.certificate.replace(b'"lower":4,"upper":4', b'"lower":5,"upper":5')
    assert forged != cell.certificate
    with pytest.raises(lcdcert.RejectedError, match="rejected at step"):
        lcdcert.verify(forged)
    for bad, words in [
        (cell.certificate[:-20], "certificate: cannot read"),
        (tmp_path / "absent.json", "absent.json"),
        (tmp_path, "verify_all"),
        (cell.certificate.decode(), "as bytes"),
    ]:
        with pytest.raises(ValueError, match=words):
            lcdcert.verify(bad)


def test_verify_has_the_budget_of_the_checker(tmp_path):
    bomb = gzip.compress(lcdcert.show("lcd", 3, 3).certificate + b" " * (24 << 20))
    (tmp_path / "bomb.json.gz").write_bytes(bomb)
    for form in (bomb, tmp_path / "bomb.json.gz"):
        with pytest.raises(lcdcert.UndecidedError, match="budget"):
            lcdcert.verify(form)
        for more in (2, None):
            assert str(lcdcert.verify(form, check_budget=more)) == "LCD[3,3] = 1"
    (tmp_path / "later.json").write_text('{"version": 1}')
    with pytest.raises(lcdcert.RejectedError, match="later"):
        lcdcert.verify_all(tmp_path)


def test_results_cross_between_processes():
    cell = pickle.loads(pickle.dumps(lcdcert.show("lcd", 12, 6)))
    assert cell == lcdcert.show("lcd", 12, 6) and cell.code.length == 12
    answer = pickle.loads(pickle.dumps(lcdcert.decide(12, 6, 5)))
    assert json.loads(answer.certificate)["claim"]["none"]["d"] == 5
    assert pickle.loads(pickle.dumps(lcdcert.table("so", 8, 3)))[4, 2].lower == 3
    assert pickle.loads(pickle.dumps(lcdcert.formula("lcd", 1)))(9) == (9, 9)


def test_a_notebook_shows_results():
    def shown(result, kind="text/html"):
        return DisplayFormatter().format(result)[0][kind]

    cell = lcdcert.show("lcd", 34, 11)
    assert "11 &lt;= LCD[34,11] &lt;= 12" in shown(cell)
    assert cell.code.generator[-1] in shown(cell)
    assert "101\n011" in shown(lcdcert.Code(["110", "011"]))
    table = shown(lcdcert.table("lcd", 34))
    assert table.count("<td") == 34 * 35 // 2 and "11&ndash;12" in table and "*</td>" in table
    assert "linear programming" in shown(lcdcert.decide(12, 6, 5, lcd=True))
    assert "is 8" in shown(lcdcert.shortest(4, 3))
    assert "|" in shown(lcdcert.formula("lcd", 2), "text/markdown")
