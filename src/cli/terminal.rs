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

/// The line tells what goes on whenever no bar does.
#[derive(Default)]
pub struct Terminal {
    line: StatusLine,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    bars: HashMap<String, ProgressBar>,
    activity: Option<String>,
}

impl Terminal {
    pub fn show(&self, event: Event) {
        let State { bars, activity } =
            &mut *self.state.lock().unwrap_or_else(PoisonError::into_inner);
        match event {
            Event::Advanced { task, done, total } => {
                let bar = bars.entry(task.to_owned()).or_insert_with(|| new_bar(task));
                if bar.elapsed() >= QUIET {
                    self.line.clear();
                    bar.update(|state| {
                        state.set_len(total as u64);
                        state.set_pos(done as u64);
                    });
                }
            }
            Event::Finished { task } => drop(bars.remove(task)),
            Event::Checking(progress) => *activity = Some(progress.to_string()),
            Event::Working(text) => *activity = Some(text.to_owned()),
            Event::Idle => *activity = None,
            Event::Remark(text) => {
                self.line.clear();
                note(text);
            }
        }
        let has_bar = bars.values().any(|bar| bar.length().is_some());
        match activity.as_ref().or(bars.keys().next()).filter(|_| !has_bar) {
            Some(text) => self.line.show(text),
            None => self.line.clear(),
        }
    }
}

fn new_bar(task: &str) -> ProgressBar {
    let style = ProgressStyle::with_template("{prefix} [{wide_bar}] {pos}/{len}, about {eta} left");
    let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
    let bar = ProgressBar::no_length().with_style(style).with_prefix(task.to_owned());
    bar.with_finish(ProgressFinish::AndClear)
}
