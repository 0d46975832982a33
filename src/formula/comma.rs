//! A comma only ever separates arguments. Where it may be meant otherwise, the user is told.

use super::cursor::Cursor;

/// Digits on both sides of a comma, which could be meant as one number.
pub(super) struct CommaInDigits {
    before: String,
    after: String,
    pub position: usize,
}

impl CommaInDigits {
    /// The comma in the text that comes next, if that is such as `0,5`.
    pub fn at(mut cursor: Cursor) -> Option<Self> {
        let before = cursor.ahead(cursor.number_length());
        let position = cursor.position + before.len();
        if cursor.peek(before.len()) != Some(',')
            || !cursor.peek(before.len() + 1)?.is_ascii_digit()
        {
            return None;
        }
        cursor.advance(before.len() + 1);
        let after = cursor.ahead(cursor.number_length());
        let comma = Self { before, after, position };
        let is_number =
            !comma.before.contains('.') && (comma.has_thousands() || !comma.after.contains('.'));
        is_number.then_some(comma)
    }

    fn has_thousands(&self) -> bool {
        self.before != "0" && self.after.split('.').next().is_some_and(|group| group.len() == 3)
    }

    /// How to write the one number that may be meant.
    pub fn advice(&self) -> String {
        let Self { before, after, .. } = self;
        if !self.has_thousands() {
            format!("{before}.{after}")
        } else if after.contains('.') {
            format!("{before}{after}")
        } else {
            format!("{before}{after} or {before}.{after}")
        }
    }

    pub fn note(&self) -> String {
        let Self { before, after, .. } = self;
        format!(
            "The comma in {before},{after} was read as separating two arguments. For one number, write {}.",
            self.advice()
        )
    }
}
