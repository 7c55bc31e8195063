//! The automorphism group and a canonical order of the points of a structure, by individualising
//! and refining.
//!
//! Colours only guide the search: two orders count as equal only if they give the same form. So the
//! result is right whenever the colours are invariant, however weak they are.

use super::bits::ones;
use rug::Integer;

/// A set of at most 64 `LIMBS` points.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Points<const LIMBS: usize>(pub [u64; LIMBS]);

impl<const LIMBS: usize> Points<LIMBS> {
    pub const NONE: Self = Points([0; LIMBS]);

    /// Returns whether the point is new.
    pub fn insert(&mut self, point: usize) -> bool {
        let limb = &mut self.0[point / 64 % LIMBS];
        let bit = 1 << (point % 64);
        let is_new = *limb & bit == 0;
        *limb |= bit;
        is_new
    }

    fn iter(self) -> impl Iterator<Item = usize> {
        (0..LIMBS).flat_map(move |limb| ones(self.0[limb]).map(move |bit| 64 * limb + bit))
    }

    /// The orbits of these points under those generators that fix each of `fixed`.
    pub fn orbits(mut self, generators: &[Vec<u16>], fixed: &[u16]) -> Self {
        let mut fresh = self;
        while fresh != Self::NONE {
            let reached = std::mem::replace(&mut fresh, Self::NONE);
            for generator in
                generators.iter().filter(|g| fixed.iter().all(|&p| g[usize::from(p)] == p))
            {
                for image in reached.iter().map(|point| usize::from(generator[point])) {
                    if self.insert(image) {
                        fresh.insert(image);
                    }
                }
            }
        }
        self
    }
}

/// Whatever a method does to the colours, it must do the same in an isomorphic structure.
pub trait Structure<const LIMBS: usize> {
    /// A hash for each point, and perhaps unused room after them.
    type Colours: Clone + AsMut<[u64]>;
    type Form: Ord;

    fn size(&self) -> usize;

    /// Refines the colours until they are stable, and returns the points of one colour to split
    /// next: no point if all colours differ. `None` gives up the search.
    fn refine(&mut self, colours: &mut [u64]) -> Option<Points<LIMBS>>;

    /// Gives `point` a colour of its own, after the points of `path` had theirs.
    fn individualise(&self, colours: &mut [u64], path: &[u16], point: usize);

    /// The structure with its points in this order.
    fn form(&self, order: &[u16]) -> Self::Form;
}

#[derive(Default)]
pub struct Labelling {
    /// All points, in canonical order.
    pub order: Vec<u16>,
    /// These generate the group's action on the points.
    pub generators: Vec<Vec<u16>>,
    /// The points that were individualised to reach the order.
    path: Vec<u16>,
}

impl Labelling {
    /// `None` if the structure gives up.
    pub fn of<const LIMBS: usize, S: Structure<LIMBS>>(
        structure: &mut S,
        colours: S::Colours,
    ) -> Option<Labelling> {
        let path = Vec::new();
        let traces = Vec::new();
        let best = Labelling::default();
        let mut search = RefinementTree { structure, path, traces, best, form: None };
        search.descend(colours)?;
        Some(search.best)
    }

    /// The order of the group on the points.
    pub fn group_order<const LIMBS: usize>(&self) -> Integer {
        let orbit = |(depth, &point): (usize, &u16)| {
            let mut start = Points::<LIMBS>::NONE;
            start.insert(point.into());
            Integer::from(start.orbits(&self.generators, &self.path[..depth]).iter().count())
        };
        self.path.iter().enumerate().map(orbit).product()
    }
}

struct RefinementTree<'a, const LIMBS: usize, S: Structure<LIMBS>> {
    structure: &'a mut S,
    path: Vec<u16>,
    /// A hash of the colours at each depth on the way to the best leaf.
    traces: Vec<u64>,
    best: Labelling,
    /// The form of the best leaf; computed only when a second leaf turns up.
    form: Option<S::Form>,
}

impl<const LIMBS: usize, S: Structure<LIMBS>> RefinementTree<'_, LIMBS, S> {
    /// Searches below the current path, and returns the depth at which the search goes on.
    fn descend(&mut self, mut colours: S::Colours) -> Option<usize> {
        let depth = self.path.len();
        let size = self.structure.size();
        let own = &mut colours.as_mut()[..size];
        let target = self.structure.refine(own)?;
        let trace = own.iter().fold(0u64, |sum, &colour| sum.wrapping_add(colour));
        match self.traces.get(depth) {
            Some(&best) if trace < best => return Some(depth),
            Some(&best) if trace == best => {}
            _ => {
                self.traces.truncate(depth);
                self.traces.push(trace);
                self.best.order.clear();
                self.form = None;
            }
        }
        if target == Points::NONE {
            return Some(self.visit_leaf(own));
        }
        let mut tried = Points::<LIMBS>::NONE;
        for point in target.iter() {
            tried = tried.orbits(&self.best.generators, &self.path);
            if tried.insert(point) {
                let mut split = colours.clone();
                self.structure.individualise(&mut split.as_mut()[..size], &self.path, point);
                self.path.push(point as u16);
                let resume = self.descend(split)?;
                self.path.pop();
                if resume < depth {
                    return Some(resume);
                }
            }
        }
        Some(depth)
    }

    fn visit_leaf(&mut self, colours: &[u64]) -> usize {
        let mut order = Vec::from_iter(0..colours.len() as u16);
        order.sort_unstable_by_key(|&p| colours[usize::from(p)]);
        let best = &mut self.best;
        let mut form = None;
        if !best.order.is_empty() {
            form = Some(self.structure.form(&order));
            self.form.get_or_insert_with(|| self.structure.form(&best.order));
            if form == self.form {
                let mut generator = vec![0; order.len()];
                for (&from, &to) in best.order.iter().zip(&order) {
                    generator[usize::from(from)] = to;
                }
                best.generators.push(generator);
                // The rest of the subtree where the two paths part is an image of one already seen.
                return self.path.iter().zip(&best.path).take_while(|(a, b)| a == b).count();
            }
        }
        if form >= self.form {
            (best.order, self.form) = (order, form);
            best.path.clone_from(&self.path);
        }
        self.path.len()
    }
}
