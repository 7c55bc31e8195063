//! The tables of a web page, such as the one that `table` writes.

use crate::read::table::divide::divide;
use crate::read::table::field::{Field, Row, count_fields, spots};
use crate::read::table::section::Tables;
use quick_xml::escape::unescape;

// What a page does not show, or shows as a control, counts as one tag.
pattern!(
    UNSHOWN,
    r"(?is)<!--.*?(?:-->|$)|<head\b.*?(?:</head>|$)|<script\b.*?(?:</script>|$)",
    r"<style\b.*?(?:</style>|$)|<template\b.*?(?:</template>|$)|<fieldset\b.*?(?:</fieldset>|$)",
    r"<[!/a-z][^<>]*>",
);
pattern!(OPENS, r"(?i)^</?(?:(?<cell>t[dh])|(?<row>tr|table)|p|h\d|li|div|caption)\b");
pattern!(
    UNCLEAR,
    r"(?i)^<(?:s|del|strike)\b|^<[^<>]*(?:line-through|\shidden\b|display: *none|visibility)",
    r"^<[^<>]*(?:col|row)span=\W?(?:[2-9]|1\d)",
);

pub(super) fn parse(text: &str, _: &mut Vec<String>) -> Tables {
    if !pattern!(r"(?i)^\s*<(?:!doctype html|html|table)\b").is_match(text) {
        return Ok(None);
    }
    let spot = spots(text);
    let mut rows = vec![Row::new()];
    let mut fields = 0;
    let mut words = String::new();
    let mut is_in_cell = false;
    let (mut start, mut end) = (0, 0);
    for tag in UNSHOWN.find_iter(text) {
        let written = text[end..tag.start()].replace("&nbsp;", " ");
        let written = written.replace("&ge;", "≥").replace("&le;", "≤").replace("&ndash;", "-");
        words += &unescape(&written).unwrap_or(written.as_str().into());
        end = tag.end();
        if UNCLEAR.is_match(tag.as_str()) {
            refuse!(tag.start(), "this is struck out, hidden or spanning cells; give plain cells");
        }
        let opened = OPENS.captures(tag.as_str());
        let [is_cell, is_row] =
            ["cell", "row"].map(|kind| opened.as_ref().is_some_and(|own| own.name(kind).is_some()));
        let opens_cell = is_cell && !tag.as_str().starts_with("</");
        if opens_cell || is_row || opened.is_some() && !is_in_cell {
            count_fields(&mut fields, 1)?;
            let field = Field::new(&std::mem::take(&mut words), &spot(start));
            let last = rows.len() - 1;
            rows[last].extend((is_in_cell || !field.text.is_empty()).then_some(field));
            rows.extend((!(opens_cell && is_in_cell)).then(Row::new));
            (start, is_in_cell) = (end, opens_cell);
        }
        words += match tag.as_str().to_lowercase().split([' ', '>']).next() {
            Some("<sup") => "^{",
            Some("<sub") => "_{",
            Some("</sup" | "</sub") => "}",
            Some("<br" | "<br/" | "<p" | "<div") => " ",
            _ => "",
        };
    }
    divide(rows, None).map(Some)
}
