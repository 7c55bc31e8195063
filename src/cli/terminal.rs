//! Standard error: remarks, and on a terminal a progress bar with the time left.

use crate::api::Event;
use crate::check::driver::escape;
use crate::check::driver::progress::StatusLine;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::collections::HashMap;
use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// A task shorter than this shows no bar.
const QUIET: Duration = Duration::from_millis(500);

/// Writes a remark to standard error, where it cannot spoil the result on standard output. It is
/// one line, whatever it quotes.
pub fn note(message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "{}", escape::message(&message.to_string()));
}

#[derive(Default)]
pub struct Terminal {
    line: StatusLine,
    bars: Mutex<HashMap<String, ProgressBar>>,
}

impl Terminal {
    pub fn show(&self, event: Event) {
        let bars = || self.bars.lock().unwrap_or_else(PoisonError::into_inner);
        match event {
            Event::Advanced { task, done, total } => {
                let mut bars = bars();
                let bar = bars.entry(task.to_owned()).or_insert_with(|| new_bar(task));
                if bar.elapsed() >= QUIET {
                    bar.update(|state| {
                        state.set_len(total as u64);
                        state.set_pos(done as u64);
                    });
                }
            }
            Event::Finished { task } => drop(bars().remove(task)),
            Event::Checking(progress) => self.line.show(progress),
            Event::Working(text) => self.line.show(text),
            Event::Idle => self.line.clear(),
            Event::Remark(text) => note(text),
        }
    }
}

fn new_bar(task: &str) -> ProgressBar {
    let style = ProgressStyle::with_template("{prefix} [{wide_bar}] {pos}/{len}, about {eta} left");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
    let bar = ProgressBar::no_length().with_style(style).with_prefix(task.to_owned());
    bar.with_finish(ProgressFinish::AndClear)
}
