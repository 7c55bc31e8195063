//! Rows as numbers: hexadecimal, decimal, octal, or with a prefix such as `0b`.

use super::plain;
use crate::algebra::code::Word;
use crate::check::MAX_LENGTH;
use crate::read::matrix::labels::{self, Labels, Role, Stated};
use crate::read::matrix::syntax::blocks;
use crate::read::matrix::syntax::lines::note_skipped;
use crate::read::matrix::syntax::numbers::{self, List, digits, prefix, value};
use crate::read::matrix::syntax::tokens::Token;
use crate::read::matrix::{Found, Options, Problem, Source, refuse};
use num_bigint::BigUint;

/// Without `--hex`, a file of numbers must not be a matrix of bits with a fault, or a ternary one.
pub fn recognises(source: &Source) -> bool {
    if source.options.hex {
        return true;
    }
    let Ok((lists, _)) = numbers::lists(source) else { return false };
    let numbers = || lists.iter().flat_map(|list| list.lines.iter().flatten());
    let count = |test: fn(&u8) -> bool| {
        numbers().flat_map(|number| number.text.bytes()).filter(test).count()
    };
    let is_declared = || {
        labels::radix(source.text).is_some()
            || numbers().any(|number| prefix(number.text).is_some())
    };
    let has_length = || {
        source.options.length.or(Stated::of(source.text).n).is_some()
            || lists.iter().any(|list| sizes(list).is_some())
    };
    numbers().all(|number| digits(number, 16).is_some())
        && numbers().any(|number| number.text.len() > 1)
        && count(|digit| *digit > b'2') > 0
        && (is_declared() || 4 * count(|digit| *digit > b'1') > count(|_| true) && has_length())
        && plain::first_length(source).is_none()
}

/// The n of a first line `n k` or `k n` above k lines of one number.
fn sizes(list: &List) -> Option<usize> {
    let (header, rows) = list.lines.split_first()?;
    let [a, b] = [header.first()?.integer()?, header.get(1)?.integer()?];
    (header.len() <= 3
        && !rows.is_empty()
        && a.min(b) == rows.len()
        && rows.iter().all(|row| row.len() == 1))
    .then_some(a.max(b))
}

/// How the label of a list, or else an option, says that its numbers are written.
#[derive(Clone, Copy)]
struct Style {
    n: Option<usize>,
    radix: Option<u32>,
    is_padded_right: Option<bool>,
    is_lowest_first: bool,
    says_rows: bool,
}

fn is_padded_right(text: &str) -> Option<bool> {
    let right = pattern!(
        r"(?i)\b(?:right[ -]pad|left[ -](?:align|justif)|trailing (?:zero|pad)|(?:pad|fill|append|zero)[a-z ]{0,30} (?:on|at|to) the (?:right|end))"
    );
    let left = pattern!(
        r"(?i)\b(?:left[ -]pad|right[ -](?:align|justif)|leading (?:zero|pad)|(?:pad|fill|zero)[a-z ]{0,30} (?:on|at|to) the (?:left|front|start))"
    );
    Some(right.is_match(text)).filter(|&is_right| is_right != left.is_match(text))
}

fn values(numbers: &[Token], radix: u32) -> Result<Vec<BigUint>, Problem> {
    numbers.iter().map(|number| value(number, radix)).collect()
}

/// The number of bits that the digits of each number can hold, if that is the same for all.
fn capacity(numbers: &[Token], radix: u32) -> Option<usize> {
    let bits = |number| {
        digits(number, radix)
            .filter(|own| own.1 != 10)
            .map(|(digits, radix)| digits.len() * radix.ilog2() as usize)
    };
    bits(&numbers[0]).filter(|&first| numbers.iter().all(|number| bits(number) == Some(first)))
}

/// The one base in which the longest row has exactly `width` bits.
fn fitting_radix(numbers: &[Token], width: usize) -> Result<u32, Problem> {
    let fits = |&radix: &u32| {
        values(numbers, radix)
            .is_ok_and(|all| all.iter().map(BigUint::bits).max() == Some(width as u64))
    };
    match Vec::from_iter([8, 10, 16].into_iter().filter(fits))[..] {
        [radix] => Ok(radix),
        _ => refuse(
            numbers[0].at,
            format!(
                "cannot tell that these numbers are rows of {width} bits; if they are, give the base in a comment such as `# rows in decimal`"
            ),
        ),
    }
}

/// The number of zero bits that follow each row.
fn padding(
    numbers: &[Token],
    values: &[BigUint],
    radix: u32,
    width: usize,
    style: Style,
) -> Result<usize, Problem> {
    let spare = capacity(numbers, radix)
        .and_then(|bits| bits.checked_sub(width))
        .filter(|_| !style.is_lowest_first);
    let too_long = values.iter().position(|value| value.bits() > width as u64);
    let right = spare.filter(|&spare| {
        values.iter().all(|value| value.trailing_zeros().is_none_or(|zeros| zeros >= spare as u64))
    });
    let has_prefix = digits(&numbers[0], radix).is_some_and(|(own, _)| own != numbers[0].text);
    let is_same = right == Some(0) || values.iter().all(|value| value.bits() == 0);
    match (style.is_padded_right, too_long, right) {
        (Some(true), _, Some(spare)) | (None, Some(_), Some(spare)) => Ok(spare),
        (Some(true), _, None) => refuse(
            numbers[0].at,
            format!(
                "the rows are said to be padded on the right, but not all are {width} bits and then zeros"
            ),
        ),
        (_, Some(i), _) => refuse(
            numbers[i].at,
            format!("this number has {} bits, but the length leaves {width}", values[i].bits()),
        ),
        (None, None, Some(_)) if !is_same && !has_prefix => refuse(
            numbers[0].at,
            "the zeros that pad the rows may be on either side; add the comment `# padded on the left` or `# padded on the right`",
        ),
        _ => Ok(0),
    }
}

/// The rows, and a note on what had to be inferred.
fn read(
    list: &List,
    mut style: Style,
    options: &Options,
) -> Result<(Vec<Word>, Vec<String>), Problem> {
    let header = sizes(list);
    style.n = options.length.or(header).or(style.n);
    let (lines, mut notes) = (&list.lines[usize::from(header.is_some())..], Vec::new());
    if let Some(line) =
        lines.iter().find(|line| line.len() > 1).filter(|_| lines.len() > 1 && !list.is_closed)
    {
        return refuse(
            line[1].at,
            "cannot tell whether this number is a row or continues one; write one row a line, without spaces",
        );
    }
    let numbers = lines.concat();
    // In hexadecimal, 0b is no prefix.
    let known =
        style.radix.filter(|&radix| radix == 16).or(prefix(numbers[0].text)).or(style.radix);
    let at = numbers[0].at;
    let beside = if options.systematic { numbers.len() } else { 0 };
    let width = match (style.n, known.and_then(|radix| capacity(&numbers, radix))) {
        (Some(n), _) if n >= beside && n <= MAX_LENGTH => n - beside,
        (Some(n), _) => {
            return refuse(
                at,
                format!("expected a length from {beside} to the limit of {MAX_LENGTH}, found {n}"),
            );
        }
        (None, Some(bits)) if options.hex || style.says_rows || known == Some(2) => {
            notes.push(format!("each row is read as {bits} bits; if it has fewer, give --length"));
            bits.min(MAX_LENGTH + 1)
        }
        (None, _) => {
            values(&numbers, known.unwrap_or(16))?;
            return refuse(
                at,
                "the numbers do not show the length; if each is a row of the matrix, give --length",
            );
        }
    };
    let radix = known.map_or_else(|| fitting_radix(&numbers, width), Ok)?;
    let values = values(&numbers, radix)?;
    if !options.hex && !style.says_rows && values.iter().all(|value| value.bits() < width as u64) {
        return refuse(
            at,
            format!(
                "no number has {width} bits, so they may be columns; if they are rows, say `# rows` in a comment"
            ),
        );
    }
    let shift = padding(&numbers, &values, radix, width, style)?;
    if shift > 0 || !options.hex {
        let first = if style.is_lowest_first { "lowest" } else { "highest" };
        let padded = if shift > 0 {
            format!(", and {shift} zero bits of padding on the right")
        } else {
            String::new()
        };
        notes.push(format!(
            "each number is read as a row in base {radix}, with the {first} bit first{padded}"
        ));
    }
    let place = |i: usize| (shift + if style.is_lowest_first { i } else { width - 1 - i }) as u64;
    Ok((values.iter().map(|value| Word::from_fn(width, |i| value.bit(place(i)))).collect(), notes))
}

fn found<'a>(list: &List<'a>, style: Style, options: &Options) -> Found<'a> {
    let (rows, notes) = read(list, style, options)
        .map_or_else(|problem| (Err(problem), Vec::new()), |(rows, notes)| (Ok(rows), notes));
    let notes = notes.into_iter().map(|note| (list.at, note)).collect();
    Found { name: list.name, notes, ..Found::of_words(list.span(), rows) }
}

pub fn parse<'a>(source: &Source<'a>) -> Result<Vec<Found<'a>>, Problem> {
    let options = source.options;
    let (lists, skipped) = numbers::lists(source)?;
    let labels = Labels::new(source.text, lists.iter().map(List::span));
    let says = |words: &regex::Regex| labels.lasting(|text| words.is_match(text).then_some(()));
    let lowest = says(pattern!(
        r"(?i)\b(?:lsb|(?:least[ -]significant|lowest) bit)(?: is)?(?: the)?[ -]first|\bbit [a-z] (?:is|=) (?:coordinate|column|position)"
    ));
    let (rows, columns) = (
        says(pattern!(r"(?i)(?:\b|_)(?:rows?|codewords|basis)\b")),
        says(pattern!(r"(?i)(?:\b|_)(?:columns|cols)\b")),
    );
    let (lengths, radices) =
        (labels.lasting(|text| Stated::of(text).n), labels.lasting(labels::radix));
    let (sides, roles) = (labels.lasting(is_padded_right), labels.above(labels::role));
    let mut all = Vec::new();
    for (i, list) in lists.iter().enumerate() {
        let says_rows =
            rows[i].is_some() || roles[i] == Some(Role::Generator) && columns[i].is_none();
        let radix = if options.hex { Some(16) } else { radices[i] };
        let style = Style {
            n: lengths[i],
            radix,
            is_padded_right: sides[i],
            is_lowest_first: lowest[i].is_some(),
            says_rows,
        };
        let doubt = match roles[i] {
            _ if list.tag.is_some() => Some(
                "the number before the colon may be a length or count the rows; write only the rows",
            ),
            _ if options.hex && radices[i].is_some_and(|own| own != 16) => {
                Some("the file names another base than --hex; leave out one of the two")
            }
            _ if says_rows => None,
            Some(Role::Polynomial) if list.numbers().len() == 1 => Some(
                "the file calls this a polynomial; if it generates a cyclic code, give --cyclic",
            ),
            Some(Role::ParityCheck) if columns[i].is_some() => Some(
                "these are called the columns of a parity-check matrix, which --check-columns reads",
            ),
            _ if columns[i].is_some() && !options.hex => {
                Some("the file calls these numbers columns; write out the matrix")
            }
            _ => None,
        };
        if let Some(doubt) = doubt {
            all.push(Found::new(list.span(), refuse(list.at, doubt)));
            continue;
        }
        let parts: Vec<Found> =
            list.by_gaps().iter().map(|part| found(part, style, options)).collect();
        let sound: Vec<_> = parts.iter().filter_map(|part| part.rows.clone().ok()).collect();
        if parts.len() == 1 || blocks::are_separate(&sound, false) {
            all.extend(parts);
        } else {
            let mut whole = found(list, style, options);
            whole.notes.push((parts[1].at, blocks::JOINED.to_owned()));
            all.push(whole);
        }
    }
    note_skipped(source.text, skipped, &mut all);
    Ok(all)
}
