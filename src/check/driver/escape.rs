//! The one place where text from a file, or a file's name, is made safe to show.

/// The most characters of a message.
const MAX_MESSAGE: usize = 2000;

/// Control characters, and those that break a line, turn the direction of writing or hide text.
pub fn is_obeyed(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
        | '\u{2060}'..='\u{206f}' | '\u{feff}' | '\u{fff9}'..='\u{fffb}' | '\u{e0000}'..='\u{e007f}')
}

/// The text on one line and without anything that a terminal would obey.
pub fn printable(text: &str) -> String {
    let shown = text.chars().map(|c| match c {
        '\n' | '\r' | '\t' => ' ',
        c if is_obeyed(c) => '\u{fffd}',
        c => c,
    });
    shown.collect()
}

/// The [`printable`] form of at most `most` characters of `text`, with `...` if it was cut.
pub fn excerpt(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => printable(&text[..end]) + "...",
        None => printable(text),
    }
}

/// A line for standard error. It may quote a file, which must not be able to flood the terminal,
/// nor to push its own words to the start of a row with spaces.
pub fn message(text: &str) -> String {
    excerpt(text, MAX_MESSAGE).split_whitespace().collect::<Vec<&str>>().join(" ")
}

/// The [`excerpt`] in quotation marks, with nothing inside that could pass for the closing one.
pub fn quoted(text: &str, most: usize) -> String {
    let marks =
        ['"', '“', '”', '„', '‟', '″', '‶', 'ʺ', 'ˮ', '˝', '״', '〃', '〝', '〞', '＂', '❝', '❞'];
    let mut inside = excerpt(text, most).replace(marks, "'");
    while inside.contains("''") {
        inside = inside.replace("''", "'");
    }
    format!("\"{inside}\"")
}
