//! What a piece of LaTeX shows on the page, as plain text.
//!
//! Only commands whose effect is known are removed. Any other stays in the text, where it makes
//! the entry unreadable: `\sout{8}` must not be taken for 8.

use super::tokens::{Cursor, Token, tokenize};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::LazyLock;

const MAX_DEPTH: usize = 32;

/// Fonts, sizes and rules: they show nothing themselves, and any argument shows as it is.
const SILENT: &str = "bf it rm sf tt em sl sc textbf textit textrm textsf texttt textsl textsc \
    textup textnormal emph text mbox hbox fbox boxed mathbf mathit mathrm mathsf mathtt mathbb \
    boldsymbol bm pmb underline uline overline hl ensuremath bfseries itshape rmfamily normalfont \
    boldmath unboldmath tiny scriptsize footnotesize small normalsize large Large displaystyle \
    textstyle scriptstyle centering raggedleft raggedright arraybackslash hline hdashline endhead \
    endfirsthead endfoot endlastfoot strut relax protect left right num operatorname rlap llap \
    xspace hfill hfil nonumber fi ( ) / !";

/// Commands that show nothing that we read, with the number of arguments to drop. Arguments after
/// those show as they are.
const DROPPED: &str = "cite:1 citep:1 ref:1 eqref:1 label:1 footnote:1 tablefootnote:1 tnote:1 \
    footnotemark:0 phantom:1 hphantom:1 vphantom:1 hspace:1 vspace:1 color:1 cellcolor:1 \
    rowcolor:1 textcolor:1 colorbox:1 arrayrulecolor:1 cline:1 cmidrule:1 cdashline:1 hhline:1 \
    Xhline:1 noalign:1 toprule:0 midrule:0 bottomrule:0 addlinespace:0 specialrule:3 rule:2 \
    makebox:0 framebox:0 makecell:0 thead:0 shortstack:0 smash:0 raisebox:1 rotatebox:1 \
    scalebox:1 parbox:1 thanks:1 caption:0 multicolumn:2 multirow:2 end:1";

const SPACES: &str = "quad qquad enspace newline par \\ , ; : \n";

/// Commands that show a sign.
const SYMBOLS: &str = "ge:>= geq:>= geqslant:>= le:<= leq:<= leqslant:<= ast:* star:* \
    textasteriskcentered:* dag:† dagger:† textdagger:† ddag:‡ ddagger:‡ textdaggerdbl:‡ \
    textendash:- textemdash:- dots:… ldots:… cdots:… vdots:… ddots:… backslash:\\ setminus:\\ \
    textbackslash:\\ diagdown:\\ sim:∼ cdot:· times:× bullet:• circ:◦ prime:′ nexists:∄ S:§ \
    {:{ }:} %:% &:& _:_ #:# *:*";

#[derive(Clone, Copy)]
enum Effect {
    Shows(&'static str),
    Drops(usize),
}

static KNOWN: LazyLock<BTreeMap<&str, Effect>> = LazyLock::new(|| {
    let pairs = |list: &'static str| list.split(' ').filter_map(|item| item.split_once(':'));
    let drops = |(name, count): (_, &str)| Some((name, Effect::Drops(count.parse().ok()?)));
    let mut known = BTreeMap::from_iter(pairs(DROPPED).filter_map(drops));
    known.extend(pairs(SYMBOLS).map(|(name, sign)| (name, Effect::Shows(sign))));
    known.extend(SPACES.split(' ').chain([" "]).map(|name| (name, Effect::Shows(" "))));
    known.extend(SILENT.split(' ').map(|name| (name, Effect::Shows(""))));
    known
});

/// Text of another format without its TeX markup, if it has any. There `%` is no comment.
pub fn plain_text(source: &str) -> Cow<'_, str> {
    match source.contains(['\\', '$', '^']) {
        true => typeset(&Vec::from_iter(tokenize(&source.replace('%', "\\%")))).into(),
        false => source.into(),
    }
}

/// Superscripts and subscripts come out as `^{a}` and `_{2}`.
pub fn typeset(tokens: &[Token]) -> String {
    let mut page = String::new();
    write(tokens, &mut page, 0);
    page
}

fn write(tokens: &[Token], page: &mut String, depth: usize) {
    if depth > MAX_DEPTH {
        return page.push_str("(nested too deeply)");
    }
    let mut rest = Cursor(tokens);
    while let Some(token) = rest.next() {
        match token.text {
            "{" | "}" | "$" => {}
            "~" => page.push(' '),
            "_" => script('_', rest.argument(), page, depth),
            "^" | "\\textsuperscript" => script('^', rest.argument(), page, depth),
            "\\textsubscript" => script('_', rest.argument(), page, depth),
            "\\backslashbox" | "\\diagbox" | "\\slashbox" => {
                while rest.option().is_some() {}
                write(rest.argument(), page, depth + 1);
                page.push('\\');
            }
            "\\begin" => {
                rest.argument();
                rest.option();
                rest.argument();
            }
            text => match text.strip_prefix('\\') {
                Some(name) => command(name, &mut rest, page),
                None => page.push_str(text),
            },
        }
    }
}

fn script(sign: char, argument: &[Token], page: &mut String, depth: usize) {
    let mut raised = String::new();
    write(argument, &mut raised, depth + 1);
    match raised.trim() {
        stars if stars.chars().all(|c| c == '*') => page.push_str(stars),
        raised => page.push_str(&format!("{sign}{{{raised}}}")),
    }
}

fn command(name: &str, rest: &mut Cursor, page: &mut String) {
    match KNOWN.get(name) {
        Some(Effect::Shows(sign)) => page.push_str(sign),
        Some(&Effect::Drops(count)) => {
            rest.eat("*");
            while rest.option().is_some() {}
            if name == "cmidrule" && rest.eat("(") {
                rest.until(")");
            }
            for _ in 0..count {
                rest.argument();
            }
            // Two numbers must not run together where something stood between them.
            page.push(' ');
        }
        None => page.push_str(&format!("\\{name} ")),
    }
}
