//! A code of any length as a structure for the search of `classify`.
//!
//! Coordinates whose swap is an automorphism are merged into one point, and any of them stands for
//! it. Points are coloured by the light words through them, and by how their columns depend on
//! those of the points that are already told apart.

use super::dependence::Dependence;
use super::incidence::{FEW_WORDS, Incidence};
use crate::algebra::code::light::LightWords;
use crate::algebra::code::{Code, Word};
use crate::algebra::labelling::{Labelling, Points, Structure};
use crate::algebra::random::mix;
use crate::check::MAX_LENGTH;
use crate::limits::Deadline;
use rug::Integer;
use std::collections::BTreeMap;

const LIMBS: usize = MAX_LENGTH.div_ceil(64);

pub struct CodeStructure<'a> {
    code: &'a Code,
    /// The coordinates of each point.
    points: Vec<Vec<usize>>,
    incidence: Incidence,
    dependence: Dependence,
    /// Whether only the words through some anchors are used.
    is_focused: bool,
    /// The work that one search may take, and what is left of it.
    work: u64,
    left: u64,
    deadline: Deadline<'a>,
}

/// Two coordinates can be swapped if they agree in every codeword, or in every dual word.
fn twin_classes(code: &Code, dual: &Code) -> Vec<Vec<usize>> {
    let mut leaders = Vec::from_iter(0..code.n());
    for space in [code, dual] {
        let mut first_with = BTreeMap::new();
        for i in 0..code.n() {
            let first = *first_with.entry(Word::column(space.rows(), i)).or_insert(i);
            leaders[i] = leaders[i].min(leaders[first]);
        }
    }
    let mut classes: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for (i, leader) in leaders.into_iter().enumerate() {
        classes.entry(leader).or_default().push(i);
    }
    classes.into_values().collect()
}

/// The points of each colour, in the order of the colours.
fn cells(colours: &[u64]) -> Vec<Vec<usize>> {
    let mut order = Vec::from_iter(0..colours.len());
    order.sort_unstable_by_key(|&point| colours[point]);
    order.chunk_by(|&a, &b| colours[a] == colours[b]).map(<[usize]>::to_vec).collect()
}

impl<'a> CodeStructure<'a> {
    /// `spaces` holds the words of some spaces that the code determines, and how many weights of
    /// each to use.
    pub fn new(
        code: &'a Code,
        spaces: &[(&LightWords, usize)],
        work: u64,
        deadline: Deadline<'a>,
    ) -> CodeStructure<'a> {
        let dual = code.dual();
        let points = twin_classes(code, &dual);
        let leaders = Vec::from_iter(points.iter().map(|point| point[0]));
        let incidence = Incidence::new(spaces, &leaders, work);
        let dependence = Dependence::new(code, &dual, &leaders);
        CodeStructure {
            code,
            points,
            incidence,
            dependence,
            is_focused: false,
            work,
            left: work,
            deadline,
        }
    }

    /// The coordinates in canonical order, and the order of the group. `None` if the work is not
    /// enough, or if there is nothing to gain by a focus.
    pub fn label(&mut self, is_focused: bool) -> Option<(Vec<usize>, Integer)> {
        if is_focused && self.incidence.words() <= FEW_WORDS {
            return None;
        }
        (self.is_focused, self.left) = (is_focused, self.work);
        let colours = self.points.iter().map(|point| mix(point.len() as u64)).collect();
        let labelling = Labelling::of(self, colours)?;
        let swaps: Integer =
            self.points.iter().flat_map(|point| 2..=point.len()).map(Integer::from).product();
        Some((self.coordinates(&labelling.order), labelling.group_order::<LIMBS>() * swaps))
    }

    fn coordinates(&self, order: &[u16]) -> Vec<usize> {
        order.iter().flat_map(|&point| self.points[usize::from(point)].iter().copied()).collect()
    }
}

impl Structure<LIMBS> for CodeStructure<'_> {
    type Colours = Vec<u64>;
    type Form = Code;

    fn size(&self) -> usize {
        self.points.len()
    }

    fn refine(&mut self, colours: &mut [u64]) -> Option<Points<LIMBS>> {
        let mut before = 0;
        let mut now = cells(colours);
        while before < now.len() && now.len() < colours.len() {
            let anchors =
                Vec::from_iter(now.iter().filter(|cell| cell.len() == 1).map(|cell| cell[0]));
            let mut sums = vec![0; colours.len()];
            let focus = if self.is_focused { &anchors[..] } else { &[] };
            let work = self.incidence.add_hashes(focus, colours, &mut sums)
                + self.dependence.add_hashes(&anchors, colours, &mut sums);
            self.left = self.left.checked_sub(work).filter(|_| !self.deadline.has_passed())?;
            for (colour, sum) in colours.iter_mut().zip(sums) {
                *colour = mix(mix(*colour) ^ sum);
            }
            (before, now) = (now.len(), cells(colours));
        }
        let largest = now.iter().filter(|cell| cell.len() > 1).max_by_key(|cell| cell.len());
        let mut target = Points::NONE;
        for &point in largest.into_iter().flatten() {
            target.insert(point);
        }
        Some(target)
    }

    fn individualise(&self, colours: &mut [u64], _: &[u16], point: usize) {
        colours[point] = mix(!colours[point]);
    }

    fn form(&self, order: &[u16]) -> Code {
        self.code.rearranged(&self.coordinates(order))
    }
}
