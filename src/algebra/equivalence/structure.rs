//! A code of any length as a structure for the search of `classify`.
//!
//! Coordinates whose swap is an automorphism are merged into one point, and any of them stands for
//! it. Points are coloured by the light words through them, and by how their columns depend on
//! those of the points that are already told apart.

use super::dependence::Dependence;
use super::incidence::Incidence;
use crate::algebra::code::word_set::WordSet;
use crate::algebra::code::{Code, Word};
use crate::algebra::labelling::{Labelling, Points, Structure};
use crate::algebra::random::mix;
use crate::check::MAX_LENGTH;
use crate::limits::Deadline;
use rug::Integer;
use std::collections::BTreeMap;

const LIMBS: usize = MAX_LENGTH.div_ceil(64);

/// The words through more anchors than this form no design, so counting them would only cost time.
const FEW_ANCHORS: usize = 8;

/// What a search finds. Only the generators are sure to be right if the words were not invariant.
#[derive(Clone)]
pub struct Labelled {
    /// The coordinates in canonical order.
    pub order: Vec<usize>,
    pub group_order: Integer,
    /// The image of each coordinate. With the swaps within a point, these generate the group.
    pub generators: Vec<Vec<usize>>,
}

/// The sources of colours. The next is used only when those before it split no cell.
#[derive(Clone, Copy)]
enum Source {
    /// The linear relations, and the words through some anchors.
    Anchors,
    /// How many of those words each pair or triple lies in.
    Counts,
    AllWords,
}

const SOURCES: [Source; 3] = [Source::Anchors, Source::Counts, Source::AllWords];

struct CodeStructure<'a> {
    code: &'a Code,
    /// The coordinates of each point.
    points: Vec<Vec<usize>>,
    incidence: Incidence,
    dependence: Dependence,
    /// The work that is left.
    work: u64,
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

/// `spaces` holds, by weight, words of some spaces that the code determines. `None` if the `work` is
/// not enough.
pub fn label(
    code: &Code,
    spaces: &[&[WordSet]],
    work: u64,
    deadline: Deadline,
) -> Option<Labelled> {
    let dual = code.dual();
    let points = twin_classes(code, &dual);
    let leaders = Vec::from_iter(points.iter().map(|point| point[0]));
    let incidence = Incidence::new(spaces, code.n(), &leaders);
    let dependence = Dependence::new(code, &dual, &leaders);
    let colours = points.iter().map(|point| mix(point.len() as u64)).collect();
    let mut structure = CodeStructure { code, points, incidence, dependence, work, deadline };
    let labelling = Labelling::of(&mut structure, colours)?;
    let points = &structure.points;
    let swaps: Integer =
        points.iter().flat_map(|point| 2..=point.len()).map(Integer::from).product();
    let lifted = |generator: &Vec<u16>| {
        let mut images = vec![0; code.n()];
        for (&from, to) in points.iter().flatten().zip(structure.coordinates(generator)) {
            images[from] = to;
        }
        images
    };
    Some(Labelled {
        order: structure.coordinates(&labelling.order),
        group_order: labelling.group_order::<LIMBS>() * swaps,
        generators: labelling.generators.iter().map(lifted).collect(),
    })
}

impl CodeStructure<'_> {
    /// A hash for each point, and the work. `None` if the source has nothing to add.
    fn hashes(
        &self,
        source: Source,
        cells: &[Vec<usize>],
        colours: &[u64],
    ) -> Option<(Vec<u64>, u64)> {
        let anchors =
            Vec::from_iter(cells.iter().filter(|cell| cell.len() == 1).map(|cell| cell[0]));
        let mut sums = vec![0; colours.len()];
        let work = match source {
            Source::Anchors => {
                let focus = self.incidence.focus(&anchors);
                let relations = self.dependence.add_hashes(&anchors, colours, &mut sums);
                focus.work + focus.add_words(colours, &mut sums) + relations
            }
            Source::Counts if anchors.len() > FEW_ANCHORS => return None,
            Source::Counts => {
                let focus = self.incidence.focus(&anchors);
                let open = cells.iter().filter(|cell| cell.len() > 1).flatten().copied();
                focus.work + focus.add_counts(&Vec::from_iter(open), colours, &mut sums)?
            }
            Source::AllWords if anchors.is_empty() || self.incidence.has_few_words() => {
                return None;
            }
            Source::AllWords => self.incidence.focus(&[]).add_words(colours, &mut sums),
        };
        Some((sums, work as u64))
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
        let mut now = cells(colours);
        let mut next = 0;
        while next < SOURCES.len() && now.len() < colours.len() {
            let before = now.len();
            if let Some((sums, work)) = self.hashes(SOURCES[next], &now, colours) {
                self.work = self.work.checked_sub(work).filter(|_| !self.deadline.has_passed())?;
                for (colour, sum) in colours.iter_mut().zip(sums) {
                    *colour = mix(mix(*colour) ^ sum);
                }
                now = cells(colours);
            }
            next = if now.len() > before { 0 } else { next + 1 };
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
