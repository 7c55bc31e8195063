//! A table of another subject is refused by name, and one of ours is not.

use super::fixture::assert_says;
use super::reader::{BINARY, NO_HINTS, claims, not_binary, read, refused, tabular};
use lcdcert::check::Table;
use lcdcert::internal::read::table::Hints;

const EXACT: &str = "lcd 7,2=4:4";
const OVERRULED: Hints = Hints { ignore_subject: true, ..NO_HINTS };

fn grid() -> String {
    tabular(r"n/k & 2 \\ 7 & 4")
}

fn float(caption: &str) -> String {
    format!("\\begin{{table}}\\caption{{{caption}}}{}\\end{{table}}\n", grid())
}

/// The same table under `words`, in each place where files have them.
fn titled(words: &str) -> Vec<String> {
    let grid = grid();
    vec![
        float(words),
        format!("\\begin{{table}}{grid}\\caption*{{{words}}}\\end{{table}}"),
        format!("\\begin{{center}}{{\\bf Table 1.}} {words}\n{grid}\\end{{center}}"),
        format!("% {words}\n{grid}"),
        format!("\\section{{{words}}}\\subsection{{Results}}{}", float("Results")),
        format!(
            "\\begin{{longtable}}{{cc}}\\caption{{{words}}}\\\\ n/k & 2 \\\\ 7 & 4\\end{{longtable}}"
        ),
        format!("{words}\nn/k,2\n7,4"),
        format!("# {words}\n# by me\nn/k\t2\n7\t4"),
        format!("n/k 2\n7 4\nTable 1: {words}"),
        format!("# Thesis\n## {words}\n\n### Short codes\n\nBy search.\n\n|n/k|2|\n|-|-|\n|7|4|"),
    ]
}

#[test]
fn another_subject_is_refused_wherever_it_is_named() {
    for (words, name) in [
        ("Ternary LCD codes", "Ternary"),
        ("Binary and ternary LCD codes", "ternary"),
        ("Non-binary LCD codes", "Non-binary"),
        ("Hermitian LCD codes", "Hermitian"),
        ("LCD codes over GF(4)", "GF(4"),
        (r"LCD codes over $\mathbb{F}_{3}$", "F_3"),
        (r"LCD codes over $\F_5$", "F_5"),
        ("LCD codes over F₃", "F_3"),
        (r"LCD codes over $\mathbb{Z}_4$", "Z_4"),
        (r"LCD codes over $F_2+uF_2$", "F_2+u"),
        ("LCD codes for q = 3", "q = 3"),
        ("LCD $[n,k,d]_3$ codes", "]_3"),
        ("Values of $d_3(n,k)$", "d_3"),
        ("Values of $d^H_4(n,k)$", "another alphabet"),
        (r"Binary codes with $\ell$-dimensional hulls", "hull"),
        ("Binary codes with non-trivial hull", "hull"),
        ("Binary codes of hull dimension 0 or 1", "hull"),
        ("Codes with hull dimension 0, ternary case", "ternary"),
        ("Codes over the field with three elements", "three"),
        ("Classification of optimal LCD codes", "Classification"),
        ("Binary codes with hull dimension at most 1", "hull"),
        ("Binary codes with at most one-dimensional hull", "hull"),
        ("Binary codes with hull dimension 1 or 2", "hull"),
        ("Codes with one- and two-dimensional hulls", "hull"),
        ("Codes with hull dimension ≤ 2", "hull"),
        ("Ternary self-orthogonal codes", "Ternary"),
        ("Hermitian self-orthogonal codes", "Hermitian"),
        ("Doubly even self-orthogonal codes", "Doubly even"),
        ("Codes that are not self-orthogonal", "self-orthogonal"),
        ("Number of self-orthogonal codes", "self-orthogonal"),
        ("Binary self-dual codes", "self-dual"),
        ("Additive complementary dual codes", "Additive"),
        ("EAQECCs from binary LCD codes", "EAQECC"),
        ("Symplectic LCD codes", "Symplectic"),
        ("Number of optimal binary LCD codes", "Number of"),
        ("Inequivalent LCD codes with the largest minimum weight", "Inequivalent"),
        ("Values of $N(n,k)$", "N(n"),
        ("Orders of the automorphism groups", "automorphism group"),
        ("Covering radii of LCD codes", "Covering radii"),
    ] {
        for source in titled(words) {
            not_binary(&source, name);
            not_binary(&source, "the table is of another");
            assert_eq!(claims(&source, OVERRULED), EXACT);
        }
    }
}

#[test]
fn our_subject_is_read_in_all_its_names() {
    for words in [
        "Largest minimum weights of binary LCD $[n,k]$ codes",
        "Euclidean LCD codes over GF(2)",
        r"Optimal LCD codes over $\mathbb{F}_2$",
        "Values of $d_2(n,k)$",
        "Values of $d_q(n,k)$ for q = 2",
        "Binary linear codes with trivial hull",
        "Binary codes with hull dimension 0",
        "Binary codes with zero-dimensional hull",
        "Binary codes with hull dimension 0 and length at most 10",
        r"Binary codes with $C \cap C^\perp = \{0\}$",
        "Minimum weights, from the classification in [3]",
        "Binary linear complementary dual codes",
        "Binary linear codes with complementary duals",
        "LCD[n,k] for even n and odd k",
        "Optimal binary LCD codes; a star marks a cyclic code",
        "Largest minimum weights (the number of inequivalent codes is in brackets)",
        "Optimal binary LCD codes, unlike the ternary ones",
        "Largest minimum weights of binary LCD codes (compare the ternary case in Table 2)",
    ] {
        for source in titled(words) {
            assert_eq!(claims(&source, NO_HINTS), EXACT, "{source}");
        }
    }
}

#[test]
fn a_table_of_one_hull_is_read_as_that() {
    for (words, name) in [
        ("Binary codes with one-dimensional hull", "hull1"),
        ("Optimal linear codes with 2-dimensional hulls", "hull2"),
        ("Largest minimum weights of codes with hull dimension 3", "hull3"),
        ("Codes with a hull of dimension two", "hull2"),
        ("Values of $d_{one}(n,k)$", "hull1"),
        (r"Binary codes with $\dim(C \cap C^\perp) = 1$", "hull1"),
        ("Optimal self-orthogonal codes, new ones in bold", "so"),
        ("Values of $d_{so}(n,k)$", "so"),
    ] {
        for source in titled(words) {
            assert_eq!(claims(&source, NO_HINTS), format!("{name} 7,2=4:4"), "{source}");
            for other in [Table::LCD, Table::of_hull(4)] {
                let error = read(&source, Hints { function: Some(other), ..NO_HINTS }).unwrap_err();
                assert_says(&error, "another kind of code");
            }
        }
    }
    let of_lcd = read(float("Optimal LCD codes"), Hints { function: Some(Table::SO), ..NO_HINTS });
    assert_says(&of_lcd.unwrap_err(), "another kind of code: \"LCD");
    // A file that had one table of ours still has that one.
    let both = float("Optimal self-orthogonal codes") + &float("Optimal LCD codes");
    assert_eq!(claims(&both, NO_HINTS), EXACT);
    assert_eq!(claims(&both, Hints { table: Some(1), ..NO_HINTS }), "so 7,2=4:4");
}

#[test]
fn a_column_of_hulls_chooses_the_rows() {
    let rows = "n,k,d,hull\n7,2,4,0\n7,2,3,1\n7,3,4,3";
    assert_eq!(claims(rows, NO_HINTS), EXACT);
    let of_one = Hints { function: Some(Table::of_hull(1)), ..NO_HINTS };
    assert_eq!(claims(rows, of_one), "hull1 7,2=3:3");
    assert_eq!(claims("n,k,d,hull\n7,3,4,3", NO_HINTS), "hull3 7,3=4:4");
    refused("n,k,d,hull\n7,2,3,1\n7,3,4,3", "--function hullH");
}

#[test]
fn the_nearest_words_decide() {
    let paper = |title: &str, caption: &str| format!("\\title[LCD]{{{title}}}{}", float(caption));
    not_binary(paper("On ternary LCD codes", "Largest minimum weights of LCD codes"), "ternary");
    refused(paper("Binary and ternary LCD codes", "Values of d(n,k)"), "ternary");
    refused(paper("Binary self-dual codes", "Values of d(n,k)"), "self-dual");
    refused(paper("Binary self-orthogonal codes", "Self-dual codes"), "Self-dual");
    for (title, caption) in [
        ("Binary and ternary LCD codes", "Binary codes"),
        ("Hulls of linear codes", "LCD codes"),
        ("LCD codes and entanglement-assisted quantum codes", "Values of d(n,k)"),
        ("Classification of LCD codes", "Largest minimum weights"),
        ("Double circulant codes", "Values of LCD[n,k]"),
    ] {
        assert_eq!(claims(paper(title, caption), NO_HINTS), EXACT, "{title}");
    }
}

#[test]
fn each_table_of_a_file_is_judged_by_itself() {
    let part = |caption: &str| float(caption).replace("{table}", "{subtable}");
    let markdown = |title: &str| format!("## {title}\n|n/k|2|\n|-|-|\n|7|4|\nThe {title} case.\n");
    for source in [
        float("Ternary") + &float("Binary"),
        format!("\\section{{Ternary}}{}\\section{{Ours}}{}", float("A"), float("B")),
        format!(
            "\\begin{{table}}\\caption{{Binary and ternary}}{}{}\\end{{table}}",
            part("Ternary"),
            part("Binary")
        ),
        format!(
            "\\begin{{table}}\\subfloat[Ternary]{{{0}}}\\subfloat[Binary]{{{0}}}\\end{{table}}",
            grid()
        ),
        format!("# Binary and ternary codes\n{}{}", markdown("ternary"), markdown("binary")),
        "q=3\nn/k,2\n7,5\nq=2\nn/k,2\n7,4".to_owned(),
        "n/k,2\n7,5\nTable 1: ternary\n\nn/k,2\n7,4\nTable 2: binary".to_owned(),
    ] {
        assert_eq!(claims(&source, NO_HINTS), EXACT, "{source}");
        let notes = read(&source, NO_HINTS).unwrap().notes.join(" ");
        assert_says(&notes, "This is table 2 of 2");
        assert_says(&notes, "Tables of other subjects, not read: 1.");
        let first = read(&source, Hints { table: Some(1), ..BINARY });
        assert_says(&first.unwrap_err(), "another alphabet");
    }
    let source = ["Binary", "Ternary", "Numbers of codes", "Lower bounds"].map(float).concat();
    let error = read(source, NO_HINTS).unwrap_err();
    assert_eq!(error.matches("--table").count(), 2);
    assert!(error.contains("--table 1") && error.contains("--table 4"), "{error}");
    not_binary(float("Ternary") + &float("Quaternary"), "none of the 2 tables");
}

#[test]
fn a_column_tells_the_subject_of_each_row() {
    for source in [
        "q,n,k,d\n3,7,2,5\n2,7,2,4",
        "LCD codes for q = 2, 3\nn,k,d,Field\n7,2,4,GF(2)\n7,2,5,GF(3)",
        "q,n,k,d\n2,7,2,4\n3,7,2,5\n,8,2,6",
        "q,n,k,d,q,n,k,d\n3,7,2,5,2,7,2,4",
        "Codes by hull\nn,k,d,dim Hull\n7,2,4,0\n7,3,4,3",
        "n,k,d,dim(C∩C⊥)\n7,2,4,0\n7,3,4,3",
        "n,k,d,is_lcd\n7,2,4,True\n7,3,4,False",
        "n,k,d,type\n7,2,4,LCD\n7,3,4,self-orthogonal",
        "Numbers of inequivalent LCD codes\nn,k,d,N\n7,2,4,1\n7,3,4,0",
    ] {
        assert_eq!(claims(source, NO_HINTS), EXACT, "{source}");
        let notes = read(source, NO_HINTS).unwrap().notes.join(" ");
        assert_says(&notes, "Rows that are not about binary LCD codes, not read");
    }
    for source in ["n k d field\n7 2 5 F_3", "n,k,d,hull\n7,2,4,>0", "n,k,d,c\n7,2,4,5"] {
        not_binary(source, "no row is about binary LCD codes");
    }
    for source in ["n,k,d_3(n,k)\n7,2,5", "$d_3(n,k)$;k=2\n7;5"] {
        not_binary(source, "the table is of another");
    }
    assert_eq!(claims("n,k,$d_{so}(n,k)$\n7,2,4", NO_HINTS), "so 7,2=4:4");
    not_binary("_Ternary_ codes\nn,k,d\n7,2,5", "Ternary");
    refused("n,k,covering radius\n7,2,3", "\"covering radius\" names another subject");
    assert_eq!(claims("n,k,d_2(n,k),d_3(n,k)\n7,2,4,5", NO_HINTS), EXACT);
    assert_eq!(claims("n,k,d,number of inequivalent codes\n7,2,4,1", NO_HINTS), EXACT);
}

#[test]
fn a_class_of_codes_gives_only_lower_bounds() {
    for words in [
        "Binary cyclic LCD codes",
        "Largest minimum weights of even LCD codes",
        "Optimal double circulant LCD codes",
        "Formally self-dual LCD codes",
        "Binary LCD codes from Hermitian self-dual codes",
    ] {
        for source in titled(words) {
            assert_eq!(claims(&source, NO_HINTS), "lcd 7,2=4:", "{source}");
            assert_eq!(claims(&source, OVERRULED), EXACT);
        }
    }
    assert_eq!(claims("New LCD codes\nn,k,d\n7,2,3", NO_HINTS), "lcd 7,2=3:");
    assert_eq!(claims("Cyclic LCD codes\nn,k,lower,upper\n9,2,2,3", NO_HINTS), "lcd 9,2=2:");
    assert_eq!(claims("n,k,d,type\n9,2,6,cyclic LCD", NO_HINTS), "lcd 9,2=6:");
    refused("Upper bounds for even LCD codes\nn,k,d\n7,2,4", "only lower bounds on LCD[n,k]");
}

#[test]
fn linear_codes_are_not_taken_for_lcd_codes() {
    let linear = Hints { function: Some(Table::LIN), ..NO_HINTS };
    for (words, expected) in
        [("Optimal binary linear codes", "lin 7,2=4:4"), ("BCH codes", "lin 7,2=4:")]
    {
        refused(float(words), "Give --function lin");
        assert_eq!(claims(float(words), linear), expected);
    }
    assert!(!read("Linear codes\nn/d,4\n7,3", NO_HINTS).unwrap_err().contains("--function lin"));
}
