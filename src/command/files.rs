//! Writes a file whole or not at all, and never over someone's work.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use clap::Args;
use serde_json::{Map, Value};
use tempfile::Builder;

use super::input::load;
use super::output::Outcome;
use crate::analysis::proof::check_certificate;
use crate::formats::figure::Record;
use crate::formats::seal::is_intact;

/// Far more than any file that the command writes.
pub const MAX_FILE_BYTES: usize = 100_000_000;
/// How each type of figure starts, what it has only once, and how it ends.
const FIGURE_FRAMES: [[&[u8]; 3]; 4] = [
    [b"<svg ", b"</svg>", b"</svg>"],
    [b"% convex-extensions-figure:", b"\\end{tikzpicture}", b"\\end{tikzpicture}%"],
    [b"%PDF", b"\nstartxref", b"%%EOF"],
    [b"\x89PNG", b"\0\0\0\0IEND", b"IEND\xaeB`\x82"],
];
/// A figure's record starts within so many bytes, unless another program has saved the file.
const RECORD_WITHIN: usize = 256;
const CERTIFICATE_KEYS: [&str; 3] = ["format", "claim", "steps"];

#[derive(Args, Clone, Copy)]
pub struct Replacing {
    /// Replace the file even if it holds something that would be lost
    #[arg(long)]
    pub force: bool,
}

impl Replacing {
    /// `is_expendable` says whether the old contents are only an earlier output of the same kind.
    pub fn write(
        self,
        path: &Path,
        contents: &[u8],
        is_expendable: impl FnOnce(&[u8]) -> bool,
    ) -> Outcome {
        let name = path.display();
        if !self.force && path.is_file() {
            if path.metadata()?.permissions().readonly() {
                return Err(format!("{name} is read-only; --force replaces it").into());
            }
            let old = load(path, MAX_FILE_BYTES)?;
            if !old.is_empty() && old != contents && !is_expendable(&old) {
                let advice = "name another file, or replace it with --force";
                return Err(format!("{name} holds something that would be lost; {advice}").into());
            }
        }
        replace(path, contents)
            .map_err(|error| format!("{name} could not be written: {error}").into())
    }
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    // A device, a pipe or a link to nothing is written through, and has nothing to lose.
    if path.symlink_metadata().is_ok() && !path.is_file() {
        return fs::write(path, contents);
    }
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    // Unlike a temporary file, a new one is as open to others as the user's umask allows.
    let mut file = Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    if let Ok(old) = path.metadata() {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.write_all(contents)?;
    file.persist(&path)?;
    Ok(())
}

/// Whether a file is one figure that its record can draw again, with nothing added or edited.
pub fn is_whole_figure(file: &[u8]) -> bool {
    let count = |part: &[u8]| file.windows(part.len()).filter(|&window| window == part).count();
    let is_framed = FIGURE_FRAMES.iter().any(|[start, once, end]| {
        file.starts_with(start) && file.trim_ascii_end().ends_with(end) && count(once) == 1
    });
    let has_early_record = Record::find(&file[..file.len().min(RECORD_WITHIN)]).is_some();
    let is_edited = str::from_utf8(file).is_ok_and(|text| is_intact(text) == Some(false));
    is_framed
        && has_early_record
        && !is_edited
        && matches!(Record::find(file), Some(Ok(Record { kind: Some(_), .. })))
}

/// Whether a file is a valid certificate, with no remark of anyone's beside it.
pub fn is_whole_certificate(file: &[u8]) -> bool {
    let Ok(text) = str::from_utf8(file) else { return false };
    let has_own_keys = |fields: Map<String, Value>| {
        fields.keys().all(|key| CERTIFICATE_KEYS.contains(&key.as_str()))
    };
    serde_json::from_str(text).is_ok_and(has_own_keys) && check_certificate(text).is_ok()
}
