//! `--part-size`. The values are those of Harada and Saito's table.

use super::{done, run};
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::tempdir;

const PROVE: &str = "prove lcd 24 15 --method enumerate";
const PROVED: &str = "LCD[24,15] = 4\n";

/// The parts that the certificate names, in its order.
fn parts(file: &Path) -> Vec<PathBuf> {
    let text = fs::read_to_string(file).unwrap();
    let digests = text.split("\"sha256\":\"").skip(1);
    digests.map(|rest| file.with_file_name(format!("{}.part", &rest[..64]))).collect()
}

#[test]
fn a_proof_in_parts_needs_every_part_and_a_shard_only_its_own() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    let made = run(here, &format!("{PROVE} -o whole/a.json --part-size 2K"));
    let all = parts(&here.join("whole/a.json"));
    assert!(
        made.out == PROVED && made.err.contains(&format!("{} parts", all.len())),
        "{}",
        made.err
    );
    assert!(all.len() > 4 && all.iter().all(|part| fs::metadata(part).unwrap().len() <= 2048));
    assert_eq!(done(here, "verify whole"), PROVED);

    // Shards merge to the same files.
    for i in 1..=2 {
        done(here, &format!("{PROVE} --shard {i}/2 -o {i}.shard"));
    }
    assert_eq!(done(here, "merge 1.shard 2.shard -o merged/a.json --part-size 2k"), PROVED);
    let [whole, merged] =
        ["whole/a.json", "merged/a.json"].map(|name| fs::read(here.join(name)).unwrap());
    assert_eq!(whole, merged);

    // The first part of each cover is that of shard 1.
    let first = fs::read(&all[0]).unwrap();
    fs::remove_file(&all[0]).unwrap();
    let lacking = run(here, "verify whole/a.json");
    assert!(lacking.status == 1 && lacking.err.contains("the part is missing"), "{}", lacking.err);
    done(here, "verify whole/a.json --shard 2/2 --receipts receipts");
    assert_eq!(run(here, "verify whole/a.json --shard 1/2 --receipts receipts").status, 1);
    assert_eq!(run(here, "verify whole/a.json --collect --receipts receipts").status, 3);
    fs::write(&all[0], first).unwrap();
    fs::remove_file(&all[1]).unwrap();
    done(here, "verify whole/a.json --shard 1/2 --receipts receipts");
    assert_eq!(done(here, "verify whole/a.json --collect --receipts receipts"), PROVED);
}

#[test]
fn a_proof_that_fits_keeps_its_version_and_has_no_part() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    done(here, "prove lcd 20 8 --method enumerate -o a.json --part-size 1M");
    assert_eq!(fs::read_dir(here).unwrap().count(), 1);
    assert!(fs::read_to_string(here.join("a.json")).unwrap().contains("\"version\": 1,"));
    for size in ["0", "1023", "129M", "8G", "K", "1.5M", "99999999999999999999K"] {
        let refused = run(here, &format!("prove lcd 20 8 -o b.json --part-size {size}"));
        assert!(
            refused.status == 2 && refused.err.contains("expected a size from 1K to 128M"),
            "{size}"
        );
    }
}

#[test]
fn sat_proofs_move_with_their_leaves_and_a_folder_joins_its_parts() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    let proved = "LCD[16,7] = 5\n";
    done(here, "prove lcd 16 7 --method sat -o own/lcd/lcd-16-7.json.gz --part-size 8K");
    assert!(fs::read_dir(here.join("own/lcd")).unwrap().count() > 2);
    assert_eq!(done(here, "verify own"), proved);
    done(here, "prove lcd 16 7 --certificates own -o joined.json");
    assert!(fs::read_to_string(here.join("joined.json")).unwrap().contains("\"lrat\""));
    assert_eq!(done(here, "verify joined.json"), proved);
}
