//! A table with one entry a row, under column names such as `n,k,d` or `n,k,lower,upper`.

use super::entry::{self, Printed, Shape};
use super::header::{Group, Header, Role};
use super::place::Fault;
use super::series::{self, Open};
use super::sheet::{Block, Field, Row};
use super::{Found, Hints, Meaning, select};
use crate::check::{MAX_STATED_LENGTH, Parameter, Table};
use crate::read::text::excerpt;
use std::collections::BTreeSet;

const MAX_GROUPS: usize = 64;

const MAX_VISITS: usize = 4 * super::MAX_ENTRIES;

/// The most columns whose names are searched for the subject.
pub(super) const MAX_COLUMNS: usize = 4 * MAX_GROUPS;

pub(super) const UNREAD: &str = "Columns not read";

/// Where the parts of an entry stand.
#[derive(Clone, Copy)]
struct Columns {
    n: usize,
    index: usize,
    value: Option<usize>,
    lower: Option<usize>,
    upper: Option<usize>,
}

impl Columns {
    fn all(self) -> impl Iterator<Item = usize> {
        [Some(self.n), Some(self.index), self.value, self.lower, self.upper].into_iter().flatten()
    }
}

fn columns(
    header: &Row,
    group: &Group,
    function: Table,
    meaning: Option<Meaning>,
) -> Result<Columns, Fault> {
    let start = group.first().map_or(0, |&(_, column)| column);
    let error = |column: usize, cause: &str| header[column].spot.fault(cause);
    let find = |roles: &[Role]| {
        let mut found = group.iter().filter(|(role, _)| roles.contains(role)).map(|&(_, c)| c);
        match (found.next(), found.next()) {
            (Some(first), Some(second)) => {
                let names = [first, second].map(|column| excerpt(&header[column].text, 40));
                Err(error(
                    second,
                    &format!("the columns {names:?} name the same thing; rename one"),
                ))
            }
            (Some(only), _) if header[only].merged && roles != [Role::N] => {
                Err(error(only, "this name spans several cells"))
            }
            (only, _) => Ok(only),
        }
    };
    let (index, other) = match function.measures() {
        Parameter::Distance => (Role::K, Role::D),
        Parameter::Dimension => (Role::D, Role::K),
    };
    let missing =
        |name: &str| error(start, &format!("a table of {function} needs a column {name}"));
    let n = find(&[Role::N])?.ok_or_else(|| missing("n"))?;
    let index = find(&[index])?.ok_or_else(|| missing(function.letter()))?;
    let value = find(&[other, Role::Value(None), Role::Value(Some(function))])?;
    let (lower, upper) = (find(&[Role::Lower])?, find(&[Role::Upper])?);
    let none = Columns { n, index, value: None, lower: None, upper: None };
    match (meaning, value, lower.or(upper)) {
        (_, None, None) => Err(missing("of values or bounds")),
        (Some(Meaning::Lower), ..) if lower.is_some() => Ok(Columns { lower, ..none }),
        (Some(Meaning::Upper), ..) if upper.is_some() => Ok(Columns { upper, ..none }),
        (Some(_), Some(_), _) | (None, Some(_), None) => Ok(Columns { value, ..none }),
        (None, None, _) => Ok(Columns { lower, upper, ..none }),
        (Some(Meaning::Values), None, _) if lower.and(upper).is_some() => {
            Ok(Columns { lower, upper, ..none })
        }
        (Some(_), None, Some(bound)) => Err(error(bound, "this column contradicts --entries")),
        (None, Some(_), Some(bound)) => Err(error(
            bound,
            "there are columns of values and of bounds; choose with --entries values, lower or upper",
        )),
    }
}

/// Each group goes through all rows, and through the columns that may tell their subject.
pub(super) fn check_size(blocks: &[Block]) -> Result<(), Fault> {
    let mut visits = 0;
    for block in blocks {
        let Header::Long(groups) = &block.header else { continue };
        if groups.len() > MAX_GROUPS {
            return Err(Fault::above_limit(MAX_GROUPS, "tables side by side"));
        }
        visits += groups.len() * (block.rows.len() + block.header_row.len());
    }
    if visits > MAX_VISITS { Err(Fault::above_limit(MAX_VISITS, "rows")) } else { Ok(()) }
}

pub(super) fn entries<'a>(
    groups: &[Group],
    block: &'a Block,
    function: Table,
    hints: Hints,
    growing: &mut Vec<Open<'a>>,
    notes: &mut Vec<String>,
) -> Result<Vec<Found<'a>>, Fault> {
    block.check_widths()?;
    let (mut found, mut used, mut carried) = (Vec::new(), BTreeSet::new(), false);
    let (mut passed, mut first_passed) = (0, None);
    for (number, group) in groups.iter().enumerate() {
        let columns = columns(&block.header_row, group, function, hints.entries)?;
        used.extend(columns.all());
        let mut above = None;
        for (row, objection) in block.rows.iter().zip(select::objections(block, number, function)) {
            if columns.all().all(|column| row.get(column).is_none_or(Field::is_blank)) {
                continue;
            }
            let field = |column: usize| {
                row.get(column).ok_or_else(|| {
                    let name = excerpt(&block.header_row[column].text, 40);
                    let cause = format!("the row ends before the column \"{name}\"");
                    row[0].spot.coarse().fault(cause)
                })
            };
            let length = match (field(columns.n)?, above) {
                (blank, Some(length)) if blank.text.is_empty() => {
                    carried = true;
                    length
                }
                (field, _) => field,
            };
            above = Some(length);
            let n = (!series::grows(length)).then(|| label(length, "n")).transpose()?;
            if let Some(objection) = objection.filter(|_| !hints.ignore_subject) {
                passed += 1;
                first_passed
                    .get_or_insert_with(|| format!("{objection} {}", row[columns.n].spot.phrase()));
                continue;
            }
            let index = label(field(columns.index)?, function.letter())?;
            let [value, lower, upper] = [columns.value, columns.lower, columns.upper]
                .map(|column| column.map(field).transpose());
            let Some(n) = n else {
                let names = block.header_row.iter().map(|name| name.text.as_str());
                let start = |number: usize| Some(groups.get(number)?.first()?.1);
                let own = start(number).filter(|_| number > 0).unwrap_or(0)
                    ..start(number + 1).unwrap_or(row.len());
                let own = Vec::from_iter(names.zip(row).take(own.end).skip(own.start));
                let open = series::read(length, index, [value?, lower?, upper?], &own)?;
                let is_condition = |&column: &usize| {
                    open.as_ref().is_some_and(|open| open.is_named(&block.header_row[column].text))
                };
                used.extend((0..block.header_row.len()).filter(is_condition));
                growing.extend(open);
                series::check_count(growing)?;
                continue;
            };
            let entry = match value? {
                Some(field) => entry::read(field, n)?.map(|printed| (printed, field)),
                None => bounds(n, lower?, upper?)?,
            };
            found.extend(entry.map(|(printed, field)| Found { n, index, printed, field }));
        }
    }
    let unread = block.header_row.iter().enumerate();
    let unread = unread.filter(|(column, field)| !used.contains(column) && !field.is_blank());
    let names: Vec<String> = unread.take(10).map(|(_, field)| excerpt(&field.text, 30)).collect();
    let mut note = |note: String| {
        if notes.len() < 20 && !notes.contains(&note) {
            notes.push(note);
        }
    };
    if let Some(first) = first_passed {
        note(format!(
            "Rows that are not about binary LCD codes, not read: {passed}, first {first}."
        ));
    }
    if !names.is_empty() {
        note(format!("{UNREAD}: {}.", names.join(", ")));
    }
    if carried {
        note("A blank n is read as the n above it.".to_owned());
    }
    Ok(found)
}

fn label(field: &Field, letter: &str) -> Result<usize, Fault> {
    let value = entry::label(&field.text).map(|(_, value)| value);
    let is_large = field.text.len() > 9 && field.text.bytes().all(|byte| byte.is_ascii_digit());
    let limit =
        if is_large { format!(" up to the limit of {MAX_STATED_LENGTH}") } else { String::new() };
    value.ok_or_else(|| field.unexpected(&format!("a whole number for {letter}{limit}")))
}

/// One entry from a lower and an upper column, either of which may be absent or blank.
fn bounds<'a>(
    n: usize,
    lower: Option<&'a Field>,
    upper: Option<&'a Field>,
) -> Result<Option<(Printed, &'a Field)>, Fault> {
    let side = |field: Option<&'a Field>| {
        let Some(field) = field else { return Ok(None) };
        match entry::read(field, n)? {
            Some(printed @ Printed { shape: Shape::Single(value), .. }) => {
                Ok(Some((value, printed, field)))
            }
            Some(_) => Err(field.spot.fault("expected one number in a column of bounds")),
            None => Ok(None),
        }
    };
    let (lower, upper) = (side(lower)?, side(upper)?);
    let (least, most) = (lower.as_ref().map(|side| side.0), upper.as_ref().map(|side| side.0));
    let words = match (least, most) {
        (Some(least), Some(most)) if least == most => least.to_string(),
        (Some(least), Some(most)) => format!("{least}-{most}"),
        (Some(bound), None) => format!(">= {bound}"),
        (None, Some(bound)) => format!("<= {bound}"),
        (None, None) => return Ok(None),
    };
    let decorated = lower.into_iter().chain(upper).max_by_key(|(_, p, _)| (p.aside, p.marked));
    Ok(decorated.map(|(_, printed, field)| {
        (Printed { shape: Shape::Bounds(least, most), text: words, ..printed }, field)
    }))
}
