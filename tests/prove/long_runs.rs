use super::{command, done, run};
use std::fs;
use std::path::Path;
use tempfile::tempdir;

const PROVE: &str = "prove lcd 24 15 --method enumerate";

fn bytes(folder: &Path, name: &str) -> Vec<u8> {
    fs::read(folder.join(name)).unwrap()
}

#[test]
fn shards_make_the_same_certificate_but_only_all_together() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    done(here, &format!("{PROVE} --threads 1 -o whole.json"));
    for i in 1..=3 {
        assert!(
            !done(here, &format!("{PROVE} --threads {i} --shard {i}/3 -o {i}.shard"))
                .contains("LCD[")
        );
    }
    assert_eq!(
        done(here, "merge 3.shard 1.shard 2.shard 1.shard -o merged.json"),
        "LCD[24,15] = 4\n"
    );
    assert_eq!(bytes(here, "merged.json"), bytes(here, "whole.json"));

    for flags in ["", " --unchecked"] {
        let short = run(here, &format!("merge 1.shard 3.shard -o short.json{flags}"));
        assert!(short.status == 1 && short.err.contains("lacks shard 2 of 3\n"), "{}", short.err);
        assert!(short.out.is_empty() && !here.join("short.json").exists());
    }
    assert!(run(here, "merge 2.shard").err.contains("lacks shards 1,3 of 3\n"));
    done(here, "prove lcd 20 8 --shard 1/3 -o other.shard");
    let mixed = run(here, "merge 1.shard other.shard");
    assert!(
        mixed.status == 2 && mixed.err.contains("other.shard: a shard of another proof"),
        "{}",
        mixed.err
    );
    assert_eq!(run(here, "verify 1.shard").status, 1);
    assert!(
        done(here, "verify --shard 2/2 merged.json")
            .starts_with("shard 2/2 accepted; nothing is proved")
    );
}

/// The value is that of Brouwer's table.
#[test]
fn the_shards_of_a_linear_cell_say_version_2() {
    let folder = tempdir().unwrap();
    for i in 1..=2 {
        done(
            folder.path(),
            &format!("prove lin 21 13 --method enumerate --shard {i}/2 -o {i}.shard"),
        );
    }
    assert!(bytes(folder.path(), "1.shard").starts_with(b"{\"version\":2,"));
    assert_eq!(done(folder.path(), "merge 1.shard 2.shard"), "LIN[21,13] = 4\n");
}

#[test]
fn a_run_resumes_from_its_checkpoints_with_the_same_bytes() {
    let folder = tempdir().unwrap();
    let here = folder.path();
    done(here, &format!("{PROVE} -o fresh.json"));
    done(here, &format!("{PROVE} --checkpoint saved --shard 1/2 -o half.shard"));
    let mut killed =
        command(here, &format!("{PROVE} --checkpoint saved -o resumed.json")).spawn().unwrap();
    std::thread::sleep(std::time::Duration::from_millis(100));
    killed.kill().and_then(|()| killed.wait()).unwrap();
    done(here, &format!("{PROVE} --checkpoint saved -o resumed.json"));
    assert_eq!(bytes(here, "resumed.json"), bytes(here, "fresh.json"));

    // The saved pieces are really used, and not trusted: spoil them and the checker objects.
    for entry in fs::read_dir(here.join("saved")).unwrap() {
        let file = entry.unwrap().path();
        fs::write(&file, fs::read_to_string(&file).unwrap().replace("\"tree\":\"", "\"tree\":\")"))
            .unwrap();
    }
    let spoiled = run(here, &format!("{PROVE} --checkpoint saved"));
    assert!(spoiled.status == 1 && spoiled.out.is_empty(), "{}", spoiled.err);
}

/// These files were written by the first release, and every later one must open them.
#[test]
fn shards_and_checkpoints_of_version_1_still_open() {
    let frozen = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/prove/version-1");
    assert_eq!(done(&frozen, "merge 1.shard 2.shard"), "LCD[17,11] = 3\n");
    let folder = tempdir().unwrap();
    fs::copy(frozen.join("lcd-17-11.checkpoint"), folder.path().join("old.checkpoint")).unwrap();
    assert_eq!(
        done(folder.path(), "prove lcd 17 11 --method enumerate --checkpoint ."),
        "LCD[17,11] = 3\n"
    );

    fs::write(folder.path().join("new.checkpoint"), "{\"version\":4}").unwrap();
    let refused = run(folder.path(), "prove lcd 17 11 --checkpoint .");
    assert!(
        refused.err.contains("new.checkpoint: rejected: unknown format version 4"),
        "{}",
        refused.err
    );
}

/// The script is run as Slurm would run it for each task.
#[cfg(unix)]
#[test]
fn the_cluster_script_keeps_its_log_and_the_shards_of_other_cells() {
    let folder = tempdir().unwrap();
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/cluster/prove.sbatch");
    assert!(fs::read_to_string(&script).unwrap().contains("\n#SBATCH --open-mode=append\n"));
    let programs = Path::new(env!("CARGO_BIN_EXE_lcdcert")).parent().unwrap();
    for (cell, task) in [("17 11", "1"), ("17 11", "2"), ("20 8", "1"), ("20 8", "2")] {
        let mut bash = std::process::Command::new("bash");
        bash.arg(&script).arg("lcd").args(cell.split(' ')).current_dir(folder.path());
        bash.env("PATH", format!("{}:{}", programs.display(), std::env::var("PATH").unwrap()));
        bash.envs([("SLURM_ARRAY_TASK_ID", task), ("SLURM_ARRAY_TASK_MAX", "2")]);
        assert!(bash.output().unwrap().status.success());
    }
    for (cell, statement) in [("17-11", "LCD[17,11] = 3\n"), ("20-8", "LCD[20,8] = 6\n")] {
        let merge = format!("merge shards/lcd-{cell}-1-of-2.json shards/lcd-{cell}-2-of-2.json");
        assert_eq!(done(folder.path(), &merge), statement);
    }
}
