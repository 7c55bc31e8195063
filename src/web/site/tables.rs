//! The tables with their codes, and the theorems for every length.

use crate::folder::Folder;
use crate::steps::Steps;
use lcdcert::check::{Field, MAX_CLASS_DIMENSION, Place, Statement, Table};
use lcdcert::internal::algebra::code::{Code, derive, export};
use lcdcert::internal::api::Failure;
use lcdcert::internal::prove::{Cell, Facts};
use lcdcert::internal::report::document::Shade;
use lcdcert::internal::report::table::square;
use rayon::prelude::*;
use serde_json::{Value, json};

/// The checker tests the rank and the hull of each derived matrix, and its distance if that takes
/// at most this work. `show` allows more, which for all cells would take many minutes.
const LISTING_WORK: u128 = 1 << 21;

/// Every table that has a code.
fn all(facts: &Facts) -> Vec<Table> {
    let of_field = |&field: &Field| {
        let over = move |table: Table| table.over(field);
        let hulls = (1..).map_while(move |hull| {
            over(Table::of_hull(hull)).filter(|&table| 2 * hull <= facts.reach(table))
        });
        [Table::LCD, Table::LCK, Table::LIN, Table::SO].into_iter().filter_map(over).chain(hulls)
    };
    Field::ALL.iter().flat_map(of_field).collect()
}

/// The first part of an address, such as `lcd_3`.
fn id(table: Table) -> String {
    table.symbol().to_lowercase()
}

/// The position of the shade in the list, which takes it if it is new.
fn number(shade: Shade, shades: &mut Vec<Shade>) -> usize {
    shades.iter().position(|own| *own == shade).unwrap_or_else(|| {
        shades.push(shade);
        shades.len() - 1
    })
}

fn with_generator(facts: &Facts, cell: &Cell) -> Result<(Cell, Option<Code>), Failure> {
    let whole = facts.whole(cell)?;
    let code = whole.generator_within(LISTING_WORK)?.map(|(code, _)| code);
    Ok((whole, code))
}

/// Writes a grid for each table and a file for each of its rows. Returns the tables and the shades.
pub fn write(facts: &Facts, steps: &mut Steps, folder: &Folder) -> Result<(Value, Value), Failure> {
    let mut shades = Vec::new();
    let mut listed = Vec::new();
    for table in all(facts) {
        eprintln!("checking {table}");
        let longest = facts.far_reach(table);
        let cells = facts.cells(&table.triangle(longest))?;
        let whole = cells.par_iter().map(|cell| with_generator(facts, cell));
        let whole = whole.collect::<Result<Vec<_>, _>>()?;
        let mut grid = Vec::new();
        let mut files = Vec::new();
        for row in whole.chunk_by(|(a, _), (b, _)| a.place.n == b.place.n) {
            let mut squares = Vec::new();
            let mut pages = Vec::new();
            for (cell, code) in row {
                let square = square(cell);
                let views = [square.status, square.method.unwrap_or(square.status)];
                let [status, method] = views.map(|shade| number(shade, &mut shades));
                squares.push([cell.lower, cell.upper, status, method]);
                let rows = code.iter().flat_map(Code::rows).map(ToString::to_string);
                let generator = Vec::from_iter(rows);
                pages.push(json!({"step": steps.add(&cell.proof())?, "generator": generator}));
            }
            files.push((format!("cells/{}-{}", id(table), row.len()), Value::from(pages)));
            grid.push(squares);
        }
        files.push((format!("tables/{}", id(table)), json!(grid)));
        files.par_iter().try_for_each(|(name, content)| folder.data(name, content))?;
        listed.push(json!({
            "id": id(table),
            "name": table.name(),
            "field": table.field(),
            "symbol": table.symbol(),
            "letter": table.letter(),
            "meaning": table.meaning(),
            "longest": longest,
        }));
    }
    let shade = |Shade { colour, sign, meaning }| json!({"colour": colour, "sign": sign, "meaning": meaning});
    Ok((listed.into(), shades.into_iter().map(shade).collect()))
}

/// For each field and dimension, the theorem of each residue class and the cells before them.
pub fn theorems(facts: &Facts, steps: &mut Steps) -> Result<Value, Failure> {
    let mut all = Vec::new();
    for (&field, k) in
        Field::ALL.iter().flat_map(|own| (1..=MAX_CLASS_DIMENSION).map(move |k| (own, k)))
    {
        let Some(formula) = facts.formula(field, k)? else { continue };
        let mut lines = Vec::new();
        for (class, file) in &formula.classes {
            let claim = Statement::LcdClass(*class);
            let proof = facts.all_known(field).classes().find(|proof| proof.claim == claim);
            let proof = proof.ok_or_else(|| Failure::about(file, "another file has its class"))?;
            let address = format!("lemma/{}", steps.add(proof)?);
            lines.push((claim, address, class.lower == class.upper));
        }
        for cell in &formula.short {
            let Place { table, n, index } = cell.place;
            let address = match n <= facts.far_reach(table) {
                true => format!("{}/{n}/{index}", id(table)),
                false => format!("lemma/{}", steps.add(&facts.whole(cell)?.proof())?),
            };
            lines.push((cell.statement(), address, cell.is_settled()));
        }
        let line = |(claim, address, is_exact): (Statement, _, _)| json!({"statement": claim.to_string(), "address": address, "isExact": is_exact});
        let lines = Vec::from_iter(lines.into_iter().map(line));
        all.push(json!({"table": id(Table::lcd(field)), "k": k, "lines": lines}));
    }
    Ok(all.into())
}

/// For each field, the names of its digits, and the text before and after a matrix in each system.
pub fn programs() -> Value {
    let of_field = |&field: &Field| {
        let code = derive::unit(field, 1);
        let around = |write: fn(&Code, &str) -> String| {
            json!(Vec::from_iter(write(&code, "").split(&export::lists(&code))))
        };
        let systems = [
            json!(["Magma", around(export::magma)]),
            json!(["GAP", around(export::gap)]),
            json!(["Sage", around(export::sage)]),
        ];
        let program = json!({"entries": export::entry_names(field), "systems": systems});
        (field.order().to_string(), program)
    };
    Value::Object(Field::ALL.iter().map(of_field).collect())
}
