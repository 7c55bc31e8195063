//! Long codes whose distance the checker reads from equations over a field: subcodes of shortened
//! Goppa and BCH codes. Free columns after them take away the hull.

use super::goppa::{binary_checks, random_monic, reciprocals};
use crate::algebra::code::{Code, Word};
use crate::algebra::field::FiniteField;
use crate::algebra::random::Random;
use crate::check::Family;
use crate::check::rules::alternant::Alternant;
use crate::limits::Deadline;
use std::collections::BTreeSet;

/// A random subcode is LCD about one time in three, if any is.
const DRAWS: usize = 12;

/// The lengths that are tried, each shorter than the last, to make room for free columns.
const LENGTHS: usize = 8;

/// A Goppa code with no dimension to spare has no other subcode, but another polynomial may do.
const POLYNOMIALS: usize = 6;

/// About the work of drawing a code or a subcode and finding its hull, for each entry of its matrix.
const WORK_PER_ENTRY: usize = 25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AlternantKind {
    /// It has the small hull of a random code.
    Goppa,
    /// At low rates it has the larger dimension, but its hull may be the whole code.
    Bch,
}

/// The exponents below 2t, one from each cyclotomic coset, and the sizes of those cosets in all.
fn leaders(field: &FiniteField, t: usize) -> (Vec<usize>, usize) {
    let order = field.order() - 1;
    let mut seen = BTreeSet::new();
    let mut leaders = Vec::from_iter((1..2 * t).step_by(2));
    leaders.retain(|&exponent| {
        let before = seen.len();
        seen.extend((0..field.degree()).map(|shift| (exponent << shift) % order));
        seen.len() > before
    });
    (leaders, seen.len())
}

impl AlternantKind {
    /// The fields that are worth a try, with the most coordinates that each can locate.
    fn fields(self, wanted: &Family) -> impl Iterator<Item = (&'static FiniteField, usize)> {
        let [n, k, d] = wanted.parameters();
        let fields = [n, n / 2].into_iter().filter_map(FiniteField::binary);
        fields.filter_map(move |field| {
            let t = (d - 1) / 2;
            let lacks_zero = self == AlternantKind::Bch && d % 2 == 1;
            let checks =
                if self == AlternantKind::Goppa { field.degree() * t } else { leaders(field, t).1 };
            let used = n.min(field.order() - usize::from(lacks_zero));
            (k + checks + (1 - d % 2) <= used).then_some((field, used))
        })
    }

    /// Whether such a code has room for the wanted dimension, whatever its hull.
    pub fn suits(self, wanted: &Family) -> bool {
        self.fields(wanted).next().is_some()
    }

    /// Equations for distance `d` on `used` coordinates, and the code of their solutions.
    fn draw(
        self,
        field: &FiniteField,
        used: usize,
        d: usize,
        random: &mut Random,
    ) -> Option<(Alternant, Code)> {
        let t = (d - 1) / 2;
        let size = field.order();
        let mut g = random_monic(field, t, random);
        let has_root = |g: &[usize]| (0..size).any(|point| field.value(g, point) == 0);
        let mut draws = 0..DRAWS * DRAWS;
        while self == AlternantKind::Goppa && (has_root(&g) || !field.is_square_free(&g)) {
            draws.next()?;
            g = random_monic(field, t, random);
        }
        let mut locators = Vec::from_iter((0..size).rev().take(used.max(size - 1)));
        random.shuffle(&mut locators);
        locators.truncate(used);
        // A binary word that meets these equations meets all that the checker tries.
        let (terms, exponents) = match self {
            AlternantKind::Goppa => (reciprocals(field, &g, &locators), Vec::from_iter(0..t)),
            AlternantKind::Bch => (vec![1; used], leaders(field, t).0),
        };
        let multipliers = match (self, d % 2) {
            (AlternantKind::Goppa, _) => {
                terms.iter().map(|&term| field.multiply(term, term)).collect()
            }
            (AlternantKind::Bch, 0) => terms.clone(),
            (AlternantKind::Bch, _) => locators.clone(),
        };
        let mut checks = Vec::from_iter(d.is_multiple_of(2).then(|| Word::from_fn(used, |_| true)));
        checks.extend(binary_checks(field, terms, &locators, &exponents));
        let short = |elements: Vec<usize>| elements.into_iter().map(|a| a as u16).collect();
        let equations = Alternant {
            modulus: field.modulus() as u16,
            locators: short(locators),
            multipliers: short(multipliers),
        };
        Some((equations, Code::span(used, checks).dual()))
    }

    /// A member of a family of any parity, and the equations that its words meet.
    pub fn find(self, wanted: &Family, deadline: Deadline) -> Option<(Code, Alternant)> {
        let mut random = Random::new(0);
        let starts = if self == AlternantKind::Goppa { POLYNOMIALS } else { 1 };
        let work = (WORK_PER_ENTRY * wanted.n() * wanted.k()) as u64;
        let may_draw = |_: &usize| deadline.affords(work);
        for (field, mut used) in (0..starts).flat_map(|_| self.fields(wanted)) {
            for _ in (0..LENGTHS).take_while(may_draw) {
                let drawn = self.draw(field, used, wanted.d(), &mut random);
                let Some((equations, code)) = drawn.filter(|(_, code)| code.k() >= wanted.k())
                else {
                    break;
                };
                // Each free column adds at most 1 to the rank of the Gram matrix.
                let hull = if wanted.is_lcd() { code.hull_dimension() } else { 0 };
                let lack = (wanted.k() + hull + used).saturating_sub(code.k() + wanted.n());
                let is_hopeless =
                    wanted.is_lcd() && used == wanted.n() && wanted.k() % 2 == 1 && code.is_even();
                let draws = if lack == 0 && !is_hopeless { DRAWS } else { 0 };
                let mut draws = (0..draws).take_while(may_draw);
                if let Some(code) = draws.find_map(|_| subcode(&code, wanted, &mut random)) {
                    return Some((code, equations));
                }
                used = used.saturating_sub(lack.div_ceil(2).max(1)).max(1);
            }
        }
        None
    }
}

/// A random subcode, followed by random columns, if it is in the family.
fn subcode(code: &Code, wanted: &Family, random: &mut Random) -> Option<Code> {
    let mut rows = code.rows().to_vec();
    random.shuffle(&mut rows);
    let spare = rows.split_off(wanted.k());
    let mut coin = || random.bits() & 1 == 1;
    let mixed = |mut row: Word| {
        spare.iter().filter(|_| coin()).for_each(|other| row ^= other);
        Word::from_fn(wanted.n(), |j| if j < code.n() { row.get(j) } else { coin() })
    };
    let code = Code::span(wanted.n(), rows.into_iter().map(mixed));
    (!wanted.is_lcd() || code.is_lcd()).then_some(code)
}

impl std::fmt::Display for AlternantKind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(if *self == AlternantKind::Goppa { "Goppa" } else { "BCH" })
    }
}
