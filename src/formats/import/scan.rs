//! Finds and splits at what stands outside all quotes and brackets.

pub use crate::number::MINUS_SIGNS;

pub const MAX_DEPTH: usize = 16;
const MAX_LINES_IN_CELL: usize = 5;
const OPENERS: [char; 3] = ['(', '[', '{'];
pub const CLOSERS: [char; 3] = [')', ']', '}'];

/// The characters outside quotes, each with its offset and the number of brackets around it.
/// A bracket counts as outside its own pair.
pub fn depths(text: &str) -> impl Iterator<Item = (usize, char, usize)> {
    let (mut depth, mut quoted_until, mut previous) = (0usize, 0, ' ');
    text.char_indices().filter_map(move |(offset, c)| {
        let before = std::mem::replace(&mut previous, c);
        if offset < quoted_until {
            return None;
        }
        // After a word or a bracket, a single quote is an apostrophe or MATLAB's transpose.
        let is_quote = c == '"' || c == '\'' && !before.is_alphanumeric() && before != ']';
        if is_quote && let Some(length) = quoted_length(&text[offset + 1..], c) {
            quoted_until = offset + length + 2;
            return None;
        }
        let outside = if CLOSERS.contains(&c) { depth.saturating_sub(1) } else { depth };
        depth = outside + usize::from(OPENERS.contains(&c));
        Some((offset, c, outside))
    })
}

/// Only a double quote may run past the end of its line, as a spreadsheet's cell does.
fn quoted_length(text: &str, quote: char) -> Option<usize> {
    let end = text.find(|c| c == quote || c == '\n' && quote == '\'')?;
    text[end..].starts_with(quote).then_some(end)
}

pub fn top_level(text: &str) -> impl Iterator<Item = (usize, char)> {
    depths(text).filter(|&(_, _, depth)| depth == 0).map(|(offset, c, _)| (offset, c))
}

/// The trimmed parts between separators, empty ones included.
pub fn split(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (offset, c) in top_level(text).filter(|&(_, c)| is_separator(c)) {
        parts.push(text[start..offset].trim());
        start = offset + c.len_utf8();
    }
    parts.push(text[start..].trim());
    parts
}

/// The part of `text` from the start of `first` to the end of `last`, which both lie within it.
pub fn span<'a>(text: &'a str, first: &str, last: &str) -> &'a str {
    &text[offset(text, first)..offset(text, last) + last.len()]
}

/// Where `part` starts. It must be a slice of `text`.
pub fn offset(text: &str, part: &str) -> usize {
    let offset = part.as_ptr().addr().wrapping_sub(text.as_ptr().addr());
    assert!(offset <= text.len(), "“{part}” is a slice of another text");
    offset
}

/// A pair of brackets, and what stands around it.
#[derive(Clone, Copy, Debug)]
pub struct Group<'a> {
    pub before: &'a str,
    pub opener: char,
    pub inside: &'a str,
    pub after: &'a str,
}

/// The first pair of brackets.
pub fn group(text: &str) -> Option<Group<'_>> {
    let mut outside = top_level(text);
    let (start, opener) = outside.find(|(_, c)| OPENERS.contains(c))?;
    let (end, closer) = outside.next()?;
    OPENERS.into_iter().zip(CLOSERS).any(|pair| pair == (opener, closer)).then(|| Group {
        before: &text[..start],
        opener,
        inside: &text[start + 1..end],
        after: &text[end + 1..],
    })
}

/// The brackets of a text that is nothing but `name(…)`, `name[…]` or `name{…}`. The name may be empty.
pub fn call(text: &str) -> Option<Group<'_>> {
    group(text).filter(|group| group.after.is_empty() && group.before.chars().all(is_in_name))
}

/// Splits after `v =` or `v <-`. The first part is empty if there is no such thing.
pub fn split_assignment(statement: &str) -> (&str, &str) {
    let after_name = statement.trim_start().trim_start_matches(is_in_name).trim_start_matches(' ');
    let rest = ["<-", ":=", "=", ": "].iter().find_map(|sign| after_name.strip_prefix(sign));
    let is_named = statement.trim_start().starts_with(char::is_alphabetic);
    statement.split_at(match rest {
        Some(rest) if is_named => statement.len() - rest.trim_start().len(),
        _ => 0,
    })
}

pub fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '.')
}

pub fn is_minus(text: &str) -> bool {
    text.strip_prefix(MINUS_SIGNS) == Some("")
}

pub fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// Whether `text` is one of the lower-case `words`, in any case.
pub fn is_among(text: &str, words: &[&str]) -> bool {
    words.contains(&text.to_lowercase().as_str())
}

/// What stands between a pair of quotes, or else the whole text.
pub fn unquoted(text: &str) -> &str {
    let inside = |(open, close)| text.strip_prefix::<char>(open)?.strip_suffix::<char>(close);
    let pairs = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];
    pairs.into_iter().find_map(inside).map_or(text, str::trim)
}

/// A cell's own text: without its quotes, and with CSV's doubled quotes made single.
pub fn content(cell: &str) -> String {
    if cell.starts_with('"') { unquoted(cell).replace("\"\"", "\"") } else { unquoted(cell).into() }
}

/// The lines that hold anything. A quoted cell may span several.
pub fn lines(text: &str) -> Vec<&str> {
    let lines: Vec<_> = text.lines().collect();
    let has_open_quote = |line: &&str| line.matches('"').count() % 2 == 1;
    let (mut joined, mut rest) = (Vec::new(), &lines[..]);
    while let [first, others @ ..] = rest {
        let closing = others.iter().take(MAX_LINES_IN_CELL).position(has_open_quote);
        let last =
            if has_open_quote(first) { closing.map_or(0, |position| position + 1) } else { 0 };
        joined.push(span(text, first, rest[last]));
        rest = &rest[last + 1..];
    }
    joined.retain(|line| !line.trim().is_empty());
    joined
}
