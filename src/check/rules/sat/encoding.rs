//! The formula "the node with these columns has a completion in the family".
//!
//! The unknowns are the bits of the further parity-check columns. All other variables are functions
//! of them. Every list of bits here starts with the highest.

use super::cnf::{Cnf, FALSE, Literal, TRUE};
use super::diagram::{ALL, Diagrams, EMPTY, Set};
use crate::check::model::{Family, require};
use crate::check::rules::{Cause, MAX_COVER_LENGTH, Meter};

/// The most clauses for the minimum distance. The length bounds the others, by about 2^21.
pub const MAX_CLAUSES: u128 = 1 << 22;

/// The bytes, and the work, of one clause of a formula.
pub(super) const CLAUSE: usize = 48;

type Bits = Vec<Literal>;

/// The formula. Variables 2, 3, ... are the bits of the further columns, one column after another.
pub fn encode(family: &Family, path: &[u64], meter: &Meter) -> Result<Cnf, Cause> {
    family.validate()?;
    let (n, k, r) = (family.n(), family.k(), family.redundancy());
    require!(n <= MAX_COVER_LENGTH, Cause::FormulaLength { limit: MAX_COVER_LENGTH, n });
    require!(
        path.len() < k && path.iter().all(|column| column >> r == 0),
        Cause::FormulaPath { k, r, path: path.to_vec() }
    );
    let mut cnf = Cnf::new(TRUE);
    cnf.push([TRUE]);
    let constant = |x: u64| (0..r).rev().map(move |b| if x >> b & 1 == 1 { TRUE } else { FALSE });
    let mut columns: Vec<Bits> = path.iter().map(|&x| constant(x).collect()).collect();
    columns.resize_with(k, || (0..r).map(|_| cnf.fresh()).collect());
    let (known, further) = columns.split_at(path.len());

    for pair in further.windows(2) {
        require_order(&mut cnf, &pair[0], &pair[1], family.d() >= 3);
    }
    for b in (1..r).filter(|&b| known.iter().all(|x| x[b - 1] == x[b])) {
        let across = |b: usize| further.iter().map(|x| x[b]).collect::<Bits>();
        require_order(&mut cnf, &across(b - 1), &across(b), false);
    }
    require_distance(&mut cnf, family, path, further, meter)?;
    if family.is_non_even() || family.max_hull() < k.min(r) {
        let gram = gram_matrix(&mut cnf, &columns, family.is_even());
        if family.is_non_even() {
            cnf.add(&(0..k).map(|i| gram[i][i]).collect::<Bits>());
        }
        if family.max_hull() < k.min(r) {
            require_nullity(&mut cnf, gram, family.max_hull());
        }
    }
    Ok(cnf)
}

/// `low <= high` as binary numbers, or `low < high` if `strict`.
fn require_order(cnf: &mut Cnf, low: &[Literal], high: &[Literal], strict: bool) {
    let mut equal_so_far = TRUE;
    for (&a, &b) in low.iter().zip(high) {
        let still_equal = cnf.fresh();
        cnf.add(&[-equal_so_far, -a, b]);
        cnf.add(&[-equal_so_far, -a, still_equal]);
        cnf.add(&[-equal_so_far, b, still_equal]);
        equal_so_far = still_equal;
    }
    if strict {
        cnf.add(&[-equal_so_far]);
    }
}

/// Entry t is the set of syndromes whose cosets, in the node's code, have weight at least t.
fn heavy_cosets(sets: &mut Diagrams, r: usize, d: usize, path: &[u64]) -> Result<Vec<Set>, Cause> {
    let mut heavy: Vec<Set> = (0..d).map(|t| if t == 0 { ALL } else { EMPTY }).collect();
    for _ in 0..r {
        for t in (1..d).rev() {
            heavy[t] = sets.node([heavy[t], heavy[t - 1]]);
        }
    }
    for &column in path {
        for t in (1..d).rev() {
            heavy[t] = sets.meet(heavy[t], heavy[t - 1], column, r)?;
        }
    }
    Ok(heavy)
}

/// The sum of any s further columns lies in a coset of weight at least d - s. In an even code it
/// also has the parity of s.
fn require_distance(
    cnf: &mut Cnf,
    family: &Family,
    path: &[u64],
    further: &[Bits],
    meter: &Meter,
) -> Result<(), Cause> {
    let (r, even) = (family.redundancy(), family.is_even());
    let d = if even { family.d() + family.d() % 2 } else { family.d() };
    let mut sets = Diagrams::new(meter);
    let heavy = heavy_cosets(&mut sets, r, d, path)?;
    let mut of_parity = [ALL, if even { EMPTY } else { ALL }];
    for _ in 0..r {
        of_parity = [sets.node(of_parity), sets.node([of_parity[1], of_parity[0]])];
    }
    let mut allowed = Vec::new();
    let mut subsets = 1;
    let mut clauses = 0;
    for s in 1..d.min(further.len() + 1) {
        let set = sets.meet(heavy[d - s], of_parity[s % 2], 0, r)?;
        let listing = sets.list(set);
        subsets = subsets * (further.len() + 1 - s) as u128 / s as u128;
        clauses += subsets * (1 + 4 * r + 3 * listing.nodes.len()) as u128;
        require!(clauses <= MAX_CLAUSES, Cause::Clauses { limit: MAX_CLAUSES });
        allowed.push(listing);
    }
    drop(sets);
    meter.hold(CLAUSE * clauses as usize)?;
    // The sum of each subset of one size, and the first column that may join it.
    let mut sums: Vec<(Bits, usize)> = vec![(vec![FALSE; r], 0)];
    for listing in &allowed {
        for (sum, first) in std::mem::take(&mut sums) {
            for (i, column) in further.iter().enumerate().skip(first) {
                let larger: Bits = sum.iter().zip(column).map(|(&a, &b)| cnf.xor(a, b)).collect();
                listing.require(cnf, &larger);
                sums.push((larger, i + 1));
            }
        }
    }
    Ok(())
}

/// The inner products of the basis whose row i is column i followed by unit vector i.
fn gram_matrix(cnf: &mut Cnf, columns: &[Bits], even: bool) -> Vec<Bits> {
    let mut gram = vec![vec![FALSE; columns.len()]; columns.len()];
    for (i, x) in columns.iter().enumerate() {
        for (j, y) in columns.iter().enumerate().take(i + usize::from(!even)) {
            let units = if i == j { TRUE } else { FALSE };
            gram[i][j] = x.iter().zip(y).fold(units, |sum, (&a, &b)| cnf.add_product(sum, a, b));
            gram[j][i] = gram[i][j];
        }
    }
    gram
}

/// Gaussian elimination as a circuit: at most `bound` columns are zero when their turn comes.
fn require_nullity(cnf: &mut Cnf, mut rows: Vec<Bits>, bound: usize) {
    // Entry t says that at most t columns were zero so far.
    let mut at_most = vec![TRUE; bound + 1];
    for width in (0..rows.len()).rev() {
        // Any order is right. Taking known pivots first keeps the node's part constant.
        let known = |(i, row): (usize, &Bits)| Some((i, row.iter().position(|&x| x == TRUE)?));
        let (first, column) = rows.iter().enumerate().find_map(known).unwrap_or((0, 0));
        rows.swap(0, first);
        let heads: Bits = rows.iter_mut().map(|row| row.remove(column)).collect();
        let mut pivot = vec![FALSE; width];
        let mut found = FALSE;
        for (row, &head) in rows.iter().zip(&heads) {
            pivot.iter_mut().zip(row).for_each(|(p, &x)| *p = cnf.add_product(*p, -found, x));
            found = -cnf.and(-found, -head);
        }
        for (row, &head) in rows.iter_mut().zip(&heads) {
            row.iter_mut().zip(&pivot).for_each(|(x, &p)| *x = cnf.add_product(*x, head, p));
        }
        for t in (0..=bound).rev() {
            let had_room = if t == 0 { FALSE } else { at_most[t - 1] };
            let fits = -cnf.and(-found, -had_room);
            at_most[t] = cnf.and(at_most[t], fits);
        }
    }
    cnf.add(&[at_most[bound]]);
}
