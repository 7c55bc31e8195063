//! The three HTML files: the one that the scripts fill, the audit, and the errata.

use crate::folder::Folder;
use lcdcert::internal::api::{self, Budget, Failure, Source};
use lcdcert::internal::report::{audit, errata, html};
use pulldown_cmark::{Event, Options, Parser};
use regex::Regex;

const FRAME: &str = include_str!("../static/frame.html");
const INDEX: &str = include_str!("../static/index.html");

/// `home` leads from the page to `index.html`.
fn page(folder: &Folder, name: &str, title: &str, home: &str, body: &str) -> Result<(), Failure> {
    let frame = FRAME.replace("{title}", &html::escaped(title)).replace("{home}", home);
    folder.file(name, frame.replace("{body}", body).as_bytes())
}

fn written(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> Result<String, Failure> {
    let mut bytes = Vec::new();
    write(&mut bytes)?;
    String::from_utf8(bytes).map_err(Failure::input)
}

/// Links the name of each cell's file to the cell.
fn linked(page: &str) -> Result<String, Failure> {
    let file = Regex::new(r"certificates/[a-z]+/(lcd|lck|lin)-([0-9]+)-([0-9]+)\.json");
    let link = "<a href=\"index.html#$1/$2/$3\">$0</a>";
    Ok(file.map_err(Failure::input)?.replace_all(page, link).into_owned())
}

fn of_markdown(markdown: &str) -> String {
    let inert = |event| match event {
        Event::Html(text) | Event::InlineHtml(text) => Event::Text(text),
        other => other,
    };
    let mut page = String::new();
    let events = Parser::new_ext(markdown, Options::ENABLE_TABLES).map(inert);
    pulldown_cmark::html::push_html(&mut page, events);
    // The page allows no inline styles.
    let page = page.replace("style=\"text-align: right\"", "class=\"number\"");
    format!("<main class=\"prose\">\n{page}</main>")
}

pub fn write(folder: &Folder) -> Result<(), Failure> {
    folder.file("page.css", html::STYLE.as_bytes())?;
    folder.file("page.js", html::SCRIPT.as_bytes())?;
    page(folder, "index.html", "Certified tables of LCD codes", "", INDEX)?;

    let paper = api::audit(None, Default::default(), None, Source::default(), &Budget::default())?;
    let body = written(|out| html::body(&audit::page::document(&paper), out))?;
    let body = linked(&body)? + "<script src=\"page.js\"></script>";
    page(folder, "audit.html", &paper.title, "index.html", &body)?;

    let body = of_markdown(&written(|out| errata::write(&paper, out))?);
    page(folder, "errata.html", "Errata", "index.html", &linked(&body)?)
}
