//! JSON, web pages, and triples under a comment.

use super::reader::{NO_HINTS, claims, not_binary, refused};

const TWO: &str = "lcd 7,2=4:4 8,3=3:3";

/// With the records of [`TWO`] for A and B.
fn json(form: &str) -> String {
    form.replace('A', r#"{"n": 7, "k": 2, "d": 4}"#).replace('B', r#"{"d": 3, "k": 3, "n": 8}"#)
}

#[test]
fn records_are_found_wherever_they_stand() {
    for form in [
        "[A, B]",
        "A\nB\n",
        r#"{"title": "Optimal binary LCD codes", "q": 2, "codes": [A, B]}"#,
        r#"{"first": A, "second": B}"#,
        r#"{"length 7": [A], "length 8": {"3": B}}"#,
        r#"[{"n": 7, "rows": [{"k": 2, "d": 4}]}, {"n": 8, "rows": [{"k": 3, "d": "3*"}]}]"#,
        r#"{"binary": [A, B], "ternary": [{"n": 7, "k": 2, "d": 5}]}"#,
        r#"[A, B, {"n": 9, "k": 2, "d": null}, {"n": 7, "k": 3, "d": 4, "is_lcd": false}]"#,
    ] {
        assert_eq!(claims(json(form), NO_HINTS), TWO, "{form}");
    }
    assert_eq!(claims(json(r#"{"lower": [A]}"#), NO_HINTS), "lcd 7,2=4:");
    assert_eq!(claims(r#"[{"n": 7, "d": 4, "k": 2}]"#, NO_HINTS), "lck 7,4=2:2");
}

#[test]
fn records_of_something_else_are_refused() {
    not_binary(json(r#"{"q": 3, "codes": [A]}"#), "no row is about binary LCD codes");
    not_binary(json(r#"{"about": {"title": "Ternary codes"}, "codes": [A]}"#), "Ternary");
    refused(json(r#"{"hull_dimension": "1 or 2", "codes": [A]}"#), "hull");
    refused(json(r#"[A, {"k": 3, "d": 3}]"#), "record 2: expected a whole number for n");
    refused(json(r#"[A, {"n": 8, "k": 3, "d": 2.5}]"#), "record 2: expected a number");
    refused(json("[A, B"), "damaged JSON");
}

#[test]
fn a_page_means_what_it_shows() {
    let page = |entry: &str| {
        format!(
            "<table>\n<tr><th>n<th>k<th>d\n<tr><td>7</td><td>2</td><td>4</td></tr>\n<tr><td>8<td>3{entry}</table>"
        )
    };
    for entry in ["<td>3", "<td><b>3</b><sup>1</sup>", "<td>&#51;<!-- 4 -->", "<TD><p>3&nbsp;</p>"]
    {
        assert_eq!(claims(page(entry), NO_HINTS), TWO, "{entry}");
    }
    assert_eq!(claims(page("<td>&ge; 3"), NO_HINTS), "lcd 7,2=4:4 8,3=3:");
    refused(page("<td><s>4</s>"), "struck out");
    refused(page("<td hidden>4"), "hidden");
    refused(page("<td rowspan=\"2\">4"), "spanning");
    refused(page("<td>3<br>4"), "line 4");
    not_binary(format!("<html><h2>Ternary codes</h2>{}", page("<td>3")), "Ternary");
}

#[test]
fn a_comment_gives_the_order_of_triples() {
    assert_eq!(claims("% each line is n k d\n7 2 4\n% next\n8 3 3", NO_HINTS), TWO);
    assert_eq!(claims("-- We list n, d and k.\n7;4;2", NO_HINTS), "lck 7,4=2:2");
    refused("// Hermitian codes, as n, k, d.\n7, 2, 5", "Hermitian");
    refused("// We list n, k, d.\n7, 2, 4\n8, 3", "line 3: the row ends before");
    refused("// First n, k, d.\n7, 2, 4\n// Now n, d, k.\n7, 4, 2", "found no header");
}
