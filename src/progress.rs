//! A progress bar with the time left. It is drawn on standard error, on a terminal only.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::time::{Duration, Instant};

/// A run shorter than this shows no bar.
const QUIET: Duration = Duration::from_millis(500);

pub struct Progress {
    bar: ProgressBar,
    started: Instant,
}

impl Progress {
    pub fn new(what: String) -> Progress {
        let style =
            ProgressStyle::with_template("{prefix} [{wide_bar}] {pos}/{len}, about {eta} left");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ");
        let bar = ProgressBar::no_length()
            .with_style(style)
            .with_prefix(what)
            .with_finish(ProgressFinish::AndClear);
        Progress { bar, started: Instant::now() }
    }

    pub fn show(&self, done: usize, total: usize) {
        if self.started.elapsed() >= QUIET {
            self.bar.update(|state| {
                state.set_len(total as u64);
                state.set_pos(done as u64);
            });
        }
    }
}
