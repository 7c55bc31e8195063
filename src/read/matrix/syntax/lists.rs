//! Finds the bracketed lists of a statement, and the matrices that nested lists form.

use super::definitions::Definitions;
use super::tokens::{Kind, Token, inside, items, span};
use super::{Found, Problem, program, refuse, rows};

/// Lists that follow each other with only separators between them.
pub struct Run<'t, 'a> {
    pub lists: Vec<&'t [Token<'a>]>,
    /// The tokens of the statement before and after the run.
    pub before: &'t [Token<'a>],
    pub after: &'t [Token<'a>],
}

pub fn is_flat(tokens: &[Token]) -> bool {
    tokens.iter().all(|token| token.span == 0)
}

/// The numbers of a group such as `[7, 4, 3]` that can be the parameters of a code.
pub fn parameters(item: &[Token]) -> Option<Vec<usize>> {
    let numbers = inside(item)
        .filter(|inner| inner.len() <= 5)?
        .iter()
        .filter(|token| token.kind != Kind::Comma);
    let numbers: Vec<usize> = numbers
        .map(|token| token.integer().filter(|_| !token.text.starts_with('0')))
        .collect::<Option<_>>()?;
    let (&n, rest) = numbers.split_first()?;
    (n > 1 && (1..=2).contains(&rest.len()) && rest.iter().all(|&other| other <= n))
        .then_some(numbers)
}

/// Whether a group holds data, perhaps with a fault, rather than arguments, an index or a remark.
fn is_list(previous: Option<&Token>, group: &[Token]) -> bool {
    let count = |test: fn(&Token) -> bool| group.iter().filter(|token| test(token)).count();
    let (entries, words) =
        (count(|token| token.is_entry()), count(|token| token.kind == Kind::Word));
    let is_attached = previous.is_some_and(|token| {
        token.end() == group[0].at && (token.kind == Kind::Word || token.text == ")")
    });
    let is_square = group[0].text == "[";
    let bits = count(|token| {
        token.is_entry()
            && (token.kind != Kind::Number || token.is_bit_string() || token.text.contains('.'))
    });
    (bits > words + usize::from(!is_square) || words == 0 && entries > 0)
        && count(|token| token.kind == Kind::Assign) == 0
        && (!is_attached || is_square && entries > 2)
}

/// Whether a group is a list of commands that each make a matrix or a code.
fn holds_commands(group: &[Token], definitions: &Definitions) -> bool {
    let own: Vec<&[Token]> = items(inside(group).unwrap_or_default())
        .filter(|item| !item[0].is_separator())
        .take(4)
        .collect();
    own.windows(2).any(|pair| {
        let (name, next) = (&pair[0][0], pair[1]);
        // An array of one dimension is only a row.
        let is_table = ["array", "GF"].contains(&name.text)
            && next.iter().filter(|token| token.text == "[").take(2).count() == 2;
        let is_coerced =
            next[0].text == "!" && definitions.of(name).is_some_and(|own| own.space.is_some());
        program::is_constructor(name) || name.text.ends_with("MatCode") || is_table || is_coerced
    })
}

/// The runs of lists in `statement`, at any depth of calls.
pub fn runs<'t, 'a>(statement: &'t [Token<'a>], definitions: &Definitions) -> Vec<Run<'t, 'a>> {
    let (mut runs, mut i, mut is_open) = (Vec::<Run>::new(), 0, false);
    while let Some(item) = items(&statement[i..]).next() {
        let (before, after) = (&statement[..i], &statement[i + item.len()..]);
        let is_word = |token: Option<&Token>| token.is_some_and(|token| token.kind == Kind::Word);
        let is_in_prose = is_word(before.last()) || is_word(after.first());
        // A citation, an equation number, or the parameters in a title.
        let is_citation = item.len() <= 7
            && is_flat(&item[1..])
            && item.iter().any(|token| token.kind == Kind::Number && !token.is_bit_string());
        let has_sibling = is_open
            || after
                .iter()
                .find(|token| !token.is_separator())
                .is_some_and(|next| next.text == item[0].text);
        let is_title = parameters(item).is_some() && (is_in_prose || is_citation && !has_sibling);
        let is_remark = is_title || is_in_prose && (item.len() == 3 || is_citation);
        if item.len() > 1
            && !is_remark
            && is_list(before.last(), item)
            && !holds_commands(item, definitions)
        {
            match runs.last_mut().filter(|_| is_open) {
                Some(run) => {
                    run.lists.push(item);
                    run.after = after;
                }
                None => runs.push(Run { lists: vec![item], before, after }),
            }
            is_open = true;
            i += item.len();
        } else {
            is_open &= item[0].is_separator();
            i += 1;
        }
    }
    runs
}

/// A list without the brackets that only wrap another list.
fn unwrapped<'t, 'a>(list: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let mut children =
        items(inside(list).unwrap_or_default()).filter(|item| !item[0].is_separator());
    match (children.next(), children.next()) {
        (Some(only), None) if only.len() > 1 => unwrapped(only),
        _ => list,
    }
}

/// The lists within a nested list. Side by side, as Sage prints a list of matrices, they are refused.
fn children<'t, 'a>(inner: &'t [Token<'a>]) -> Result<Vec<&'t [Token<'a>]>, Problem> {
    let (mut lists, mut has_comma, mut style) = (Vec::new(), false, None);
    for item in items(inner) {
        if item.len() > 1 {
            if !lists.is_empty() && *style.get_or_insert(has_comma) != has_comma {
                return refuse(
                    item[0].at,
                    "cannot tell how these lists form rows; put a comma between all of them",
                );
            }
            lists.push(item);
            has_comma = false;
        } else if item[0].is_separator() {
            has_comma |= matches!(item[0].kind, Kind::Comma | Kind::Semicolon);
        } else if item[0].is_entry() {
            return refuse(item[0].at, "expected a row in brackets, found a single entry");
        } else {
            return rows::unexpected(&item[0]);
        }
    }
    Ok(lists)
}

/// The rows of each matrix, if `inner` is how Magma prints a list of matrices: a row a line, and a
/// comma and a blank line between matrices.
fn printed<'t, 'a>(inner: &'t [Token<'a>]) -> Option<Vec<Vec<&'t [Token<'a>]>>> {
    let all: Vec<&[Token]> = items(inner).collect();
    let is_break = |item: &&[Token]| item[0].kind == Kind::Newline;
    let parts: Vec<&[&[Token]]> = all.split(|item| item[0].kind == Kind::Comma).collect();
    let is_printed = parts.len() > 1
        && parts[1..].iter().all(|part| part.len() > 2 && part[..2].iter().all(is_break))
        && parts.iter().all(|part| {
            part.iter().all(|item| is_break(item) || inside(item).is_some_and(is_flat))
        });
    let rows = |part: &&[&'t [Token<'a>]]| {
        Vec::from_iter(part.iter().copied().filter(|item| !is_break(item)))
    };
    is_printed
        .then(|| Vec::from_iter(parts.iter().map(rows)))
        .filter(|all| all.iter().any(|rows| rows.len() > 1))
}

/// The matrices that sibling `lists` form.
pub fn matrices<'a>(lists: &[&[Token]]) -> Vec<Found<'a>> {
    let (Some(first), Some(last)) = (lists.first(), lists.last()) else { return Vec::new() };
    let whole = span(first).start..span(last).end;
    let contents: Vec<&[Token]> = lists.iter().filter_map(|list| inside(unwrapped(list))).collect();
    if let Some(all) =
        contents.first().filter(|_| contents.len() == 1).and_then(|only| printed(only))
    {
        return all.iter().flat_map(|rows| matrices(rows)).collect();
    }
    let rows = match contents[..] {
        [only] if is_flat(only) && first.len() == only.len() + 2 => rows::whole(only, true),
        [only] if !is_flat(only) => match children(only).map(|children| matrices(&children)) {
            Ok(mut found) => {
                if let [only] = &mut found[..] {
                    (only.at, only.end) = (whole.start, whole.end);
                }
                return found;
            }
            Err(problem) => Err(problem),
        },
        _ if contents.iter().any(|inner| is_flat(inner)) => rows::several(&contents),
        _ => match rows::require_few(lists.len(), whole.start) {
            Ok(()) => return lists.iter().flat_map(|&list| matrices(&[list])).collect(),
            Err(problem) => Err(problem),
        },
    };
    vec![Found::new(whole, rows)]
}
