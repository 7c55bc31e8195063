//! The command line. Each command has a file with its arguments and a `run` function.

mod audit;
mod classify;
mod construct;
mod equivalent;
mod estimate;
mod explain;
mod inspect;
mod lp;
mod merge;
mod prove;
mod regenerate;
mod sat;
mod search;
mod show;
mod source;
mod table;
mod witness;

use crate::check::options::MAX_THREADS;
use crate::check::{self, Shard};
use crate::failure::{Failure, Status};
use crate::store::steps::check_options;
use clap::{CommandFactory, Parser, Subcommand};
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

/// Exact, independently checkable proofs of the best parameters of binary LCD codes.
#[derive(Debug, Parser)]
#[command(
    name = "lcdcert",
    version,
    after_help = "Exit status: 0 done, 1 certificate rejected (or a claim refuted with --strict, or codes not equivalent), \
                  2 bad usage or unreadable input, 3 undecided within the limits."
)]
struct Cli {
    /// The number of threads [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MAX_THREADS as i64))]
    threads: Option<u16>,
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Audit a table of LCD[n,k], LCK[n,d] or LIN[n,k], or the paper of Dougherty et al.
    Audit(audit::Args),
    /// Show one cell: its value, its code, and why no code is better
    Show(show::Args),
    /// Prove a value of LCD[n,k], LCK[n,d] or LIN[n,k]
    Prove(prove::Args),
    /// Prove every cell up to a length and write the certificates
    Regenerate(regenerate::Args),
    /// Check certificates and print what they prove
    Verify {
        /// Certificates, or folders of them
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
        /// Check only part I of M of each enumeration; all M parts must be accepted
        #[arg(long, value_name = "I/M")]
        shard: Option<Shard>,
    },
    /// Print the certified table of LCD[n,k], LCK[n,d] or LIN[n,k]
    Table(table::Args),
    /// Bound LCK[n,d] by linear programming
    Lp(lp::Args),
    /// List [n,k,d] codes up to equivalence
    Classify(classify::Args),
    /// Report the parameters of a code from a file
    Inspect(inspect::Args),
    /// Decide whether two codes differ only by a permutation of the coordinates
    Equivalent(equivalent::Args),
    /// Build a code by one of the standard constructions
    Construct(construct::Args),
    /// Search for an LCD [n,k,d] code
    Search(search::Args),
    /// Tell the argument of a certificate, or of a cell, in words
    Explain(explain::Args),
    /// Exchange subcases and proofs with another SAT solver
    Sat(sat::Args),
    /// Join the shards of a proof into one certificate
    Merge(merge::Args),
    /// Estimate, by sampling, the work of refuting an LCD [n,k,d] code by enumeration
    Estimate(estimate::Args),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

/// Standard output that falls silent when its reader leaves, so the exit status stays meaningful.
struct Pipe(io::Stdout);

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

/// Writes a remark to standard error, where it cannot spoil the result on standard output.
pub fn note(message: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

fn run(cli: &Cli, out: &mut dyn Write) -> Result<u8, Failure> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(cli.threads.map_or(0, usize::from));
    let started = pool.use_current_thread().build_global();
    started.map_err(|cause| Failure::Input(format!("cannot start the threads: {cause}")))?;
    let status = match &cli.command {
        Command::Audit(args) => audit::run(args, out)?,
        Command::Show(args) => show::run(args, out)?,
        Command::Prove(args) => prove::run(args, out)?,
        Command::Regenerate(args) => regenerate::run(args, out)?,
        Command::Verify { paths, shard } => {
            return Ok(check::command::verify(
                paths,
                check_options(),
                shard.unwrap_or(Shard::WHOLE),
            ));
        }
        Command::Table(args) => table::run(args, out)?,
        Command::Lp(args) => lp::run(args, out)?,
        Command::Classify(args) => classify::run(args, out)?,
        Command::Inspect(args) => inspect::run(args, out)?,
        Command::Equivalent(args) => equivalent::run(args, out)?,
        Command::Construct(args) => construct::run(args, out)?,
        Command::Search(args) => search::run(args, out)?,
        Command::Explain(args) => explain::run(args, out)?,
        Command::Sat(args) => sat::run(args, out)?,
        Command::Merge(args) => merge::run(args, out)?,
        Command::Estimate(args) => estimate::run(args, out)?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "lcdcert", &mut script);
            out.write_all(&script)?;
            Status::Done
        }
    };
    out.flush()?;
    Ok(status as u8)
}

/// Runs the program and returns its exit status.
pub fn main() -> u8 {
    let mut out = BufWriter::new(Pipe(io::stdout()));
    run(&Cli::parse(), &mut out).unwrap_or_else(|failure| {
        let _ = out.flush();
        note(format_args!("error: {failure}"));
        failure.exit_status()
    })
}
