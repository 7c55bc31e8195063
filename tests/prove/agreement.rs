//! Every command gives the same answer for a cell.

use super::{done, run, shipped};
use lcdcert::check::{Statement, Table};
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::limits::Budget;
use lcdcert::internal::prove::Facts;
use serde_json::Value;
use tempfile::tempdir;

const FUNCTIONS: [Table; 3] = [Table::LCD, Table::LCK, Table::LIN];

fn json(arguments: &str) -> Value {
    serde_json::from_str(&done(&shipped(), &format!("{arguments} --format json"))).unwrap()
}

/// The rows n, k, lower, upper of a table in CSV.
fn rows(table: &str) -> Vec<Vec<usize>> {
    let parse = |line: &str| line.split(',').take(4).map(|field| field.parse().unwrap()).collect();
    table.lines().skip(1).map(parse).collect()
}

/// `show` asks for one cell and `table` for all at once.
#[test]
fn a_cell_on_its_own_is_the_cell_of_the_table_and_has_its_own_file() {
    let facts = Facts::built_in(&Budget::default());
    for function in FUNCTIONS {
        let table = json(&format!("table {}", function.name()));
        let table = table["cells"].as_array().unwrap();
        assert_eq!(table.len(), 1275);
        for (place, listed) in function.triangle(50).into_iter().zip(table) {
            let answer = facts.answer(place).unwrap();
            assert_eq!(
                [&listed["lower"], &listed["upper"]],
                [answer.lower, answer.upper],
                "{place}"
            );
            let own = format!("certificates/{}/{}.json", function.name(), place.name());
            assert_eq!(listed["certificates"], serde_json::json!([own]));
        }
    }
}

#[test]
#[ignore = "takes about ten seconds; .ci/run runs it"]
fn show_explain_and_prove_give_what_the_table_has() {
    let (folder, mut random) = (tempdir().unwrap(), Random::new(11));
    for function in FUNCTIONS {
        let (table, places) = (json(&format!("table {}", function.name())), function.triangle(50));
        let on_file = places.iter().position(|place| *place == function.at(30, 15)).unwrap();
        for i in (0..8).map(|_| random.below(places.len())).chain([on_file]) {
            let (place, listed) = (places[i], &table["cells"][i]);
            let cell = place.name().replace('-', " ");
            let shown = json(&format!("show {cell}"));
            assert!(
                listed.as_object().unwrap().iter().all(|(key, value)| shown[key] == *value),
                "{shown}"
            );

            let [lower, upper] =
                ["lower", "upper"].map(|end| listed[end].as_u64().unwrap() as usize);
            let statement = format!("{}\n", Statement::cell(place, lower, upper));
            assert!(done(folder.path(), &format!("explain {cell}")).starts_with(&statement));
            let proved = run(folder.path(), &format!("prove {cell} --timeout 0"));
            assert_eq!(
                (proved.out, proved.status),
                (statement, if lower == upper { 0 } else { 3 })
            );
            assert_eq!(proved.err.contains("On file"), listed["proof"] == "on-file", "{cell}");
        }
    }
}

#[test]
fn fresh_and_any_method_prove_from_nothing() {
    for flags in ["--fresh", "--method auto", "--method lp"] {
        let proved = run(&shipped(), &format!("prove lcd 30 15 --timeout 0 {flags}"));
        assert_eq!((proved.out.as_str(), proved.status), ("1 <= LCD[30,15] <= 16\n", 3));
    }
}

#[test]
fn the_code_of_show_reads_back_in_every_format() {
    let folder = tempdir().unwrap();
    for (cell, headline) in [
        ("lcd 29 15", "[29,15,7] code, LCD"),
        ("lck 24 8", "[24,10,8] code, LCD"),
        ("lin 24 12", "[24,12,8] code, not LCD"),
        ("lcd 70 60", "[70,60,4] code, LCD"),
    ] {
        for format in ["json", "magma", "gap", "sage"] {
            let shown = done(folder.path(), &format!("show {cell} --format {format}"));
            std::fs::write(folder.path().join("code.txt"), &shown).unwrap();
            assert_eq!(
                done(folder.path(), "inspect code.txt").lines().next(),
                Some(headline),
                "{shown}"
            );
        }
    }
    assert_eq!(json("show lck 6 6")["generator"], serde_json::json!([]));
}

#[test]
fn show_and_explain_in_words() {
    insta::assert_snapshot!("show", done(&shipped(), "show lcd 12 6"));
    insta::assert_snapshot!("explain", done(&shipped(), "explain lin 8 4"));
}

#[test]
fn the_linear_table_is_exact_to_length_24_and_has_the_classical_codes() {
    // The Hamming, Golay and Reed-Muller codes are optimal.
    assert_linear_table_meets(
        "n,k,lower,upper\n15,11,3,3\n23,12,7,7\n24,12,8,8\n32,6,16,16\n32,16,8,8\n",
    );
}

#[test]
#[ignore = "needs ../shared; .ci/run runs it"]
fn the_linear_table_meets_the_published_one_with_shared() {
    assert_linear_table_meets(&crate::read_shared("reference/linear-bounds.csv"));
}

fn assert_linear_table_meets(published: &str) {
    let ours = rows(&done(&shipped(), "table lin --format csv"));
    assert!(ours[..300].iter().all(|cell| cell[2] == cell[3]));
    let published = rows(published);
    for theirs in published.iter().filter(|theirs| theirs[0] <= 50) {
        let cell = ours.iter().find(|cell| cell[..2] == theirs[..2]).unwrap();
        assert!(cell[2] <= theirs[3] && theirs[2] <= cell[3], "{cell:?} against {theirs:?}");
    }
}

#[test]
fn a_table_of_linear_codes_is_audited_as_one() {
    let folder = tempdir().unwrap();
    let audit = |table: &str, flags: &str| {
        std::fs::write(folder.path().join("table"), table).unwrap();
        let report: Value = serde_json::from_str(&done(
            folder.path(),
            &format!("audit table --format json{flags}"),
        ))
        .unwrap();
        let tally = &report["summary"][0];
        format!("{} {} {}", tally["group"].as_str().unwrap(), tally["confirmed"], tally["refuted"])
    };
    for table in ["n,k,d\n7,4,3\n24,12,8\n13,6,5\n", "n,k,\"d(n,k)\"\n7,4,3\n24,12,8\n13,6,5\n"] {
        assert_eq!(audit(table, " --function lin"), "lin 2 1");
        assert_eq!(audit(table, ""), "lcd 0 3");
    }
    assert_eq!(audit("n,k,\"LIN[n,k]\"\n7,4,3\n", ""), "lin 1 0");
    for format in ["markdown", "latex"] {
        let ours = done(folder.path(), &format!("table lin --max-n 8 --format {format}"));
        assert_eq!(audit(&ours, ""), "lin 36 0", "{format}");
    }
}
