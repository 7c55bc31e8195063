//! The stand-alone checker.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(lcdcert::check::driver::command::main(std::env::args_os().skip(1)))
}
