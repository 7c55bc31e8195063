//! A report, before it has a format. Every string in it is plain text.

use std::collections::{BTreeMap, BTreeSet};

/// The width, in characters, at which a triangle is cut into bands of columns.
const BAND_WIDTH: usize = 110;

#[derive(Debug, Default)]
pub struct Document {
    pub title: String,
    pub blocks: Vec<Block>,
    /// What the cells of a triangle open, by name. Only the HTML page has panels.
    pub panels: BTreeMap<String, Vec<Block>>,
}

#[derive(Clone, Debug)]
pub enum Block {
    Heading(String),
    Paragraph(String),
    List(Vec<String>),
    /// A sentence, and the details that belong under it.
    Item(String, Vec<String>),
    /// Lines in a font of fixed width, such as a matrix.
    Lines(Vec<String>),
    /// The first row is the header.
    Table(Vec<Vec<String>>),
    Triangle(Triangle),
}

/// A class of cells: a colour, and a sign for those who do not see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shade {
    /// A class of the style sheet.
    pub colour: &'static str,
    pub sign: &'static str,
    pub meaning: &'static str,
}

#[derive(Clone, Debug)]
pub struct Square {
    pub text: String,
    /// A footnote sign for the formats without shades.
    pub mark: &'static str,
    /// What a screen reader says.
    pub label: String,
    pub status: Shade,
    pub method: Option<Shade>,
    pub panels: Vec<String>,
}

#[derive(Clone, Debug)]
pub struct Triangle {
    /// The name of the columns: k or d.
    pub letter: &'static str,
    /// By row and column.
    pub squares: BTreeMap<(usize, usize), Square>,
}

impl Triangle {
    pub fn rows(&self) -> BTreeSet<usize> {
        self.squares.keys().map(|&(n, _)| n).collect()
    }

    pub fn columns(&self) -> BTreeSet<usize> {
        self.squares.keys().map(|&(_, column)| column).collect()
    }

    /// Some columns as a table with a header, without the rows that are blank there.
    pub fn table(&self, columns: &[usize]) -> Vec<Vec<String>> {
        let labels = columns.iter().map(usize::to_string);
        let mut table = vec![[format!("n/{}", self.letter)].into_iter().chain(labels).collect()];
        for n in self.rows() {
            let squares = columns.iter().map(|&column| self.squares.get(&(n, column)));
            let texts =
                squares.map(|s| s.map_or(String::new(), |s| format!("{}{}", s.text, s.mark)));
            let row: Vec<String> = [n.to_string()].into_iter().chain(texts).collect();
            if row.iter().skip(1).any(|text| !text.is_empty()) {
                table.push(row);
            }
        }
        table
    }

    /// Tables that fit a page and together hold every column.
    pub fn bands(&self) -> Vec<Vec<Vec<String>>> {
        let columns: Vec<usize> = self.columns().into_iter().collect();
        let widths = widths(&self.table(&columns));
        let mut bands = Vec::<Vec<usize>>::new();
        let mut used = 0;
        for (&column, width) in columns.iter().zip(widths.iter().skip(1)) {
            used += width + 1;
            match bands.last_mut().filter(|_| used + "n/k".len() <= BAND_WIDTH) {
                Some(band) => band.push(column),
                None => {
                    bands.push(vec![column]);
                    used = width + 1;
                }
            }
        }
        bands.iter().map(|band| self.table(band)).collect()
    }
}

/// The texts of a row of a table.
pub(super) fn row(fields: &[&dyn ToString]) -> Vec<String> {
    fields.iter().map(|field| field.to_string()).collect()
}

/// The width of each column, in characters.
pub(super) fn widths(table: &[Vec<String>]) -> Vec<usize> {
    let width = |i: usize| table.iter().filter_map(|row| Some(row.get(i)?.chars().count())).max();
    (0..).map_while(width).collect()
}

/// Whether each column holds only numbers under its header, and so is set flush right.
pub(super) fn numeric(table: &[Vec<String>]) -> Vec<bool> {
    let is_number = |text: &String| text.len() <= 9 && !text.contains(char::is_alphabetic);
    let column = |i: usize| table.iter().skip(1).filter_map(|row| row.get(i)).all(is_number);
    (0..table.first().map_or(0, Vec::len)).map(column).collect()
}
