//! The codes that a long binary cell takes from a fixed stock: the known ones, and the Goppa and BCH codes.
//!
//! What a code gives one cell, it gives every longer cell and every one of smaller dimension. As the
//! stock does not depend on the cell that is asked for, the answers agree with each other.

use super::assemble::built;
use crate::check::rules::build::{Build, simplex_dimensions};
use crate::check::{Family, Field, MAX_LENGTH, Rule, Statement, period_and_slope};
use crate::engines::search::alternant::{self, Recipe};
use crate::engines::search::long::{LEAST_DIMENSION, steps_to};
use crate::store::{Known, Proof};
use std::sync::{Arc, LazyLock, OnceLock};

/// The largest simplex code that is shorter than a matrix may be.
const LARGEST_SIMPLEX: usize = 10;

struct Algebraic {
    family: Family,
    recipe: Recipe,
    proof: OnceLock<Option<Arc<Proof>>>,
}

static ALGEBRAIC: LazyLock<Vec<Algebraic>> = LazyLock::new(|| {
    let entry = |(family, recipe)| Algebraic { family, recipe, proof: OnceLock::new() };
    alternant::catalogue().into_iter().map(entry).collect()
});

#[derive(Clone, Copy)]
enum Source<'a> {
    Known(&'a Arc<Proof>),
    Algebraic(&'static Algebraic),
}

impl Source<'_> {
    fn proof(self) -> Option<Arc<Proof>> {
        match self {
            Source::Known(proof) => Some(proof.clone()),
            Source::Algebraic(Algebraic { family, recipe, proof }) => {
                let step =
                    |own| Proof::new(Statement::Member(*family), Rule::Witness(own), Vec::new());
                proof.get_or_init(|| recipe.witness(family).map(step)).clone()
            }
        }
    }

    fn is_heavy(self) -> bool {
        matches!(self, Source::Known(proof) if proof.cost.is_heavy)
    }
}

/// A way to a code, with no matrix made yet.
pub struct Way<'a> {
    source: Source<'a>,
    /// The step to an LCD code, its dimension, and the number of simplex codes after it.
    to_lcd: Option<(Build, usize, usize)>,
}

impl Way<'_> {
    pub fn proof(&self) -> Option<Arc<Proof>> {
        let source = self.source.proof()?;
        let Some((derive, k, copies)) = self.to_lcd else { return Some(source) };
        let code = built(Field::Binary, derive, &[&source])?;
        if copies == 0 {
            return Some(code);
        }
        let simplex = built(Field::Binary, Build::Simplex(k), &[])?;
        built(Field::Binary, Build::Append(copies), &[&code, &simplex])
    }
}

pub struct Catalogue<'a>(Vec<(Family, Source<'a>)>);

impl<'a> Catalogue<'a> {
    /// For the binary families that are at least as hard as `easiest`.
    pub fn new(known: &'a Known, easiest: Family) -> Catalogue<'a> {
        let own =
            known.codes().filter_map(|code| Some((code.claim.inhabited()?, Source::Known(code))));
        let algebraic = ALGEBRAIC.iter().map(|entry| (entry.family, Source::Algebraic(entry)));
        let takes_simplex = simplex_dimensions(Field::Binary).contains(&easiest.k().max(3));
        let may_serve = |(code, _): &(Family, Source)| {
            code.is_binary()
                && code.k() >= easiest.k()
                && (takes_simplex || code.d() + 1 >= easiest.d())
        };
        Catalogue(own.chain(algebraic).filter(may_serve).collect())
    }

    pub fn way(&self, wanted: Family) -> Option<Way<'a>> {
        if let Some(&(_, source)) = self.0.iter().find(|(code, _)| code.gives(&wanted)) {
            return Some(Way { source, to_lcd: None });
        }
        let [n, k, d] = wanted.parameters();
        // Where the hull is free, a parity bit may follow.
        let parents = [Family::lcd(n, k, d), Family::lcd(n - 1, k, d - 1)];
        let mut parents = parents.into_iter().filter(|own| own.d() > 0 && own.gives(&wanted));
        parents.find_map(|parent| self.way_to_lcd(parent))
    }

    /// Simplex codes may follow the code that is derived, even those of a larger dimension.
    fn way_to_lcd(&self, parent: Family) -> Option<Way<'a>> {
        let [n, k, d] = parent.parameters();
        let dimensions = k.max(LEAST_DIMENSION)..=k.max(LARGEST_SIMPLEX);
        let with_simplex =
            dimensions.filter(|k| simplex_dimensions(Field::Binary).contains(k)).flat_map(|k| {
                let (period, slope) = period_and_slope(Field::Binary, k);
                let counts = n.saturating_sub(MAX_LENGTH) / period..=n.saturating_sub(k) / period;
                let rest = move |copies| {
                    Family::lcd(n - copies * period, k, d.saturating_sub(copies * slope).max(1))
                };
                counts.filter(|&copies| copies > 0).map(move |copies| (rest(copies), copies))
            });
        [(parent, 0)]
            .into_iter()
            .chain(with_simplex)
            .find_map(|(lcd, copies)| self.derived(lcd, copies))
    }

    /// From the nearest code, but one that is replayed goes before one that is on file.
    fn derived(&self, lcd: Family, copies: usize) -> Option<Way<'a>> {
        let ways =
            self.0.iter().filter_map(|(code, source)| Some((steps_to(code, &lcd)?, *source)));
        let (steps, source) =
            ways.min_by_key(|(steps, source)| (source.is_heavy(), steps.shorten + steps.puncture))?;
        Some(Way { source, to_lcd: Some((Build::Derive(steps), lcd.k(), copies)) })
    }
}

/// The parameters of the Goppa and BCH codes.
pub fn algebraic() -> impl Iterator<Item = Family> {
    ALGEBRAIC.iter().map(|entry| entry.family)
}
