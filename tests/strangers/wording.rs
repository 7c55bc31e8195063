//! What is printed claims no more than what is known.

use super::{Desk, cell, certificate, one_line, witness};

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

/// Of the 73 statements, 13 are our corrections and 2 rest on our reading.
#[test]
fn the_papers_totals_leave_out_what_is_ours() {
    let report = one_line(&Desk::new().run("lcdcert audit").out);
    let (own, apart) = report.split_once("Apart from the paper's own claims").expect(&report);
    assert!(own.contains("theorems and examples 58 ") && !own.contains("orthogonal"), "{own}");
    assert!(apart.contains("we reached it by orthogonal matrices 80 "), "{apart}");
}
