//! Whether a small statement about GF(3) or GF(4) is true.

use super::plain::{Code, Codes, Gf};
use serde_json::Value;

/// Whether `lower <= LCD[n,k] <= upper` holds at this length and the next two of its class. For a
/// dimension above 2 those are out of reach.
pub fn is_true_of_class(field: Gf, [n, k, lower, upper]: [usize; 4]) -> bool {
    let q = usize::from(field.0);
    let (period, slope) =
        if k == 1 { (field.characteristic(), field.characteristic()) } else { (q + 1, q) };
    (0..if k <= 2 { 3 } else { 1 }).all(|j| {
        let codes = |d: usize| Codes::linear(field, [n + j * period, k, d + j * slope]);
        codes(lower).with_hull(0).exist() && !codes(upper + 1).with_hull(0).exist()
    })
}

/// Judges the claim of an accepted step. A witness is judged by its own rows.
pub fn is_true(kind: &str, body: &Value, rule: &Value) -> bool {
    let get = |key: &str| body[key].as_u64().unwrap() as usize;
    let field = Gf(get("field") as u8);
    let linear = |d: usize| Codes::linear(field, [get("n"), get("k"), d]);
    let witness = rule["witness"]["rows"].as_array().map(|rows| {
        Code::from_texts(field, &Vec::from_iter(rows.iter().map(|row| row.as_str().unwrap())))
    });
    let has_member = |codes: Codes| match &witness {
        Some(code) => codes.holds(code),
        None => codes.exist(),
    };
    let is_cell = |hull: Option<usize>| {
        let exist = |d| hull.map_or(linear(d), |hull| linear(d).with_hull(hull)).exist();
        (get("lower") == 0 || exist(get("lower"))) && !exist(get("upper") + 1)
    };
    match kind {
        "code" => {
            let is_exact = || witness.as_ref().is_some_and(|code| code.distance() == get("d"));
            has_member(linear(get("d")).with_hull(get("hull")))
                && (body["exact"] != true || is_exact())
        }
        "some" => body["parity"] == "any" && has_member(Codes::from_json(body)),
        "none" => body["parity"] == "any" && !Codes::from_json(body).exist(),
        "lin" => is_cell(None),
        "lcd" => is_cell(Some(0)),
        "so" => is_cell(Some(get("k"))),
        "hull" => is_cell(Some(get("h"))),
        "lcd-class" => is_true_of_class(field, ["n", "k", "lower", "upper"].map(get)),
        _ => false,
    }
}
