//! Reads one of our own templates into a phrase.
//!
//! ```text
//! prose   = { words | hole | "$" formula "$" | "$$" formula "$$" }
//! formula = { atom [ "_" script ] [ "^" script ] }
//! script  = atom | "{" formula "}"
//! atom    = hole | word | any other character
//! hole    = "{}" | "{" digit "}"
//! ```

use super::{Phrase, Style};

/// A phrase from a template and what fills its holes. Only the template is read for markup, so a
/// user's text is safe in a hole.
macro_rules! phrase {
    ($template:literal $(, $filling:expr)* $(,)?) => {
        $crate::text::Phrase::fill($template, &[$($crate::text::Phrase::from($filling)),*])
    };
}
pub(crate) use phrase;

/// The words of a formula. Any other run of letters is a product.
const WORDS: [&str; 3] = ["max", "min", "kg"];
/// What takes its subscript underneath.
const RANGING: [&str; 3] = ["Σ", "max", "min"];

struct Reader<'a> {
    rest: &'static str,
    fillings: &'a [Phrase],
    next_filling: usize,
}

impl Phrase {
    pub fn fill(template: &'static str, fillings: &[Self]) -> Self {
        let (mut reader, mut items) =
            (Reader { rest: template, fillings, next_filling: 0 }, vec![]);
        while !reader.rest.is_empty() {
            items.push(reader.prose());
        }
        row(items)
    }
}

fn row(mut items: Vec<Phrase>) -> Phrase {
    if items.len() == 1 { items.remove(0) } else { Phrase::Row(items) }
}

impl Reader<'_> {
    fn take(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    fn advance(&mut self, length: usize) -> String {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken.into()
    }

    fn first(&self) -> char {
        self.rest.chars().next().expect("a template closes its formulas and groups")
    }

    fn hole(&mut self) -> Option<Phrase> {
        let (index, length) = match *self.rest.as_bytes() {
            [b'{', b'}', ..] => (self.next_filling, 2),
            [b'{', digit @ b'0'..=b'9', b'}', ..] => (usize::from(digit - b'0'), 3),
            _ => return None,
        };
        self.advance(length);
        self.next_filling = index + 1;
        Some(self.fillings[index].clone())
    }

    fn prose(&mut self) -> Phrase {
        if let Some(filling) = self.hole() {
            filling
        } else if self.take("$$") {
            self.formula("$$").styled(Style::Displayed)
        } else if self.take("$") {
            self.formula("$").styled(Style::Formula)
        } else {
            let mut later = self.rest.char_indices().skip(1);
            let end = later.find(|(_, c)| matches!(c, '$' | '{')).map(|(end, _)| end);
            Phrase::Words(self.advance(end.unwrap_or(self.rest.len())))
        }
    }

    fn formula(&mut self, end: &str) -> Phrase {
        let mut items = Vec::new();
        while !self.take(end) {
            let item = if self.take("_") {
                self.script().styled(Style::Subscript)
            } else if self.take("^") {
                self.script().styled(Style::Superscript)
            } else {
                let ranges = RANGING.iter().any(|sign| self.rest.starts_with(sign));
                let atom = self.atom();
                if ranges && self.take("_") {
                    Phrase::Over([atom, self.script()].into())
                } else {
                    atom
                }
            };
            match (items.last_mut(), item) {
                (Some(Phrase::Signs(run)), Phrase::Signs(more)) => run.push_str(&more),
                (_, item) => items.push(item),
            }
        }
        row(items)
    }

    fn script(&mut self) -> Phrase {
        self.hole().unwrap_or_else(|| if self.take("{") { self.formula("}") } else { self.atom() })
    }

    fn atom(&mut self) -> Phrase {
        if let Some(filling) = self.hole() {
            return filling;
        }
        let first = self.first();
        match WORDS.iter().find(|word| self.rest.starts_with(*word)) {
            Some(word) => Phrase::Name(self.advance(word.len())),
            None if first.is_alphabetic() && first != 'Σ' => {
                Phrase::Name(self.advance(first.len_utf8()))
            }
            None => Phrase::Signs(self.advance(first.len_utf8())),
        }
    }
}
