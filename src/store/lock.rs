//! One writer at a time in a folder.

use crate::failure::Failure;
use crate::limits::Budget;
use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

const NAME: &str = ".lcdcert-lock";

/// How long a writer sleeps between two tries.
const PAUSE: Duration = Duration::from_millis(50);

/// The system releases the lock when its holder ends, however that happens.
pub struct Lock {
    path: PathBuf,
    _file: File,
}

impl Lock {
    /// Waits until the folder is free. `None` where the file system has no locks or takes no file.
    pub fn take(folder: &Path, budget: &Budget) -> Result<Option<Lock>, Failure> {
        fs::create_dir_all(folder).map_err(Failure::file(folder))?;
        let path = folder.join(NAME);
        let mut has_waited = false;
        while !budget.untimed().has_passed() {
            let mut options = File::options();
            let Ok(file) = options.write(true).create(true).truncate(false).open(&path) else {
                return Ok(None);
            };
            match file.try_lock() {
                Ok(()) if is_at(&file, &path) => return Ok(Some(Lock { path, _file: file })),
                Ok(()) => {}
                Err(TryLockError::WouldBlock) => {
                    if !std::mem::replace(&mut has_waited, true) {
                        let folder = folder.display();
                        budget.remark(format!("note: waiting for another run in {folder} to end"));
                    }
                    thread::sleep(PAUSE);
                }
                Err(TryLockError::Error(cause)) => {
                    let _ = fs::remove_file(&path);
                    budget.remark(format!(
                        "warning: {}: cannot lock ({cause}), so start no second run in this folder",
                        folder.display()
                    ));
                    return Ok(None);
                }
            }
        }
        Err(Failure::Stopped)
    }
}

/// A writer may open the file just before its holder removes it, and then locks nothing.
#[cfg(unix)]
fn is_at(file: &File, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    let both = file.metadata().ok().zip(fs::metadata(path).ok());
    both.is_some_and(|(open, named)| open.ino() == named.ino())
}

/// Elsewhere the file is never removed.
#[cfg(not(unix))]
fn is_at(_: &File, _: &Path) -> bool {
    true
}

impl Drop for Lock {
    fn drop(&mut self) {
        if cfg!(unix) {
            let _ = fs::remove_file(&self.path);
        }
    }
}
