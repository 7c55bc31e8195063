//! The paper's two tables as they are printed, from `printed.txt`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Printed {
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

impl Printed {
    fn parse(n: usize, d: usize, entry: &'static str) -> Option<Printed> {
        let text = entry.trim_start_matches('_');
        let digits = text.split(|c: char| !c.is_ascii_digit());
        let mut numbers = digits.filter_map(|number| number.parse().ok());
        let value = numbers.next()?;
        let classical = numbers.next();
        let starred = text.split('(').next()?.contains('*');
        Some(Printed { n, d, text, value, classical, underlined: text != entry, starred })
    }

    pub fn marks(&self) -> Vec<&'static str> {
        let marks = [
            (self.underlined, "underline"),
            (self.starred, "star"),
            (self.text.ends_with("*)"), "star-in-parentheses"),
        ];
        marks.into_iter().filter_map(|(present, name)| present.then_some(name)).collect()
    }

    pub fn lacks_parenthesis(&self) -> bool {
        self.text.contains('(') != self.text.contains(')')
    }
}

/// The entries of Table 1 or Table 2, row by row.
pub fn table(number: usize) -> Vec<Printed> {
    let prefix = format!("{number} ");
    let row = |line: &'static str| {
        let (n, entries) = line.strip_prefix(&prefix)?.split_once(": ")?;
        let n = n.parse().ok()?;
        Some(entries.split("; ").zip(1..).filter_map(move |(entry, d)| Printed::parse(n, d, entry)))
    };
    include_str!("printed.txt").lines().filter_map(row).flatten().collect()
}
