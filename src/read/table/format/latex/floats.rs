//! Finds the tables of a manuscript, each with the captions, comments and headings around it.

use super::tokens::{Cursor, Token, spelled};
use super::typeset::typeset;
use crate::read::table::divide::MAX_TABLES;
use crate::read::table::place::Fault;
use crate::read::table::sheet::tidy;
use std::rc::Rc;

const MAX_NESTING: usize = 4;
const MAX_FLOAT_NESTING: usize = 8;
const MAX_CAPTION: usize = 2000;

/// This many tokens before a table without a caption are taken to introduce it.
const LEAD: usize = 300;

const HEADINGS: [&str; 5] =
    ["\\title", "\\chapter", "\\section", "\\subsection", "\\subsubsection"];

/// The number of arguments of an environment that holds a table.
pub(super) fn arguments_of(environment: &str) -> Option<usize> {
    match environment {
        "tabular" | "longtable" | "longtable*" | "supertabular" | "xtabular" | "array" | "tblr"
        | "longtblr" | "NiceTabular" => Some(1),
        "tabular*" | "tabularx" | "tabulary" | "xltabular" => Some(2),
        _ => None,
    }
}

fn holds_captions(environment: &str) -> bool {
    let floats =
        ["table", "subtable", "sidewaystable", "wraptable", "figure", "center", "minipage"];
    floats.contains(&environment.trim_end_matches('*'))
}

/// An environment that holds a table.
pub(super) struct Tabular<'t, 'a> {
    pub start: Token<'a>,
    pub body: &'t [Token<'a>],
    /// It is an `array` or stands in another table, so it is a table only if it has a header.
    pub doubtful: bool,
    /// Its own caption, and then those of the floats around it.
    pub captions: Vec<Rc<str>>,
    /// The other words around it, nearest first.
    pub context: Vec<Rc<str>>,
    /// The comments and the prose just above it, and the headings that it stands under.
    above: Vec<Rc<str>>,
}

impl<'t, 'a> Tabular<'t, 'a> {
    pub fn new(start: Token<'a>, body: &'t [Token<'a>], doubtful: bool) -> Self {
        let (captions, context, above) = Default::default();
        Tabular { start, body, doubtful, captions, context, above }
    }

    pub fn caption(&self) -> String {
        shared(&self.captions).to_string()
    }
}

/// Several captions go behind a word that keeps the first from speaking for all.
fn shared(captions: &[Rc<str>]) -> Rc<str> {
    let lead = if captions.len() > 1 { "Captions: " } else { "" };
    String::from_iter(lead.chars().chain(captions.join(" ").chars()).take(MAX_CAPTION)).into()
}

fn words(tokens: &[Token]) -> Rc<str> {
    tidy(&typeset(&tokens[..tokens.len().min(MAX_CAPTION)])).into()
}

/// The lines of `source` that are comments, other than LaTeX that was commented out.
pub(super) fn comments(source: &str) -> String {
    let comments = source.lines().filter_map(|line| line.trim_start().strip_prefix('%'));
    let prose = comments.map(|line| line.trim_start_matches(['%', ' ']));
    let prose = prose.filter(|line| !line.starts_with('\\') && !line.contains('&'));
    let lines: String = prose.map(|line| format!("{}\n", super::plain_text(line))).collect();
    lines.chars().take(MAX_CAPTION).collect()
}

/// A float, or a part of one.
#[derive(Default)]
struct Float<'a> {
    first_table: usize,
    captions: Vec<Rc<str>>,
    /// What it holds outside its tables and captions.
    loose: Vec<Token<'a>>,
}

impl<'a> Float<'a> {
    /// Gives its words to its tables: a caption each if they pair off, and otherwise all to each.
    fn close(mut self, tables: &mut [Tabular], outer: Option<&mut Float<'a>>) {
        let tables = tables.get_mut(self.first_table..).unwrap_or_default();
        if let Some(outer) = outer.filter(|_| tables.is_empty()) {
            outer.captions.append(&mut self.captions);
            return outer.loose.append(&mut self.loose);
        }
        let (paired, all) = (tables.len() == self.captions.len(), shared(&self.captions));
        let loose = words(&self.loose);
        for (i, table) in tables.iter_mut().enumerate() {
            let caption = if paired { &self.captions[i] } else { &all };
            table.captions.extend(Some(caption.clone()).filter(|caption| !caption.is_empty()));
            table.context.push(loose.clone());
        }
    }
}

#[derive(Default)]
struct Scan<'t, 'a> {
    done: Vec<Tabular<'t, 'a>>,
    open: Vec<Tabular<'t, 'a>>,
    floats: Vec<Float<'a>>,
    headings: [Option<Rc<str>>; HEADINGS.len()],
    /// The running text since the last table or heading.
    prose: Vec<Token<'a>>,
    /// The caption that a command has given to the next table.
    pending: Option<Rc<str>>,
    /// The byte at which the last table ended.
    end: usize,
}

impl<'t, 'a> Scan<'t, 'a> {
    fn begin(
        &mut self,
        source: &str,
        start: Token<'a>,
        name: &str,
        rest: &mut Cursor<'t, 'a>,
    ) -> Result<(), Fault> {
        if self.open.len() == MAX_NESTING && arguments_of(name).is_some()
            || self.floats.len() > MAX_FLOAT_NESTING
        {
            return Err(Fault::at(start.offset as usize, "tables are nested too deeply"));
        }
        if holds_captions(name) {
            self.floats.push(Float { first_table: self.done.len(), ..Float::default() });
        }
        let Some(count) = arguments_of(name) else { return Ok(()) };
        let mut settings = Vec::new();
        for _ in 0..count {
            settings.extend(rest.option().unwrap_or_default());
            rest.argument();
        }
        let mut table = Tabular::new(start, rest.0, name == "array" || !self.open.is_empty());
        table.captions.extend(self.pending.take());
        // The package tabularray has the caption among the settings.
        table.context.push(words(&settings));
        let last_word = self.prose.iter().rfind(|token| token.text != " ");
        let from = self.end.max(last_word.map_or(0, |token| token.offset as usize));
        let lead = &self.prose[self.prose.len().saturating_sub(LEAD)..];
        table.above = vec![
            comments(source.get(from..start.offset as usize).unwrap_or("")).into(),
            words(lead),
        ];
        table.above.extend(self.headings.iter().rev().flatten().cloned());
        self.end = self.end.max(start.offset as usize);
        self.open.push(table);
        Ok(())
    }

    /// `left` tokens remain, with this `\end`.
    fn end(&mut self, end: Token, name: &str, left: usize) -> Result<(), Fault> {
        if let Some(float) = self.floats.pop_if(|_| holds_captions(name)) {
            float.close(&mut self.done, self.floats.last_mut());
        } else if let Some(mut table) = self.open.pop_if(|_| arguments_of(name).is_some()) {
            table.body = &table.body[..table.body.len().saturating_sub(left)];
            self.done.push(table);
            self.prose.clear();
            self.end = self.end.max(end.offset as usize);
        }
        if self.done.len() > MAX_TABLES {
            Err(Fault::above_limit(MAX_TABLES, "tables"))
        } else {
            Ok(())
        }
    }

    /// Takes a token that stands outside the tables.
    fn outside(&mut self, token: Token<'a>, rest: &mut Cursor<'t, 'a>) {
        let mut argument = || {
            rest.eat("*");
            rest.option();
            rest.argument()
        };
        if let Some(level) = HEADINGS.iter().position(|&heading| heading == token.text) {
            self.headings[level..].fill(None);
            self.headings[level] = Some(words(argument()));
            return self.prose.clear();
        }
        match (token.text, self.floats.last_mut()) {
            ("\\caption" | "\\subcaption" | "\\captionof", float) => {
                if token.text == "\\captionof" {
                    argument();
                }
                let caption = words(argument());
                match float {
                    Some(float) => float.captions.push(caption),
                    // Outside a float, nothing shows whether it is of the table above or below.
                    None => {
                        let above = self.done.last_mut().filter(|table| table.captions.is_empty());
                        match above.filter(|_| self.prose.iter().all(|token| token.text == " ")) {
                            Some(table) => table.captions.push(caption),
                            None => self.pending = Some(caption),
                        }
                    }
                }
            }
            (
                "\\tbl" | "\\tablecaption" | "\\topcaption" | "\\bottomcaption" | "\\subcaptionbox",
                _,
            ) => {
                self.pending = Some(words(argument()));
            }
            ("\\subfloat" | "\\subtable" | "\\subfigure", _) => {
                self.pending = rest.option().map(words)
            }
            ("\\label", Some(float)) => float.loose.extend(argument()),
            (_, Some(float)) => float.loose.push(token),
            (_, None) => self.prose.push(token),
        }
    }
}

pub(super) fn tabulars<'t, 'a>(
    source: &str,
    tokens: &'t [Token<'a>],
) -> Result<Vec<Tabular<'t, 'a>>, Fault> {
    let (mut scan, mut rest) = (Scan::default(), Cursor(tokens));
    while let Some(token) = rest.next() {
        let left = rest.0.len() + 1;
        match token.text {
            "\\begin" => scan.begin(source, token, &spelled(rest.argument()), &mut rest)?,
            "\\end" => scan.end(token, &spelled(rest.argument()), left)?,
            _ if scan.open.is_empty() => scan.outside(token, &mut rest),
            _ => {}
        }
    }
    if let Some(table) = scan.open.pop() {
        return Err(Fault::at(table.start.offset as usize, "this table has no \\end"));
    }
    while let Some(float) = scan.floats.pop() {
        float.close(&mut scan.done, None);
    }
    for table in &mut scan.done {
        // A float with a caption may stand anywhere, so the prose before it says nothing of it.
        if !table.captions.is_empty() {
            table.above.remove(1);
        }
        table.context.append(&mut table.above);
    }
    Ok(scan.done)
}
