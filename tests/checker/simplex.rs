//! The programs of the rule `optimum`, solved by the textbook simplex method.

use num_rational::BigRational;
use num_traits::{Signed, Zero};
use serde_json::Value;

fn binomial(n: i64, i: i64) -> i64 {
    (0..i).fold(1, |product, s| product * (n - s) / (s + 1))
}

fn krawtchouk(n: i64, i: i64, j: i64) -> i64 {
    (0..=i).map(|s| (1 - s % 2 * 2) * binomial(j, s) * binomial(n - j, i - s)).sum()
}

fn optimum(model: &str, n: i64, d: i64, k0: i64) -> BigRational {
    let mut rows = vec![(d..=n).map(|_| -1).chain([1]).collect::<Vec<i64>>()];
    for i in 1..=n {
        let limit = if model == "as-printed" { 0 } else { binomial(n, i) };
        rows.push((d..=n).map(|j| -krawtchouk(n, i, j)).chain([limit]).collect());
        if model != "delsarte" {
            let entry = |j| (i64::from(i == j) << k0) + krawtchouk(n, i, j) - binomial(n, i);
            rows.push((d..=n).map(entry).chain([0]).collect());
        }
    }
    let exact = |row: &Vec<i64>| row.iter().map(|&x| BigRational::from_integer(x.into())).collect();
    let mut rows: Vec<Vec<BigRational>> = rows.iter().map(exact).collect();
    let last = rows[0].len() - 1;
    // Bland's rule. Column c belongs to the variable `labels[c]`, and row r to `labels[last + r]`.
    let mut labels: Vec<usize> = (0..last + rows.len()).collect();
    while let Some(c) = (0..last).filter(|&c| rows[0][c].is_negative()).min_by_key(|&c| labels[c]) {
        let limiting = (1..rows.len()).filter(|&r| rows[r][c].is_positive());
        let r = limiting.min_by_key(|&r| (&rows[r][last] / &rows[r][c], labels[last + r])).unwrap();
        let pivot = std::mem::replace(&mut rows[r][c], BigRational::from_integer(1.into()));
        let scaled: Vec<BigRational> = rows[r].iter().map(|x| x / &pivot).collect();
        for row in &mut rows {
            let factor = std::mem::replace(&mut row[c], BigRational::zero());
            row.iter_mut().zip(&scaled).for_each(|(x, y)| *x -= &factor * y);
        }
        rows[r] = scaled;
        labels.swap(c, last + r);
    }
    rows[0][last].clone()
}

pub fn is_optimum(claim: &Value) -> bool {
    let [n, d, k] = ["n", "d", "k"].map(|key| claim[key].as_i64().unwrap());
    let claimed: BigRational = claim["optimum"].as_str().unwrap().parse().unwrap();
    // Past this length only the program as printed can keep its optimum, which is always 1.
    if n > 20 {
        return claim["model"] == "as-printed"
            && k == 0
            && claimed == BigRational::from_integer(1.into());
    }
    let optimum = |k0| optimum(claim["model"].as_str().unwrap(), n, d, k0);
    let reaches = |k0: i64| optimum(k0) >= BigRational::from_integer((1i64 << k0).into());
    optimum(k) == claimed && reaches(k) && !reaches(k + 1)
}
