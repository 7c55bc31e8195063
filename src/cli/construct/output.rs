//! Prints a constructed code, in a form that `inspect` and `construct` read back.

use crate::algebra::code::distance::{Distance, minimum_distance};
use crate::algebra::code::{Code, Word};
use crate::api::write_witness;
use crate::cli::arguments::parse_seconds;
use crate::cli::terminal::note;
use crate::failure::{Failure, Status};
use crate::limits::{Budget, Deadline};
use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

#[derive(Debug, clap::Args)]
#[group(id = "printing")]
pub struct Args {
    /// Write a witness certificate too
    #[arg(short, long, global = true, value_name = "FILE", display_order = 100)]
    output: Option<PathBuf>,
    /// Give an interval for the minimum distance if it takes longer than this
    #[arg(long, global = true, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds, display_order = 101)]
    pub timeout: Duration,
}

impl Args {
    /// Refuses to write the certificate over one of the `inputs`.
    pub fn spare(&self, inputs: &[&PathBuf]) -> Result<(), Failure> {
        let output = self
            .output
            .as_ref()
            .and_then(|path| path.canonicalize().ok())
            .filter(|path| path.is_file());
        match inputs.iter().find(|input| output.is_some() && input.canonicalize().ok() == output) {
            Some(input) => Err(super::about(
                input,
                "the certificate would replace this input; choose another name",
            )),
            None => Ok(()),
        }
    }
}

/// The result of a construction.
pub struct Built {
    code: Code,
    /// A basis.
    rows: Vec<Word>,
    /// How the code was made. It goes into the certificate, so it names no file.
    origin: String,
    remarks: Vec<String>,
    /// Present if the construction has worked it out.
    distance: Option<Distance>,
}

impl Built {
    pub fn code(code: Code, origin: String) -> Built {
        Built { rows: code.rows().to_vec(), code, origin, remarks: Vec::new(), distance: None }
    }

    /// The span of `rows`, which are printed as they are if they are independent.
    pub fn rows(rows: Vec<Word>, origin: String) -> Built {
        let code = Code::span(rows.first().map_or(0, Word::length), rows.iter().cloned());
        if code.k() == rows.len() {
            return Built { rows, ..Built::code(code, origin) };
        }
        let remark = format!(
            "the {} rows have rank {}, so a basis of their span is shown",
            rows.len(),
            code.k()
        );
        Built::code(code, origin).remark(remark)
    }

    pub fn with_distance(self, distance: Option<Distance>) -> Built {
        Built { distance, ..self }
    }

    pub fn remark(mut self, remark: impl Into<String>) -> Built {
        self.remarks.push(remark.into());
        self
    }

    fn heading(&self, distance: Option<&Distance>) -> String {
        let (n, k) = (self.code.n(), self.code.k());
        let parameters = match distance.map(|distance| (distance.lower, distance.upper())) {
            None => format!("[{n},0] zero code"),
            Some((lower, upper)) if lower == upper => format!("[{n},{k},{lower}] code"),
            Some((lower, upper)) => format!("[{n},{k}] code, {lower} <= d <= {upper}"),
        };
        match self.code.hull_dimension() {
            0 => format!("{parameters}, LCD"),
            hull => format!("{parameters}, not LCD: hull dimension {hull}"),
        }
    }

    pub fn print(
        &self,
        args: &Args,
        budget: &Budget,
        out: &mut dyn Write,
    ) -> Result<Status, Failure> {
        let search = || minimum_distance(&self.code, Deadline::after(args.timeout));
        let distance = self.distance.clone().or_else(search);
        for line in
            [&self.heading(distance.as_ref()), &self.origin].into_iter().chain(&self.remarks)
        {
            writeln!(out, "# {line}")?;
        }
        // The zero code keeps its length through a row of zeros.
        let zero = self.rows.is_empty().then(|| Word::zero(self.code.n()));
        self.rows.iter().chain(&zero).try_for_each(|row| writeln!(out, "{row}"))?;
        out.flush()?;
        let mut is_open = distance.as_ref().is_some_and(|distance| distance.exact().is_none());
        if is_open {
            note("note: the minimum distance was not settled in time; --timeout allows more");
        }
        if let Some(path) = &args.output {
            let refusal = || Failure::Input("the zero code has no witness certificate".to_owned());
            is_open |= !write_witness(
                &self.code,
                &distance.ok_or_else(refusal)?,
                &self.origin,
                path,
                budget,
            )?;
        }
        Ok(if is_open { Status::Undecided } else { Status::Done })
    }
}
