//! Workbooks: those that openpyxl wrote, and others that are put together here.

use super::fixture::{Folder, assert_says};
use super::reader::{BINARY, NO_HINTS, claims, read, refused};
use lcdcert::internal::read::table::Hints;
use std::io::{Cursor, Write};
use std::path::Path;

pub const THREE: &str = "lcd 3,1=3:3 3,2=2:2 4,2=2:2";
const HEADER: &str =
    r#"<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c></row>"#;

pub fn saved(name: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/tables/workbooks");
    std::fs::read(folder.join(name).with_extension("xlsx")).unwrap()
}

/// The parts of a workbook whose one sheet has these rows. Its styles 1, 2 and 3 show a date, a lower
/// bound and a struck-out text.
pub fn parts(rows: &str) -> Vec<(&'static str, Vec<u8>)> {
    let link = |kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(
            r#"<Relationships><Relationship Id="a" Type="{kinds}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let parts = [
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/1.xml")),
        (
            "xl/workbook.xml",
            r#"<workbook><sheets><sheet name="S" r:id="a"/></sheets></workbook>"#.into(),
        ),
        (
            "xl/sharedStrings.xml",
            "<sst><si><t>n</t></si><si><t>k</t></si><si><t>d</t></si></sst>".into(),
        ),
        (
            "xl/styles.xml",
            r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="&quot;≥&quot;0;-0;[Red]0;@"/></numFmts><fonts><font/><font><strike/></font></fonts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/><xf fontId="1"/></cellXfs></styleSheet>"#
                .into(),
        ),
        (
            "xl/worksheets/1.xml",
            format!(
                r#"<worksheet><dimension ref="A1:XFD1048576"/><sheetData>{rows}</sheetData><mergeCells><mergeCell ref="Y1:Z1"/></mergeCells></worksheet>"#
            ),
        ),
    ];
    parts.map(|(name, xml)| (name, xml.into_bytes())).into()
}

pub fn pack(parts: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// The table n, k, d whose entry for LCD[7,2] is `cell`, followed by `more` rows.
pub fn with_entry(cell: &str, more: &str) -> Vec<u8> {
    pack(&parts(&format!("{HEADER}<row><c><v>7</v></c><c><v>2</v></c>{cell}</row>{more}")))
}

#[test]
fn a_table_is_found_wherever_it_stands() {
    for name in ["offset-grid", "merged-n", "subjects"] {
        assert_eq!(claims(saved(name), NO_HINTS), THREE, "{name}");
    }
    let far = r#"<row r="1048576"><c r="A1048576" t="str"><v>The end</v></c><c r="XFD1048576" t="str"><v>Bye</v></c></row>"#;
    assert_eq!(claims(with_entry("<c><v>4</v></c>", far), NO_HINTS), "lcd 7,2=4:4");
}

#[test]
fn the_name_of_a_sheet_is_its_caption() {
    let nth = |number| Hints { table: Some(number), ..BINARY };
    assert_says(&read(saved("subjects"), nth(2)).unwrap_err(), "sheet \"ternary\", cell A1");
    assert_eq!(claims(saved("subjects"), nth(4)), "hull1 3,1=3:3 3,2=2:2 4,2=2:2");
    refused(saved("cover"), "GF(4");
    refused(saved("sides"), r#"--table 1 (cell A1, "lower") or --table 2 (cell A1, "UB")"#);
    assert_eq!(claims(saved("sides"), nth(1)), "lcd 3,1=3: 3,2=2: 4,2=2:");
    assert_eq!(claims(saved("sides"), nth(2)), "lcd 3,1=:3 3,2=:2 4,2=:2");
}

#[test]
fn a_formula_counts_as_its_saved_value() {
    assert_eq!(claims(with_entry("<c><f>A2-3</f><v>4</v></c>", ""), NO_HINTS), "lcd 7,2=4:4");
    refused(saved("unsaved-formula"), "cell C5: expected a number");
    refused(saved("unsaved-formula"), "a formula without a saved value");
    refused(with_entry(r#"<c t="e"><f>1/0</f><v>#DIV/0!</v></c>"#, ""), "#DIV/0!");
}

#[test]
fn what_excel_made_of_a_range_is_refused() {
    refused(saved("date"), "sheet \"My data\", cell C5");
    refused(saved("date"), "turned a range into a date");
    for cell in [r#"<c s="1"><v>4</v></c>"#, r#"<c s="1"><v>1e300</v></c>"#, "<c><v>45355</v></c>"]
    {
        refused(with_entry(cell, ""), "turned a range into a date");
    }
    refused(with_entry("<c><v>3.4</v></c>", ""), "found \"3.4\"");
    refused(saved("merged-entry"), "cell B2: the entry \"2\" spans several cells");
}

#[test]
fn the_report_names_the_cell() {
    let folder = Folder::new();
    folder.write("t.xlsx", with_entry("<c><v>5</v></c>", ""));
    assert_says(
        &folder.run("audit t.xlsx").out,
        "cell n k printed certified certificate C2 7 2 5 4",
    );
    folder.write("t.xlsx", saved("offset-grid"));
    assert_eq!(folder.run("audit t.xlsx --format json").json()["claims"][0]["place"], "cell AC8");
}

#[test]
fn explosive_and_foreign_archives_are_refused() {
    refused(pack(&parts(&" ".repeat(33 << 20))), "32 MiB when unpacked");
    let diagonal = (0..1000).map(|i| format!("<row>{}<c><v>1</v></c></row>", "<c/>".repeat(i)));
    refused(pack(&parts(&diagonal.collect::<String>())), "limit of 600000 fields");
    let mut echo = parts(&HEADER.repeat(100));
    echo[3].1 =
        format!("<sst>{}</sst>", format!("<si><t>{}</t></si>", "x".repeat(30_000)).repeat(3))
            .into();
    refused(pack(&echo), "4 MiB of text");
    refused(pack(&[("content.xml", b"<office/>".into())]), "save the table as .xlsx");
    refused([0xd0, 0xcf, 0x11, 0xe0, 0xa1], "it is an .xls file");
}
