//! Each construction from one or two codes has the parameters that it promises.

use super::{distance, for_seeds, is_lcd, random_code, words};
use lcdcert::internal::algebra::code::distance::minimum_distance;
use lcdcert::internal::algebra::code::{Code, Word};
use lcdcert::internal::algebra::inapplicable::Inapplicable;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::construct::combine::{Join, direct_sum, kronecker_product};
use lcdcert::internal::limits::Deadline;
use std::collections::BTreeSet;

#[test]
fn a_direct_sum_has_the_smaller_distance() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let (a, b) = (random_code(random, 9, 4), random_code(random, 9, 4));
        let sum = direct_sum(&a, &b).unwrap();
        assert_eq!((sum.n(), sum.k()), (a.n() + b.n(), a.k() + b.k()));
        assert_eq!(distance(&sum), distance(&a).into_iter().chain(distance(&b)).min());
        assert_eq!(is_lcd(&sum), is_lcd(&a) && is_lcd(&b));
    });
}

#[test]
fn a_kronecker_product_multiplies_the_parameters() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let (a, b) = (random_code(random, 10, 3), random_code(random, 10, 3));
        let product = kronecker_product(&a, &b).unwrap();
        assert_eq!((product.n(), product.k()), (a.n() * b.n(), a.k() * b.k()));
        assert_eq!(distance(&product), distance(&a).zip(distance(&b)).map(|(d, e)| d * e));
        assert_eq!(is_lcd(&product), product.k() == 0 || (is_lcd(&a) && is_lcd(&b)));
    });
}

#[test]
fn the_distance_from_the_parts_is_the_true_one() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let [a, b] = [(); 2].map(|()| random_code(random, 7, 3)).map(|code| {
            let distance = minimum_distance(&code, Deadline::NEVER);
            (code, distance)
        });
        for join in [Join::DirectSum, Join::KroneckerProduct] {
            let (code, known) = join.apply(&a, &b).unwrap();
            assert!(known.iter().all(|known| code.contains(&known.word)));
            assert_eq!(known.and_then(|known| known.exact()), distance(&code));
        }
    });
}

#[test]
fn padding_duality_and_extension_keep_their_promises() {
    for_seeds(|seed| {
        let code = random_code(&mut Random::new(seed), 10, 6);
        let (padded, dual, extended) = (code.padded(3), code.dual(), code.extended());
        assert_eq!((padded.n(), padded.k()), (code.n() + 3, code.k()));
        assert_eq!((distance(&padded), is_lcd(&padded)), (distance(&code), is_lcd(&code)));
        assert_eq!((dual.k(), is_lcd(&dual)), (code.n() - code.k(), is_lcd(&code)));
        assert!(dual.rows().iter().all(|a| code.rows().iter().all(|b| !a.dot(b))));
        assert_eq!((extended.n(), extended.k()), (code.n() + 1, code.k()));
        assert_eq!(distance(&extended), distance(&code).map(|d| d + d % 2));
    });
}

#[test]
fn puncturing_and_shortening_follow_their_definitions() {
    for_seeds(|seed| {
        let random = &mut Random::new(seed);
        let code = random_code(random, 10, 6);
        let at = random.below(code.n());
        let delete =
            |word: &Word| (0..code.n()).filter(|&i| i != at).map(|i| word.get(i)).collect();
        let set = |code: Code| words(&code).into_iter().collect::<BTreeSet<Word>>();
        let all = words(&code);
        assert_eq!(set(code.punctured(at)), all.iter().map(delete).collect());
        assert_eq!(
            set(code.shortened(at)),
            all.iter().filter(|word| !word.get(at)).map(delete).collect()
        );
    });
}

#[test]
fn the_length_limit_is_1024() {
    let ones = |n| Code::span(n, [Word::from_fn(n, |_| true)]);
    assert_eq!(kronecker_product(&ones(32), &ones(32)), Ok(ones(1024)));
    assert_eq!(kronecker_product(&ones(25), &ones(41)), Err(Inapplicable::TooLong));
    assert_eq!(direct_sum(&ones(1023), &ones(1)).unwrap().n(), 1024);
    assert_eq!(direct_sum(&ones(1024), &ones(1)), Err(Inapplicable::TooLong));
}
