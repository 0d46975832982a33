//! No modules of a folder import one another in a circle.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use petgraph::algo::tarjan_scc;
use petgraph::graph::{DiGraph, NodeIndex};

fn sources(path: &Path) -> Vec<PathBuf> {
    let is_test =
        |path: &PathBuf| path.file_stem().is_some_and(|stem| stem == "tests" || stem == "laws");
    match fs::read_dir(path) {
        Ok(entries) => {
            let paths = entries.map(|entry| entry.unwrap().path());
            paths.filter(|path| !is_test(path)).flat_map(|path| sources(&path)).collect()
        }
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

fn circles(folder: &str) -> Vec<Vec<String>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder);
    let (mut graph, mut nodes) = (DiGraph::<String, ()>::new(), BTreeMap::new());
    for entry in fs::read_dir(&root).unwrap() {
        let name = entry.unwrap().path().file_stem().unwrap().to_string_lossy().into_owned();
        nodes.insert(name.clone(), graph.add_node(name));
    }
    for file in sources(&root) {
        let path = file.strip_prefix(&root).unwrap().with_extension("");
        let depth = path.iter().count() - usize::from(path.ends_with("mod"));
        let text = fs::read_to_string(&file).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let mut used = names_after(code, &format!("crate::{folder}::").replace("::::", "::"));
        used.extend(names_after(code, &format!(" {}", "super::".repeat(depth.max(1)))));
        let user = nodes[path.iter().next().unwrap().to_str().unwrap()];
        for &other in used.into_iter().filter_map(|name| nodes.get(name)) {
            graph.update_edge(user, other, ());
        }
    }
    let names =
        |circle: Vec<NodeIndex>| circle.into_iter().map(|node| graph[node].clone()).collect();
    tarjan_scc(&graph).into_iter().filter(|circle| circle.len() > 1).map(names).collect()
}

#[test]
fn modules_import_one_way() {
    for folder in ["", "formats", "ui"] {
        assert_eq!(circles(folder), Vec::<Vec<String>>::new(), "in src/{folder}");
    }
}
