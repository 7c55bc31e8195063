//! The generator matrix behind a proof of a code, and behind the lower bound of a cell.

use crate::algebra::code::distance::listing_work;
use crate::algebra::code::{Code, Word, derive, lcd};
use crate::check::rules::build::Build;
use crate::check::rules::witness::Witness;
use crate::check::{Family, MAX_LENGTH, Rule, Statement};
use crate::store::{Answer, Proof};

/// The checker's work on a listing of light words that takes about a tenth of a second.
pub(super) const QUICK_LISTING: u128 = 1 << 27;

pub(super) fn is_quick_to_list(code: &Code, d: usize) -> bool {
    listing_work(code, d) <= QUICK_LISTING
}

impl Proof {
    /// The code of a witness or a construction, its family, and the record of how it was found.
    /// `None` if it is longer than any matrix.
    pub fn code(&self) -> Option<(Code, Family, &str)> {
        let family = self.claim.inhabited().filter(|family| family.n() <= MAX_LENGTH)?;
        match self.rule.as_ref()? {
            Rule::Witness(witness) => {
                let parse = |row: &String| {
                    Word::parse_over(family.field(), row).filter(|word| word.length() == family.n())
                };
                let rows = witness.rows.iter().map(parse).collect::<Option<Vec<Word>>>()?;
                (rows.len() == family.k()).then(|| {
                    (Code::over(family.field(), family.n(), rows), family, witness.found.as_str())
                })
            }
            Rule::Shifts(shifts) => {
                let word = |row: Vec<u64>| Word::from_limbs(family.n(), &row);
                let rows = shifts.basis(&family).ok()?.into_iter().map(word);
                Some((Code::span(family.n(), rows), family, shifts.found.as_str()))
            }
            Rule::Build(build) => self.built(*build).map(|(code, how)| (code, family, how)),
            _ => None,
        }
    }

    /// The step whose record [`code`](Self::code) gives.
    fn source(&self) -> &Proof {
        match (&self.rule, &self.premises[..]) {
            (Some(Rule::Build(Build::Derive(_) | Build::Raise(_))), [premise]) => premise.source(),
            _ => self,
        }
    }

    fn built(&self, build: Build) -> Option<(Code, &str)> {
        let claims = Vec::from_iter(self.premises.iter().map(|premise| &premise.claim));
        build
            .result(self.claim.field(), &claims)
            .filter(|result| Statement::Code(*result) == self.claim)?;
        // Nothing is checked yet, so a matrix may not be what its step claims.
        let part = |i: usize| {
            let (code, family, _) = self.premises[i].code()?;
            (code.k() == family.k()).then_some(code)
        };
        Some(match build {
            Build::Simplex(k) => (derive::simplex(self.claim.field(), k), "a simplex code"),
            Build::Derive(steps) => {
                let (code, family, how) = self.premises[0].code()?;
                (code.meets(&family).then(|| lcd::derived(code, steps))??, how)
            }
            Build::Raise(hull) => {
                let (code, family, how) = self.premises[0].code()?;
                (code.meets(&family).then(|| lcd::with_hull(&code, hull))??, how)
            }
            Build::Append(0) | Build::Sum(0) => (part(0)?, "a shorter code"),
            Build::Append(copies) => (
                derive::appended(&part(0)?, &part(1)?, copies),
                "a shorter code, followed by copies of a simplex code or of other codes",
            ),
            Build::Sum(copies) => {
                (derive::summed(&part(0)?, &part(1)?, copies), "a direct sum of shorter codes")
            }
            Build::Lengthen(pairs) => (
                derive::lengthened(&part(0)?, pairs),
                match self.claim.field().characteristic() {
                    2 => "a shorter code, with pairs of equal parity-check columns added",
                    _ => "a shorter code, with triples of equal parity-check columns added",
                },
            ),
        })
    }
}

/// The member of `wanted` that the code of this proof gives, or else a unit matrix, and its origin.
pub(super) fn member(wanted: &Family, proof: Option<&Proof>) -> Option<(Code, String)> {
    (wanted.k() > 0 && wanted.n() <= MAX_LENGTH).then_some(())?;
    let (code, own, how) = match proof {
        Some(proof) => proof.code()?,
        None => (
            derive::unit(wanted.field(), wanted.k()),
            Family::lcd(wanted.k(), wanted.k(), 1),
            "a unit matrix",
        ),
    };
    let is_member = proof.is_some() && own.d() >= wanted.d() && code.meets(wanted);
    let source = proof.and_then(|own| own.source().claim.inhabited()).unwrap_or(own);
    let how = match source.parameters() {
        own_parameters if is_member && own_parameters == own.parameters() => how.to_owned(),
        [n, k, d] => format!("{how}; derived from [{n},{k},{d}]"),
    };
    Some((if is_member { code } else { derive::member(code, own.d(), wanted) }, how))
}

impl Answer {
    /// Whether the lower bound rests on a matrix of the cell's own length and dimension.
    pub fn has_own_witness(&self) -> bool {
        let wanted = self.place.family(self.lower);
        let fits = |own: Family| (own.n(), own.k()) == (wanted.n(), wanted.k());
        self.code.as_ref().is_some_and(|proof| {
            matches!(proof.rule, Some(Rule::Witness(_)))
                && proof.claim.inhabited().is_some_and(fits)
        })
    }

    /// A code of the cell's own length and dimension that reaches the lower bound, and its origin.
    pub(super) fn member(&self) -> Option<(Code, String)> {
        (self.lower > 0).then(|| member(&self.place.family(self.lower), self.code.as_deref()))?
    }

    /// The same, with a matrix of the cell's own length and dimension, if the checker can confirm
    /// one about as quickly as the present proof.
    pub fn fitted(self) -> Answer {
        let Some((code, how)) = (!self.has_own_witness()).then(|| self.member()).flatten() else {
            return self;
        };
        let d = self.place.family(self.lower).d();
        let is_listed = |proof: &Proof| {
            matches!(proof.rule, Some(Rule::Witness(Witness { alternant: None, .. })))
        };
        if self.code.as_deref().is_none_or(is_listed) || is_quick_to_list(&code, d) {
            return Answer { code: Some(Proof::of_code(&code, d, &how)), ..self };
        }
        self
    }
}
