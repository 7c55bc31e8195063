//! Lists of the parameters \[n,k,d\] of codes, one or several a line.
//!
//! A list becomes a long table. A subscript is its column q, and the words after the last code of
//! a line are its column of remarks.

use super::{delimited, spaces};
use crate::read::fault::Fault;
use crate::read::table::divide::divide;
use crate::read::table::field::{Field, Row, Spot, count_fields, lines, row_text};
use crate::read::table::section::{Section, Tables};
use crate::read::table::{select::UNMARKED, words};
use crate::read::tex::plain_text;
use crate::read::text::excerpt;

pattern!(
    CODE,
    r"\[ *([0-9]+(?: *[a-z](?: *[+-] *[0-9a-z]+)*)?) *, *([0-9]+) *, *([^\[\],;]+)\](?:\\?_\{?([0-9a-z^]+)\}?|([0-9₀-₉]+|q\b))?"
);
// A bullet, a number, a name such as `C_1 =`, or a title that ends in a colon.
pattern!(
    LEAD,
    r#"(?i)^(?:\\item|[^\w\[#%])*(?:(?<title>.*)[:=]|[a-z][.)] )?(?:[\s|"'`*.)(\[{]|\b(?:[0-9]+|an?|binary|ternary|quaternary|hermitian|optimal|LCD|code|C_?\{?[0-9]+)\b\}?)*$"#
);
pattern!(GAP, r#"^(?:[\s,;.|"'`*†\])}]|\band\b)*"#);
pattern!(OPENED, r"^\W*(?:[0-9]+[.)] *)?\[ *[0-9]+ *[,; ]");
pattern!(QUANTUM, r"\[\[ *[0-9]+ *, *[0-9]+ *,[^\[\]]+\]\]");
pattern!(TITLE, r"[^\W\d_]{3}|\bq ?=|F ?[_(]", r"\[n ?,|[0-9][,; ]+[0-9]");
pattern!(NUMBERS, r"[0-9][^\w.]+[0-9]");

/// If `line` is an item of a list, the title that it opens with, which may be empty.
fn item_title(line: &str) -> Option<&str> {
    let first = CODE.find(line).filter(|_| !line.starts_with(['#', '%']))?;
    let lead = LEAD.captures(&line[..first.start()])?;
    Some(lead.name("title").map_or("", |title| title.as_str()))
}

/// A table with a header may name its codes too, but its numbers stand outside the brackets.
pub(super) fn parse(text: &str, _: &mut Vec<String>) -> Tables {
    let is_item = |line: &str| item_title(&plain_text(line)).is_some() || QUANTUM.is_match(line);
    let is_table = || {
        text.lines().any(|line| NUMBERS.is_match(&CODE.replace_all(line, "x")))
            && (delimited::separator(text).is_some() || spaces::recognises(text))
    };
    if !text.lines().any(|line| line.contains('[') && is_item(line)) || is_table() {
        return Ok(None);
    }
    count_fields(&mut 0, lines(text).count())?;
    let rows = lines(text).map(|(number, _, line)| vec![Field::new(line, &Spot::Line(number))]);
    sections(&Vec::from_iter(rows)).map(Some)
}

/// Whether each row has at most one code: several columns of codes may be of different kinds.
pub(super) fn is_list(rows: &[Row]) -> bool {
    rows.iter().any(|row| item_title(&row_text(row, " | ")).is_some())
        && rows.iter().all(|row| CODE.find_iter(&row_text(row, " | ")).count() <= 1)
}

/// The fields n, k, d, q and the remark of each code of a line.
fn codes(line: &str, spot: &Spot) -> Result<Vec<[String; 5]>, Fault> {
    let mut codes = Vec::new();
    let mut end = None;
    let beyond_gap = |text: &str| excerpt(&GAP.replace(text, ""), 200);
    for code in CODE.captures_iter(line) {
        let whole = code.get_match();
        let between = beyond_gap(&line[end.unwrap_or(whole.start())..whole.start()]);
        if !between.is_empty() {
            let cause = format!("expected only codes [n,k,d], found \"{between}\" between two");
            return Err(spot.fault(cause));
        }
        let part = |i| code.get(i).map_or("", |part| part.as_str());
        let q =
            [part(4), part(5), UNMARKED].into_iter().find(|q| !q.is_empty()).unwrap_or_default();
        codes.push([part(1), part(2), part(3), q, ""].map(str::to_owned));
        end = Some(whole.end());
    }
    let remark = beyond_gap(&line[end.unwrap_or(0)..]);
    if OPENED.is_match(&remark) {
        return Err(spot.fault(format_args!("expected a code [n,k,d], found \"{remark}\"")));
    }
    codes.iter_mut().for_each(|code| code[4].clone_from(&remark));
    Ok(codes)
}

pub(super) fn sections(lines: &[Row]) -> Result<Vec<Section>, Fault> {
    let mut rows = Vec::<Row>::new();
    let mut names = ["n", "k", "d", "q", "kind"];
    let mut is_open = false;
    let mut last_title = String::new();
    for (line, first) in lines.iter().filter_map(|row| Some((row_text(row, " | "), row.first()?))) {
        let spot = first.spot.coarse();
        let row = |texts: &[&str]| texts.iter().map(|text| Field::new(text, &spot)).collect();
        if let Some(code) = QUANTUM.find(&line) {
            let code = excerpt(code.as_str(), 40);
            return Err(spot.fault(format_args!("{code} is a quantum code, not a binary LCD code")));
        }
        let title = item_title(&line).or(OPENED.is_match(&line).then_some(""));
        let (has_codes, title) = (title.is_some(), title.unwrap_or(&line));
        if TITLE.is_match(title) && title != last_title {
            title.clone_into(&mut last_title);
            if title.replace(' ', "").contains("[n,d,k]") {
                (names[1], names[2]) = ("d", "k");
            }
            rows.push(row(&[title]));
            // "Length 12" only divides a list, but "Ternary" starts another.
            is_open &= !words::names_subject(title);
        }
        if has_codes {
            if !std::mem::replace(&mut is_open, true) {
                rows.push(row(&names));
            }
            for code in codes(&line, &spot)? {
                count_fields(&mut 0, rows.len() * names.len())?;
                rows.push(row(&code.each_ref().map(String::as_str)));
            }
        }
    }
    let sections = divide(rows, Some('|'))?.into_iter();
    Ok(sections.map(|section| Section { lists_codes: true, ..section }).collect())
}
