//! A set of nonzero words of one length and field, packed so that millions fit.

use super::Word;
use crate::algebra::random::mix;

/// A hash table with linear probing, in which a slot of zeros is free.
#[derive(Clone)]
pub struct WordSet {
    zero: Word,
    /// The limbs of one slot.
    stride: usize,
    slots: Vec<u64>,
    /// The number of slots: none, or a power of two.
    room: usize,
    size: usize,
}

impl WordSet {
    /// The empty set for words with the length and field of `zero`.
    pub fn new(zero: Word) -> WordSet {
        let stride = zero.planes().count().max(1);
        WordSet { zero, stride, slots: Vec::new(), room: 0, size: 0 }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Returns whether the word is new.
    pub fn insert(&mut self, word: &Word) -> bool {
        if 3 * self.size >= 2 * self.room {
            self.room = (2 * self.room).max(8);
            self.size = 0;
            let old = std::mem::replace(&mut self.slots, vec![0; self.room * self.stride]);
            for slot in old.chunks(self.stride).filter(|slot| !is_free(slot)) {
                self.place(slot.iter().copied());
            }
        }
        self.place(word.planes())
    }

    /// In an order that depends on how the set was filled.
    pub fn words(&self) -> impl Iterator<Item = Word> {
        let taken = self.slots.chunks(self.stride).filter(|slot| !is_free(slot));
        taken.map(|slot| self.zero.with_planes(slot))
    }

    fn place(&mut self, limbs: impl Iterator<Item = u64> + Clone) -> bool {
        let mut index = limbs.clone().fold(0, |hash, limb| mix(hash ^ limb)) as usize;
        loop {
            index &= self.room - 1;
            let slot = &mut self.slots[index * self.stride..][..self.stride];
            if slot.iter().copied().eq(limbs.clone()) {
                return false;
            }
            if is_free(slot) {
                slot.iter_mut().zip(limbs).for_each(|(own, limb)| *own = limb);
                self.size += 1;
                return true;
            }
            index += 1;
        }
    }
}

fn is_free(slot: &[u64]) -> bool {
    slot.iter().all(|&limb| limb == 0)
}
