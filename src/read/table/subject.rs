//! Whether a table is about binary LCD codes at all.
//!
//! A table of ternary codes, or of numbers of codes, has the same layout as ours, and would be
//! refuted entry by entry. Each question is put to the table's own words first, then to ever
//! farther headings, and the nearest text that answers it decides.

use super::header::{Header, Role};
use super::place::Fault;
use super::sheet::{Block, Section};
use super::words::{
    self, ABSENCE, BINARY, CLASS, DISTANCE, EXAMPLES, LCD, LINEAR, QUANTITY, WHOLE, first,
};
use super::{divide, long, select};
use crate::check::Table;
use crate::read::text::excerpt;
use regex::Regex;

pattern!(COMPOUND, r"(?i)\band\b|application|:");
pattern!(WITH_ASIDE, r"^[0-9]+\W*\(");

const OVERRULE: &str = "Only distances and dimensions of binary LCD codes are audited; if the \
    entries are those after all, give --ignore-subject";

/// The words that name another subject, and the text that has them.
#[derive(Clone)]
struct Mention {
    words: String,
    text: String,
}

impl Mention {
    fn check(text: &str, words: Option<String>) -> Result<(), Mention> {
        words.map_or(Ok(()), |words| Err(Mention { words, text: text.to_owned() }))
    }

    fn refusal(&self, section: &Section, subject: &str, advice: &str) -> Fault {
        let Mention { words, text } = self;
        let line =
            excerpt(text.lines().find(|line| line.contains(words)).unwrap_or(text).trim(), 120);
        section
            .spot
            .fault(format_args!("the table is of {subject}: \"{words}\" in \"{line}\". {advice}"))
    }
}

/// What may name the subject, nearest first.
struct Context {
    levels: Vec<String>,
    /// The names of the columns that are not read.
    others: String,
}

impl Context {
    fn of(section: &Section) -> Context {
        let (mut read, mut others) = (String::new(), String::new());
        if let Some(Block { header, header_row, .. }) = section.blocks.first() {
            for (i, field) in header_row.iter().enumerate().take(long::MAX_COLUMNS) {
                let is_read = match header {
                    Header::Grid(grid) => i <= grid.corner,
                    Header::Long(groups) => groups.iter().flatten().any(|&(_, column)| column == i),
                };
                let names = if is_read { &mut read } else { &mut others };
                names.extend(field.text.chars().take(100).chain(['\n']));
            }
        }
        let mut levels: Vec<String> = section.context.iter().map(|text| text.to_string()).collect();
        if let Some(own) = levels.first_mut() {
            *own = format!("{own}\n{read}");
        }
        let plain = |text: &String| {
            words::plain(&String::from_iter(text.chars().take(2 * divide::MAX_WORDS)))
        };
        Context { levels: levels.iter().map(plain).collect(), others: plain(&others) }
    }

    /// `Err` with the nearest mention of `other`, unless `ours` is named nearer; `Ok(true)` if it is.
    /// Where the `main` part of a text names ours, the rest may speak of anything.
    fn weigh(
        &self,
        ours: &Regex,
        main: fn(&str) -> String,
        other: impl Fn(&str, bool) -> Option<String>,
    ) -> Result<bool, Mention> {
        for (i, text) in self.levels.iter().enumerate() {
            let main = main(text);
            let is_ours = ours.is_match(&main);
            Mention::check(text, other(if is_ours { &main } else { text }, i == 0))?;
            if is_ours {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn alphabet(&self) -> Result<(), Mention> {
        let is_binary =
            self.weigh(&BINARY, words::main_clauses, |text, _| words::other_alphabet(text))?;
        if is_binary {
            Ok(())
        } else {
            Mention::check(&self.others, words::other_alphabet(&self.others))
        }
    }

    /// Whether LCD codes are named.
    fn kind(&self, has_hull_column: bool) -> Result<bool, Mention> {
        self.weigh(&LCD, words::main_clauses, |text, is_own| {
            words::other_kind(text, has_hull_column).filter(|_| is_own || !has_two_topics(text))
        })
    }

    /// With `has_asides`, a second quantity has its place in the parentheses of the entries.
    fn quantity(&self, has_asides: bool) -> Result<bool, Mention> {
        self.weigh(&DISTANCE, words::without_legend, |text, is_own| {
            let other = QUANTITY.find(text)?;
            let comes_second = DISTANCE.find(&text[..other.start()]).is_some_and(|ours| {
                has_asides || !is_own || text[ours.end()..other.end()].contains(['.', '\n'])
            });
            first(&QUANTITY, text).filter(|_| !comes_second)
        })
    }

    /// Whether all LCD codes are named, and not a class of them.
    fn class(&self) -> Result<bool, Mention> {
        self.weigh(&WHOLE, words::without_legend, |text, is_own| {
            let is_aside = !is_own && has_two_topics(text) && WHOLE.is_match(text);
            let examples = || first(&EXAMPLES, text).filter(|_| is_own && !DISTANCE.is_match(text));
            first(&CLASS, text).filter(|_| !is_aside).or_else(examples)
        })
    }

    fn linear(&self) -> Result<bool, Mention> {
        self.weigh(&LCD, str::to_owned, |text, _| {
            first(&LINEAR, &words::without_legend(text)).filter(|_| !LCD.is_match(text))
        })
    }

    fn absence(&self) -> Result<(), Mention> {
        let own = self.levels.first().map_or("", String::as_str);
        Mention::check(own, first(&ABSENCE, &words::without_legend(own)))
    }
}

/// A paper on "LCD codes and quantum codes" has tables of LCD codes.
fn has_two_topics(title: &str) -> bool {
    LCD.is_match(title) && COMPOUND.is_match(title)
}

/// Refuses a long table none of whose rows is about our codes.
fn check_rows(section: &Section, function: Table) -> Result<(), Fault> {
    let mut objection = None;
    for block in &section.blocks {
        let Header::Long(groups) = &block.header else { return Ok(()) };
        for group in 0..groups.len() {
            for found in select::objections(block, group, function) {
                let Some(found) = found else { return Ok(()) };
                objection.get_or_insert(found);
            }
        }
    }
    objection.map_or(Ok(()), |objection| {
        let cause =
            format!("no row is about binary LCD codes: the first has {objection}. {OVERRULE}");
        Err(section.spot.fault(cause))
    })
}

/// Under the names n, k and d, the entries are parameters whatever else the table counts.
fn names_its_entries(header: &Header) -> bool {
    let Header::Long(groups) = header else { return false };
    groups.iter().flatten().all(|&(role, _)| matches!(role, Role::N | Role::K | Role::D))
}

fn function_advice(header: &Header) -> &'static str {
    let is_by_distance = match header {
        Header::Grid(grid) => grid.letters.contains('d'),
        Header::Long(groups) => {
            groups.iter().flatten().nth(1).is_some_and(|&(role, _)| role == Role::D)
        }
    };
    match is_by_distance {
        true => "If they are LCD, give --function lck",
        false => "Give --function lin for all linear codes, or --function lcd if they are LCD",
    }
}

/// The words that confine the table to a class of codes, if there are any. `named` is the function
/// that the user or the file has named outright.
pub(super) fn judge(section: &Section, named: Option<Table>) -> Result<Option<String>, Fault> {
    let Some(block) = section.blocks.first() else { return Ok(None) };
    let context = Context::of(section);
    let foreign = |subject| move |mention: Mention| mention.refusal(section, subject, OVERRULE);
    let (has_alphabet_column, has_hull_column) = select::has_columns(block);
    if !has_alphabet_column {
        context.alphabet().map_err(foreign("another alphabet"))?;
    }
    let names_lcd = context.kind(has_hull_column).map_err(foreign("another kind of code"))?;
    if !names_its_entries(&block.header) {
        let has_asides = block.rows.iter().flatten().any(|field| WITH_ASIDE.is_match(&field.text));
        context.quantity(has_asides).map_err(foreign("another quantity"))?;
    }
    if section.lists_codes {
        context.absence().map_err(foreign("codes that may not exist"))?;
    }
    check_rows(section, named.unwrap_or(Table::LCD))?;
    let class = context.class();
    let wider = context.linear().err().or(class.clone().err().filter(|_| !names_lcd));
    if let Some(mention) = wider.filter(|_| named.is_none() && !has_hull_column) {
        let advice = function_advice(&block.header);
        return Err(mention.refusal(section, "codes that are not said to be LCD", advice));
    }
    Ok(match class {
        Ok(true) => None,
        Ok(false) => first(&CLASS, &(context.others + &select::kinds(block))),
        Err(class) => Some(class.words),
    })
}

/// For a file without a header that we know: the words that show it to have another subject.
pub(super) fn foreign_words(text: &str) -> Option<String> {
    let text = words::plain(&String::from_iter(text.chars().take(divide::MAX_WORDS)));
    let other = words::other_alphabet(&text).or_else(|| words::other_kind(&text, false));
    other.or_else(|| first(&QUANTITY, &text))
}
