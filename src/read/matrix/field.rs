//! Decides the field of a file, and holds each matrix against it.
//!
//! A matrix of 0 and 1 looks the same over every field. So a file is read over a larger field only
//! if it names no other, and if it shows another field than it is read over, only the matrices that
//! it declares to be over the right one are read.

use super::formats;
use super::found::{Change, Found};
use super::labels::Labels;
use super::source::{Options, Source};
use super::syntax::rows::Row;
use super::syntax::words::data_lines;
use crate::algebra::code::Word;
use crate::check::Field;
use crate::read::alphabet::{self, Mention};
use crate::read::fault::Fault;
use crate::read::text::Text;

const ASK: &str = "; for a code over GF(3) or GF(4) give --field 3 or --field 4";

/// The mentions in passing, and the others. GAP writes the 0 and 1 of GF(4) with `Z(2)`.
fn mentions(text: &str, is_quaternary: bool) -> (Vec<Mention>, Vec<Mention>) {
    let all = alphabet::mentions(text).into_iter();
    all.filter(|own| !(is_quaternary && is_subfield(own))).partition(|own| own.is_in_passing(text))
}

fn is_subfield(mention: &Mention) -> bool {
    mention.words == "Z(2)"
}

/// The q of a first line `k n q` above k rows. It could be a distance, unless they need all q digits.
fn of_sizes(text: &str) -> Option<Field> {
    let mut lines = data_lines(text);
    let (_, sizes) =
        pattern!(r"^(\d+)[ \t,]+(\d+)[ \t,]+([34])$").captures(lines.next()?)?.extract();
    let [k, n, q] = sizes.map(|size| size.parse().unwrap_or(0));
    let field = Field::of_order(q as u64).filter(|_| n > 4 && k < n)?;
    let row = |line: &str| Word::parse_over(field, &line.replace([' ', '\t', ','], ""));
    let rows: Vec<Word> = lines.take(k).map(row).collect::<Option<_>>()?;
    let needs_all = rows.iter().flat_map(Word::digits).any(|digit| usize::from(digit) == q - 1);
    (needs_all && rows.iter().all(|row| row.length() == n)).then_some(field)
}

/// The field to read a file over.
pub fn of_file(Text { name, content: text, .. }: &Text, options: &Options) -> Field {
    let has_numbers = options.hex || options.check_columns || name.ends_with(".qc");
    let named = || {
        let (_, named) = mentions(text, text.contains("Z(4)") || text.contains("Z(2^2)"));
        let Some(first) = named.first() else { return of_sizes(text).filter(|_| !has_numbers) };
        let agree = named.iter().all(|own| own.field() == first.field());
        first.field().filter(|_| agree && !named.iter().all(Mention::is_vague))
    };
    let own = || formats::declared_field(text).or_else(named);
    options.field.or_else(|| (!options.ignore_subject).then(own)?).unwrap_or_default()
}

fn other_field(source: &Source, mention: &Mention) -> Fault {
    let field = source.field;
    let rest = match (source.options.field, mention.field()) {
        (Some(_), _) => format!("but a {} code is asked for", field.adjective()),
        (None, Some(own)) => format!("so if the code is over {own}, give --field {}", own.order()),
        (None, None) => "and only codes over GF(2), GF(3) and GF(4) are read".to_owned(),
    };
    let cause = format!("`{}` names another field or ring than {field}, {rest}", mention.words);
    Fault::at(mention.at, cause)
}

/// The last of `named` within `label`. Another field outweighs GF(2) on the same line, and the
/// mere word "binary" in the same paragraph.
fn of_label<'m>(source: &Source, named: &'m [Mention], label: &str) -> Option<&'m Mention> {
    let start = source.offset(label);
    let before = |at: usize| named.partition_point(|mention| mention.at < at);
    let last = named[before(start)..before(start + label.len())].last()?;
    let limit = if last.words.contains(char::is_numeric) { "\n" } else { "\n\n" };
    let from = start + label[..last.at - start].rfind(limit).unwrap_or(0);
    let larger = named[before(from)..before(last.at + 1)].iter().filter(|own| own.size != 2);
    larger.max_by_key(|own| own.field() != Some(source.field)).or(Some(last))
}

/// The first sign of another field in a matrix: its declaration, or an entry.
fn of_matrix(source: &Source, matrix: &Found) -> Option<Fault> {
    let field = source.field;
    let cause = format!(
        "another matrix has an entry outside the field {field}, and the field is the file's"
    );
    let entry = matrix.rows.as_ref().err().filter(|fault| fault.is_foreign);
    let declared = matrix.field.as_ref().filter(|own| own.field() != Some(field));
    let entry = entry.map(|fault| Fault { cause, ..fault.clone() });
    declared.map(|own| other_field(source, own)).or(entry)
}

/// An entry outside GF(2) may be right, if the user has not said which field is meant.
fn advise(source: &Source, fault: &mut Fault) {
    if fault.is_foreign && source.options.field.is_none() && source.field.is_binary() {
        fault.cause += ASK;
    }
}

/// Objects to the digits 2 and 3 in a program that would reduce them modulo 2.
fn require_roots(text: &str, found: &mut [Found]) {
    if !pattern!(r"(?:^|[^.\w])[Mm]atrix ?\(|LinearCode|MatrixSpace|:=|\bZ\(").is_match(text) {
        return;
    }
    for matrix in found {
        if let Some(at) = matrix.rows.iter().flatten().find_map(Row::digit_for_root) {
            let cause = "over GF(4), Magma, GAP and Sage take the integers 2 and 3 for 0 and 1";
            matrix.object(Change::Unknown, at, cause);
        }
    }
}

pub fn judge(source: &Source, labels: &Labels, found: &mut [Found]) {
    let (field, options) = (source.field, source.options);
    let is_quaternary = field == Field::Quaternary;
    let is_other = |own: &&Mention| own.field() != Some(field);
    let (passing, named) = mentions(source.text, is_quaternary);
    let mut not_linear = None;
    if is_quaternary {
        found.iter_mut().for_each(|matrix| drop(matrix.field.take_if(|own| is_subfield(own))));
        require_roots(source.text, found);
        not_linear = alphabet::not_linear(source.text).map(|(at, words)| {
            Fault::at(at, format_args!("`{words}` names codes that are not linear over GF(4)"))
        });
    }
    let other = named.iter().find(is_other);
    let of_matrices = || found.iter().find_map(|matrix| of_matrix(source, matrix));
    let of_file = other.map(|own| other_field(source, own)).or_else(of_matrices);
    let of_labels = labels.lasting(|label| of_label(source, &named, label));
    for (matrix, label) in found.iter_mut().zip(of_labels) {
        let inside = of_label(source, &named, &source.text[matrix.span.clone()]);
        let own = matrix.field.as_ref().or(inside).or(label);
        let refusal = match own {
            Some(_) => own.filter(is_other).map(|own| other_field(source, own)),
            None => of_file.clone().filter(|_| other.is_some() || matrix.rows.is_ok()),
        };
        let mention = own.or(other).into_iter().chain(&passing).find(is_other);
        if let Some(Mention { at, words, .. }) = mention {
            let kind = field.adjective();
            let note = format!("the file mentions `{words}`, but the code is read as {kind}");
            matrix.notes.push((*at, note));
        }
        if let Some(mut fault) = refusal.or(not_linear.clone()).filter(|_| !options.ignore_subject)
        {
            advise(source, &mut fault);
            if matrix.rows.is_ok() {
                let kind = options.field.unwrap_or_default().adjective();
                let overrule =
                    format!("; if this code is {kind} all the same, give --ignore-subject");
                let would_read = options.field.is_some() || field.is_binary();
                fault.cause += if would_read { &overrule } else { "" };
            }
            matrix.rows = Err(fault);
            matrix.objections.clear();
        } else if let Err(fault) = &mut matrix.rows {
            advise(source, fault);
        }
    }
}

/// A file that cannot be read at all may be about another field, which is then worth saying.
pub fn explain(source: &Source, mut fault: Fault) -> Fault {
    let (_, named) = mentions(source.text, source.field == Field::Quaternary);
    let mut others = named.iter().filter(|own| own.field() != Some(source.field));
    match others.next().filter(|_| !source.options.ignore_subject) {
        Some(other) => fault.cause += &format!("; besides, {}", other_field(source, other).cause),
        None => advise(source, &mut fault),
    }
    fault
}
