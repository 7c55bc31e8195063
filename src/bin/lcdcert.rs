//! The prover's command line.

use std::process::ExitCode;

fn main() -> ExitCode {
    ExitCode::from(lcdcert::internal::cli::main(&Vec::from_iter(std::env::args_os())))
}
