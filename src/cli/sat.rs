//! `lcdcert sat`.

use crate::failure::{Failure, Status};
use std::io::Write;

#[derive(Debug, clap::Args)]
pub struct Args {}

pub fn run(_args: &Args, _out: &mut dyn Write) -> Result<Status, Failure> {
    Err(Failure::Input("sat is not available".to_owned()))
}
