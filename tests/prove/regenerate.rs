use super::{contents, done, run, shipped};
use lcdcert::check::{Family, Table};
use lcdcert::internal::engines::lp;
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::prove::Facts;
use lcdcert::internal::prove::split::split;
use serde_json::Value;
use sha2::{Digest, Sha256};
use std::fs;
use std::path::PathBuf;
use tempfile::tempdir;

#[test]
fn regeneration_gives_the_shipped_bytes_at_any_size_and_thread_count() {
    for (max_n, threads, cells) in [(24, 2, 300), (13, 1, 91), (18, 5, 171)] {
        let folder = tempdir().unwrap();
        let summary =
            done(folder.path(), &format!("regenerate --max-n {max_n} --threads {threads} --out ."));
        assert_eq!(
            summary.matches(&format!("{cells} cells certified, {cells} of them exact")).count(),
            2,
            "{summary}"
        );
        for (name, bytes) in contents(folder.path()) {
            assert!(
                fs::read(shipped().join(&name)).is_ok_and(|known| known == bytes),
                "{} differs",
                name.display()
            );
        }
        let proved = done(folder.path(), "verify .");
        assert_eq!(
            ["LCD[", "LCK[", "LIN["]
                .map(|name| proved.lines().filter(|line| line.starts_with(name)).count()),
            [cells; 3]
        );
    }
}

#[test]
fn the_shipped_intervals_meet_some_published_ones() {
    // Harada and Saito, arXiv:1802.06985.
    assert_meets("n,k,lower,upper\n14,6,5,5\n15,7,5,5\n16,8,5,5\n16,11,3,3\n");
}

#[test]
#[ignore = "needs ../shared; .ci/run runs it"]
fn the_shipped_intervals_meet_all_published_ones_with_shared() {
    assert_meets(&crate::read_shared("reference/published-lcd.csv"));
}

fn assert_meets(published: &str) {
    let table = done(&shipped(), "table lcd --format csv");
    let parse = |line: &str| -> Vec<usize> {
        line.split(',').take(4).map(|field| field.parse().unwrap()).collect()
    };
    let ours: Vec<Vec<usize>> = table.lines().skip(1).map(parse).collect();
    for theirs in published.lines().skip(1).map(parse) {
        let cell = ours.iter().find(|cell| cell[..2] == theirs[..2]).unwrap();
        // The one disagreement, which docs/reference/results.md explains: the code is there for anyone to check.
        if theirs[..2] == [29, 15] {
            assert_eq!(cell[2..], [7, 7]);
            continue;
        }
        assert!(cell[2] <= theirs[3] && theirs[2] <= cell[3], "{cell:?} against {theirs:?}");
    }
}

#[test]
fn a_stored_witness_is_kept_and_a_weaker_bound_is_not() {
    let folder = tempdir().unwrap();
    let (here, file) = (folder.path(), folder.path().join("lcd/lcd-3-2.json"));
    let mine = r#"{"version":1,"claim":{"code":{"n":3,"k":2,"d":2,"hull":0}},"proof":[{"name":"mine",
        "claim":{"code":{"n":3,"k":2,"d":2,"hull":0}},"rule":{"witness":{"found":"at great cost","rows":["110","011"]}}}]}"#;
    fs::write(here.join("mine.txt"), mine).unwrap();
    assert_eq!(run(here, "prove lcd 6 3 --fresh --timeout 0 -o lcd/lcd-6-3.json").status, 3);
    done(here, "regenerate --max-n 6 --out . --witness mine.txt");
    done(here, "regenerate --max-n 6 --out .");
    assert!(fs::read_to_string(file).unwrap().contains("at great cost"));
    assert_eq!(done(here, "verify lcd/lcd-6-3.json"), "LCD[6,3] = 2\n");
}

#[test]
fn a_file_that_cannot_be_used_is_set_aside_and_not_lost() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    done(here, "regenerate --max-n 7 --out .");
    let before = contents(here);
    let honest = fs::read_to_string(here.join("lcd/lcd-7-4.json")).unwrap();
    let spoiled = [
        ("lcd-5-2", "{\"version\":9}".to_owned()),
        ("lcd-7-4", honest.replace("\"lower\":2,\"upper\":2", "\"lower\":1,\"upper\":1")),
    ];
    for (name, text) in &spoiled {
        fs::write(here.join(format!("lcd/{name}.json")), text).unwrap();
    }
    let outcome = run(here, "regenerate --max-n 7 --out .");
    assert!(outcome.status == 0 && outcome.err.matches("kept as").count() == 2, "{}", outcome.err);
    assert_eq!(contents(here), before);
    let kept: Vec<String> = fs::read_dir(here.join("lcd"))
        .unwrap()
        .map(|entry| fs::read_to_string(entry.unwrap().path()).unwrap())
        .collect();
    assert!(spoiled.iter().all(|(_, text)| kept.contains(text)));
}

/// No LP refutes an LCD [17,11,4] code.
#[test]
fn a_stored_refutation_is_kept_when_the_new_one_is_weaker() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    let cell = || done(here, "verify lcd/lcd-17-11.json lck/lck-17-4.json");
    done(here, "regenerate --max-n 17 --out . --lp-only");
    assert_eq!(cell(), "3 <= LCD[17,11] <= 4\n10 <= LCK[17,4] <= 11\n");
    for flags in ["", " --lp-only"] {
        done(here, &format!("regenerate --max-n 17 --out .{flags}"));
        assert_eq!(cell(), "LCD[17,11] = 3\nLCK[17,4] = 10\n");
    }
}

/// A witness and an LP proof for the same parameters would show one of the two rules unsound.
#[test]
fn no_lp_refutes_a_code_that_ships() {
    let cells = Facts::built_in(&Budget::default())
        .cells(&[Table::LCD, Table::LIN].map(|function| function.triangle(50)).concat())
        .unwrap();
    for cell in cells.iter().filter(|cell| cell.exact().is_some()) {
        let (_, parts) = split(&cell.place.family(cell.lower));
        let is_refuted = |part: &Family| lp::refute(part, &[], 0, Deadline::NEVER).is_some();
        assert!(!parts.iter().all(is_refuted), "{}", cell.statement());
    }
}

/// Replaying them takes minutes, so `.ci/run` does it.
#[test]
fn heavy_proofs_are_only_on_file_here_and_have_their_accepted_digests() {
    let digests = fs::read_to_string(shipped().join("accepted.sha256")).unwrap();
    let mut files = contents(&shipped().join("lemmas"));
    files.retain(|name, _| name.extension().is_some_and(|ending| ending == "gz"));
    let line = |(name, bytes): (&PathBuf, &Vec<u8>)| {
        let mut digest = Sha256::new();
        std::io::copy(&mut flate2::read::GzDecoder::new(&bytes[..]), &mut digest).unwrap();
        format!("{:x}  lemmas/{}\n", digest.finalize(), name.with_extension("").display())
    };
    assert_eq!(files.iter().map(line).collect::<String>(), digests);
}

#[test]
fn a_heavy_lemma_is_written_with_its_shipped_bytes() {
    let file = shipped().join("lemmas/no-even-29-11-10.json.gz");
    let lemma = lcdcert::check::driver::read::read_file(&file).unwrap();
    assert!(lcdcert::internal::store::write::to_bytes(&file, &lemma) == fs::read(&file).unwrap());
}

#[test]
fn snapshots_of_a_cell_of_each_table() {
    let folder = tempdir().unwrap();
    done(folder.path(), "regenerate --max-n 7 --out .");
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    insta::assert_snapshot!("lcd_cell", read("lcd/lcd-7-4.json"));
    insta::assert_snapshot!("lck_cell", read("lck/lck-7-3.json"));
}

/// The cover for LCD[17,11] takes some milliseconds to check.
#[test]
fn the_budget_is_the_callers() {
    for (seconds, cell) in [("0.005", "3 <= LCD[17,11] <= 4\n"), ("1", "LCD[17,11] = 3\n")] {
        let folder = tempdir().unwrap();
        done(folder.path(), &format!("regenerate --max-n 17 --out . --budget {seconds}"));
        assert_eq!(done(folder.path(), "verify lcd/lcd-17-11.json"), cell);
    }
}

/// The first release reads only version 1.
#[test]
fn only_files_with_a_new_statement_or_rule_say_a_later_version() {
    let is_new = |step: &Value| {
        let cites_class = step["uses"].to_string().contains("\"class-");
        let claims = ["lin", "skips", "lcd-class"].map(|kind| &step["claim"][kind]);
        let rules = ["sdp", "count", "build"].map(|kind| &step["rule"][kind]);
        cites_class || claims.iter().chain(&rules).any(|part| !part.is_null())
    };
    for (name, bytes) in
        contents(&shipped()).iter().filter(|(name, _)| name.extension().unwrap() == "json")
    {
        let file: Value = serde_json::from_slice(bytes).unwrap();
        let steps = file["proof"].as_array().unwrap();
        let words = ["least_hull", "doubly-even", "{\"so\":", "\"field\":"];
        let has_word =
            |step: &Value| words.iter().any(|word| step["claim"].to_string().contains(word));
        let is_newest =
            has_word(&file) || steps.iter().any(|step| step["rule"] == "dual" || has_word(step));
        let needed = if is_newest { 3 } else { 1 + u64::from(steps.iter().any(is_new)) };
        assert_eq!(file["version"], needed, "{}", name.display());
    }
}

#[test]
fn reused_lemmas_close_cells_and_leave_the_other_files_alone() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    done(here, "regenerate --max-n 17 --lp-only --out weak");
    let before = contents(&here.join("weak"));
    let open = done(here, "verify weak/lcd/lcd-17-11.json");
    assert_eq!(open, "3 <= LCD[17,11] <= 4\n");
    let lemma = "lemmas/no-non-even-lcd-17-11-4.json";
    fs::copy(shipped().join(lemma), here.join("weak").join(lemma)).unwrap();
    done(here, "regenerate --max-n 17 --lp-only --reuse --out weak");
    assert_eq!(done(here, "verify weak/lcd/lcd-17-11.json"), "LCD[17,11] = 3\n");
    let after = contents(&here.join("weak"));
    let changed = before.iter().filter(|(name, bytes)| after[*name] != **bytes);
    let changed =
        Vec::from_iter(changed.map(|(name, _)| name.to_str().unwrap().replace('\\', "/")));
    assert_eq!(changed, ["lcd/lcd-17-11.json", "lck/lck-17-4.json"]);
}
