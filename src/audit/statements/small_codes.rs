//! Section 3.2: the values of Theorem 3.4, and the matrices and counts in its proof.

use super::judge::{Instance, Untested, certify_rows, claim, with_correction};
use crate::audit::{Certified, Claim, Evidence};
use crate::check::{Family, Rule, Statement};
use crate::engines::classify::count_cover;
use crate::failure::Failure;
use crate::limits::{Budget, Deadline};
use crate::store::steps::{accept, certificate, step};

fn in_proof(item: &str, topic: &str, statement: &str) -> Untested {
    claim(&format!("theorem-3.4-{item}-{topic}"), &format!("Theorem 3.4({item}), proof"), statement)
}

fn value(facts: &Certified, item: &str, n: usize, k: usize, d: usize) -> Claim {
    claim(
        &format!("theorem-3.4-{item}"),
        &format!("Theorem 3.4({item})"),
        format!("LCD[{n},{k}] = {d}."),
    )
    .by_cell(&Instance::equals(facts.lcd(n, k), d))
}

/// Whether each displayed matrix has the `parameters` and a hull whose dimension `fits`.
fn displayed(
    untested: Untested,
    matrices: &[[&str; 2]],
    parameters: [usize; 3],
    fits: fn(usize) -> bool,
) -> Result<Claim, Failure> {
    let codes = matrices.iter().map(|rows| certify_rows(rows)).collect::<Result<Vec<_>, _>>()?;
    let truth = codes.iter().all(|code| code.parameters == parameters && fits(code.hull));
    Ok(untested.is(truth, codes.into_iter().map(|code| code.evidence)))
}

/// A certified upper bound on the number of [n,k,d] codes up to equivalence.
struct Classes {
    at_most: u64,
    evidence: Evidence,
}

impl Classes {
    fn new(n: usize, k: usize, d: usize) -> Result<Classes, Failure> {
        let family = Family::linear(n, k, d);
        let counted = count_cover(&family, Deadline::NEVER);
        let (cover, at_most) =
            counted.ok_or_else(|| Failure::Input(format!("cannot enumerate every {family}")))?;
        accept(
            &certificate(
                Vec::new(),
                step(Statement::Classes { family, at_most }, Vec::new(), Rule::Cover(cover)),
            ),
            &Budget::default(),
        )?;
        let text =
            format!("the number of [{n},{k},{d}] codes up to equivalence is at most {at_most}");
        Ok(Classes { at_most, evidence: Evidence::certified(text, "") })
    }

    /// Whether there are `count` classes, given a claim that shows a code if `count` is positive.
    fn number(&self, untested: Untested, count: u64, example: Option<&Claim>) -> Claim {
        let example = example.and_then(|claim| claim.evidence.first());
        let at_least = u64::from(example.is_some());
        let evidence = [&self.evidence].into_iter().chain(example).cloned();
        if (at_least..=self.at_most).contains(&count) && at_least < self.at_most {
            return untested.undecided(evidence);
        }
        untested.is(count == self.at_most, evidence)
    }
}

fn none(item: &str, n: usize, k: usize, d: usize) -> Result<Claim, Failure> {
    let statement = format!("There is no [{n},{k},{d}] code.");
    Ok(Classes::new(n, k, d)?.number(in_proof(item, "optimal", &statement), 0, None))
}

pub fn claims(facts: &Certified) -> Result<Vec<Claim>, Failure> {
    let is_lcd = |hull| hull == 0;
    let statement = "The displayed matrix generates an LCD [3,2,2] code.";
    let even = displayed(in_proof("i", "matrix", statement), &[["110", "101"]], [3, 2, 2], is_lcd)?;

    let statement = "The two displayed matrices generate [5,2,3] codes that are not LCD.";
    let matrices = [["10110", "01111"], ["10110", "01011"]];
    let pair =
        displayed(in_proof("iii", "matrices", statement), &matrices, [5, 2, 3], |hull| hull > 0)?;
    let classes = Classes::new(5, 2, 3)?;
    let two = classes.number(
        in_proof("iii", "classes", "Up to equivalence there are two [5,2,3] codes."),
        2,
        Some(&pair),
    );
    let correction = "Up to equivalence there is one [5,2,3] code, so the two displayed matrices generate equivalent codes.";
    let [two, one] =
        with_correction(two, correction, |claim| classes.number(claim, 1, Some(&pair)));

    let statement = "The displayed matrix generates a self-orthogonal [6,2,4] code.";
    let hexad = displayed(
        in_proof("iv", "matrix", statement),
        &[["101110", "010111"]],
        [6, 2, 4],
        |hull| hull == 2,
    )?;
    let statement = "Up to equivalence there is one [6,2,4] code.";
    let unique =
        Classes::new(6, 2, 4)?.number(in_proof("iv", "classes", statement), 1, Some(&hexad));

    let argued =
        in_proof("v", "argued", "LCD[7,2] = 4.").by_cell(&Instance::equals(facts.lcd(7, 2), 4));
    let stated = value(facts, "v", 7, 4, 2).with_failing_argument(
        "The proof shows LCD[7,2] = 4, which was probably the intended statement, and says nothing of LCD[7,4].",
    );
    let statement = "The displayed matrix generates an LCD [7,2,4] code.";
    let heptad = displayed(
        in_proof("v", "matrix", statement),
        &[["1111000", "0001111"]],
        [7, 2, 4],
        is_lcd,
    )?;

    let items = [
        vec![value(facts, "i", 3, 2, 2), even, none("i", 3, 2, 3)?],
        vec![value(facts, "ii", 4, 2, 2)],
        vec![value(facts, "iii", 5, 2, 2), none("iii", 5, 2, 4)?, two, one, pair],
        vec![value(facts, "iv", 6, 2, 3), unique, hexad],
        vec![stated, argued, heptad, none("v", 7, 2, 5)?],
    ];
    Ok(items.concat())
}
