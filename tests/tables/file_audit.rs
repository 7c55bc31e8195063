//! The verdicts on a user's table.

use super::fixture::{Folder, assert_says, lcd};
use lcdcert::check::Table;
use lcdcert::internal::limits::Budget;
use lcdcert::internal::prove::Facts;
use serde_json::{Value, json};

fn claims(folder: &Folder, table: &str, flags: &str) -> Vec<Value> {
    folder.write("t.csv", table);
    folder.run(&format!("audit t.csv --format json{flags}")).json()["claims"]
        .as_array()
        .unwrap()
        .clone()
}

#[test]
fn a_verdict_is_the_truth_of_the_entry() {
    let folder = Folder::new();
    let places = || super::fixture::triangle(8);
    let rows: String = places().map(|(n, k)| format!("{n},{k},3\n")).collect();
    for meaning in ["values", "lower", "upper"] {
        let found = claims(&folder, &format!("n,k,d\n{rows}"), &format!(" --entries {meaning}"));
        assert_eq!(found.len(), places().count());
        for ((n, k), claim) in places().zip(found) {
            let holds = match meaning {
                "lower" => lcd(n, k) >= 3,
                "upper" => lcd(n, k) <= 3,
                _ => lcd(n, k) == 3,
            };
            assert_eq!(claim["id"], format!("lcd/{n}/{k}"));
            assert_eq!(claim["verdict"], if holds { "confirmed" } else { "refuted" }, "{claim}");
            assert_eq!(claim["entry"]["tight"], json!(holds.then_some(lcd(n, k) == 3)), "{claim}");
        }
    }
}

#[test]
fn longer_codes_are_judged_only_by_what_follows() {
    let folder = Folder::new();
    let found = claims(&folder, "n,k,d\n9,2,6\n10,2,4\n11,2,>=5\n12,2,12\n13,2,2-9", "");
    let verdicts: Vec<&Value> = found.iter().map(|claim| &claim["verdict"]).collect();
    // LCD[8,2] = 5 gives the lower bounds, and the Singleton bound the upper ones.
    assert_eq!(verdicts, ["undecided", "refuted", "confirmed", "refuted", "undecided"]);
    assert_eq!(found[4]["entry"]["tight"], false);
}

#[test]
fn strict_fails_only_on_a_refuted_claim() {
    let folder = Folder::new();
    folder.write("wrong.csv", "n,k,d\n7,4,3\n");
    folder.write("open.csv", "n,k,d\n7,4,2\n9,2,6\n");
    let status = |arguments| folder.run(arguments).status;
    assert_eq!(status("audit wrong.csv"), 0);
    assert_eq!(status("audit wrong.csv --strict"), 1);
    assert_eq!(status("audit open.csv --strict"), 0);
    assert_eq!(status("audit absent.csv"), 2);
    assert_eq!(status("audit --entries lower"), 2);
}

#[test]
fn many_refuted_entries_cast_doubt_on_the_reading() {
    let folder = Folder::new();
    let rows: String = (3..=8).map(|n| format!("{n},2,{n}\n")).collect();
    folder.write("t.csv", format!("n,k,d\n{rows}"));
    assert_says(&folder.run("audit t.csv").out, "Check that the table is of LCD[n,k] for binary");
}

#[test]
fn the_report_leads_with_what_is_wrong() {
    let folder = Folder::new();
    folder.write("draft.csv", "n/k,1,2,3,4\n6,5,4,2,2\n7,7,4*,3-4,3\n8,7,5,3,3\n9,9,6,,\n");
    insta::assert_snapshot!(folder.run("audit draft.csv").out);
}

#[test]
#[ignore = "needs ../shared; .ci/run runs it"]
fn only_a_code_can_contradict_the_published_bounds_with_shared() {
    let reference = crate::shared("reference/published-lcd.csv");
    let folder = Folder::new();
    folder.write("t.csv", std::fs::read(reference).unwrap());
    let report = folder.run_built_in("audit t.csv --format json").json();
    let claims = report["claims"].as_array().unwrap();
    assert_eq!(claims.len(), 50 * 51 / 2);
    let facts = Facts::built_in(&Budget::default());
    for claim in claims.iter().filter(|claim| claim["verdict"] == "refuted") {
        let [n, k] = ["n", "column"].map(|key| claim["entry"][key].as_u64().unwrap() as usize);
        let printed = claim["entry"]["printed"].as_str().unwrap();
        let upper: u32 = printed.rsplit('-').next().unwrap().parse().unwrap();
        let (code, _) = facts.cell(Table::LCD.at(n, k)).unwrap().generator().unwrap().unwrap();
        let rows: Vec<u64> = code.rows().iter().map(|row| row.limbs()[0]).collect();
        assert_eq!((code.n(), rows.len()), (n, k));
        let mut word = 0;
        for i in 1..1u64 << k {
            word ^= rows[i.trailing_zeros() as usize];
            let in_dual = rows.iter().all(|row| (row & word).count_ones().is_multiple_of(2));
            assert!(word.count_ones() > upper && !in_dual, "{claim}");
        }
    }
}
