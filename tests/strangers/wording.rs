//! A distance that is only a lower bound is called one.

use crate::{Desk, cell, certificate, one_line, witness};

/// The only LCD [3,1] codes have distance 1 or 3.
#[test]
fn a_code_that_is_better_than_its_claim_is_not_given_the_claimed_distance() {
    let (desk, code) = (Desk::new(), witness([3, 1, 2], &["111"], ""));
    desk.write("code.json", certificate(std::slice::from_ref(&code)));
    desk.write("in/lcd/lcd-3-1.json", certificate(&[code, cell([3, 1, 2, 3], &["code"])]));
    for line in [
        "lcdcheck code.json",
        "lcdcert explain code.json",
        "lcdcert explain in/lcd/lcd-3-1.json",
        "lcdcert show lcd 3 1 --certificates in",
    ] {
        let told = one_line(&desk.run(line).out);
        let is_qualified = |rest: &str| rest.starts_with(", of minimum distance at least 2");
        assert!(told.split("[3,1,2] code").skip(1).all(is_qualified), "{line}: {told}");
        assert!(told.contains("of minimum distance at least 2"), "{line}: {told}");
    }
}

#[test]
fn a_code_with_a_word_of_the_claimed_weight_is_printed_as_ever() {
    let desk = Desk::new();
    desk.write("code.json", certificate(&[witness([4, 2, 2], &["1110", "1101"], "")]));
    desk.expect("lcdcheck code.json", 0, "there is an LCD [4,2,2] code\n", "");
}
