//! The JSON around the rules: shapes, encodings, names and the ranges of parameters.

use super::mutate::EDGES;
use super::{ACCEPTED, expect, family, gzip, none, prove, small_fixtures, verdict};
use serde_json::{Value, json};

const CLAIM: &str = r#"{"lcd":{"n":3,"k":3,"lower":1,"upper":1}}"#;

fn file(steps: &[(&str, &str)]) -> String {
    let step = |(name, uses): &(&str, &str)| {
        format!(r#"{{"name":"{name}","claim":{CLAIM},"uses":[{uses}],"rule":"bounds"}}"#)
    };
    let steps: Vec<String> = steps.iter().map(step).collect();
    format!(r#"{{"version":1,"claim":{CLAIM},"proof":[{}]}}"#, steps.join(","))
}

#[test]
fn misspelt_files_are_refused() {
    for (old, new, reason) in [
        (r#""uses":[],"#, "", ACCEPTED),
        (r#""version":1"#, r#""version":4,"future":[[]]"#, "unknown format version 4"),
        (r#""version":1"#, r#""version":0"#, "unknown format version 0"),
        (r#""version":1,"#, "", "missing field `version`"),
        (r#""version":1"#, r#""version":"1""#, "invalid type: string"),
        (r#""version":1"#, r#""version":1,"version":1"#, "duplicate field `version`"),
        (r#""n":3"#, r#""n":3,"n":3"#, "duplicate field `n`"),
        (r#""uses":[]"#, r#""uses":[],"uses":[]"#, "duplicate field `uses`"),
        (r#""uses":[]"#, r#""uses":null"#, "invalid type: null"),
        (r#""n":3"#, r#""n":3.0"#, "invalid type: floating point"),
        (r#""n":3"#, r#""n":-0"#, "invalid type: floating point"),
        (r#""n":3"#, r#""n":-3"#, "invalid value: integer `-3`"),
        (r#""n":3"#, r#""n":18446744073709551619"#, "invalid type: floating point"),
        (r#""n":3"#, r#""n":03"#, "cannot read: invalid number"),
        (r#""bounds""#, r#"{"bounds":null}"#, "expected a bare string, found null"),
        (r#""bounds""#, r#""trust-me""#, "unknown variant `trust-me`"),
        (r#""bounds""#, r#"{"reduce":"direct"}"#, "cannot prove a claim of this kind"),
        (r#""upper":1}},"proof""#, r#""upper":2}},"proof""#, "the last step must prove the claim"),
        (r#""upper":1}}"#, r#""upper":1},"lck":{}}"#, "cannot read"),
        ("}]}", "}]}{}", "cannot read: trailing characters"),
    ] {
        expect(verdict(file(&[("a", "")]).replace(old, new)), reason);
    }
    expect(verdict(""), "cannot read: EOF");
    expect(verdict("[".repeat(100_000)), "rejected: invalid type");
    expect(verdict(format!(r#"{{"a":{}"#, "[".repeat(100_000))), "cannot read: EOF");
    let direct = json!({"reduce": "direct"});
    expect(
        prove(&json!({"none": [3, 3, 3, 2, "any"]}), &direct),
        "expected an object, found an array",
    );
    expect(prove(&none("3 3 2"), &json!({"reduce": {"direct": null}})), "expected a bare string");
    let step = format!(r#"["a",{CLAIM},[],"bounds"]"#);
    expect(
        verdict(format!(r#"{{"version":1,"claim":{CLAIM},"proof":[{step}]}}"#)),
        "found an array",
    );
}

fn objects(value: &Value, at: String) -> Vec<String> {
    match value {
        Value::Object(map) => {
            let inner = map.iter().flat_map(|(key, value)| objects(value, format!("{at}/{key}")));
            inner.chain([at.clone()]).collect()
        }
        Value::Array(items) => {
            (0..items.len()).flat_map(|i| objects(&items[i], format!("{at}/{i}"))).collect()
        }
        _ => Vec::new(),
    }
}

#[test]
fn no_object_takes_an_unknown_or_a_repeated_key() {
    for certificate in small_fixtures() {
        for place in objects(&certificate, String::new()) {
            let mut changed = certificate.clone();
            let object = changed.pointer_mut(&place).unwrap().as_object_mut().unwrap();
            let (key, value) = object.iter().next().map(|(k, v)| (k.clone(), v.clone())).unwrap();
            object.insert("zz".to_owned(), value);
            for text in [changed.to_string(), changed.to_string().replace("zz", &key)] {
                let message = verdict(&text).unwrap_err();
                let reasons = ["unknown field `zz`", "duplicate field", "cannot read: expected"];
                assert!(
                    reasons.iter().any(|reason| message.contains(reason)),
                    "{place}: {message}"
                );
            }
        }
    }
}

#[test]
fn every_encoding_is_read() {
    let plain = file(&[("a", "")]);
    for text in [plain.clone(), format!("\u{feff}{plain}")] {
        let wide = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        for bytes in [wide(u16::to_le_bytes), wide(u16::to_be_bytes), text.clone().into_bytes()] {
            expect(verdict(&bytes), ACCEPTED);
            expect(verdict(gzip(&bytes)), ACCEPTED);
            expect(verdict([gzip(&bytes[..9]), gzip(&bytes[9..])].concat()), ACCEPTED);
        }
    }
    let packed = gzip(plain.as_bytes());
    expect(verdict(&packed[..packed.len() - 1]), "cannot read");
    expect(verdict(gzip(&packed)), "cannot read: invalid utf-8");
    expect(verdict(format!("\u{feff}\u{feff}{plain}")), "cannot read: expected value");
    expect(verdict(b"{\0}"), "an odd number of bytes");
    expect(verdict(b"{\0\0\xd8"), "unpaired surrogate");
}

#[test]
fn steps_use_only_earlier_steps() {
    let many = |count| vec![r#""a""#; count].join(",");
    for (steps, reason) in [
        (&[("a", ""), ("b-9", r#""a""#)][..], ACCEPTED),
        (&[], "the last step must prove the claim"),
        (&[("a", ""), ("a", "")], "an earlier step has the same name"),
        (&[("a", r#""a""#)], "circular"),
        (&[("a", r#""b""#), ("b", "")], "circular"),
        (&[("a", r#""b""#)], r#"lemma "b" is missing"#),
        (&[("", "")], "expected a name"),
        (&[("A", "")], "expected a name"),
        (&[("a", r#""../a""#)], "expected a name"),
        (&[(&"a".repeat(64), "")], ACCEPTED),
        (&[(&"a".repeat(65), "")], "expected a name"),
        (&[("a", ""), ("b", &many(1024))], ACCEPTED),
        (&[("a", ""), ("b", &many(1025))], "limit of 1024 premises"),
    ] {
        expect(verdict(file(steps)), reason);
    }
}

#[test]
fn an_unused_step_must_hold_and_be_in_range() {
    let with_first = |claim: &str| {
        let first = format!(r#"[{{"name":"x","claim":{claim},"rule":"bounds"}},"#);
        verdict(file(&[("a", "")]).replacen('[', &first, 1))
    };
    expect(with_first(r#"{"lcd":{"n":3,"k":1,"lower":1,"upper":1}}"#), "no premise rules out");
    expect(with_first(r#"{"lcd":{"n":3,"k":4,"lower":1,"upper":1}}"#), "expected 1 <= k <= n");
}

#[test]
fn parameters_have_ranges() {
    let (range, interval) = ("expected 1 <= k <= n", "<= lower <= upper <=");
    for (text, reason) in [
        ("1024 1024 1024 h1024", ACCEPTED),
        ("1 1 2", ACCEPTED),
        ("3 0 9", range),
        ("0 0 9", "expected 1 <= n"),
        ("3 4 9", range),
        ("3 3 0", "expected 1 <= d"),
        ("1025 1024 9", "expected 1 <= n <= 1024"),
        ("3 3 1025", "expected 1 <= d <= 1024"),
        ("3 3 2 h4", "the hull bound is above the dimension"),
    ] {
        expect(prove(&none(text), &json!({"reduce": "direct"})), reason);
    }
    let classes = json!({"classes": {"family": family("3 0 1"), "at_most": 0}});
    expect(prove(&classes, &json!({"cover": {"branches": []}})), range);
    for (kind, key, [n, other, lower, upper], reason) in [
        ("lcd", "k", [3, 1, 1, 3], ACCEPTED),
        ("lcd", "k", [3, 0, 1, 3], range),
        ("lcd", "k", [3, 1, 0, 3], interval),
        ("lcd", "k", [3, 1, 1, 4], interval),
        ("lcd", "k", [3, 1, 3, 2], interval),
        ("lck", "d", [3, 4, 0, 0], ACCEPTED),
        ("lck", "d", [3, 0, 0, 3], "expected 1 <= d"),
        ("lck", "d", [0, 1, 0, 0], "expected 1 <= n"),
        ("lck", "d", [3, 1, 4, 4], interval),
    ] {
        let claim = json!({kind: {"n": n, key: other, "lower": lower, "upper": upper}});
        expect(prove(&claim, &json!("bounds")), reason);
    }
}

/// Overflow checks are on, so a shift or a sum that wrapped would panic here.
#[test]
fn no_rule_overflows_at_the_edge_of_a_word() {
    let leaf =
        |tree: &str| json!({"cover": {"branches": [{"path": "", "tree": tree}], "lrat": [""]}});
    let rules = [json!({"reduce": "extend"}), json!({"reduce": "shorten"}), leaf(""), leaf("0.")];
    for n in EDGES {
        for (k, d) in EDGES.iter().flat_map(|&k| EDGES.map(|d| (k, d))) {
            let is_inhabited = (1..=n).contains(&k) && (d <= 1 || k == 1 && d <= n);
            for rule in &rules {
                let verdict = prove(&none(&format!("{n} {k} {d}")), rule);
                assert!(!(is_inhabited && verdict.is_ok()), "[{n},{k},{d}] by {rule}");
            }
        }
    }
    for (n, k) in [(32, 31), (33, 32), (64, 1), (64, 63), (64, 64), (65, 64), (128, 128)] {
        let claim = none(&format!("{n} {k} 1 h0"));
        let farkas = json!({"farkas": {"tree": [{"leaf": [["B0", "1"], ["N0.0", "-1"]]}]}});
        expect(prove(&claim, &farkas), "no contradiction");
        expect(prove(&claim, &leaf("!0")), if n > 64 { "length 64" } else { "never derives" });
    }
}
