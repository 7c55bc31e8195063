//! TeX's tokens, and the groups and arguments that they form.

/// One character, or a command with its backslash. As in TeX, a run of blanks is one `" "`, and
/// an empty line is `\par`.
#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub text: &'a str,
    /// The byte of the source at which it stands, or at which the macro that gave it was called.
    pub at: usize,
}

impl Token<'_> {
    pub fn is_space(&self) -> bool {
        self.text == " " || self.text == "\\par"
    }
}

/// The tokens of `source`, without its comments.
pub fn tokenize(source: &str) -> impl Iterator<Item = Token<'_>> {
    let mut at = 0;
    let all = std::iter::from_fn(move || {
        let (before, rest) = source.split_at(at);
        let first = rest.chars().next()?;
        let tail = &rest[first.len_utf8()..];
        let run = |test: fn(char) -> bool| tail.find(|c| !test(c)).unwrap_or(tail.len());
        let extra = match first {
            '%' => tail.find('\n').map_or(tail.len(), |end| end + 1),
            '\\' => {
                run(|c| c.is_ascii_alphabetic()).max(tail.chars().next().map_or(0, char::len_utf8))
            }
            c if c.is_whitespace() => run(char::is_whitespace),
            _ => 0,
        };
        let written = &rest[..first.len_utf8() + extra];
        at += written.len();
        let text = match written.matches('\n').count() + usize::from(before.ends_with('\n')) {
            _ if !first.is_whitespace() => written,
            0 | 1 => " ",
            _ => "\\par",
        };
        Some(Token { text, at: before.len() })
    });
    all.filter(|token| !token.text.starts_with('%'))
}

/// The tokens as they were written.
pub fn spelled(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text).collect()
}

/// The tokens that are still to be read.
#[derive(Clone, Copy, Debug)]
pub struct Cursor<'t, 'a>(pub &'t [Token<'a>]);

impl<'t, 'a> Cursor<'t, 'a> {
    pub fn next(&mut self) -> Option<Token<'a>> {
        self.0.split_off_first().copied()
    }

    fn past_spaces(self) -> Self {
        Cursor(&self.0[self.0.iter().take_while(|token| token.text == " ").count()..])
    }

    /// Takes `text` if it comes next, after any spaces.
    pub fn eat(&mut self, text: &str) -> bool {
        let mut ahead = self.past_spaces();
        let found = ahead.next().is_some_and(|token| token.text == text);
        if found {
            *self = ahead;
        }
        found
    }

    /// Takes everything up to `close` outside braces, or up to the end.
    pub fn until(&mut self, close: &str) -> &'t [Token<'a>] {
        let all = self.0;
        let mut depth = 0usize;
        while let Some(token) = self.next() {
            match token.text {
                text if text == close && depth == 0 => return &all[..all.len() - self.0.len() - 1],
                "{" => depth += 1,
                "}" => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        all
    }

    /// A group without its braces, or one token.
    pub fn argument(&mut self) -> &'t [Token<'a>] {
        if self.eat("{") {
            return self.until("}");
        }
        *self = self.past_spaces();
        self.0.split_off(..1).unwrap_or_default()
    }

    /// An argument in square brackets.
    pub fn option(&mut self) -> Option<&'t [Token<'a>]> {
        self.eat("[").then(|| self.until("]"))
    }
}
