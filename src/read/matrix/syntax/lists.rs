//! Tells the bracketed lists that are data, and finds the matrices that nested lists form.

use super::rows::{self, Row};
use super::tokens::{Kind, Token, Tokens, has, inside, is_flat, items, span};
use crate::read::fault::Fault;
use crate::read::matrix::found::Found;

/// Whether a group such as `[7, 4, 3]` can be the parameters of a code.
pub fn is_parameters(item: Tokens) -> bool {
    let inner = inside(item).filter(|inner| inner.len() <= 5).unwrap_or_default();
    let number = |token: &Token| token.integer().filter(|_| !token.text.starts_with('0'));
    let numbers = inner.iter().filter(|token| token.kind != Kind::Comma).map(number);
    match numbers.collect::<Option<Vec<usize>>>().as_deref() {
        Some(&[n, k]) => n > 1 && k <= n,
        Some(&[n, k, d]) => n > 1 && k <= n && d <= n,
        _ => false,
    }
}

/// Whether a group is parameters and cannot be a row, as `[2, 1, 1]` can over GF(3).
pub fn is_only_parameters(item: Tokens) -> bool {
    let is_element = |own: &Token| !own.is_entry() || own.text.len() == 1 && own.is_digit_string();
    is_parameters(item) && !item.iter().all(is_element)
}

/// Whether a group holds entries, perhaps with a fault, rather than commands, keys or a remark.
fn is_data(group: Tokens) -> bool {
    let count = |test: fn(&Token) -> bool| group.iter().filter(|token| test(token)).count();
    let words = count(|token| token.kind == Kind::Word);
    let is_call = |pair: Tokens| {
        pair[0].kind == Kind::Word && pair[1].span > 2 || pair[0].text == "!" || pair[0].text == "<"
    };
    let has_more_bits = || {
        count(|token| token.is_entry() && rows::digits(token).is_ok())
            > words + usize::from(group[0].text != "[")
    };
    group.len() > 2
        && !has(group, Kind::Assign)
        && !group.windows(2).any(is_call)
        && if words == 0 { count(|token| token.is_entry()) > 0 } else { has_more_bits() }
}

pub fn is_attached(before: &[Tokens], item: Tokens) -> bool {
    let is_operand = |last: &Token| last.is_content() || last.kind == Kind::Close;
    before
        .last()
        .and_then(|own| own.last())
        .is_some_and(|last| last.end() == item[0].at && is_operand(last))
}

/// Whether `all[i]` is a matrix or a row, and no index, citation, interval or list of arguments.
pub fn is_matrix(all: &[Tokens], i: usize) -> bool {
    let list = all[i];
    if !is_data(list) {
        // This is how the zero code is written in JSON.
        return list.len() == 2 && i > 1 && all[i - 2][0].text == "generator";
    }
    let previous = all[..i].last().map(|term| &term[0]);
    let is_value = previous
        .is_none_or(|own| own.is_separator() || own.kind == Kind::Assign || own.text == "!")
        && all.get(i + 1).is_none_or(|own| !own[0].is_content() && own[0].kind != Kind::Assign);
    let count = rows::count_entries(list);
    let is_bits = |own: &Token| !own.is_entry() || own.is_bit_string() && own.text.len() != 2;
    match list[0].text {
        // Only Leon's `seq` takes entries as its arguments.
        "(" | "<" if is_attached(&all[..i], list) => {
            previous.is_some_and(|own| own.text == "seq") && is_flat(&list[1..])
        }
        _ if is_attached(&all[..i], list) => count > 2,
        open if is_value => !is_only_parameters(list) && (open == "[" || count > 1),
        _ => {
            count > 3
                || count > 1
                    && (!is_flat(&list[1..]) || span(list).len() > 6 && list.iter().all(is_bits))
        }
    }
}

/// Cuts a flat list into the rows and columns that a command states, or holds the rows against them.
pub fn shaped(matrix: &mut Found, [rows, columns]: [Option<usize>; 2]) -> Result<Vec<Row>, Fault> {
    let at = matrix.span.start;
    let found = match matrix.list.take() {
        Some(_) if rows.or(columns).is_none() => {
            refuse!(at, "the file does not give the sizes of this matrix; write them as numbers")
        }
        Some(list) => return rows::reshaped(list, [rows, columns]),
        None => std::mem::replace(&mut matrix.rows, Ok(Vec::new()))?,
    };
    let (height, width) = (found.len(), found.first().map_or(0, |row| row.word.length()));
    let (rows, columns) = (rows.unwrap_or(height), columns.unwrap_or(width));
    if (rows, columns) != (height, width) {
        refuse!(at, "the command states {rows} rows of {columns}, but has {height} of {width}");
    }
    Ok(found)
}

/// Like [`shaped`], for two sizes in either order. The first line of the list must be a row.
pub fn by_lines(matrix: &mut Found, [a, b]: [Option<usize>; 2]) -> Result<Vec<Row>, Fault> {
    let lines = rows::parts(matrix.list.unwrap_or_default(), &[Kind::Newline]);
    let width = lines.first().map(|line| rows::count_entries(line));
    shaped(matrix, [[a, b], [b, a]].into_iter().find(|own| own[1] == width).unwrap_or_default())
}

/// Whether the inside of a flat list has several rows even beside others, as `"101", "011"` has.
pub fn has_rows(inner: Tokens) -> bool {
    let cells = rows::parts(inner, &[Kind::Comma]);
    let is_string = |cell: &Tokens| {
        cell.iter()
            .any(|own| own.kind == Kind::Number && own.text.len() > 1 && own.is_digit_string())
    };
    rows::parts(inner, &[Kind::Semicolon]).len() > 1
        || cells.len() > 1 && cells.iter().all(is_string)
}

/// The lists within a nested list, in the groups that form one matrix each. Magma prints a row a
/// line, and a blank line between matrices, with a comma that is often lost in editing.
fn children(list: Tokens<'_>) -> Result<Vec<Vec<Tokens<'_>>>, Fault> {
    let mut lists = Vec::new();
    // Whether a comma and whether a blank line comes before each list.
    let mut gaps = vec![(false, false)];
    let mut previous = Kind::Open;
    for item in items(inside(list).unwrap_or_default()) {
        let kind = item[0].kind;
        let gap = &mut gaps[lists.len()];
        gap.0 |= matches!(kind, Kind::Comma | Kind::Semicolon);
        gap.1 |= kind == Kind::Newline && previous == Kind::Newline;
        previous = kind;
        if item.len() > 1 {
            lists.push(item);
            gaps.push((false, false));
        } else if item[0].is_entry() {
            refuse!(item[0].at, "expected a row in brackets, found a single entry");
        } else if !item[0].is_separator() {
            return Err(rows::unexpected(&item[0]));
        }
    }
    let gaps = gaps.get(1..lists.len()).unwrap_or_default();
    let is_set =
        list[0].text == "{" && lists.iter().all(|row| row[0].text == "[" && !has(row, Kind::Comma));
    if gaps.iter().all(|&(comma, blank)| blank || !comma)
        && (is_set || gaps.contains(&(false, false)))
    {
        let mut gaps = gaps.iter();
        let groups = lists.chunk_by(|_, _| gaps.next().is_some_and(|gap| !gap.1));
        return Ok(groups.map(Vec::from).collect());
    }
    match gaps.iter().position(|gap| gap.0 != gaps[0].0) {
        Some(i) => refuse!(lists[i + 1][0].at, "put a comma between all rows, or between none"),
        None => Ok(vec![lists]),
    }
}

/// The matrices that sibling `lists` form. There is at least one list.
pub fn matrices<'a>(lists: &[Tokens<'a>]) -> Vec<Found<'a>> {
    let whole = span(lists[0]).start..span(lists[lists.len() - 1]).end;
    let contents: Vec<Tokens> = lists.iter().filter_map(|list| inside(list)).collect();
    let is_row = |inner: &Tokens| is_flat(inner) && !has_rows(inner);
    // `["111"]` is a row among rows, but a matrix among matrices.
    let are_rows = contents.iter().all(is_row)
        || contents.iter().any(|own| is_row(own) && rows::count_entries(own) != 1);
    let mut found = match contents[..] {
        [[]] => vec![Found::new(whole.clone(), Ok(Vec::new()))],
        [only] if is_flat(only) => {
            vec![Found { list: Some(only), ..Found::new(whole.clone(), rows::whole(only, true)) }]
        }
        [_] => match children(lists[0]) {
            Ok(groups) => groups.iter().flat_map(|group| matrices(group)).collect(),
            Err(fault) => vec![Found::new(whole.clone(), Err(fault))],
        },
        _ if are_rows || lists.len() > rows::MAX_ROWS => {
            vec![Found::new(whole.clone(), rows::several(&contents))]
        }
        _ => lists.iter().flat_map(|&list| matrices(&[list])).collect(),
    };
    if let [only] = &mut found[..] {
        only.span = whole;
        // In brackets of its own, a list is a row for good.
        only.list = only.list.filter(|_| is_flat(contents[0]));
    }
    found
}
