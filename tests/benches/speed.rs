//! Benchmarks of the enumeration kernels, the LP and the checker: `cargo bench --features benchmarks`.

use criterion::{Criterion, criterion_group, criterion_main};
use lcdcert::check::{self, Family, Model, Options, Table};
use lcdcert::internal::algebra::code::{Code, WeightDistribution, Word};
use lcdcert::internal::algebra::cpu::Instructions;
use lcdcert::internal::algebra::random::Random;
use lcdcert::internal::engines::classify::classes;
use lcdcert::internal::engines::classify::kernels::{fingerprint, join_shifted, merge_shifted};
use lcdcert::internal::engines::lp;
use lcdcert::internal::limits::{Budget, Deadline};
use lcdcert::internal::prove::Facts;
use lcdcert::internal::prove::checkpoint::Checkpoints;
use lcdcert::internal::prove::schedule::prove;
use lcdcert::internal::prove::task::{Method, Run};
use lcdcert::internal::store::Known;
use std::hint::black_box;

/// The tables have the size that they have at redundancy 14.
fn kernels(c: &mut Criterion) {
    let mut random = Random::new(0);
    let words = Vec::from_iter((0..256).map(|_| random.bits()));
    let prints = Vec::from_iter((0..1 << 14).map(|_| (random.bits() >> 34) as u32));
    for cpu in Instructions::available() {
        let (mut layer, mut joined) = (words.clone(), prints.clone());
        let mut group = c.benchmark_group(format!("kernels/{}", cpu.name()));
        group.bench_function("merge", |b| {
            b.iter(|| merge_shifted(cpu, &mut layer, &words, &words, black_box(0x2b6d)))
        });
        group.bench_function("join", |b| {
            b.iter(|| join_shifted(cpu, &mut joined, &prints, black_box(0x2b6d)))
        });
        group.bench_function("fingerprint", |b| {
            b.iter(|| fingerprint(cpu, &words, black_box(0x2b6d)))
        });
    }
}

fn classification(c: &mut Criterion) {
    c.bench_function("classify/16-9-4", |b| {
        b.iter(|| classes::count(&Family::linear(16, 9, 4), &|_, _| (), Deadline::NEVER))
    });
    c.bench_function("classify/32-7-14", |b| {
        b.iter(|| classes::count(&Family::linear(32, 7, 14), &|_, _| (), Deadline::NEVER))
    });
}

fn linear_programs(c: &mut Criterion) {
    c.bench_function("lp/paper-30-8", |b| {
        b.iter(|| lp::optimum(Model::Paper, [30, 8], &|_| (), Deadline::NEVER))
    });
    c.bench_function("lp/farkas-50-25-14", |b| {
        b.iter(|| lp::refute(&Family::lcd(50, 25, 14), &[], 0, Deadline::NEVER))
    });
}

fn checker(c: &mut Criterion) {
    let budget = Budget::default();
    let checkpoints = Checkpoints::none();
    for (name, method, n, k) in [
        ("lp", Method::Lp, 24, 12),
        ("cover", Method::Enumerate, 23, 14),
        ("sat", Method::Sat, 17, 11),
    ] {
        let run = Run::new(method, &checkpoints, &budget);
        let (mut known, place) = (Known::default(), Table::LCD.at(n, k));
        prove(&run, &mut known, place, 0);
        let certificate = known.answer(place).proof().certificate(&|_| false);
        let options = Options::with_threads(1);
        c.bench_function(&format!("check/{name}-{n}-{k}"), |b| {
            b.iter(|| check::check(name, &certificate, &options).unwrap())
        });
    }
}

fn long_codes(c: &mut Criterion) {
    let mut random = Random::new(0);
    let code = Code::span(60, (0..30).map(|_| Word::from_u64(60, random.bits())));
    c.bench_function("weights/60-30", |b| {
        b.iter(|| WeightDistribution::of(&code, Deadline::NEVER))
    });
    let budget = Budget::default();
    c.bench_function("cells/open", |b| {
        b.iter(|| Facts::built_in(&budget).cell(Table::LCD.at(20, 8)))
    });
    let facts = Facts::built_in(&budget);
    let high_rate = Vec::from_iter((990..1000).map(|n| Table::LCD.at(n, n - 12)));
    let huge = Vec::from_iter(
        (0..100).map(|_| Table::LCD.at(1_000_000_000, 1 + random.below(999_999_999))),
    );
    c.bench_function("cells/10-of-high-rate", |b| b.iter(|| facts.cells(&high_rate)));
    c.bench_function("cells/100-of-length-1e9", |b| b.iter(|| facts.cells(&huge)));
}

criterion_group!(benches, kernels, classification, linear_programs, checker, long_codes);
criterion_main!(benches);
