//! A step's text: `**bold**`, `*italics*` and `$mathematics$`. All else is text, HTML included.

mod mathematics;
mod typeset;

use itertools::Itertools;

pub use mathematics::Typesetter;
pub use typeset::{Formula, SMALL_FONT, Typeset};

/// A backslash makes each of these a plain character.
const MARKS: [char; 3] = ['*', '$', '\\'];
/// What opens a formula, what closes it, and whether it stands on a line of its own.
const DELIMITERS: [(&str, &str, bool); 4] =
    [("$$", "$$", true), ("$", "$", false), (r"\[", r"\]", true), (r"\(", r"\)", false)];
const CLOSING: [char; 7] = ['.', ',', ':', ';', '?', '!', ')'];
/// A line that starts like this invites the reader to act, and stands out.
const INVITATION: &str = "Try it.";

#[derive(Debug, PartialEq)]
enum Run {
    Text(String),
    Formula(Formula),
    Bold(Vec<Run>),
    Italic(Vec<Run>),
}

/// Where `close` first stands in `rest`, but for after a backslash.
fn find_unescaped(rest: &str, close: &str) -> Option<usize> {
    let mut characters = rest.char_indices();
    while let Some((index, character)) = characters.next() {
        if rest[index..].starts_with(close) {
            return Some(index);
        } else if character == '\\' {
            characters.next();
        }
    }
    None
}

/// The formula at the start of `text`, and its length. Single dollars hug it on one line, so that
/// `$5 or $6` is text.
fn formula(text: &str) -> Option<(Formula, usize)> {
    let (open, close, is_display) = DELIMITERS.into_iter().find(|own| text.starts_with(own.0))?;
    let rest = &text[open.len()..];
    let inside = &rest[..find_unescaped(rest, close)?];
    let source = inside.trim();
    let is_price = open == "$" && (source != inside || inside.contains('\n'));
    let length = open.len() + inside.len() + close.len();
    (!source.is_empty() && !is_price)
        .then(|| (Formula { source: source.into(), is_display }, length))
}

/// Where the emphasis that `rest` is inside ends. It hugs its stars and stays on its line, so that
/// `2 * 3 * 4` is text.
fn emphasis_end(rest: &str, stars: &str) -> Option<usize> {
    if rest.starts_with(char::is_whitespace) || rest.starts_with(stars) {
        return None;
    }
    let mut characters = rest.char_indices().take_while(|&(_, c)| c != '\n');
    while let Some((index, character)) = characters.next() {
        let tail = &rest[index..];
        if let Some((_, length)) = formula(tail) {
            characters.by_ref().take(tail[1..length].chars().count()).for_each(drop);
        } else if character == '\\' || stars == "*" && tail.starts_with("**") {
            characters.next();
        } else if tail.starts_with(stars) && !rest[..index].ends_with(char::is_whitespace) {
            // In `***`, the inner span ends first.
            return Some(index + usize::from(stars == "**" && tail.starts_with("***")));
        }
    }
    None
}

/// The span at the start of `text`, and its length. A star within a word multiplies, as in `a*b*c`.
fn span(text: &str, follows_word: bool) -> Option<(Run, usize)> {
    if let Some((formula, length)) = formula(text) {
        // A displayed formula ends its line by itself.
        let mut rest = &text[length..];
        if formula.is_display {
            rest = rest.trim_start_matches(' ');
            rest = rest.strip_prefix('\n').unwrap_or(rest);
        }
        return Some((Run::Formula(formula), text.len() - rest.len()));
    }
    let stars = ["**", "*"].into_iter().find(|stars| !follows_word && text.starts_with(stars))?;
    let rest = &text[stars.len()..];
    let inside = &rest[..emphasis_end(rest, stars)?];
    let run = if stars == "**" { Run::Bold } else { Run::Italic };
    Some((run(parse(inside)), inside.len() + 2 * stars.len()))
}

fn parse(mut text: &str) -> Vec<Run> {
    let (mut runs, mut plain) = (Vec::new(), String::new());
    while let Some(first) = text.chars().next() {
        let follows_word = plain.ends_with(|c: char| c.is_alphanumeric() || ")|*".contains(c));
        if let Some((run, length)) = span(text, follows_word) {
            runs.extend([Run::Text(std::mem::take(&mut plain)), run]);
            text = &text[length..];
        } else if first == '\\' && text[1..].starts_with(MARKS) {
            plain.push_str(&text[1..2]);
            text = &text[2..];
        } else {
            plain.push(first);
            text = &text[first.len_utf8()..];
        }
    }
    runs.push(Run::Text(plain));
    runs
}

/// What `text` shows, if it has no markup.
pub fn plain(text: &str) -> Option<String> {
    match <[Run; 1]>::try_from(parse(text)) {
        Ok([Run::Text(plain)]) => Some(plain),
        _ => None,
    }
}

/// A text that shows as `typed`.
pub fn literal(typed: &str) -> String {
    if plain(typed).is_some_and(|shown| shown == typed) {
        return typed.into();
    }
    typed.chars().flat_map(|c| MARKS.contains(&c).then_some('\\').into_iter().chain([c])).collect()
}

/// In characters, less the backslashes that `literal` adds.
pub fn length(text: &str) -> usize {
    let (mut characters, mut length) = (text.chars().peekable(), 0);
    while let Some(character) = characters.next() {
        if character == '\\' {
            characters.next_if(|next| MARKS.contains(next));
        }
        length += 1;
    }
    length
}

fn formulas_of(runs: Vec<Run>) -> Vec<Formula> {
    let within = |run| match run {
        Run::Text(_) => Vec::new(),
        Run::Formula(formula) => vec![formula],
        Run::Bold(runs) | Run::Italic(runs) => formulas_of(runs),
    };
    runs.into_iter().flat_map(within).collect()
}

pub fn formulas(text: &str) -> Vec<Formula> {
    passages(text).flat_map(|passage| formulas_of(parse(passage))).collect()
}

/// The text, cut before each invitation.
fn passages(text: &str) -> impl Iterator<Item = &str> {
    let starts = text.match_indices(INVITATION).map(|(index, _)| index);
    let cuts = starts.filter(|&index| text[..index].ends_with('\n'));
    [0].into_iter()
        .chain(cuts)
        .chain([text.len()])
        .tuple_windows()
        .map(|(from, to)| &text[from..to])
}

fn write(runs: &[Run], typeset: &Typeset) -> String {
    let mut html = String::new();
    for run in runs {
        html += &match run {
            // A word joiner keeps a comma on its formula's line.
            Run::Text(text) if html.ends_with("</math>") && text.starts_with(CLOSING) => {
                format!("&NoBreak;{}", escape_html(text))
            }
            Run::Text(text) => escape_html(text),
            Run::Formula(formula) => typeset.html(formula),
            Run::Bold(runs) => format!("<strong>{}</strong>", write(runs, typeset)),
            Run::Italic(runs) => format!("<em>{}</em>", write(runs, typeset)),
        };
    }
    html
}

pub fn escape_html(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Every character of the text is escaped, so the only tags are ours and those of the formulas.
pub fn html(text: &str, typeset: &Typeset) -> String {
    let write_passage = |passage: &str| match passage.strip_prefix(INVITATION) {
        Some(rest) => format!(
            "<strong class=\"invitation\">{INVITATION}</strong>{}",
            write(&parse(rest), typeset)
        ),
        None => write(&parse(passage), typeset),
    };
    passages(text).map(write_passage).collect()
}

#[cfg(test)]
mod tests;
