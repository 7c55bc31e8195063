//! Tells labels and printed results that look like data from the rows of a matrix.

use super::Found;
use super::lines::{Line, unlabelled};
use super::lists::parameters;
use super::program;
use super::rows;
use super::tokens::{Kind, Token, items};

/// Names, in lower case, that are given a number rather than a row.
const SCALARS: &str = "n k d q r m length dimension distance rank weight hull rows columns version";

/// The last words of names that count or identify codes, whatever their value looks like.
const IDENTIFIERS: &str = "index id number no count seed order aut";

/// Parts of the names of lists that come with a matrix and are none.
const SIDE_NAMES: [&str; 6] = ["weight", "distribution", "param", "shape", "size", "spectrum"];

/// The most digits of a number that counts the codes of a file.
const COUNTER_DIGITS: usize = 4;

/// The most numbers of a label, such as n, k, d, the dual distance and the order of the group.
const LABEL_NUMBERS: usize = 5;

pub fn is_scalar(name: &str) -> bool {
    SCALARS.split(' ').any(|known| known.eq_ignore_ascii_case(name)) || is_identifier(name)
}

fn is_identifier(name: &str) -> bool {
    let last = name.rsplit('_').next().unwrap_or(name);
    IDENTIFIERS.split(' ').any(|known| known.eq_ignore_ascii_case(last))
}

pub fn is_side_name(name: &str) -> bool {
    let name = name.to_lowercase();
    SIDE_NAMES.iter().any(|known| name.contains(known)) || is_identifier(&name)
}

/// Whether a name suits a matrix or a row, so that a fault in its value must not be skipped.
fn is_matrix_name(name: &str) -> bool {
    pattern!(r"^[A-Za-z][_0-9]*$|(?i:row|gen|mat|word|basis|vec|check)").is_match(name)
}

pub fn is_counter(token: &Token) -> bool {
    let digits = token.text.strip_suffix('.').unwrap_or(token.text);
    digits.len() <= COUNTER_DIGITS
        && digits.parse::<usize>().is_ok_and(|value| value.to_string() == digits)
}

/// Whether the line is `[n,k,d]` or `[n,k]`, perhaps with the field as a subscript.
pub fn is_parameters(line: &[Token]) -> bool {
    items(line).next().is_some_and(|item| {
        parameters(item).is_some() && line.get(item.len()).is_none_or(|next| next.text == "_")
    })
}

/// The line without the tags that lead it, such as `[1]:`, `2)` or `[7,4,3]_2`.
pub fn untagged<'t, 'a>(line: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let is_mark = |token: &Token| token.kind == Kind::Assign || token.text == ")";
    let rest = match line {
        [open, number, _, rest @ ..] if open.span == 2 && is_counter(number) => match rest {
            [mark, rest @ ..] if is_mark(mark) => rest,
            [next, ..] if next.kind == Kind::Word || is_parameters(rest) => rest,
            _ => line,
        },
        [number, mark, rest @ ..] if is_counter(number) && is_mark(mark) => rest,
        [number, next, ..]
            if is_counter(number)
                && number.text.ends_with('.')
                && !next.is_entry()
                && !next.is_separator() =>
        {
            &line[1..]
        }
        _ => line,
    };
    let Some(item) = items(rest).next().filter(|item| parameters(item).is_some()) else {
        return rest;
    };
    let after = match &rest[item.len()..] {
        [low, after @ ..] if low.text == "_" => &after[items(after).next().map_or(0, <[_]>::len)..],
        after if after.first().is_some_and(is_mark) || rest.len() < line.len() => after,
        after @ [_, ..]
            if after.iter().all(|token| {
                token.integer().is_some() && (is_counter(token) || !token.is_bit_string())
            }) =>
        {
            &[]
        }
        _ => return rest,
    };
    &after[usize::from(after.first().is_some_and(is_mark))..]
}

/// What a line that may be a label consists of.
enum Doubt {
    /// Bits such as `1` or `10`, which could as well be the start of a row that was cut short.
    Counter,
    /// A few other numbers or truth values, or any with a name that suits no matrix.
    Values,
    /// Two or three bare numbers, which are sizes if rows follow.
    Sizes,
    /// Many numbers that start with 1 and add up to a power of two.
    Distribution,
}

fn doubt(line: &[Token]) -> Option<Doubt> {
    let body = unlabelled(line);
    let entries: Vec<&Token> = body.iter().filter(|token| token.is_entry()).collect();
    let is_bits = |token: &&Token| {
        token.is_bit_string()
            || rows::decimal_bit(token.text).is_some()
            || token.text.contains('Z')
            || token.text.chars().all(|c| "._1".contains(c))
    };
    let is_value = |token: &&Token| {
        let has_few_bits = 2 * token.text.matches(['0', '1']).count() <= token.text.len() + 1;
        let is_fraction = token
            .text
            .split_once('.')
            .is_some_and(|(whole, _)| is_counter(&Token { text: whole, ..**token }));
        is_counter(token) || has_few_bits || is_fraction
    };
    let (has_other, is_single) =
        (!entries.iter().all(is_bits), matches!(entries[..], [only] if is_counter(only)));
    if body.len() < line.len() {
        let label = &line[..line.len() - body.len()];
        let has_name = |test: fn(&str) -> bool| {
            label.iter().any(|token| token.kind == Kind::Word && test(token.text))
        };
        let is_other = is_single && entries[0].text.len() <= 2
            || !has_name(is_matrix_name)
                && (is_single || has_other && entries.iter().all(is_value));
        return (is_other || program::name(label).is_some_and(is_side_name))
            .then_some(Doubt::Values);
    }
    let sum =
        entries.iter().try_fold(0u128, |sum, token| sum.checked_add(token.text.parse().ok()?));
    let is_few = entries.len() <= LABEL_NUMBERS && entries.iter().all(is_value);
    match () {
        () if is_parameters(line) => Some(Doubt::Values),
        () if is_few
            && has_other
            && line[0].span == 0
            && (2..=3).contains(&entries.len())
            && sum.is_some() =>
        {
            Some(Doubt::Sizes)
        }
        () if is_few && has_other => Some(Doubt::Values),
        // A counter in a rule, such as `--- 1 ---`.
        () if is_single
            && line.len() > 4
            && line[0].text == line[1].text
            && !line[0].is_separator() =>
        {
            Some(Doubt::Values)
        }
        () if is_single => Some(Doubt::Counter),
        () if has_other && entries[0].text == "1" && sum.is_some_and(u128::is_power_of_two) => {
            Some(Doubt::Distribution)
        }
        () => None,
    }
}

/// A line that surely belongs to a matrix.
#[derive(Clone, Copy)]
struct Neighbour {
    width: usize,
    in_brackets: bool,
}

fn neighbour(kind: &Line) -> Option<Neighbour> {
    match kind {
        Line::Rows { rows, in_brackets, .. } => {
            let row = rows::whole(rows.first()?, *in_brackets).ok()?;
            Some(Neighbour { width: row.first()?.word.length(), in_brackets: *in_brackets })
        }
        Line::Command(found) => {
            let row = found.iter().find_map(|found| found.rows.as_ref().ok()?.first())?;
            Some(Neighbour { width: row.word.length(), in_brackets: true })
        }
        _ => None,
    }
}

/// Turns into text the lines that are too unlike the nearest rows to be damaged ones.
pub fn demote(lines: &[&[Token]], kinds: &mut [Line]) {
    let doubt = |(line, kind): (&&[Token], &Line)| {
        matches!(kind, Line::Rows { .. }).then(|| doubt(line)).flatten()
    };
    let doubts: Vec<Option<Doubt>> = lines.iter().zip(&*kinds).map(doubt).collect();
    if doubts.iter().all(Option::is_none) {
        return;
    }
    let sure = |i: usize| neighbour(&kinds[i]).filter(|_| doubts[i].is_none()).map(|own| (i, own));
    let sure: Vec<(usize, Neighbour)> = (0..lines.len()).filter_map(sure).collect();
    let is_two =
        |line: &&[Token]| matches!(line, [only] | [_, only, _] if ["2", "2."].contains(&only.text));
    let is_numbered = lines.iter().any(is_two);
    for (i, doubt) in doubts.iter().enumerate().filter_map(|(i, doubt)| Some((i, doubt.as_ref()?)))
    {
        let next = sure.partition_point(|&(line, _)| line < i);
        let near = &sure[next.saturating_sub(1)..sure.len().min(next + 1)];
        let leads = sure.get(next).is_some_and(|&(line, _)| {
            kinds[i + 1..line].iter().all(|kind| matches!(kind, Line::Blank(_)))
        });
        let entries = || unlabelled(lines[i]).iter().filter(|token| token.is_entry());
        let (count, digits) = (
            entries().count(),
            entries()
                .filter(|token| token.kind == Kind::Number)
                .map(|token| token.text.len())
                .sum::<usize>(),
        );
        let is_named = unlabelled(lines[i]).len() < lines[i].len();
        let is_unlike = |own: Neighbour| match doubt {
            Doubt::Distribution => true,
            _ if is_named => count > 1 || own.width != digits,
            _ if count == 1 && own.width == digits && !own.in_brackets => false,
            _ => own.width > count + 1,
        };
        let is_label = match doubt {
            Doubt::Sizes if leads => {
                if let Line::Rows { starts, .. } = &mut kinds[i] {
                    *starts = true;
                }
                false
            }
            Doubt::Counter => {
                is_numbered && leads
                    || near.iter().all(|(_, own)| own.in_brackets != (lines[i][0].span > 0))
                        && digits <= 2
            }
            Doubt::Distribution => near.iter().any(|(_, own)| own.width + 1 == count),
            _ => true,
        };
        if is_label && !near.is_empty() && near.iter().all(|&(_, own)| is_unlike(own)) {
            kinds[i] = Line::Text;
        }
    }
}

/// Drops the named lists, such as a weight distribution, that come with a matrix. Gives their places.
pub fn drop_side_lists(text: &str, found: &mut Vec<Found>) -> Vec<usize> {
    let is_side = |matrix: &Found| {
        let count = |digits: fn(char) -> bool| text[matrix.at..matrix.end].matches(digits).count();
        let has_other_numbers = || {
            matrix.rows.is_err()
                && 3 * count(|c| ('3'..='9').contains(&c)) > count(|c| c.is_ascii_digit())
        };
        let is_formula = || {
            matrix.rows.is_err() && pattern!(r"\bx *[+^]").is_match(&text[matrix.at..matrix.end])
        };
        matrix.name.is_some_and(|name| {
            is_side_name(name) || is_formula() || !is_matrix_name(name) && has_other_numbers()
        })
    };
    if found.iter().all(is_side) {
        return Vec::new();
    }
    found.extract_if(.., |matrix| is_side(matrix)).map(|matrix| matrix.at).collect()
}
