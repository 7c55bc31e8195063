//! How far a check has got, and a line on the terminal that shows it.

use std::fmt;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Mutex, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// A job shorter than this shows nothing.
const QUIET: Duration = Duration::from_secs(2);
const REDRAW: Duration = Duration::from_millis(250);

/// How many things are done, of those that are known so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    pub done: usize,
    pub known: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub files: Tally,
    pub branches: Tally,
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("checking")?;
        for (Tally { done, known }, things) in [(self.files, "files"), (self.branches, "branches")]
        {
            if known > 0 {
                write!(f, ", {done}/{known} {things}")?;
            }
        }
        Ok(())
    }
}

/// Follows a check, and may end it undecided. It has no other part in the verdict.
pub trait Observer: Sync {
    fn advance(&self, _: Progress) {}

    fn finish(&self) {}

    fn is_cancelled(&self) -> bool {
        false
    }
}

impl Observer for () {}

/// A line on standard error with the time that has passed. It is drawn on a terminal only.
#[derive(Default)]
pub struct StatusLine(Mutex<Option<(Sender<String>, JoinHandle<()>)>>);

impl StatusLine {
    pub fn show(&self, text: impl ToString) {
        let mut drawing = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if drawing.is_none() && io::stderr().is_terminal() {
            let (sender, texts) = mpsc::channel();
            let drawer = thread::Builder::new().spawn(move || draw(&texts));
            *drawing = drawer.ok().map(|drawer| (sender, drawer));
        }
        if let Some((sender, _)) = &*drawing {
            let _ = sender.send(text.to_string());
        }
    }

    pub fn clear(&self) {
        if let Some((sender, drawer)) = self.0.lock().unwrap_or_else(PoisonError::into_inner).take()
        {
            drop(sender);
            let _ = drawer.join();
        }
    }
}

impl Observer for StatusLine {
    fn advance(&self, progress: Progress) {
        self.show(progress);
    }

    fn finish(&self) {
        self.clear();
    }
}

fn draw(texts: &Receiver<String>) {
    let started = Instant::now();
    let mut due = QUIET;
    let mut latest = String::new();
    let mut width = 0;
    loop {
        match texts.recv_timeout(due.saturating_sub(started.elapsed())) {
            Ok(text) => latest = text,
            Err(RecvTimeoutError::Disconnected) => break,
            Err(RecvTimeoutError::Timeout) => {
                let line = format!("{latest}, {} s", started.elapsed().as_secs());
                width = width.max(line.len());
                let _ = write!(io::stderr(), "\r{line:width$}");
                due = started.elapsed() + REDRAW;
            }
        }
    }
    if width > 0 {
        let _ = write!(io::stderr(), "\r{:width$}\r", "");
    }
}
