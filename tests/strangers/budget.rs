//! A small file cannot take much time or memory, unless the user allows it.

use super::{BRANCHES, Desk, cell, certificate, cover, refutation};
use serde_json::json;

const ADVICE: &str = "raise it with --check-budget";

/// Many terms over a long denominator. A check that gets under way rejects the second at once.
fn long_program() -> String {
    let mut terms = vec![["B0".to_owned(), "1".to_owned()]; 25_000];
    terms[0][1] += &format!("/{}", "9".repeat(4000));
    refutation([128, 2, 9], json!({"farkas": {"tree": [{"leaf": terms}]}}))
}

#[test]
fn past_the_budget_a_file_is_undecided() {
    let desk = Desk::new();
    let tables = "0(".repeat(14) + "?";
    let sound = refutation([8, 3, 4], cover(&BRANCHES));
    for (text, unit, status) in [
        (long_program(), "units of work", 1),
        (refutation([40, 18, 1], cover(&[("", &tables)])), "bytes of memory", 1),
        (sound + &" ".repeat(20 << 20), "bytes of text", 0),
    ] {
        desk.write("a.json.gz", text);
        for command in ["lcdcheck", "lcdcert verify", "lcdcert explain"] {
            let run = desk.run(&format!("{command} a.json.gz"));
            assert_eq!((run.status, run.out.as_str()), (3, ""), "{command}: {}", run.err);
            assert!(
                ["a.json.gz: undecided", unit, ADVICE].iter().all(|part| run.err.contains(part))
            );
        }
        assert_eq!(desk.run("lcdcheck a.json.gz --check-budget 4").status, status, "{unit}");
        assert_eq!(desk.run("lcdcert explain a.json.gz --check-budget unlimited").status, status);
    }
}

#[test]
fn a_folder_has_the_same_budget_and_nothing_in_it_is_replaced() {
    let desk = Desk::new();
    desk.write("in/lemmas/long.json.gz", long_program());
    desk.write("in/lcd/lcd-128-2.json", certificate(&[cell([128, 2, 1, 8], &["long"])]));
    for command in ["show lcd 128 2", "show lcd 127 2", "prove lcd 128 2 --timeout 0.01"] {
        desk.expect(&format!("lcdcert {command} --certificates in"), 3, "", ADVICE);
    }
    desk.expect("lcdcert regenerate --max-n 2 --out in", 3, "", ADVICE);
    assert!(desk.path("in/lemmas/long.json.gz").exists());
}

#[test]
fn a_rejection_is_not_hidden_by_an_undecided_file() {
    let desk = Desk::new();
    desk.write("a.json.gz", long_program());
    desk.write("b.json", refutation([8, 3, 3], cover(&BRANCHES)));
    desk.expect("lcdcheck a.json.gz b.json", 1, "", ADVICE);
}

/// Eight files of 40 branches each, for eight threads. One that only waits may have a stand-in.
#[cfg(target_os = "linux")]
#[test]
fn files_and_branches_share_the_threads() {
    let desk = Desk::new();
    let paths = Vec::from_iter((1..=40).map(|column| format!("{column:x} 1 1 1 1 1 1")));
    let branches = Vec::from_iter(paths.iter().map(|path| (path.as_str(), "")).chain([("", "")]));
    for i in 0..8 {
        desk.write(&format!("{i}.json"), refutation([24, 8, 18], cover(&branches)));
    }
    let mut command = desk.command("lcdcheck --threads 8 .");
    let mut child = command.stdout(std::process::Stdio::null()).spawn().unwrap();
    let mut most = 0;
    while child.try_wait().unwrap().is_none() {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let count =
            status.lines().find_map(|line| line.strip_prefix("Threads:")?.trim().parse().ok());
        most = most.max(count.unwrap_or(0));
    }
    assert!(child.wait().unwrap().success());
    assert!(most <= 2 * 8 + 1, "{most} threads");
}
