//! The rule `cover`.

use super::truth::{Codes, span};
use super::{
    ACCEPTED, Verdict, assuming_in, digest, expect, family, fixture, fixture_json, none, prove,
    verdict,
};
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// A cover from branches separated by `;`, each `PATH:TREE`, or `TREE` for the empty path.
pub fn cover(text: &str) -> Value {
    let branch = |text: &str| {
        let (path, tree) = text.split_once(':').unwrap_or(("", text));
        json!({"path": path, "tree": tree})
    };
    json!({"cover": {"branches": text.split(';').map(branch).collect::<Vec<_>>()}})
}

fn classes(family: &Value, at_most: u64, text: &str) -> Verdict {
    prove(&json!({"classes": {"family": family, "at_most": at_most}}), &cover(text))
}

#[test]
fn accepted_and_rejected_covers() {
    let (unlisted, completed) = ("is neither listed nor dropped", "complete it to a member");
    for (family, text, reason) in [
        ("4 2 3", "3()", ACCEPTED),
        ("4 2 3", " 03 ( ) ", ACCEPTED),
        ("4 2 3", "3.", ACCEPTED),
        ("4 2 3", "~", ACCEPTED),
        ("4 2 3", "3(~) ~ ", ACCEPTED),
        ("4 1 4 h0", "~", ACCEPTED),
        ("4 1 4", "~", completed),
        ("5 2 3", "3(~)7.", completed),
        ("5 2 3", "~", completed),
        ("4 2 3", "~3()", "the end of the tree"),
        ("4 2 3", "~~", "the end of the tree"),
        ("4 1 4 h0", "7(~)", "expected ')'"),
        ("24 1 24 h0", "~", "a search leaf needs n - k <= 22"),
        ("4 2 3", " ~ ", ACCEPTED),
        ("4 2 3", "[1 0]3(~)~", ACCEPTED),
        ("5 2 3", "7()~", completed),
        ("4 2 3", "~3.", "the end of the tree"),
        ("4 2 3", "~~", "the end of the tree"),
        ("4 1 4", "7(~)", "expected ')'"),
        ("24 1 24 h0", "~", "a search leaf needs n - k <= 22"),
        ("4 2 3", "3*;3:", ACCEPTED),
        ("4 2 3", " 03 :;3*", ACCEPTED),
        ("4 2 3", "[1 0]3()", ACCEPTED),
        ("3 1 4", "", ACCEPTED),
        ("2 2 2", "", ACCEPTED),
        ("5 1 5 even", "", ACCEPTED),
        ("4 1 4 non-even", "", ACCEPTED),
        ("4 1 4 h0", "7()", ACCEPTED),
        ("4 1 4 h0", "7.", ACCEPTED),
        ("4 1 4", "7()", "the tree holds 1"),
        ("4 1 4", "7*;7:", "the tree holds 1"),
        ("4 1 4", "7.", completed),
        ("2 2 1", "0(0())", "the tree holds 1"),
        ("2 2 1", "0.", completed),
        ("3 2 2 h0", "1.", completed),
        ("2 2 1", "", unlisted),
        ("4 2 3", "", unlisted),
        ("5 2 3", "3()7()", unlisted),
        ("4 2 3", "3*", "the branch with path [3] is missing"),
        ("4 2 3", "3:", "the empty path is missing"),
        ("4 2 3", "3();3()", "branch 2: an earlier branch has the same path"),
        ("4 2 3", "3();0:?", "node [0]: expected a number"),
        ("4 2 3", "3();3 3 3:", "branch 2: the path has more than 2 columns"),
        ("4 2 3", "3();4:", "more than 2 bits"),
        ("4 2 3", "3();3,:", "a number below 2^64"),
        ("4 2 3", "3()3()", "listed twice"),
        ("4 2 3", "7()", "more than 2 bits"),
        ("4 2 3", "10000000000000003()", "a number below 2^64"),
        ("4 2 3", "3", "expected '(', '*' or '.'"),
        ("4 2 3", "3(", "expected ')'"),
        ("4 2 3", "3())", "the end of the tree"),
        ("4 2 3", "3()[0 1]", "a number below 2^64"),
        ("4 2 3", "3\t()", "expected '('"),
        ("4 1 4 h0", "7(7())", "expected ')'"),
        ("4 2 3", "[0 0]3()", "expected a permutation of 0..2"),
        ("4 2 3", "[0]3()", "expected a permutation"),
        ("4 2 3", "[0 64]3()", "expected a permutation"),
        ("4 2 3", "[0 1 2 3 4]3()", "expected ']'"),
        ("5 2 3", "3([0 2 1 3])", "is not an automorphism"),
        ("64 1 64 h0", "7FFFFFFFFFFFFFFF()", ACCEPTED),
        ("64 1 64 h0", "", unlisted),
        ("64 1 64 h0", "8000000000000000()", "more than 63 bits"),
        ("64 1 65", "", ACCEPTED),
        ("64 64 2", "", ACCEPTED),
        ("33 1 33", "ffffffff()", "the tree holds 1"),
        ("23 1 23", "3fffff.", completed),
        ("24 1 24 h0", "7fffff.", "needs format version 3"),
        ("65 1 66", "", "limited to length 64"),
        ("35 12 30", "", ACCEPTED),
        ("36 13 30", "", "limited to n - k <= 22 or k <= 12"),
    ] {
        expect(prove(&none(family), &cover(text)), reason);
    }
    let whole_space = format!("{}{}", "0(".repeat(64), ")".repeat(64));
    expect(classes(&family("64 64 1 h0"), 1, &whole_space), ACCEPTED);
    expect(classes(&family("3 1 1"), 3, "0()1*3();1:"), ACCEPTED);
    expect(classes(&family("3 1 1"), 2, "0()1*3();1:"), "the tree holds 3");
}

#[test]
fn search_leaves_hold_exactly_for_the_empty_families() {
    for codes in Codes::all(8) {
        let has_parity = |weight: &u64| codes.even.is_none_or(|even| weight % 2 == u64::from(even));
        let first_rows = (codes.d - 1..=codes.n - codes.k).filter(has_parity);
        let tree: String =
            first_rows.map(|weight| format!("{:x}.", (1u64 << weight) - 1)).collect();
        let reason = if codes.exist() { "complete it to a member" } else { ACCEPTED };
        let one_deeper = if codes.k > 1 { tree.replace('.', "(~)") } else { tree.clone() };
        for tree in [&tree, "~", &one_deeper] {
            expect(prove(&json!({"none": codes.to_json()}), &cover(tree)), reason);
        }
    }
}

/// The children that the checker insists on, found by adding the one that it misses each time.
fn demanded(family: &Value, path: &[u64]) -> Vec<u64> {
    let text: String = path.iter().map(|x| format!("{x:x} ")).collect();
    let mut children = Vec::new();
    loop {
        // The branches of the children come later, so their failures hide nothing.
        let tree: String = children.iter().map(|x| format!("{x:x}*")).collect();
        let below: String = children.iter().map(|x| format!(";{text}{x:x}:?")).collect();
        let root = if path.is_empty() { "" } else { ";?" };
        let message =
            classes(family, 0, &format!("{text}:{tree}{below}{root}")).err().unwrap_or_default();
        let Some((_, rest)) = message.split_once("the child ") else {
            children.sort_unstable();
            return children;
        };
        children.push(u64::from_str_radix(rest.split(' ').next().unwrap(), 16).unwrap());
    }
}

/// The paths of full length in the smallest cover without automorphisms that is accepted.
fn smallest_cover(codes: &Codes) -> Vec<Vec<u64>> {
    let family = codes.to_json();
    (0..codes.k).fold(vec![Vec::new()], |paths, _| {
        let longer = |path: &Vec<u64>| -> Vec<Vec<u64>> {
            demanded(&family, path).iter().map(|&x| [&path[..], &[x]].concat()).collect()
        };
        paths.iter().flat_map(longer).collect()
    })
}

/// For each coordinate, the weights of the words that are 1 there. Equivalent codes agree in this.
fn invariant(rows: &[u64], n: u64) -> Vec<Vec<u32>> {
    fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
        std::collections::BinaryHeap::from_iter(items).into_sorted_vec()
    }
    let words = span(rows);
    sorted(
        (0..n).map(|i| sorted(words.iter().filter(|&x| x >> i & 1 == 1).map(|x| x.count_ones()))),
    )
}

fn assert_no_code_is_lost(families: &[&str]) -> u64 {
    families.iter().fold(0, |state, text| {
        let codes = Codes::from_json(&family(text));
        let paths = smallest_cover(&codes);
        let rows = |path: &[u64]| -> Vec<u64> {
            (codes.n - codes.k..).zip(path).map(|(i, x)| x | 1 << i).collect()
        };
        let kept: BTreeSet<_> = paths.iter().map(|path| invariant(&rows(path), codes.n)).collect();
        assert!(codes.exist(), "{text}");
        assert!(!codes.any_member(&mut |rows| !kept.contains(&invariant(rows, codes.n))), "{text}");
        digest(state, &format!("{paths:?}"))
    })
}

/// The digests freeze the ranks: with other ranks, as sound as these, old certificates would fail.
#[test]
fn the_smallest_cover_with_a_table_loses_no_code() {
    let families = [
        "5 3 1",
        "6 3 1 non-even",
        "7 4 2",
        "7 4 2 non-even",
        "8 4 2 even",
        "9 4 3",
        "10 4 4 non-even",
        "11 5 4 even",
    ];
    assert_eq!(assert_no_code_is_lost(&families), 15635311694033390055);
}

#[test]
fn the_smallest_cover_with_listed_words_loses_no_code() {
    let families = ["25 2 13", "26 2 14 even", "27 2 15 non-even", "40 2 25"];
    let state = assert_no_code_is_lost(&families);
    let deeper = smallest_cover(&Codes::from_json(&family("27 4 14")));
    assert!(!deeper.is_empty(), "Griesmer's bound is met by a [27,4,14] code");
    assert_eq!(digest(state, &format!("{deeper:?}")), 12100837301206495266);
}

#[test]
fn no_leaf_or_automorphism_of_a_tight_cover_can_be_spared() {
    let text = fixture_json(&fixture("large/cover-21-15-4.json")).to_string();
    let start = text.find("\"tree\"").unwrap();
    let end = start + text[start..].find('}').unwrap();
    for (at, mark) in text.match_indices(['.', ']']).filter(|(at, _)| (start..end).contains(at)) {
        let before = match mark {
            "]" => text[..at].rfind('[').unwrap(),
            _ => text[..at].trim_end_matches(|c: char| c.is_ascii_hexdigit()).len(),
        };
        expect(
            verdict([&text[..before], &text[at + 1..]].concat()),
            "is neither listed nor dropped",
        );
    }
}

#[test]
fn the_marks_of_version_3() {
    let too_small = "its hull is too large";
    for (members, text, reason) in [
        // The even repetition code is its own hull.
        ("24 1 24 h0", "7fffff.", ACCEPTED),
        ("24 1 24 h1", "7fffff.", too_small),
        ("25 1 25 h0", "ffffff.", too_small),
        // One more row can take that hull off.
        ("25 2 16 even h0", "7fff.", too_small),
        ("24 1 24 h0", "+7fffff()", ACCEPTED),
        ("24 1 24 h0", "+", "is neither listed nor dropped"),
        ("24 1 24 h0", "++7fffff()", "expected a number"),
        ("5 2 4", "+7(+)", ACCEPTED),
    ] {
        expect(assuming_in(3, &[], &none(members), &cover(text)), reason);
        expect(assuming_in(2, &[], &none(members), &cover(text)), "needs format version 3");
    }
}
