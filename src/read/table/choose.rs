//! Picks the one table of a file that is to be audited.

use super::place::Fault;
use super::sheet::Section;
use super::{Hints, long, meaning, subject};
use crate::check::Table;

/// The most tables that are judged, and that a message lists.
const MAX_JUDGED: usize = 200;
const MAX_LISTED: usize = 20;

const NO_HEADER: &str = "found no header; expected column names such as `n,k,d` or \
    `n,k,lower,upper`, the first row of a grid, such as `n/k,1,2,3`, or a list of codes such as \
    `[7,4,2]`";

pub(super) struct Chosen<'a> {
    pub section: &'a Section,
    /// The function that a flag or the file names outright.
    pub named: Option<Table>,
    /// The words that confine the table to a class of codes.
    pub class: Option<String>,
}

/// `words` are those around the table that was not found.
pub(super) fn no_header(words: &str) -> String {
    match subject::foreign_words(words) {
        Some(other) => format!(
            "{NO_HEADER}. Besides, \"{other}\" names another subject than the distances of binary LCD codes"
        ),
        None => NO_HEADER.to_owned(),
    }
}

pub(super) fn choose<'a>(
    sections: &'a [Section],
    text: &str,
    hints: Hints,
    notes: &mut Vec<String>,
) -> Result<Chosen<'a>, Fault> {
    let is_linear_file = meaning::names_linear_codes(text);
    let judge = |section: &'a Section| {
        if section.blocks.is_empty() {
            return Err(section
                .spot
                .fault(no_header(section.context.first().map_or("", |own| own))));
        }
        long::check_size(&section.blocks)?;
        let is_linear = is_linear_file || meaning::names_linear_codes(&section.words().concat());
        let named = hints.function.or(is_linear.then_some(Table::LIN));
        let class = if hints.ignore_subject { None } else { subject::judge(section, named)? };
        Ok(Chosen { section, named, class })
    };
    let mut note = |number: usize, section: &Section| {
        let note = format!("This is table {number} of {} ({}).", sections.len(), section.label());
        notes.extend((sections.len() > 1).then_some(note));
    };
    if let Some((number, section)) = (1..).zip(sections).find(|&(i, _)| Some(i) == hints.table) {
        note(number, section);
        return judge(section);
    }
    let headed: Vec<_> =
        (1..).zip(sections).filter(|(_, table)| !table.blocks.is_empty()).collect();
    if headed.len() > MAX_JUDGED {
        return Err(Fault::new(format_args!(
            "there are {} tables; give --table NUMBER",
            headed.len()
        )));
    }
    let (mut ours, mut others) = (Vec::new(), Vec::new());
    for &(number, section) in &headed {
        match judge(section) {
            Ok(chosen) => ours.push((number, chosen)),
            Err(fault) => others.push((number, fault)),
        }
    }
    let flags = ours
        .iter()
        .take(MAX_LISTED)
        .map(|(i, ours)| format!("--table {i} ({})", ours.section.label()));
    let flags = flags.collect::<Vec<String>>().join(" or ");
    let passed: Vec<String> = others.iter().map(|(number, _)| number.to_string()).collect();
    let Some((number, chosen)) = ours.pop() else {
        let words: String = sections
            .iter()
            .take(MAX_LISTED)
            .filter_map(|table| table.context.first())
            .map(|own| format!("{own}\n"))
            .collect();
        return Err(match (others.into_iter().next(), headed.len()) {
            (Some((_, fault)), 1) => fault,
            (Some((_, fault)), count) => Fault::new(format_args!(
                "none of the {count} tables is of binary LCD codes; the first: {}",
                fault.cause
            )),
            (None, _) => Fault::new(no_header(&words)),
        });
    };
    if let Some(wanted) = hints.table {
        return Err(Fault::new(format_args!("there is no table {wanted}; give {flags}")));
    }
    if !ours.is_empty() {
        return Err(Fault::new(format_args!("there are {} tables; give {flags}", ours.len() + 1)));
    }
    note(number, chosen.section);
    if !passed.is_empty() {
        notes.push(format!("Tables of other subjects, not read: {}.", passed.join(", ")));
    }
    Ok(chosen)
}
