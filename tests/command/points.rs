//! The experiment on tables of points.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::{Folder, PROGRAM, ROOT, printed};

#[test]
fn one_cloud_gives_the_same_figures_in_every_form() {
    let folder = Folder::new();
    let manifest: Vec<Value> =
        serde_json::from_str(include_str!("../data/points/manifest.json")).unwrap();
    for case in manifest {
        let file = case["file"].as_str().unwrap();
        let output =
            folder.run(&format!("exemplars '{ROOT}/tests/data/points/{file}' --budget 3 --json"));
        if output.status.success() {
            let summary: Value = printed(output).parse().unwrap();
            let budgets = summary["budgets"].as_array().unwrap();
            let greedy: Vec<_> = budgets.iter().map(|budget| &budget["greedy"]).collect();
            let expected = json!([case["points"], case["eps"], case["greedy"]]);
            assert_eq!(json!([summary["points"], summary["eps"], greedy]), expected, "{case}");
            assert!(summary["notes"].is_array());
        } else {
            let error = String::from_utf8(output.stderr).unwrap().replace(file, "");
            let mut words = case["refusal_mentions_one_of"].as_array().into_iter().flatten();
            assert!(words.any(|word| error.contains(word.as_str().unwrap())), "{case}: {error}");
        }
    }
}

#[test]
fn the_first_budget_is_printed_while_hundreds_are_to_come() {
    let mut child = Command::new(PROGRAM)
        .args(["exemplars", "#v=1", "--quantile", "0.02", "--budget", "400"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert!(lines.nth(2).unwrap().unwrap().trim_start().starts_with("1 "));
    assert_eq!(child.try_wait().unwrap(), None);
    drop(lines);
    assert!(child.wait().unwrap().success());
}
