//! Every interval comes from the checker, and says how much of its proof was seen.

use crate::fixture::{Folder, HEAVY, MAX_N, assert_says, digest_line, lcd, lck, triangle};
use lcdcert::check::read::read_file;
use lcdcert::check::{Family, Statement};
use lcdcert::store::shipped::{Cell, Function, Method, Shipped, Support};
use lcdcert::store::steps::witness_code;
use lcdcert::store::write::to_bytes;
use std::fs;

fn open(folder: &Folder) -> Shipped {
    Shipped::folder(&folder.path("proofs")).unwrap()
}

fn truth(cell: &Cell) -> usize {
    match cell.function {
        Function::Lcd => lcd(cell.n, cell.index),
        Function::Lck => lck(cell.n, cell.index),
    }
}

fn both_tables(shipped: &Shipped) -> Vec<Cell> {
    [Function::Lcd, Function::Lck].map(|function| shipped.table(function, MAX_N).unwrap()).concat()
}

#[test]
fn the_built_in_cells_agree_with_brute_force() {
    for cell in both_tables(&Shipped::built_in()) {
        assert_eq!((cell.exact(), cell.support()), (Some(truth(&cell)), Support::Replayed));
    }
}

#[test]
fn a_cell_has_its_witness_and_its_method() {
    let folder = Folder::new();
    let shipped = open(&folder);
    assert_eq!(shipped.max_n(), MAX_N);
    assert_eq!(shipped.cell(Function::Lcd, 9, 2).unwrap(), None);
    for cell in both_tables(&shipped).iter().filter(|cell| cell.lower > 0) {
        let wanted = cell.function.family(cell.n, cell.index, truth(cell));
        let step = shipped.witness(cell).unwrap().unwrap();
        let (code, d, _) = witness_code(&step).unwrap();
        assert!(code.is_lcd() && code.k() == wanted.k && d >= wanted.d, "{cell:?}");
    }
    let method = |function, n, index| shipped.cell(function, n, index).unwrap().unwrap().method;
    assert_eq!(method(Function::Lcd, 7, 1), Method::Elementary);
    assert_eq!(method(Function::Lcd, 7, 4), Method::Lp);
    assert_eq!(method(Function::Lck, 8, 8), Method::Lp);
}

#[test]
fn a_heavy_lemma_is_on_file_until_it_is_replayed() {
    let folder = Folder::new();
    let support = |shipped: Shipped| shipped.cell(Function::Lck, 6, 4).unwrap().unwrap().support();
    assert_eq!(support(open(&folder)), Support::OnFile);
    assert_eq!(support(open(&folder).replaying(true)), Support::Replayed);

    let run = folder.run("table lcd --format csv");
    assert_says(
        &run.err,
        "On file, not replayed in this run: 1 heavy lemma behind 1 cell (LCD[6,2])",
    );
    assert_eq!(folder.run("table lcd --format csv --replay").err, "");

    fs::remove_file(folder.proof("accepted.sha256")).unwrap();
    assert_eq!(support(open(&folder)), Support::Replayed);
}

#[test]
fn a_changed_heavy_lemma_is_replayed_and_rejected() {
    let folder = Folder::new();
    let mut lemma = read_file(&folder.proof(HEAVY)).unwrap();
    lemma.claim = Statement::None(Family::lcd(6, 2, 3));
    lemma.proof[0].claim = lemma.claim.clone();
    let bytes = to_bytes(&folder.proof(HEAVY), &lemma).unwrap();
    fs::write(folder.proof(HEAVY), &bytes).unwrap();
    let run = folder.run("table lcd");
    assert_eq!((run.status, run.out.as_str()), (1, ""));
    assert_says(&run.err, "no-lcd-6-2-4.json.gz: rejected at step");

    folder.write("proofs/accepted.sha256", digest_line(&bytes));
    assert_eq!(folder.run("table lcd --replay").status, 1);
}

#[test]
fn a_missing_lemma_widens_only_the_cells_that_need_it() {
    let folder = Folder::new();
    for name in [HEAVY, "lemmas/no-lcd-7-3-4.json"] {
        fs::remove_file(folder.proof(name)).unwrap();
    }
    let cells = open(&folder).table(Function::Lcd, MAX_N).unwrap();
    let lacking = cells.iter().filter(|cell| cell.support() == Support::Lacking);
    let lacking: Vec<_> = lacking.map(|c| (c.n, c.index, c.lower, c.upper)).collect();
    // LCD[6,2] <= LCD[7,2] = 4, and LCD[7,3] <= LCD[8,3] = 3.
    assert_eq!(lacking, [(6, 2, 3, 4), (7, 3, 3, 3)]);
    let run = folder.run("table lck");
    assert_eq!(run.status, 0);
    assert_says(&run.out, "Lacking: no-lcd-6-2-4, no-lcd-7-3-4.");
}

#[test]
fn intervals_stay_true_as_files_go_missing() {
    let (folder, mut random) = (Folder::new(), lcdcert::random::Random::new(5));
    let mut files = lcdcert::check::read::list(&folder.path("proofs")).unwrap();
    random.shuffle(&mut files);
    for lost in files[1..].chunks(8) {
        lost.iter().for_each(|file| fs::remove_file(file).unwrap());
        for cell in both_tables(&open(&folder)) {
            assert!((cell.lower..=cell.upper).contains(&truth(&cell)), "{cell:?}");
            assert!(cell.exact().is_some() || cell.support() == Support::Lacking, "{cell:?}");
        }
    }
}

#[test]
fn a_false_or_misfiled_certificate_is_an_error() {
    let folder = Folder::new();
    let text = fs::read_to_string(folder.proof("lcd/lcd-6-2.json")).unwrap();
    let edit = text.replace(r#""lower":3,"upper":3"#, r#""lower":4,"upper":4"#);
    folder.write("proofs/lcd/lcd-6-2.json", edit);
    let run = folder.run("table lcd");
    assert_eq!(run.status, 1);
    assert_says(&run.err, "no premise gives an LCD [6,2,4] code");
    assert_eq!(folder.run("table lcd --max-n 5").status, 0, "only the cells asked for are loaded");

    fs::copy(folder.proof("lcd/lcd-7-2.json"), folder.proof("lcd/lcd-6-2.json")).unwrap();
    let run = folder.run("table lcd");
    assert_eq!(run.status, 1);
    assert_says(&run.err, "expected a claim about LCD[6,2], found: LCD[7,2] = 4");
}

#[test]
fn a_borrowed_witness_is_checked_too() {
    let folder = Folder::new();
    fs::remove_file(folder.proof(HEAVY)).unwrap();
    let text = fs::read_to_string(folder.proof("lcd/lcd-6-2.json")).unwrap();
    folder.write("proofs/lcd/lcd-6-2.json", text.replace(r#""rows":["1"#, r#""rows":["0"#));
    let error = open(&folder).cell(Function::Lcd, 6, 2).unwrap_err();
    assert_says(&error.to_string(), "rejected at step \"code-6-2-3\"");
}

#[test]
fn csv_has_exactly_the_four_columns() {
    let folder = Folder::new();
    for (name, letter) in [("lcd", "k"), ("lck", "d")] {
        let value = if name == "lcd" { lcd } else { lck };
        let rows = triangle(MAX_N).map(|(n, i)| format!("{n},{i},{0},{0}\n", value(n, i)));
        let expected = format!("n,{letter},lower,upper\n{}", rows.collect::<String>());
        assert_eq!(folder.run(&format!("table {name} --format csv")).out, expected);
    }
}

#[test]
fn lengths_without_certificates_are_refused() {
    let folder = Folder::new();
    let run = folder.run("table lcd --max-n 9");
    assert_eq!(run.status, 2);
    assert_says(&run.err, "the certificates reach n = 8, not 9");
    let run = folder.run_built_in("table lcd --certificates .");
    assert_eq!(run.status, 2);
    assert_says(&run.err, "expected certificates in the folders");
}
