//! What the reports recommend and say of a particular code can be relied on.

use super::fixture::{Folder, assert_says};

/// The commands that `text` quotes, for a cell with k = 2.
fn commands(text: &str) -> Vec<String> {
    let text = text.split_whitespace().collect::<Vec<&str>>().join(" ");
    let quoted = text.split('`').filter_map(|part| part.strip_prefix("lcdcert "));
    quoted.map(|command| command.replace(" N ", " 9 ").replace(" K", " 2")).collect()
}

#[test]
fn every_recommended_command_is_accepted() {
    let folder = Folder::new();
    folder.write("t.csv", "n,k,d\n9,2,6\n");
    let advised = |arguments: &str| {
        let run = folder.run(arguments);
        commands(&(run.out + &run.err))
    };
    for (arguments, count) in [
        ("table lcd --max-n 9", 2),
        ("table lcd --max-n 70", 1),
        ("table lin --max-n 2000", 1),
        ("table lin --max-n 2000000000", 0),
        ("audit t.csv", 1),
    ] {
        let commands = advised(arguments);
        assert_eq!(commands.len(), count, "{commands:?}");
        for command in commands {
            let limit = if command.starts_with("prove") { " --timeout 0" } else { "" };
            let run = folder.run_built_in(&format!("{command}{limit}"));
            assert!([0, 3].contains(&run.status), "{command}: {}", run.err);
        }
    }
}

#[test]
fn a_codes_distance_is_called_exact_only_where_it_is() {
    let folder = Folder::new();
    assert_says(&folder.run("show lck 3 2").out, "LCD [3,2] code of minimum distance at least 2");
    assert_says(&folder.run("show lcd 9 1").out, "LCD [9,1] code of minimum distance at least 7");
    assert_says(&folder.run("show lcd 7 2").out, "generates an LCD [7,2,4] code");
    let page = folder.run("table lck --format html").out;
    assert_says(&page, "there is an LCD [7,1] code of minimum distance at least 5");
    assert!(!page.contains("there is an LCD [7,1,5] code"));
}
