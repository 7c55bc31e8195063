//! Gives each table of a manuscript the captions, comments and headings around it.

use crate::read::table::field::tidy;
use crate::read::tex::{Cursor, Environment, Token, plain_text, spelled, typeset};
use std::rc::Rc;

const MAX_CAPTION: usize = 2000;

/// This many tokens before a table without a caption are taken to introduce it.
const LEAD: usize = 300;

const HEADINGS: [&str; 5] =
    ["\\title", "\\chapter", "\\section", "\\subsection", "\\subsubsection"];

pattern!(pub FLOAT, r"^(?:(?:sub|sideways|wrap)?table|figure|center|minipage)\*?$");

#[derive(Default)]
pub(super) struct Words {
    /// Its own caption, and then those of the floats around it.
    pub captions: Vec<Rc<str>>,
    /// The other words in those floats.
    pub context: Vec<Rc<str>>,
    /// The comments and the prose just above it, and the headings that it stands under.
    pub above: Vec<Rc<str>>,
}

/// Several captions go behind a word that keeps the first from speaking for all.
pub(super) fn shared(captions: &[Rc<str>]) -> Rc<str> {
    let lead = if captions.len() > 1 { "Captions: " } else { "" };
    String::from_iter(lead.chars().chain(captions.join(" ").chars()).take(MAX_CAPTION)).into()
}

fn words(tokens: &[Token]) -> Rc<str> {
    tidy(&typeset(&tokens[..tokens.len().min(MAX_CAPTION)])).into()
}

/// The lines of `source` that are comments, other than LaTeX that was commented out.
pub(super) fn comments(source: &str) -> Rc<str> {
    let comments = source.lines().filter_map(|line| line.trim_start().strip_prefix('%'));
    let prose = comments.map(|line| line.trim_start_matches(['%', ' ']));
    let prose = prose.filter(|line| !line.starts_with('\\') && !line.contains('&'));
    let lines: String = prose.map(|line| format!("{}\n", plain_text(line))).collect();
    String::from_iter(lines.chars().take(MAX_CAPTION)).into()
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
    fn close(mut self, tables: &mut [Words], outer: Option<&mut Float<'a>>) {
        let tables = &mut tables[self.first_table..];
        if let Some(outer) = outer.filter(|_| tables.is_empty()) {
            outer.captions.append(&mut self.captions);
            return outer.loose.append(&mut self.loose);
        }
        if tables.len() != self.captions.len() {
            self.captions = vec![shared(&self.captions); tables.len()];
        }
        let loose = words(&self.loose);
        for (table, caption) in tables.iter_mut().zip(self.captions) {
            table.captions.extend(Some(caption).filter(|caption| !caption.is_empty()));
            table.context.push(loose.clone());
        }
    }
}

fn argument(rest: &mut Cursor) -> Rc<str> {
    rest.eat("*");
    rest.option();
    words(rest.argument())
}

/// The words around each of the `tables`, none of which lies in another.
pub(super) fn around(source: &str, tokens: &[Token], tables: &[&Environment]) -> Vec<Words> {
    let mut done: Vec<Words> = Vec::new();
    let mut floats: Vec<Float> = Vec::new();
    let mut headings = [const { None }; HEADINGS.len()];
    // The running text since the last table or heading, and the caption of the next table.
    let mut prose: Vec<Token> = Vec::new();
    let mut pending = None;
    let mut from = 0;
    for table in tables.iter().map(Some).chain([None]) {
        let mut rest = Cursor(&tokens[from..table.map_or(tokens.len(), |next| next.whole.start)]);
        while let Some(token) = rest.next() {
            if let Some(level) = HEADINGS.iter().position(|&heading| heading == token.text) {
                headings[level..].fill(None);
                headings[level] = Some(argument(&mut rest));
                prose.clear();
                continue;
            }
            if token.text == "\\captionof" {
                rest.argument();
            }
            let is_caption = ["\\caption", "\\subcaption", "\\captionof"].contains(&token.text);
            match (token.text, floats.last_mut()) {
                ("\\begin" | "\\end", _) if !FLOAT.is_match(&spelled(rest.argument())) => {}
                ("\\begin", _) => {
                    floats.push(Float { first_table: done.len(), ..Float::default() })
                }
                ("\\end", _) => {
                    floats.pop().into_iter().for_each(|own| own.close(&mut done, floats.last_mut()))
                }
                (_, Some(float)) if is_caption => float.captions.push(argument(&mut rest)),
                // Outside a float, nothing shows whether it is of the table above or below.
                (_, None) if is_caption => match done.last_mut() {
                    Some(last) if last.captions.is_empty() && prose.iter().all(Token::is_space) => {
                        last.captions.push(argument(&mut rest));
                    }
                    _ => pending = Some(argument(&mut rest)),
                },
                (
                    "\\tbl" | "\\tablecaption" | "\\topcaption" | "\\bottomcaption"
                    | "\\subcaptionbox",
                    _,
                ) => {
                    pending = Some(argument(&mut rest));
                }
                ("\\subfloat" | "\\subtable" | "\\subfigure", _) => {
                    pending = rest.option().map(words)
                }
                ("\\label", Some(float)) => float.loose.extend(rest.argument()),
                (_, Some(float)) => float.loose.push(token),
                (_, None) => prose.push(token),
            }
        }
        let Some(Environment { whole, body, .. }) = table else { break };
        let last = prose.iter().rfind(|token| !token.is_space()).or(tokens[..from].last());
        let gap = source.get(last.map_or(0, |token| token.at)..tokens[whole.start].at);
        let lead = words(&prose[prose.len().saturating_sub(LEAD)..]);
        let mut above = vec![comments(gap.unwrap_or("")), lead];
        above.extend(headings.iter().rev().flatten().cloned());
        // The package tabularray has the caption among the settings.
        let mut settings = Cursor(&tokens[whole.start + 1..body.start]);
        settings.argument();
        let context = Vec::from_iter(settings.option().map(words));
        done.push(Words { captions: Vec::from_iter(pending.take()), context, above });
        prose.clear();
        from = whole.end;
    }
    floats.into_iter().rev().for_each(|float| float.close(&mut done, None));
    done
}
