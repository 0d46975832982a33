//! Streams of functions.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use crate::{Folder, PROGRAM, assert_as_in_sample, printed};

#[test]
fn a_bad_line_costs_only_itself() {
    let folder = Folder::new();
    folder.write("lines", "0,1,1,3\r\n\r\n1 2 x\r\n#g=0,0,0,1\r\n1,2,2,5\r\n\r\n");
    let output = folder.run("eval C lines --lines --at 1,1");
    assert_as_in_sample(&String::from_utf8(output.stdout).unwrap(), "lines-1.jsonl");
    let notes = String::from_utf8(output.stderr).unwrap();
    assert!(notes.contains("line 5: g(∅) was 1") && notes.contains("2 of 5 lines"), "{notes}");
    assert_eq!(output.status.code(), Some(1));
}

#[test]
fn a_row_with_an_empty_last_cell_is_not_read_as_a_shorter_list() {
    let folder = Folder::new();
    folder.write("rows", "0,1,2,\n0,1,2,5,\n");
    let output = String::from_utf8(folder.run("eval C rows --lines --at 1,1").stdout).unwrap();
    assert!(output.starts_with(r#"{"line":1,"error":"the last cell is empty"#), "{output}");
    assert!(output.contains("\n{\"value\":\"5\","), "{output}");
}

#[test]
fn answers_keep_the_order_of_their_lines() {
    let folder = Folder::new();
    let lines = |form: fn(usize) -> String| (0..500).map(form).collect::<String>();
    folder.write("lines", lines(|number| format!("0 0 0 {number}\n")));
    let output = folder.run("eval S - --lines --at 1,1 < lines");
    assert_eq!(output.stderr, b"", "progress is only for a terminal");
    let value = |line: &str| line.split('"').nth(3).unwrap().parse::<usize>().unwrap();
    assert!(printed(output).lines().map(value).eq(0..500));
}

#[test]
fn a_line_is_answered_before_the_next_arrives() {
    let mut child = Command::new(PROGRAM)
        .args(["report", "-", "--lines"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for value in [3, 4] {
        writeln!(child.stdin.as_ref().unwrap(), "0 1 1 {value}").unwrap();
        assert!(answers.next().unwrap().unwrap().contains(&format!(r#"["0","1","1","{value}"]"#)));
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_work_quietly() {
    let endless = "yes '0 1 1 3' 2>/dev/null | convex-extensions compare S M - --lines | head -n 1";
    let output = Folder::new().shell(endless);
    assert_eq!(output.stderr, b"");
    assert_eq!(printed(output).lines().count(), 1);

    for arguments in [["report", "#v=1"], ["completions", "zsh"], ["prove", "S"]] {
        let (_, writer) = std::io::pipe().unwrap();
        let output = Command::new(PROGRAM).args(arguments).stdout(writer).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    }
}
