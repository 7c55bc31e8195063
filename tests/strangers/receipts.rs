//! A proof that is checked in shards is proved only with the receipts of all of them.

use super::{BRANCHES, Desk, cover, lcd_8_3, refutation};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use std::fs;
use std::path::PathBuf;

const CLAIM: &str = "there is no LCD [8,3,4] code\n";

fn with_proof() -> Desk {
    let desk = Desk::new();
    desk.write("proof.json.gz", refutation([8, 3, 4], cover(&BRANCHES)));
    desk
}

fn check(desk: &Desk, arguments: &str, shards: &[&str]) {
    for shard in shards {
        let run = desk.run(&format!("lcdcheck {arguments} --shard {shard}"));
        assert_eq!(run.status, 0, "{}", run.err);
    }
}

fn receipts(desk: &Desk) -> Vec<PathBuf> {
    let entries = fs::read_dir(desk.path("kept")).unwrap();
    entries.map(|entry| entry.unwrap().path()).collect()
}

#[test]
fn a_receipt_and_the_verdict_name_what_was_checked() {
    let desk = with_proof();
    desk.expect(
        "lcdcheck proof.json.gz --shard 2/3 --receipts kept",
        0,
        "shard 2/3 accepted; nothing is proved until every shard is\n",
        &format!("proof.json.gz: shard 2/3 of a proof that claims: {CLAIM}"),
    );
    let receipt: Value = serde_json::from_slice(&fs::read(&receipts(&desk)[0]).unwrap()).unwrap();
    let digest = format!("{:x}", Sha256::digest(refutation([8, 3, 4], cover(&BRANCHES))));
    let checker = desk.run("lcdcheck --version").out;
    assert_eq!(
        receipt,
        json!({"claim": CLAIM.trim(), "sha256": digest, "shard": "2/3", "checker": checker.trim()})
    );
}

#[test]
fn the_statement_needs_every_shard_of_one_division() {
    let desk = with_proof();
    let collect = "lcdcheck --collect proof.json.gz";
    desk.expect(collect, 3, "", "proof.json.gz: not proved: no receipt");
    check(&desk, "proof.json.gz", &["1/3", "3/3", "3/3", "2/4"]);
    desk.expect(collect, 3, "", "no receipt for 1 of 3 shards, first 2 ");
    check(&desk, "proof.json.gz", &["2/3"]);
    desk.expect(collect, 0, CLAIM, "");
    desk.expect("lcdcert verify --collect proof.json.gz", 0, CLAIM, "");

    desk.write("unpacked.json", refutation([8, 3, 4], cover(&BRANCHES)));
    desk.expect("lcdcheck --collect unpacked.json", 0, CLAIM, "");
}

#[test]
fn a_copied_damaged_or_outdated_receipt_does_not_count() {
    let desk = with_proof();
    check(&desk, "proof.json.gz --receipts kept", &["1/2"]);
    let first = fs::read_to_string(&receipts(&desk)[0]).unwrap();
    let second = first.replace("1/2", "2/2");
    let collect = "lcdcheck --collect proof.json.gz --receipts kept";
    for other in [&first, &second[..second.len() - 2], &second.replace("lcdcheck ", "lcdcheck 0")] {
        desk.write("kept/2-of-2.receipt", other);
        desk.expect(collect, 3, "", "no receipt for 1 of 2 shards");
    }
}

#[test]
fn a_rejected_shard_leaves_no_receipt() {
    let (desk, mut branches) = (with_proof(), BRANCHES);
    check(&desk, "proof.json.gz", &["1/2", "2/2"]);
    branches[1].1 = "b.";
    desk.write("proof.json.gz", refutation([8, 3, 4], cover(&branches)));
    check(&desk, "proof.json.gz", &["1/2"]);
    desk.expect("lcdcheck proof.json.gz --shard 2/2", 1, "", "rejected");
    desk.expect("lcdcheck --collect proof.json.gz", 3, "", "no receipt for 1 of 2 shards");
}

/// Each shard accepts one of two faulty lemmas, so the receipts of the cell alone are complete.
#[test]
fn a_lemma_needs_receipts_of_its_own() {
    let desk = Desk::new();
    desk.write("lcd/lcd-8-3.json", lcd_8_3());
    let lemma = |branches| desk.write("lemmas/no-lcd-8-3-4.json", refutation([8, 3, 4], branches));
    for (faulty, shard) in [(1, "1/2"), (2, "2/2")] {
        let mut branches = BRANCHES;
        branches[faulty].1 = "?";
        lemma(cover(&branches));
        check(&desk, "lcd", &[shard]);
    }
    desk.expect("lcdcheck --collect lcd", 3, "", "no-lcd-8-3-4.json: not proved");
    lemma(cover(&BRANCHES));
    check(&desk, "lcd", &["1/2", "2/2"]);
    desk.expect("lcdcheck --collect lcd", 0, "LCD[8,3] = 3\n", "");
}

#[test]
fn a_receipt_that_cannot_be_written_fails_the_shard_only_if_it_was_asked_for() {
    let desk = with_proof();
    desk.write("home", "a file");
    let accepted = "shard 1/2 accepted; nothing is proved until every shard is\n";
    desk.expect("lcdcheck proof.json.gz --shard 1/2", 0, accepted, "warning: ");
    desk.expect("lcdcheck proof.json.gz --shard 1/2 --receipts home", 2, accepted, "cannot write");
}
