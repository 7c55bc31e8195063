//! What the Magma, GAP, Sage or Python around a list says about it. No command is run, so one that
//! might change the matrix is refused.

use super::definitions::Definitions;
use super::lists::{self, Run};
use super::rows::{self, Row};
use super::tokens::{Kind, Token, inside, items, span};
use super::{Found, Options, Problem, refuse};
use crate::read::matrix::labels::Role;
use crate::read::text::excerpt;

/// Functions, in lower case, that only turn a list into a matrix or its row space.
const CONSTRUCTORS: &str = "matrix mat array asarray asmatrix tensor astype immutablematrix \
    matrixspace kmatrixspace rmatrixspace matrixalgebra matrixring vectorspace kspace rspace span sub \
    codeword linearcode generatormatcode checkmatcode gf gf2 finitefield galoisfield integers zmod one logical print display reshape";

/// How many tokens on each side of a list count as its context.
const REACH: usize = 200;

/// The numbers of rows and of columns, as far as a command states them.
pub type Shape = (Option<usize>, Option<usize>);

/// The tokens of `side`, from the list outwards, up to the end of its command.
fn near<'t, 'a: 't>(side: impl Iterator<Item = &'t Token<'a>>) -> usize {
    side.take(REACH).take_while(|token| token.kind != Kind::Semicolon).count()
}

fn require_plain(
    before: &[Token],
    after: &[Token],
    options: &Options,
    definitions: &Definitions,
) -> Result<(), Problem> {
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
        if is_call && pair[1].text != "[" {
            // A short name in capitals is a matrix space that was defined earlier.
            let is_space = name.len() <= 2 && pair[0].text.starts_with(char::is_uppercase);
            let is_defined = definitions
                .of(&pair[0])
                .is_some_and(|own| own.space.is_some() || own.alphabet.is_some());
            if !is_space && !is_defined && !CONSTRUCTORS.split(' ').any(|known| known == name) {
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
    let is_identity = |token: &&Token| rows::is_identity(token.text);
    match following
        .filter(is_identity)
        .or(previous.filter(is_identity).filter(|_| !options.systematic))
    {
        Some(identity) => rows::unexpected(identity),
        None => Ok(()),
    }
}

pub fn is_space(name: &str) -> bool {
    ["MatrixSpace", "MatrixAlgebra", "MatrixRing"].iter().any(|known| name.ends_with(known))
}

pub fn is_constructor(token: &Token) -> bool {
    let name = token.text.to_lowercase();
    token.kind == Kind::Word
        && (is_space(token.text) || name.ends_with("matrix") || name.ends_with("linearcode"))
}

/// The sizes among the `arguments` of a constructor, up to the list. `None` is one that is unknown.
fn sizes(arguments: &[Token], definitions: &Definitions) -> Vec<Option<usize>> {
    let end = arguments.first().map_or(0, |open| open.span as usize).min(arguments.len());
    let own: Vec<&[Token]> = items(arguments.get(1..end).unwrap_or_default())
        .filter(|item| item[0].kind != Kind::Newline)
        .collect();
    let size = |(i, argument): (usize, &[&[Token]])| match argument {
        [[only]] => match only.integer().or_else(|| definitions.of(only)?.number) {
            // The first argument may be the field.
            None if i == 0 => None,
            size => Some(size),
        },
        _ if i == 0
            || argument.is_empty()
            || argument.iter().any(|item| item[0].kind == Kind::Assign || item[0].text == "[") =>
        {
            None
        }
        _ => Some(None),
    };
    own.split(|item| item[0].kind == Kind::Comma).enumerate().filter_map(size).collect()
}

/// The shape that the command states, given its tokens `before` and `after` the list.
pub fn shape(
    before: &[Token],
    after: &[Token],
    definitions: &Definitions,
) -> Result<Shape, Problem> {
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
    let applied = before.iter().rfind(|token| !matches!(token.text, "!" | "(" | "\n"));
    if let Some(space) = applied.and_then(|name| definitions.of(name)?.space) {
        return Ok(space);
    }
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
    let is_magma = before.iter().any(|token| token.text == ":=")
        || arguments.iter().any(|token| token.text == "!")
        || before.last().is_some_and(|token| definitions.precedes_magma_sequence(token));
    match sizes(arguments, definitions)[..] {
        [rows, columns] => Ok((rows, columns)),
        [order] if is_space(name.text) => Ok((order, order)),
        [length] if name.text == "LinearCode" => Ok((None, length)),
        // A single size counts the rows in Sage, and the columns in Magma.
        [rows] if name.text == "matrix" => Ok((rows, None)),
        [columns] if is_magma => Ok((None, columns)),
        [Some(_)] => {
            refuse(name.at, "one size means rows in Sage but columns in Magma; give both sizes")
        }
        _ => Ok((None, None)),
    }
}

/// Whether a command cuts its list into rows by sizes that the file does not give.
fn has_unknown_sizes(before: &[Token], definitions: &Definitions) -> bool {
    match before.iter().rposition(is_constructor) {
        Some(i) => {
            before[i].text != "LinearCode" && sizes(&before[i + 1..], definitions).contains(&None)
        }
        None => {
            before.last().is_some_and(|token| token.text == "!")
                && before.iter().all(|token| token.text != "VectorSpace")
        }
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
pub fn matrices<'a>(
    run: &Run<'_, 'a>,
    options: &Options,
    definitions: &Definitions,
) -> Vec<Found<'a>> {
    let before = &run.before[run.before.len() - near(run.before.iter().rev())..];
    let after = &run.after[..near(run.after.iter())];
    let (whole, name) =
        (span(run.lists[0]).start..span(run.lists[run.lists.len() - 1]).end, name(before));
    let flat = inside(run.lists[0]).filter(|inner| run.lists.len() == 1 && lists::is_flat(inner));
    let cut = name
        .filter(|_| flat.is_some_and(|list| list.iter().all(|token| token.kind != Kind::Semicolon)))
        .and_then(|name| definitions.cut(name, whole.end));
    let sizes = require_plain(before, after, options, definitions)
        .and_then(|()| shape(before, after, definitions));
    let sizes = sizes.map(|own| cut.filter(|_| own == (None, None)).unwrap_or(own));
    let mut found = match (sizes, flat) {
        (Err(problem), _) => vec![Found::new(whole, Err(problem))],
        (Ok((rows, columns)), Some(list)) if rows.or(columns).is_some() => {
            vec![Found::new(whole, rows::reshaped(list, rows, columns))]
        }
        (_, Some(_)) if has_unknown_sizes(before, definitions) => {
            let cause = "the file does not give the sizes of this matrix; write them as numbers, or give each row its own brackets";
            vec![Found::new(whole.clone(), refuse(whole.start, cause))]
        }
        (Ok((rows, columns)), _) => {
            let shaped = |own: Found<'a>| Found {
                rows: own.rows.and_then(|found| require_shape(found, own.at, rows, columns)),
                ..own
            };
            lists::matrices(&run.lists).into_iter().map(shaped).collect()
        }
    };
    // In a list of commands, or in JSON, what stands further back belongs to another matrix.
    let own = &before[before
        .iter()
        .rposition(|token| token.text == "]" || token.kind == Kind::Assign)
        .map_or(0, |i| i + 1)..];
    let alphabet = definitions.alphabet(own);
    let role = own.iter().any(|token| token.text == "CheckMatCode").then_some(Role::ParityCheck);
    for matrix in &mut found {
        (matrix.name, matrix.role, matrix.alphabet) = (name, role, alphabet.clone());
    }
    found
}
