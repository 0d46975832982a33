//! Files as people save them, and as each released format wrote them.

use std::fs;

use convex_extensions::{Report, SetFunction, read};
use serde_json::Value;

fn sample(path: &str) -> Vec<u8> {
    fs::read(format!("{}/tests/data/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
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
        utf16("", u16::to_le_bytes),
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
    let folder = format!("{}/tests/data/harder-inputs", env!("CARGO_MANIFEST_DIR"));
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
