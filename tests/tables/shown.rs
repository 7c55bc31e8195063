//! A spreadsheet means what it shows, or is refused with the name of what stands in the way.

use super::fixture::assert_says;
use super::reader::{NO_HINTS, claims, read, refused};
use super::workbook::{THREE, pack, parts, saved, with_entry};

const HEADER: &str =
    r#"<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>"#;
const ROW: &str = "<c><v>7</v></c><c><v>2</v></c><c><v>4</v></c>";

/// The workbook with these rows, and with `old` replaced in each of its parts.
fn edited(rows: &str, old: &str, new: &str) -> Vec<u8> {
    let edit = |(name, xml)| (name, String::from_utf8(xml).unwrap().replace(old, new).into_bytes());
    pack(&Vec::from_iter(parts(rows).into_iter().map(edit)))
}

fn in_format(code: &str, value: &str) -> Vec<u8> {
    let rows =
        format!(r#"{HEADER}<row><c><v>7</v></c><c><v>2</v></c><c s="2"><v>{value}</v></c></row>"#);
    edited(&rows, "&quot;≥&quot;0;-0;[Red]0;@", &code.replace('"', "&quot;").replace('<', "&lt;"))
}

fn runs(first: &str, second: &str) -> String {
    format!(r#"<c t="inlineStr"><is><r>{first}</r><r>{second}</r></is></c>"#)
}

#[test]
fn a_raised_or_lowered_run_is_a_mark() {
    assert_eq!(claims(saved("footnote"), NO_HINTS), THREE);
    assert_says(&read(saved("footnote"), NO_HINTS).unwrap().notes.join(" "), "2^{13}\" in cell D4");
    let script = |height: &str| format!(r#"<rPr><vertAlign val="{height}"/></rPr><t>1</t>"#);
    for cell in [
        runs("<t>4</t>", &script("subscript")),
        runs(&script("superscript"), "<t>4</t>"),
        runs("<t/>", r#"<rPr><b/><strike val="0"/></rPr><t>4</t>"#),
    ] {
        assert_eq!(claims(with_entry(&cell, ""), NO_HINTS), "lcd 7,2=4:4", "{cell}");
    }
    assert_eq!(
        claims(with_entry(&runs("<t>1</t>", &script("baseline")), ""), NO_HINTS),
        "lcd 7,2=11:11"
    );
}

#[test]
fn a_number_is_read_in_its_format() {
    assert_eq!(claims(saved("bound-format"), NO_HINTS), "lcd 3,1=3:3 3,2=2:2 4,2=:3");
    for (code, claim) in [
        (r#""≥"0"#, "4:"),
        (r#"">="General"#, "4:"),
        (r"\<0", ":3"),
        (r#"0"-5""#, "4:5"),
        (r#"0"*""#, "4:4"),
        ("General", "4:4"),
        ("@", "4:4"),
        ("0.00", "4:4"),
        ("0.00E+00", "4:4"),
        ("#,##0_);[Red](#,##0)", "4:4"),
        (r#"_(* #,##0_);_(* \(#,##0\);_(* "-"??_);_(@_)"#, "4:4"),
    ] {
        assert_eq!(claims(in_format(code, "4"), NO_HINTS), format!("lcd 7,2={claim}"), "{code}");
    }
    for code in [r#"0"+""#, r#"0" or more""#, "0%", "0,", r#"[>3]"≥"0;0"#, "0-0", "yyyy"] {
        refused(in_format(code, "4"), "format");
    }
    refused(in_format(";;;", "4"), "hidden");
    refused(in_format(r#"0;-0;"-""#, "0"), "the table has no entries");
}

#[test]
fn what_is_struck_out_is_no_entry() {
    refused(saved("struck-run"), "cell D4");
    refused(saved("struck-run"), "struck out");
    refused(saved("conditional"), "conditional format");
    refused(with_entry(r#"<c s="3"><v>5</v></c>"#, ""), "struck out");
    refused(
        with_entry(
            "<c><v>4</v></c>",
            &format!("<row>{}</row>", ROW.replacen("<c>", r#"<c s="3">"#, 1)),
        ),
        "struck out",
    );
    let title = r#"<row><c s="3" t="str"><v>Lower bounds</v></c></row>"#;
    refused(pack(&parts(&format!("{title}{HEADER}<row>{ROW}</row>"))), "struck out");
    let remark = r#"<row><c s="3" t="str"><v>Ask the editor</v></c></row>"#;
    assert_eq!(claims(with_entry("<c><v>4</v></c>", remark), NO_HINTS), "lcd 7,2=4:4");
}

#[test]
fn what_is_hidden_is_not_audited() {
    refused(saved("hidden-column"), "hidden");
    for hiding in [r#"hidden="1""#, r#"hidden="true""#, r#"ht="0""#] {
        refused(with_entry("<c><v>4</v></c>", &format!("<row {hiding}>{ROW}</row>")), "A3");
        refused(pack(&parts(&format!("{HEADER}<row {hiding}>{ROW}</row>"))), "hidden");
    }
    let rows = format!("{HEADER}<row>{ROW}</row>");
    let hide = |column| {
        let columns =
            format!(r#"<cols><col min="{column}" max="{column}" hidden="1"/></cols><sheetData>"#);
        edited(&rows, "<sheetData>", &columns)
    };
    refused(hide(3), "hidden");
    assert_eq!(claims(hide(4), NO_HINTS), "lcd 7,2=4:4");
    let note = "The sheet \"Draft\" is hidden";
    assert_eq!(claims(saved("hidden-sheet"), NO_HINTS), THREE);
    assert_says(&read(saved("hidden-sheet"), NO_HINTS).unwrap().notes.join(" "), note);
    refused(edited(&rows, r#"name="S""#, r#"name="Draft" state="veryHidden""#), note);
}

#[test]
fn a_formula_that_was_never_computed_is_refused() {
    refused(saved("deferred-formula"), "cell D4");
    refused(saved("deferred-formula"), "a formula without a saved value");
    assert_eq!(claims(saved("computed-formula"), NO_HINTS), THREE);
    assert_eq!(claims(with_entry("<c><f>A2-7</f><v>0</v></c>", ""), NO_HINTS), "lcd 7,2=0:0");
    refused(with_entry(r#"<c t="str"><f>""</f><v></v></c>"#, ""), "the table has no entries");
}
