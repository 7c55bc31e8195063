//! Seeded fuzzing of the table reader. `LCDCERT_FUZZ_ROUNDS` sets the number of damaged files.

use crate::reader::{NO_HINTS, read};
use lcdcert::random::Random;
use lcdcert::read::table::{self, Hints, MAX_BYTES, Meaning};
use lcdcert::read::text::Text;
use std::collections::BTreeMap;

type Claims = BTreeMap<(usize, usize), (Option<usize>, Option<usize>)>;

fn pick<'a>(random: &mut Random, items: &[&'a str]) -> &'a str {
    items[random.below(items.len())]
}

/// A random table in a random layout and notation, with what it claims.
fn sample(random: &mut Random) -> (String, Claims) {
    let (mut claims, mut texts) = (Claims::new(), BTreeMap::new());
    let (first, size) = (2 + random.below(30), 1 + random.below(6));
    for (n, k) in (first..first + size).flat_map(|n| (1..=n.min(7)).map(move |k| (n, k))) {
        if k > 1 && random.below(4) == 0 {
            continue;
        }
        let (lower, gap) = (1 + random.below(n), random.below(3));
        let dress = pick(random, &["@", "@*", r"$\mathbf{@}$", r"\underline{@}", "$@^{7}$", " @ "]);
        let mut text = dress.replace('@', &lower.to_string());
        if gap > 0 {
            text += &format!("{}{}", pick(random, &["-", "--", ",", ", ", " – "]), lower + gap);
        }
        claims.insert((n, k), (Some(lower), Some(lower + gap)));
        texts.insert((n, k), text);
    }
    let line = |head: &str, rest: Vec<String>| [vec![head.to_owned()], rest].concat();
    let at = |n: usize, k: usize| texts.get(&(n, k)).cloned().unwrap_or_default();
    let (lengths, dimensions) = (|| first..first + size, || 1..=7usize);
    let mut rows: Vec<Vec<String>> = Vec::new();
    match random.below(3) {
        0 => {
            rows.push(["n", "k", "d"].map(str::to_owned).to_vec());
            rows.extend(texts.keys().map(|&(n, k)| vec![n.to_string(), k.to_string(), at(n, k)]));
        }
        1 => {
            rows.push(line("n/k", dimensions().map(|k| k.to_string()).collect()));
            rows.extend(
                lengths().map(|n| line(&n.to_string(), dimensions().map(|k| at(n, k)).collect())),
            );
        }
        _ => {
            rows.push(line("k/n", lengths().map(|n| n.to_string()).collect()));
            rows.extend(
                dimensions().map(|k| line(&k.to_string(), lengths().map(|n| at(n, k)).collect())),
            );
        }
    }
    let separator = pick(random, &[",", ";", "\t", " | ", " & "]);
    let quoted = |text: &String| match text.contains(separator) {
        true => format!("\"{text}\""),
        false => text.clone(),
    };
    let lines = rows.iter().map(|row| row.iter().map(quoted).collect::<Vec<_>>().join(separator));
    let lines: Vec<String> = lines.collect();
    let source = match separator {
        " & " => format!(
            "\\def\\x#1{{#1}}\\begin{{table}}\\caption{{A}}\\begin{{tabular}}{{cc}}\n{}\\end{{tabular}}\\end{{table}}",
            lines.join(pick(random, &["\\\\\n", " \\\\ \\hline % rule\n"]))
        ),
        _ => {
            pick(random, &["", "Results\n\n"]).to_owned()
                + &lines.join(pick(random, &["\n", "\r\n\r\n"]))
        }
    };
    (source, claims)
}

#[test]
fn a_random_table_is_read_as_it_was_written() {
    let mut random = Random::new(7);
    for _ in 0..1000 {
        let (source, claims) = sample(&mut random);
        let table = read(&source, NO_HINTS).unwrap_or_else(|error| panic!("{error}\n{source}"));
        let found: Claims =
            table.entries.iter().map(|e| ((e.n, e.index), (e.lower, e.upper))).collect();
        assert_eq!(found, claims, "{source}");
    }
}

const SPLINTERS: &str = r#"{ } [ ] ( ) & \\ \ $ ^ _ ^{ % # #1 " "" , ; | - * = n k d n/k lower 0 1025 é ８ ≥ 18446744073709551616 \x \def \def\x{\x\x} \newcommand{\y}[9]{#9} \iffalse \begin \end \begin{tabular} \end{tabular} \begin{array} \begin{comment} \end{table} \caption \multicolumn{0} \multicolumn{3}{c} \multirow{-2} \diagbox \cmidrule("#;

#[test]
fn a_damaged_table_is_read_or_refused_without_a_panic() {
    let rounds = std::env::var("LCDCERT_FUZZ_ROUNDS").map_or(10_000, |r| r.parse().unwrap());
    let splinters: Vec<&str> = SPLINTERS.split(' ').chain(["\n", "\t", " ", "\u{1b}"]).collect();
    let (mut random, mut accepted) = (Random::new(8), 0);
    for _ in 0..rounds {
        let mut bytes = sample(&mut random).0.into_bytes();
        for _ in 0..1 + random.below(4) {
            let start = random.below(bytes.len() + 1);
            let end = bytes.len().min(start + random.below(12));
            match random.below(8) {
                0 => bytes.truncate(start),
                1 => bytes.insert(start, random.bits() as u8),
                2 => drop(bytes.drain(start..end)),
                3 => drop(bytes.splice(start..start, bytes[start..end].to_vec())),
                _ => drop(bytes.splice(start..start, pick(&mut random, &splinters).bytes())),
            }
        }
        let entries = [None, Some(Meaning::Lower)][random.below(2)];
        match Text::decode("t", &bytes)
            .and_then(|text| table::read(&text, Hints { entries, ..NO_HINTS }))
        {
            Ok(table) => {
                accepted += 1;
                for entry in table.entries {
                    assert!((1..=entry.n).contains(&entry.index) && entry.n <= 1024);
                    assert!(entry.lower.or(entry.upper).is_some());
                }
            }
            Err(failure) => {
                let message = failure.to_string();
                assert!(
                    message.starts_with("t: ") && !message.contains(char::is_control),
                    "{message}"
                );
            }
        }
    }
    assert!(
        accepted > rounds / 20 && accepted < rounds,
        "the damage should be partial: {accepted}"
    );
}

#[test]
fn oversized_and_explosive_files_are_refused() {
    let table =
        |cell: String| format!("\\begin{{tabular}}{{cc}} n/k & 1 \\\\ 3 & {cell} \\end{{tabular}}");
    let cases = [
        ("n".repeat(MAX_BYTES + 1), "larger than the limit"),
        (format!("\\def\\a{{{}}}\\a", "\\a".repeat(50)) + &table("3".into()), "expand to too much"),
        (table("\\begin{tabular}{c}".repeat(10_000)), "nested too deeply"),
        (table("^{".repeat(50_000) + &"}".repeat(50_000)), "expected a number"),
        (table("\\multicolumn{1000000000}{c}{}".into()), "column span"),
        (table("\\multicolumn{1000}{c}{}&".repeat(2000)), "too many cells"),
    ];
    for (source, reason) in cases {
        crate::fixture::assert_says(&read(&source, NO_HINTS).unwrap_err(), reason);
    }
}
