//! Standard families of 2-designs. Each result is validated like a design from a file.

use super::Design;
use crate::algebra::binomial::{beginnings, binomial};
use crate::algebra::field::FiniteField;
use crate::algebra::inapplicable::{Inapplicable, require, within_limit};

/// All k-subsets of v points.
pub fn complete(v: usize, k: usize) -> Result<Design, Inapplicable> {
    require(2 <= k && k < v, "a block size of at least 2 and below the number of points", k)?;
    within_limit(Some(v))?;
    within_limit(binomial(v, k).try_into().ok())?;
    let blocks = beginnings(v, k, k);
    Design::from_fn(v, blocks.len(), |point, block| blocks[block].binary_search(&point).is_ok())
}

/// GF(q), if a geometry of dimension m over it can be within the limit: it has over q^m hyperplanes.
fn geometry_field(m: usize, q: usize) -> Result<FiniteField, Inapplicable> {
    require(m >= 2, "a geometry of dimension at least 2", m)?;
    let field = FiniteField::new(q)?;
    within_limit(u32::try_from(m).ok().and_then(|m| q.checked_pow(m)))?;
    Ok(field)
}

/// One vector on each line through the origin.
fn directions(field: &FiniteField, length: usize) -> Vec<Vec<usize>> {
    let mut vectors = field.vectors(length);
    vectors.retain(|vector| vector.iter().find(|&&entry| entry != 0) == Some(&1));
    vectors
}

/// The points and hyperplanes of the projective space PG(m,q).
pub fn projective(m: usize, q: usize) -> Result<Design, Inapplicable> {
    let field = geometry_field(m, q)?;
    let points = directions(&field, m + 1);
    Design::from_fn(points.len(), points.len(), |i, j| field.dot(&points[i], &points[j]) == 0)
}

/// The points and hyperplanes of the affine space AG(m,q).
pub fn affine(m: usize, q: usize) -> Result<Design, Inapplicable> {
    let field = geometry_field(m, q)?;
    let points = field.vectors(m);
    let normals = directions(&field, m);
    Design::from_fn(points.len(), q * normals.len(), |i, j| {
        field.dot(&points[i], &normals[j / q]) == j % q
    })
}

/// The translates of the nonzero squares of GF(q), a 2-(q, (q-1)/2, (q-3)/4) design if q = 3 (mod 4).
/// If q = 1 (mod 4) those of the nonsquares are added, and λ is (q-3)/2.
pub fn paley(q: usize) -> Result<Design, Inapplicable> {
    let field = FiniteField::new(q)?;
    require(q % 2 == 1 && q >= 5, "an odd prime power of at least 5", q)?;
    Design::from_fn(q, if q % 4 == 3 { q } else { 2 * q }, |point, block| {
        let difference = field.subtract(point, block % q);
        difference != 0 && field.is_residue(difference) == (block < q)
    })
}

/// A Steiner triple system, 2-(v,3,1), on three copies of a commutative quasigroup of order v / 3:
/// Bose's construction for v = 3 (mod 6) and Skolem's, with one more point, for v = 1 (mod 6).
pub fn steiner(v: usize) -> Result<Design, Inapplicable> {
    require(v >= 7 && matches!(v % 6, 1 | 3), "7 or more points, 1 or 3 modulo 6", v)?;
    let order = within_limit(Some(v))? / 3;
    within_limit(Some(v * (v - 1) / 6))?;
    let half = order.div_ceil(2);
    let mean = |x: usize, y: usize| (x + y) % order / 2 + (x + y) % order % 2 * half;
    let point = |x: usize, copy: usize| 3 * x + copy % 3;
    let mut blocks: Vec<Vec<usize>> = Vec::new();
    for x in 0..order {
        if mean(x, x) == x {
            blocks.push((0..3).map(|copy| point(x, copy)).collect());
        } else {
            blocks.extend(
                (0..3).map(|copy| vec![v - 1, point(x, copy), point(mean(x, x), copy + 1)]),
            );
        }
        for y in 0..x {
            let triple = |copy| vec![point(x, copy), point(y, copy), point(mean(x, y), copy + 1)];
            blocks.extend((0..3).map(triple));
        }
    }
    Design::from_fn(v, blocks.len(), |point, block| blocks[block].contains(&point))
}
