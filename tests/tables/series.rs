//! Entries in one parameter. The true values are the published ones for k <= 5.

use super::fixture::{Folder, assert_says};
use serde_json::{Value, json};

fn claims(folder: &Folder, table: &str, flags: &str) -> Vec<Value> {
    folder.write("t", table);
    let audit = folder.run_built_in(&format!("audit t --format json{flags}")).json();
    audit["claims"].as_array().unwrap().clone()
}

#[test]
fn an_entry_is_judged_for_every_s_and_a_false_one_names_the_least() {
    let cases = [
        ("31s+5,5,16s+1", "confirmed", None),
        ("31s,5,16s-2", "confirmed", None),
        ("62s+36,5,32s+17", "confirmed", None),
        ("31s-1,5,16s-2", "confirmed", None),
        ("31s+5,5,16s or 16s+1", "confirmed", None),
        ("31s+5,5,>= 15s", "confirmed", None),
        ("31s+5,5,16s+2", "refuted", Some(0)),
        ("31s,5,16s-1", "refuted", Some(1)),
        ("31s+5 (s >= 3),5,16s", "refuted", Some(3)),
        ("31s+5,5,17s+1", "refuted", Some(1)),
        ("31s+5,5,>= 17s-999999999", "refuted", Some(1_000_000_001)),
        ("31s+5,5,<= 15s+100", "refuted", Some(100)),
        // LCD[n,2] is 2, 2, 3, 4, 5, 6, 6, 6 from n = 3, and floor(2n/3) - 1 at n = 6.
        ("3s,2,2s", "refuted", Some(2)),
        // LCD[n,3] is 8, 9, 9 from n = 16.
        ("1s+3,3,>= 1s-5", "refuted", Some(15)),
        // No theorem covers k = 9, but the Griesmer bound refutes this at once.
        ("511s+9,9,256s+2", "refuted", Some(0)),
        ("511s+9,9,<= 256s+5", "holds-in-range", None),
        // Here the rules leave s = 1 open. An LCD [609,9,300] code beats s = 2.
        ("300s+9,9,149s+1", "refuted", Some(2)),
        ("511s+60,9,256s+25", "undecided", None),
    ];
    let rows: String = cases.iter().map(|(row, ..)| format!("{row}\n")).collect();
    let found = claims(&Folder::empty(), &format!("n,k,d\n{rows}"), "");
    assert_eq!(found.len(), cases.len());
    for ((row, verdict, least), claim) in cases.into_iter().zip(found) {
        assert_eq!(
            (&claim["verdict"], &claim["fails_at"]),
            (&json!(verdict), &json!(least)),
            "{row}"
        );
    }
}

#[test]
fn the_report_tells_where_an_entry_fails() {
    let folder = Folder::empty();
    folder
        .write("t.csv", "n,k,d\n7,4,2\n3s,2,2s\n1000000,5,516127\n90000,1,89999\n100000,2,66666\n");
    let run = folder.run_built_in("audit t.csv --strict");
    assert_eq!(run.status, 1, "{}", run.err);
    assert_says(&run.out, "LCD[n,k] 4 4 0 0");
    assert_says(&run.out, "line 3, refuted: LCD[3s,2] = 2s for s >= 1");
    assert_says(&run.out, "It first fails at s = 2, where LCD[6,2] = 3.");
}

#[test]
fn layouts_and_notations_give_the_same_claim() {
    let folder = Folder::empty();
    let (exact, later) = ("LCD[31s+5,5] = 16s+1 for s >= 0", "LCD[31s+5,5] = 16s+1 for s >= 2");
    for (table, statement) in [
        ("n,k,d\n31 s + 5,5,1+16s", exact),
        ("n,k,d\n31*s+5,5,16·s+1*", exact),
        ("n,k,lower,upper\n31s+5,5,16s+1,16s+1", exact),
        ("n k d\n31s+5 5 16s+1", exact),
        ("n/k,4,5\n31s+5,,16s+1", exact),
        ("Optimal LCD codes\n[31s+5,5,16s+1]", exact),
        ("\\begin{tabular}{ccc}$n$&$k$&$d$\\\\$31s+5$&$5$&$\\mathbf{16s+1}$\\end{tabular}", exact),
        ("n,k,d\n31t+5,5,16t+1", "LCD[31t+5,5] = 16t+1 for t >= 0"),
        ("n,k,d\n31s+5,5,16s--16s+1", "16s <= LCD[31s+5,5] <= 16s+1 for s >= 0"),
        ("n,k,d\n31s+5,5,\"16s,16s+1\"", "16s <= LCD[31s+5,5] <= 16s+1 for s >= 0"),
        ("Lower bounds\nn,k,d\n31s+5,5,16s+1", "LCD[31s+5,5] >= 16s+1 for s >= 0"),
        ("Cyclic LCD codes\nn,k,d\n31s+5,5,16s+1", "LCD[31s+5,5] >= 16s+1 for s >= 0"),
        ("n,k,d\n31s+5,5,16s+1 for s > 1", later),
        ("n,k,d,s\n31s+5,5,16s+1,>= 2", later),
        ("n,k,d,least s\n31s+5,5,16s+1,2", later),
        ("n,k,d,remark\n31s+5,5,16s+1,if s ≥ 2", later),
        ("Values for s >= 2\n| n | k | d |\n|-|-|-|\n| 31s+5 | 5 | 16s+1 |", later),
    ] {
        let found = claims(&folder, table, "");
        assert!(found.len() == 1 && found[0]["statement"] == statement, "{table}: {found:?}");
    }
}

#[test]
fn an_ambiguous_entry_is_an_error_with_its_place() {
    let folder = Folder::empty();
    let distance = "a distance in the one parameter of the length 31s+5";
    for (table, cause) in [
        ("n,k,d\n31s+5,5,16t+1", distance),
        ("n,k,d\n31s+5,5,17", distance),
        ("n,k,d\n31s+5,5,16s+1-2", distance),
        ("n,k,d\n31s+5,5,16s+1/2", distance),
        ("n,k,d\n31s+5,5,16s+1*2", distance),
        ("n,k,d\n31s+5,5,$16s^2$", distance),
        ("n,k,d\n31s+5,5,16s+2 or 16s+1", distance),
        ("n,k,d\n31s+t,5,16s+1", "a length in one parameter"),
        ("n,k,d\n36,5,16s+1", "needs a length in the same one"),
        ("n,k,d\n31s+5,5s,16s+1", "a whole number for k"),
        ("n,k,d\n31s+5,0,16s+1", "a dimension of at least 1"),
        ("n,d,k\n31s+5,5,16s+1", "for a fixed k"),
        ("n,k,d,s\n31s+5,5,16s+1,1", "a condition such as >= 1"),
        ("n,k,d,remark\n31s+5,5,16s+1,s even", "restricts s"),
        ("n,k,d,remark\n31s+5,5,16s+1,1 <= s", "restricts s"),
        ("For s >= 1, or s >= 2 with a star\nn,k,d\n31s+5,5,16s+1", "both s >= 1 and s >= 2"),
    ] {
        folder.write("t", table);
        let run = folder.run_built_in("audit t");
        assert!(run.status == 2 && run.err.contains("line 2"), "{table}: {}", run.err);
        assert_says(&run.err, cause);
    }
}
