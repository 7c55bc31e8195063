//! Rows as numbers: hexadecimal, decimal, octal, or with a prefix such as `0b`.

use super::plain;
use crate::algebra::code::Word;
use crate::check::Field;
use crate::read::fault::Fault;
use crate::read::matrix::found::{Found, note_skipped};
use crate::read::matrix::labels::{self, Labels, Role, Stated};
use crate::read::matrix::source::Source;
use crate::read::matrix::syntax::numbers::{self, List, digits, prefix, values};
use crate::read::matrix::syntax::{blocks, rows, tokens::Tokens};
use num_bigint::BigUint;

/// Without `--hex`, a file of numbers must not be a matrix of bits with a fault, or one over a larger field.
pub fn recognises(source: &Source) -> bool {
    let Ok((lists, _)) = numbers::lists(source) else { return source.options.hex };
    let all = || lists.iter().flat_map(|list| list.lines.iter().flatten()).map(|own| own.text);
    let above = |least: u8| all().flat_map(str::bytes).filter(|&digit| digit > least).count();
    let is_declared = || labels::radix(source.text).or_else(|| all().find_map(prefix)).is_some();
    let length =
        || source.options.length.or(Stated::of(source.text).n).or(lists.iter().find_map(sizes));
    source.options.hex
        || above(if source.field == Field::Quaternary { b'3' } else { b'2' }) > 0
            && all().all(|number| digits(number, 16).is_some())
            && all().any(|number| number.len() > 1)
            && (is_declared()
                || source.field.is_binary() && 4 * above(b'1') > above(0) && length().is_some())
            && plain::first_length(source).is_none()
}

/// The n of a first line `n k` or `k n` above k lines of one number.
fn sizes(list: &List) -> Option<usize> {
    let (header, rows) = list.lines.split_first().filter(|own| own.0.len() <= 3)?;
    let [a, b] = [header.first()?.integer()?, header.get(1)?.integer()?];
    (a.min(b).max(1) == rows.len() && rows.iter().all(|row| row.len() == 1)).then_some(a.max(b))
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
    let sides = pattern!(
        r"(?i)\b(?:(right[ -]pad|left[ -](?:align|justif)|trailing (?:zero|pad))|left[ -]pad|right[ -](?:align|justif)|leading (?:zero|pad)|(?:pad|fill|append|zero)[a-z ]{0,30} (?:on|at|to) the (?:(right|end)|left|front|start))"
    );
    let mut all = sides.captures_iter(text).map(|own| own.get(1).or(own.get(2)).is_some());
    all.next().filter(|&first| all.all(|other| other == first))
}

/// The number of bits that the digits of each number can hold, if that is the same for all.
fn capacity(numbers: Tokens, radix: u32) -> Option<usize> {
    let bits =
        |(digits, radix): (&str, u32)| (radix != 10).then(|| digits.len() * radix.ilog2() as usize);
    let mut all = numbers.iter().map(|number| digits(number.text, radix).and_then(bits));
    all.next()?.filter(|&first| all.all(|other| other == Some(first)))
}

/// The one base in which the longest row has exactly `width` bits.
fn fitting_radix(numbers: Tokens, width: usize) -> Result<u32, Fault> {
    let longest = |radix| values(numbers, radix).ok()?.iter().map(BigUint::bits).max();
    let fits = [8, 10, 16].into_iter().filter(|&radix| longest(radix) == Some(width as u64));
    let [radix] = Vec::from_iter(fits)[..] else {
        let fix = "if they are, give the base in a comment such as `# rows in decimal`";
        refuse!(numbers[0].at, "cannot tell that these numbers are rows of {width} bits; {fix}")
    };
    Ok(radix)
}

/// The number of zero bits that follow each row.
fn padding(numbers: Tokens, radix: u32, width: usize, style: Style) -> Result<usize, Fault> {
    let at = numbers[0].at;
    let values = values(numbers, radix)?;
    let zeros = values.iter().filter_map(BigUint::trailing_zeros).min();
    let spare = capacity(numbers, radix).and_then(|bits| bits.checked_sub(width));
    let right = spare
        .filter(|&own| !style.is_lowest_first && zeros.is_none_or(|zeros| zeros >= own as u64));
    let too_long = numbers.iter().zip(&values).find(|own| own.1.bits() > width as u64);
    let has_prefix = digits(numbers[0].text, radix).is_some_and(|own| own.0 != numbers[0].text);
    match (style.is_padded_right, too_long, right) {
        (Some(true), _, Some(spare)) | (None, Some(_), Some(spare)) => Ok(spare),
        (Some(true), ..) => {
            refuse!(at, "padded on the right, not all are {width} bits and then zeros")
        }
        (_, Some((own, value)), _) => {
            refuse!(own.at, "this number has {} bits, but the length leaves {width}", value.bits())
        }
        (None, None, Some(1..)) if zeros.is_some() && !has_prefix => {
            let fix = "add the comment `# padded on the left` or `# padded on the right`";
            refuse!(at, "the zeros that pad the rows may be on either side; {fix}")
        }
        _ => Ok(0),
    }
}

/// The rows, and a note on how they were read.
fn read(list: &List, style: Style, source: &Source) -> Result<(Vec<Word>, String), Fault> {
    let header = sizes(list);
    let lines = &list.lines[header.iter().len()..];
    if let Some(line) =
        lines.iter().find(|line| line.len() > 1 && lines.len() > 1 && !list.is_closed)
    {
        refuse!(line[1].at, "this number may be a row or continue one; write one row a line");
    }
    let numbers = lines.concat();
    let at = numbers[0].at;
    // In hexadecimal, 0b is no prefix.
    let known = prefix(numbers[0].text).filter(|_| style.radix != Some(16)).or(style.radix);
    let says_rows = style.says_rows || source.options.hex;
    let beside = if source.options.systematic { numbers.len() } else { 0 };
    let n = source.options.length.or(header).or(style.n);
    let width = match (n, known.and_then(|radix| capacity(&numbers, radix))) {
        (Some(n), _) => n.saturating_sub(beside),
        (None, Some(bits)) if says_rows || known == Some(2) => bits,
        (None, _) => {
            values(&numbers, known.unwrap_or(16))?;
            refuse!(at, "the numbers do not show the length; if each is a row, give --length");
        }
    };
    rows::require_size(numbers.len(), width, at)?;
    let radix = known.map_or_else(|| fitting_radix(&numbers, width), Ok)?;
    let values = values(&numbers, radix)?;
    if !says_rows && values.iter().all(|value| value.bits() < width as u64) {
        refuse!(at, "no number has {width} bits, so they may be columns; if not, add `# rows`");
    }
    let shift = padding(&numbers, radix, width, style)?;
    let first = if style.is_lowest_first { "lowest" } else { "highest" };
    let mut note =
        format!("each number is read in base {radix} as {width} bits, the {first} first");
    note += if shift > 0 { ", with zeros after them" } else { "" };
    note += if n.is_none() { "; if a row has fewer, give --length" } else { "" };
    let place = |i: usize| (shift + if style.is_lowest_first { i } else { width - 1 - i }) as u64;
    Ok((values.iter().map(|own| Word::from_fn(width, |i| own.bit(place(i)))).collect(), note))
}

pub fn parse<'a>(source: &'a Source) -> Result<Vec<Found<'a>>, Fault> {
    let is_hex = source.options.hex;
    let (lists, skipped) = numbers::lists(source)?;
    let labels = Labels::new(source.text, lists.iter().map(List::span));
    let says = |words: &regex::Regex| labels.lasting(|text| words.find(text));
    let lowest = says(pattern!(
        r"(?i)\b(?:lsb|(?:least[ -]significant|lowest) bit)(?: is)?(?: the)?[ -]first|\bbit [a-z] (?:is|=) (?:coordinate|column|position)"
    ));
    let rows = says(pattern!(r"(?i)(?:\b|_)(?:rows?|codewords|basis)\b"));
    let columns = says(pattern!(r"(?i)(?:\b|_)(?:columns|cols)\b"));
    let lengths = labels.lasting(|text| Stated::of(text).n);
    let radices = labels.lasting(labels::radix);
    let sides = labels.lasting(is_padded_right);
    let roles = labels.above(labels::role);
    let mut all = Vec::new();
    for (i, list) in lists.iter().enumerate() {
        let style = Style {
            n: lengths[i],
            radix: if is_hex { Some(16) } else { radices[i] },
            is_padded_right: sides[i],
            is_lowest_first: lowest[i].is_some(),
            says_rows: rows[i].is_some()
                || roles[i] == Some(Role::Generator) && columns[i].is_none(),
        };
        let doubt = match roles[i] {
            _ if list.tag.is_some() => "the number before `:` may be a length or count the rows",
            _ if radices[i].or(style.radix) != style.radix => {
                "the file names another base than --hex"
            }
            _ if style.says_rows => "",
            Some(Role::Polynomial) if list.lines.concat().len() == 1 => {
                "for a polynomial, give --cyclic"
            }
            role if columns[i].is_some() && (!is_hex || role == Some(Role::ParityCheck)) => {
                "these are called columns; for those of a parity-check matrix give --check-columns"
            }
            _ => "",
        };
        let found = |list: &List<'a>| {
            let own = if doubt.is_empty() {
                read(list, style, source)
            } else {
                Err(Fault::at(list.span().start, doubt))
            };
            let notes = own.iter().map(|own| (list.span().start, own.1.clone())).collect();
            Found { name: list.name, notes, ..Found::of_words(list.span(), own.map(|own| own.0)) }
        };
        let parts = list.cut(list.gaps.iter().copied()).iter().map(found).collect();
        all.extend(blocks::apart_or(parts, false, || found(list)));
    }
    note_skipped(source.text, skipped, &mut all);
    Ok(all)
}
