//! A picture's label as a phrase. A scene holds its labels as plain lines, since it measures them.

use super::{Phrase, phrase};

impl Phrase {
    /// With its letters, fractions, coordinates, sums and Mγ as mathematics.
    pub fn of_label(mut rest: &str) -> Self {
        let (mut parts, mut starts_word) = (Vec::new(), true);
        while let Some(first) = rest.chars().next() {
            let character = || (Self::Words(first.into()), &rest[first.len_utf8()..]);
            let (part, after) =
                starts_word.then(|| formula(rest)).flatten().unwrap_or_else(character);
            parts.push(part);
            rest = after;
            starts_word = !is_of_word(first);
        }
        Self::Row(parts)
    }
}

fn is_of_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '.' | '/' | '’' | '\'')
}

/// The formula that starts the text, and what follows it.
fn formula(text: &str) -> Option<(Phrase, &str)> {
    if let Some(rest) = text.strip_prefix("Mγ") {
        return Some((phrase!("M$_γ$"), rest));
    }
    if let Some(rest) = text.strip_prefix("Σx") {
        return Some((phrase!("$Σ_i x_i$"), rest));
    }
    if let Some((name, rest)) = text.strip_prefix("x(").and_then(|rest| rest.split_once(')')) {
        let is_whole = !name.contains('(');
        return is_whole.then(|| (Phrase::Coordinate(name.into()), rest));
    }
    let (word, rest) = text.split_at(text.find(|c| !is_of_word(c)).unwrap_or(text.len()));
    // Before another word, a letter may be a word too.
    let is_in_prose =
        rest.strip_prefix(' ').is_some_and(|next| next.starts_with(char::is_alphabetic));
    if matches!(word.as_bytes(), [b'a'..=b'z']) && !is_in_prose {
        return Some((Phrase::Name(word.into()), rest));
    }
    let (above, below) = word.split_once('/')?;
    let digits = |part: &str| {
        (!part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
            .then(|| Phrase::Signs(part.into()))
    };
    Some((Phrase::fraction(digits(above)?, digits(below)?), rest))
}
