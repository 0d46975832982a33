//! Standard output and standard error. Neither panics.

use std::error::Error;
use std::fmt::Display;
use std::io::{self, Write, stderr, stdout};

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

/// One line of JSON: an answer's own fields, and then what was assumed or changed on the way to it.
pub fn noted_json(answer: impl Serialize, notes: &[String]) -> Outcome<String> {
    #[derive(Serialize)]
    struct Noted<'a, T> {
        #[serde(flatten)]
        answer: T,
        notes: &'a [String],
    }
    Ok(serde_json::to_string(&Noted { answer, notes })?)
}

/// Writes to standard error. That nobody listens is no reason to stop.
pub fn note(line: impl Display) {
    let _ = writeln!(stderr(), "{line}");
}

/// Whether the program that read our output has ended, as `head` does.
pub fn is_closed_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
