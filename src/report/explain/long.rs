//! Why the rules for every length prove their claims.

use super::premise::{Premise, lower_bound, origin, ruled_out};
use crate::audit::words::{a, counted, listed};
use crate::check::rules::build::Build;
use crate::check::rules::count::Count;
use crate::check::rules::derive::Derivation;
use crate::check::rules::periodic::decisive;
use crate::check::rules::shifts::Shifts;
use crate::check::{Class, Family, Field, Statement};

pub(super) fn name_of(count: Count) -> &'static str {
    match count {
        Count::Griesmer => "the Griesmer bound",
        Count::Spheres => "the sphere-packing bound",
        Count::Columns => "the number of distinct parity-check columns",
        Count::Caps => "the bound on caps",
    }
}

pub(super) fn count(family: &Family, count: Count) -> String {
    let [n, k, d] = family.parameters();
    let q = family.field().order();
    match count {
        Count::Griesmer => format!(
            "By the Griesmer bound, its length would be at least the sum of {d}/{q}^i, each rounded \
             up, for i below {k}. That is more than {n}."
        ),
        Count::Spheres => format!(
            "{} spheres of radius {} around its words would be disjoint, and together they would \
             hold more words than there are.",
            if d % 2 == 0 { "After one coordinate is deleted, the" } else { "The" },
            (d - 1) / 2
        ),
        Count::Columns => format!(
            "Its {n} parity-check columns would be distinct, and {}. The Gram matrix of all such \
             columns is 0, so at least {} would have to be left out, and there are too few.",
            if family.is_even() { "start with a 1" } else { "not zero" },
            (n - k).saturating_sub(family.max_hull())
        ),
        Count::Caps => format!(
            "No three of its {n} parity-check columns would add up to 0, but an odd number of them \
             would. Such a set holds at most 5/16 of the 2^{} vectors.",
            n - k
        ),
    }
}

pub(super) fn build(field: Field, build: Build, premises: &[Premise]) -> String {
    let copies =
        |count: usize| if count == 1 { "one copy".to_owned() } else { format!("{count} copies") };
    match (build, premises) {
        (Build::Simplex(_), _) => {
            let scalars = if field.is_binary() { "" } else { ", up to a scalar" };
            format!("This is the simplex code, which has every nonzero column once{scalars}.")
        }
        (Build::Append(count), [first, second]) => format!(
            "Take the columns of {first} and {} of those of {second}. The weights add up, and the \
             copies add 0 to the Gram matrix.",
            copies(count)
        ),
        (Build::Sum(count), [first, second]) => {
            format!("Take the direct sum of {first} and {} of {second}.", copies(count))
        }
        (Build::Lengthen(count), [only]) => format!(
            "Add {} of equal columns to a parity-check matrix of {only}. Its Gram matrix stays, and \
             no column is zero.",
            counted(count, if field.characteristic() == 2 { "pair" } else { "triple" })
        ),
        (Build::Raise(hull), [only]) => format!(
            "One more column makes {only} an LCD code that is not even, whose Gram matrix is the unit \
             matrix in some basis. Then append {} of that matrix.",
            counted(hull, "column")
        ),
        (Build::Derive(steps), [only]) => derivation(steps, only),
        _ => "The construction does not fit its premises.".to_owned(),
    }
}

fn derivation(Derivation { shorten, puncture, append }: Derivation, from: &Premise) -> String {
    let kinds = [(shorten, "shortening"), (puncture, "puncture"), (append, "further column")];
    let taken = kinds.iter().filter(|(count, _)| *count > 0);
    match Vec::from_iter(taken.map(|&(count, kind)| counted(count, kind))) {
        steps if steps.is_empty() => format!("This is the code of {from}."),
        steps => format!(
            "It comes from {from} by {}. Each step is taken where a word of the hull is 1, if there \
             is one, and the last can be chosen to leave no hull.",
            listed(&steps)
        ),
    }
}

pub(super) fn shifts(proof: &Shifts) -> String {
    format!(
        "The code is spanned by {} and their shifts within {}. Some shift of a light word would be \
         a sum of few rows of one basis, and none of those is light. {}",
        counted(proof.generators.len(), "given word"),
        counted(proof.cycles.len(), "block"),
        origin(&proof.found, 160)
    )
}

pub(super) fn residues(class: &Class, premises: &[Premise]) -> String {
    let (period, slope) = class.period_and_slope();
    let above = class.first().excluded();
    format!(
        "{} Simplex codes add {period} to the length and {slope} to every weight, and keep a code \
         LCD. So a code above the upper bound would have the weights of {}, plus a constant. The \
         weights of an LCD code obey congruences, and a listing shows that none that do are heavy \
         enough and have so small a sum.",
        lower_bound(&Statement::Cell(class.first()), premises),
        a(&above)
    )
}

pub(super) fn periodic(class: &Class, premises: &[Premise]) -> String {
    let (period, slope) = class.period_and_slope();
    let above = decisive(class);
    format!(
        "{} Simplex codes add {period} to the length and {slope} to every weight, and keep a code \
         LCD. A long code above the upper bound has every point among its columns, so they can be taken \
         out of it too. Either way it would give {}, {}.",
        lower_bound(&Statement::Cell(class.first()), premises),
        a(&above),
        ruled_out(&above, premises)
    )
}
