//! Decides whether a matrix of 0 and 1 is meant to be binary.

use super::labels::Labels;
use super::{Found, Options, Problem, Source, refuse};
use crate::read::alphabet::{self, Mention};

/// What a label says about the alphabet of its code.
#[derive(Clone, Debug)]
pub enum Alphabet {
    Binary,
    /// Another is named, but as something that a binary code was made from.
    InPassing(Mention),
    Other(Mention),
}

pub fn names_binary(text: &str) -> bool {
    alphabet::first(text, |size| size == 2).is_some()
}

/// The alphabet that a command names. A command does nothing in passing.
pub fn declared(source: &Source, command: &str) -> Option<Alphabet> {
    match alphabet::other(command) {
        Some(own) => Some(Alphabet::Other(Mention { at: source.offset(command) + own.at, ..own })),
        None => names_binary(command).then_some(Alphabet::Binary),
    }
}

/// What the rest of a paragraph adds to one of its lines.
struct Setting {
    is_binary: bool,
    /// It names a way from an alphabet of even size to GF(2).
    descends: bool,
    /// It names a family whose binary members are defined with a large field.
    has_family: bool,
}

impl Setting {
    fn of(paragraph: &str) -> Setting {
        let descent = pattern!(
            r"(?i)\b(?:images?|roots?|zeros (?:in|at|from)|subfield|trace|primitive|splitting|minimal polynomials?|gray|concatenat[a-z]*|expan[ds][a-z]*|torsion|residue code of|extension field)\b"
        );
        Setting {
            is_binary: names_binary(paragraph),
            descends: descent.is_match(paragraph),
            has_family: pattern!(
                r"(?i)\b(?:BCH|Goppa|alternant|Melas|Zetterberg|Hamming|simplex|alpha)\b"
            )
            .is_match(paragraph),
        }
    }

    fn is_in_passing(&self, line: &str, mention: &Mention, size: u64) -> bool {
        let (before, is_even) = (&line[..mention.at], size > 0 && size.is_multiple_of(2));
        let link = pattern!(r"(?i)\b(?:from|of (?:an?|the)|and|or|than|by|unlike)\b");
        let structure =
            pattern!(r"(?i)\b(?:from|plane|design|geometry|graph|curve|unital|[PA]G\()");
        let comparison =
            pattern!(r"(?i)\b(?:like|unlike|than|not|versus)(?: an?| the)?(?: over)? $");
        let group = pattern!(r"(?i)\b(?:group|aut|automorphisms?|invariant|symmetry)\b");
        // Binary quadratic residue codes exist for the primes next to a multiple of 8.
        let residues = pattern!(r"(?i)\b(?:residue|QR|Paley)\b");
        is_even && (self.descends || self.has_family && size >= 8)
            || names_binary(before) && (is_even || size == 0 || link.is_match(before))
            || comparison.is_match(before)
            || self.is_binary && structure.is_match(before)
            || (mention.words.contains('Z') || mention.words.starts_with("order"))
                && group.is_match(before)
            || mention.words.starts_with('q')
                && [1, 7].contains(&(size % 8))
                && residues.is_match(line)
    }
}

/// What the last line of `label` that names an alphabet says, other than in passing.
pub fn judge(source: &Source, label: &str) -> Option<Alphabet> {
    let mut passing = None;
    for paragraph in label.rsplit("\n\n").filter(|text| alphabet::first(text, |_| true).is_some()) {
        let setting = Setting::of(paragraph);
        for line in paragraph.lines().rev() {
            let mut rest = line;
            if let Some((mention, size)) = alphabet::first(line, |size| size != 2) {
                let placed = Mention { at: source.offset(line) + mention.at, ..mention.clone() };
                if !setting.is_in_passing(line, &mention, size) {
                    return Some(Alphabet::Other(placed));
                }
                passing.get_or_insert(Alphabet::InPassing(placed));
                rest = &line[..mention.at];
            }
            if names_binary(rest) {
                return passing.or(Some(Alphabet::Binary));
            }
        }
    }
    passing
}

/// Judges each matrix by its format, else by its own text, else by the nearest label.
pub fn judge_all(source: &Source, labels: &Labels, found: &mut [Found]) {
    if alphabet::other(source.text).is_none() {
        return;
    }
    for (found, label) in found.iter_mut().zip(labels.lasting(|label| judge(source, label))) {
        let own =
            found.alphabet.take().or_else(|| judge(source, &source.text[found.at..found.end]));
        found.alphabet = own.or(label);
    }
}

fn other_field(mention: &Mention) -> String {
    format!(
        "`{}` names another field or ring than GF(2), and only binary codes are read",
        mention.words
    )
}

/// Refuses a matrix over another alphabet, or gives a note. `has_only_bits` allows the hint.
pub fn admit(
    alphabet: Option<Alphabet>,
    has_only_bits: bool,
    options: &Options,
) -> Result<Option<(usize, String)>, Problem> {
    match alphabet {
        Some(Alphabet::Other(mention)) if !options.ignore_subject => {
            let hint = "; if this code is binary all the same, give --ignore-subject";
            refuse(mention.at, other_field(&mention) + if has_only_bits { hint } else { "" })
        }
        Some(
            Alphabet::Other(Mention { at, words, .. })
            | Alphabet::InPassing(Mention { at, words, .. }),
        ) => Ok(Some((at, format!("the file mentions `{words}`, but the code is read as binary")))),
        _ => Ok(None),
    }
}

/// A file that cannot be read at all may be about another alphabet, which is then worth saying.
pub fn explain(source: &Source, problem: Problem) -> Problem {
    match judge(source, source.text) {
        Some(Alphabet::Other(mention)) if !source.options.ignore_subject => Problem {
            cause: format!("{}; besides, {}", problem.cause, other_field(&mention)),
            ..problem
        },
        _ => problem,
    }
}
