//! The arguments that several commands take, and the words for each choice.

use crate::api::{self, Bound, Failure, Method, table_named};
use crate::check::{Field, MAX_LENGTH, Model, Place, Table};
use crate::engines::construct::orthogonal::Gram;
use crate::read::matrix;
use crate::read::table::Meaning;
use crate::report::Format;
use crate::report::inspect::CodeFormat;
use clap::builder::{PossibleValue, PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use clap::{Arg, Command, ValueEnum};
use std::ffi::OsStr;
use std::path::PathBuf;
use std::time::Duration;

/// Gives each value of a type its word on the command line, with an alias and a line of help.
macro_rules! choices {
    ($kind:ty; $($value:expr => $word:literal $(or $alias:literal)? $(: $help:literal)?),+ $(,)?) => {
        impl ValueEnum for $kind {
            fn value_variants<'a>() -> &'a [$kind] {
                &[$($value),+]
            }

            fn to_possible_value(&self) -> Option<PossibleValue> {
                let words = [$(PossibleValue::new($word)$(.alias($alias))?$(.help($help))?),+];
                Self::value_variants().iter().zip(words).find(|(value, _)| *value == self).map(|own| own.1)
            }
        }
    };
}

choices!(Method;
    Method::Auto => "auto": "The cheapest method that works",
    Method::Lp => "lp": "Linear programming only",
    Method::Sdp => "sdp": "Linear and semidefinite programming only",
    Method::Enumerate => "enumerate": "Enumeration up to equivalence only",
    Method::Sat => "sat": "A SAT solver, on subcases from enumeration",
);
choices!(Bound;
    Bound::Optimum(Model::Delsarte) => "delsarte": "Delsarte's bound for all codes",
    Bound::Optimum(Model::Paper) => "paper": "The bound of Dougherty et al. for LCD codes",
    Bound::Gauss => "gauss": "Fix the dimension and split by the Gauss sum",
);
choices!(Meaning;
    Meaning::Values => "values": "Exact values",
    Meaning::Lower => "lower": "Lower bounds",
    Meaning::Upper => "upper": "Upper bounds",
    Meaning::Absent => "none": "There is no code with these parameters",
);
choices!(Field;
    Field::Binary => "2",
    Field::Ternary => "3",
    Field::Quaternary => "4",
);
choices!(Gram;
    Gram::Identity => "i": "The unit matrix I",
    Gram::JMinusI => "j-i": "J - I: zero on the diagonal and one elsewhere",
);
choices!(Format;
    Format::Text => "text",
    Format::Csv => "csv",
    Format::Json => "json",
    Format::Markdown => "markdown" or "md",
    Format::Latex => "latex" or "tex",
    Format::Html => "html",
);
choices!(CodeFormat;
    CodeFormat::Text => "text",
    CodeFormat::Json => "json",
    CodeFormat::Magma => "magma",
    CodeFormat::Gap => "gap",
    CodeFormat::Sage => "sage",
);

/// The formats of a report that is a statement or an argument, and no table.
pub fn format_among(formats: &'static [Format]) -> impl TypedValueParser<Value = Format> {
    let words = PossibleValuesParser::new(formats.iter().filter_map(Format::to_possible_value));
    words.try_map(|word| Format::from_str(&word, true))
}

pub const TABLES: &str = "lcd, lck, lin, so or hullH (such as hull1)";

/// Parses the name of a table. The help and the completions list the first of the hulls.
#[derive(Clone)]
pub struct TableParser;

impl TypedValueParser for TableParser {
    type Value = Table;

    fn parse_ref(
        &self,
        command: &Command,
        arg: Option<&Arg>,
        word: &OsStr,
    ) -> Result<Table, clap::Error> {
        let listed = PossibleValuesParser::new(self.possible_values().into_iter().flatten());
        let named = word.to_str().and_then(table_named);
        named.map_or_else(
            || {
                listed
                    .try_map(|word| table_named(&word).ok_or(TABLES))
                    .parse_ref(command, arg, word)
            },
            Ok,
        )
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        let words = ["lcd", "lck", "lin", "so", "hull1"].into_iter();
        let known = words
            .filter_map(|word| Some(PossibleValue::new(word).help(Table::named(word)?.meaning())));
        Some(Box::new(known.chain([PossibleValue::new("hull2").help("the same for 2, and so on")])))
    }
}

pub fn parse_seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().and_then(|s| Duration::try_from_secs_f64(s).ok());
    seconds.ok_or_else(|| format!("expected a number of seconds, found {text:?}"))
}

/// Parses a number from 1 to `most`.
pub fn up_to(most: usize) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..=most as u64)
}

#[derive(Clone, Copy, Debug, clap::Args)]
pub struct FieldArg {
    /// The order of the field. Over GF(4) the form is Hermitian [default: 2, or what a file names]
    #[arg(long, value_name = "Q", value_enum)]
    pub field: Option<Field>,
}

impl FieldArg {
    pub fn get(self) -> Field {
        self.field.unwrap_or_default()
    }

    pub fn table(self, table: Table) -> Result<Table, Failure> {
        api::table_over(table, self.get())
    }
}

/// It is taken only so that the refusal can say why.
#[derive(Clone, Copy, Debug, clap::Args)]
pub struct BinaryOnly {
    #[arg(long, global = true, hide = true, value_enum)]
    field: Option<Field>,
}

impl BinaryOnly {
    pub fn require(self, command: &str) -> Result<(), Failure> {
        let is_binary = self.field.unwrap_or_default().is_binary();
        is_binary
            .then_some(())
            .ok_or_else(|| Failure::Input(format!("`{command}` is for binary codes only")))
    }
}

#[derive(Clone, Copy, Debug, clap::Args)]
pub struct Coordinates {
    /// The table
    #[arg(value_parser = TableParser)]
    function: Table,
    /// The length
    n: usize,
    /// The dimension K, or for lck the minimum distance D
    #[arg(value_name = "K|D")]
    index: usize,
    #[command(flatten)]
    pub field: FieldArg,
}

impl Coordinates {
    pub fn place(self) -> Result<Place, Failure> {
        Ok(self.field.table(self.function)?.at(self.n, self.index))
    }
}

#[derive(Clone, Copy, Debug, clap::Args)]
pub struct CodeArgs {
    /// The length
    pub n: usize,
    /// The dimension
    pub k: usize,
    /// The least minimum distance
    pub d: usize,
}

#[derive(Clone, Debug, clap::Args)]
pub struct SourceArgs {
    /// Take the facts from this folder, not from the certificates built into the program
    #[arg(long, value_name = "DIR")]
    certificates: Option<PathBuf>,
    #[command(flatten)]
    with: WithArgs,
    /// Replay the heavy proofs too, which takes minutes
    #[arg(long)]
    replay: bool,
}

impl SourceArgs {
    pub fn get(&self) -> api::Source<'_> {
        api::Source {
            certificates: self.certificates.as_deref(),
            replay: self.replay,
            ..self.with.get()
        }
    }
}

#[derive(Clone, Debug, clap::Args)]
pub struct WithArgs {
    /// Take the certificates or generator matrices in this file or folder too, and what follows from them
    #[arg(long, value_name = "PATH")]
    with: Vec<PathBuf>,
}

impl WithArgs {
    pub fn get(&self) -> api::Source<'_> {
        api::Source { with: &self.with, ..api::Source::default() }
    }
}

#[derive(Clone, Copy, Debug, clap::Args)]
#[command(next_help_heading = "What the file holds [default: generator matrices]")]
pub struct Reading {
    /// A parity-check matrix
    #[arg(long)]
    parity_check: bool,
    /// Only the part A of the matrix (I|A)
    #[arg(long)]
    systematic: bool,
    /// The transpose of the matrix
    #[arg(long, conflicts_with = "check_columns")]
    transpose: bool,
    /// Hexadecimal numbers: rows, with the highest bit first, unless another option says otherwise
    #[arg(long)]
    hex: bool,
    /// The columns of a parity-check matrix as integers
    #[arg(long)]
    check_columns: bool,
    /// The generator polynomial of a cyclic code, such as x^3+x+1
    #[arg(long, conflicts_with_all = ["systematic", "transpose", "check_columns", "parity_check"])]
    cyclic: bool,
    /// The length of the code, where the file does not show it
    #[arg(long, value_name = "N", value_parser = up_to(MAX_LENGTH))]
    length: Option<usize>,
    /// Several codes, of which only the I-th is meant
    #[arg(long, value_name = "I")]
    matrix: Option<usize>,
    /// A code over --field, or else a binary one, although the file names another field or ring
    #[arg(long)]
    ignore_subject: bool,
    /// Each matrix as it stands, although a statement or a label says that another is meant
    #[arg(long)]
    as_written: bool,
}

impl Reading {
    pub fn get(self, field: Option<Field>) -> matrix::Options {
        matrix::Options {
            field,
            parity_check: self.parity_check,
            systematic: self.systematic,
            transpose: self.transpose,
            hex: self.hex,
            check_columns: self.check_columns,
            cyclic: self.cyclic,
            length: self.length,
            matrix: self.matrix,
            ignore_subject: self.ignore_subject,
            as_written: self.as_written,
            is_no_code: false,
        }
    }
}
