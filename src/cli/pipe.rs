//! Standard output, whose reader may leave early.

use std::io::{self, Write};

/// Falls silent when its reader leaves, so the exit status stays meaningful.
pub struct Pipe(pub io::Stdout);

fn unless_closed<T>(outcome: io::Result<T>, silent: T) -> io::Result<T> {
    match outcome {
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(silent),
        other => other,
    }
}

impl Write for Pipe {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        unless_closed(self.0.write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(self.0.flush(), ())
    }
}

/// Ends the program as soon as the reader leaves, even if the next write is far off. For a command
/// whose output is all that it is run for.
pub fn end_with_reader() {
    #[cfg(unix)]
    let _ = std::thread::Builder::new().spawn(|| {
        use rustix::event::{PollFd, PollFlags, poll};
        let out = io::stdout();
        let closed = PollFlags::ERR | PollFlags::HUP;
        let mut watched = [PollFd::new(&out, closed)];
        let _ = rustix::io::retry_on_intr(|| poll(&mut watched, None));
        if watched[0].revents().intersects(closed) {
            std::process::exit(0);
        }
    });
}
