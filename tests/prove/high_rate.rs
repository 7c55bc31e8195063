//! Many long cells at once, whose matrices are shared and not kept.

use super::{cases, done};
use lcdcert::check::Table;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::limits::Budget;
use lcdcert::internal::prove::Facts;
use lcdcert::internal::store::write::to_json;
use serde_json::Value;

/// With 12 checks or more, all these lengths have an LCD code of distance 4.
#[test]
fn a_table_of_high_rates_is_audited() {
    let report = done(&cases(), "audit high-rate-table.csv --format json");
    let summary = &serde_json::from_str::<Value>(&report).unwrap()["summary"][0];
    assert_eq!([&summary["total"], &summary["refuted"]], [20, 20]);
}

#[test]
fn a_cell_is_the_same_among_others_as_alone_and_has_a_whole_certificate() {
    let facts = Facts::built_in(&Budget::default());
    let mut random = Random::new(5);
    for table in [Table::LCD, Table::LCK, Table::LIN, Table::of_hull(1)] {
        let mut place = |_| {
            let n = 51 + random.below(250);
            table.at(
                n,
                if table == Table::LCK { 3 + random.below(2) } else { n - 7 - random.below(9) },
            )
        };
        let places = Vec::from_iter((0..8).map(&mut place));
        for cell in facts.cells(&places).unwrap() {
            let alone = facts.cell(cell.place).unwrap();
            assert_eq!((cell.statement(), &cell.on_file), (alone.statement(), &alone.on_file));
            if cell.on_file.is_empty() {
                let fact = lcdcert::verify_bytes(to_json(&facts.export(&cell).unwrap())).unwrap();
                assert_eq!(fact.to_string(), cell.statement().to_string());
            }
        }
    }
}

#[test]
fn the_evidence_against_a_row_of_high_rate_has_its_matrix() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("t.csv"), "n,k,d\n200,188,3\n").unwrap();
    done(folder.path(), "audit t.csv --evidence proofs");
    assert!(done(folder.path(), "verify proofs").starts_with("4 <= LCD[200,188]"));
}
