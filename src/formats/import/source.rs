//! A text that knows where each of its characters stood in the input.

use serde::{Deserialize, Serialize};

use super::scan;

/// A run of bytes in the input, and the line on which it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Location {
    pub start: usize,
    pub end: usize,
    pub line: usize,
}

/// The input, or what it shows once some parts are replaced. Parsers cut plain slices out of
/// [`Source::text`], and ask for their places.
pub struct Source {
    text: String,
    /// One for each byte, and one for the end.
    places: Vec<Location>,
}

/// A slice of a source, and what takes its place.
pub type Edit<'a> = (&'a str, String);

impl Source {
    pub fn new(input: &str) -> Self {
        let (mut places, mut line) = (Vec::with_capacity(input.len() + 1), 1);
        for (start, byte) in input.bytes().enumerate() {
            places.push(Location { start, end: start + 1, line });
            line += usize::from(byte == b'\n');
        }
        places.push(Location { start: input.len(), end: input.len(), line });
        Self { text: input.into(), places }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn place(&self, part: &str) -> Location {
        let offset = scan::offset(&self.text, part);
        let first = self.places[offset];
        let end =
            if part.is_empty() { first.start } else { self.places[offset + part.len() - 1].end };
        Location { end, ..first }
    }

    /// Just these slices, a line each.
    pub fn only(&self, lines: &[&str]) -> Self {
        let (mut text, mut places) = (String::new(), Vec::new());
        for line in lines {
            let start = scan::offset(&self.text, line);
            text.extend([line, "\n"]);
            places.extend(&self.places[start..start + line.len()]);
            places.push(self.place(&line[line.len()..]));
        }
        places.push(self.places[self.text.len()]);
        Self { text, places }
    }

    /// The edits must not overlap.
    pub fn edited(&self, mut edits: Vec<Edit>) -> Self {
        edits.sort_by_key(|(part, _)| (part.as_ptr(), part.len()));
        let (mut text, mut places, mut copied) = (String::new(), Vec::new(), 0);
        for (part, shown) in edits {
            let start = scan::offset(&self.text, part);
            text.extend([&self.text[copied..start], &shown]);
            places.extend(&self.places[copied..start]);
            places.resize(text.len(), self.place(part));
            copied = start + part.len();
        }
        text.push_str(&self.text[copied..]);
        places.extend(&self.places[copied..]);
        Self { text, places }
    }
}
