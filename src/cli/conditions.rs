//! The flags that put conditions on a code, for `decide`, `search`, `shortest` and `classify`.

use super::arguments::{CodeArgs, up_to};
use crate::check::{Conditions, Divisibility, Family, HullRange, MAX_LENGTH};

#[derive(Clone, Copy, Debug, clap::Args)]
#[command(next_help_heading = "Conditions")]
#[command(group = clap::ArgGroup::new("of_hull"), group = clap::ArgGroup::new("of_weights"))]
pub struct ConditionArgs {
    /// The hull is zero
    #[arg(long, group = "of_hull")]
    lcd: bool,
    /// The hull has dimension H, or from A to B
    #[arg(long, group = "of_hull", value_name = "H|A..B", value_parser = parse_range)]
    hull: Option<HullRange>,
    /// The code is its own hull
    #[arg(long, group = "of_hull")]
    self_orthogonal: bool,
    /// Every weight is even
    #[arg(long, group = "of_weights")]
    even: bool,
    /// Some weight is odd
    #[arg(long, group = "of_weights")]
    non_even: bool,
    /// Every weight is a multiple of 4
    #[arg(long, group = "of_weights")]
    doubly_even: bool,
    /// The dual has no nonzero word of weight below E
    #[arg(long, value_name = "E", value_parser = up_to(MAX_LENGTH))]
    dual_distance: Option<usize>,
}

/// Either end of a range may be left out.
fn parse_range(text: &str) -> Result<HullRange, String> {
    let expected = || format!("expected a dimension up to {MAX_LENGTH}, or a range such as 1..3");
    let end = |digits: &str| {
        let number = digits.parse().ok().filter(|&hull: &usize| hull <= MAX_LENGTH);
        if digits.is_empty() { Ok(None) } else { number.map(Some).ok_or_else(expected) }
    };
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    match (end(first)?, end(last)?) {
        (None, None) => Err(expected()),
        (Some(least), Some(most)) if least > most => Err(format!("{least} is above {most}")),
        (least, most) => Ok(HullRange { least: least.unwrap_or(0), most }),
    }
}

impl ConditionArgs {
    /// The hull is `otherwise` unless a flag names it.
    pub fn family(self, CodeArgs { n, k, d }: CodeArgs, otherwise: HullRange) -> Family {
        let hulls =
            [(self.lcd, HullRange::at_most(0)), (self.self_orthogonal, HullRange::at_least(k))];
        let weights = [
            (self.even, Divisibility::Even),
            (self.non_even, Divisibility::NonEven),
            (self.doubly_even, Divisibility::DoublyEven),
        ];
        Family::linear(n, k, d).with_conditions(Conditions {
            weights: chosen(weights).unwrap_or(Divisibility::Any),
            hull: self.hull.or(chosen(hulls)).unwrap_or(otherwise).within(k),
            dual_distance: self.dual_distance.unwrap_or(1),
        })
    }
}

fn chosen<T>(flags: impl IntoIterator<Item = (bool, T)>) -> Option<T> {
    flags.into_iter().find_map(|(is_given, value)| is_given.then_some(value))
}
