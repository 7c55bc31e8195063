//! Finite fields, the families of designs and their codes.

use super::{distance, is_lcd};
use lcdcert::internal::algebra::field::FiniteField;
use lcdcert::internal::algebra::inapplicable::Inapplicable;
use lcdcert::internal::engines::construct::design::families::{
    affine, complete, paley, projective, steiner,
};
use lcdcert::internal::engines::construct::design::{Design, DesignParameters};
use lcdcert::internal::read::design::points;
use lcdcert::internal::read::text::Text;

/// (v, k, λ), after counting the blocks through every pair afresh and testing the paper's theorem.
fn counted(design: Result<Design, Inapplicable>) -> (usize, usize, usize) {
    let design = design.unwrap();
    let (DesignParameters { v, b, k, r, lambda }, rows) = (design.parameters(), design.incidence());
    for (i, j) in (0..v).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        let common = (0..b).filter(|&block| rows[i].get(block) && rows[j].get(block)).count();
        assert_eq!(common, if i == j { r } else { lambda });
    }
    assert_eq!(b * k, v * r);
    if design.parameters().promise_lcd() {
        assert!(design.code().is_lcd() && design.code().k() == v);
    }
    (v, k, lambda)
}

#[test]
fn fields_obey_the_axioms() {
    for q in [2, 3, 4, 5, 8, 9, 16, 25, 27] {
        let field = FiniteField::new(q).unwrap();
        for triple in field.vectors(3) {
            let [a, b, c] = triple[..] else { panic!() };
            let sum = field.add(field.multiply(a, b), field.multiply(a, c));
            assert_eq!(field.multiply(a, field.add(b, c)), sum);
            assert_eq!(field.add(field.subtract(a, b), b), a);
        }
        assert!((1..q).all(|a| (1..q).any(|b| field.multiply(a, b) == 1)));
    }
    assert!([0, 1, 6, 12, 100, 4096].into_iter().all(|q| FiniteField::new(q).is_err()));
}

#[test]
fn the_families_have_their_parameters() {
    assert_eq!(counted(complete(4, 3)), (4, 3, 2));
    assert_eq!(counted(complete(12, 6)), (12, 6, 210));
    assert_eq!(counted(complete(40, 38)), (40, 38, 703));
    for q in [2, 3, 4, 5, 7, 8, 9] {
        assert_eq!(counted(projective(2, q)), (q * q + q + 1, q + 1, 1));
        assert_eq!(counted(affine(2, q)), (q * q, q, 1));
        assert_eq!(counted(projective(2, q).unwrap().residual()), (q * q, q, 1));
        assert_eq!(
            counted(projective(2, q).unwrap().complement()),
            (q * q + q + 1, q * q, q * q - q)
        );
    }
    assert_eq!(counted(projective(3, 3)), (40, 13, 4));
    assert_eq!(counted(affine(4, 2)), (16, 8, 7));
    for q in [5, 7, 9, 11, 13, 25, 27, 43] {
        assert_eq!(counted(paley(q)), (q, q / 2, (q - 3) / if q % 4 == 3 { 4 } else { 2 }));
    }
    for v in (7..=75).filter(|v| matches!(v % 6, 1 | 3)) {
        assert_eq!(counted(steiner(v)), (v, 3, 1));
    }
}

#[test]
fn designs_past_the_limit_are_refused_at_once() {
    let huge = usize::MAX;
    let designs = [
        complete(13, 6),
        complete(1000, 500),
        complete(huge, 2),
        projective(2, 32),
        projective(huge, 2),
        affine(10, 2),
        paley(521),
        steiner(79),
        steiner(huge),
    ];
    for design in designs {
        assert_eq!(design.unwrap_err(), Inapplicable::TooLong);
    }
    assert_eq!(projective(2, 31).unwrap().parameters().b, 993);
}

#[test]
fn the_printed_distance_fails_for_the_smallest_designs() {
    for (design, printed, actual) in [(complete(4, 3), 2, 1), (paley(11).unwrap().residual(), 6, 3)]
    {
        let design = design.unwrap();
        let DesignParameters { r, lambda, .. } = design.parameters();
        assert!(design.parameters().promise_lcd() && is_lcd(&design.code()));
        assert_eq!((2 * (r - lambda), distance(&design.code())), (printed, Some(actual)));
    }
}

#[test]
fn blocks_are_read_in_the_usual_forms() {
    let forms = [
        "# Fano\n1 2 4\n2 3 5\n\n3 4 6\n4 5 7\n5 6 1\n6 7 2\n7 1 3",
        "124\r\n235\r\n346\r\n457\r\n561\r\n672\r\n713\r\n",
        "[[0,1,3],[1,2,4],[2,3,5],\n[3,4,6],[4,5,0],[5,6,1],[6,0,2]]",
        "{a, b, d} {b, c, e} {c, d, f} {d, e, g} {e, f, a} {f, g, b} {g, a, c}",
        "8;9;11\n9;10;12\n10;11;13\n11;12;14\n12;13;8\n13;14;9\n14;8;10\n",
    ];
    for form in forms {
        let (_, incidence) = points(&Text::new("fano", form)).unwrap();
        let design = Design::new(incidence).unwrap();
        assert_eq!(design.parameters(), DesignParameters { v: 7, b: 7, k: 3, r: 3, lambda: 1 });
        assert_eq!(design.incidence()[0].to_string(), "1000101");
    }
}
