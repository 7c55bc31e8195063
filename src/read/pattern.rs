//! Regular expressions that are compiled when first used.

use regex::Regex;

/// `\b` and `\d` are those of ASCII, since Unicode's make the search slow on long texts.
pub fn compile(text: &str) -> Regex {
    let ascii = |part: &str| part.replace(r"\b", r"(?-u:\b)").replace(r"\d", "[0-9]");
    let text = Vec::from_iter(text.split(r"\\").map(ascii)).join(r"\\");
    Regex::new(&text).expect("a constant pattern")
}

/// The expression itself, or with a name a declaration of one that has several alternatives. A
/// flag `(?i)` in the first alternative holds for all.
macro_rules! pattern {
    ($text:literal) => {{
        pattern!(COMPILED, $text);
        &*COMPILED
    }};
    ($visibility:vis $name:ident, $($alternative:literal),+ $(,)?) => {
        $visibility static $name: std::sync::LazyLock<regex::Regex> = std::sync::LazyLock::new(|| {
            $crate::read::pattern::compile(&[$($alternative),+].join("|"))
        });
    };
}
