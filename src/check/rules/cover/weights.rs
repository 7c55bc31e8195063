//! What a search for columns asks of a code: whether a coset has at least some weight.

use super::cosets::keep;
use crate::check::rules::Meter;
use crate::check::rules::bits::ones;
use std::borrow::Cow;

/// A sieve has this many entries for each coset that it holds, so that few others pass it.
pub const SPREAD: usize = 64;

pub enum Weights<'a> {
    /// Indexed by syndrome.
    Table(Cow<'a, [u8]>),
    /// Every codeword. A coset of weight `deep` or more has its entry set in the `sieve`, which
    /// saves reading the words for most of the others.
    Words { words: Vec<u64>, deep: usize, sieve: Vec<bool>, meter: &'a Meter<'a> },
}

/// The entry of a syndrome in a sieve whose length is a power of 2.
#[inline(always)]
fn entry(syndrome: u64, length: usize) -> usize {
    (syndrome.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize & (length - 1)
}

impl<'a> Weights<'a> {
    /// `cosets` holds every syndrome of weight `deep` or more that will be asked about.
    pub fn of_words(words: Vec<u64>, deep: usize, cosets: &[u64], meter: &'a Meter) -> Self {
        let length = (SPREAD * cosets.len()).next_power_of_two();
        let mut sieve = vec![false; length];
        cosets.iter().for_each(|&syndrome| sieve[entry(syndrome, length)] = true);
        Weights::Words { words, deep, sieve, meter }
    }

    pub fn bytes(&self) -> usize {
        match self {
            Weights::Table(table) => table.len(),
            Weights::Words { sieve, .. } => sieve.len(),
        }
    }

    /// Moves to the front the syndromes y for which y + `shift` has weight `least` or more, in
    /// their order, and returns their number.
    #[inline(always)]
    pub fn keep_far(&self, list: &mut [u64], shift: u64, least: usize) -> usize {
        match self {
            Weights::Table(table) => {
                let table = &table[..];
                keep(list, |y| usize::from(table[(y ^ shift) as usize]) >= least)
            }
            Weights::Words { words, deep, sieve, meter } => {
                let sifted = match least >= *deep {
                    true => keep(list, |y| sieve[entry(y ^ shift, sieve.len())]),
                    false => list.len(),
                };
                meter.count(sifted * words.len());
                keep(&mut list[..sifted], |y| words.iter().all(|u| ones(u ^ y ^ shift) >= least))
            }
        }
    }

    /// From now on this coset may count as one of this lower weight.
    pub fn lower(&mut self, syndrome: u64, weight: usize) {
        if let Weights::Table(table) = self {
            table.to_mut()[syndrome as usize] = weight as u8;
        }
    }
}
