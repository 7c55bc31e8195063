//! A table that denies its codes is never audited as if it claimed them.

use super::fixture::{Folder, assert_says};
use super::reader::{NO_HINTS, claims, read, refused, tabular};
use lcdcert::internal::read::table::{Hints, Meaning};

const DENIED: &str = "lcd 7,2=:4";
const NONE: Hints = Hints { entries: Some(Meaning::Absent), ..NO_HINTS };

/// The row 7, 2, 5 under `words` as its caption, in several formats.
fn captioned(words: &str) -> Vec<String> {
    let table = tabular(r"$n$ & $k$ & $d$ \\ 7 & 2 & 5");
    vec![
        format!("\\begin{{table}}{table}\\caption{{{words}}}\\end{{table}}"),
        format!("{words}\nn,k,d\n7,2,5"),
        format!("n k d\n7 2 5\nTable 3: {words}"),
        format!("## {words}\n\n| n | k | d |\n|-|-|-|\n| 7 | 2 | 5 |"),
        format!("// {words}\n// Of n, k, d\n7 2 5"),
        format!(r#"{{"{words}": [{{"n": 7, "k": 2, "d": 5}}]}}"#),
        format!("<table><caption>{words}</caption><tr><th>n<th>k<th>d<tr><td>7<td>2<td>5</table>"),
    ]
}

#[test]
fn a_plain_denial_is_read_as_one() {
    for words in [
        "There is no binary LCD code with these parameters",
        "Nonexistent LCD codes",
        "Non-existence results",
        "LCD codes that do not exist",
        "Impossible parameters",
    ] {
        for source in captioned(words) {
            assert_eq!(claims(&source, NO_HINTS), DENIED, "{source}");
            assert_eq!(claims(&source, Hints { ignore_subject: true, ..NO_HINTS }), DENIED);
            let lower = Hints { entries: Some(Meaning::Lower), ..NO_HINTS };
            assert_says(&read(&source, lower).unwrap_err(), "--entries can only be none");
        }
    }
    assert_eq!(claims("No LCD code exists\nN,K,D\n7,2,5", NO_HINTS), DENIED);
    assert_eq!(claims("No LCD code exists\nn,d,k\n7,4,3", NO_HINTS), "lck 7,4=:2");
}

#[test]
fn any_other_denial_asks_for_the_flag() {
    let mut sources = Vec::new();
    for words in [
        "Parameters for which no LCD code is known to exist",
        "No LCD code has a distance above d",
        "Parameters ruled out by linear programming",
        "Triples that LCD codes cannot be reached by",
        "Optimal parameters that are unattainable",
        "Cases excluded in this paper",
        "Binary LCD codes with these parameters cannot be constructed",
        "Parameters that do not occur for LCD codes",
        "Parameters that an LCD code cannot have",
        "These LCD codes don’t exist",
        "Parameters without LCD codes",
        "Binary LCD codes. There is no such code for n 5",
        "Largest minimum distances of linear codes; for these no LCD code exists",
        "Optimal parameters for which no LCD code exists, although a better linear code does",
    ] {
        sources.extend(captioned(words));
    }
    let table = tabular(r"n & k & d \\ 7 & 2 & 5");
    sources.extend([
        format!(
            "\\section{{Nonexistence}}\\begin{{table}}\\caption{{Results}}{table}\\end{{table}}"
        ),
        format!("None of the following codes exists.\n{table}"),
        "No LCD code exists\nn/k,2\n7,5".to_owned(),
        "No LCD code exists\n[7,2,5]".to_owned(),
        "n,k,d,reason for nonexistence\n7,2,5,LP".to_owned(),
    ]);
    for source in sources {
        refused(&source, "give --entries none");
        assert_eq!(claims(&source, NONE), DENIED, "{source}");
    }
}

#[test]
fn a_denial_of_other_codes_changes_nothing() {
    for words in [
        "Optimal LCD codes: no code with a larger distance exists",
        "Table No 3 LCD codes",
        "Exact values, proved by search and by nonexistence arguments",
        "Minimum weights (the trivial cases are excluded)",
        "Largest minimum weights; a dash means that no LCD code exists",
    ] {
        for source in captioned(words) {
            assert_eq!(claims(&source, NO_HINTS), "lcd 7,2=5:5", "{source}");
        }
    }
    assert_eq!(claims("From nonexistence results\nn,k,upper\n7,2,4", NO_HINTS), "lcd 7,2=:4");
    let table = tabular(r"n & k & d \\ 7 & 2 & 4");
    let paper = format!(
        "\\title{{Nonexistence}}\\begin{{table}}\\caption{{Optimal LCD codes}}{table}\\end{{table}}"
    );
    assert_eq!(claims(paper, NO_HINTS), "lcd 7,2=4:4");
}

#[test]
fn a_column_says_which_rows_exist() {
    for source in [
        "n,k,d,exists\n7,2,4,yes\n7,2,5,no",
        "n,k,d,status\n7,2,4,found\n7,2,5,infeasible",
        "n,k,d,N\n7,2,4,1\n7,2,5,0",
    ] {
        assert_eq!(claims(source, NO_HINTS), "lcd 7,2=4:4", "{source}");
        assert_eq!(claims(source, NONE), DENIED, "{source}");
    }
    assert_eq!(claims("n,k,d,status\n7,2,3-4,open", NO_HINTS), "lcd 7,2=3:4");
    refused("n,k,d,exists\n7,2,5,false", "give --entries none");
    assert_eq!(claims("n,k,d,remark\n7,2,4,\n7,3,4,does not exist", NO_HINTS), "lcd 7,2=4:4");
}

#[test]
fn the_flag_denies_each_entry() {
    assert_eq!(claims("n,k,d\n7,2,6\n7,2,>=5\n7,2,7", NONE), DENIED);
    for entry in ["5-6", "<=5", "0"] {
        assert_says(
            &read(format!("n,k,d\n7,2,{entry}"), NONE).unwrap_err(),
            "that no code reaches",
        );
    }
    assert_says(&read("n,k,lower\n7,2,5", NONE).unwrap_err(), "contradicts --entries");
    let folder = Folder::empty();
    folder.write("t.csv", "n,k,d\n7,2,4\n7,3,4\n3s,2,2s+1\n");
    let audit = folder.run_built_in("audit t.csv --entries none --format json").json();
    let verdicts = audit["claims"].as_array().unwrap().iter().map(|claim| &claim["verdict"]);
    assert_eq!(Vec::from_iter(verdicts), ["refuted", "confirmed", "confirmed"]);
}

#[test]
fn a_table_that_needs_the_flag_is_not_passed_over_for_another() {
    let source = "Parameters ruled out by the LP\nn,k,d\n7,2,5\n\nOptimal LCD codes\nn,k,d\n7,2,4";
    refused(source, "there are 2 tables");
    assert_eq!(claims(source, Hints { table: Some(1), ..NONE }), DENIED);
}
