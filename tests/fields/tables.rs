use super::profile;
use crate::hulls::reference;
use lcdcert::check::{Field, Place, Table};
use lcdcert::internal::limits::Budget;
use lcdcert::internal::prove::{Cell, Facts, Support};
use lcdcert::internal::store::write::write_certificate;
use std::path::Path;

/// Up to length `max_n`, or as far as each table is shipped.
fn shipped(field: Field, max_n: usize) -> Vec<Cell> {
    let facts = Facts::built_in(&Budget::default());
    let tables = (0..=8)
        .map(Table::of_hull)
        .chain([Table::SO, Table::LIN])
        .filter_map(|own| own.over(field));
    facts
        .cells(&Vec::from_iter(
            tables.flat_map(|table| table.triangle(max_n.min(facts.reach(table)))),
        ))
        .unwrap()
}

#[test]
fn every_hull_is_exact_to_its_length_and_has_a_code_of_that_hull() {
    for (field, longest) in [(Field::Ternary, 17), (Field::Quaternary, 14)] {
        let cells = shipped(field, longest);
        assert_eq!(cells.len(), 11 * longest * (longest + 1) / 2);
        for cell in cells {
            let Place { n, index: k, .. } = cell.place;
            assert!(cell.is_settled() && cell.support() != Support::Lacking, "{}", cell.place);
            let family = cell.place.family(1);
            let hull = family.min_hull();
            let is_missing_self_dual = field == Field::Ternary && 2 * hull == n && n % 4 == 2;
            assert_eq!(
                cell.lower == 0,
                hull > k.min(n - k) || is_missing_self_dual,
                "{}",
                cell.place
            );
            if let Some((code, _)) = cell.generator().unwrap().filter(|_| k <= 6) {
                let (d, own) = profile(&code);
                assert_eq!((code.field(), code.n(), code.k(), d), (field, n, k, cell.lower));
                assert!(family.conditions().hull.contains(own), "{}", cell.place);
            }
        }
    }
}

/// The formulas of Pang, Zhu and Kai for GF(3), and of Lu, Li, Guo and Fu for GF(4).
#[test]
fn dimension_two_follows_the_published_formulas() {
    let facts = Facts::built_in(&Budget::default());
    for (field, reaching) in [(Field::Ternary, &[1, 2][..]), (Field::Quaternary, &[1, 2, 3])] {
        let (q, formula) = (field.order() as i128, facts.formula(field, 2).unwrap().unwrap());
        for n in (3..60).chain(1_000_000..1_000_020) {
            let d = q * n / (q + 1) - i128::from(!reaching.contains(&(n % (q + 1))));
            assert_eq!(formula.interval(n), (d, d), "n = {n} over {field}");
        }
    }
}

#[test]
fn every_length_is_exact_up_to_dimension_three() {
    let facts = Facts::built_in(&Budget::default());
    for (&field, k) in Field::LARGER.iter().flat_map(|field| (1..=3).map(move |k| (field, k))) {
        let formula = facts.formula(field, k).unwrap().unwrap();
        assert!(formula.classes.iter().all(|(class, _)| class.lower == class.upper));
        assert!(formula.short.iter().all(|cell| cell.is_settled()));
        for n in 100..125 {
            let cell = facts.cell(Table::lcd(field).at(n, k)).unwrap();
            assert_eq!(
                (cell.lower as i128, cell.upper as i128),
                formula.interval(n as i128),
                "{}",
                cell.place
            );
            assert_eq!(profile(&cell.generator().unwrap().unwrap().0), (cell.lower, 0));
        }
    }
}

#[test]
#[ignore = "reads ../shared"]
fn the_tables_agree_with_the_references_with_shared() {
    let facts = Facts::built_in(&Budget::default());
    let cells = |rows: &[Vec<usize>], place: &dyn Fn(&[usize]) -> Place| {
        assert!(rows.len() > 300);
        facts.cells(&Vec::from_iter(rows.iter().map(|row| place(row)))).unwrap()
    };
    let over = |table: Table, q: usize| table.over(Field::of_order(q as u64).unwrap()).unwrap();
    let rows = Vec::from_iter(reference("hull-distances").into_iter().filter(|row| row[0] > 2));
    for (cell, row) in cells(&rows, &|row| over(Table::of_hull(row[1]), row[0]).at(row[2], row[3]))
        .iter()
        .zip(&rows)
    {
        assert_eq!(cell.exact(), Some(row[4]), "{}", cell.place);
    }
    let rows = reference("prototype-lcd");
    for (cell, row) in
        cells(&rows, &|row| over(Table::LCD, row[0]).at(row[1], row[2])).iter().zip(&rows)
    {
        assert!(cell.lower <= row[4] && row[3] <= cell.upper, "{}", cell.place);
    }
}

/// With `LCDCERT_CELLS_OUT`, the certificate of each cell up to length `LCDCERT_CELLS` is written to
/// that folder, for the verified checker. The files cite the shipped lemmas.
#[test]
#[ignore = "checks every cell to length 30"]
fn the_tables_reach_their_targets() {
    for (field, targets) in
        [(Field::Ternary, [210, 285, 355]), (Field::Quaternary, [193, 250, 305])]
    {
        let cells = shipped(field, 30);
        for (max_n, least) in [20, 25, 30].into_iter().zip(targets) {
            let own = cells
                .iter()
                .filter(|own| own.place.table == Table::lcd(field) && own.place.n <= max_n);
            assert!(own.filter(|cell| cell.is_settled()).count() >= least, "{field}, n <= {max_n}");
        }
        let Some(folder) = std::env::var_os("LCDCERT_CELLS_OUT") else { continue };
        let longest = std::env::var("LCDCERT_CELLS").map_or(30, |text| text.parse().unwrap());
        for cell in cells.iter().filter(|cell| cell.place.n <= longest) {
            let certificate = cell.proof().certificate(&|step| step.is_a_file());
            write_certificate(&Path::new(&folder).join(cell.place.name() + ".json"), &certificate)
                .unwrap();
        }
    }
}
