//! Colours from linear algebra, which need no list of words.
//!
//! The anchors are the points that have a colour of their own, so they come in an invariant order.
//! A column that lies in the span of their columns does so in one invariant way. For the hull's
//! columns this relation is a word x orthogonal to the hull. Such a word is a codeword plus a dual
//! word, and the inner product of the codewords of two such words is invariant too. For an LCD code
//! these products are the entries of the projection onto the code, which determines the code.

use crate::algebra::code::{Code, Word, echelon};
use crate::algebra::random::mix;

/// About the work of setting up one column, beside its limbs.
const COLUMN_WORK: usize = 150;

pub struct Dependence {
    /// The column of each point in a basis of the hull, of the code and of the dual.
    spaces: Vec<Vec<Word>>,
    /// The projection onto an LCD complement of the hull in the code, restricted to the points.
    /// Empty if there are no such products to speak of.
    projection: Vec<Word>,
}

/// A column less a sum of anchors' columns, with the points of all those columns and their hash.
#[derive(Clone)]
struct Reduced {
    rest: Word,
    points: Word,
    hash: u64,
}

/// The matrix Gᵀ(GGᵀ)⁻¹G on the given coordinates, where G spans a complement of the hull.
fn projection(code: &Code, hull: &Code, leaders: &[usize]) -> Vec<Word> {
    let pivots = hull.pivots();
    let basis = Vec::from_iter(
        code.rows().iter().filter(|row| row.pivot().is_some_and(|pivot| !pivots.contains(&pivot))),
    );
    let on_points =
        |row: &Word, shift: usize| Word::from_iter(leaders.iter().map(|&i| row.get(shift + i)));
    // Elimination takes (GGᵀ | G) to (I | (GGᵀ)⁻¹G).
    let augmented =
        |&row: &&Word| basis.iter().map(|other| row.dot(other)).chain(row.bits()).collect();
    let solved = Vec::from_iter(
        echelon(basis.iter().map(augmented)).iter().map(|row| on_points(row, basis.len())),
    );
    let row_of = |&i: &usize| {
        let terms = basis.iter().zip(&solved).filter(|(row, _)| row.get(i));
        Word::sum(leaders.len(), terms.map(|(_, term)| term))
    };
    if basis.is_empty() { Vec::new() } else { leaders.iter().map(row_of).collect() }
}

fn reduce(columns: &[Word], anchors: &[usize], colours: &[u64]) -> Vec<Reduced> {
    let start = |(point, column): (usize, &Word)| {
        let mut points = Word::zero(columns.len());
        points.flip(point);
        Reduced { rest: column.clone(), points, hash: mix(colours[point]) }
    };
    let mut reduced = Vec::from_iter(columns.iter().enumerate().map(start));
    for &anchor in anchors {
        let Some(pivot) = reduced[anchor].rest.pivot() else { continue };
        let by = reduced[anchor].clone();
        for column in reduced.iter_mut().filter(|column| column.rest.get(pivot)) {
            column.rest ^= &by.rest;
            column.points ^= &by.points;
            column.hash ^= by.hash;
        }
    }
    reduced
}

impl Dependence {
    /// `leaders` holds one coordinate of each point.
    pub fn new(code: &Code, dual: &Code, leaders: &[usize]) -> Dependence {
        let hull = code.hull();
        let mut spaces = vec![&hull];
        spaces.extend([code, dual].into_iter().filter(|space| **space != hull));
        let columns =
            |space: &Code| leaders.iter().map(|&i| Word::column(space.rows(), i)).collect();
        Dependence {
            projection: projection(code, &hull, leaders),
            spaces: spaces.into_iter().map(columns).collect(),
        }
    }

    /// Adds to each point's sum a hash of its relations, and returns the work.
    pub fn add_hashes(&self, anchors: &[usize], colours: &[u64], sums: &mut [u64]) -> usize {
        let size = colours.len();
        let mut steps = 0;
        let limbs = size.div_ceil(64);
        for (space, columns) in (0..).zip(&self.spaces) {
            let reduced = reduce(columns, anchors, colours);
            let mut order = Vec::from_iter(0..size);
            order.sort_unstable_by_key(|&point| &reduced[point].rest);
            steps += size * (COLUMN_WORK + anchors.len() * limbs);
            // Two columns with the same rest differ by a sum of anchors' columns.
            for class in order.chunk_by(|&a, &b| reduced[a].rest == reduced[b].rest) {
                let is_spanned = reduced[class[0]].rest.pivot().is_none();
                for &point in class {
                    let own = reduced[point].hash;
                    let difference = |&other: &usize| mix(own ^ reduced[other].hash);
                    let hash = if is_spanned {
                        own
                    } else {
                        class.iter().map(difference).fold(1, u64::wrapping_add)
                    };
                    sums[point] = sums[point].wrapping_add(mix(hash ^ mix(space)));
                }
                if !is_spanned {
                    steps += class.len().pow(2);
                } else if space == 0 && !self.projection.is_empty() {
                    steps += class.len().pow(2) * (2 + limbs);
                    self.add_products(class, &reduced, colours, sums);
                }
            }
        }
        steps
    }

    /// The relations of the `spanned` points are words orthogonal to the hull.
    fn add_products(
        &self,
        spanned: &[usize],
        reduced: &[Reduced],
        colours: &[u64],
        sums: &mut [u64],
    ) {
        for &point in spanned {
            let relation = &reduced[point].points;
            let terms = self.projection.iter().zip(relation.bits()).filter(|(_, bit)| *bit);
            let image = Word::sum(colours.len(), terms.map(|(row, _)| row));
            for &other in spanned.iter().filter(|&&other| image.dot(&reduced[other].points)) {
                sums[point] =
                    sums[point].wrapping_add(mix(colours[other] ^ u64::from(other == point)));
            }
        }
    }
}
