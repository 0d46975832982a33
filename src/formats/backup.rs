//! All stored work as one file: each piece under its key, as the browser's storage has it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::stored::Piece;

const FORMAT: u32 = 1;
/// Several times what a browser stores.
pub const MAX_BACKUP_BYTES: usize = 30_000_000;
const MARK: &[u8] = b"\"convex-extensions-backup\"";
/// The mark stands within so many bytes, however an editor has laid the file out.
const HEAD: usize = 100;

#[derive(Serialize, Deserialize)]
struct File {
    #[serde(rename = "convex-extensions-backup")]
    format: u32,
    #[serde(default)]
    work: BTreeMap<String, Box<RawValue>>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BackupError {
    #[error("the backup is damaged, and was perhaps cut short: {0}")]
    Json(String),
    #[error("the backup has format {0}, which needs a newer version of the explorer")]
    NewerFormat(u32),
}

#[derive(Debug, PartialEq)]
pub struct Backup {
    pub pieces: Vec<Piece>,
    /// How many are damaged.
    pub unread: usize,
}

pub fn write<'a>(pieces: impl Iterator<Item = &'a Piece>) -> String {
    let entry = |piece: &Piece| {
        (piece.key(), RawValue::from_string(piece.text()).expect("a piece's text is JSON"))
    };
    let file = File { format: FORMAT, work: pieces.map(entry).collect() };
    serde_json::to_string_pretty(&file).expect("the keys are strings") + "\n"
}

/// Reads a file as a backup, or gives `None` if it is not meant as one.
pub fn recognise(bytes: &[u8]) -> Option<Result<Backup, BackupError>> {
    let is_marked = bytes.windows(MARK.len()).take(HEAD).any(|window| window == MARK);
    is_marked.then(|| read(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)))
}

fn read(bytes: &[u8]) -> Result<Backup, BackupError> {
    let File { format, work } = serde_json::from_str(&String::from_utf8_lossy(bytes))
        .map_err(|error| BackupError::Json(error.to_string()))?;
    if format != FORMAT {
        return Err(BackupError::NewerFormat(format));
    }
    let pieces: Vec<_> =
        work.iter().filter_map(|(key, text)| Piece::read(key, text.get())).collect();
    Ok(Backup { unread: work.len() - pieces.len(), pieces })
}
