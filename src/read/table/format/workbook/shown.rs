//! What a cell shows, given its fonts and its number format. Where that is no plain entry, the
//! text says why, so the reading stops at the cell if it is needed.

use super::archive::Element;
use crate::read::table::entry;
use crate::read::table::field::{HIDDEN, STRUCK, UNSAVED_FORMULA};
use regex::Captures;
use std::collections::BTreeMap;

// The pieces of a number format: text, spacing, a colour or locale, the value, and anything else.
pattern!(
    PIECE,
    r#""(?<quoted>[^"]*)"|\\(?<escaped>.)|[_*].|\[(?:[A-Za-z]{3,}\s?\d*|\$-[^\]]*)\]"#,
    r"(?<value>(?i:general)|@|[#,?0]*[#?0](?:\.[#?0]*)?(?:E\+0+)?)|(?<sign>[^A-Za-z%,./\[])|(?<other>.)",
);

/// `value` in the number format `code`, which has a part each for positive numbers, negative ones,
/// zero and text.
fn formatted(value: &str, is_text: bool, code: &str) -> String {
    let pieces = Vec::from_iter(PIECE.captures_iter(code));
    let parts = Vec::from_iter(pieces.split(|piece| &piece[0] == ";"));
    let has =
        |part: &[Captures], name| part.iter().filter(|piece| piece.name(name).is_some()).count();
    let for_text =
        parts.get(3).or(parts.last().filter(|part| part.iter().any(|own| &own[0] == "@")));
    let for_number = parts.get(2).filter(|_| value == "0").or(parts.first());
    let Some(part) = (if is_text { for_text } else { for_number }) else { return value.to_owned() };
    let shows = |piece: &Captures| {
        match piece.name("value") {
            Some(digits) if value == "0" && !digits.as_str().contains(['0', '@', 'e', 'E']) => "",
            Some(_) => value,
            None => ["quoted", "escaped", "sign"]
                .iter()
                .find_map(|name| piece.name(name))
                .map_or("", |own| &code[own.range()]),
        }
        .to_owned()
    };
    let text = String::from_iter(part.iter().map(shows));
    let is_entry = entry::parse(&text).is_some() || entry::label(&text).is_some();
    match (has(part, "other"), has(part, "value")) {
        (0, _) if text.trim().is_empty() && value != "0" => format!("{value}{HIDDEN}"),
        (0, 0 | 1) if is_entry || is_text || value == "0" || text.trim() == value => text,
        _ if part.iter().any(|piece| "dmyhsDMYHS".contains(&piece[0])) => {
            format!("{value} (in a date format)")
        }
        _ => format!("{value} (in the number format {code})"),
    }
}

fn is_struck(font: &Element) -> bool {
    font.all("strike").iter().any(|own| own.get("val").is_empty() || own.is_on("val"))
}

fn in_font(text: &str, font: Option<&Element>) -> String {
    let height = font.and_then(|font| Some(font.all("vertAlign").first()?.get("val")));
    let struck = if font.is_some_and(is_struck) { STRUCK } else { "" };
    match height.as_deref() {
        _ if text.trim().is_empty() => text.to_owned(),
        Some("superscript") => format!("^{{{text}}}{struck}"),
        Some("subscript") => format!("_{{{text}}}{struck}"),
        _ => format!("{text}{struck}"),
    }
}

pub(super) struct Styles<'a> {
    /// The font and the number format of each style.
    cells: Vec<(Option<&'a Element>, String)>,
    conditionals: Vec<&'a Element>,
    strings: Vec<&'a Element>,
    /// The writer left the formulas to whoever opens the file, and so may have stored 0 for each.
    defers_formulas: bool,
}

impl<'a> Styles<'a> {
    pub fn new(book: &Element, styles: Option<&'a Element>, strings: Option<&'a Element>) -> Self {
        let all = |path| styles.map_or(Vec::new(), |styles| styles.all(path));
        let fonts = all("fonts/font");
        let codes = all("numFmts/numFmt").into_iter().map(|own| (own.number("numFmtId"), own));
        let codes = BTreeMap::from_iter(codes.map(|(id, own)| (id, own.get("formatCode"))));
        let style = |style: &Element| {
            let id = style.number("numFmtId");
            let built_in = match id {
                Some(9 | 10) => "0%",
                Some(14..=22 | 27..=36 | 45..=47 | 50..=58) => "d",
                _ => "",
            };
            let code = codes.get(&id).map_or(built_in, |code| code).chars().take(255).collect();
            (fonts.get(style.number("fontId").unwrap_or(0)).copied(), code)
        };
        Styles {
            cells: all("cellXfs/xf").into_iter().map(style).collect(),
            conditionals: all("dxfs/dxf"),
            strings: strings.map_or(Vec::new(), |strings| strings.all("si")),
            defers_formulas: book.all("calcPr").iter().any(|own| own.is_on("fullCalcOnLoad")),
        }
    }

    /// Whether a conditional format changes more than the look.
    pub fn changes(&self, rule: &Element) -> bool {
        let style = rule.number("dxfId").and_then(|id| self.conditionals.get(id));
        style.is_some_and(|own| {
            own.all("font").into_iter().any(is_struck) || !own.all("numFmt").is_empty()
        })
    }

    /// The text of a cell, or `None` if it cites a string that is absent.
    pub fn shown(&self, cell: &Element) -> Option<String> {
        let style = self.cells.get(cell.number("s").unwrap_or(0));
        let (font, code) = style.map_or((None, ""), |(font, code)| (*font, code));
        let saved = cell.all("v").first().map(|value| value.text.trim());
        let kind = cell.get("t");
        let is_empty =
            saved.is_none() || saved == Some("") && (kind != "str" || self.defers_formulas);
        if (is_empty || self.defers_formulas && saved == Some("0")) && !cell.all("f").is_empty() {
            return Some(UNSAVED_FORMULA.to_owned());
        }
        let saved = saved.unwrap_or("");
        let number = saved.parse::<f64>().ok().filter(|_| kind.is_empty() || kind == "n");
        let string = match kind.as_str() {
            "s" if !saved.is_empty() => Some(*self.strings.get(saved.parse::<usize>().ok()?)?),
            _ => cell.all("is").pop(),
        };
        let text_of = |part: &Element| String::from_iter(part.all("t").iter().map(|t| &*t.text));
        let plain = match kind.as_str() {
            "b" => (saved != "0").to_string(),
            _ => string
                .map(text_of)
                .or(number.map(|value| value.to_string()))
                .unwrap_or(saved.into()),
        };
        let runs = string.map_or(Vec::new(), |string| string.all("r"));
        let runs =
            runs.into_iter().map(|run| in_font(&text_of(run), run.all("rPr").pop().or(font)));
        let text = if code.is_empty() || plain.is_empty() {
            plain
        } else {
            formatted(&plain, number.is_none(), code)
        };
        Some((in_font(&text, font) + &String::from_iter(runs)).replace("_x000D_", " "))
    }
}
