//! Covers that start from a word. `tests/enumeration/glue.rs` compares them with the classification.

use super::cover::cover;
use super::{ACCEPTED, assuming_in, expect, family};
use serde_json::json;

const EVEN_PART: &str = "1f(67())~";

#[test]
fn accepted_and_rejected_starts() {
    let (glued, unlisted) = ("it is part of the code with rows", "is neither listed nor dropped");
    let residuals = "3([3 1 2 0]5([0 3 2 1 4]6()))7()";
    for (members, side, distance, tree, reason) in [
        // The extended Hamming code, and the only [12,4,6] code, have large hulls.
        ("8 4 4 even h0", "code", 4, "1(1(1()))", ACCEPTED),
        ("8 4 4 h3", "code", 4, "1(1(1()))", ACCEPTED),
        ("8 4 4", "code", 4, "1(1(1()))", glued),
        ("8 4 4 even h0", "code", 4, "1(1())", unlisted),
        ("8 4 4 even h0", "code", 4, "~", "complete it to a member"),
        ("12 4 6 even h0", "code", 6, residuals, ACCEPTED),
        ("12 4 6 even", "code", 6, residuals, glued),
        ("11 4 5 non-even h0", "dual", 3, "f()1f(27())~", ACCEPTED),
        ("11 4 5", "dual", 3, "f()1f(27())~", glued),
        ("11 4 5 non-even h0", "dual", 3, "f()", unlisted),
        // A zero coordinate, and a repeated one.
        ("6 1 5 h0", "dual", 1, "f()", glued),
        ("7 1 6 even h0", "dual", 1, "1f()", ACCEPTED),
        ("8 2 5", "dual", 2, "f()1f()", glued),
        ("7 2 5", "dual", 2, "f()", ACCEPTED),
        ("8 1 4", "code", 4, "", "expected k >= 2"),
        ("8 4 4", "code", 3, "", "a distance from d"),
        ("8 4 4", "code", 6, "", "a distance from d"),
        ("8 4 4 even", "code", 5, "", "an even code has an even distance"),
        ("8 4 4", "dual", 4, "", "d >= 5"),
        ("5 5 5", "dual", 1, "", "expected k < n"),
        ("11 4 5", "dual", 0, "", "from 1 to k"),
        ("11 4 5", "dual", 5, "", "from 1 to k"),
        ("11 4 5", "both", 3, "", "unknown variant"),
        ("65 2 5", "code", 20, "", "limited to length 64"),
        ("60 2 25", "code", 25, "", "limited to weight 24"),
        ("30 14 8", "code", 8, "", "k - 1 <= 12"),
        ("27 4 5", "dual", 2, "", "needs format version 3"),
        // The only [9,2,6] code is even, and so is all that glues to it.
        ("12 4 6 non-even", "dual", 3, EVEN_PART, ACCEPTED),
        ("12 4 6", "dual", 3, EVEN_PART, glued),
    ] {
        let claim =
            json!({"skips": {"family": family(members), "side": side, "distance": distance}});
        expect(assuming_in(2, &[], &claim, &cover(tree)), reason);
        if reason == ACCEPTED {
            expect(assuming_in(1, &[], &claim, &cover(tree)), "needs format version 2");
        }
    }
}

/// The best [26,2] codes have distance 17, and every code of that size has repeated coordinates.
#[test]
fn a_start_from_a_dual_word_may_have_any_redundancy() {
    let parts = "ffff()1ffff()3ffff()7ffff()fffff()1fffff()3fffff()7fffff()";
    for (members, tree, reason) in [
        ("26 2 18", parts, ACCEPTED),
        ("26 2 17", parts, "it is part of the code with rows"),
        ("26 2 18", "3ffff()", "is neither listed nor dropped"),
        ("26 2 5", "f()", "columns fit on the dual word"),
        ("40 14 9", "", "limited to n - k <= 22 or k <= 12"),
    ] {
        let claim = json!({"skips": {"family": family(members), "side": "dual", "distance": 2}});
        expect(assuming_in(3, &[], &claim, &cover(tree)), reason);
    }
}
