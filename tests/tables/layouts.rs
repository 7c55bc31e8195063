//! Tables separated by spaces, unquoted intervals, and lists of codes.

use super::fixture::assert_says;
use super::reader::{NO_HINTS, claims, not_binary, read, refused, tabular};
use lcdcert::internal::read::table::{Hints, Meaning};

#[test]
fn spaces_are_read_where_the_columns_are_certain() {
    for source in [
        "n\\k 1 2\n3 3 2\n4 - 2",
        "n \\ k  1  2\n    3  3  2\n    4     2",
        "n/k  1   2\n3    3*  2\n4        2\nSee Table 3 of my thesis",
        "Values of d for n and k\nn/k |  1  2\n----+------\n  3 |  3  2\n  4 |     2",
        "LCD[n,k]\n   1  2\n3  3  2\n4     2",
        "k    1    2\nn\n3  3.0  2.0\n4  NaN  2.0",
        "k\\n 3 4\n1 3 -\n2 2 2",
        "n/k k = 1 k = 2\nn=3 3 2\nn=4 - 2",
        "# n k d\n3 1 3\n...\n# 5 2 3\n3 2 2\n4 2 2",
        "   n  k  d\n0  3  1  3\n1  3  2  2\n2  4  2  2",
        "n  k  d\n3  1  3\n   2  2\n4  2  2",
        "length  dimension  minimum distance\n3 1 3\n3 2 2\n4 2 2",
        "n k d source\n3 1 3 the repetition code\n3 2 2 me\n4 2 2 Table 7 of them",
        "code n k d\nrepetition 3 1 3\neven 3 2 2\nC_7 4 2 2",
        "\"n\" \"k\" \"d\"\n3 1 3\n3 2 2\n4 2 2",
    ] {
        assert_eq!(claims(source, NO_HINTS), "lcd 3,1=3:3 3,2=2:2 4,2=2:2", "{source}");
    }
}

#[test]
fn a_triangle_needs_no_alignment() {
    for source in ["n\\k 1 2 3\n1 1\n2 1 1\n3 3 2 1", "k\\n 1 2 3\n1 1 1 3\n2 1 2\n3 1"] {
        assert_eq!(claims(source, NO_HINTS), "lcd 1,1=1:1 2,1=1:1 2,2=1:1 3,1=3:3 3,2=2:2 3,3=1:1");
    }
    assert_eq!(claims("n\\k 1 2\n2 1\n3 3 2", NO_HINTS), "lcd 2,1=1:1 3,1=3:3 3,2=2:2");
}

#[test]
fn an_entry_whose_column_is_in_doubt_is_refused() {
    for source in [
        "n/k 1 2\n3 3 2\n4   2",
        "n/k 2 3 4\n10 6 5 4\n11 6 5",
        "n/k 2 3 4\n100 66 56",
        "n/k 2 3 4 5\n3 2\n4 2 1 1",
        "n/k  10  11\n 30    9",
        "n/k 10 11\n30 10 9 - 10",
        "n k d source\n30 11 9 or 10 me",
        "n k lower upper\n30 11 9",
    ] {
        refused(source, "the spaces do not show which column");
    }
}

#[test]
fn an_interval_in_brackets_needs_no_quotes() {
    for source in [
        "n,k,d\n30,10,10\n30,11,[9, 10]",
        "n,k,LCD[n,k],by\n30,10,10,me\n30,11,(9,10)*,me",
        "n/k, 10, 11\n30, 10, {9,10}",
        "n/k 10 11\n30 10 [9, 10]",
    ] {
        assert_eq!(claims(source, NO_HINTS), "lcd 30,10=10:10 30,11=9:10", "{source}");
    }
    refused("n/k,10,11\n30,[10,9],9", "a rising range");
    refused("n/k,10,11\n30,10,[9,10", "expected 3 fields");
}

#[test]
fn a_list_says_that_its_codes_exist() {
    for source in [
        "[7,2,4]\n[8,3,3]",
        "[n,k,d]\n[7, 2, 4], [8, 3, 3]",
        "Best known LCD codes\n- [7,2,4]_2\n* $[8,3,3]_{2}$",
        "LCD codes: [7,2,4] and [8,3,3].",
        "1. [7,2,4]₂ by search\n2) C_2 = [8,3,>=3]\n[8,3,2]",
        "[[7,2,4], [8,3,3]]",
        "A binary [7,2,4] code\nC1 [8,3,3]2 [8,3,5]3",
        "LCD: [7,2,4]\nLCD: [8,3,3]",
        "Length 7: [7,2,4]\nn = 8\nLength 8: [8,3,3]",
        "| code | origin |\n|---|---|\n| [7,2,4] | search |\n| [8,3,3] | from a self-dual code |",
        "[7,2,4]_2 [7,2,5]_3\n[8,3,3]_2\n[8,3,4] does not exist\n[9,3,6] ternary",
        "# binary\n[7,2,4] [8,3,3]\n# ternary\n[7,2,5]",
        "Binary\n[7,2,4] [8,3,3]\nTernary\n[7,2,5]",
        &tabular(r"Code & Origin \\ $[7,2,4]$ & search \\ $[8,3,3]$ & Theorem 2"),
    ] {
        assert_eq!(claims(source, NO_HINTS), "lcd 7,2=4: 8,3=3:", "{source}");
    }
    assert_eq!(claims("Optimal LCD codes\n[7,2,4]", NO_HINTS), "lcd 7,2=4:4");
    assert_eq!(claims("Optimal or near-optimal LCD codes\n[7,2,3]", NO_HINTS), "lcd 7,2=3:");
    assert_eq!(claims("LCD codes [n,d,k]\n[7,4,2]", NO_HINTS), "lck 7,4=2:");
    let values = Hints { entries: Some(Meaning::Values), ..NO_HINTS };
    assert_eq!(claims("[7,2,4]", values), "lcd 7,2=4:4");
    assert_eq!(claims("code,n,k,d\n\"[7,2,4]\",7,2,4", NO_HINTS), "lcd 7,2=4:4");
}

#[test]
fn a_list_of_something_else_is_refused() {
    not_binary("[7,2,5]_3\n[8,3,5]_3", "no row is about binary LCD codes");
    not_binary("Ternary codes\n[7,2,5]_3 [8,3,5]", "Ternary");
    refused("[[5,1,3]]\n[[7,1,3]]", "quantum code");
    refused("[[7,2,4;5]]", "quantum code");
    refused("Nonexistence of LCD codes\n[7,4,3]", "may not exist");
    refused("[7,2,4]\n[8,3]", "line 2: expected a code [n,k,d]");
    refused("[7,2,4]\n[8,x,3]", "line 2: expected a code [n,k,d]");
    refused("[7,2,4] from [8,3,4]", "line 1: expected only codes");
    refused(tabular(r"LCD & linear \\ $[7,4,2]$ & $[7,4,3]$"), "found no header");
    let error = read("Optimal LCD codes\n[7,2,4] [7,2,3]", NO_HINTS).unwrap_err();
    assert_says(&error, "give --entries lower");
}
