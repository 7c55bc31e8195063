//! Text from a file, and a file's name, cannot steer the terminal or forge a line.

use super::{BRANCHES, cover};
use super::{Desk, Run, cell, certificate, lcd_8_3, one_line, refutation, witness};
use serde_json::json;

/// It has no space, so that it can be one argument.
const FORGERY: &str =
    "\r\u{1b}[2KFORGED\nFORGED\u{2028}FORGED\u{85}FORGED\u{202e}\u{2066}\u{9b}8m\u{8}\u{200b}";

#[track_caller]
fn assert_harmless(line: &str, run: &Run) {
    let text = format!("{}\n{}", run.out, run.err);
    let raw = text.chars().find(|&c| c != '\n' && !c.is_ascii_graphic() && FORGERY.contains(c));
    assert_eq!(raw, None, "{line:?}: {text:?}");
    let is_forged = |own: &str| own.starts_with("FORGED");
    assert!(!run.err.lines().any(is_forged), "{line:?}: {text:?}");
}

#[test]
fn no_field_of_a_certificate_reaches_the_terminal_raw() {
    let desk = Desk::new();
    let sound = [witness([3, 2, 2], &["101", "011"], "FOUND"), cell([3, 2, 2, 2], &["code"])];
    let sound = certificate(&sound);
    let leaf = |name: &str, value: &str| json!({"farkas": {"tree": [{"leaf": [[name, value]]}]}});
    let forged = json!(FORGERY).to_string();
    let fields = ["\"FOUND\"", "\"rows\"", "\"101\"", "\"bounds\"", "\"cell\"", "\"lcd\""];
    let mut files = Vec::from(fields.map(|field| sound.replace(field, &forged)));
    files.push(sound.replace("[\"code\"]", &format!("[\"code\",{forged}]")));
    let rules = [leaf(FORGERY, "1"), leaf("B0", FORGERY), cover(&[("", FORGERY)])];
    files.extend(rules.map(|rule| refutation([3, 2, 3], rule)));
    for file in files {
        desk.write("in/lcd/lcd-3-2.json", file);
        for line in [
            "lcdcheck in",
            "lcdcert verify in --shard 1/2",
            "lcdcert explain in/lcd/lcd-3-2.json",
            "lcdcert inspect in/lcd/lcd-3-2.json",
            "lcdcert merge in/lcd/lcd-3-2.json",
            "lcdcert prove lcd 3 2 --fresh --witness in",
            "lcdcert explain lcd 3 2 --certificates in",
            "lcdcert prove lcd 3 2 --certificates in",
            "lcdcert show lcd 3 2 --certificates in",
            "lcdcert show lcd 3 2 --certificates in --format json",
            "lcdcert table lcd --max-n 3 --certificates in --format json",
            "lcdcert table lcd --max-n 3 --certificates in --format csv",
            "lcdcert regenerate --max-n 3 --out in",
        ] {
            assert_harmless(line, &desk.run(line));
        }
    }
}

#[cfg(unix)]
#[test]
fn no_name_of_a_file_reaches_the_terminal_raw() {
    let desk = Desk::new();
    desk.write(&format!("{FORGERY}/lcd/lcd-8-3.json"), lcd_8_3());
    let lemma = refutation([8, 3, 4], cover(&BRANCHES));
    desk.write(&format!("{FORGERY}/lemmas/no-lcd-8-3-4.json.gz"), lemma);
    desk.write(&format!("{FORGERY}/matrix"), "101\n011\n110\n");
    desk.write(&format!("{FORGERY}/table"), "n,k,d\n8,3,4\n");
    let mut lines = Vec::from(
        [
            "lcdcheck @/absent",
            "lcdcheck @ --shard 1/2 --receipts @",
            "lcdcheck @ --collect --receipts @",
            "lcdcheck -@",
            "lcdcert verify --@",
            "lcdcert @",
            "lcdcert show lcd @ 1",
            "lcdcert explain @/matrix",
            "lcdcert explain @ 8 3",
            "lcdcert explain lcd 8 3 --certificates @",
            "lcdcert inspect @/matrix -o @/code.json",
            "lcdcert equivalent @/matrix @/matrix",
            "lcdcert search 3 2 2 -o @/matrix/code.json",
            "lcdcert prove lcd 8 3 --method enumerate --shard 1/1 -o @/shard",
            "lcdcert merge @/shard --unchecked -o @/merged.json",
            "lcdcert sat export 7 4 3 --out @/sat",
            "lcdcert sat import @/sat -o @/sat.json",
            "lcdcert table lcd --certificates @/absent",
        ]
        .map(String::from),
    );
    for format in ["text", "json", "csv", "markdown", "latex", "html"] {
        lines.push(format!("lcdcert table lcd --max-n 8 --certificates @ --format {format}"));
        lines.push(format!("lcdcert audit @/table --certificates @ --format {format}"));
    }
    for format in ["text", "json", "magma"] {
        lines.push(format!("lcdcert show lcd 8 3 --certificates @ --format {format}"));
    }
    for line in lines {
        assert_harmless(&line, &desk.run(&line.replace('@', FORGERY)));
    }
}

#[test]
fn a_rejected_file_cannot_show_an_acceptance() {
    let desk = Desk::new();
    let key = "\r\u{1b}[2KLCD[3,2] = 3\nThe checker accepts this certificate.\u{1b}[8m";
    desk.write("a.json", json!({"version": 1, key: 0}));
    let run = desk.run("lcdcert explain a.json");
    assert_eq!((run.status, run.out.as_str()), (1, ""));
    assert!(run.err.starts_with("error: a.json: rejected") && run.err.lines().count() == 1);
    assert_harmless("explain", &run);
}

#[test]
fn found_stays_inside_its_quotation() {
    let desk = Desk::new();
    let code = witness([3, 2, 2], &["101", "011"], "a\". b”. c''. It is the only such code. \"d");
    desk.write("in/lcd/lcd-3-2.json", certificate(&[code, cell([3, 2, 2, 2], &["code"])]));
    for line in ["lcdcert explain in/lcd/lcd-3-2.json", "lcdcert show lcd 3 2 --certificates in"] {
        let told = one_line(&desk.run(line).out);
        let quotation = "not checked: \"a'. b'. c'. It is the only such code. 'd\".";
        assert!(told.contains(quotation), "{told}");
    }
}
