"""Matrices come in and go out as they are meant, or are refused."""

import pickle

import brute
import galois
import numpy as np
import pandas as pd
import pytest
from lcdcert import Code, equivalent

FIELDS = [2, 3, 4]


def in_sage(sage, q, rows):
    field = sage.GF(q, "a") if q == 4 else sage.GF(q)
    return sage.matrix(field, [[field.from_integer(digit) for digit in row] for row in rows])


@pytest.mark.parametrize("q", FIELDS)
def test_distances_and_hulls_are_those_of_sage(sage, q):
    from sage.coding.linear_code import LinearCode

    hulls = set()
    for seed in range(60):
        n, k = 4 + seed % 9, 1 + seed % 4
        generator = in_sage(sage, q, brute.matrix(q, n, k, seed))
        if generator.is_zero():
            continue
        theirs = LinearCode(generator)
        dual = theirs.dual_code().generator_matrix()
        dual = dual.apply_map(lambda entry: entry**2) if q == 4 else dual
        hull = generator.row_space().intersection(dual.row_space()).dimension()
        distance = min(word.hamming_weight() for word in theirs if word)

        code = Code(theirs)
        assert (code.field, code.length, code.dimension) == (q, n, theirs.dimension())
        assert code.minimum_distance() == (distance, distance)
        assert (code.hull_dimension, code.is_lcd) == (hull, hull == 0)
        assert code.dual() == Code(dual)
        assert code.to_sage(theirs.base_field()) == theirs
        hulls.add(hull)
    assert hulls >= {0, 1}


@pytest.mark.parametrize("q", FIELDS)
def test_every_form_of_a_matrix_spans_the_same_words(sage, q):
    rows = brute.matrix(q, 9, 3, q)
    typed = galois.GF(q)(rows)
    theirs = in_sage(sage, q, rows)
    with_field = [
        typed,
        list(typed),
        [list(row) for row in typed],
        theirs,
        theirs.sparse_matrix(),
        theirs.rows(),
        theirs.row_space(),
        [list(row) for row in theirs],
    ]
    without = [
        rows,
        tuple(map(tuple, rows)),
        iter(rows),
        ["".join(map(str, row)) for row in rows],
        np.array(rows),
        np.array(rows, dtype=float),
        np.array(rows, dtype=np.uint8, order="F"),
        [list(row) for row in np.array(rows)],
        pd.DataFrame(rows),
        sage.matrix(sage.ZZ, rows),
        sage.matrix(sage.QQ, rows),
        [[sage.Integer(digit) for digit in row] for row in rows],
    ]
    codes = [Code(form) for form in with_field] + [Code(form, field=q) for form in without]
    codes += [Code(rows, name) for name in (type(typed), theirs.base_ring(), sage.Integer(q))]
    for code in codes:
        assert code.field == q
        assert brute.words(q, code.generator) == brute.words(q, rows)
    assert len(set(codes)) == 1


@pytest.mark.parametrize("q", FIELDS)
def test_a_code_goes_out_and_comes_back(q):
    for rows in (brute.matrix(q, 70, 5, 1), [[0] * 4]):
        code = Code(rows, q)
        array = code.to_numpy()
        assert array.shape == (code.dimension, code.length)
        assert Code(array, q) == Code(np.array(code), q) == Code(galois.GF(q)(array)) == code
        assert Code(code.to_sage()) == pickle.loads(pickle.dumps(code)) == code
        reduced = galois.GF(q)(rows).row_reduce()[: code.dimension]
        assert array.tolist() == reduced.tolist()


def test_a_matrix_of_zeros_and_ones_keeps_its_field(sage):
    for form in (galois.GF(3)([[1, 1, 1]]), sage.matrix(sage.GF(3), [[1, 1, 1]])):
        assert Code(form).hull_dimension == 1
    assert Code([[1, 1, 1]]).hull_dimension == 0
    assert Code(np.eye(2, dtype=bool)) == Code(["10", "01"])
    assert Code([[1, -1]], 3) == Code([[1, 2]], 3)
    assert Code([[0, 0]]).minimum_distance() is None


@pytest.mark.parametrize(
    ("matrix", "field", "error", "words"),
    [
        ([[1, 0], [0, 2]], None, ValueError, r"row 1, column 1: 2 is no digit of GF\(2\); give"),
        ([[1, -1]], 4, ValueError, "column 1: -1 is no digit"),
        ([[1, 10**5000]], 3, ValueError, "column 1: a huge number"),
        ([[1, 0], [1]], None, ValueError, "row 1: expected 2 entries, found 1"),
        ([[1, 0.5]], None, ValueError, "column 1: .* found 0.5"),
        ([[1, float("nan")]], None, ValueError, "found nan"),
        (["1 0"], None, ValueError, "row 0: expected only digits"),
        ([], None, ValueError, "no length"),
        ([[]], None, ValueError, "length from 1 to 1024, found 0"),
        ([[1] * 1025], None, ValueError, "found 1025"),
        ([[1]], 5, ValueError, "order 2, 3 or 4"),
        ([[1]], "2", TypeError, "field: expected"),
        ([1, 0], None, TypeError, "row 0: expected a list"),
        ([[1, None]], None, TypeError, "row 0, column 1: .* NoneType"),
        ([[1, "0"]], None, TypeError, "column 1: .* str"),
        ([[1, 1j]], None, TypeError, "complex"),
        ([{0, 1}], None, TypeError, "row 0: .* set"),
        ({"10": 1}, None, TypeError, "dict"),
        ("101", None, TypeError, "list of rows"),
        (None, None, TypeError, "NoneType"),
        (np.zeros((2, 2, 2)), None, TypeError, "row 0, column 0"),
        (np.ma.array([[1, 0]], mask=[[0, 1]]), None, TypeError, "column 1"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_matrix_is_refused_with_the_place(matrix, field, error, words):
    with pytest.raises(error, match=words):
        Code(matrix, field)


def test_a_doubt_about_the_field_is_refused(sage):
    w = sage.GF(4).gen()
    for matrix, field, words in [
        (galois.GF(3)([[1, 0]]), 2, r"GF\(2\) and GF\(3\)"),
        (galois.GF(5)([[1, 0]]), None, "order 5"),
        (sage.matrix(sage.GF(9), [[1, 0]]), None, "order 9"),
        (sage.matrix(sage.Zmod(4), [[1, 0]]), None, "modulo 4"),
        (sage.matrix(sage.GF(2)["x"], [[1, 0]]), None, "Polynomial"),
        ([[sage.GF(2)(1), sage.GF(3)(1)]], None, "one field"),
        ([[w, 2]], None, "sum of ones"),
        ([galois.GF(4)([1, 2]), [1, 2]], None, "sum of ones"),
        (Code(["11"]), 3, r"found a \[2,1\] code over GF\(2\)"),
    ]:
        with pytest.raises(ValueError, match=words):
            Code(matrix, field)
    assert Code([[1, 0, w, w + 1]]).generator == ["1023"]
    with pytest.raises(ValueError, match="order 2"):
        Code(["11"]).to_sage(sage.GF(3))


@pytest.mark.parametrize("q", FIELDS)
def test_the_map_between_equivalent_codes_takes_one_to_the_other(q):
    rows = brute.matrix(q, 10, 4, 7)
    moved = [[brute.times(q, row[3 * i % 10], 1 + i % (q - 1)) for i in range(10)] for row in rows]
    found = equivalent(rows, Code(moved, q), field=q)
    assert found
    images = [[0] * 10 for _ in rows]
    for image, row in zip(images, rows, strict=True):
        for entry, to, scalar in zip(row, found.permutation, found.scalars, strict=True):
            image[to] = brute.times(q, entry, scalar)
    assert brute.words(q, images) == brute.words(q, moved)

    different = equivalent(rows, rows[:3], field=q)
    assert not different
    assert (different.invariant, different.values) == ("dimension", ("4", "3"))
