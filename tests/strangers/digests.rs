//! Which heavy lemmas of a folder are taken as on file.

use super::{BRANCHES, Desk, cell, certificate, cover, gzip, lcd_8_3, refutation, step};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use std::fs;
use std::io::Read;
use std::path::Path;

const LEMMA: &str = "in/lemmas/no-lcd-8-3-4.json.gz";

fn on_file(desk: &Desk, cell: &str) -> usize {
    let run = desk.run(&format!("lcdcert show lcd {cell} --certificates in --format json"));
    let shown: Value = serde_json::from_str(&run.out).expect(&run.err);
    shown["proofs"]["on_file"].as_array().unwrap().len()
}

/// A folder that "proves" LCD[3,2] = 3, against the Singleton bound, and vouches for itself.
fn forged() -> Desk {
    let desk = Desk::new();
    let claim = json!({"code": {"n": 3, "k": 2, "d": 3, "hull": 0}});
    let lemma = certificate(&[step("false", claim, &[], json!("bounds"))]);
    desk.write("in/lemmas/false.json.gz", &lemma);
    desk.write("in/lcd/lcd-3-2.json", certificate(&[cell([3, 2, 3, 3], &["false"])]));
    for k in [1, 3] {
        desk.write(&format!("in/lcd/lcd-3-{k}.json"), certificate(&[cell([3, k, 1, 3], &[])]));
    }
    let packed = Sha256::digest(fs::read(desk.path("in/lemmas/false.json.gz")).unwrap());
    let content = Sha256::digest(&lemma);
    let list = format!("{packed:x}  lemmas/false.json.gz\n{content:x}  lemmas/false.json\n");
    desk.write("in/accepted.sha256", list);
    let version = env!("CARGO_PKG_VERSION");
    desk.write(&format!("in/home/lcdcert/accepted/lcdcheck-{version}/{content:x}"), "");
    desk.write("claims.csv", "n,k,d\n3,2,3\n");
    desk
}

#[test]
fn a_folder_cannot_vouch_for_itself() {
    let desk = forged();
    let cells = ["show", "explain", "prove"].map(|command| format!("{command} lcd 3 2"));
    for command in ["table lcd --max-n 3", "audit claims.csv", &cells[0], &cells[1], &cells[2]] {
        desk.expect(&format!("lcdcert {command} --certificates in"), 1, "", ": rejected at step");
    }
    let mut inside = desk.command("lcdcert show lcd 3 2 --certificates in");
    inside.env("XDG_CACHE_HOME", desk.path("in/home"));
    assert_eq!(inside.output().unwrap().status.code(), Some(1));
}

#[test]
fn regenerate_neither_builds_on_a_forged_lemma_nor_lists_it() {
    let desk = forged();
    assert_eq!(desk.run("lcdcert regenerate --max-n 3 --out in").status, 0);
    desk.expect("lcdcheck in/lcd/lcd-3-2.json", 0, "LCD[3,2] = 2\n", "");
    assert_eq!(fs::read_to_string(desk.path("in/accepted.sha256")).unwrap(), "");
}

#[test]
fn a_lemma_is_on_file_once_this_user_has_seen_its_content_accepted() {
    let desk = Desk::new();
    let lemma = refutation([8, 3, 4], cover(&BRANCHES));
    desk.write("in/lcd/lcd-8-3.json", lcd_8_3());
    desk.write(LEMMA, &lemma);
    assert_eq!([on_file(&desk, "8 3"), on_file(&desk, "8 3")], [0, 1]);

    fs::write(desk.path(LEMMA), gzip(&lemma, 0)).unwrap();
    assert_eq!(on_file(&desk, "8 3"), 1);

    desk.write(LEMMA, refutation([8, 3, 4], cover(&BRANCHES[..3])));
    for _ in 0..2 {
        desk.expect("lcdcert show lcd 8 3 --certificates in", 1, "", "is missing");
    }

    desk.write(LEMMA, &lemma);
    fs::remove_dir_all(desk.path("home")).unwrap();
    desk.write("home", "a file, in which nothing can be recorded");
    assert_eq!([on_file(&desk, "8 3"), on_file(&desk, "8 3")], [0, 0]);
}

#[test]
fn a_shipped_lemma_is_on_file_however_it_is_compressed() {
    let (desk, name) = (Desk::new(), "lemmas/no-non-even-27-9-10.json.gz");
    let shipped = Path::new(env!("CARGO_MANIFEST_DIR")).join("certificates").join(name);
    let mut lemma = String::new();
    flate2::read::GzDecoder::new(fs::File::open(shipped).unwrap())
        .read_to_string(&mut lemma)
        .unwrap();
    desk.write(&format!("in/{name}"), "");
    fs::write(desk.path(&format!("in/{name}")), gzip(&lemma, 1)).unwrap();
    desk.write(
        "in/lcd/lcd-27-9.json",
        certificate(&[cell([27, 9, 1, 9], &["no-non-even-27-9-10"])]),
    );
    assert_eq!(on_file(&desk, "27 9"), 1);
}
