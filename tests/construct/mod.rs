//! The constructions, the command that prints them, and the audit of the paper's statements.
#![cfg(feature = "prover")]

mod combine;
pub mod command;
mod designs;
mod orthogonal;
mod rings;
mod statements;

use lcdcert::internal::algebra::code::{Code, Word};
use lcdcert::internal::algebra::random::Random;
use quickcheck::{Gen, QuickCheck};

/// Runs `property` on seeded generators.
fn for_seeds(property: fn(u64)) {
    QuickCheck::new().rng(Gen::from_size_and_seed(100, 4)).tests(150).quickcheck(property);
}

fn random_code(random: &mut Random, longest: usize, most_rows: usize) -> Code {
    let n = 1 + random.below(longest);
    let rows: Vec<u64> = (0..=random.below(most_rows)).map(|_| random.bits()).collect();
    Code::from_u64(n, &rows)
}

fn words(code: &Code) -> Vec<Word> {
    let mut words = vec![Word::zero(code.n())];
    for row in code.rows() {
        for i in 0..words.len() {
            let mut sum = words[i].clone();
            sum ^= row;
            words.push(sum);
        }
    }
    words
}

/// The minimum distance by listing every word. `None` for the zero code.
fn distance(code: &Code) -> Option<usize> {
    words(code).iter().skip(1).map(Word::weight).min()
}

/// Whether no nonzero word is orthogonal to the code, by listing every word.
fn is_lcd(code: &Code) -> bool {
    words(code).iter().skip(1).all(|word| code.rows().iter().any(|row| row.dot(word)))
}
