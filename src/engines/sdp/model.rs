//! The rows and blocks of a case in floating point, scaled so that a solver can work on them.
//!
//! An unknown is measured from its mean in a random code, in units of about its standard deviation.
//! Each row and block is scaled to a norm near 1 by a power of two. Coefficients are collected in
//! integers first: a row that vanishes identically would otherwise be left as noise.

use super::program::{Coefficients, ConeProgram, Pencil, RowGroup};
use crate::check::rules::lp::Quantity;
use crate::check::rules::sdp::{PairRow, Pairs, Triple};
use faer::Mat;
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{DefaultHasher, Hash, Hasher};

/// The column of J(0,0,0) = 1, which carries the constants.
const ONE: usize = usize::MAX;

pub struct Unknown {
    pub mean: f64,
    pub deviation: f64,
    /// The bounds that the checker uses.
    pub range: [f64; 2],
}

/// A row of the program is the checker's times `sign` and 2^`exponent`.
pub struct Label {
    pub row: PairRow,
    pub sign: i8,
    pub exponent: i32,
}

pub struct ScaledCase {
    pub program: ConeProgram,
    pub unknowns: Vec<Unknown>,
    pub rows: Vec<Label>,
    /// The number of each block, and its weights with the exponent that scales the line of each.
    pub blocks: Vec<(usize, Vec<(usize, i32)>)>,
}

/// A linear form, as terms that are not yet collected.
type LinearForm = Vec<(usize, i128)>;

struct Builder<'a> {
    pairs: &'a Pairs<'a>,
    n: usize,
    model: ScaledCase,
    columns: BTreeMap<Triple, usize>,
    /// The column of each U_w that may be 1.
    marked: BTreeMap<usize, usize>,
    /// For each weight i, the t, s and column of each J(i,t,s) that may be positive, by column.
    cells: Vec<Vec<(usize, usize, usize)>>,
    /// Hashes of the rows so far. Symmetries of the case make many rows equal.
    seen: BTreeSet<u64>,
    group: Vec<(Label, f64, Coefficients)>,
}

fn float(x: &BigInt) -> f64 {
    x.to_f64().unwrap_or(f64::NAN)
}

/// A dimension is far too low for any bound or coefficient to be out of range.
fn narrow(x: &BigInt) -> i128 {
    x.to_i128().unwrap_or_default()
}

fn exponent_near(x: f64) -> i32 {
    ((x * std::f64::consts::SQRT_2).to_bits() >> 52) as i32 - 1023
}

fn collected(mut form: LinearForm) -> LinearForm {
    form.sort_by_key(|&(column, _)| column);
    let sums =
        form.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0, run.iter().map(|term| term.1).sum()));
    sums.filter(|&(_, sum)| sum != 0).collect()
}

impl ScaledCase {
    pub fn new(pairs: &Pairs) -> ScaledCase {
        let mut builder = Builder::new(pairs);
        builder.add_single_rows();
        for i in 1..=builder.n {
            builder.add_products(i);
            builder.add_mixed_rows(i);
            builder.end_group();
        }
        builder.add_hull_row();
        (0..=builder.n / 2).for_each(|r| builder.add_block(r));
        builder.model
    }
}

impl<'a> Builder<'a> {
    fn new(pairs: &'a Pairs) -> Builder<'a> {
        let Pairs { system, case, tables, .. } = *pairs;
        let (n, k) = (system.family.n(), system.family.k());
        let density = 2f64.powi(k as i32 - n as i32 + i32::from(system.family.is_even()));
        let range_of = |q: usize| [float(&case.lower[q]), float(&case.upper[q])];
        let mut unknowns = Vec::new();
        let mut columns = BTreeMap::from([([0; 3], ONE)]);
        let mut column = |triple: Triple| {
            *columns.entry(triple).or_insert_with(|| {
                let mean = tables.all_pairs(triple) as f64
                    * density
                    * if triple[0] == 0 { 1.0 } else { density };
                let range =
                    if triple[0] == 0 { range_of(triple[1]) } else { [0.0, 4f64.powi(k as i32)] };
                unknowns.push(Unknown { mean, deviation: mean.max(1.0).sqrt(), range });
                unknowns.len() - 1
            })
        };
        let cells = Vec::from_iter((0..=n).map(|i| {
            let all = (0..=i).flat_map(|t| (0..=n - i).map(move |s| (t, s)));
            let mut cells = Vec::from_iter(
                all.filter_map(|(t, s)| Some((t, s, column(pairs.unknown(i, t, s)?)))),
            );
            cells.sort_by_key(|cell| cell.2);
            cells
        }));
        let mut marked = BTreeMap::new();
        for (w, &q) in system.marked().iter().enumerate() {
            if case.upper[q].is_positive() {
                marked.insert(w, unknowns.len());
                unknowns.push(Unknown { mean: 0.0, deviation: 1.0, range: range_of(q) });
            }
        }
        let floors = unknowns.iter().map(|u| (u.mean - u.range[0]) / u.deviation).collect();
        let program = ConeProgram { floors, rows: Vec::new(), blocks: Vec::new() };
        let model = ScaledCase { program, unknowns, rows: Vec::new(), blocks: Vec::new() };
        Builder {
            pairs,
            n,
            model,
            columns,
            marked,
            cells,
            seen: BTreeSet::new(),
            group: Vec::new(),
        }
    }

    fn column(&self, i: usize, t: usize, s: usize) -> Option<usize> {
        self.columns.get(&self.pairs.unknown(i, t, s)?).copied()
    }

    /// The value of a form at the mean, its coefficients in the units of the unknowns, and their norm.
    fn scaled(&self, form: impl Iterator<Item = (usize, f64)>) -> (f64, Coefficients, f64) {
        let mut constant = 0.0;
        let mut terms = Vec::new();
        let mut squares = 0.0;
        for (column, c) in form {
            let unknown = self.model.unknowns.get(column);
            let [mean, deviation] = unknown.map_or([1.0; 2], |u| [u.mean, u.deviation]);
            constant += c * mean;
            squares += (c * deviation).powi(2);
            terms.extend(unknown.map(|_| (column, c * deviation)));
        }
        (constant, terms, squares.sqrt())
    }

    /// Adds the row that says that `sign` times the form is not negative.
    fn add(&mut self, row: PairRow, sign: i8, form: LinearForm) {
        let form = collected(form);
        let mut hasher = DefaultHasher::new();
        form.iter().for_each(|&(column, c)| (column, c * i128::from(sign)).hash(&mut hasher));
        let follows_from_floors = form.iter().all(|&(_, c)| c * i128::from(sign) > 0);
        if follows_from_floors || !self.seen.insert(hasher.finish()) {
            return;
        }
        let (constant, terms, norm) =
            self.scaled(form.iter().map(|&(column, c)| (column, c as f64)));
        let exponent = -exponent_near(norm);
        let unit = f64::from(sign) * 2f64.powi(exponent);
        let terms = terms.into_iter().map(|(column, c)| (column, c * unit)).collect();
        self.group.push((Label { row, sign, exponent }, constant * unit, terms));
    }

    fn end_group(&mut self) {
        let used = self.group.iter().flat_map(|(.., terms)| terms).map(|&(column, _)| column);
        let columns = Vec::from_iter(BTreeSet::from_iter(used));
        let mut matrix = Mat::zeros(self.group.len(), columns.len());
        let mut constants = Vec::new();
        for (i, (label, constant, terms)) in self.group.drain(..).enumerate() {
            for (column, c) in terms {
                matrix[(i, columns.partition_point(|&other| other < column))] = c;
            }
            constants.push(constant);
            self.model.rows.push(label);
        }
        if !constants.is_empty() {
            self.model.program.rows.push(RowGroup { columns, matrix, constants });
        }
    }

    /// Adds the rows for both bounds of a quantity. They multiply the unknown `factor`.
    fn add_bounds(&mut self, row: PairRow, quantity: usize, factor: usize, form: LinearForm) {
        let Pairs { system, case, .. } = *self.pairs;
        for (sign, bounds) in [(1, &case.lower), (-1, &case.upper)] {
            let bound = narrow(&(&bounds[quantity] * &system.quantities[quantity].scale));
            self.add(row, sign, [&form[..], &[(factor, -bound)]].concat());
        }
    }

    fn add_single_rows(&mut self) {
        let system = self.pairs.system;
        for (q, quantity) in system.quantities.iter().enumerate() {
            let column = |j: usize| match j.checked_sub(self.n + 1) {
                None => self.column(j, 0, 0),
                Some(w) => self.marked.get(&w).copied(),
            };
            let terms =
                quantity.row.iter().enumerate().filter_map(|(j, c)| Some((column(j)?, narrow(c))));
            self.add_bounds(PairRow::Single(q), q, ONE, terms.collect());
        }
        self.end_group();
    }

    /// The products that count the words, and those of the signature.
    fn add_products(&mut self, i: usize) {
        let quantities = &self.pairs.system.quantities;
        let Some(factor) = self.column(i, 0, 0) else { return };
        for quantity in
            [self.pairs.system.at(Quantity::B(0))].into_iter().chain(self.pairs.case.signature())
        {
            let term = |&(t, s, column): &(usize, usize, usize)| {
                (column, narrow(&quantities[quantity].row[t + s]))
            };
            let form = self.cells[i].iter().map(term).collect();
            self.add_bounds(PairRow::Times { quantity, i }, quantity, factor, form);
        }
    }

    fn mixed(&self, i: usize, a: usize, b: usize) -> LinearForm {
        let on = self.pairs.tables.krawtchouk(i, a);
        let off = self.pairs.tables.krawtchouk(self.n - i, b);
        self.cells[i].iter().map(|&(t, s, column)| (column, on[t] * off[s])).collect()
    }

    fn add_mixed_rows(&mut self, i: usize) {
        let Pairs { system, case, .. } = *self.pairs;
        let (n, k) = (system.family.n(), system.family.k());
        // A dual word has an even number of ones on the support of a codeword.
        for (a, b) in (0..=i).step_by(2).flat_map(|a| (0..=n - i).map(move |b| (a, b))) {
            let is_zero = !case.upper[system.at(Quantity::B(a + b))].is_positive()
                || (a, b, system.family.max_hull()) == (i, 0, 0);
            for sign in [1, -1].into_iter().take(1 + usize::from(is_zero)) {
                self.add(PairRow::Mixed { i, a, b }, sign, self.mixed(i, a, b));
            }
        }
        if !system.marked().is_empty() {
            let mut form = self.mixed(i, 0, n - i);
            form.extend(self.marked.get(&i).map(|&column| (column, -(1 << k))));
            [1, -1].into_iter().for_each(|sign| self.add(PairRow::Marked(i), sign, form.clone()));
        }
    }

    fn add_hull_row(&mut self) {
        let system = self.pairs.system;
        if system.marked().is_empty() && system.family.restricts_hull() {
            let most = (ONE, -(1 << (system.family.k() + system.family.max_hull())));
            let form = (0..=self.n).flat_map(|i| self.mixed(i, i, 0)).chain([most]);
            self.add(PairRow::Hull, -1, form.collect());
            self.end_group();
        }
    }

    /// The terms of entry (i,j) of block r.
    fn entry(&self, r: usize, i: usize, j: usize) -> (f64, Coefficients, f64) {
        let tables = self.pairs.tables;
        let mut form = LinearForm::new();
        let mut all_pairs = BTreeMap::new();
        for t in (i + j).saturating_sub(self.n)..=i.min(j) {
            if let Some(unknown) = self.pairs.unknown(i, t, j - t) {
                form.push((self.columns[&unknown], tables.beta(r, i, j, t)));
                all_pairs.insert(self.columns[&unknown], tables.all_pairs(unknown) as f64);
            }
        }
        self.scaled(
            collected(form).into_iter().map(|(column, c)| (column, c as f64 / all_pairs[&column])),
        )
    }

    fn add_block(&mut self, r: usize) {
        // With the all-one word, the lines of the weights i and n - i are proportional.
        let last = if self.pairs.has_all_one { self.n / 2 } else { self.n - r };
        let norms = (r..=last).map(|i| (i, self.entry(r, i, i).2)).filter(|&(_, norm)| norm > 0.0);
        let lines = Vec::from_iter(norms.map(|(i, norm)| (i, -exponent_near(norm.sqrt()))));
        let mut constant = Mat::zeros(lines.len(), lines.len());
        let mut entries = Vec::new();
        for (p, &(i, own)) in lines.iter().enumerate() {
            for (q, &(j, other)) in lines.iter().enumerate().take(p + 1) {
                let (value, terms, _) = self.entry(r, i, j);
                let unit = 2f64.powi(own + other);
                (constant[(p, q)], constant[(q, p)]) = (value * unit, value * unit);
                let terms = terms.into_iter().map(|(column, c)| (column, c * unit));
                entries.push((p, q, terms.collect()));
            }
        }
        if !lines.is_empty() {
            self.model.program.blocks.push(Pencil { constant, entries });
            self.model.blocks.push((r, lines));
        }
    }
}
