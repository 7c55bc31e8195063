//! The command line. Each command has a file that parses its arguments, calls one function of
//! [`api`](crate::api), and prints.

mod arguments;
mod audit;
mod classify;
mod conditions;
mod construct;
mod decide;
mod equivalent;
mod estimate;
mod explain;
mod formula;
mod help;
mod inspect;
mod lp;
mod merge;
mod parts;
mod pipe;
mod prove;
mod regenerate;
mod sat;
mod search;
mod shortest;
mod show;
mod stop;
mod table;
mod terminal;
mod verify;

pub use arguments::Reading;

use crate::algebra::cpu::Instructions;
use crate::api::{Budget, Failure, Status};
use crate::check::Scale;
use crate::check::driver::escape::printable;
use crate::check::driver::options::MAX_THREADS;
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};
use std::ffi::OsString;
use std::io::{self, BufWriter, Write};
use stop::Timed;
use terminal::{Terminal, note};

/// Exact, independently checkable proofs of the best parameters of LCD codes over GF(2), GF(3) and GF(4).
#[derive(Debug, Parser)]
#[command(name = "lcdcert", version)]
struct Cli {
    /// The number of threads [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = arguments::up_to(MAX_THREADS))]
    threads: Option<usize>,
    /// Allow the checker N times its default work and memory for each file, or `unlimited`
    #[arg(long, global = true, value_name = "N", default_value = "1")]
    check_budget: Scale,
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Audit a table of best distances or dimensions, or the paper of Dougherty et al.
    Audit(Timed<audit::Args>),
    /// Show one cell: its value, its code, and why no code is better
    Show(Timed<show::Args>),
    /// Find the least length of a code of dimension K and distance D, by default an LCD one
    Shortest(shortest::Args),
    /// Prove the value of one cell
    Prove(prove::Args),
    /// Decide whether there is an [n,k,d] code with some conditions
    Decide(decide::Args),
    /// Prove every cell up to a length and write the certificates
    Regenerate(Timed<regenerate::Args>),
    /// Check certificates and print what they prove
    Verify(Timed<verify::Args>),
    /// Print a certified table
    Table(Timed<table::Args>),
    /// Print LCD[n,K] for one dimension K and every length n
    Formula(Timed<formula::Args>),
    /// Bound LCK[n,d] by linear programming
    Lp(Timed<lp::Args>),
    /// List [n,k,d] codes up to equivalence
    Classify(Timed<classify::Args>),
    /// Report the parameters of a code from a file
    Inspect(inspect::Args),
    /// Decide whether two codes differ only by permuting and scaling the coordinates
    Equivalent(equivalent::Args),
    /// Build a code by one of the standard constructions
    Construct(construct::Args),
    /// Search for an [n,k,d] code, by default an LCD one
    Search(search::Args),
    /// Tell the argument of a certificate, or of a cell, in words
    Explain(Timed<explain::Args>),
    /// Exchange subcases and proofs with another SAT solver
    Sat(sat::Args),
    /// Join the shards of a proof into one certificate
    Merge(Timed<merge::Args>),
    /// Estimate the route, time and size of refuting an LCD [n,k,d] code, and the cells it would close
    Estimate(Timed<estimate::Args>),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// The definitions from which the parser, `--help` and the reference of commands all come.
pub fn command() -> clap::Command {
    help::grouped(Cli::command())
}

fn run(cli: &Cli, out: &mut dyn Write) -> Result<u8, Failure> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(cli.threads.unwrap_or(0));
    let started = pool.use_current_thread().build_global();
    started.map_err(|cause| Failure::Input(format!("cannot start the threads: {cause}")))?;
    Instructions::requested().map_err(Failure::Input)?;
    let terminal = Terminal::default();
    let mut budget = Budget::with_hook(move |event| terminal.show(event));
    budget.check = cli.check_budget;
    let budget = &budget;
    let status = match &cli.command {
        Command::Audit(timed) => timed.run(budget, |args| audit::run(args, budget, out))?,
        Command::Show(timed) => timed.run(budget, |args| show::run(args, budget, out))?,
        Command::Shortest(args) => shortest::run(args, budget, out)?,
        Command::Prove(args) => prove::run(args, budget, out)?,
        Command::Decide(args) => decide::run(args, budget, out)?,
        Command::Regenerate(timed) => {
            timed.run(budget, |args| regenerate::run(args, budget, out))?
        }
        Command::Verify(timed) => return timed.run(budget, |args| Ok(verify::run(args, budget))),
        Command::Table(timed) => timed.run(budget, |args| table::run(args, budget, out))?,
        Command::Formula(timed) => timed.run(budget, |args| formula::run(args, budget, out))?,
        Command::Lp(timed) => timed.run(budget, |args| lp::run(args, budget, out))?,
        Command::Classify(timed) => timed.run(budget, |args| classify::run(args, budget, out))?,
        Command::Inspect(args) => inspect::run(args, budget, out)?,
        Command::Equivalent(args) => equivalent::run(args, budget, out)?,
        Command::Construct(args) => construct::run(args, budget, out)?,
        Command::Search(args) => search::run(args, budget, out)?,
        Command::Explain(timed) => timed.run(budget, |args| explain::run(args, budget, out))?,
        Command::Sat(args) => sat::run(args, budget, out)?,
        Command::Merge(timed) => timed.run(budget, |args| merge::run(args, budget, out))?,
        Command::Estimate(timed) => timed.run(budget, |args| estimate::run(args, budget, out))?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut command(), "lcdcert", &mut script);
            out.write_all(&script)?;
            Status::Done
        }
    };
    out.flush()?;
    Ok(status as u8)
}

/// A usage error quotes the argument, and a shell's `*` makes one of any file's name. So the error
/// is made again, from arguments that are fit to show.
fn parse(arguments: &[OsString]) -> Cli {
    let matches = command().try_get_matches_from(arguments);
    let parsed = matches.and_then(|matches| Cli::from_arg_matches(&matches));
    parsed.unwrap_or_else(|error| {
        let shown = arguments.iter().map(|argument| printable(&argument.to_string_lossy()));
        let plain =
            || command().error(error.kind(), "an argument has a character that cannot be read");
        command().try_get_matches_from(shown).err().unwrap_or_else(plain).exit()
    })
}

/// Runs the program on its arguments, of which the first is its name, and returns its exit status.
pub fn main(arguments: &[OsString]) -> u8 {
    let mut out = BufWriter::new(pipe::Pipe(io::stdout()));
    run(&parse(arguments), &mut out).unwrap_or_else(|failure| {
        let _ = out.flush();
        let kind = if matches!(failure, Failure::Stopped) { "" } else { "error: " };
        note(format_args!("{kind}{failure}"));
        failure.exit_status()
    })
}
