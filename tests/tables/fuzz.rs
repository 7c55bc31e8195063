//! Seeded fuzzing of the table reader. `LCDCERT_FUZZ_ROUNDS` sets the number of damaged files.

use super::reader::{NO_HINTS, read};
use super::workbook::{pack, parts};
use lcdcert::check::Field;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::read::table::{Hints, MAX_BYTES, Meaning};
use std::collections::BTreeMap;

type Claims = BTreeMap<(usize, usize), (Option<usize>, Option<usize>)>;

fn pick<'a>(random: &mut Random, items: &[&'a str]) -> &'a str {
    items[random.below(items.len())]
}

/// The rows of a random table in a random layout and notation, with what it claims.
fn rows(random: &mut Random) -> (Vec<Vec<String>>, Claims) {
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
    (rows, claims)
}

/// Columns that are flush left or right, with nothing in a blank entry.
fn aligned(random: &mut Random, rows: &[Vec<String>]) -> String {
    let is_left = random.below(2) == 0;
    let padded = |text: &String| match text.replace(' ', "").replace(',', ", ") {
        text if is_left => format!("{text:<24}"),
        text => format!("{text:>24}"),
    };
    rows.iter().map(|row| row.iter().map(padded).collect::<String>() + "\n").collect()
}

fn list(random: &mut Random, claims: &Claims) -> String {
    let mut source = "Optimal binary LCD codes\n".to_owned();
    for (&(n, k), &(lower, upper)) in claims {
        let code = format!("[{n}, {k},{}-{}]", lower.unwrap(), upper.unwrap());
        source += &pick(random, &["@, ", "@_2\n", "$@_{2}$; ", "\n- @ ", "\n1. @ (cyclic)\n"])
            .replace('@', &code);
    }
    source
}

fn json(random: &mut Random, claims: &Claims) -> String {
    let form = pick(random, &["[@]", r#"{"q": 2, "codes": [@]}"#, "{@}", "@"]);
    let records = claims.iter().map(|(&(n, k), &(lower, upper))| {
        let name = if form == "{@}" { format!(r#""C{n}x{k}": "#) } else { String::new() };
        format!(r#"{name}{{"n": {n}, "k": {k}, "d": [{}, {}]}}"#, lower.unwrap(), upper.unwrap())
    });
    form.replace('@', &Vec::from_iter(records).join(if form == "@" { "\n" } else { "," }))
}

fn html(rows: &[Vec<String>]) -> String {
    let row = |row: &Vec<String>| format!("<tr><td>{}</td></tr>", row.join("</td>\n<td class=a>"));
    format!("<html><h1>Results</h1><table>{}</table>", String::from_iter(rows.iter().map(row)))
}

fn triples(claims: &Claims) -> String {
    let lines = claims.iter().map(|(&(n, k), &(lower, upper))| {
        format!("{n}, {k}, {}-{}\n", lower.unwrap(), upper.unwrap())
    });
    format!("// The order is n, k, d.\n{}", String::from_iter(lines))
}

/// A random table in a random format of text, with what it claims.
fn sample(random: &mut Random) -> (String, Claims) {
    let (rows, claims) = rows(random);
    let separator = match pick(
        random,
        &[",", ";", "\t", " | ", " & ", "aligned", "list", "json", "html", "triples"],
    ) {
        "json" => return (json(random, &claims), claims),
        "html" => return (html(&rows), claims),
        "triples" => return (triples(&claims), claims),
        "aligned" => return (aligned(random, &rows), claims),
        "list" => return (list(random, &claims), claims),
        separator => separator,
    };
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

/// The XML of the rows of a sheet.
fn sheet(rows: &[Vec<String>]) -> String {
    let mut xml = String::new();
    for (row, i) in rows.iter().zip(2..) {
        xml += &format!("<row r=\"{i}\">");
        for (text, column) in row.iter().zip('B'..) {
            xml += &match text.parse::<u32>() {
                Ok(number) => format!("<c r=\"{column}{i}\" s=\"0\"><v>{number}.0</v></c>"),
                Err(_) => {
                    format!("<c r=\"{column}{i}\" t=\"inlineStr\"><is><t>{text}</t></is></c>")
                }
            };
        }
        xml += "</row>";
    }
    xml
}

#[test]
fn a_random_table_is_read_as_it_was_written() {
    let mut random = Random::new(7);
    for round in 0..1000 {
        let (source, bytes, claims) = if round % 10 == 0 {
            let (rows, claims) = rows(&mut random);
            (format!("{rows:?}"), pack(&parts(&sheet(&rows))), claims)
        } else {
            let (source, claims) = sample(&mut random);
            (source.clone(), source.into_bytes(), claims)
        };
        let table = read(bytes, NO_HINTS).unwrap_or_else(|error| panic!("{error}\n{source}"));
        let found: Claims =
            table.entries.iter().map(|e| ((e.n, e.index), (e.lower, e.upper))).collect();
        assert_eq!(found, claims, "{source}");
    }
}

const SPLINTERS: &str = r#"{ } [ ] ( ) & \\ \ $ ^ _ ^{ % # #1 " "" , ; | - * = n k d n/k lower 0 1025 é ８ ≥ 18446744073709551616 \x \def \def\x{\x\x} \newcommand{\y}[9]{#9} \iffalse \begin \end \begin{tabular} \end{tabular} \begin{array} \begin{comment} \end{table} \caption \multicolumn{0} \multicolumn{3}{c} \multirow{-2} \diagbox \cmidrule( \title \section* \subfloat[ \begin{subtable} \end{subtable} \label ## ternary quaternary Hermitian Euclidean GF(4) Z_4 d^H_4 hull cyclic q=3 _3 ₃ [[ [3,4] [7,4,2] Table 31s+5 16s-1 s s>=1 no exists \begin{theorem} \newtheorem{a}{ "n": "k":{ null <td> </tr> <sup> <s> <!-- &le; &#0; //"#;

const XML_SPLINTERS: &str = r#"< > / " = & &#0; &amp; <c> </c> <v> </v> <f> <f/> <is> <row> </row> </sheetData> <![CDATA[ <!-- r="XFD1048576" r="A0" s="1" s="99" t="s" t="d" t="e" t="b" t="shared" s="2" s="3" hidden="1" ht="0" <r> </r> <rPr> <strike/> <t> ; [ \ @ ref="A1:XFD1048576" - 1e308 NaN 0 4294967296 99999999999999999999 é"#;

fn damage(random: &mut Random, bytes: &mut Vec<u8>, splinters: &str) {
    let splinters: Vec<&str> = splinters.split(' ').chain(["\n", "\t", " ", "\u{1b}"]).collect();
    for _ in 0..1 + random.below(4) {
        let start = random.below(bytes.len() + 1);
        let end = bytes.len().min(start + random.below(12));
        match random.below(8) {
            0 => bytes.truncate(start),
            1 => bytes.insert(start, random.bits() as u8),
            2 => drop(bytes.drain(start..end)),
            3 => drop(bytes.splice(start..start, bytes[start..end].to_vec())),
            _ => drop(bytes.splice(start..start, pick(random, &splinters).bytes())),
        }
    }
}

/// Reads one in `share` of the rounds' files from `damaged`.
fn survive(seed: u64, share: usize, damaged: impl Fn(&mut Random) -> Vec<u8>) {
    let rounds =
        std::env::var("LCDCERT_FUZZ_ROUNDS").map_or(10_000, |r| r.parse().unwrap()) / share;
    let (mut random, mut accepted) = (Random::new(seed), 0);
    for _ in 0..rounds {
        let entries = [None, None, Some(Meaning::Lower), Some(Meaning::Absent)][random.below(4)];
        let field = Field::of_order(random.below(12) as u64);
        match read(damaged(&mut random), Hints { entries, field, ..NO_HINTS }) {
            Ok(table) => {
                accepted += 1;
                for entry in table.entries {
                    assert!((1..=entry.n).contains(&entry.index) && entry.n <= 1_000_000_000);
                    assert!(entry.lower.or(entry.upper).is_some());
                }
            }
            Err(message) => {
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
fn a_damaged_table_is_read_or_refused_without_a_panic() {
    survive(8, 1, |random| {
        let mut bytes = sample(random).0.into_bytes();
        damage(random, &mut bytes, SPLINTERS);
        bytes
    });
}

#[test]
fn a_damaged_workbook_is_read_or_refused_without_a_panic() {
    survive(9, 5, |random| {
        let mut parts = parts(&sheet(&rows(random).0));
        // The sheet comes last, and gets half of the damage.
        let chosen = random.below(2 * parts.len()).min(parts.len() - 1);
        if random.below(4) > 0 {
            damage(random, &mut parts[chosen].1, XML_SPLINTERS);
            return pack(&parts);
        }
        let mut bytes = pack(&parts);
        for _ in 0..1 + random.below(4) {
            let at = random.below(bytes.len());
            bytes[at] = random.bits() as u8;
        }
        bytes
    });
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
        super::fixture::assert_says(&read(&source, NO_HINTS).unwrap_err(), reason);
    }
}
