//! The folders of `src` and their tests import in the order that `docs/architecture.md` gives, and
//! the modules within the largest of them import in no circle.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use petgraph::algo::tarjan_scc;
use petgraph::graph::DiGraph;

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

/// The first names after each `prefix` in a text, as in `prefix::a::b` and `prefix::{a, c::d}`.
fn names_after<'a>(text: &'a str, prefix: &str) -> Vec<&'a str> {
    let first_name =
        |path: &'a str| path.trim().split(|c: char| !c.is_alphanumeric() && c != '_').next();
    let names = |rest: &'a str| match rest.strip_prefix('{') {
        Some(group) => group.split(';').next().unwrap().split(',').filter_map(first_name).collect(),
        None => Vec::from_iter(first_name(rest)),
    };
    text.split(prefix).skip(1).flat_map(names).collect()
}

/// The modules of a folder, with an edge from each to those that it uses.
fn imports(folder: &str, with_tests: bool) -> DiGraph<String, ()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder);
    let (mut graph, mut nodes) = (DiGraph::new(), BTreeMap::new());
    for entry in fs::read_dir(&root).unwrap() {
        let name = entry.unwrap().path().file_stem().unwrap().to_string_lossy().into_owned();
        nodes.insert(name.clone(), graph.add_node(name));
    }
    for file in sources(&root) {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let is_test = path.iter().any(|part| part == "tests" || part == "laws");
        if is_test && !with_tests {
            continue;
        }
        let depth = path.iter().count() - usize::from(path.ends_with("mod"));
        let text = fs::read_to_string(&file).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let prefix = format!("crate::{folder}::").replace("::::", "::");
        let mut used = names_after(if with_tests { &text } else { code }, &prefix);
        used.extend(names_after(code, &format!(" {}", "super::".repeat(depth.max(1)))));
        let user = nodes[path.iter().next().unwrap().to_str().unwrap()];
        for &other in used.into_iter().filter_map(|name| nodes.get(name)) {
            graph.update_edge(user, other, ());
        }
    }
    graph
}

/// The first column of the table under “Folders”.
fn documented_order() -> Vec<&'static str> {
    let sections = include_str!("../docs/architecture.md").split("\n## ");
    let rows = sections.filter(|section| section.starts_with("Folders")).flat_map(str::lines);
    rows.filter_map(|row| row.strip_prefix("| `")?.split('`').next()).collect()
}

#[test]
fn each_folder_is_documented_and_uses_only_those_above_it() {
    let (graph, order) = (imports("", true), documented_order());
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let folders = graph.node_weights().filter(|name| root.join(name).is_dir());
    assert_eq!(
        BTreeSet::from_iter(folders.map(String::as_str)),
        BTreeSet::from_iter(order.iter().copied())
    );
    let rank = |name: &str| order.iter().position(|&listed| listed == name);
    for edge in graph.raw_edges() {
        let (user, used) = (&graph[edge.source()], &graph[edge.target()]);
        if let (Some(user_rank), Some(used_rank)) = (rank(user), rank(used)) {
            assert!(used_rank <= user_rank, "{user} uses {used}, which is listed below it");
        }
    }
}

#[test]
fn modules_import_in_no_circle() {
    for folder in ["", "formats", "ui"] {
        let graph = imports(folder, false);
        for circle in tarjan_scc(&graph) {
            let names: Vec<_> = circle.into_iter().map(|node| &graph[node]).collect();
            assert_eq!(names.len(), 1, "{names:?} in src/{folder}");
        }
    }
}
