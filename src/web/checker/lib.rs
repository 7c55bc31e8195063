//! `src/check` for WebAssembly. `scripts/checker.ts` is the other end of these calls.
//!
//! The caller fills one `buffer` with the name of each file and another with its content, and then
//! calls `check`. An instance serves one check.

mod files;

use files::Files;
use lcdcert::check::driver::progress::{Observer, Progress};
use lcdcert::check::{Options, Scale};
use std::cell::RefCell;

#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn progress(files_done: usize, files: usize, branches_done: usize, branches: usize);
    /// Both take text.
    safe fn verdicts(start: *const u8, length: usize);
    safe fn panicked(start: *const u8, length: usize);
}

thread_local! {
    static BUFFERS: RefCell<Vec<Vec<u8>>> = RefCell::default();
}

struct Page;

impl Observer for Page {
    fn advance(&self, Progress { files, branches }: Progress) {
        progress(files.done, files.known, branches.done, branches.known);
    }
}

#[unsafe(no_mangle)]
extern "C" fn buffer(length: usize) -> *mut u8 {
    let mut bytes = vec![0; length];
    let start = bytes.as_mut_ptr();
    BUFFERS.with_borrow_mut(|all| all.push(bytes));
    start
}

#[unsafe(no_mangle)]
extern "C" fn check(has_budget: u32) {
    std::panic::set_hook(Box::new(|panic| {
        let text = panic.to_string();
        panicked(text.as_ptr(), text.len());
    }));
    let mut buffers = BUFFERS.take().into_iter();
    let pairs = std::iter::from_fn(|| buffers.next().zip(buffers.next()));
    let named = pairs.map(|(name, content)| (String::from_utf8_lossy(&name).into_owned(), content));
    let mut options = Options::with_threads(1);
    options.observer = &Page;
    options.scale = if has_budget == 0 { Scale::UNLIMITED } else { Scale::DEFAULT };
    let text = Files(named.collect()).verdicts(&options).to_string();
    verdicts(text.as_ptr(), text.len());
}
