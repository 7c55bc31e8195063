//! The rule `sdp`. `tests/lp/pairs.rs` compares its rows and blocks with brute force.

use super::{ACCEPTED, assuming_in, expect, family, fixture, fixture_json, none};
use serde_json::{Value, json};

fn last_rule(name: &str) -> Value {
    let file = fixture_json(&fixture(&format!("../v2/{name}.json")));
    file["proof"].as_array().unwrap().last().unwrap()["rule"].clone()
}

fn leaf(terms: Value, blocks: Value) -> Value {
    json!({"sdp": {"tree": [{"pairs": {"terms": terms, "blocks": blocks}}]}})
}

#[test]
fn a_proof_holds_for_its_own_family_and_for_none_with_a_member() {
    let open = "node 0: no contradiction";
    for (name, claim, reason) in [
        ("sdp-even", "8 4 4 even h0", ACCEPTED),
        ("sdp-even", "8 4 2 even h0", open),
        ("sdp-even", "8 2 4 even h0", open),
        ("sdp-even", "8 4 4 even", "unknown name \"U0\""),
        ("sdp-hull", "7 4 3 non-even h2", ACCEPTED),
        ("sdp-hull", "7 4 3 non-even h3", open),
        ("sdp-hull", "7 4 3 non-even", open),
        ("sdp-marked", "7 3 4 even h1", ACCEPTED),
        ("sdp-marked", "8 3 4 even h1", open),
        ("sdp-all-one", "8 4 4 non-even h0", ACCEPTED),
        ("sdp-all-one", "8 4 3 non-even h0", "node 1: no contradiction"),
        ("sdp-even", "65 4 4", "above the limit of 64"),
    ] {
        expect(assuming_in(2, &[], &none(claim), &last_rule(name)), reason);
    }
    expect(
        assuming_in(1, &[], &none("8 4 4 even h0"), &last_rule("sdp-even")),
        "needs format version 2",
    );
}

/// A [4,3,4] code would have 8 words, but its weights allow 2. So `-1` for `B0` alone is no proof,
/// and `1` is one.
#[test]
fn accepted_and_rejected_terms() {
    let (unknown, number, open) = ("unknown name", "expected a 64-bit integer", "no contradiction");
    for (terms, reason) in [
        (json!([["B0", "1"]]), ACCEPTED),
        (json!([["B0", "9223372036854775807p511"]]), ACCEPTED),
        (json!([["B0*0", "1"]]), ACCEPTED),
        (json!([["B0", "1"], ["D4.4.0", "0"], ["hull", "0p0"]]), ACCEPTED),
        (json!([["B0", "-1"]]), open),
        (json!([]), open),
        (json!([["D0.0.0", "-1"]]), open),
        (json!([["hull", "-1"]]), open),
        (json!([["B0", "1"], ["B0", "1"]]), "B0 is listed twice"),
        (json!([["B0", "1p512"]]), number),
        (json!([["B0", "9223372036854775808"]]), number),
        (json!([["B0", "+1"]]), number),
        (json!([["B0", "01"]]), number),
        (json!([["B0", "1p-1"]]), number),
        (json!([["B0", "1/2"]]), number),
        (json!([["B0*5", "1"]]), unknown),
        (json!([["B0*04", "1"]]), unknown),
        (json!([["D2.3.0", "1"]]), unknown),
        (json!([["D2.0.3", "1"]]), unknown),
        (json!([["D2.0", "1"]]), unknown),
        (json!([["M4", "1"]]), unknown),
    ] {
        expect(assuming_in(2, &[], &none("4 3 4"), &leaf(terms, json!([]))), reason);
    }
    for (name, reason) in [("M4", open), ("M0", unknown), ("U0*4", unknown), ("N0.0*4", unknown)] {
        expect(
            assuming_in(2, &[], &none("4 2 2 h0"), &leaf(json!([[name, "1"]]), json!([]))),
            reason,
        );
    }
}

#[test]
fn accepted_and_rejected_blocks() {
    let block = |r: u64, weights: Value, factor: Value| json!({"r": r, "weights": weights, "factor": factor});
    let (range, lines) = ("expected increasing weights", "lines of at most");
    for (blocks, reason) in [
        (json!([block(0, json!([0, 4]), json!([["1"], ["-1", "0"]]))]), ACCEPTED),
        (json!([block(2, json!([2]), json!([[]])), block(9, json!([]), json!([]))]), ACCEPTED),
        (json!([block(0, json!([0]), json!([["3"]]))]), "no contradiction"),
        (json!([block(0, json!([0]), json!([["-3"]]))]), "no contradiction"),
        (json!([block(1, json!([0]), json!([["1"]]))]), range),
        (json!([block(1, json!([4]), json!([["1"]]))]), range),
        (json!([block(0, json!([5]), json!([["1"]]))]), range),
        (json!([block(u64::MAX, json!([2]), json!([["1"]]))]), range),
        (json!([block(0, json!([4, 0]), json!([[], []]))]), range),
        (json!([block(0, json!([4, 4]), json!([[], []]))]), range),
        (json!([block(0, json!([0, 4]), json!([[]]))]), lines),
        (json!([block(0, json!([0]), json!([["0", "0"]]))]), lines),
        (
            json!([block(1, json!([]), json!([])), block(1, json!([]), json!([]))]),
            "increasing order",
        ),
        (json!([[0, [], []]]), "expected an object"),
    ] {
        expect(assuming_in(2, &[], &none("4 3 4"), &leaf(json!([["B0", "1"]]), blocks)), reason);
    }
}

#[test]
fn a_skipped_distance_counts_only_in_its_own_family_and_above_all_lower_ones() {
    let own = "11 4 5 non-even h0";
    let skips = |text: &str, side: &str, distance: u64| json!({"skips": {"family": family(text), "side": side, "distance": distance}});
    let (dual, open) = (|distance| skips(own, "dual", distance), "no contradiction");
    for (premises, reason) in [
        (vec![dual(3), dual(1), dual(2)], ACCEPTED),
        (vec![none("10 4 5"), dual(2), dual(3)], ACCEPTED),
        (vec![dual(2), dual(3)], open),
        (vec![dual(1), dual(3)], open),
        (vec![dual(1), dual(2), dual(4)], open),
        (vec![dual(1), dual(2), skips("11 4 5 even h0", "dual", 3)], open),
        (vec![dual(1), dual(2), skips("11 4 6 non-even h0", "dual", 3)], open),
    ] {
        expect(assuming_in(2, &premises, &none(own), &last_rule("cover-dual-word")), reason);
    }
    let (even, rule) = ("12 4 6 even h0", last_rule("cover-codeword"));
    expect(assuming_in(2, &[skips(even, "code", 6)], &none(even), &rule), ACCEPTED);
    expect(assuming_in(2, &[skips(even, "code", 8)], &none(even), &rule), open);
    let farkas = json!({"farkas": rule["sdp"]});
    expect(assuming_in(2, &[skips(even, "code", 6)], &none(even), &farkas), open);
}
