use super::{digits, product, profile, random_code, times, weight, words};
use lcdcert::check::Field;
use lcdcert::internal::algebra::code::distance::minimum_distance;
use lcdcert::internal::algebra::code::{Code, WeightDistribution, Word};
use lcdcert::internal::algebra::equivalence::{Equivalence, compare, group_order};
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::limits::Deadline;

/// Coordinate i, times its scalar, goes to its place.
fn moved(code: &Code, map: &[(usize, u8)]) -> Code {
    let row = |row: Vec<u8>| {
        let mut image = row.clone();
        for (digit, &(to, scalar)) in row.into_iter().zip(map) {
            image[to] = times(code.field().order() as u8, scalar, digit);
        }
        Word::from_digits(code.field(), image)
    };
    Code::over(code.field(), code.n(), digits(code).into_iter().map(row))
}

fn scrambled(code: &Code, random: &mut Random) -> Code {
    let mut places = Vec::from_iter(0..code.n());
    random.shuffle(&mut places);
    let scaled = |to| (to, 1 + random.below(code.field().order() - 1) as u8);
    moved(code, &Vec::from_iter(places.into_iter().map(scaled)))
}

fn parsed(field: Field, rows: &str) -> Code {
    let rows = Vec::from_iter(rows.split(' ').map(|row| Word::parse_over(field, row).unwrap()));
    Code::over(field, rows[0].length(), rows)
}

#[test]
fn distance_weights_hull_and_dual_agree_with_all_words() {
    let mut random = Random::new(1);
    for round in 0..120 {
        let field = Field::LARGER[round % 2];
        let n = [1 + random.below(16), 60 + random.below(90)][usize::from(round % 5 == 0)];
        let code =
            random_code(field, n, 1 + random.below(n.min(13 - field.order() - 1)), &mut random);
        let (d, hull) = profile(&code);
        assert_eq!(code.hull_dimension(), hull, "{code:?}");
        assert_eq!(code.hull().k(), hull, "{code:?}");
        let found = minimum_distance(&code, Deadline::NEVER);
        assert_eq!(found.as_ref().map_or(Some(0), |own| own.exact()), Some(d), "{code:?}");
        assert!(found.is_none_or(|own| code.contains(&own.word)));
        let mut counts = vec![0u32; n + 1];
        words(&code).iter().for_each(|word| counts[weight(word)] += 1);
        let listed = WeightDistribution::of(&code, Deadline::NEVER).unwrap();
        assert_eq!(listed.counts(), Vec::from_iter(counts.into_iter().map(Into::into)), "{code:?}");
        let (rows, checks) = (digits(&code), digits(&code.dual()));
        assert_eq!(rows.len() + checks.len(), n);
        assert!(rows.iter().all(|row| checks.iter().all(|check| product(
            field.order() as u8,
            row,
            check
        ) == 0)));
    }
}

/// The weights of the dual are a second method for the distance, where the words are too many.
#[test]
fn the_distance_of_a_larger_code_agrees_with_its_weights() {
    let mut random = Random::new(2);
    for (field, n, k) in
        [(Field::Ternary, 44, 14), (Field::Ternary, 30, 18), (Field::Quaternary, 36, 11)]
    {
        let code = random_code(field, n, k, &mut random);
        let listed = WeightDistribution::of(&code, Deadline::NEVER).unwrap().minimum_distance();
        assert_eq!(minimum_distance(&code, Deadline::NEVER).unwrap().exact(), listed);
    }
}

#[test]
fn a_scrambled_code_is_equivalent_by_the_map_that_is_given() {
    let mut random = Random::new(3);
    for round in 0..200 {
        let n = 1 + random.below(if round % 20 < 2 { 80 } else { 14 });
        let code =
            random_code(Field::LARGER[round % 2], n, random.below(n.min(9) + 1), &mut random);
        let code = if round % 3 == 0 { code.dual() } else { code };
        let other = scrambled(&code, &mut random);
        match compare(&code, &other, Deadline::NEVER) {
            Equivalence::Equivalent { images, scalars: Some(scalars) } => {
                assert_eq!(moved(&code, &Vec::from_iter(images.into_iter().zip(scalars))), other);
            }
            verdict => panic!("{verdict:?} for {code:?}"),
        }
    }
}

/// The groups of the extended Golay code, the tetracode and the hexacode are 2.M12, 2.S4 and 3.A6.
#[test]
fn standard_codes_have_their_known_groups() {
    let golay = "100000011111 010000101221 001000110122 000100121012 000010122101 000001112210";
    let mut random = Random::new(4);
    for (field, rows, order) in [
        (Field::Ternary, golay, 190_080),
        (Field::Ternary, "1011 0112", 48),
        (Field::Quaternary, "100122 010212 001221", 1080),
    ] {
        let code = scrambled(&parsed(field, rows), &mut random);
        assert_eq!(group_order(&code, Deadline::NEVER).unwrap(), order);
    }
}
