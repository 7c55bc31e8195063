//! A table with one entry a row, under column names such as `n,k,d` or `n,k,lower,upper`.

use super::claims::{Hints, Linear, Meaning};
use super::entry::{self, Found, Printed};
use super::field::{Field, Row};
use super::header::{Group, Role};
use super::section::Block;
use super::{select, series};
use crate::check::{self, MAX_STATED_LENGTH, Parameter, Table};
use crate::read::fault::Fault;
use crate::read::text::excerpt;
use std::collections::BTreeSet;

pub(super) const UNREAD: &str = "Columns not read";

/// The columns of n, of the index, of a value, and of the lower and the upper bound.
fn columns(
    names: &Row,
    group: &Group,
    function: Table,
    meaning: Option<Meaning>,
) -> Result<[Option<usize>; 5], Fault> {
    let error = |column: usize, cause: &str| names[column].spot.fault(cause);
    let find = |roles: &[Role]| {
        let mut found = group.iter().filter(|(role, _)| roles.contains(role)).map(|&(_, c)| c);
        match (found.next(), found.next()) {
            (Some(first), Some(second)) => {
                let both = [first, second].map(|column| names[column].quoted()).join(" and ");
                Err(error(second, &format!("the columns {both} name the same thing; rename one")))
            }
            (Some(only), _) if names[only].merged && roles != [Role::N] => {
                Err(error(only, "this name spans several cells"))
            }
            (only, _) => Ok(only),
        }
    };
    let (index, other) = match function.measures() {
        Parameter::Distance => (Role::K, Role::D),
        Parameter::Dimension => (Role::D, Role::K),
    };
    let missing = |name| error(group[0].1, &format!("a table of {function} needs a column {name}"));
    let n = find(&[Role::N])?.ok_or_else(|| missing("n"))?;
    let index = find(&[index])?.ok_or_else(|| missing(function.letter()))?;
    let value =
        find(&[other, Role::Value(None), Role::Value(function.over(check::Field::Binary))])?;
    let (lower, upper) = (find(&[Role::Lower])?, find(&[Role::Upper])?);
    let both =
        "there are columns of values and of bounds; choose with --entries values, lower or upper";
    let [value, lower, upper] = match (meaning, value, lower.or(upper)) {
        (_, None, None) => return Err(missing("of values or bounds")),
        (Some(Meaning::Lower), ..) if lower.is_some() => [None, lower, None],
        (Some(Meaning::Upper), ..) if upper.is_some() => [None, None, upper],
        (Some(_), Some(_), _) | (None, Some(_), None) => [value, None, None],
        (None, None, _) => [None, lower, upper],
        (Some(Meaning::Values), None, _) if lower.and(upper).is_some() => [None, lower, upper],
        (Some(_), None, Some(at)) => return Err(error(at, "this column contradicts --entries")),
        (None, Some(_), Some(at)) => return Err(error(at, both)),
    };
    Ok([Some(n), Some(index), value, lower, upper])
}

/// One entry from a lower and an upper column, either of which may be absent or blank.
fn bounds(n: Linear, fields: [Option<&Field>; 2]) -> Result<Option<(Printed, &Field)>, Fault> {
    let mut bounds = [None; 2];
    let mut sides = Vec::new();
    for (bound, field) in bounds.iter_mut().zip(fields) {
        let Some(field) = field else { continue };
        let Some(printed) = entry::read(field, n)? else { continue };
        if !printed.is_single {
            return Err(field.unexpected("one number in a column of bounds"));
        }
        *bound = printed.bounds[0];
        sides.push((printed, field));
    }
    let text = match bounds {
        [Some(lower), Some(upper)] if lower == upper => lower.to_string(),
        [Some(lower), Some(upper)] => format!("{lower}-{upper}"),
        [Some(lower), None] => format!(">= {lower}"),
        [None, Some(upper)] => format!("<= {upper}"),
        [None, None] => return Ok(None),
    };
    let decorated = sides.into_iter().max_by_key(|(side, _)| (side.aside, side.marked));
    Ok(decorated.map(|(side, field)| (Printed { bounds, is_single: false, text, ..side }, field)))
}

pub(super) fn entries<'a>(
    block: &'a Block,
    function: Table,
    hints: Hints,
    notes: &mut Vec<String>,
) -> Result<Vec<Found<'a>>, Fault> {
    let Block { names, rows, .. } = block;
    let groups = block.groups();
    let whole =
        |letter| format!("a whole number for {letter} up to the limit of {MAX_STATED_LENGTH}");
    let [whole_n, whole_index] = ["n", function.letter()].map(whole);
    let mut found = Vec::new();
    let mut used = BTreeSet::new();
    let mut passed = Vec::new();
    let mut is_carried = false;
    for (number, group) in groups.iter().enumerate() {
        let columns = columns(names, group, function, hints.entries)?;
        used.extend(columns.into_iter().flatten());
        let start = if number > 0 { group[0].1 } else { 0 };
        let end = groups.get(number + 1).map_or(names.len(), |next| next[0].1);
        let mut above = None;
        for (row, objection) in rows.iter().zip(select::objections(block, number, function, hints))
        {
            if columns.iter().filter_map(|&at| row.get(at?)).all(Field::is_blank) {
                continue;
            }
            let field = |column: Option<usize>| match column {
                Some(at) if at >= row.len() => {
                    let cause = format!("the row ends before the column {}", names[at].quoted());
                    Err(row[0].spot.coarse().fault(cause))
                }
                _ => Ok(column.map(|at| &row[at])),
            };
            let [own, index, value, lower, upper] = columns.map(field);
            let Some(own) = own? else { continue };
            is_carried |= own.text.is_empty();
            let length = *above.insert(above.filter(|_| own.text.is_empty()).unwrap_or(own));
            let n = entry::length(length, &whole_n)?;
            if let Some(objection) = objection {
                passed.push((objection, &own.spot));
                continue;
            }
            let Some(index) = index? else { continue };
            let (_, index) =
                entry::label(&index.text).ok_or_else(|| index.unexpected(&whole_index))?;
            let entry = match value? {
                Some(field) => entry::read(field, n)?.map(|printed| (printed, field)),
                None => bounds(n, [lower?, upper?])?,
            };
            let Some((printed, field)) = entry else { continue };
            let mut least = None;
            if n.slope > 0 {
                let mut words = vec![length.text.clone()];
                for column in start..end.min(row.len()) {
                    words.push(series::condition(&names[column], &row[column], n.letter)?);
                    used.extend(series::prefix(&names[column], n.letter).map(|_| column));
                }
                least = series::start(&words, n.letter, &length.spot)?;
            }
            found.push(Found { n, index, printed, field, least });
        }
    }
    if let Some((objection, spot)) = passed.first() {
        let rows = format!("{}, first {objection} {}", passed.len(), spot.phrase());
        notes.push(format!("Rows that are not about {}, not read: {rows}.", hints.codes()));
    }
    used.extend(
        (0..names.len()).filter(|&at| !hints.ignore_subject && select::is_alphabet(&names[at])),
    );
    let unread = (0..names.len()).filter(|at| !used.contains(at) && !names[*at].is_blank());
    let unread = Vec::from_iter(unread.take(10).map(|at| excerpt(&names[at].text, 30)));
    notes.extend((!unread.is_empty()).then(|| format!("{UNREAD}: {}.", unread.join(", "))));
    notes.extend(is_carried.then(|| "A blank n is read as the n above it.".to_owned()));
    Ok(found)
}
