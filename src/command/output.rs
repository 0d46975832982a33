//! Standard output, standard error and files. None of them panics or is left half written.

use std::error::Error;
use std::fmt::Display;
use std::fs;
use std::io::{self, Write, stderr, stdout};
use std::path::Path;

use serde::Serialize;

pub type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// Whether the reader is a person or a program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Text,
    Json,
}

pub fn print(line: impl Display) -> Outcome {
    Ok(writeln!(stdout(), "{line}")?)
}

pub fn print_json(value: &impl Serialize) -> Outcome {
    print(serde_json::to_string(value)?)
}

/// Writes to standard error. That nobody listens is no reason to stop.
pub fn note(line: impl Display) {
    let _ = writeln!(stderr(), "{line}");
}

/// Whether the program that read our output has ended, as `head` does.
pub fn is_closed_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

/// Writes the whole file, or leaves what was there.
pub fn write_file(path: &Path, contents: &[u8]) -> Outcome {
    replace(path, contents)
        .map_err(|error| format!("{} could not be written: {error}", path.display()).into())
}

fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    // A device or a pipe must not be replaced, and nor must a symbolic link.
    if path.exists() && !path.is_file() {
        return fs::write(path, contents);
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.into());
    let partial = path.with_added_extension(format!("{}.partial", std::process::id()));
    fs::write(&partial, contents).and_then(|()| fs::rename(&partial, &path)).inspect_err(|_| {
        let _ = fs::remove_file(&partial);
    })
}
