//! The words in which authors name the subject of a table.

use crate::check::Field;
use crate::read::alphabet;
use crate::read::text::excerpt;
use regex::{Captures, Regex};

pattern!(pub LCD, r"(?i)(?:\b|_)(?:LCD|LCK)", r"complementary[- ]dual");
pattern!(
    KIND,
    r"(?i)\bhulls?(?:\b|[0-9_])|\bh(?: ?= ?|_)[1-9]|\bd(?:_2)?\(n, ?k, ?[1-9hl]\)",
    r"(?:formally )?self[- ]*(?:dual|orthogonal)|dual-containing|doubly[- ]even|(?-i:\bSO(?:_[34])?\b)",
    r"\bd[_^](?:so|sd|one)\b|\bnon-?LCD|\bnot LCD",
    r"\b(?:quantum|entanglement|EAQEC|QECC|stabili[sz]er)[a-z]*|\[\[ ?n",
    r"\bsymplectic|\bgalois (?:LCD|inner)|(?:σ|sigma) ?-?LCD|\bLCP\b|complementary pair",
    r"\badditive|\bACD\b|\bnon-?linear|constant[- ]weight|\bA\(n, ?d\)",
    r"locally re[a-z]*|convolutional|rank[- ]metric",
);
pattern!(pub LINEAR, r"(?i)\blinear (?:\[[^\]]*\] ?)?codes?\b", r"\b(?:BKLC|Brouwer|Grassl|codetables)");

// That there is no code: in a sentence, or in a word that may as well be about the proof.
pattern!(
    NO_CODE,
    r"(?i)(?:not|n['’]t|never|fails? to) (?:[a-z]+ )?exist|∄|\bthere (?:is|are|exists?) no\b",
    r"\b(?:no|not an?|none of|absence of) [^\d.;,\n][^.;,\n]{0,60}?\b(?:codes?|LCD|exists?)\b",
    r"\b(?:no|without(?: an?| any)?|missing|cannot be) (?:binary |ternary |quaternary |hermitian |such |LCD\b|codes?\b|\[)",
);
pattern!(
    ABSENCE,
    r"(?i)\b(?:non|in)[- ]?exist[a-z]*|\b(?:ruled? out|unsat|none|negative results)\b",
    r"\b(?:impossib|infeasib|excluded|forbidden|refuted|disproved|eliminated)[a-z]*",
    r"\b(?:un-?|non-?|not |cannot be |never )(?:attain|achiev|reali[sz]|reach|possib|feasib)[a-z]*",
    r"\b(?:can ?not|can['’]t|never|do(?:es)? not) (?:be (?:constructed|built|obtained|found)|occur|have\s*$)",
);
pattern!(pub DOUBT, r"(?i)\b(?:open|unknown|excluded|non-?exist[a-z]*)\b");
pattern!(pub ATTAINED, r"(?i)optimal|largest|highest|\bbest\b|bounds?\b|\bnew\b|[\[(]n, ?[kd][\])]");
pattern!(BETTER, r"(?i)larger|greater|higher|better|improv|exceed|\bd ?\+ ?1");
pattern!(
    VALUES,
    r"(?i)largest|highest|exact|bounds?\b|[\[(]n, ?[kd][\])]|\bvalues$|weights|distances"
);
pattern!(NUMBERED, r"(?i)^[\W\d]*(?:table[\W\d]*)?");
pattern!(
    DENYING,
    r"(?i)^(?:[\s.,:;()\[\]_#%/*-]|\b(?:list|results?|parameters?|sets?|triples|the|these|those|following|for|of|with|which|that|there|is|are|do|does|an?|and|such|no|not|non|(?:non)?existen(?:ce|t)|exists?|impossible|infeasible|unsat|binary|ternary|quaternary|hermitian|linear|LCD|codes?|length|dimension|minimum|distance|[nkd])\b)*$"
);

pattern!(
    pub DISTANCE,
    r"(?i)(?:minim[a-z]+|largest|highest|maxim[a-z]+) (?:hamming )?(?:weight|distance|dimension)",
    r"\b(?:LCD|LCK|LIN)(?:_[34])?\[n, ?[kd]\]|\bd(?:_[a-z0-9]+)?(?:\^[EH])?\(n, ?k\)",
    r"(?:lower|upper) bounds?|\bbounds (?:on|for)",
);
pattern!(
    pub QUANTITY,
    r"(?i)\b(?:in|non-?)equivalent|equivalence classes|\b(?:class|code) counts?",
    r"\b(?:numbers?|counts?) of [^.;\n]*?(?:codes|classes|words)|\bN(?:_[a-z0-9]+)?\((?:n, ?k|k, ?d)",
    r"automorphism group|group (?:order|size)s?|\bAut\b|\bmass\b",
    r"covering radi[a-z]*|(?:the|largest) dual distances?|weight (?:enumerator|distribution)",
    r"(?:shortest|smallest|minimum) lengths?|\b(?:gap|difference)s? (?:between|to)",
    r"(?:running|cpu|computation|search) times?|\b(?:probability|proportion|fraction) ",
    // These name the quantity only where they open a title.
    r"(?m:^[\W0-9]*|[0-9][.:] )(?:classification|enumeration|count(?:s|ing)?|how many|sizes of)\b",
    r"(?m:^[\W0-9]*|[0-9][.:] )(?:# of|redundanc|times? in|dual distances?|A_d|d\^\{\\perp)",
);

// A table of all LCD codes, of one class of them, and of examples.
pattern!(
    pub WHOLE,
    r"(?i)\b(?:LCD|LCK|LIN)(?:_[34])?\[n, ?[kd]\]|\bd_(?:LCD|L)\b",
    r"(?:optimal|largest|highest|bounds?|values)\b[^.;\n]*(?:LCD|complementary[- ]dual)",
);
pattern!(
    pub CLASS,
    r"(?i)\b(?:[a-z]+-)?(?:[a-z]*cyclic|[a-z]*circulant|twisted|toeplitz|abelian|dihedral)\b",
    r"\b(?:QC|DC|group) (?:LCD|codes)|automorphism of|generator polynomial|\bg\(x\)|defining set",
    r"\b(?:BCH|goppa|MDS|isodual|reversible|projective|all-ones?)\b|formally self-?dual",
    r"\b(?:even|odd)(?:[- ]weight)?(?: binary| ternary| quaternary| hermitian| linear| optimal| LCD| \[[^\]]*\])* codes?\b",
    r"\b(?:even|odd)[- ]like|\((?:even|odd)\)|\bLCD_?[eo][eo]\b",
    r"with (?:a )?(?:dual distance|d\^\{\\perp)|\b(?:gray|binary) (?:image|map)",
    r"\b(?:from|via|using|by) [^.;\n]*?(?:self-?dual|designs?|graphs?|matrices|\brings?)\b",
    r"\b(?:from|via|using|by) [^.;\n]*?(?:codes over|quaternary|hermitian)",
);
pattern!(
    pub EXAMPLES,
    r"(?i)\b(?:new|some|examples of|good)(?: binary| ternary| quaternary| hermitian| linear| \[[^\]]*\])* LCD(?: \[[^\]]*\])? codes",
    r"codes (?:constructed|found|obtained)|(?:near(?:ly)?|almost)[- ]optimal",
);
pattern!(CLAIM, r"(?i)optimal|bound|known|\bnew\b");

pattern!(
    LEGEND,
    r"(?i)(?:^|[.;,(\n]|\bwhere\b)[^.;,(\n]*?\b(?:star(?:s|red)?\b|asterisk|dagger|mark)[^.;)\n]*",
    r"(?:^|[.;,(\n]|\bwhere\b)[^.;,(\n]*?\b(?:bold|underlin|italic|su(?:per|b)script)[^.;)\n]*",
    r"(?:^|[.;,(\n]|\bwhere\b)[^.;,(\n]*?\b(?:parenthes|bracket)[^.;)\n]*",
    r"(?:^|[.;,(\n]|\bwhere\b)[^.;,(\n]*?(?:\b(?:dash|blank|empty (?:cell|entr))|(?:[-0] |zero )(?:means|denotes|indicates|if|=))[^.;)\n]*",
    r"(?:[*†‡] ?(?:[:=]|denotes|means|indicates)|[.;,(\n] ?[*†‡] )[^.;)\n]*",
);
pattern!(
    ORIGIN,
    r"(?i)\b(?:from|via|using|based on|images? of|applications?) [^0-9][^.;,)\n]*",
    r"\b(?:unlike|compared?|than|see|cf|codes (?:give|yield|are used)) [^0-9][^.;,)\n]*",
);

pattern!(SCRIPT, r" ?([_^])\{([0-9A-Za-z]+)\}");
// The underscores of a name such as lcd_ternary, and those of Markdown's emphasis.
pattern!(JOINED, r"([A-Za-z]{2}|^|\s)_+([A-Za-z]{4}|[qF][0-9]|\s|$)");
pattern!(INTERSECTION, r"C ?(?:\\cap|∩) *C\^?\{?(?:\\perp|⊥) ?\}?");
pattern!(
    TRIVIAL_HULL,
    r"(?i)(?<before>^|[^-a-z])(?:trivial|zero|0|no)(?:-dimensional)? (?:euclidean |hermitian )?hulls?",
    r"hulls?(?:[-_ ():=]|\(C\)|of|dim[a-z]*|is|equal to|[hl]\b)*(?:\{0\}|0\b|zero|trivial)(?<more>,? ?(?:or |and )?(?:[0-9]|one\b))?",
);

/// No more characters of a caption, or of the prose around a table, are weighed.
pub(super) const MAX_WORDS: usize = 8000;

/// `text` in the one spelling that the patterns know: `F_3` for `F_{3}` and `F₃`, and `LCD` for a
/// trivial hull.
pub(super) fn plain(text: &str) -> String {
    let mut lowered = String::new();
    for c in text.chars().take(2 * MAX_WORDS) {
        match c {
            '₀'..='₉' => {
                lowered.extend(['_', char::from(b'0' + (u32::from(c) - 0x2080) as u8)])
            }
            '𝔽' => lowered.push('F'),
            c => lowered.push(c),
        }
    }
    let text = SCRIPT.replace_all(&lowered, "$1$2");
    let text = JOINED.replace_all(&text, "$1 $2");
    let text = INTERSECTION.replace_all(&text, "hull");
    let rename = |hull: &Captures| match hull.name("more") {
        Some(_) => hull[0].to_owned(),
        None => format!("{}LCD", hull.name("before").map_or("", |before| before.as_str())),
    };
    TRIVIAL_HULL.replace_all(&text, rename).into_owned()
}

/// Without the clauses that explain marks, such as "a star marks a cyclic code".
pub(super) fn without_legend(text: &str) -> String {
    LEGEND.replace_all(text, ". ").into_owned()
}

/// Also without those that say where the codes come from, or what they are compared with.
pub(super) fn main_clauses(text: &str) -> String {
    ORIGIN.replace_all(&without_legend(text), " ").into_owned()
}

pub(super) fn first(pattern: &Regex, text: &str) -> Option<String> {
    pattern.find(text).map(|found| excerpt(found.as_str().trim_matches(['.', ':', ' ', '\n']), 40))
}

/// A formally self-dual code may be LCD.
pub(super) fn other_kind(text: &str, allows_hull: bool) -> Option<String> {
    let is_allowed =
        |word: &str| word.starts_with("formally") || (allows_hull && word.starts_with("hull"));
    // The H of `d^H_4` is no hull.
    let kinds = KIND.find_iter(text).filter(|kind| !text[..kind.start()].ends_with("d^"));
    let mut kinds = kinds.map(|kind| kind.as_str());
    kinds.find(|kind| !is_allowed(&kind.to_lowercase())).map(|kind| excerpt(kind, 40))
}

/// The words that give codes over GF(4) another form than the Hermitian, or make them not linear.
pub(super) fn other_form(text: &str) -> Option<String> {
    let forms =
        pattern!(r"(?i:euclid[a-z]*|symplectic|\btrace\b|\bgalois (?:LCD|inner|hull))|[\^_]\{?E\b");
    first(forms, text).or_else(|| Some(alphabet::not_linear(text)?.1))
}

pub(super) fn names_hermitian(text: &str) -> bool {
    pattern!(r"(?i:hermitian)|[\^_]\{?H\b").is_match(text)
}

/// Whether a name or a remark of a few words is that of other codes.
pub(super) fn is_foreign(text: &str, field: Field) -> bool {
    let form = other_form(text).filter(|_| field == Field::Quaternary);
    let text = main_clauses(&plain(text));
    alphabet::other_in_caption(&text, field).or_else(|| other_kind(&text, false)).or(form).is_some()
}

/// The words that show a text without a table to have another subject.
pub(super) fn foreign(text: &str, field: Field) -> Option<String> {
    let text = plain(text);
    alphabet::other_in_caption(&text, field)
        .or_else(|| other_kind(&text, false))
        .or_else(|| first(&QUANTITY, &text))
}

/// The words that deny some codes, other than those that would beat an optimal code. After a title
/// such as "Largest distances", that takes a whole sentence.
pub(super) fn denial(text: &str) -> Option<String> {
    let text = without_legend(&NUMBERED.replace(text, ""));
    let clauses = Vec::from_iter(pattern!(r"[.;:\n]| \(|, [a-z]{2}").split(&text));
    let weighed = if VALUES.is_match(clauses[0]) { &clauses[..1] } else { &clauses };
    let is_of_entries = |clause: &&&str| !(BETTER.is_match(clause) && ATTAINED.is_match(&text));
    let find = |pattern, clauses: &[&str]| {
        clauses.iter().filter(is_of_entries).find_map(|own| first(pattern, own))
    };
    find(&NO_CODE, &clauses).or_else(|| find(&ABSENCE, weighed))
}

/// Whether a caption opens by denying the codes of its table, and has no word to qualify that.
pub(super) fn only_denies(caption: &str) -> bool {
    let caption = NUMBERED.replace(caption, "");
    DENYING.is_match(&caption) && caption.split(['.', ';', '\n']).next().and_then(denial).is_some()
}

/// Whether a title says anything of what its table is about.
pub(super) fn names_subject(title: &str) -> bool {
    let title = plain(title);
    let patterns = [&LCD, &LINEAR, &CLASS, &NO_CODE, &ABSENCE, &DOUBT, &CLAIM];
    is_foreign(&title, Field::Binary)
        || alphabet::names(&title, Field::Binary)
        || patterns.iter().any(|pattern| pattern.is_match(&title))
}
