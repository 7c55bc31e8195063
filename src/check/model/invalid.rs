//! Why a claim means nothing, whatever its proof.

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Invalid {
    #[error("expected the field 3 or 4, or none for GF(2), found {order}")]
    Field { order: u64 },
    #[error("{what} is for binary codes only")]
    BinaryOnly { what: &'static str },
    #[error("expected 1 <= n <= {limit}, found n = {n}")]
    Length { n: usize, limit: usize },
    #[error("expected 1 <= k <= n, found n = {n} and k = {k}")]
    Dimension { n: usize, k: usize },
    #[error("expected 1 <= d <= {limit}, found d = {d}")]
    Distance { d: usize, limit: usize },
    #[error("the hull bound is above the dimension {k}")]
    Hull { k: usize },
    #[error("expected a least hull dimension of at most {most}, found {least}")]
    LeastHull { least: usize, most: usize },
    #[error("expected a dual distance from 2 to {limit}")]
    DualDistance { limit: usize },
    #[error("the field `{field}` asks nothing here, and must be left out")]
    Needless { field: &'static str },
    #[error("expected a hull of dimension 1 or more; the statement for 0 is `lcd`")]
    TrivialHull,
    #[error("expected a family with no least hull, no dual distance and no doubly even weights")]
    NotPlain,
    #[error("expected {least} <= lower <= upper <= {n}, found lower {lower} and upper {upper}")]
    Interval { least: usize, lower: usize, upper: usize, n: usize },
    #[error("expected a class of dimension at most {limit}, found {k}")]
    ClassDimension { k: usize, limit: usize },
    #[error("expected k >= 2 and a distance from d to n - k + 1")]
    StartInCode,
    #[error("an even code has an even distance")]
    OddStart,
    #[error("expected k < n, d >= 5 and a dual distance from 1 to k")]
    StartInDual,
    #[error("the length {n} is above the limit of {limit} for an LP")]
    LpLength { n: usize, limit: usize },
    #[error("a number has more than the limit of {0} digits")]
    Digits(usize),
    #[error("expected an integer in plain decimal, found {0:?}")]
    Integer(String),
    #[error("expected a positive denominator, found {0:?}")]
    Denominator(String),
}

/// Returns the error from the enclosing function unless the condition holds.
macro_rules! require {
    ($condition:expr, $error:expr) => {
        let holds: bool = $condition;
        if !holds {
            return Err($error.into());
        }
    };
}
pub(in crate::check) use require;
