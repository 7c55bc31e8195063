//! The prover over GF(3) and GF(4): codes, classes, the tables and the commands.
#![cfg(feature = "prover")]

mod classes;
mod codes;
mod commands;
mod tables;

use lcdcert::check::Field;
use lcdcert::internal::algebra::code::{Code, Word};
use lcdcert::internal::algebra::random::Random;

/// The tables of GF(4), and of the prime fields by their moduli.
fn plus(q: u8, a: u8, b: u8) -> u8 {
    if q == 4 { a ^ b } else { (a + b) % q }
}

fn times(q: u8, a: u8, b: u8) -> u8 {
    let of_four = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
    if q == 4 { of_four[a as usize][b as usize] } else { a * b % q }
}

fn product(q: u8, x: &[u8], y: &[u8]) -> u8 {
    let conjugate = |b: u8| if q == 4 { times(q, b, b) } else { b };
    x.iter().zip(y).fold(0, |sum, (&a, &b)| plus(q, sum, times(q, a, conjugate(b))))
}

fn weight(word: &[u8]) -> usize {
    word.iter().filter(|&&digit| digit != 0).count()
}

fn digits(code: &Code) -> Vec<Vec<u8>> {
    code.rows().iter().map(|row| row.to_string().bytes().map(|c| c - b'0').collect()).collect()
}

/// Every word, the zero word first.
fn words(code: &Code) -> Vec<Vec<u8>> {
    let q = code.field().order() as u8;
    digits(code).iter().fold(vec![vec![0; code.n()]], |words, row| {
        let sum = |a: u8, word: &Vec<u8>| {
            word.iter().zip(row).map(|(&x, &y)| plus(q, x, times(q, a, y))).collect()
        };
        (0..q).flat_map(|a| words.iter().map(move |word| sum(a, word))).collect()
    })
}

/// The distance and the dimension of the hull, from all words.
fn profile(code: &Code) -> (usize, usize) {
    let (q, rows, words) = (code.field().order(), digits(code), words(code));
    let hull = words.iter().filter(|word| rows.iter().all(|row| product(q as u8, word, row) == 0));
    (words[1..].iter().map(|word| weight(word)).min().unwrap_or(0), hull.count().ilog(q) as usize)
}

fn random_code(field: Field, n: usize, k: usize, random: &mut Random) -> Code {
    let mut row = || {
        Word::from_digits(field, Vec::from_iter((0..n).map(|_| random.below(field.order()) as u8)))
    };
    Code::over(field, n, Vec::from_iter((0..k).map(|_| row())))
}
