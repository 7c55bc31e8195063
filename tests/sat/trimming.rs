//! Reading and trimming a solver's proof.

use super::{SQUARE_PROOF, square};
use lcdcert::internal::engines::sat::proof::trim;

const BINARY: &[u8] = b"a\x80\x02\x02\x00\x02\x04\x00d\x02\x00a\x82\x02\x00\x80\x02\x06\x08\x00";

#[test]
fn unused_lines_go_and_the_rest_is_renumbered() {
    let text = b"c start\n10 2 0 1 3 0\n20 1 0 1 2 0\n20 d 1 0\n25 -2 0 -1 0\n30 0 20 3 4 0\n";
    let proof = trim(&square(), text).unwrap();
    assert_eq!((proof.lrat.as_str(), proof.conflicts), (SQUARE_PROOF, 3));
}

#[test]
fn binary_proofs_are_read() {
    assert_eq!(trim(&square(), BINARY).unwrap().lrat, SQUARE_PROOF);
    assert!((0..BINARY.len()).all(|length| trim(&square(), &BINARY[..length]).is_err()));
}

#[test]
fn faults_are_named_with_their_place() {
    let cases: [(&[u8], &str); 8] = [
        (b"", "the proof never derives the empty clause"),
        (b"5 1 0 1 2 0\n6 0 5 3", "line 2: truncated: expected a closing 0"),
        (b"5 x 0 0\n", "line 1: expected a number, found \"x\""),
        (b"5 1 0 -3 1 0\n6 0 5 3 4 0\n", "clause 5: RAT steps are not supported"),
        (b"5 0 6 3 4 0\n6 1 0 1 2 0\n", "clause 5: there is no earlier clause 6"),
        (b"d\x02\x00a\x0a\x02", "byte 3: truncated: expected a closing 0"),
        (b"d\x00x", "byte 2: expected 'a' or 'd' of binary LRAT, found 0x78"),
        (b"a\xff\xff\xff\xff\xff\xff\xff\xff\xff\x01", "byte 0: a number has more than 63 bits"),
    ];
    for (proof, reason) in cases {
        assert_eq!(trim(&square(), proof).unwrap_err(), reason);
    }
}
