//! How the premises of a step give a code, or rule a family out.

use crate::audit::words::{a, applicable, listed};
use crate::check::driver::escape::quoted;
use crate::check::{Family, Statement};
use std::fmt;

/// The claim of a step that another one uses, and its number in the argument.
#[derive(Clone, Copy, Debug)]
pub struct Premise<'a> {
    pub claim: &'a Statement,
    pub number: usize,
}

impl fmt::Display for Premise<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({})", self.number)
    }
}

/// Where the code of a statement about a cell comes from.
pub(super) fn lower_bound(claim: &Statement, premises: &[Premise]) -> String {
    let Some(wanted) = claim.inhabited() else {
        return "The lower bound 0 needs no code.".to_owned();
    };
    let known = premises.iter().filter_map(|premise| Some((premise, premise.claim.inhabited()?)));
    let fitting = known.filter(|(_, known)| known.gives(&wanted));
    let Some((premise, known)) = fitting.min_by_key(|(_, known)| *known != wanted) else {
        return "A unit matrix, padded with zero columns, gives the lower bound.".to_owned();
    };
    let subject = if matches!(claim, Statement::Cell(_)) { "lower bound" } else { "code" };
    if !wanted.is_binary() {
        let changes = changes_by_hull(&known, &wanted);
        let after = if changes.is_empty() { "" } else { ", after " };
        return format!("The {subject} comes from {premise}{after}{changes}.");
    }
    let extends = known.d() < wanted.d();
    let shortens =
        if !wanted.restricts_hull() || !wanted.is_plain() { known.k() - wanted.k() } else { 0 };
    let length = known.n() + usize::from(extends) - shortens;
    let changes = listed(&applicable(&[
        (extends, "appending a parity bit"),
        (shortens > 0 && wanted.is_plain(), "shortening"),
        (shortens > 0 && !wanted.is_plain(), "shortening where the hull is not zero"),
        (shortens == 0 && known.k() > wanted.k(), "lowering the dimension"),
        (length > wanted.n(), "puncturing"),
        (length < wanted.n(), "appending zero coordinates"),
    ]));
    let after = if changes.is_empty() { "" } else { ", after " };
    format!("The {subject} comes from {premise}{after}{changes}.")
}

/// How a member of one family over a larger field becomes a member of another (Lemma F4). Where the
/// hull may have several dimensions, this is what the largest needs.
fn changes_by_hull(from: &Family, to: &Family) -> String {
    let is_free = to.min_hull() == 0 && to.max_hull() == to.k();
    let hull = from.max_hull().min(from.redundancy());
    let lowerings = if is_free { usize::MAX } else { hull.saturating_sub(to.min_hull()) };
    let shortens = (from.k() - to.k()).min(lowerings);
    let needed = (from.n() - shortens)
        .saturating_sub(to.n())
        .max(hull.saturating_sub(shortens + to.max_hull()));
    let punctures = from.d().saturating_sub(to.d()).min(lowerings - shortens).min(needed);
    let repeats = hull.saturating_sub(shortens + punctures + to.max_hull());
    let on_hull = listed(&applicable(&[
        (shortens > 0, "shortening"),
        (punctures > 0, "puncturing"),
        (repeats > 0, "repeating a coordinate"),
    ]));
    let on_hull = if is_free || on_hull.is_empty() {
        on_hull
    } else {
        on_hull + " where the hull is not zero"
    };
    listed(&applicable(&[
        (!on_hull.is_empty(), &on_hull),
        (from.k() - shortens > to.k(), "taking a subcode with the same hull"),
        (from.n() + repeats < to.n() + shortens + punctures, "appending zero coordinates"),
    ]))
}

/// A clause that says why `family` is empty, to follow its name.
pub(super) fn ruled_out(family: &Family, premises: &[Premise]) -> String {
    let [n, k, d] = family.parameters();
    if k > n {
        return "whose dimension is above its length".to_owned();
    } else if k + d > n + 1 {
        return "which breaks the Singleton bound".to_owned();
    } else if family.is_excluded_by(&[]) && !family.is_plain() {
        return plainly_empty(family).to_owned();
    } else if family.is_excluded_by(&[]) && family.is_lcd() && k % 2 == 1 {
        return "but an even code of odd dimension is never LCD".to_owned();
    } else if family.is_excluded_by(&[]) {
        return format!("whose distance is then at least {}, against the Singleton bound", d + 1);
    }
    let empty =
        premises.iter().filter_map(|premise| Some((premise, premise.claim.excluded_for(n)?)));
    let fitting = empty.filter(|(_, empty)| family.is_excluded_by(&[*empty]));
    let Some((premise, empty)) = fitting.min_by_key(|(_, empty)| empty != family) else {
        return "which its premises rule out".to_owned();
    };
    if !empty.is_plain() || !empty.is_binary() {
        let changes = match family.tightened().filter(|_| !empty.is_binary()) {
            Some(tight) => changes_by_hull(&tight, &empty),
            None => listed(&applicable(&[
                (k > empty.k(), "shortening where the hull is not zero"),
                (n - (k - empty.k()) < empty.n(), "appending zero coordinates"),
            ])),
        };
        return match changes.is_empty() {
            true => format!("which is ruled out by {premise}"),
            false => format!("from which {changes} would give {}, against {premise}", a(&empty)),
        };
    }
    let needs_parity_bit = empty.is_even() && !family.is_even();
    let shortens = (k - empty.k()).min(n.saturating_sub(empty.n()));
    let length = n + usize::from(needs_parity_bit);
    let changes = listed(&applicable(&[
        (k > empty.k() && (empty.restricts_hull() || shortens == 0), "lowering the dimension"),
        (!empty.restricts_hull() && shortens > 0, "shortening"),
        (!empty.restricts_hull() && length > empty.n() + shortens, "puncturing"),
        (needs_parity_bit, "appending a parity bit"),
        (length < empty.n(), "appending zero coordinates"),
    ]));
    if !changes.is_empty() {
        return format!("from which {changes} would give {}, against {premise}", a(&empty));
    }
    let since = if !family.is_plain() {
        ""
    } else if empty.is_non_even() && !family.fixes_parity() {
        ", since an LCD code of odd dimension has an odd word"
    } else if empty.restricts_hull() && empty.max_hull() < family.max_hull() {
        ", since the hull of an even code has even codimension"
    } else if empty.d() > d {
        ", since its distance is even"
    } else {
        ""
    };
    format!("which is ruled out by {premise}{since}")
}

/// The same for a family that is not plain, and is empty although it keeps the Singleton bound.
fn plainly_empty(family: &Family) -> &'static str {
    let [n, k, _] = family.parameters();
    let least = family.min_hull();
    if least > k.min(n - k) {
        "but the hull lies in both the code and its dual"
    } else if least > family.max_hull() {
        "but a doubly even code is its own hull"
    } else if least == k && family.is_non_even() {
        "but every word of a hull is even"
    } else if family.with_distance(1).is_excluded_by(&[]) {
        "but the hull of an even code has even codimension, and lies in its dual"
    } else {
        "whose weights then put its distance above the Singleton bound"
    }
}

/// What a code says of how it was found, in at most `width` characters.
pub fn origin(found: &str, width: usize) -> String {
    format!("Its origin, which is not checked: {}.", quoted(found, width))
}
