//! Seeded changes to a certificate, most of which leave it well formed so that they reach the rules.

use serde_json::{Value, json};

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ z >> 31) % bound as u64) as usize
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// Drops, repeats or moves an item, or drops a run of them.
    pub fn rearrange<T: Clone>(&mut self, items: &mut Vec<T>) {
        if items.is_empty() {
            return;
        }
        let (i, j) = (self.below(items.len()), self.below(items.len()));
        match self.below(5) {
            0 | 1 => drop(items.remove(i)),
            2 => items.insert(j, items[i].clone()),
            3 => items.swap(i, j),
            _ => drop(items.drain(i.min(j)..i.max(j))),
        }
    }

    fn near(&mut self, number: u64) -> u64 {
        match self.below(12) {
            0 => *self.pick(&EDGES),
            _ => number.saturating_add_signed(*self.pick(&[-2, -1, -1, 1, 1, 2])),
        }
    }
}

pub const EDGES: [u64; 16] =
    [0, 1, 31, 32, 33, 63, 64, 65, 127, 128, 129, 1024, (1 << 32) - 1, 1 << 32, 1 << 63, u64::MAX];

/// One to three changes to a member of the corpus. The file claims what its last step claims, nearly
/// always, or else most mutants would fail for that alone.
pub fn mutant(corpus: &[Value], random: &mut Random) -> Value {
    let source = random.pick(corpus);
    let mut steps = source["proof"].as_array().unwrap().clone();
    let original = steps[steps.len() - 1]["claim"].clone();
    if random.below(2) == 0 {
        steps.truncate(1 + random.below(steps.len()));
    }
    let mut version = source["version"].clone();
    for _ in 0..*random.pick(&[1, 1, 1, 2, 2, 3]) {
        let at = (steps.len() - 1).min(random.below(steps.len() + 1));
        let other = random.pick(corpus)["proof"].as_array().unwrap();
        let other = random.pick(other);
        match random.below(22) {
            0 if steps.len() > 1 => drop(steps.remove(at)),
            1 => steps.insert(random.below(at + 1), steps[at].clone()),
            2 => steps[at]["rule"] = other["rule"].clone(),
            3 => {
                steps[at] = json!({"name": steps[at]["name"], "claim": other["claim"], "rule": other["rule"]})
            }
            4 if steps[at]["uses"].is_array() => change(&mut steps[at]["uses"], "uses", random),
            // A proof that is moved to another field as a whole still fits together.
            20 | 21 => {
                let field = random.pick(&[None, Some(3), Some(4)]);
                let moved = if random.below(3) == 0 { &mut steps[at..=at] } else { &mut steps[..] };
                moved.iter_mut().for_each(|step| set_field(&mut step["claim"], *field));
                version = if random.below(8) == 0 { version } else { json!(3) };
            }
            5..=11 => change(&mut steps[at]["claim"], "claim", random),
            _ => change(&mut steps[at]["rule"], "rule", random),
        }
    }
    if steps.iter().any(is_long_cover) {
        return mutant(corpus, random);
    }
    let claim = if random.below(50) == 0 { &original } else { &steps[steps.len() - 1]["claim"] };
    json!({"version": version, "claim": claim, "proof": steps})
}

/// Over a larger field, the mark `~` at such a length may take the whole budget.
fn is_long_cover(step: &Value) -> bool {
    let family = &step["claim"]["none"];
    let is_long = family["n"].as_u64().is_some_and(|n| (19..=64).contains(&n));
    is_long && family["field"].is_number() && step["rule"]["cover"].is_object()
}

fn set_field(claim: &mut Value, field: Option<u64>) {
    let body = claim.as_object_mut().unwrap().values_mut().next().unwrap();
    let body = if body["family"].is_object() { &mut body["family"] } else { body };
    match field {
        // Brute force could not judge the claim.
        Some(_) if body["k"].as_u64() > Some(7) => {}
        Some(order) => body["field"] = json!(order),
        None => drop(body.as_object_mut().unwrap().remove("field")),
    }
}

fn change(value: &mut Value, key: &str, random: &mut Random) {
    match value {
        Value::Object(map) if map.contains_key("parity") && random.below(5) == 0 => {
            map.insert("hull".into(), json!(random.pick(&[None, Some(0), Some(1), Some(2)])));
        }
        Value::Object(map) if map.contains_key("parity") && random.below(10) == 0 => {
            let key = *random.pick(&["least_hull", "dual_distance"]);
            if map.remove(key).is_none() {
                map.insert(key.into(), json!(1 + random.below(3)));
            }
        }
        // Lengthening, with or without the dimension, is the likeliest way to make a claim false.
        Value::Object(map)
            if map.contains_key("n") && map.contains_key("k") && random.below(8) == 0 =>
        {
            let step = *random.pick(&[-1, 1]);
            for key in ["n", *random.pick(&["k", "d"])] {
                if let Some(number) = map.get(key).and_then(Value::as_u64) {
                    map[key] = json!(number.saturating_add_signed(step));
                }
            }
        }
        Value::Object(map) => {
            let keys: Vec<String> = map.keys().filter(|key| *key != "found").cloned().collect();
            let key = random.pick(&keys);
            change(&mut map[key], key, random);
        }
        Value::Array(items) if items.is_empty() || random.below(4) == 0 => random.rearrange(items),
        Value::Array(items) => {
            let at = random.below(items.len());
            change(&mut items[at], key, random);
        }
        Value::Number(number) => *value = json!(random.near(number.as_u64().unwrap_or(0))),
        Value::Bool(flag) => *flag = !*flag,
        Value::String(text) => *text = changed_text(text, key, random),
        Value::Null => *value = json!(0),
    }
}

fn changed_text(text: &str, key: &str, random: &mut Random) -> String {
    match key {
        "parity" => random.pick(&["any", "even", "non-even", "doubly-even"]).to_string(),
        "reduce" => {
            let kinds = ["direct", "parity", "extend", "shorten", "puncture", "hulls"];
            random.pick(&kinds).to_string()
        }
        "count" => random.pick(&["griesmer", "spheres", "columns"]).to_string(),
        "side" => random.pick(&["code", "dual"]).to_string(),
        "model" => random.pick(&["delsarte", "paper"]).to_string(),
        "rows" | "basis" => {
            let at = random.below(text.len());
            let flipped = if &text[at..=at] == "0" { "1" } else { "0" };
            let is_binary = !text.contains(['2', '3']) && random.below(8) > 0;
            let digit = if is_binary { flipped } else { *random.pick(&["0", "1", "2", "3"]) };
            [&text[..at], digit, &text[at + 1..]].concat()
        }
        "tree" | "path" if random.below(3) > 0 => changed_tree(text, random),
        "lrat" if random.below(2) == 0 => {
            let mut lines: Vec<&str> = text.split_inclusive('\n').collect();
            random.rearrange(&mut lines);
            lines.concat()
        }
        _ => changed_token(text, random),
    }
}

/// Drops or repeats a child or an automorphism with all below it, or turns a child into a leaf.
fn changed_tree(text: &str, random: &mut Random) -> String {
    let marks: Vec<usize> = text.match_indices(['(', '[', '*', '.']).map(|(at, _)| at).collect();
    if marks.is_empty() {
        return changed_token(text, random);
    }
    let mark = *random.pick(&marks);
    let start = text[..mark].trim_end_matches(|c: char| c.is_ascii_hexdigit()).len();
    let mut depth = 0;
    let closes = |c| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        depth == 0
    };
    let end = text[mark..].find(closes).map_or(text.len(), |at| mark + at + 1);
    match random.below(4) {
        0 | 1 => [&text[..start], &text[end..]].concat(),
        2 => [&text[..end], &text[start..]].concat(),
        _ => [
            &text[..mark],
            *random.pick(&[".", ".", "*", "()", "(~)", "(~)", "(!0)"]),
            &text[end..],
        ]
        .concat(),
    }
}

/// Changes a number or its sign, or rearranges the numbers and marks of a text.
fn changed_token(text: &str, random: &mut Random) -> String {
    let runs = text.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
    let mut tokens: Vec<String> = runs.map(|run| String::from_utf8_lossy(run).into()).collect();
    let numbers: Vec<usize> =
        (0..tokens.len()).filter(|&i| tokens[i].parse::<u64>().is_ok()).collect();
    if numbers.is_empty() || random.below(4) == 0 {
        random.rearrange(&mut tokens);
        return tokens.concat();
    }
    let at = *random.pick(&numbers);
    match random.below(4) {
        0 if at > 0 && tokens[at - 1] == "-" => tokens[at - 1].clear(),
        0 => tokens[at].insert(0, '-'),
        1 => tokens[at] = tokens[*random.pick(&numbers)].clone(),
        _ => tokens[at] = random.near(tokens[at].parse().unwrap()).to_string(),
    }
    tokens.concat()
}
