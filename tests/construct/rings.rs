//! The rings R_k, their codes and the Gray map.

use super::{for_seeds, words};
use lcdcert::internal::algebra::code::Word;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::algebra::ring::{Element, Ring, RingCode, dot, written};
use lcdcert::internal::read::{self, text::Text};
use std::collections::BTreeSet;

fn element(random: &mut Random, ring: Ring) -> Element {
    Element(random.bits() >> (64 - ring.dimension()))
}

/// Some rows are multiples of a non-unit, so that the code need not be free.
fn random_rows(random: &mut Random, ring: Ring, n: usize) -> Vec<Vec<Element>> {
    let row = |_| {
        let factor = element(random, ring);
        (0..n).map(|_| factor * element(random, ring)).collect()
    };
    (0..n.div_ceil(2)).map(row).collect()
}

#[test]
fn the_ring_axioms_hold() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let ring = Ring::new(1 + random.below(6)).unwrap();
        let [a, b, c] = [(); 3].map(|()| element(random, ring));
        assert_eq!((a * b, a * Element::ONE, a + a), (b * a, a, Element::ZERO));
        assert_eq!((a * b) * c, a * (b * c));
        assert_eq!(a * (b + c), a * b + a * c);
        assert_eq!(a * a, Element(a.0 & 1));
    });
}

#[test]
fn the_gray_map_has_the_values_of_its_definition() {
    let image = |k: usize, text: &str| {
        let ring = Ring::new(k).unwrap();
        let entry = read::ring::matrix(&Text::new("entry", text), ring).unwrap()[0][0];
        Word::from_u64(1 << k, ring.gray(entry)).to_string()
    };
    assert_eq!(["0", "1", "u", "1+u"].map(|text| image(1, text)), ["00", "01", "11", "10"]);
    assert_eq!(
        ["1", "u1", "u2", "u1u2"].map(|text| image(2, text)),
        ["0001", "0011", "0101", "1111"]
    );
    assert_eq!(image(3, "u_1*u_{3} + 1"), "00110010");
}

#[test]
fn the_gray_map_commutes_with_duality() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let (ring, n) = (Ring::new(random.below(6)).unwrap(), 1 + random.below(5));
        let code = RingCode::span(ring, n, &random_rows(random, ring, n)).unwrap();
        let image = code.gray_image();
        assert_eq!((image.n(), image.k()), (n << ring.k(), code.dimension()));
        assert_eq!(code.dual().gray_image(), image.dual());
        assert_eq!(code.hull_dimension(), image.hull_dimension());
        assert_eq!(RingCode::span(ring, n, &code.generators()).unwrap(), code);
        assert!(code.generators().len() <= n.div_ceil(2));
    });
}

#[test]
fn the_dual_is_the_set_of_orthogonal_vectors() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let (k, n) = [(1, 4), (2, 2), (3, 1)][random.below(3)];
        let ring = Ring::new(k).unwrap();
        let (rows, width) = (random_rows(random, ring, n), ring.dimension());
        let vector =
            |bits: u64| (0..n).map(|i| Element((bits >> (i * width)) % (1 << width))).collect();
        let is_orthogonal = |v: &Vec<Element>| rows.iter().all(|row| dot(row, v) == Element::ZERO);
        let gray =
            |v: Vec<Element>| Word::from_fn(8, |i| ring.gray(v[i / width]) >> (i % width) & 1 == 1);
        let expected: BTreeSet<Word> =
            (0..256).map(vector).filter(is_orthogonal).map(gray).collect();
        let dual = RingCode::span(ring, n, &rows).unwrap().dual();
        assert_eq!(BTreeSet::from_iter(words(&dual.gray_image())), expected);
    });
}

#[test]
fn what_is_written_reads_back() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let (ring, n) = (Ring::new(random.below(7)).unwrap(), 1 + random.below(6));
        let rows = random_rows(random, ring, n);
        let lines: Vec<String> = rows.iter().map(|row| written(row)).collect();
        for text in [lines.join("\r\n"), format!("# rows\n[[{}]]", lines.join("],\n ["))] {
            assert_eq!(read::ring::matrix(&Text::new("rows", &text), ring).unwrap(), rows);
        }
    });
}
