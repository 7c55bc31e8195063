//! What `estimate` prints.

use crate::audit::words::{field_flag, listed};
use crate::check::driver::read::MAX_BYTES;
use crate::check::{Family, Place, Side};
use crate::engines::classify::MAX_TEXT;
use crate::prove::engines::route::{Ending, Route};
use crate::prove::forecast::{Case, Expense, Forecast, Outlook, Spread};

/// A shard is meant to take about an hour, in an array of no more tasks than Slurm allows by default.
const SHARD_SECONDS: f64 = 3600.0;
const MAX_SHARDS: f64 = 1000.0;

pub fn describe(family: &Family, forecast: &Forecast) -> String {
    let mut lines = Vec::from_iter(forecast.cases.iter().flat_map(case));
    if lines.is_empty() {
        return format!(
            "{family}: ruled out by the Singleton bound or by parity, without enumeration\n"
        );
    }
    let outlooks = || forecast.cases.iter().map(|case| &case.outlook);
    if !outlooks().any(|outlook| matches!(outlook, Outlook::Inhabited)) {
        lines.push(gains(forecast));
    }
    let expenses: Option<Vec<Option<&Expense>>> = outlooks()
        .map(|outlook| match outlook {
            Outlook::NoCover => Some(None),
            Outlook::Covers(_, expense) => Some(Some(expense)),
            Outlook::Inhabited | Outlook::BeyondLimits => None,
        })
        .collect();
    let expenses = Vec::from_iter(expenses.into_iter().flatten().flatten());
    if !expenses.is_empty() {
        lines.extend(with_slurm(family, &expenses));
    }
    lines.join("\n") + "\n"
}

fn case(Case { family, plain, outlook }: &Case) -> Vec<String> {
    let mut lines = match (plain, outlook) {
        (None, Outlook::BeyondLimits) => {
            return vec![format!("{family}: beyond the limits of enumeration")];
        }
        (None, _) => vec![format!("{family}: its plain cover is beyond the limits of enumeration")],
        (Some(size), _) => {
            let nodes: f64 = size.levels.iter().sum();
            let levels = Vec::from_iter(size.levels.iter().map(|nodes| format!("{nodes:.0}")));
            vec![
                format!(
                    "{family}: about {nodes:.1e} nodes, {:.1e} bytes, {:.1e} core-seconds to check",
                    size.bytes, size.checking_seconds
                ),
                format!("  nodes by dimension: {}", levels.join(" ")),
            ]
        }
    };
    let figure = |name: &str, Spread { mean, low, high }: Spread, unit: &str| {
        format!("  {name}: {mean:.1e} {unit}, likely from {low:.1e} to {high:.1e}")
    };
    lines.extend(match outlook {
        Outlook::NoCover => {
            vec!["  route: a known lemma or a linear program, and no cover".to_owned()]
        }
        Outlook::Inhabited => {
            vec!["  the sample holds such a code, so there is no refutation".to_owned()]
        }
        Outlook::BeyondLimits => vec!["  route: none, as a further sample met a limit".to_owned()],
        Outlook::Covers(own, expense) => vec![
            format!("  route: {}", route(own)),
            figure("to prove", expense.proving, "core-seconds"),
            figure("to check", expense.checking, "core-seconds"),
            figure("size", expense.bytes, "bytes"),
        ],
    });
    lines
}

fn route(route: &Route) -> String {
    let starts = Vec::from_iter(route.covers.iter().filter_map(|claim| claim.skipped()));
    let last = match route.ending {
        Ending::Nothing => return "the plain cover".to_owned(),
        Ending::Dual => "the table's bound on the dual",
        Ending::Program => "an LP or SDP",
    };
    let weights = listed(&Vec::from_iter(starts.iter().map(|start| start.distance.to_string())));
    match starts.first().map(|start| start.side) {
        Some(Side::Code) => format!("covers from a codeword of weight {weights}, then {last}"),
        Some(Side::Dual) => format!("covers from a dual word of weight {weights}, then {last}"),
        None => last.to_owned(),
    }
}

fn gains(Forecast { closes, narrows, .. }: &Forecast) -> String {
    let cells = |places: &[Place]| listed(&Vec::from_iter(places.iter().map(Place::to_string)));
    let closed = if closes.is_empty() { "no open cell".to_owned() } else { cells(closes) };
    let narrowed =
        if narrows.is_empty() { String::new() } else { format!(", and narrow {}", cells(narrows)) };
    format!("A refutation would close {closed}{narrowed}.")
}

fn with_slurm(family: &Family, expenses: &[&Expense]) -> [String; 5] {
    let [n, k, d] = family.parameters();
    let total = |figure: fn(&Expense) -> f64| expenses.iter().copied().map(figure).sum::<f64>();
    let bytes = total(|own| own.bytes.high);
    let shards = |seconds: f64| {
        (seconds / SHARD_SECONDS).max(bytes / MAX_TEXT as f64).ceil().clamp(1.0, MAX_SHARDS)
    };
    let proving = shards(total(|own| own.proving.mean));
    let checking = shards(total(|own| own.checking.mean));
    // A shard of the check takes whole parts, so each should have several.
    let megabytes =
        (total(|own| own.bytes.mean) / checking / 4e6).ceil().min((MAX_BYTES >> 20) as f64);
    let parts =
        if bytes > MAX_BYTES as f64 { format!(" --part-size {megabytes}M") } else { String::new() };
    [
        "With Slurm:".to_owned(),
        format!(
            "  sbatch --wait --array=1-{proving} docs/cluster/prove.sbatch lcd {n} {k} --refute {d}{}",
            field_flag(family.field())
        ),
        format!(
            "  lcdcert merge shards/lcd-{n}-{k}-refute-{d}{}-*.json --unchecked -o proof.json.gz{parts}",
            field_flag(family.field()).replace(" --", " ").replace(' ', "-")
        ),
        format!("  sbatch --wait --array=1-{checking} docs/cluster/check.sbatch proof.json.gz"),
        "  lcdcheck --collect proof.json.gz".to_owned(),
    ]
}
