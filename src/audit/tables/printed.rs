//! The paper's two tables as they are printed, from `printed.txt`.

use crate::audit::words::applicable;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PrintedEntry {
    pub n: usize,
    pub d: usize,
    /// The entry without its underline.
    pub text: &'static str,
    pub value: usize,
    /// The number in parentheses.
    pub classical: Option<usize>,
    pub underlined: bool,
    /// A star on the main number.
    pub starred: bool,
}

impl PrintedEntry {
    fn parse(n: usize, d: usize, entry: &'static str) -> Option<PrintedEntry> {
        let text = entry.trim_start_matches('_');
        let digits = text.split(|c: char| !c.is_ascii_digit());
        let mut numbers = digits.filter_map(|number| number.parse().ok());
        let value = numbers.next()?;
        let classical = numbers.next();
        let starred = text.split('(').next()?.contains('*');
        Some(PrintedEntry { n, d, text, value, classical, underlined: text != entry, starred })
    }

    pub fn marks(&self) -> Vec<&'static str> {
        applicable(&[
            (self.underlined, "underline"),
            (self.starred, "star"),
            (self.text.ends_with("*)"), "star-in-parentheses"),
        ])
    }
}

/// The entries of Table 1 or Table 2, row by row.
pub fn table(number: usize) -> Vec<PrintedEntry> {
    let prefix = format!("{number} ");
    let row = |line: &'static str| {
        let (n, entries) = line.strip_prefix(&prefix)?.split_once(": ")?;
        let n = n.parse().ok()?;
        Some(
            entries
                .split("; ")
                .zip(1..)
                .filter_map(move |(entry, d)| PrintedEntry::parse(n, d, entry)),
        )
    };
    include_str!("printed.txt").lines().filter_map(row).flatten().collect()
}
