//! The commands in groups, each with an example.

use clap::Command;
use std::fmt::Write;

/// Each command is named by the first word of its example.
const GROUPS: [(&str, &[&str]); 6] = [
    ("Look up", &["show lcd 20 8", "shortest 32 16", "table lcd --max-n 30", "formula lcd 6"]),
    ("Check", &["audit manuscript.tex", "verify proof.json", "explain proof.json"]),
    (
        "Prove",
        &[
            "prove lcd 20 8 -o proof.json",
            "decide 20 8 6 --hull 2",
            "regenerate --max-n 24 --out new",
            "lp 30 8",
        ],
    ),
    (
        "Codes",
        &[
            "inspect matrix.txt",
            "equivalent a.txt b.txt",
            "search 24 12 6",
            "construct golay",
            "classify 10 5 -d 3 --lcd",
        ],
    ),
    (
        "Long proofs",
        &[
            "estimate 26 12 8",
            "merge 1.shard 2.shard -o proof.json",
            "sat export 17 11 4 --out cases",
        ],
    ),
    ("Shell", &["completions bash"]),
];

const CLOSING: &str = "\
`lcdcert help COMMAND` tells more. The separate program `lcdcheck` checks certificates as `verify`
does, and holds none of the prover.

Exit status: 0 done, 1 certificate rejected (or a claim refuted with --strict, codes not
equivalent, or no such code), 2 bad usage or unreadable input, 3 undecided within the limits.";

pub fn grouped(mut program: Command) -> Command {
    let mut list = String::new();
    for (heading, examples) in GROUPS {
        let _ = writeln!(list, "{heading}:");
        for example in examples {
            let name = example.split(' ').next().unwrap_or_default();
            program = program.mut_subcommand(name, |command| {
                let about = command.get_about().cloned().unwrap_or_default();
                let _ = writeln!(list, "  {name:12} {about}\n  {:12}   lcdcert {example}", "");
                let before = command.get_after_help().map(|text| format!("{text}\n\n"));
                command
                    .after_help(format!("{}Example: lcdcert {example}", before.unwrap_or_default()))
            });
        }
        list.push('\n');
    }
    program.help_template(format!(
        "{{about}}\n\n{{usage-heading}} {{usage}}\n\n{list}Options:\n{{options}}\n\n{CLOSING}"
    ))
}
