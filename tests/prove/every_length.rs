//! `formula`, and `show` and `prove` beyond the table.

use super::{contents, done, run, shipped};
use crate::checker::published;
use lcdcert::check::{Family, Table};
use lcdcert::internal::engines::search::{DEFAULT_EFFORT, UNIT, is_checkable_within};
use lcdcert::internal::limits::Budget;
use lcdcert::internal::prove::Facts;
use serde_json::Value;
use std::path::Path;
use std::process::Command;

fn json(folder: &Path, arguments: &str) -> Value {
    serde_json::from_str(&done(folder, &format!("{arguments} --format json"))).unwrap()
}

fn interval(cell: &Value) -> (u64, u64) {
    (cell["lower"].as_u64().unwrap(), cell["upper"].as_u64().unwrap())
}

/// The interval at length `n`, as a program would read it from the JSON of `formula`.
fn evaluate(formula: &Value, n: u64) -> (u64, u64) {
    if let Some(cell) = formula["cells"].as_array().unwrap().iter().find(|cell| cell["n"] == n) {
        return interval(cell);
    }
    let [period, slope] = ["period", "slope"].map(|key| formula[key].as_u64().unwrap());
    let class = &formula["classes"][(n % period) as usize];
    assert!(class["residue"] == n % period && class["least_s"].as_u64().unwrap() <= n / period);
    let at = |key: &str| (n / period * slope).saturating_add_signed(class[key].as_i64().unwrap());
    (at("lower"), at("upper"))
}

fn lcdcheck(file: &Path) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_lcdcheck")).arg(file).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn the_theorems_agree_with_the_published_ones_and_with_the_table() {
    let folder = tempfile::tempdir().unwrap();
    for k in 1..=7 {
        let formula = json(folder.path(), &format!("formula lcd {k}"));
        let classes = formula["classes"].as_array().unwrap();
        assert_eq!(classes.len(), [2, 6, 7, 15, 31, 63, 127][k as usize - 1]);
        assert!(classes.iter().all(|class| class["lower"] == class["upper"]), "k = {k}");
        for n in (k..400).chain([1_000_000, 999_999_999]) {
            let (lower, upper) = evaluate(&formula, n);
            assert!(upper - lower <= u64::from(k == 7), "[{n},{k}]");
            assert!(k > 5 || lower == published::lcd(n, k), "[{n},{k}]");
        }
        // But for LCD[48,7], the files of the table were proved by other rules.
        for n in k..=50 {
            let text = std::fs::read_to_string(shipped().join(format!("lcd/lcd-{n}-{k}.json")));
            let file: Value = serde_json::from_str(&text.unwrap()).unwrap();
            assert_eq!(evaluate(&formula, n), interval(&file["claim"]["lcd"]), "[{n},{k}]");
        }
    }
}

#[test]
fn a_formula_is_printed_in_every_format_and_read_back() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let text = done(folder, "formula lcd 5");
    assert!(text.contains("LCD[31s+5,5] = 16s+1 for s >= 0") && text.contains("Exact: 31 of 31"));
    assert!(done(folder, "formula lcd 5 --format html").contains("16s-2"));
    for (format, name) in [("csv", "f.csv"), ("markdown", "f.md"), ("latex", "f.tex")] {
        std::fs::write(
            folder.join(name),
            done(folder, &format!("formula lcd 5 --format {format}")),
        )
        .unwrap();
        assert_eq!(
            json(folder, &format!("audit {name}"))["summary"][0]["confirmed"],
            31,
            "{format}"
        );
    }
    for (arguments, cause) in [
        ("lcd 8", "the certificates have them for k = 1, 2, 3, 4, 5, 6, 7"),
        ("lcd 0", "no formula for k = 0"),
        ("lcd 99999", "no formula for k = 99999"),
        ("lck 3", "none for LCK[n,d]"),
    ] {
        let run = run(folder, &format!("formula {arguments}"));
        assert!(run.status == 2 && run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn theorems_are_regenerated_and_never_shown_unchecked() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, own) = (folder.path(), "--certificates new");
    let counts = done(folder, "regenerate --formulas 4 --out new");
    assert!(counts.ends_with("LCD[n,4], every n: 15 classes certified, 15 of them exact\n"));
    assert_eq!(
        done(folder, &format!("formula lcd 4 {own} --format csv")),
        done(folder, "formula lcd 4 --format csv")
    );
    let before = contents(&folder.join("new"));
    done(folder, "regenerate --formulas 4 --out new");
    assert!(before == contents(&folder.join("new")));

    // LCD[15s+5,4] is 8s+2.
    let file = folder.join("new/lemmas/class-4-5.json");
    let text = std::fs::read_to_string(&file).unwrap();
    std::fs::write(&file, text.replace(r#""lower":2,"upper":2"#, r#""lower":1,"upper":1"#))
        .unwrap();
    std::fs::write(folder.join("t.csv"), "n,k,d\n15s+5,4,8s+1\n").unwrap();
    for command in ["formula lcd 4", "audit t.csv"] {
        let run = run(folder, &format!("{command} {own}"));
        assert!(
            run.status == 1 && run.out.is_empty() && run.err.contains("class-4-5"),
            "{}",
            run.err
        );
    }
    std::fs::remove_file(file).unwrap();
    assert_eq!(run(folder, &format!("formula lcd 4 {own}")).status, 2);
}

#[test]
fn a_long_cell_of_small_dimension_is_exact_and_has_a_certificate() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    for (n, k) in [(300, 1), (300, 2), (1000, 5), (1025, 3), (1_000_000, 5), (1_000_000_000, 4)] {
        let (value, cell) = (published::lcd(n, k), json(folder, &format!("show lcd {n} {k}")));
        assert_eq!(interval(&cell), (value, value));
        assert_eq!(cell["generator"].is_null(), n > 1024);
        let statement = format!("LCD[{n},{k}] = {value}\n");
        assert_eq!(done(folder, &format!("prove lcd {n} {k} -o p.json")), statement);
        assert_eq!(lcdcheck(&folder.join("p.json")), statement);
    }
    assert_eq!(interval(&json(folder, "show lck 1000000 516127")), (5, 5));
    assert_eq!(interval(&json(folder, "show lin 31000000 5")), (16_000_000, 16_000_000));
    let argument = done(folder, "explain lcd 1000000 5");
    assert!(
        argument.contains("LCD[31s+2,5] = 16s-1 for s >= 1") && argument.contains("simplex code")
    );
    for (arguments, cause) in
        [("1000000001 5", "n <= 1000000000"), ("1025 5 --format gap", "no matrix")]
    {
        let run = run(folder, &format!("show lcd {arguments}"));
        assert!(run.status == 2 && run.err.contains(cause), "{}", run.err);
    }
}

/// A code of distance 3 leaves out at least m of the 2^m - 1 columns. For distance 4, Ishizuka and
/// Kamio (arXiv:2604.03734) have the values with m = 7 and 8.
#[test]
fn small_redundancy_is_settled_at_every_length() {
    let lengths =
        (51..=130).chain(245..=250).chain([1023, 1024, 1025, 1026, 999_999_999, 1_000_000_000]);
    let places = lengths.flat_map(|n| (0..=8).map(move |m| Table::LCD.at(n, n - m)));
    for cell in Facts::built_in(&Budget::default()).cells(&Vec::from_iter(places)).unwrap() {
        let (n, m) = (cell.place.n, cell.place.n - cell.place.index);
        let expected = match m {
            0 => Some(1),
            1 => Some(1 + n % 2),
            _ if n + m >= 1 << m => Some(2),
            7 if n <= 57 && n % 2 == 1 => Some(4),
            8 if n <= 72 || (n <= 120 && n % 2 == 0) => Some(4),
            8 if n <= 79 => None,
            _ => Some(3),
        };
        assert_eq!((cell.lower, cell.upper), expected.map_or((3, 4), |d| (d, d)), "{}", cell.place);
    }
}

/// The bounds on linear codes are Brouwer's.
#[test]
fn any_other_cell_comes_near_the_bounds_on_linear_codes() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    for (n, k, least, most) in [(128, 64, 22, 28), (128, 85, 14, 18), (100, 71, 10, 12)] {
        let shown = run(folder, &format!("show lcd {n} {k} --format json"));
        assert!(shown.err.contains("may do better"), "{}", shown.err);
        let cell: Value = serde_json::from_str(&shown.out).unwrap();
        let (lower, upper) = interval(&cell);
        assert!(3 * lower >= 2 * least && lower <= most, "[{n},{k}]: {lower}");
        assert!(5 * upper <= 6 * most + 5 && upper >= least, "[{n},{k}]: {upper}");
        let rows = Vec::from_iter(
            cell["generator"].as_array().unwrap().iter().map(|row| row.as_str().unwrap()),
        );
        std::fs::write(folder.join("g.txt"), rows.join("\n")).unwrap();
        let report = run(folder, "inspect g.txt --timeout 0.1 --format json");
        let report: Value = serde_json::from_str(&report.out).unwrap();
        assert!(report["n"] == n && report["k"] == k && report["lcd"] == true, "{report}");
    }
    // With no time at all, the upper bounds are still those of sphere packing and of Griesmer.
    for (cell, open) in [("lcd 1000 500", "<= 224"), ("lcd 100000 50000", "<= 25004")] {
        let proved = run(folder, &format!("prove {cell} --timeout 0.001 -o p.json"));
        assert!(proved.status == 3 && proved.out.trim().ends_with(open), "{}", proved.out);
        assert_eq!(lcdcheck(&folder.join("p.json")), proved.out);
    }
}

/// The search finds an LCD [83,54,10] code at once, and listing its light words takes half a minute.
#[test]
fn a_short_search_leaves_a_code_that_is_long_to_check() {
    let sums_of_at_most_nine_rows = 6_564_834_826;
    let family = Family::lcd(83, 54, 10);
    assert!(!is_checkable_within(&family, DEFAULT_EFFORT * UNIT));
    assert!(is_checkable_within(&family, 2 * sums_of_at_most_nine_rows));
    let folder = tempfile::tempdir().unwrap();
    let shown = done(folder.path(), "show lcd 83 54").replace('\n', " ");
    assert!(shown.starts_with("10 <= ") && shown.contains("generates an LCD [83,54]"), "{shown}");
}

#[test]
fn the_matrix_of_a_construction_is_the_code_that_it_claims() {
    let facts = Facts::built_in(&Budget::default());
    for (function, n, k) in [
        (Table::LCD, 200, 7),
        (Table::LCD, 153, 12),
        (Table::LCD, 75, 73),
        (Table::LCD, 70, 55),
        (Table::LIN, 90, 6),
    ] {
        let cell = facts.cell(function.at(n, k)).unwrap();
        let (code, _) = cell.generator().unwrap().unwrap();
        let distance = lcdcert::internal::algebra::code::distance::minimum_distance(
            &code,
            lcdcert::internal::limits::Deadline::NEVER,
        );
        assert_eq!((code.n(), code.k()), (n, k));
        assert!(distance.unwrap().lower >= cell.lower && (function == Table::LIN || code.is_lcd()));
    }
}
