use crate::prove::{done, run};
use serde_json::Value;

/// The values are those of the Golay code, the hexacode, and the tables of Araya, Harada and Saito.
#[test]
fn the_commands_take_a_field() {
    let scratch = tempfile::tempdir().unwrap();
    let first_line =
        |command: &str| done(scratch.path(), command).lines().next().unwrap().to_owned();
    assert_eq!(first_line("show lcd 20 7 --field 3"), "LCD_3[20,7] = 9");
    assert_eq!(first_line("show so 12 6 --field 3"), "SO_3[12,6] = 6");
    assert_eq!(first_line("show so 10 5 --field 3"), "SO_3[10,5] = 0");
    assert_eq!(first_line("show lin 6 3 --field 4"), "LIN_4[6,3] = 4");
    assert_eq!(first_line("show lcd 6 3 --field 2"), "LCD[6,3] = 2");
    for method in ["--fresh", "--method lp", "--method enumerate"] {
        assert_eq!(
            first_line(&format!("prove lcd 12 6 --field 3 {method} -o proof.json")),
            "LCD_3[12,6] = 5"
        );
        assert_eq!(first_line("verify proof.json"), "LCD_3[12,6] = 5");
        assert!(
            done(scratch.path(), "explain proof.json").contains("no LCD [12,6,6] code over GF(3)")
        );
    }
    assert!(done(scratch.path(), "explain lcd 22 3 --field 4 --all").contains("LCD_4[22,3] = 15"));
    assert!(
        done(scratch.path(), "formula lcd 3 --field 4")
            .contains("LCD_4[21s+1,3] = 16s-1 for s >= 1")
    );
    assert_eq!(first_line("lp 12 6 --field 3"), "k <= 4 for every LCD [12,k,6] code over GF(3)");
    assert_eq!(
        first_line("lp 12 6 --field 3 --model delsarte"),
        "k <= 6 for every LCD [12,k,6] code over GF(3)"
    );
    assert!(
        first_line("estimate 21 4 13 --field 3")
            .starts_with("LCD [21,4,13] code over GF(3): about")
    );
    assert_eq!(first_line("classify 6 3 -d 4 --field 4"), "# class 1: |Aut| = 1080 over GF(4)");
    for command in ["show lcd 8 4", "table lcd --max-n 8", "formula lcd 2", "decide 8 4 4"] {
        let report: Value = serde_json::from_str(&done(
            scratch.path(),
            &format!("{command} --field 4 --format json"),
        ))
        .unwrap();
        assert_eq!(report["field"], 4, "{command}");
    }
    for format in ["text", "csv", "markdown", "latex", "html"] {
        assert!(
            !done(scratch.path(), &format!("table hull1 --field 3 --max-n 9 --format {format}"))
                .is_empty()
        );
    }
}

#[test]
fn decide_gives_a_code_or_a_proof() {
    let scratch = tempfile::tempdir().unwrap();
    for (question, status) in [
        ("12 6 6 --field 3", 0),
        ("12 6 6 --field 3 --hull 0..5", 1),
        ("6 3 4 --field 4 --lcd", 1),
        ("13 3 9 --field 3 --dual-distance 3", 0),
        ("14 3 2 --field 3 --dual-distance 3", 1),
        ("40 4 27 --field 3 --self-orthogonal", 0),
    ] {
        let answer = run(scratch.path(), &format!("decide {question} -o proof.json"));
        assert_eq!(answer.status, status, "{question}: {}", answer.err);
        assert_eq!(
            done(scratch.path(), "verify proof.json").starts_with("there is no"),
            status == 1
        );
    }
}

#[test]
fn a_found_code_is_equivalent_to_the_listed_one() {
    let scratch = tempfile::tempdir().unwrap();
    done(scratch.path(), "search 11 6 5 --linear --field 3 -o found.json");
    std::fs::write(
        scratch.path().join("listed.txt"),
        done(scratch.path(), "classify 11 6 -d 5 --field 3"),
    )
    .unwrap();
    let verdict = done(scratch.path(), "equivalent found.json listed.txt --field 3");
    assert!(verdict.contains("multiplied by"), "{verdict}");
}

#[test]
fn shards_and_checkpoints_give_one_proof() {
    let scratch = tempfile::tempdir().unwrap();
    let prove = "prove lcd 16 7 --field 3 --method enumerate --refute 7 --checkpoint saved";
    for shard in 1..=2 {
        done(scratch.path(), &format!("{prove} --shard {shard}/2 -o {shard}.shard"));
    }
    done(scratch.path(), &format!("{prove} --shard 1/1 -o whole.shard"));
    assert_eq!(run(scratch.path(), "merge 1.shard -o half.json").status, 1);
    done(scratch.path(), "merge 1.shard 2.shard -o two.json");
    done(scratch.path(), "merge whole.shard -o one.json");
    assert_eq!(done(scratch.path(), "verify two.json"), "LCD_3[16,7] = 6\n");
    let [one, two] =
        ["one.json", "two.json"].map(|name| std::fs::read(scratch.path().join(name)).unwrap());
    assert!(one == two);
}

#[test]
fn regenerating_from_nothing_gives_the_shipped_values() {
    let scratch = tempfile::tempdir().unwrap();
    for q in [3, 4] {
        let field = format!("--field {q}");
        // The tables must not lean on the steps of a theorem, which may be replaced.
        done(scratch.path(), &format!("regenerate {field} --formulas 2 --out new"));
        done(scratch.path(), &format!("regenerate {field} --max-n 8 --out new"));
        for entry in std::fs::read_dir(scratch.path().join("new/lemmas")).unwrap().flatten() {
            if entry.file_name().to_string_lossy().starts_with(&format!("gf{q}-class-")) {
                std::fs::remove_file(entry.path()).unwrap();
            }
        }
        let alone = format!("table so --max-n 8 --open {field} --format csv --certificates new");
        assert_eq!(done(scratch.path(), &alone).lines().count(), 1);
        done(scratch.path(), &format!("regenerate {field} --formulas 2 --out new"));
        for command in [
            "table lcd --max-n 8",
            "table hull2 --max-n 8",
            "table so --max-n 8",
            "table lin --max-n 8",
            "formula lcd 2",
        ] {
            let command = format!("{command} {field} --format csv");
            assert_eq!(
                done(scratch.path(), &format!("{command} --certificates new")),
                done(scratch.path(), &command)
            );
        }
    }
    done(scratch.path(), "verify new");
}

#[test]
fn what_stays_binary_says_so() {
    let scratch = tempfile::tempdir().unwrap();
    for command in [
        "show lck 8 3",
        "table lck",
        "prove lcd 8 4 --method sdp",
        "prove lcd 8 4 --method sat",
        "decide 8 4 3 --even",
        "search 8 4 3 --doubly-even",
        "classify 8 4 --non-even",
        "classify 8 4 -o list.json",
        "lp 8 3 --model paper",
        "sat export 8 4 4 --out cases",
        "construct golay",
    ] {
        let refusal = run(scratch.path(), &format!("{command} --field 3"));
        assert!(
            refusal.status == 2 && refusal.err.contains("for binary codes only"),
            "{command}: {}",
            refusal.err
        );
    }
    assert_eq!(run(scratch.path(), "show lcd 8 4 --field 5").status, 2);
}
