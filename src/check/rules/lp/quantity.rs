//! The integers that a linear program speaks of. `docs/specification/lp.md` defines each, and
//! `fields.md` there says what they count over the larger fields.

use num_bigint::BigInt;
use std::fmt;

/// It prints as a certificate names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Quantity {
    /// The words of this weight in the code, in its dual, and in both counts together.
    A(usize),
    B(usize),
    S(usize),
    /// 1 if the marked word has this weight.
    U(usize),
    /// The sum of all U.
    Marked,
    /// The words of this weight but the marked word, and the dual words but its partner.
    V(usize),
    W(usize),
    /// The vectors of weight i whose twisted Gauss sum has the phase r.
    N {
        i: usize,
        r: usize,
    },
    /// The odd words, and the two parts of the Gauss sum.
    Odd,
    Re,
    Im,
}

impl Quantity {
    pub const SIGNATURE: [Quantity; 3] = [Quantity::Odd, Quantity::Re, Quantity::Im];

    /// The quantity that has exactly this name.
    pub fn parse(name: &str) -> Option<Quantity> {
        let quantity = match name.split_at_checked(1)? {
            ("A", w) => Quantity::A(w.parse().ok()?),
            ("B", w) => Quantity::B(w.parse().ok()?),
            ("S", w) => Quantity::S(w.parse().ok()?),
            ("U", w) => Quantity::U(w.parse().ok()?),
            ("V", w) => Quantity::V(w.parse().ok()?),
            ("W", w) => Quantity::W(w.parse().ok()?),
            ("N", rest) => {
                let (i, r) = rest.split_once('.')?;
                Quantity::N { i: i.parse().ok()?, r: r.parse().ok()? }
            }
            _ => {
                let mut words = [Quantity::Marked].into_iter().chain(Quantity::SIGNATURE);
                words.find(|word| word.to_string() == name)?
            }
        };
        (quantity.to_string() == name).then_some(quantity)
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Quantity::A(w) => write!(f, "A{w}"),
            Quantity::B(w) => write!(f, "B{w}"),
            Quantity::S(w) => write!(f, "S{w}"),
            Quantity::U(w) => write!(f, "U{w}"),
            Quantity::Marked => f.write_str("marked"),
            Quantity::V(w) => write!(f, "V{w}"),
            Quantity::W(w) => write!(f, "W{w}"),
            Quantity::N { i, r } => write!(f, "N{i}.{r}"),
            Quantity::Odd => f.write_str("odd"),
            Quantity::Re => f.write_str("re"),
            Quantity::Im => f.write_str("im"),
        }
    }
}

/// Says that `scale` times the quantity is `row` times the unknowns.
pub struct Definition {
    pub name: Quantity,
    pub scale: BigInt,
    /// Missing entries are 0.
    pub row: Vec<BigInt>,
    /// Bounds that hold in the whole family.
    pub range: [BigInt; 2],
}
