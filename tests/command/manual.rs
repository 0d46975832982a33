//! The commands of `docs/command.md` and of `--help`. The notebook's cell needs the built page, so
//! `tests/browser/package.spec.js` runs that.

use convex_extensions::proof::Operand;
use convex_extensions::{Operator, Order, read};

use crate::{Folder, printed};

const MANUAL: &str = include_str!("../../docs/command.md");

fn blocks(language: &str) -> impl Iterator<Item = &'static str> {
    MANUAL.split("```").filter_map(move |block| block.strip_prefix(language))
}

#[test]
fn the_commands_print_what_the_manual_shows() {
    let folder = Folder::new();
    let transcript: String = blocks("console").map(str::trim_end).collect();
    let entries: Vec<_> = transcript.split("\n$ ").skip(1).collect();
    assert!(entries.len() >= 9);
    for entry in entries {
        let (line, expected) = entry.split_once('\n').unwrap_or((entry, ""));
        assert_eq!(printed(folder.shell(line)).trim_end(), expected, "{line}");
    }
}

#[test]
#[ignore = "it needs Python; scripts/test runs it"]
fn the_sweep_in_python_finds_a_true_gap() {
    let folder = Folder::new();
    folder.write("sweep.py", blocks("python").next().unwrap());
    let sentence = printed(folder.shell("python3 sweep.py"));
    let import = read(sentence.split_once("g = ").unwrap().1.as_bytes(), Some(Order::Binary));
    let rule = "g(V)-g(V-i);g(i)".parse().unwrap();
    let verdict = Operand::from(Operator::S).compare(&rule, import.unwrap().function()).unwrap();
    assert!(verdict.above().witness().is_some());
    assert!(sentence.starts_with(&format!("S is up to {} higher", verdict.above().gap())));
}

#[test]
fn the_examples_in_the_help_run() {
    let folder = Folder::new();
    folder.write("points.csv", "x,y\n0,0\n1,0.5\n5,5\n6,5.5\n9,1\n");
    let help = folder.text("--help");
    for line in help.split_once("Examples:\n").unwrap().1.lines() {
        let arguments = line.trim().strip_prefix("convex-extensions ").unwrap();
        let (name, _) = arguments.split_once(' ').unwrap();
        assert!(folder.text(&format!("{name} --help")).contains(line));
        let page = if name == "open" { "--page https://example.org/" } else { "" };
        assert_ne!(folder.text(&format!("{arguments} {page}")), "");
    }
    assert!(folder.text("--version").contains(env!("CARGO_PKG_VERSION")));
}
