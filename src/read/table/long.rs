//! A table with one entry a row, under column names such as `n,k,d` or `n,k,lower,upper`.

use super::entry::{self, Printed, Shape};
use super::header::{Group, Role};
use super::sheet::{Block, Field, Row};
use super::{Found, Hints, Meaning};
use crate::failure::Failure;
use crate::function::Function;
use crate::read::text::{Text, excerpt};
use std::collections::BTreeSet;

const MAX_GROUPS: usize = 64;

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
    text: &Text,
    header: &Row,
    group: &Group,
    function: Function,
    meaning: Option<Meaning>,
) -> Result<Columns, Failure> {
    let start = group.first().map_or(0, |&(_, column)| column);
    let error = |column: usize, cause: &str| header[column].error(text, cause);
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
    let (index, other) = match function {
        Function::Lcd | Function::Lin => (Role::K, Role::D),
        Function::Lck => (Role::D, Role::K),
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

pub(super) fn entries<'a>(
    text: &Text,
    groups: &[Group],
    block: &'a Block,
    function: Function,
    hints: Hints,
    notes: &mut Vec<String>,
) -> Result<Vec<Found<'a>>, Failure> {
    if groups.len() > MAX_GROUPS {
        return Err(text.error(format_args!("more than {MAX_GROUPS} tables side by side")));
    }
    block.check_widths(text)?;
    let (mut found, mut used, mut carried) = (Vec::new(), BTreeSet::new(), false);
    for group in groups {
        let columns = columns(text, &block.header_row, group, function, hints.entries)?;
        used.extend(columns.all());
        let mut above = None;
        for row in &block.rows {
            if columns.all().all(|column| row.get(column).is_none_or(Field::is_blank)) {
                continue;
            }
            let field = |column: usize| {
                row.get(column).ok_or_else(|| {
                    let (line, name) =
                        (row.first().map_or(1, |f| f.line), &block.header_row[column]);
                    let name = excerpt(&name.text, 40);
                    text.error(format_args!(
                        "line {line}: the row ends before the column \"{name}\""
                    ))
                })
            };
            let n = match (field(columns.n)?, above) {
                (blank, Some(n)) if blank.text.is_empty() => {
                    carried = true;
                    n
                }
                (field, _) => label(text, field, "n")?,
            };
            above = Some(n);
            let index = label(text, field(columns.index)?, function.letter())?;
            let [value, lower, upper] = [columns.value, columns.lower, columns.upper]
                .map(|column| column.map(field).transpose());
            let entry = match value? {
                Some(field) => entry::read(text, field)?.map(|printed| (printed, field)),
                None => bounds(text, lower?, upper?)?,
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
    if !names.is_empty() {
        note(format!("Columns not read: {}.", names.join(", ")));
    }
    if carried {
        note("A blank n is read as the n above it.".to_owned());
    }
    Ok(found)
}

fn label(text: &Text, field: &Field, letter: &str) -> Result<usize, Failure> {
    entry::label(&field.text).map(|(_, value)| value).ok_or_else(|| {
        let found = excerpt(&field.text, 40);
        field.error(text, format_args!("expected a whole number for {letter}, found \"{found}\""))
    })
}

/// One entry from a lower and an upper column, either of which may be absent or blank.
fn bounds<'a>(
    text: &Text,
    lower: Option<&'a Field>,
    upper: Option<&'a Field>,
) -> Result<Option<(Printed, &'a Field)>, Failure> {
    let side = |field: Option<&'a Field>| {
        let Some(field) = field else { return Ok(None) };
        match entry::read(text, field)? {
            Some(printed @ Printed { shape: Shape::Single(value), .. }) => {
                Ok(Some((value, printed, field)))
            }
            Some(_) => Err(field.error(text, "expected one number in a column of bounds")),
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
