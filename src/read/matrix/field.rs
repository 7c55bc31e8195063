//! Decides whether a matrix of 0 and 1 is meant to be binary. If a file shows another field
//! anywhere, only the matrices that it declares binary are.

use super::found::Found;
use super::labels::Labels;
use super::source::Source;
use crate::read::alphabet::{self, Mention};
use crate::read::fault::Fault;

const OVERRULE: &str = "; if this code is binary all the same, give --ignore-subject";

fn other_field(Mention { at, words, .. }: &Mention) -> Fault {
    let cause = "names another field or ring than GF(2), and only binary codes are read";
    Fault::at(*at, format_args!("`{words}` {cause}"))
}

/// The last of `named` within `label`. Another field outweighs GF(2) on the same line, and the
/// mere word "binary" in the same paragraph.
fn of_label<'m>(source: &Source, named: &'m [Mention], label: &str) -> Option<&'m Mention> {
    let start = source.offset(label);
    let before = |at: usize| named.partition_point(|mention| mention.at < at);
    let last = named[before(start)..before(start + label.len())].last()?;
    let limit = if last.words.contains(char::is_numeric) { "\n" } else { "\n\n" };
    let from = start + label[..last.at - start].rfind(limit).unwrap_or(0);
    named[before(from)..before(last.at + 1)].iter().rfind(|own| own.size != 2).or(Some(last))
}

/// The first sign of another field in a matrix: its declaration, or an entry.
fn of_matrix(matrix: &Found) -> Option<Fault> {
    let cause = "another matrix has an entry outside the field GF(2), and the field is the file's";
    let entry = matrix.rows.as_ref().err().filter(|fault| fault.is_foreign);
    let declared = matrix.field.as_ref().filter(|field| field.size != 2);
    declared.map(other_field).or(entry.map(|fault| Fault::at(fault.offset, cause)))
}

pub fn judge(source: &Source, labels: &Labels, found: &mut [Found]) {
    let mentions = alphabet::mentions(source.text).into_iter();
    let (passing, named): (Vec<_>, Vec<_>) = mentions.partition(|m| m.is_in_passing(source.text));
    let other = named.iter().find(|mention| mention.size != 2);
    let of_file = other.map(other_field).or_else(|| found.iter().find_map(of_matrix));
    let of_labels = labels.lasting(|label| of_label(source, &named, label));
    for (matrix, label) in found.iter_mut().zip(of_labels) {
        let inside = of_label(source, &named, &source.text[matrix.span.clone()]);
        let own = matrix.field.as_ref().or(inside).or(label);
        let refusal = match own {
            Some(field) => (field.size != 2).then(|| other_field(field)),
            None => of_file.clone().filter(|_| other.is_some() || matrix.rows.is_ok()),
        };
        let mention = own.or(other).into_iter().chain(&passing).find(|own| own.size != 2);
        if let Some(Mention { at, words, .. }) = mention {
            let note = format!("the file mentions `{words}`, but the code is read as binary");
            matrix.notes.push((*at, note));
        }
        if let Some(mut fault) = refusal.filter(|_| !source.options.ignore_subject) {
            fault.cause += if matrix.rows.is_ok() { OVERRULE } else { "" };
            matrix.rows = Err(fault);
            matrix.objections.clear();
        }
    }
}

/// A file that cannot be read at all may be about another field, which is then worth saying.
pub fn explain(source: &Source, mut fault: Fault) -> Fault {
    if let Some(other) = alphabet::other(source.text).filter(|_| !source.options.ignore_subject) {
        fault.cause += &format!("; besides, {}", other_field(&other).cause);
    }
    fault
}
