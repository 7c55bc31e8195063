//! The short list of what a program may do with a matrix, and what each means.
//!
//! The patterns are matched against an outline of a statement: it has no idle spaces, `#3§` stands
//! for a matrix, and variables that hold a size, a field or a space are filled in.

use crate::read::matrix::found::Change::{self, Dual, Transpose, UnitFirst, Unknown};
use crate::read::pattern::compile;
use Effect::*;
use regex::Regex;
use std::sync::LazyLock;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// The result is the matrix or its row space. The groups `r` and `c` give its numbers of rows
    /// and columns, and `s` both.
    Keeps,
    /// One size is given, which counts the columns in Magma but the rows in Sage.
    KeepsInMagma,
    /// The two sizes are given in either order, and the first line is a row.
    KeepsLines,
    /// The result is the code with these parity checks.
    Checks,
    Changes(Change),
    /// The members of a list are put side by side, which is known only for a unit matrix and another.
    Stacks,
    /// Lists side by side are the rows of one matrix.
    Joins,
    /// The result is a fact about the matrix, and no other code.
    Asks,
}

/// The first that matches applies.
const IDIOMS: [(Effect, &str); 21] = [
    (
        Asks,
        r"\bprint\(%X(?:\[[^#]*\])+\)|%X[*@](?:%X(?:'|\.T\b|\.transpose\(\))|Transpose(?:dMat)?\(%X\))",
    ),
    (Keeps, r"\bmatrix\((?:%FIELD,)?(?<r>\w+),%X\)"),
    (KeepsInMagma, r"\b(?:Matrix|LinearCode)\((?:%FIELD,)?(?<c>\w+),%X\)"),
    (Keeps, r"\b(?:[Mm]atrix|seq)\((?:%A,)?(?<r>\w+),(?<c>\w+),(?:seq)?%X\)"),
    (Keeps, r"\b[KR]?MatrixSpace\(%A,(?<r>\w+),(?<c>\w+)\)%APPLIED"),
    (Keeps, r"\bMatrix(?:Space|Algebra|Ring)\(%A,(?<s>\w+)\)%APPLIED"),
    (Keeps, r"%X\.reshape\((?<r>\d+),(?<c>\d+)\)|\b(?<s>\w+)!%X"),
    (Keeps, r"%X\.reshape\(\((?<r>\d+),(?<c>\d+)\)\)"),
    (Keeps, r"\[(?<r>\w+)\]\[(?<c>\w+)\]=%X"),
    (KeepsLines, r"\[(?<r>\w+)\*(?<c>\w+)\]=%X"),
    (
        Checks,
        r"\bCheckMatCode\(%X%MORE\)|%IN\w*Code\((?:\w*check\w*=%X|%X,(?:parity=)?true)%MORE\)",
    ),
    (Changes(Unknown), r"%X%MORE,n(?:row|col)s?=\w+"),
    (
        Keeps,
        r"%IN%KEEP\((?:%A,)?(?:(?:gen|G|data|entries)\w*=)?%X%MORE\)|%X\.%KEEP\((?:%A%MORE)?\)",
    ),
    (Keeps, r"%ONE\*%X|%X\*%ONE|\b(?:VectorSpace|[KR]Space|GF)\(%A%MORE\)%APPLIED|\bmod\(%X,2\)"),
    (Keeps, r"\bAppend\(~\w+,%X\)|%INappend\(%X\)"),
    (Stacks, r"%INhstack\(%X\)"),
    (Changes(Dual), r"\bDual(?:Code)?\(%X\)|%X\.(?:dual_code|right_kernel)\(\)"),
    (Changes(Transpose), r"%IN[Tt]ranspose(?:dMat)?\(%X\)|%X(?:['ᵀ]|\.T\b|\.transpose\(\))"),
    (Changes(UnitFirst), r"(?:^[\[{]|\b(?:HorizontalJoin|horzcat|hcat)\()%UNIT[ ,]?%X[)\]}]"),
    (Joins, r"%X(?:[ ,;]?%X)+"),
    (
        Asks,
        r"%IN%ASK\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\)|%X\.(?:%ASK\b(?:\([^()]*\))?|matrix_from_rows\(\[\]\))",
    ),
];

/// What the abbreviations stand for. Each may use those after it.
const PARTS: [(&str, &str); 11] = [
    (
        "%KEEP",
        r"(?i-u:(?:as|immutable|generator_?)?mat(?:rix)?|(?:as)?array|tensor|vector|codeword|(?:to)?list|(?:linear|block|generatormat)code|span|sub(?:space)?|row_?space|echelon_?form|rref|gf2?|astype|change_?ring|logical|double|u?int8|sparse|full|(?:deep|shallow)?copy)",
    ),
    (
        "%ASK",
        r"(?i-u:(?:is|has|weight|automorphism|covering|save|write|assert|f?printf|min(?:imum)?_?(?:weight|dist|word))\w*|(?:gf|matrix_)?rank(?:mat)?|det(?:erminant)?(?:mat)?|dim(?:ension)?|hull|parity_?check_?matrix|len|(?:word)?length|size|shape|n(?:umberof)?(?:rows|cols|columns))",
    ),
    ("%UNIT", r"%IN(?:I|Id|eye|(?i-u:identity(?:_?mat(?:rix)?)?))(?:_\w*|\d*|k)\b(?:\(%A%MORE\))?"),
    ("%ONE", r"(?:\bZ\((?:[234]|2\^2)\)(?:\^[012])?|\bOne\(%A\))"),
    ("%APPLIED", r"(?:!%X|\(%X\))"),
    ("%FIELD", r"[A-Za-z](?:%A)?"),
    ("%MORE", r"(?:,%A)*"),
    ("%A", r"(?:[^(),#]|\((?:[^()#]|\([^()#]*\))*\))+"),
    ("%IN", r"\b(?:[A-Za-z]\w*\.)*"),
    ("%X", r"#\d+§"),
    (r"\w", "[[:word:]]"),
];

fn expand(text: &str) -> Regex {
    compile(&PARTS.iter().fold(text.to_owned(), |text, (name, part)| text.replace(name, part)))
}

pub static ALL: LazyLock<[(Effect, Regex); IDIOMS.len()]> =
    LazyLock::new(|| IDIOMS.map(|(effect, text)| (effect, expand(text))));

/// What may change a matrix that stands between these two parts of an outline.
pub fn operator<'t>(before: &'t str, after: &'t str) -> Option<&'t str> {
    static BEFORE: LazyLock<Regex> = LazyLock::new(|| {
        expand(r"(?:[^\w=:,;\[\]{}()>.`$§ ]|\b(?:cat|meet|in)|%UNIT,?|(?:^|[\[,;])[\d ]+) ?$")
    });
    static AFTER: LazyLock<Regex> = LazyLock::new(|| {
        expand(r"^(?:[^\w=:,;\]})>.`$\\ ]|\.\w+| ?(?:\d|cat\b|meet\b)|[ ,;]?%UNIT)")
    });
    BEFORE.find(before).or(AFTER.find(after)).map(|own| own.as_str())
}
