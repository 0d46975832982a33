//! Files as people save them, and as each released format wrote them.

use std::fs;
use std::process::{Command, Output};

use convex_extensions::{Report, SetFunction, read};
use serde_json::{Value, json};

fn path(name: &str) -> String {
    format!("{}/tests/data/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn sample(name: &str) -> Vec<u8> {
    fs::read(path(name)).unwrap()
}

/// The bytes, and if they are UTF-8, the same text as other programs would save it.
fn ways_to_save(bytes: Vec<u8>) -> Vec<Vec<u8>> {
    let Ok(text) = String::from_utf8(bytes.clone()) else { return vec![bytes] };
    let text = text.replace("\r\n", "\n");
    let utf16 = |mark: &str, unit: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(unit).collect()
    };
    vec![
        bytes,
        format!("\u{feff}{text}").into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', "\r\n").into(),
        format!("{text}\n\n").into(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
    ]
}

/// A sample is either read to its values, or refused in its words.
fn check_against_manifest(folder: &str) {
    let manifest: Vec<Value> =
        serde_json::from_slice(&sample(&format!("{folder}/manifest.json"))).unwrap();
    for entry in manifest {
        let file = entry["file"].as_str().unwrap();
        assert_ne!(entry["values"].is_null(), entry["refusal_mentions"].is_null(), "{file}");
        let order = entry["order"].as_str().map(|order| order.parse().unwrap());
        for bytes in ways_to_save(sample(&format!("{folder}/{file}"))) {
            match read(&bytes, order) {
                Ok(import) => {
                    let values = serde_json::to_value(import.function()).unwrap();
                    assert_eq!(values, entry["values"], "{file}");
                }
                Err(error) => {
                    let mentions = entry["refusal_mentions"].as_array();
                    for words in mentions.unwrap_or_else(|| panic!("{file}: {error}")) {
                        assert!(
                            error.to_string().contains(words.as_str().unwrap()),
                            "{file}: {error}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn every_sample_reads_or_is_refused_as_the_manifest_says() {
    check_against_manifest("inputs");
    check_against_manifest("harder-inputs");
}

fn run(subcommand: &str, file: &str, flags: &[&str]) -> Output {
    // On standard input, the file's name cannot pass for a word of the refusal.
    let input = fs::File::open(path(&format!("everyday/{file}"))).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_convex-extensions"));
    command.args([subcommand, "-", "--json"]).args(flags).stdin(input).output().unwrap()
}

#[test]
fn a_refusal_names_the_flag_that_settles_it_and_no_note_repeats_that() {
    for (subcommand, file, [flag, word], key, expected) in [
        (
            "report",
            "qubo-three.txt",
            ["--numbers", "mobius"],
            "values",
            json!(["0", "-2", "-3", "-1", "1", "0", "0", "3"]),
        ),
        (
            "report",
            "not-mobius.csv",
            ["--numbers", "values"],
            "values",
            json!(["0", "1", "2", "5"]),
        ),
        (
            "exemplars",
            "thousands-points.csv",
            ["--decimal-mark", "point"],
            "eps",
            json!(10025f64.sqrt()),
        ),
    ] {
        let refusal = String::from_utf8(run(subcommand, file, &[]).stderr).unwrap();
        assert!(refusal.contains(&format!("{flag} {word}")), "{refusal}");
        let answer: Value =
            serde_json::from_slice(&run(subcommand, file, &[flag, word]).stdout).unwrap();
        assert_eq!(answer[key], expected);
        let notes = answer["notes"].to_string();
        assert!(!notes.contains("Möbius") && !notes.contains("decimal"), "{notes}");
    }
    let exact: Value =
        serde_json::from_slice(&run("report", "float-sums.txt", &["--exact"]).stdout).unwrap();
    assert_eq!(
        (&exact["properties"]["supermodular"], &exact["notes"]),
        (&json!(false), &json!([]))
    );
}

/// Each file gives its figures, or else is refused in one of the manifest's words.
#[test]
fn no_everyday_file_is_misread() {
    let manifest: Vec<Value> = serde_json::from_slice(&sample("everyday/manifest.json")).unwrap();
    for case in manifest {
        let file = case["file"].as_str().unwrap();
        let subcommand = if case.get("points").is_some() { "exemplars" } else { "report" };
        let output = run(subcommand, file, &[]);
        if !output.status.success() {
            let refusal = String::from_utf8(output.stderr).unwrap().to_lowercase();
            let mut words = case["refusal_mentions_one_of"].as_array().into_iter().flatten();
            assert!(
                words.any(|word| refusal.contains(word.as_str().unwrap())),
                "{file}: {refusal}"
            );
            continue;
        }
        let answer: Value = serde_json::from_slice(&output.stdout).unwrap();
        for (key, expected) in case.as_object().unwrap() {
            let holds = match key.as_str() {
                "file" | "refusal_mentions_one_of" => true,
                "eps" => {
                    (answer[key].as_f64().unwrap() / expected.as_f64().unwrap() - 1.0).abs() < 1e-6
                }
                "properties" => answer[key][expected[0].as_str().unwrap()] == true,
                _ => answer[key] == *expected,
            };
            assert!(holds, "{file}: {key} is {}", answer[key]);
        }
    }
}

#[test]
fn short_files_from_western_spreadsheets_keep_their_signs() {
    let import = read(b"\xd8;0\nZo\xeb;\xa3\xbd\nb;\xa32\nZo\xeb+b;\xa34", None).unwrap();
    assert_eq!(import.elements(), ["Zoë", "b"]);
    assert_eq!(import.function().values()[1].to_string(), "1/2");
}

#[test]
fn released_formats_open_whole() {
    let expected: SetFunction = serde_json::from_str(r#"["0", "-2/3", "1/4", "4"]"#).unwrap();
    for file in ["function-1.json", "function-1.csv", "function-1.tex", "report-1.json"] {
        let import = read(&sample(&format!("formats/{file}")), None).unwrap();
        assert_eq!(import.function(), &expected, "{file}");
        assert_eq!(import.elements(), ["b", "=a"], "{file}");
    }
    let report: Report = serde_json::from_slice(&sample("formats/report-1.json")).unwrap();
    assert_eq!(report, read(&sample("formats/function-1.json"), None).unwrap().report());
}

#[test]
fn no_damaged_sample_makes_the_reader_panic() {
    let folder = path("harder-inputs");
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    paths.sort();
    let mut samples: Vec<_> = paths.iter().map(|path| fs::read(path).unwrap()).collect();
    samples.retain(|sample| sample.len() < 1000);
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..2000 {
        let mut bytes = random.choice(&samples).unwrap().clone();
        for _ in 0..random.usize(1..4) {
            let donor = random.choice(&samples).unwrap();
            let piece = donor.iter().skip(random.usize(..donor.len())).take(random.usize(..8));
            let start = random.usize(..=bytes.len());
            bytes.splice(start..bytes.len().min(start + random.usize(..30)), piece.copied());
        }
        let outcome = std::panic::catch_unwind(|| read(&bytes, None));
        assert!(outcome.is_ok(), "{}", String::from_utf8_lossy(&bytes));
    }
}
