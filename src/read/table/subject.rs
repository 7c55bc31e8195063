//! Whether a table is about the codes of one of ours at all, and whether it says that they exist.
//!
//! A table over another field, or of numbers of codes, has the same layout as ours, and would be
//! refuted entry by entry. Each question is put to the table's own words first, then to ever
//! farther headings, and the nearest text that answers it decides.

use super::claims::{Hints, Meaning};
use super::field::STRUCK;
use super::header::{MAX_COLUMNS, Role};
use super::section::{Block, Section};
use super::words::{self, CLASS, DISTANCE, EXAMPLES, LCD, LINEAR, QUANTITY, WHOLE};
use super::words::{first, without_legend};
use super::{hulls, meaning, select};
use crate::check::{Field, Table};
use crate::read::alphabet;
use crate::read::fault::Fault;
use crate::read::text::excerpt;

pattern!(COMPOUND, r"(?i)\band\b|application|:");
pattern!(WITH_ASIDE, r"^[0-9]+\W*\(");

const OVERRULE: &str = "Only distances and dimensions of binary LCD codes are audited, and distances \
    of codes that are LCD, self-orthogonal or of one dimension of the hull, over one of GF(2), GF(3) \
    and GF(4) with the Hermitian form; if the entries are those after all, give --ignore-subject";

/// The words that name another subject, and the text that has them.
type Mention<'a> = (String, &'a str);

/// What may name the subject.
struct Context<'a> {
    section: &'a Section,
    /// Nearest first.
    levels: Vec<String>,
    /// The names of the columns that are not read.
    others: String,
}

impl Context<'_> {
    fn of(section: &Section) -> Context<'_> {
        Context::spelled(section, words::plain)
    }

    fn spelled(section: &Section, spell: fn(&str) -> String) -> Context<'_> {
        let block = &section.blocks[0];
        let mut levels = Vec::from_iter(section.context.iter().map(|text| format!("{text}\n")));
        let mut others = String::new();
        for (i, field) in block.names.iter().enumerate().take(MAX_COLUMNS) {
            let names = if block.reads(i) { &mut levels[0] } else { &mut others };
            names.extend(field.text.chars().take(100).chain(['\n']));
        }
        let levels = levels.iter().map(|text| spell(text)).collect();
        Context { section, levels, others: spell(&others) }
    }

    /// `Err` with the nearest mention of `other`, unless `ours` is named nearer; `Ok(true)` if it is.
    /// Where the `main` part of a text names ours, the rest may speak of anything.
    fn weigh(
        &self,
        ours: impl Fn(&str) -> bool,
        main: fn(&str) -> String,
        other: impl Fn(&str, bool) -> Option<String>,
    ) -> Result<bool, Mention<'_>> {
        for (i, text) in self.levels.iter().enumerate() {
            let main = main(text);
            let is_ours = ours(&main);
            if let Some(words) = other(if is_ours { &main } else { text }, i == 0) {
                return Err((words, text));
            } else if is_ours {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn refusal(&self, (words, text): Mention, subject: &str, advice: &str) -> Fault {
        let line = text.lines().find(|line| line.contains(&words)).unwrap_or(text).trim();
        let mention = format!("\"{words}\" in \"{}\"", excerpt(line, 120));
        self.section.spot.fault(format!("the table is of {subject}: {mention}. {advice}"))
    }

    /// Whether this field is named, and no other alphabet.
    fn alphabet(&self, field: Field) -> Result<bool, Mention<'_>> {
        let other = |text: &str, _| alphabet::other_in_caption(text, field);
        let is_named =
            self.weigh(|text| alphabet::names(text, field), words::main_clauses, other)?;
        let in_names = other(&self.others, true).filter(|_| !is_named);
        in_names.map_or(Ok(is_named), |words| Err((words, &self.others)))
    }

    /// Whether the codes of this table are named, and no other kind.
    fn kind(&self, table: Table, has_hull_column: bool) -> Result<bool, Mention<'_>> {
        if table.is_plain() {
            return self.weigh(
                |text| LCD.is_match(text),
                words::main_clauses,
                |text, is_own| {
                    words::other_kind(text, has_hull_column)
                        .filter(|_| is_own || !has_two_topics(text))
                },
            );
        }
        let is_ours = |text: &str| hulls::named(text) == Some(table);
        self.weigh(is_ours, words::main_clauses, |text, _| {
            let rest = hulls::without(text, table);
            let lcd = || first(&LCD, &rest).filter(|_| !has_hull_column);
            words::other_kind(&rest, has_hull_column || is_ours(text)).or_else(lcd)
        })
    }

    /// A second quantity may have its place in the parentheses of the entries.
    fn quantity(&self, block: &Block) -> Result<bool, Mention<'_>> {
        let has_asides = block.rows.iter().flatten().any(|field| WITH_ASIDE.is_match(&field.text));
        let other = |text: &str, is_own: bool| {
            let other = QUANTITY.find(text)?;
            let comes_second = DISTANCE.find(&text[..other.start()]).is_some_and(|ours| {
                has_asides || !is_own || text[ours.end()..other.end()].contains(['.', '\n'])
            });
            first(&QUANTITY, text).filter(|_| !comes_second)
        };
        self.weigh(|text| DISTANCE.is_match(text), without_legend, other)
    }

    /// Whether all LCD codes are named, and not a class of them.
    fn class(&self) -> Result<bool, Mention<'_>> {
        let other = |text: &str, is_own: bool| {
            let is_aside = !is_own && has_two_topics(text) && WHOLE.is_match(text);
            let examples = || first(&EXAMPLES, text).filter(|_| is_own && !DISTANCE.is_match(text));
            first(&CLASS, text).filter(|_| !is_aside).or_else(examples)
        };
        self.weigh(|text| WHOLE.is_match(text), without_legend, other)
    }
}

/// Whether the words of a table, or a column, say that it is over this field.
pub(super) fn names_field(section: &Section, field: Field) -> bool {
    let block = &section.blocks[0];
    let in_words =
        || !select::has_columns(block).0 && Context::of(section).alphabet(field) == Ok(true);
    select::has_row_over(block, field) || in_words()
}

/// Refuses a table over GF(4) with another form, and tells whether it names the Hermitian one.
pub(super) fn form(section: &Section) -> Result<bool, Fault> {
    // The plain spelling drops the form of a trivial hull.
    let context = Context::spelled(section, str::to_owned);
    let other = |text: &str, _| words::other_form(text);
    let is_named = context.weigh(words::names_hermitian, words::main_clauses, other);
    let in_names = words::other_form(&context.others).map(|words| (words, &*context.others));
    let is_named = is_named.and_then(|own| in_names.filter(|_| !own).map_or(Ok(own), Err));
    is_named.map_err(|mention| context.refusal(mention, "another form or alphabet", OVERRULE))
}

/// What a single number claims, as far as the flag and any words of nonexistence decide that.
/// To miss such words would turn every verdict round, so only the plainest are obeyed.
pub(super) fn denial(section: &Section, hints: Hints) -> Result<Option<Meaning>, Fault> {
    let own = Context::of(section);
    let Section { blocks, lists_codes, context, .. } = section;
    let denies = |text: &str, is_own: bool| {
        let doubts = || first(&words::DOUBT, &without_legend(text));
        words::denial(text).or_else(|| doubts().filter(|_| is_own && *lists_codes))
    };
    let in_names = words::denial(&own.others).map(|words| (words, &*own.others));
    let nearest = own.weigh(|text| words::ATTAINED.is_match(text), without_legend, denies);
    let has_sides = blocks[0].roles().any(|role| matches!(role, Role::Lower | Role::Upper));
    let mention = nearest.err().or(in_names);
    let Some(mention) = mention.filter(|_| !has_sides) else { return Ok(hints.entries) };
    let is_plain = !lists_codes && names_its_entries(&blocks[0]) && words::only_denies(&context[0]);
    let advice = match (hints.entries, is_plain) {
        (None | Some(Meaning::Absent), true) => return Ok(Some(Meaning::Absent)),
        (Some(_), true) if !hints.ignore_subject => "So --entries can only be none",
        (Some(flag), _) => return Ok(Some(flag)),
        (None, false) => {
            "If each entry says that there is no such code, give --entries none, and otherwise --entries values, lower or upper"
        }
    };
    Err(own.refusal(mention, "codes that may not exist", advice))
}

/// A paper on "LCD codes and quantum codes" has tables of LCD codes.
fn has_two_topics(title: &str) -> bool {
    LCD.is_match(title) && COMPOUND.is_match(title)
}

/// Under the names n, k and d, the entries are parameters whatever else the table counts.
fn names_its_entries(block: &Block) -> bool {
    let is_parameter = |role| matches!(role, Role::N | Role::K | Role::D);
    !block.groups().is_empty() && block.roles().all(is_parameter)
}

/// Why the first row of a long table is not about our codes, if no row is.
fn objection_to_all(section: &Section, hints: Hints) -> Option<String> {
    let function = hints.function.unwrap_or(Table::LCD);
    let mut all = section.blocks.iter().flat_map(|block| {
        (0..block.groups().len()).flat_map(move |i| select::objections(block, i, function, hints))
    });
    all.next()?.filter(|_| all.all(|objection| objection.is_some()))
}

/// The table of hulls that a column names, or else the nearest words on any kind of hull.
pub(super) fn named_hull(section: &Section) -> Option<Table> {
    let mut texts = Context::of(section).levels.into_iter().map(|text| words::main_clauses(&text));
    let in_words = || {
        let nearest =
            texts.find(|text| LCD.is_match(text) || words::other_kind(text, false).is_some());
        hulls::named(&nearest?)
    };
    select::only_hull(&section.blocks[0]).map(Table::of_hull).or_else(in_words)
}

/// Refuses a table of another subject, and gives the words that confine it to a class of codes, if
/// there are any.
pub(super) fn judge(section: &Section, mut hints: Hints) -> Result<Option<String>, Fault> {
    let block = &section.blocks[0];
    let context = &Context::of(section);
    let mut titles = section.remarks.iter().flatten().filter(|field| field.text.contains(STRUCK));
    if let Some(title) = titles.find(|title| words::names_subject(&title.text)) {
        return Err(title.unexpected("a title with nothing struck out"));
    } else if hints.ignore_subject {
        return Ok(None);
    }
    let foreign = |subject| move |mention| context.refusal(mention, subject, OVERRULE);
    let (has_alphabet_column, has_hull_column) = select::has_columns(block);
    if !has_alphabet_column {
        context.alphabet(hints.field()).map_err(foreign("another alphabet"))?;
    }
    if hints.field() == Field::Quaternary {
        form(section)?;
    }
    let is_lcd = |text: &str| LCD.is_match(text);
    let names_lcd = context.kind(hints.function.unwrap_or(Table::LCD), has_hull_column);
    let names_lcd = names_lcd.map_err(foreign("another kind of code"))?;
    if !names_its_entries(block) {
        context.quantity(block).map_err(foreign("another quantity"))?;
    }
    // A table that only needs a flag is still one of ours, and must not be passed over.
    hints.entries = denial(section, hints).unwrap_or(hints.entries);
    if let Some(objection) = objection_to_all(section, hints) {
        let ours = hints.function.filter(|table| !table.is_plain());
        let ours = ours.and_then(|table| table.over(hints.field()));
        let ours = ours.map_or(hints.codes(), |table| table.to_string());
        let cause = format!("no row is about {ours}: the first has {objection}");
        let advice = "If the rows say that their codes do not exist, give --entries none; if they \
                      have several hulls, choose one with --function hullH";
        return Err(section.spot.fault(format!("{cause}. {advice}. {OVERRULE}")));
    }
    let class = context.class();
    let linear = context.weigh(is_lcd, str::to_owned, |text, _| {
        first(&LINEAR, &without_legend(text)).filter(|_| !is_lcd(text))
    });
    let wider = linear.err().or(class.clone().err().filter(|_| !names_lcd));
    if let Some(mention) = wider.filter(|_| hints.function.is_none() && !has_hull_column) {
        let advice = match meaning::named_in_header(&block.header).contains(&Some(Table::LCK)) {
            true => "If they are LCD, give --function lck",
            false => "Give --function lin for all linear codes, or --function lcd if they are LCD",
        };
        return Err(context.refusal(mention, "codes that are not said to be LCD", advice));
    }
    Ok(match class {
        Ok(true) => None,
        Ok(false) => first(&CLASS, &(context.others.clone() + &select::kinds(block))),
        Err((words, _)) => Some(words),
    })
}
