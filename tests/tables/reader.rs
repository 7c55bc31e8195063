//! The table reader: what it understands, and what it refuses to guess.

use super::fixture::assert_says;
use lcdcert::check::{Field, Table};
use lcdcert::internal::read::table::{self, Claims, Hints, Meaning};
use lcdcert::internal::read::text::Input;

pub const NO_HINTS: Hints =
    Hints { table: None, function: None, field: None, entries: None, ignore_subject: false };

pub const BINARY: Hints = Hints { field: Some(Field::Binary), ..NO_HINTS };

pub fn read(source: impl AsRef<[u8]>, hints: Hints) -> Result<Claims, String> {
    let input = Input::new("t", source.as_ref().to_vec());
    input.and_then(|input| table::read(&input, hints)).map_err(|failure| failure.to_string())
}

/// Such as `lcd 6,2=3:3 7,2=4:`.
#[track_caller]
pub fn claims(source: impl AsRef<[u8]>, hints: Hints) -> String {
    let shown = String::from_utf8_lossy(source.as_ref());
    let table = read(&source, hints).unwrap_or_else(|error| panic!("{error}\n{shown}"));
    let side = |bound: Option<usize>| bound.map_or(String::new(), |bound| bound.to_string());
    let entries = table.entries.iter();
    let entries =
        entries.map(|e| format!(" {},{}={}:{}", e.n, e.index, side(e.lower), side(e.upper)));
    format!("{}{}", table.function.name(), entries.collect::<String>())
}

#[track_caller]
pub fn refused(source: impl AsRef<[u8]>, reason: &str) {
    let shown = String::from_utf8_lossy(source.as_ref());
    match read(&source, NO_HINTS) {
        Ok(table) => panic!("read {shown:?} as {table:?}"),
        Err(error) => assert_says(&error, reason),
    }
}

/// The table is refused as a binary one, and is not taken for one without the flag either.
#[track_caller]
pub fn not_binary(source: impl AsRef<[u8]>, reason: &str) {
    assert_says(&read(&source, BINARY).unwrap_err(), reason);
    assert!(!read(source, NO_HINTS).is_ok_and(|table| table.function.field().is_binary()));
}

pub fn tabular(rows: &str) -> String {
    format!("\\begin{{tabular}}{{c|c@{{\\ }}c}}\\hline\n{rows}\n\\end{{tabular}}")
}

#[test]
fn entries_are_read_in_every_notation() {
    let exact = r"8 8* 8^* 8^{**} $\mathbf{8}$ \underline{8} {\bf~8} 8$^{12}$ $8_3$ 8† 8² 8.0 8E+00 08 ８ \textcolor{red}{8} \cellcolor[gray]{0.9}8 \phantom{1}8 8\cite[p.~3]{a9} 8\footnote{7--9} \multicolumn{1}{c}{8} $8^\dagger$ 8-8";
    let range = r"8-9 8--9 8,9 8–9 $8-9$ \textbf{8}--9 8^*,9 8\;or\;9 8..9 [8,9] \{8,9\} $8\sim9$";
    let cases =
        [(exact, "8:8"), (range, "8:9"), (r"$\ge8$ ≥8 >7", "8:"), (r"$\leq9$ <=9 <10", ":9")];
    for (notations, expected) in cases {
        for entry in notations.split(' ') {
            let latex = tabular(&format!("$n \\backslash k$ & 11 \\\\ 30 & {entry}"));
            for source in [latex, format!("n,k,d\n30,11,\"{entry}\"")] {
                assert_eq!(claims(&source, NO_HINTS), format!("lcd 30,11={expected}"), "{source}");
            }
        }
    }
}

#[test]
fn an_unclear_entry_stops_the_reading() {
    for entry in r"9-8 8~9 8/9 -8 8.5 1,000 1e1 1O 8+ (8) 1*2 8-Sep [8,4,4] \sout{8} \best{8} $n-1$ 99999999999999999999".split(' ') {
        refused(tabular(&format!("n/k & 11 \\\\\n30 & {entry}")), "line 3, column 6: expected a number");
    }
    refused("n,k,d\n30,11,08-Sep", "turned a range into a date");
}

#[test]
fn every_layout_gives_the_same_claims() {
    let layouts = [
        "n,k,d\n3,1,3\n3,2,2\n4,2,2\n",
        "Source;N;Dimension;Distance\na;3;1;3\n\"b;c\";3;2;2\nd;4;2;2",
        "My results, 2024\n\nn\tk\tLCD[n,k]\n\n4\t2\t2\n3\t1\t3\n3\t2\t2\nSource: my thesis",
        ",n,k,lower_bound,upper_bound\n0,3,1,3,3\n1,3,2,2,2\n2,4,2,2,2\n3,4,3,,",
        "n  k  d\n3  1  3\n3  2  2\n4  2  2",
        "n,k,d,N\n3,1,3,1\n,2,2,1\n4,2,2,7",
        "n,k,d,n,k,d\n3,1,3,4,2,2\n3,2,2,,,",
        "n/k,1,2\n3,3,2\n4,-,2",
        "# n,k,d\n3e+00,1e+00,3.000e+00\n# 5,2,3\n3,2,2\n4,2,2",
        "LCD[n,k]\n\t\t3\t4\n\t1\t3\n\t2\t2\t2",
        "n\\k,1,2,3,4,5\n3,3,2,,0,0\n4,,2,,,0",
        "k\\n,3,4\n1,3,\n2,2,2",
        "n\\k,3,4\n1,3,\n2,2,2",
        ",k=1,k=2\nn=3,3,2\nn=4,,2",
        "k,1,2\nn,,\n3,3.0,2.0\n4,NaN,2.0",
        "LCD[n,k]\n;1;2\n3;3;2\n4;;2",
        "n/k,1\n3,3\nn/k,2\n3,2\n4,2",
        "| n/k | 1 | 2 |\n|:--|--:|--:|\n| **3** | 3 | **2** |\n| 4 | | 2 |",
        "n/k & 1 & 2 \\\\\n3 & 3 & 2 \\\\\n4 & & 2",
        &tabular(r"\diagbox{$n$}{$k$} & 1 & 2 \\[2pt] \cline{1-3} 3 & 3 & 2 \\* 4 & & 2 \\ \hline"),
        &tabular(r"& \multicolumn{2}{c}{$k$} \\ \cmidrule(lr){2-3} $n$ & 1 & 2 \\ 3&3&2 \\ 4&&2"),
        &tabular(r"$n$ & $k$ & $d_{LCD}(n,k)$ \\ \multirow{2}{*}{3} & 1 & 3 \\ & 2 & 2 \\ 4&2&2"),
        &tabular(
            "n/k & 1 & 2 \\\\ 3 & 3 & % 9 &\n 2 \\\\\n% 5 & 5 \\\\\n\\iffalse 6 & 6 \\\\ \\fi 4 & & 2",
        ),
        &tabular(r"n/k & 1 & 2 \\ 3 & \begin{tabular}{@{}c@{}}3\end{tabular} & 2 \\ 4 & & 2"),
        r"\newcommand{\new}[1]{\textbf{#1}$^*$} \def\two{2}
          \begin{longtable}{ccc} \caption{Values of $d(n,k)$} \\ n/k & 1 & 2 \\ \endfirsthead
          \multicolumn{3}{c}{Table 1 continued} \\ n/k & 1 & 2 \\ \endhead
          3 & \new{3} & \two \\ 4 & & \new\two \end{longtable}",
    ];
    for source in layouts {
        assert_eq!(claims(source, NO_HINTS), "lcd 3,1=3:3 3,2=2:2 4,2=2:2", "{source}");
    }
}

#[test]
fn the_header_names_the_function() {
    for source in ["n,d,k\n7,3,3", "n,d,lower,upper\n7,3,3,3", "n/d,3\n7,3", "LCK[n,d]\nn;3\n7;3"] {
        assert_eq!(claims(source, NO_HINTS), "lck 7,3=3:3");
    }
    let lck = Hints { function: Some(Table::LCK), ..NO_HINTS };
    assert_eq!(claims("n,k,d\n7,2,4", lck), "lck 7,4=2:2");
    assert_says(&read("n/k,1\n3,3", lck).unwrap_err(), "the header is that of LCD[n,k]");
    refused(",1,2\n3,3,2", "give --function lcd or --function lck");
    refused("d,n,k\n4,7,2", "give --function");
}

#[test]
fn the_caption_or_a_flag_says_what_a_number_claims() {
    let table = |caption: &str| format!("{caption}\nn;k;d\n7;2;4");
    assert_eq!(claims(table("Table 2: Lower bounds"), NO_HINTS), "lcd 7,2=4:");
    assert_eq!(claims(table("Upper bounds on d"), NO_HINTS), "lcd 7,2=:4");
    let upper = Hints { entries: Some(Meaning::Upper), ..NO_HINTS };
    assert_eq!(claims(table("Lower bounds"), upper), "lcd 7,2=:4");
    assert_eq!(claims("n,k,lower,upper\n7,2,3,4", upper), "lcd 7,2=:4");
    assert_eq!(claims("n,k,lower,upper\n7,2,3,", NO_HINTS), "lcd 7,2=3:");
    for caption in ["Bounds", "Best known codes", "Values; a star beats the old lower bound"] {
        refused(table(caption), "give --entries values, lower or upper");
    }
    refused("n,k,d\n7,2,3(4)", "give --entries");
    refused("n,k,d,upper\n7,2,3,4", "choose with --entries");
}

#[test]
fn what_is_passed_over_leaves_a_note() {
    let upper = Hints { entries: Some(Meaning::Upper), ..NO_HINTS };
    let source = "Draft\nn,d,k,by\n16,6,7(8*),me\n18,18,0 1),me\n18,18,0,you\n3,4,0,me";
    assert_eq!(claims(source, upper), "lck 16,6=:7 18,18=:0");
    let notes = read(source, upper).unwrap().notes.join(" ");
    for note in [
        "Columns not read: by.",
        "part in parentheses is not audited: 2",
        "missing parenthesis were there: 1, first \"0 1)\" on line 4",
        "Repeated entries, audited once: 1",
        "outside 1 <= d <= n, not read: 1",
        "first \"Draft\" on line 1",
    ] {
        assert_says(&notes, note);
    }
}

#[test]
fn one_of_several_tables_is_chosen_by_its_number() {
    let float = |caption: &str, rows: &str| {
        format!("\\begin{{table}}{}\\caption{{{caption}}}\\end{{table}}\n", tabular(rows))
    };
    let matrix = r"$\begin{array}{cc} 1 & 0 \\ 0 & 1 \end{array}$";
    let [names, values] = [float("Notation", "a & b"), float("Values", r"n/k & 2 \\ 7 & 4")];
    assert_eq!(claims(format!("{matrix}{names}{values}"), NO_HINTS), "lcd 7,2=4:4");
    let source = format!("{matrix}{names}{values}{}", float("Lower bounds", r"n/d & 3 \\ 7 & 2"));
    refused(&source, r#"give --table 2 (line 5, "Values") or --table 3 (line 8, "Lower bounds")"#);
    let nth = |number| Hints { table: Some(number), ..NO_HINTS };
    assert_eq!(claims(&source, nth(3)), "lck 7,3=2:");
    assert_says(&read(&source, nth(1)).unwrap_err(), "found no header");
    assert_says(&read(&source, nth(4)).unwrap_err(), "there is no table 4");
    let centred = format!(
        "\\begin{{center}}{}\\captionof{{table}}{{Upper bounds}}\\end{{center}}",
        tabular(r"n/k & 2 \\ 7 & 4")
    );
    assert_eq!(claims(&centred, NO_HINTS), "lcd 7,2=:4");
    let stacked = "Lower bounds\nn/k,2\n7,3\n\nUpper bounds\nn/k,2\n7,5";
    refused(stacked, "there are 2 tables");
    assert_eq!(claims(stacked, nth(2)), "lcd 7,2=:5");
}

#[test]
fn the_theorems_that_are_left_alone_are_counted() {
    let statements = r"\newtheorem{satz}{Theorem} \newtheorem{defn}{Definition}
        \begin{theorem} $d(7,2) = 5$ \end{theorem} \begin{proof} Clear. \end{proof}
        \begin{satz} A \end{satz} \begin{lemma*} B \end{lemma*} \begin{defn} C \end{defn}
        % \begin{corollary} D \end{corollary}
        \iffalse \ifx ab \fi \begin{lemma} E \end{lemma} \fi";
    let table = tabular(r"n/k & 2 \\ 7 & 4");
    let notes = |source: String| read(source, NO_HINTS).unwrap().notes.join(" ");
    let count = "3 theorem environments were left alone";
    assert_says(&notes(format!("{statements}\n{table}")), count);
    refused(statements, count);
    assert!(!notes(table).contains("theorem"));
}

#[test]
fn damaged_tables_are_refused_with_the_place_and_the_cause() {
    refused("", "found no header");
    refused("3,1,3\n3,2,2", "found no header");
    refused("n/n-k,1,2\n7,2,2", "found no header");
    refused("n,k,d", "the table has no entries");
    refused("n,k,d\n30,11,8,9", "line 2, column 9: expected 3 fields as in the header, found 4");
    refused("n/k,1,2,3\n29,29,18,\n30,29,19,20,", "an entry such as 8,9 needs quotes");
    refused("n,k,lower,upper\n30,11,8", "line 2: the row ends before the column \"upper\"");
    refused("n,k,d\n3,1,3\n3;2;2", "line 3, column 1: expected a whole number for n");
    refused("n,k,d\n#REF!,1,3", "expected a whole number for n");
    refused("n,k,d\n3,4,1", "expected k <= n");
    refused("n,k,d\n2000000000,1,1", "up to the limit of 1000000000");
    refused("n,k,d\n7,2,4\n7,2,3", "LCD[7,2] has a different entry on line 2");
    refused("n,k,d,by\n3,1,3,\"\n3,2,2,\"\n", "this quote runs over the next rows");
    refused("n/k,1,2\n3,3,2\n,1,2", "line 3, column 1: expected a number under the corner");
    refused("n/k,1,n-1\n3,3,2", "expected a number that labels one column");
    refused(tabular(r"n/k & 1 & 2 \\ 3 & \multicolumn{2}{c}{2}"), "spans several cells");
    refused(tabular(r"n/k & 1 & 2 \\ 3 & {\bf 3 & 2 \\ 4 & 3"), "not closed");
    refused(r"\begin{tabular}{cc} n/k & 1 \\ 3 & 3", "this table has no \\end");
}
