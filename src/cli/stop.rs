//! The two ways in which a user ends a command early: `--timeout` and Ctrl-C.

use super::arguments::parse_seconds;
use crate::api::{Budget, Failure};
use crate::check::driver::progress::Observer;
use signal_hook::consts::SIGINT;
use signal_hook::flag;
use std::thread;
use std::time::Duration;

/// The arguments of a command that has nothing to give before its end.
#[derive(Debug, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Timed<T: clap::Args> {
    /// Give up after this time, with exit status 3
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds)]
    timeout: Option<Duration>,
    #[command(flatten)]
    args: T,
}

impl<T: clap::Args> Timed<T> {
    /// The time cancels the checks too, so it can end a command but never change its answer.
    pub fn run<R>(
        &self,
        budget: &Budget,
        command: impl FnOnce(&T) -> Result<R, Failure>,
    ) -> Result<R, Failure> {
        if let Some(time) = self.timeout {
            let budget = budget.clone();
            let timer = thread::Builder::new().spawn(move || {
                thread::sleep(time);
                budget.cancel();
            });
            timer.map_err(|cause| Failure::Input(format!("cannot start a timer: {cause}")))?;
        }
        command(&self.args).map_err(|failure| match failure {
            Failure::Check(error) if error.is_undecided() && budget.is_cancelled() => {
                Failure::Stopped
            }
            other => other,
        })
    }
}

/// From now on Ctrl-C ends the search as its time-out would. A second one ends the program.
pub fn on_interrupt(budget: &Budget) {
    // The handlers run in this order. Should either fail, the first Ctrl-C ends the program.
    let _ = flag::register_conditional_default(SIGINT, budget.stopped.clone())
        .and_then(|_| flag::register(SIGINT, budget.stopped.clone()));
}
