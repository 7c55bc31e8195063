//! A line on the terminal that shows that a long job is getting on.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError::Timeout};
use std::thread;
use std::time::{Duration, Instant};

/// A job shorter than this shows nothing.
const QUIET: Duration = Duration::from_secs(2);
const REDRAW: Duration = Duration::from_millis(250);

/// How many things are done, of those that are known so far.
#[derive(Default)]
pub struct Tally {
    done: AtomicUsize,
    known: AtomicUsize,
}

impl Tally {
    pub fn expect(&self, count: usize) {
        self.known.fetch_add(count, Relaxed);
    }

    pub fn tick(&self) {
        self.done.fetch_add(1, Relaxed);
    }

    /// A part of the line, which is empty while nothing is known.
    pub fn of(&self, things: &str) -> String {
        match self.known.load(Relaxed) {
            0 => String::new(),
            known => format!(", {}/{known} {things}", self.done.load(Relaxed)),
        }
    }
}

/// Runs `job`. If standard error is a terminal, it shows `line` meanwhile and is cleared after.
pub fn watch<R>(line: impl Fn() -> String + Send, job: impl FnOnce() -> R) -> R {
    if !io::stderr().is_terminal() {
        return job();
    }
    let ((running, ended), started) = (mpsc::channel::<()>(), Instant::now());
    let draw = move || {
        let mut width = 0;
        while ended.recv_timeout(if width == 0 { QUIET } else { REDRAW }) == Err(Timeout) {
            let text = format!("{}, {} s", line(), started.elapsed().as_secs());
            width = width.max(text.len());
            let _ = write!(io::stderr(), "\r{text:width$}");
        }
        if width > 0 {
            let _ = write!(io::stderr(), "\r{:width$}\r", "");
        }
    };
    thread::scope(|scope| {
        let (_running, _) = (running, thread::Builder::new().spawn_scoped(scope, draw));
        job()
    })
}
