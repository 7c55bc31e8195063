//! The groups of standard codes, and what a known group saves in a list of words or a distance.

use super::equivalence::{are_equivalent, shuffled};
use super::standard::{affine_order, bch, quadratic_residue, reed_muller};
use lcdcert::internal::algebra::code::Word;
use lcdcert::internal::algebra::code::automorphisms::{Automorphisms, unseen_weight};
use lcdcert::internal::algebra::code::distance::minimum_distance_under;
use lcdcert::internal::algebra::code::light::LightWords;
use lcdcert::internal::algebra::code::sample::Sample;
use lcdcert::internal::algebra::code::word_set::WordSet;
use lcdcert::internal::algebra::equivalence::{
    distance_by_symmetry, group_order, routine_group_order,
};
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::limits::Deadline;
use rug::Integer;
use std::collections::BTreeSet;

/// PSL(2,p) on the projective line, whose last point is infinity: x + 1 and −1/x.
fn projective_generators(p: usize) -> Vec<Vec<usize>> {
    let shift = (0..p).map(|x| (x + 1) % p).chain([p]);
    let flip = (0..p).map(|x| (1..p).find(|y| (x * y + 1) % p == 0).unwrap_or(p)).chain([0]);
    vec![shift.collect(), flip.collect()]
}

fn sizes(by_weight: &[WordSet]) -> Vec<(usize, usize)> {
    by_weight.iter().map(WordSet::size).enumerate().filter(|&(_, size)| size > 0).collect()
}

/// An extended QR code has PSL(2,p), and these BCH codes have just the shifts and the Frobenius map.
#[test]
fn standard_codes_have_their_groups_in_the_routine_rounds() {
    let projective = |p: u32| Integer::from(p * (p * p - 1) / 2);
    for (code, order) in [
        (quadratic_residue(47).extended(), projective(47)),
        (quadratic_residue(71).extended(), projective(71)),
        (quadratic_residue(79).extended(), projective(79)),
        (reed_muller(2, 7), affine_order(7)),
        (reed_muller(1, 9), affine_order(9)),
        (bch(7, 4), Integer::from(127 * 7)),
        (bch(7, 3).extended(), Integer::from(128 * 127 * 7)),
        (bch(8, 2), Integer::from(255 * 8)),
    ] {
        let code = shuffled(&code, &mut Random::new(1));
        assert_eq!(routine_group_order(&code, Deadline::NEVER), Some(order), "{}", code.n());
    }
}

/// Its lightest words are sampled before they can be listed.
#[test]
fn a_sample_leads_to_a_proved_group() {
    let code = shuffled(&reed_muller(3, 7), &mut Random::new(2));
    assert_eq!(group_order(&code, Deadline::NEVER), Some(affine_order(7)));
}

/// Both are doubly even [32,16,8] codes with one weight enumerator.
#[test]
fn codes_whose_words_form_like_designs_are_told_apart() {
    let mut random = Random::new(3);
    let residue = quadratic_residue(31).extended();
    assert!(are_equivalent(&residue, &shuffled(&residue, &mut random)));
    assert!(!are_equivalent(&residue, &shuffled(&reed_muller(2, 5), &mut random)));
}

/// The extended QR code of length 48 has 17,296 words of weight 12. Without its group, their list takes
/// the sums of six rows.
#[test]
fn orbits_and_samples_give_all_the_lightest_words() {
    let code = quadratic_residue(47).extended();
    let group = Automorphisms::new(48, projective_generators(47));
    assert!(code.rows().iter().all(|row| group.images(row).all(|image| code.contains(&image))));
    let list =
        |group: &Automorphisms, sums| LightWords::of(&code, group, sums, Deadline::NEVER).by_weight;
    assert!(sizes(&list(&Automorphisms::default(), 1 << 14)).is_empty());
    let orbits = list(&group, 1 << 14);
    assert_eq!(sizes(&orbits), [(12, 17_296)]);

    let words = |by_weight: &[WordSet]| BTreeSet::from_iter(by_weight[12].words());
    let mut sample = Sample::new(&code);
    sample.extend(&code, 1 << 30, Deadline::NEVER);
    assert!(words(sample.by_weight()) == words(&orbits));
    assert!(words(&list(&Automorphisms::default(), 1 << 20)) == words(&orbits));
}

/// PSL(2,p) is transitive on the sets of three points just if p = 3 mod 4.
#[test]
fn groups_have_their_known_homogeneity() {
    let homogeneity = |n, generators| Automorphisms::new(n, generators).homogeneity();
    assert_eq!(homogeneity(24, projective_generators(23)), 3);
    assert_eq!(homogeneity(18, projective_generators(17)), 2);
    assert_eq!(homogeneity(9, vec![(1..9).chain([0]).collect()]), 1);
    assert_eq!(homogeneity(18, projective_generators(17)[..1].to_vec()), 0);
}

/// Every set of coordinates stands for a word, and the first k for the information set.
#[test]
fn every_set_below_the_bound_has_an_image_with_few_rows() {
    for p in [7, 11, 13] {
        let n = p + 1;
        let group = Automorphisms::new(n, projective_generators(p));
        let mut seen = BTreeSet::new();
        for start in (1..1 << n).map(|bits| Word::from_u64(n, bits)) {
            if !seen.insert(start.clone()) {
                continue;
            }
            let mut orbit = Vec::new();
            let mut fresh = vec![start.clone()];
            while let Some(word) = fresh.pop() {
                orbit.push(word.to_u64());
                fresh.extend(group.images(&word).filter(|image| seen.insert(image.clone())));
            }
            for k in 1..=n {
                let rows = orbit.iter().map(|word| (word % (1 << k)).count_ones()).min().unwrap();
                for terms in 0..rows as usize {
                    assert!(start.weight() >= unseen_weight([n, k], terms, group.homogeneity()));
                }
            }
        }
    }
}

/// The distances of the QR codes are the published ones, and that of the BCH code is its designed one.
#[test]
fn a_group_gives_the_known_distances() {
    for (p, homogeneity, d) in [(47, 3, 12), (73, 2, 14), (79, 3, 16), (103, 3, 20)] {
        let code = quadratic_residue(p).extended();
        assert_eq!(
            minimum_distance_under(&code, homogeneity, Deadline::NEVER).unwrap().exact(),
            Some(d)
        );
    }
    for (code, d) in [(quadratic_residue(89), 17), (quadratic_residue(113), 15), (bch(7, 4), 9)] {
        let code = shuffled(&code, &mut Random::new(4));
        let found = distance_by_symmetry(&code, Deadline::NEVER).unwrap();
        assert!(found.exact() == Some(d) && code.contains(&found.word), "{found:?}");
    }
}
