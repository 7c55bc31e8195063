//! What the quantities of a linear program over GF(3) or GF(4) count (`docs/specification/fields.md`).

use crate::audit::words::joined;
use crate::check::rules::lp::Quantity;
use crate::check::rules::lp::system::System;
use crate::check::rules::lp::twisted::gauss_sum;

/// The definition of each kind of quantity that is `used`.
pub(super) fn definitions(systems: &[System], used: &[Quantity]) -> Vec<String> {
    let Some(family) = systems.first().map(|system| system.family) else { return Vec::new() };
    let [n, k, _] = family.parameters();
    let field = family.field();
    let (p, q, units) = (field.characteristic(), field.order(), field.order() - 1);
    let hull = family.min_hull();
    let has = |kind: fn(&Quantity) -> bool| used.iter().any(kind);
    let values = |system: &System| {
        let sign = if systems.len() > 1 {
            format!(" for the sign {}", system.sign)
        } else {
            String::new()
        };
        format!("{}{sign}", joined(gauss_sum(field, k, hull, system.sign), ", "))
    };
    use Quantity::{Marked, N, U, V, W};
    let all = [
        (
            true,
            format!(
                "Aj and Bj count the words of weight j in the code and in its dual. For j > 0 the {units} \
                 multiples of a word count as one, and a name with a prime, as in Aj', counts each. By \
                 MacWilliams, {q}^{k} Bi' is the sum of Pi(j) Aj' over all j, where Pi(j) is the coefficient \
                 of z^i in (1 + {units}z)^({n} - j) (1 - z)^j."
            ),
        ),
        (
            has(|q| matches!(q, U(_) | Marked | V(_) | W(_) | N { .. })),
            format!(
                "Uj counts the words of weight j in the hull. The sum of all Uj', marked, is {q}^{hull}."
            ),
        ),
        (has(|q| matches!(q, V(_))), "Vj = Aj - Uj.".to_owned()),
        (has(|q| matches!(q, W(_))), "Wj = Bj - Uj.".to_owned()),
        (
            has(|q| matches!(q, N { .. })),
            format!(
                "Ni.r counts the vectors x + z of weight i, with x in the code and z in the dual, that lie in \
                 neither and whose x has weight r modulo {p}. With those that do lie in one, {p} * {q}^{} times \
                 their number is the sum of Pi(j) (c(r + j) Aj' + {q}^{k} Uj'). The Gauss sum gives c, which \
                 has period {p} and the values {}.",
                k + hull,
                joined(systems.iter().map(values), ", or ")
            ),
        ),
    ];
    all.into_iter().filter(|(is_used, _)| *is_used).map(|(_, text)| text).collect()
}
