//! What the Magma, GAP, Sage or Python around a list says about it. No command is run, so one that
//! might change the matrix is refused.

use super::lists::{self, Run};
use super::rows::{self, Row};
use super::tokens::{Kind, Token, inside, items};
use super::{Found, Options, Problem, refuse};
use crate::read::text::excerpt;

/// Functions, in lower case, that only turn a list into a matrix or its row space.
const CONSTRUCTORS: &str = "matrix mat array asarray asmatrix tensor astype immutablematrix \
    matrixspace kmatrixspace rmatrixspace vectorspace span sub codeword linearcode generatormatcode \
    gf gf2 finitefield galoisfield integers zmod one logical print display reshape";

/// How many tokens on each side of a list count as its context.
const REACH: usize = 200;

/// Refuses a file that names a field or ring other than GF(2).
pub fn require_binary(tokens: &[Token]) -> Result<(), Problem> {
    for window in tokens.windows(4) {
        if let [name, open, order, after] = window
            && ["GF", "FiniteField", "GaloisField", "Integers", "Zmod", "Z"].contains(&name.text)
            && open.text == "("
            && order.integer().is_some_and(|order| order != 2 || after.text != ")")
        {
            return refuse(name.at, "expected a matrix over GF(2), found another field or ring");
        }
    }
    Ok(())
}

/// The tokens of `side`, from the list outwards, up to the end of its command.
fn near<'t, 'a: 't>(side: impl Iterator<Item = &'t Token<'a>>) -> usize {
    side.take(REACH).take_while(|token| token.kind != Kind::Semicolon).count()
}

fn require_plain(before: &[Token], after: &[Token], options: &Options) -> Result<(), Problem> {
    let not_run = |token: &Token| {
        let name = excerpt(token.text, 30);
        refuse(
            token.at,
            format!(
                "`{name}` may change the matrix, and commands are not run; give the matrix that results"
            ),
        )
    };
    for pair in before.windows(2).chain(after.windows(2)) {
        let is_call =
            pair[0].kind == Kind::Word && pair[1].kind == Kind::Open && pair[0].end() == pair[1].at;
        let name = pair[0].text.to_lowercase();
        if is_call && name == "checkmatcode" {
            if !options.parity_check {
                return refuse(pair[0].at, "this is a parity-check matrix; give --parity-check");
            }
        } else if is_call && pair[1].text != "[" {
            // A short name in capitals is a matrix space that was defined earlier.
            let is_space = name.len() <= 2 && pair[0].text.starts_with(char::is_uppercase);
            if !is_space && !CONSTRUCTORS.split(' ').any(|known| known == name) {
                return not_run(&pair[0]);
            }
        } else if pair[0].text == "." && pair[1].text == "T" {
            return not_run(&pair[1]);
        }
    }
    let previous = before.iter().rfind(|token| token.kind != Kind::Open);
    let following = after.iter().find(|token| token.kind != Kind::Close);
    let is_unit = |token: &Token| token.kind == Kind::Bit(true) || token.text == "One";
    let has_unit = before.iter().chain(after).any(is_unit);
    let changes = |token: &&Token| {
        ["+", "-", "^", "'", "@", "[", "ᵀ"].contains(&token.text) || token.text == "*" && !has_unit
    };
    if let Some(operator) = previous.filter(changes).or(following.filter(changes)) {
        return not_run(operator);
    }
    match previous.into_iter().chain(following).find(|token| rows::is_identity(token.text)) {
        Some(identity) if !options.systematic => rows::unexpected(identity),
        _ => Ok(()),
    }
}

/// The whole numbers among the arguments that follow `name`, up to the list.
fn sizes(arguments: &[Token]) -> Vec<usize> {
    let end = arguments.first().map_or(0, |open| open.span as usize).min(arguments.len());
    let own = items(arguments.get(1..end).unwrap_or_default());
    own.filter_map(|item| item[0].integer()).collect()
}

/// The numbers of rows and columns that the command states.
fn shape(before: &[Token], after: &[Token]) -> Result<(Option<usize>, Option<usize>), Problem> {
    if let Some(i) = after.iter().position(|token| token.text == "reshape") {
        let arguments = items(&after[i + 1..]).next().unwrap_or_default();
        let plain = arguments.iter().all(|token| !matches!(token.kind, Kind::Word | Kind::Symbol));
        return match arguments.iter().filter_map(Token::integer).collect::<Vec<usize>>()[..] {
            [rows, columns] if plain => Ok((Some(rows), Some(columns))),
            _ => refuse(
                after[i].at,
                "expected reshape(ROWS, COLUMNS); give each row its own brackets",
            ),
        };
    }
    let is_constructor = |token: &Token| {
        ["matrix", "matrixspace", "linearcode"]
            .iter()
            .any(|name| token.text.to_lowercase().ends_with(name))
    };
    let Some(i) = before.iter().rposition(is_constructor) else { return Ok((None, None)) };
    let (name, arguments) = (&before[i], &before[i + 1..]);
    if let Some(keyword) =
        arguments.iter().chain(after).find(|token| ["nrows", "ncols"].contains(&token.text))
    {
        return refuse(
            keyword.at,
            "give the sizes without keywords, or give each row its own brackets",
        );
    }
    let is_magma = before.iter().any(|token| token.text == ":=");
    match sizes(arguments)[..] {
        [rows, columns] => Ok((Some(rows), Some(columns))),
        [length] if name.text == "LinearCode" => Ok((None, Some(length))),
        // A single size counts the rows in Sage, and the columns in Magma.
        [rows] if name.text == "matrix" => Ok((Some(rows), None)),
        [columns] if is_magma => Ok((None, Some(columns))),
        [_] => refuse(name.at, "one size means rows in Sage but columns in Magma; give both sizes"),
        _ => Ok((None, None)),
    }
}

fn require_shape(
    found: Vec<Row>,
    at: usize,
    rows: Option<usize>,
    columns: Option<usize>,
) -> Result<Vec<Row>, Problem> {
    let (height, width) = (found.len(), found.first().map_or(0, |row| row.word.length()));
    let (rows, columns) = (rows.unwrap_or(height), columns.unwrap_or(width));
    if (rows, columns) != (height, width) {
        return refuse(
            at,
            format!(
                "the command states {rows} rows of {columns}, but there are {height} rows of {width}"
            ),
        );
    }
    Ok(found)
}

/// The name that `tokens` assign to last.
pub fn name<'a>(tokens: &[Token<'a>]) -> Option<&'a str> {
    let assign = tokens.iter().rposition(|token| token.kind == Kind::Assign)?;
    tokens[..assign].last().filter(|token| token.kind == Kind::Word).map(|token| token.text)
}

/// The matrices of a run of lists within a command.
pub fn matrices<'a>(run: &Run<'_, 'a>, options: &Options) -> Vec<Found<'a>> {
    let before = &run.before[run.before.len() - near(run.before.iter().rev())..];
    let after = &run.after[..near(run.after.iter())];
    let (at, name) = (run.lists[0][0].at, name(before));
    let sizes = require_plain(before, after, options).and_then(|()| shape(before, after));
    let flat = inside(run.lists[0]).filter(|inner| run.lists.len() == 1 && lists::is_flat(inner));
    match (sizes, flat) {
        (Err(problem), _) => vec![Found::new(at, name, Err(problem))],
        (Ok((rows, columns)), Some(list)) if rows.or(columns).is_some() => {
            vec![Found::new(at, name, rows::reshaped(list, rows, columns))]
        }
        (Ok((rows, columns)), _) => {
            let shaped = |(at, found): (usize, Result<Vec<Row>, Problem>)| {
                Found::new(
                    at,
                    name,
                    found.and_then(|found| require_shape(found, at, rows, columns)),
                )
            };
            lists::matrices(&run.lists).into_iter().map(shaped).collect()
        }
    }
}
