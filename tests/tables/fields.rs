//! Tables over GF(3) and GF(4).

use super::fixture::{Folder, assert_says};
use super::reader::{NO_HINTS, read};
use lcdcert::check::Field;
use lcdcert::internal::read::table::Hints;

/// The symbol of the table and its number of entries, or the refusal.
fn outcome(source: &str, order: u64) -> String {
    let claims = read(source, Hints { field: Field::of_order(order), ..NO_HINTS });
    claims.map_or_else(
        |error| error,
        |own| format!("{} {}", own.function.symbol(), own.entries.len()),
    )
}

#[test]
fn the_words_or_the_flag_give_the_field() {
    let mut wrong = Vec::new();
    for (title, order, expected) in [
        ("Optimal ternary LCD codes", 0, "LCD_3 1"),
        ("Optimal ternary LCD codes", 3, "LCD_3 1"),
        ("Optimal LCD codes", 3, "LCD_3 1"),
        ("Optimal LCD codes", 4, "LCD_4 1"),
        (r"Euclidean LCD codes over $\mathbb{Z}_3$", 0, "LCD_3 1"),
        ("Values of $d_3(n,k)$", 0, "LCD_3 1"),
        ("Values of $d^H_4(n,k)$", 0, "LCD_4 1"),
        ("Quaternary Hermitian LCD codes", 0, "LCD_4 1"),
        ("Hermitian LCD codes over $F_{2^2}$", 0, "LCD_4 1"),
        ("Codes over GF(4) with trivial Hermitian hull", 0, "LCD_4 1"),
        ("Quaternary LCD codes", 4, "LCD_4 1"),
        ("Ternary self-orthogonal codes", 0, "SO_3 1"),
        ("Quaternary Hermitian self-orthogonal codes", 0, "SO_4 1"),
        ("Quaternary codes with one-dimensional Hermitian hull", 0, "HULL1_4 1"),
        ("Quaternary LCD codes", 0, "give --field 4"),
        ("Hermitian LCD codes", 0, "another alphabet"),
        ("Hermitian LCD codes over GF(9)", 4, "another alphabet"),
        ("Optimal ternary LCD codes", 2, "another alphabet"),
        ("Optimal ternary LCD codes", 4, "another alphabet"),
        ("Optimal binary LCD codes", 3, "another alphabet"),
        ("Values of $d_2(n,k)$", 3, "another alphabet"),
        ("Ternary and quaternary LCD codes", 0, "another alphabet"),
        ("Quaternary LCD codes over $Z_4$", 4, "another alphabet"),
        ("Quaternary Euclidean LCD codes", 0, "another form"),
        ("Quaternary Euclidean LCD codes", 4, "another form"),
        ("Quaternary codes with trivial Euclidean hull", 4, "another form"),
        ("Values of $d^E_4(n,k)$", 4, "another form"),
        ("Trace Hermitian LCD codes over GF(4)", 4, "another form"),
        ("Symplectic LCD codes over GF(4)", 4, "another form"),
        ("Additive quaternary Hermitian LCD codes", 0, "another form"),
        ("Number of ternary LCD codes", 0, "another quantity"),
    ] {
        let found = outcome(&format!("{title}\nn/k,2\n7,4"), order);
        wrong.extend((!found.contains(expected)).then_some((title, order, found)));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    assert_says(&outcome("Ternary LCD codes\nn/d,2\n7,4", 0), "is for binary codes only");
    let examples = read("New ternary LCD codes\nn,k,d\n7,2,3", NO_HINTS).unwrap();
    assert_eq!(examples.entries[0].upper, None);
}

#[test]
fn a_column_gives_the_field_of_each_row() {
    let rows = "q,n,k,d\n3,7,2,4\n3,8,2,5\n4,7,2,5";
    assert_says(&outcome(rows, 0), "give --field 3 or --field 4");
    assert_eq!(outcome(rows, 3), "LCD_3 2");
    assert_eq!(outcome(rows, 4), "LCD_4 1");
    assert_eq!(outcome(&format!("{rows}\n2,7,2,4"), 0), "LCD 1");
    assert_eq!(outcome("[7,2,4]_3\n[8,2,5]_3", 0), "LCD_3 2");
    assert_eq!(outcome("n,k,d,form\n7,2,5,Hermitian\n8,2,6,Euclidean", 4), "LCD_4 1");
    assert_says(&outcome("q,n,k,d\n4,7,2,5", 0), "give --field 4");
    assert_says(&outcome("n,k,d,field\n7,2,5,Z4", 4), "no row is about");
}

#[test]
fn what_table_writes_is_audited_over_its_field() {
    let folder = Folder::new();
    for (table, q) in [("lcd", 3), ("lcd", 4), ("so", 4), ("hull1", 3), ("hull1", 4), ("lin", 4)] {
        for format in ["json", "csv", "markdown", "latex", "html"] {
            let command = format!("table {table} --field {q} --max-n 6 --format {format}");
            folder.write("t", folder.run_built_in(&command).out);
            let names_no_form = q == 4 && ["json", "csv"].contains(&format);
            let flag = if names_no_form { " --field 4" } else { "" };
            let function = if format == "csv" { &format!(" --function {table}") } else { "" };
            let run = folder.run_built_in(&format!("audit t --format json{flag}{function}"));
            assert_eq!(run.status, 0, "{command}: {}", run.err);
            let (audit, summary) = (run.json(), run.json()["summary"][0].clone());
            assert!(audit["field"] == q && summary["group"] == table, "{command}: {summary}");
            assert_eq!(summary["refuted"], 0, "{command}");
        }
    }
    let paper = folder.run_built_in("audit --field 3");
    assert!(paper.status == 2 && paper.err.contains("binary codes only"), "{}", paper.err);
}
