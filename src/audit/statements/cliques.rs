//! Orthonormal sets, sets with Gram matrix J - I and packings are all cliques of a graph.

/// All sets of `size` of `vertices` in which every two are `adjacent`.
pub fn cliques<T: Clone>(
    vertices: &[T],
    size: usize,
    adjacent: &dyn Fn(&T, &T) -> bool,
) -> Vec<Vec<T>> {
    if size == 0 {
        return vec![Vec::new()];
    }
    let mut sets = Vec::new();
    for (i, last) in vertices.iter().enumerate().skip(size - 1) {
        let others = vertices[..i].iter().filter(|other| adjacent(other, last));
        for mut set in cliques(&Vec::from_iter(others.cloned()), size - 1, adjacent) {
            set.push(last.clone());
            sets.push(set);
        }
    }
    sets
}
