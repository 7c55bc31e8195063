//! One table of a file, with the words around it.

use super::field::{Row, Spot, row_text};
use super::header::{Group, Header, Role};
use crate::read::fault::Fault;
use crate::read::text::excerpt;
use std::rc::Rc;

/// A header and the rows under it.
#[derive(Debug)]
pub(super) struct Block {
    pub header: Header,
    pub names: Row,
    pub rows: Vec<Row>,
    /// Commas separate the fields, so an unquoted `8,9` adds one.
    pub has_commas: bool,
}

impl Block {
    /// The columns of a long table. A grid has none.
    pub fn groups(&self) -> &[Group] {
        if let Header::Long(groups) = &self.header { groups } else { &[] }
    }

    pub fn roles(&self) -> impl Iterator<Item = Role> {
        self.groups().iter().flatten().map(|&(role, _)| role)
    }

    /// Whether a column holds lengths, indices or entries.
    pub fn reads(&self, column: usize) -> bool {
        let is_corner = matches!(&self.header, Header::Grid(grid) if column <= grid.corner);
        is_corner || self.groups().iter().flatten().any(|&(_, own)| own == column)
    }

    /// Refuses a row whose fields may have slipped sideways.
    pub fn check_widths(&self) -> Result<(), Fault> {
        let expected = self.names.len();
        let uniform = self.rows.windows(2).all(|pair| pair[0].len() == pair[1].len());
        let has_slipped = |row: &&Row| {
            row.iter().skip(expected).any(|field| !field.text.is_empty())
                || (self.has_commas && row.len() > expected && !uniform)
        };
        let Some(row) = self.rows.iter().find(has_slipped) else { return Ok(()) };
        let advice = if self.has_commas { "; an entry such as 8,9 needs quotes" } else { "" };
        let cause = format!("expected {expected} fields as in the header, found {}", row.len());
        Err(row[row.len() - 1].spot.fault(cause + advice))
    }
}

/// It has several blocks if its header is repeated, and none if it has no header.
#[derive(Debug)]
pub(super) struct Section {
    pub spot: Spot,
    pub caption: String,
    /// The rows that are neither header nor entries.
    pub remarks: Vec<Row>,
    /// What may tell the subject: first the table's own words, then ever farther headings.
    pub context: Vec<Rc<str>>,
    pub blocks: Vec<Block>,
    /// It is a list of the parameters of codes.
    pub lists_codes: bool,
}

impl Section {
    pub fn new(spot: Spot) -> Section {
        let (caption, remarks, context, blocks) = Default::default();
        Section { spot, caption, remarks, context, blocks, lists_codes: false }
    }

    /// The caption and the remarks.
    pub fn words(&self) -> Vec<String> {
        let remarks = self.remarks.iter().map(|row| row_text(row, " "));
        [self.caption.clone()].into_iter().chain(remarks).filter(|w| !w.is_empty()).collect()
    }

    pub fn label(&self) -> String {
        let title = self.words().first().map(|words| format!(", \"{}\"", excerpt(words, 40)));
        format!("{}{}", self.spot, title.unwrap_or_default())
    }
}

/// What a format finds in a file, or `None` if the file is not of that format.
pub(super) type Tables = Result<Option<Vec<Section>>, Fault>;
