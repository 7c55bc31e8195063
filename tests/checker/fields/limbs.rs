//! The arithmetic on bit planes, against that on digits.

use super::census::field_of;
use super::plain::{Code, FIELDS, Gf, Word, weight};
use crate::checker::mutate::Random;
use lcdcert::check::rules::limb::{Limb, Planes};
use lcdcert::check::rules::rows::{eliminate, entry, hull_dimension, nullity, pack};

fn limb<L: Limb>(word: &[u8]) -> L {
    pack(word.iter().copied())[0]
}

fn digits<L: Limb>(limb: L) -> Word {
    (0..64).map(|t| limb.entry(t)).collect()
}

#[test]
fn the_elements_obey_the_tables() {
    for gf in FIELDS {
        let field = field_of(gf);
        for (a, b) in (0..gf.0).flat_map(|a| (0..gf.0).map(move |b| (a, b))) {
            assert_eq!(field.plus(a, b), gf.plus(a, b));
            assert_eq!(field.times(a, b), gf.times(a, b));
            assert_eq!(gf.plus(a, field.negative(a)), 0);
            assert_eq!(gf.times(a, field.conjugate(b)), gf.dot(&[a], &[b]));
            assert_eq!(gf.times(a, field.conjugate(a)), u8::from(a != 0));
        }
    }
}

fn compare_limbs<L: Limb>(field: Gf) {
    let random = &mut Random(1);
    for _ in 0..2000 {
        let [x, y] = [(); 2].map(|()| field.random_word(64, random));
        let [packed_x, packed_y] = [&x, &y].map(|word| limb::<L>(word));
        assert_eq!(digits(packed_x), x);
        assert_eq!(packed_x.weight(), weight(&x));
        assert_eq!(packed_x.dot(packed_y), field.dot(&x, &y));
        assert_eq!(usize::from(packed_x.dot(packed_x)), weight(&x) % field.characteristic());
        let unequal = (0..64).fold(0, |mask, t| mask | u64::from(x[t] != y[t]) << t);
        assert_eq!(packed_x.difference(packed_y), unequal);
        for a in 0..field.0 {
            let sum = field.combine(&x, a, &y);
            assert_eq!(packed_x.plus(packed_y.times(a)), limb(&sum));
            assert_eq!(limb::<L>(&sum).less(a, packed_y), packed_x);
        }
    }
}

#[test]
fn a_limb_computes_as_its_digits_do() {
    compare_limbs::<Planes<true>>(Gf(3));
    compare_limbs::<Planes<false>>(Gf(4));
}

fn compare_ranks<L: Limb>(field: Gf) {
    let random = &mut Random(2);
    for _ in 0..500 {
        let n = *random.pick(&[2, 3, 4, 6, 64, 65, 130]);
        let k = 1 + random.below(4);
        let code = Code { field, n, rows: (0..k).map(|_| field.random_word(n, random)).collect() };
        let mut words = code.words();
        words.sort();
        words.dedup();
        let rank = words.len().ilog(field.0.into()) as usize;
        let mut rows = Vec::from_iter(code.rows.iter().map(|row| pack::<L>(row.iter().copied())));
        if n <= 64 {
            assert_eq!(nullity(&mut rows.concat()), k - rank, "{code:?}");
        }
        if rank == k {
            assert_eq!(hull_dimension(&rows), code.hull(), "{code:?}");
        }
        let pivots = eliminate(&mut rows, 0..n);
        assert_eq!(pivots.len(), rank, "{code:?}");
        for (i, row) in rows.iter().enumerate() {
            assert!(words.contains(&(0..n).map(|at| entry(row, at)).collect()));
            assert!((0..rank).all(|j| entry(row, pivots[j]) == u8::from(i == j)));
        }
    }
}

#[test]
fn elimination_finds_the_rank_and_the_hull() {
    compare_ranks::<Planes<true>>(Gf(3));
    compare_ranks::<Planes<false>>(Gf(4));
}
