//! Carries out Lemmas 5 and 6 of `docs/lemmas.md`, by which one code gives codes of other parameters.

use super::{Code, Word};
use crate::check::Family;

/// The code of the unit matrix.
pub fn unit(k: usize) -> Code {
    Code::span(k, (0..k).map(|i| Word::unit(k, i)))
}

/// The member of `wanted` that `code`, of distance at least `d`, gives by the rule `bounds`.
pub fn member(mut code: Code, d: usize, wanted: &Family) -> Code {
    if d < wanted.d {
        code = code.extended();
    }
    while code.k() > wanted.k {
        code = code.shortened(code.rows()[0].pivot().unwrap_or(0));
        // A copy of a coordinate on which the hull's one word is 1 makes the code LCD again.
        let place = wanted.hull.and_then(|_| code.hull().rows().first()?.pivot());
        if let Some(place) = place {
            code = code.repeated(place);
        }
    }
    while code.n() > wanted.n {
        code = code.punctured(code.n() - 1);
    }
    code.padded(wanted.n - code.n())
}
