//! The quantities over GF(3) and GF(4) (`docs/specification/fields.md`, Lemmas F10 to F12).
//!
//! The nonzero multiples of a vector have the same weight and type, so they count as one. With a
//! known hull H, each vector y of the sum of the code and its dual has a type: the weight of its part
//! in the code, modulo p. The Gauss sum gives the number of each weight and type.

use super::krawtchouk::krawtchouk;
use super::quantity::{Definition, Quantity};
use crate::check::model::{Family, Field};
use num_bigint::BigInt;

/// The signs that the Gauss sum of a member may have.
pub fn signs(family: &Family) -> &'static [i8] {
    let has_line = family.exact_hull().is_some_and(|hull| hull < family.k());
    if family.field() == Field::Ternary && has_line { &[1, -1] } else { &[1] }
}

/// Entry s is p times the number of words of weight s modulo p, less the number of all words.
pub fn gauss_sum(field: Field, k: usize, hull: usize, sign: i8) -> Vec<BigInt> {
    let (p, q) = (field.characteristic(), field.order());
    let size = BigInt::from(q).pow(hull as u32) * sign;
    let of_hull = (0..p).map(|s| if s == 0 { &size * (p - 1) } else { -&size }).collect();
    let with_line =
        |c: Vec<BigInt>, _| (0..p).map(|s| &c[s] + &c[(s + p - 1) % p] * (q - 1)).collect();
    (hull..k).fold(of_hull, with_line)
}

/// The unknowns are A_0..A_n, and with a known hull its weight distribution U_0..U_n.
pub(super) fn quantities(family: &Family, sign: i8) -> Vec<Definition> {
    let [n, k, d] = family.parameters();
    let field = family.field();
    let (p, q) = (field.characteristic(), field.order());
    let table = krawtchouk(field, n);
    let power = |exponent: usize| BigInt::from(q).pow(exponent as u32);
    let multiples = |weight: usize| if weight == 0 { 1 } else { q - 1 };
    let up_to_all = |i: usize, may_occur: bool| {
        [BigInt::ZERO, &table[i][0] * u8::from(may_occur) / multiples(i)]
    };
    let in_code = |i: usize, may_occur: bool| {
        if i == 0 { [1.into(), 1.into()] } else { up_to_all(i, may_occur) }
    };
    let mut all = Vec::new();
    // `a` and `u` are the coefficients of the numbers of words, and `scale` is for that of vectors.
    type Coefficient<'a> = &'a dyn Fn(usize) -> BigInt;
    let mut add = |name, i: usize, scale: &BigInt, a: Coefficient, u: Coefficient, range| {
        let of_hull =
            (0..=n).filter(|_| family.exact_hull().is_some()).map(|j| u(j) * multiples(j));
        let row = (0..=n).map(|j| a(j) * multiples(j)).chain(of_hull).collect();
        all.push(Definition { name, scale: scale * multiples(i), row, range });
    };
    let zero = |_| BigInt::ZERO;
    let unit = |i: usize| move |j: usize| BigInt::from(i == j);
    let (one, size) = (&BigInt::from(1), &power(k));
    for (i, own) in table.iter().enumerate() {
        let may_occur = i >= d && (family.min_hull() < k || i % p == 0);
        add(Quantity::A(i), i, one, &unit(i), &zero, in_code(i, may_occur));
        let range = in_code(i, i >= family.dual_distance());
        add(Quantity::B(i), i, size, &|j| own[j].clone(), &zero, range);
    }
    let Some(hull) = family.exact_hull() else { return all };
    add(Quantity::Marked, 0, one, &zero, &|_| 1.into(), [power(hull), power(hull)]);
    let gauss = gauss_sum(field, k, hull, sign);
    let (dual_share, scale) = (power(hull) * p, &(power(k + hull) * p));
    for (i, own) in table.iter().enumerate() {
        add(Quantity::U(i), i, one, &zero, &unit(i), in_code(i, hull > 0 && i >= d && i % p == 0));
        let outside = || up_to_all(i, i > 0);
        add(Quantity::V(i), i, one, &unit(i), &|j| -unit(i)(j), outside());
        add(Quantity::W(i), i, size, &|j| own[j].clone(), &|j| -unit(i)(j) * size, outside());
        for r in 0..p {
            let a = |j: usize| {
                let in_code = scale * u8::from(j == i && i % p == r);
                (&gauss[(r + j) % p] - &dual_share * u8::from(r == 0)) * &own[j] - in_code
            };
            let u = |j: usize| size * &own[j] + scale * u8::from(j == i && r == 0);
            add(Quantity::N { i, r }, i, scale, &a, &u, outside());
        }
    }
    all
}

/// Pairs of a type of coordinates, and a family that has a member if an LCD code has one (Lemma F5).
pub(super) fn by_types(family: &Family) -> Vec<(Quantity, Family)> {
    let types = (0..family.field().characteristic()).filter(|_| family.is_lcd());
    let of_type = |r: usize| {
        let ways = [(r != 0).then_some(true), (r != 1 && family.d() > 1).then_some(false)];
        ways.into_iter()
            .flatten()
            .map(move |way| (Quantity::N { i: 1, r }, family.lcd_neighbour(way)))
    };
    types.flat_map(of_type).collect()
}
