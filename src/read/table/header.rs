//! Recognises the header of a table: the names of its columns, or the first row of a grid.

use super::entry::label;
use super::field::{Field, HIDDEN, Row};
use super::words;
use crate::check::{self, Table};

/// The most tables side by side, and the most columns whose names are searched for the subject.
pub(super) const MAX_GROUPS: usize = 64;
pub(super) const MAX_COLUMNS: usize = 4 * MAX_GROUPS;

/// A header is looked for in this many rows.
pub(super) const HEADER_ROWS: usize = 500;

/// What a column of a long table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    N,
    K,
    D,
    Lower,
    Upper,
    /// The value of the named function, or of whichever is meant.
    Value(Option<Table>),
}

/// The columns that make up one entry. A long table may have several groups side by side.
pub(super) type Group = Vec<(Role, usize)>;

#[derive(Debug)]
pub(super) struct Grid {
    /// The column of the row labels.
    pub corner: usize,
    /// The letters in the corner and in the labels.
    pub letters: String,
    /// The label of each later column, if it has one.
    pub labels: Vec<Option<usize>>,
}

#[derive(Debug)]
pub(super) enum Header {
    Long(Vec<Group>),
    Grid(Grid),
}

/// Lower case, without punctuation. The difference n-k must not pass for n/k.
pub(super) fn name(text: &str) -> String {
    let text =
        text.trim_end_matches(HIDDEN).to_lowercase().replace(' ', "").replace("n-k", "redundancy");
    text.chars().filter(|c| c.is_alphanumeric()).collect()
}

pub(super) fn role(text: &str) -> Option<Role> {
    if text.len() > 60 {
        return None;
    }
    let name = name(text);
    let is_bound = |sides: &[&str]| {
        let name = name.replace("bounds", "").replace("bound", "");
        let bare = ["lcd", "lck", "d", "k"]
            .iter()
            .flat_map(|of| [name.strip_prefix(of), name.strip_suffix(of)]);
        bare.flatten().chain([name.as_str()]).any(|name| sides.contains(&name))
    };
    Some(match name.as_str() {
        "n" | "length" | "lengthn" | "nlength" => Role::N,
        "k" | "dim" | "dimension" | "dimensionk" | "kdimension" => Role::K,
        "d" | "dist" | "distance" | "distanced" | "ddistance" | "dmin" | "mindist"
        | "mindistance" | "minimumdistance" | "minimumweight" => Role::D,
        "value" | "entry" | "bounds" | "range" | "dnk" | "d2nk" => Role::Value(None),
        "lcdnk" | "dlcd" | "dlcdnk" | "dlnk" | "lcd" => Role::Value(Some(Table::LCD)),
        "linnk" => Role::Value(Some(Table::LIN)),
        "lck" | "lcknd" | "knd" => Role::Value(Some(Table::LCK)),
        _ if is_bound(&["lower", "low", "lo", "lb"]) => Role::Lower,
        _ if is_bound(&["upper", "high", "hi", "ub"]) => Role::Upper,
        _ => return None,
    })
}

/// Whether this names the distance of other codes, as `d_3(n,k)` does. Such a column is taken only
/// if the table has no other distance, and its name then tells the subject.
fn is_foreign_distance(text: &str) -> bool {
    text.len() <= 20
        && text.contains(['_', '^', '₃', '₄'])
        && text.starts_with(['d', 'L'])
        && words::is_foreign(text, check::Field::Binary)
}

fn long(row: &Row, role: fn(&str) -> Option<Role>) -> Option<Vec<Group>> {
    // Beside n, a capital N is something else: often the number of codes.
    let has_small_n = row.iter().any(|field| field.text == "n");
    let mut groups: Vec<Group> = Vec::new();
    for (column, field) in row.iter().enumerate().filter(|(_, f)| !(has_small_n && f.text == "N")) {
        let Some(role) = role(&field.text) else { continue };
        match groups.last_mut() {
            Some(group) if group.first().is_some_and(|&(first, _)| first != role) => {
                group.push((role, column));
            }
            _ => groups.push(vec![(role, column)]),
        }
    }
    let has = |wanted: Role| groups.iter().flatten().any(|&(role, _)| role == wanted);
    let count = groups.iter().flatten().filter(|&&(role, _)| role != Role::N).count();
    (has(Role::N) && (has(Role::K) || has(Role::D)) && count >= 2).then_some(groups)
}

fn grid(row: &Row) -> Option<Grid> {
    let corner = row.iter().position(|field| label(&field.text).is_some())?.checked_sub(1)?;
    let is_corner = |field: &Field| ["nk", "kn", "nd", "dn"].contains(&name(&field.text).as_str());
    let corner = row[..corner].iter().position(is_corner).unwrap_or(corner);
    let words: String = row[..=corner].iter().map(|field| name(&field.text)).collect();
    let words = words.replace("length", "n").replace("dimension", "k").replace("distance", "d");
    let mut letters = match words.as_str() {
        "" | "n" | "k" | "d" | "nk" | "kn" | "nd" | "dn" => words,
        "lcd" | "lcdnk" | "dnk" | "d2nk" | "dlcdnk" => "nk".to_owned(),
        "lck" | "lcknd" => "nd".to_owned(),
        _ if is_foreign_distance(&row[corner].text) => "nk".to_owned(),
        _ => return None,
    };
    let mut labels = Vec::new();
    for field in &row[corner + 1..] {
        let (letter, value) = label(&field.text).unzip();
        letters.extend(letter.flatten().filter(|&letter| !letters.contains(letter)));
        labels.push(value);
    }
    // Without a letter, only rising labels tell a header from a row of entries.
    let rising = labels.iter().flatten().is_sorted_by(|a, b| a < b);
    let all_labels =
        row[corner + 1..].iter().zip(&labels).all(|(f, l)| l.is_some() || f.is_blank());
    let plausible = rising && all_labels && labels.iter().flatten().count() >= 2;
    let is_labelled_row = row[corner + 1].text.contains('=') && !rising;
    let is_header = (!letters.is_empty() && !is_labelled_row) || plausible;
    is_header.then_some(Grid { corner, letters, labels })
}

impl Header {
    pub fn parse(row: &Row) -> Option<Header> {
        let any_role =
            |text: &str| role(text).or(is_foreign_distance(text).then_some(Role::Value(None)));
        let groups = long(row, role).or_else(|| long(row, any_role));
        groups.map(Header::Long).or_else(|| grid(row).map(Header::Grid))
    }

    /// Under another header, a row that opens with a blank or a lone letter is a row of entries,
    /// unless it repeats that header's corner.
    pub fn may_follow(&self, last: &Header) -> bool {
        match (self, last) {
            (Header::Grid(new), Header::Grid(last)) => {
                new.corner == last.corner && (!new.letters.is_empty() || last.letters.is_empty())
            }
            (Header::Grid(new), Header::Long(_)) => new.letters.len() > 1,
            (Header::Long(_), _) => true,
        }
    }

    pub fn continues(&self, last: &Header) -> bool {
        match (self, last) {
            (Header::Grid(new), Header::Grid(last)) => new.letters == last.letters,
            (Header::Long(new), Header::Long(last)) => new.first() == last.first(),
            _ => false,
        }
    }
}
