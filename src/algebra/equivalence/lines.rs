//! The monomial symmetry of a code over any field, from a set of its words that symmetry preserves.
//!
//! The points of the search are the pairs of a coordinate and a nonzero entry. Coordinates that are
//! multiples of one another are merged into their leader, and those that are zero are left out.

use crate::algebra::labelling::{Labelling, Points, Structure};
use crate::algebra::random::mix;
use crate::check::Field;
use crate::limits::Deadline;
use rug::Integer;

/// A coordinate and a scalar.
pub type Scaled = (usize, u8);

/// Entry t says which coordinate of a word, times which scalar, is coordinate t of its image.
pub type Monomial = Vec<Scaled>;

/// Which coordinates are multiples of which.
#[derive(Default)]
pub struct Multiples {
    /// Each coordinate of a class, as a multiple of the first.
    pub classes: Vec<Vec<Scaled>>,
    pub zeros: Vec<usize>,
}

impl Multiples {
    /// Each column is given by its first nonzero entry, or 0, and by its multiple that starts with 1.
    pub fn of<C: PartialEq>(field: Field, columns: impl Iterator<Item = (u8, C)>) -> Multiples {
        let mut multiples = Multiples::default();
        let mut leaders = Vec::new();
        for (i, (lead, column)) in columns.enumerate() {
            match leaders.iter().position(|(_, known)| *known == column) {
                _ if lead == 0 => multiples.zeros.push(i),
                Some(class) => {
                    multiples.classes[class]
                        .push((i, field.times(lead, field.conjugate(leaders[class].0))));
                }
                None => {
                    leaders.push((lead, column));
                    multiples.classes.push(vec![(i, 1)]);
                }
            }
        }
        multiples
    }

    fn length(&self) -> usize {
        self.zeros.len() + self.classes.iter().map(Vec::len).sum::<usize>()
    }

    /// Generators of the swaps and scalings that change no word.
    pub fn swaps(&self, field: Field) -> Vec<Monomial> {
        let identity = Vec::from_iter((0..self.length()).map(|i| (i, 1)));
        let zeros = Vec::from_iter(self.zeros.iter().map(|&i| (i, 1)));
        let mut all = Vec::new();
        for pair in self.classes.iter().chain([&zeros]).flat_map(|class| class.windows(2)) {
            let mut swap = identity.clone();
            for ((from, own), (to, other)) in [(pair[0], pair[1]), (pair[1], pair[0])] {
                swap[to] = (from, field.times(other, field.conjugate(own)));
            }
            all.push(swap);
        }
        if let Some(&zero) = self.zeros.first().filter(|_| !field.is_binary()) {
            all.push(identity.iter().map(|&(i, _)| (i, if i == zero { 2 } else { 1 })).collect());
        }
        all
    }
}

/// One word of each of some lines of a code, as lists of points.
pub struct Lines {
    field: Field,
    multiples: Multiples,
    points: Vec<u16>,
    ends: Vec<usize>,
}

impl Lines {
    pub fn new(field: Field, multiples: Multiples) -> Lines {
        Lines { field, multiples, points: Vec::with_capacity(512), ends: Vec::with_capacity(64) }
    }

    #[inline]
    pub fn add(&mut self, entry: impl Fn(usize) -> u8) {
        let units = self.field.order() - 1;
        for (class, members) in self.multiples.classes.iter().enumerate() {
            if let digit @ 1.. = entry(members[0].0) {
                self.points.push((class * units + usize::from(digit) - 1) as u16);
            }
        }
        self.ends.push(self.points.len());
    }

    /// `form` gives the code on these scaled coordinates, in a form that tells codes apart. `None` if
    /// the `work` is not enough.
    pub fn symmetry<const LIMBS: usize, F: Ord>(
        self,
        form: &dyn Fn(&[Scaled]) -> F,
        work: u64,
        deadline: Deadline,
    ) -> Option<Symmetry<LIMBS>> {
        let units = self.field.order() - 1;
        let sizes = self.multiples.classes.iter().map(|class| mix(class.len() as u64));
        let colours = sizes.flat_map(|colour| std::iter::repeat_n(colour, units)).collect();
        let labelling =
            Labelling::of::<LIMBS, _>(&mut Search { lines: &self, form, work, deadline }, colours)?;
        Some(Symmetry { lines: self, labelling })
    }

    /// The point with the next entry, in the cyclic order of the nonzero elements.
    fn next(&self, point: usize) -> usize {
        let units = self.field.order() - 1;
        if (point + 1).is_multiple_of(units) { point + 1 - units } else { point + 1 }
    }

    /// The class and the entry of a point.
    fn parts(&self, point: u16) -> Scaled {
        let units = self.field.order() - 1;
        (usize::from(point) / units, (usize::from(point) % units + 1) as u8)
    }

    /// The classes in the order of their first points, each scaled so that this entry becomes 1.
    fn classes_in(&self, order: &[u16]) -> Vec<Scaled> {
        let mut is_new = vec![true; self.multiples.classes.len()];
        let firsts = order
            .iter()
            .map(|&point| self.parts(point))
            .filter(|&(class, _)| std::mem::take(&mut is_new[class]));
        firsts.map(|(class, entry)| (class, self.field.conjugate(entry))).collect()
    }

    /// One round of refinement. The multiples of a word have its points, moved on in the cyclic order.
    fn recolour<const UNITS: usize>(&self, colours: &mut [u64]) {
        let moved = |point: usize, by: usize| point - point % UNITS + (point + by) % UNITS;
        let around = |point| std::array::from_fn(|by| colours[moved(point, by)]);
        let around: Vec<[u64; UNITS]> = (0..colours.len()).map(around).collect();
        let plus =
            |a: [u64; UNITS], b: [u64; UNITS]| std::array::from_fn(|by| a[by].wrapping_add(b[by]));
        let mut sums = vec![[0; UNITS]; colours.len()];
        let mut start = 0;
        for &end in &self.ends {
            let points = self.points[start..end].iter().map(|&point| usize::from(point));
            let hashes =
                points.clone().fold([0; UNITS], |sum, point| plus(sum, around[point])).map(mix);
            points.for_each(|point| sums[point] = plus(sums[point], hashes));
            start = end;
        }
        for (point, colour) in colours.iter_mut().enumerate() {
            let own = mix(around[point][0] ^ around[point][1 % UNITS].rotate_left(17));
            *colour = mix((0..UNITS)
                .fold(own, |sum, by| sum.wrapping_add(sums[moved(point, UNITS - by)][by])));
        }
    }
}

struct Search<'a, F> {
    lines: &'a Lines,
    form: &'a dyn Fn(&[Scaled]) -> F,
    work: u64,
    deadline: Deadline<'a>,
}

/// The number of colours, and the colour of the most points.
fn census(colours: &[u64], sorted: &mut Vec<u64>) -> (usize, u64) {
    sorted.clear();
    sorted.extend_from_slice(colours);
    sorted.sort_unstable();
    let cells = || sorted.chunk_by(|a, b| a == b);
    (cells().count(), cells().max_by_key(|cell| cell.len()).map_or(0, |cell| cell[0]))
}

impl<const LIMBS: usize, F: Ord> Structure<LIMBS> for Search<'_, F> {
    type Colours = Vec<u64>;
    type Form = (Vec<[usize; 2]>, F);

    fn size(&self) -> usize {
        self.lines.multiples.classes.len() * (self.lines.field.order() - 1)
    }

    fn refine(&mut self, colours: &mut [u64]) -> Option<Points<LIMBS>> {
        let lines = self.lines;
        // Until a point has been chosen, the scalars make all points of a class alike.
        let is_root = (0..colours.len()).all(|point| colours[point] == colours[lines.next(point)]);
        let step = if is_root { lines.field.order() - 1 } else { 1 };
        let mut sorted = Vec::new();
        let mut before = 0;
        let (mut count, mut commonest) = census(colours, &mut sorted);
        while before < count && count * step < colours.len() {
            let work = 2 * (lines.points.len() + colours.len()) as u64;
            self.work = self.work.checked_sub(work).filter(|_| !self.deadline.has_passed())?;
            match lines.field {
                Field::Binary => lines.recolour::<1>(colours),
                Field::Ternary => lines.recolour::<2>(colours),
                Field::Quaternary => lines.recolour::<3>(colours),
            }
            before = count;
            (count, commonest) = census(colours, &mut sorted);
        }
        let mut target = Points::NONE;
        for point in (0..colours.len()).step_by(step) {
            if count < colours.len() && colours[point] == commonest {
                target.insert(point);
            }
        }
        Some(target)
    }

    fn individualise(&self, colours: &mut [u64], _: &[u16], point: usize) {
        colours[point] = mix(!colours[point]);
    }

    fn form(&self, order: &[u16]) -> Self::Form {
        let lines = self.lines;
        let classes = &lines.multiples.classes;
        let mut labels = vec![0; order.len()];
        order.iter().enumerate().for_each(|(label, &point)| labels[usize::from(point)] = label);
        let links =
            |&point: &u16| [labels[lines.next(point.into())], classes[lines.parts(point).0].len()];
        let leaders = lines
            .classes_in(order)
            .into_iter()
            .map(|(class, scalar)| (classes[class][0].0, scalar));
        (order.iter().map(links).collect(), (self.form)(&Vec::from_iter(leaders)))
    }
}

/// The automorphisms of a code, and its canonical coordinates.
pub struct Symmetry<const LIMBS: usize> {
    lines: Lines,
    labelling: Labelling,
}

impl<const LIMBS: usize> Symmetry<LIMBS> {
    pub fn multiples(&self) -> &Multiples {
        &self.lines.multiples
    }

    /// The map that takes equivalent codes to one code.
    pub fn canonical(&self) -> Monomial {
        let (field, Multiples { classes, zeros }) = (self.lines.field, self.multiples());
        let members = |(class, scalar): Scaled| {
            classes[class]
                .iter()
                .map(move |&(i, own)| (i, field.times(scalar, field.conjugate(own))))
        };
        let others = self.lines.classes_in(&self.labelling.order).into_iter().flat_map(members);
        others.chain(zeros.iter().map(|&i| (i, 1))).collect()
    }

    /// With the scalars and the [swaps](Multiples::swaps), these generate the group.
    pub fn generators(&self) -> Vec<Monomial> {
        let (field, classes) = (self.lines.field, &self.multiples().classes);
        let lifted = |images: &Vec<u16>| {
            let mut map = Vec::from_iter((0..self.multiples().length()).map(|i| (i, 1)));
            for (members, &image) in classes.iter().zip(images.iter().step_by(field.order() - 1)) {
                let (class, scalar) = self.lines.parts(image);
                for (&(from, own), &(to, other)) in members.iter().zip(&classes[class]) {
                    map[to] = (from, field.times(field.times(other, scalar), field.conjugate(own)));
                }
            }
            map
        };
        self.labelling.generators.iter().map(lifted).collect()
    }

    pub fn group_order(mut self) -> Integer {
        let Multiples { classes, zeros } = &self.lines.multiples;
        let scalar = (0..self.labelling.order.len()).map(|point| self.lines.next(point) as u16);
        self.labelling.generators.push(scalar.collect());
        let sizes = classes.iter().map(Vec::len).chain([zeros.len()]);
        let swaps: Integer = sizes.flat_map(|size| 2..=size).map(Integer::from).product();
        let scalings =
            Integer::from(Integer::u_pow_u(self.lines.field as u32 - 1, zeros.len() as u32));
        self.labelling.group_order::<LIMBS>() * swaps * scalings
    }
}
