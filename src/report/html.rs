//! A document as one page that loads nothing. A cell of a triangle is a button that opens its panels.

use super::document::{Document, Passage, Shade, Square, Triangle, numeric, sum_table, widths};
use crate::read::text::printable;
use std::collections::BTreeMap;
use std::io::{self, Write};

/// On a narrow screen, a column with more characters than this gets a line of its own.
const NARROW_COLUMN: usize = 16;

pub const STYLE: &str = include_str!("page.css");
pub const SCRIPT: &str = include_str!("page.js");

pub fn escaped(text: &str) -> String {
    let text = printable(text).replace('&', "&amp;").replace("<=", "≤").replace(">=", "≥");
    text.replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;").replace('\'', "&#39;")
}

fn list(items: &[String], out: &mut dyn Write) -> io::Result<()> {
    let items: String = items.iter().map(|item| format!("<li>{}</li>", escaped(item))).collect();
    writeln!(out, "<ul>{items}</ul>")
}

fn table(rows: &[Vec<String>], out: &mut dyn Write) -> io::Result<()> {
    let class = |(is_number, width)| match (is_number, width > NARROW_COLUMN) {
        (true, _) => " class=\"number\"",
        (false, true) => " class=\"wide\"",
        (false, false) => "",
    };
    let classes: Vec<&str> = numeric(rows).into_iter().zip(widths(rows)).map(class).collect();
    writeln!(out, "<table class=\"rows\">")?;
    for (i, row) in rows.iter().enumerate() {
        let tag = if i == 0 { "th" } else { "td" };
        write!(out, "<tr>")?;
        for (text, class) in row.iter().zip(&classes) {
            write!(out, "<{tag}{class}>{}</{tag}>", escaped(text))?;
        }
        writeln!(out, "</tr>")?;
    }
    writeln!(out, "</table>")
}

/// The attributes from which the style sheet colours and signs a cell in the view `view`.
fn shaded(view: &str, shade: Shade) -> String {
    format!(" data-{view}=\"{}\" data-{view}-sign=\"{}\"", shade.colour, shade.sign)
}

fn legend(view: &str, shades: impl Iterator<Item = Shade>, out: &mut dyn Write) -> io::Result<()> {
    let mut counts: BTreeMap<Shade, usize> = BTreeMap::new();
    shades.for_each(|shade| *counts.entry(shade).or_default() += 1);
    write!(out, "<ul class=\"legend {view}\">")?;
    for (shade, count) in counts {
        let attributes = shaded(view, shade);
        let meaning = escaped(shade.meaning);
        write!(out, "<li><span class=\"square\"{attributes}>8</span> {meaning} ({count})</li>")?;
    }
    writeln!(out, "</ul>")
}

fn button(square: &Square) -> String {
    let methods =
        square.method.map(|method| (shaded("method", method), format!(", {}", method.meaning)));
    let (method, method_words) = methods.unwrap_or_default();
    let label = escaped(&format!("{}: {}{method_words}", square.label, square.status.meaning));
    format!(
        "<button class=\"square\"{}{method} data-panels=\"{}\" aria-label=\"{label}\">{}</button>",
        shaded("status", square.status),
        escaped(&square.panels.join(" ")),
        escaped(&square.text),
    )
}

fn triangle(triangle: &Triangle, out: &mut dyn Write) -> io::Result<()> {
    let squares = || triangle.squares.values();
    writeln!(out, "<section class=\"triangle\" data-view=\"status\">")?;
    if squares().any(|square| square.method.is_some()) {
        writeln!(
            out,
            "<fieldset><legend>Colour by</legend>\
             <label><input type=\"radio\" name=\"view\" value=\"status\" checked> status</label> \
             <label><input type=\"radio\" name=\"view\" value=\"method\"> proof of the upper bound</label>\
             </fieldset>"
        )?;
        legend("method", squares().filter_map(|square| square.method), out)?;
    }
    legend("status", squares().map(|square| square.status), out)?;
    let hint = "Click a cell for its proof, or use the arrow keys and Enter.";
    writeln!(out, "<p class=\"hint\">{hint}</p>")?;
    let columns = triangle.columns();
    let letter = triangle.letter;
    write!(out, "<div class=\"scroll\"><table><tr><th scope=\"col\">n/{letter}</th>")?;
    columns.iter().try_for_each(|column| write!(out, "<th scope=\"col\">{column}</th>"))?;
    for n in triangle.rows() {
        write!(out, "</tr>\n<tr><th scope=\"row\">{n}</th>")?;
        for &column in columns.iter().filter(|&&column| column <= n) {
            let square = triangle.squares.get(&(n, column));
            write!(out, "<td>{}</td>", square.map(button).unwrap_or_default())?;
        }
    }
    writeln!(out, "</tr></table></div></section>")
}

pub fn passages(passages: &[Passage], out: &mut dyn Write) -> io::Result<()> {
    passages.iter().try_for_each(|passage| match passage {
        Passage::Heading(text) => writeln!(out, "<h2>{}</h2>", escaped(text)),
        Passage::Paragraph(text) => writeln!(out, "<p>{}</p>", escaped(text)),
        Passage::List(items) => list(items, out),
        Passage::Item(sentence, details) => {
            write!(out, "<p class=\"item\">{}</p>", escaped(sentence))?;
            list(details, out)
        }
        Passage::Lines(lines) => {
            let lines: Vec<String> = lines.iter().map(|line| escaped(line)).collect();
            writeln!(out, "<pre>{}</pre>", lines.join("\n"))
        }
        Passage::Table(rows) => table(rows, out),
        Passage::Triangle(cells) => triangle(cells, out),
        Passage::Sum(summands) => table(&sum_table(summands), out),
    })
}

/// The body of the page, but for its script.
pub fn body(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "<main>\n<h1>{}</h1>", escaped(&document.title))?;
    passages(&document.passages, out)?;
    writeln!(out, "</main>")?;
    for (name, panel) in &document.panels {
        write!(out, "<template id=\"{}\">", escaped(name))?;
        passages(panel, out)?;
        writeln!(out, "</template>")?;
    }
    writeln!(
        out,
        "<dialog aria-label=\"Proof\"><form method=\"dialog\"><button>Close</button></form><div></div></dialog>"
    )
}

pub(super) fn write(document: &Document, out: &mut dyn Write) -> io::Result<()> {
    let title = escaped(&document.title);
    writeln!(
        out,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>"
    )?;
    body(document, out)?;
    writeln!(out, "<script>\n{SCRIPT}</script>\n</body>\n</html>")
}
