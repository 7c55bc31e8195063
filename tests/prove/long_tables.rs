//! The binary tables beyond length 50, and how their cells agree with each other.

use super::{contents, done, run, shipped};
use lcdcert::check::rules::derive::Derivation;
use lcdcert::check::{Divisibility, Family, HullRange, Place, Rule, Statement, Table};
use lcdcert::internal::algebra::code::distance::minimum_distance;
use lcdcert::internal::algebra::code::{Code, Word, lcd};
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::search::alternant::{Recipe, catalogue};
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::prove::Facts;
use lcdcert::internal::store::steps::{accept, certificate, step};
use lcdcert::internal::store::write::write_certificate;
use rayon::prelude::*;
use serde_json::Value;
use std::sync::LazyLock;
use tempfile::tempdir;

static FACTS: LazyLock<Facts> = LazyLock::new(|| Facts::built_in(&Budget::default()));

fn distance(code: &Code) -> usize {
    minimum_distance(code, Deadline::NEVER).unwrap().lower
}

#[test]
fn the_cyclic_lcd_codes_are_reached() {
    let codes = [[65, 12, 26], [65, 24, 16], [65, 25, 15], [65, 40, 10]];
    for [n, k, d] in codes.into_iter().chain([[129, 14, 54], [129, 16, 52], [129, 28, 40]]) {
        let cell = FACTS.cell(Table::LCD.at(n, k)).unwrap();
        let (code, _) = cell.generator().unwrap().unwrap();
        assert!(cell.lower >= d, "{}", cell.statement());
        assert!(code.meets(&Family::lcd(n, k, d)) && distance(&code) >= cell.lower, "[{n},{k}]");
    }
}

/// A zero column and a subcode keep the distance, and an LCD code is linear.
fn assert_agreement(samples: usize, seed: u64) {
    // The files are read before the threads need them.
    FACTS.answer(Table::LCD.at(60, 1)).unwrap();
    let mut random = Random::new(seed);
    let mut draw = |_| {
        let most = [130, 260, 1024][random.below(3)];
        let n = 50 + random.below(most - 49);
        let k =
            2 + [random.below(12), random.below(n - 2), n - 3 - random.below(20)][random.below(3)];
        (n, k)
    };
    Vec::from_iter((0..samples).map(&mut draw)).into_par_iter().for_each(|(n, k)| {
        let answer = |place: Place| FACTS.answer(place).unwrap();
        let [lcd, lin] = [Table::LCD, Table::LIN].map(|table| table.at(n, k));
        let pairs = [lcd, lin].into_iter().flat_map(|own| {
            [(Place { n: n - 1, ..own }, own), (own, Place { index: k - 1, ..own })]
        });
        let shortened = (lin, Table::LIN.at(n - 1, k - 1));
        let other = [Table::of_hull(1), Table::of_hull(2), Table::SO][(n + k) % 3].at(n, k);
        let others = [(Place { n: n - 1, ..other }, other), (other, lin), (lcd, lin), shortened];
        for (worse, better) in pairs.chain(others) {
            let (worse, better) = (answer(worse), answer(better));
            assert!(
                worse.lower <= better.lower,
                "{} and {}",
                worse.statement(),
                better.statement()
            );
        }
        let dimension = answer(Table::LCK.at(n, answer(lcd).lower));
        assert!(dimension.lower >= k, "{} and {lcd}", dimension.statement());
    });
}

#[test]
fn no_cell_is_worse_than_the_one_before_it_or_than_a_narrower_table() {
    assert_agreement(40, 1);
}

#[test]
#[ignore = "takes about half a minute; .ci/run runs it"]
fn nor_is_any_of_many_cells() {
    assert_agreement(1500, 2);
}

/// Here codes are put together in several ways, and each is the best at some lengths.
#[test]
#[ignore = "takes about ten seconds; .ci/run runs it"]
fn nor_is_any_cell_of_dimension_6_to_10() {
    FACTS.answer(Table::LCD.at(60, 1)).unwrap();
    let row = |n: usize| {
        let lower = |table: Table, k: usize| FACTS.answer(table.at(n, k)).unwrap().lower;
        [Table::LCD, Table::LIN].map(|table| [10, 9, 8, 7, 6].map(|k| lower(table, k)))
    };
    let rows: Vec<_> = (50..=1024).into_par_iter().map(row).collect();
    for (pair, n) in rows.windows(2).zip(51..) {
        let [lcd, lin] = pair[1];
        let grows = |from: &[usize], to: &[usize]| from.iter().zip(to).all(|(a, b)| a <= b);
        assert!(lcd.is_sorted() && lin.is_sorted() && grows(&lcd, &lin), "{n}: {pair:?}");
        assert!(grows(pair[0].as_flattened(), pair[1].as_flattened()), "{n}: {pair:?}");
    }
}

#[test]
fn show_gives_a_code_and_loses_nothing_to_a_zero_column() {
    let lower = |cell: &str| {
        let shown: Value =
            serde_json::from_str(&done(&shipped(), &format!("show {cell} --format json"))).unwrap();
        let rows = shown["generator"].as_array().unwrap().iter();
        let [n, k] = ["n", "k"].map(|key| shown[key].as_u64().unwrap() as usize);
        let code = Code::span(n, rows.map(|row| Word::parse(row.as_str().unwrap()).unwrap()));
        assert!(code.k() == k && (!cell.starts_with("lcd") || code.is_lcd()), "{cell}");
        assert!(!cell.starts_with("hull1") || code.hull_dimension() == 1);
        shown["lower"].as_u64().unwrap()
    };
    // A Goppa code with 28 errors has 252 checks.
    assert!(lower("lcd 513 256") >= lower("lcd 512 256").max(58));
    assert!(lower("lin 191 24") >= lower("lcd 191 24"));
    assert!(lower("hull1 128 64") >= lower("lcd 126 64"));
}

#[test]
fn the_steps_to_an_lcd_code_and_back_keep_the_distance_that_the_rule_claims() {
    let mut random = Random::new(3);
    let mut done = 0;
    for _ in 0..1500 {
        let n = 6 + random.below(14);
        let rows =
            Vec::from_iter((0..2 + random.below(n / 2)).map(|_| Word::from_u64(n, random.bits())));
        let plain = Code::span(n, rows);
        // Doubled columns give a large hull, and a parity bit an even code.
        let doubled = plain.rearranged(&Vec::from_iter((0..n).chain(0..n - random.below(3))));
        let code = [plain.extended(), doubled, plain][random.below(3)].clone();
        let weights = if code.is_even() { Divisibility::Even } else { Divisibility::Any };
        let own = Family::linear(code.n(), code.k(), distance(&code)).with_weights(weights);
        let own = own.with_hull(HullRange::exactly(code.hull_dimension()));
        let steps = Derivation {
            shorten: random.below(5),
            puncture: random.below(4),
            append: random.below(4) / 2,
        };
        let Some(claim) = steps.result(&own) else { continue };
        let derived = lcd::derived(code, steps).unwrap();
        assert!(
            derived.meets(&claim.family()) && distance(&derived) >= claim.d,
            "{own} by {steps:?}"
        );
        let hull = 1 + random.below(claim.k);
        let raised = lcd::with_hull(&derived, hull).unwrap();
        assert_eq!(
            (raised.n(), raised.k(), raised.hull_dimension()),
            (claim.n + hull + 1, claim.k, hull)
        );
        assert!(distance(&raised) >= claim.d);
        done += 1;
    }
    assert!(done > 300, "{done}");
}

/// The hull of a Goppa code is left to chance, so each is made. Of the BCH codes, one in `stride` is.
fn assert_catalogue_is_true(lengths: std::ops::RangeInclusive<usize>, stride: usize) {
    let entries = catalogue().into_par_iter().enumerate().filter(|(i, (family, recipe))| {
        lengths.contains(&family.n())
            && (i.is_multiple_of(stride) || matches!(recipe, Recipe::Goppa))
    });
    entries.for_each(|(_, (family, recipe))| {
        let witness = recipe.witness(&family).unwrap_or_else(|| panic!("{family} by {recipe:?}"));
        let proof = step(Statement::Member(family), Vec::new(), Rule::Witness(witness));
        accept(&certificate(Vec::new(), proof), &Budget::default()).unwrap();
    });
}

#[test]
fn the_goppa_and_bch_codes_are_as_listed() {
    let listed = Vec::from_iter(catalogue().iter().map(|(family, _)| family.parameters()));
    for published in [[63, 24, 15], [127, 64, 21], [128, 64, 22], [255, 131, 37], [1024, 524, 101]]
    {
        assert!(listed.contains(&published), "{published:?}");
    }
    assert_catalogue_is_true(1..=128, 1);
}

#[test]
#[ignore = "takes about half a minute; .ci/run runs it"]
fn so_are_the_long_ones() {
    assert_catalogue_is_true(129..=1024, 20);
}

#[test]
fn a_long_table_is_printed_audited_and_compared_with() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    let table = done(folder, "table lcd --max-n 53 --format csv");
    assert_eq!(table.lines().count(), 1 + 53 * 54 / 2);
    let refused = run(folder, "table lcd --max-n 129");
    assert!(refused.status == 2 && refused.err.contains("reach n = 128"), "{}", refused.err);
    // Brouwer's bound on linear [100,50] codes is 24.
    std::fs::write(folder.join("t.csv"), "n,k,lower\n65,40,10\n100,50,26\n").unwrap();
    let report: Value = serde_json::from_str(&done(folder, "audit t.csv --format json")).unwrap();
    assert_eq!([&report["summary"][0]["confirmed"], &report["summary"][0]["refuted"]], [1, 1]);
    let report = done(&super::cases(), "inspect cyclic-65-12-26.txt");
    assert!(report.contains("LCD[65,12]"), "{report}");
}

#[test]
fn the_certificate_of_a_long_cell_stands_alone_and_gives_its_code_back() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    for cell in ["97 41", "120 71"] {
        let shown = done(folder, &format!("show lcd {cell}"));
        let statement = format!("{}\n", shown.lines().next().unwrap());
        assert!(done(folder, &format!("explain lcd {cell} -o p.json")).starts_with(&statement));
        assert_eq!(done(folder, "verify p.json"), statement);
        assert!(run(folder, "inspect p.json --timeout 0.1").out.contains("hull dimension"));
    }
}

#[test]
fn the_long_tables_are_regenerated_the_same_at_any_thread_count() {
    let folder = tempdir().unwrap();
    let folder = folder.path();
    for threads in [1, 2] {
        let counts = done(
            folder,
            &format!(
                "regenerate --long --max-n 51 --effort 300 --out {threads} --threads {threads}"
            ),
        );
        assert!(counts.contains("LCD[n,k], n <= 51: 51 cells certified"), "{counts}");
    }
    let first = contents(&folder.join("1"));
    assert!(first == contents(&folder.join("2")));
    // These are cyclic codes of length 51.
    for (cell, least) in [("lcd 51 16", 14), ("lin 51 8", 24), ("lin 51 19", 14)] {
        let shown = done(folder, &format!("show {cell} --certificates 1 --format json"));
        let shown: Value = serde_json::from_str(&shown).unwrap();
        assert!(shown["lower"].as_u64().unwrap() >= least, "{shown}");
    }
    done(folder, "verify 1");
    for length in [50, 129] {
        assert_eq!(run(folder, &format!("regenerate --long --max-n {length} --out 3")).status, 2);
    }
    assert_eq!(run(folder, "regenerate --max-n 64 --out 3").status, 2);
}

#[test]
#[ignore = "needs ../shared; .ci/run runs it"]
fn the_long_tables_meet_the_published_linear_bounds_with_shared() {
    let published = crate::read_shared("reference/linear-bounds.csv");
    let row = |line: &str| Vec::from_iter(line.split(',').map(|own| own.parse::<usize>().unwrap()));
    let rows = Vec::from_iter(published.lines().skip(1).map(row).filter(|row| row[0] > 50));
    let [lcd, lin] = [Table::LCD, Table::LIN].map(|table| {
        FACTS.cells(&Vec::from_iter(rows.iter().map(|row| table.at(row[0], row[1])))).unwrap()
    });
    let mut gaps = Vec::new();
    for ((row, lcd), lin) in rows.iter().zip(lcd).zip(lin) {
        assert!(lcd.lower <= lin.lower && lcd.upper <= lin.upper, "{}", lcd.statement());
        assert!(lin.lower <= row[3] && row[2] <= lin.upper, "{}", lin.statement());
        gaps.extend((8..=row[0] - 9).contains(&row[1]).then(|| row[2] as f64 - lcd.lower as f64));
    }
    assert!(gaps.iter().sum::<f64>() / (gaps.len() as f64) < 1.2);
}

/// With `LCDCERT_CELLS_OUT`, the certificates of some cells are written to that folder, for the
/// verified checker.
#[test]
#[ignore = "for the verified checker; .ci/run runs it"]
fn seeded_cells_of_each_kind_are_accepted() {
    let mut random = Random::new(4);
    let place = |i: usize| {
        let n = 51 + random.below(if i.is_multiple_of(10) { 400 } else { 78 });
        [Table::LCD, Table::LIN, Table::LCD, Table::of_hull(1)][i % 4]
            .at(n, 1 + random.below(n - 1))
    };
    let places = Vec::from_iter((0..200).map(place));
    let cells = FACTS.cells(&places).unwrap();
    assert!(cells.iter().all(|cell| cell.lower > 0 && cell.lacking.is_empty()));
    let Some(folder) = std::env::var_os("LCDCERT_CELLS_OUT") else { return };
    for cell in cells.iter().filter(|cell| cell.on_file.is_empty()) {
        let file = std::path::Path::new(&folder).join(cell.place.name() + ".json");
        write_certificate(&file, &FACTS.export(cell).unwrap()).unwrap();
    }
}
