//! A step's text: `**bold**`, `*italics*` and `$mathematics$`. All else is text, HTML included.

mod mathematics;

/// A backslash makes each of these a plain character.
const MARKS: [char; 3] = ['*', '$', '\\'];

#[derive(Debug, PartialEq)]
enum Run<'a> {
    Text(String),
    Mathematics(&'a str),
    Bold(Vec<Run<'a>>),
    Italic(Vec<Run<'a>>),
}

/// Where the span that `rest` is inside ends. It hugs its marks and stays on its line, so that
/// `2 * 3 * 4` and `$5 or $6` are text.
fn span_end(rest: &str, mark: &str) -> Option<usize> {
    if rest.starts_with(char::is_whitespace) || rest.starts_with(mark) {
        return None;
    }
    let mut characters = rest.char_indices().take_while(|&(_, c)| c != '\n');
    while let Some((index, character)) = characters.next() {
        let tail = &rest[index..];
        if character == '\\' || mark == "*" && tail.starts_with("**") {
            characters.next();
        } else if tail.starts_with(mark) && !rest[..index].ends_with(char::is_whitespace) {
            // In `***`, the inner span ends first.
            return Some(index + usize::from(mark == "**" && tail.starts_with("***")));
        } else if character == '$' && mark == "$" {
            // This one opens a formula, so the one before was a price's.
            return None;
        } else if character == '$' {
            let length =
                span_end(&tail[1..], "$").map_or(0, |end| tail[1..=end].chars().count() + 1);
            characters.by_ref().take(length).for_each(drop);
        }
    }
    None
}

/// The span at the start of `text`, and its length. A star within a word multiplies, as in `a*b*c`.
fn span(text: &str, follows_word: bool) -> Option<(Run<'_>, usize)> {
    let mark = ["$", "**", "*"].into_iter().find(|mark| text.starts_with(mark))?;
    if follows_word && mark != "$" {
        return None;
    }
    let rest = &text[mark.len()..];
    let inside = &rest[..span_end(rest, mark)?];
    let run = match mark {
        "$" => Run::Mathematics(inside),
        "**" => Run::Bold(parse(inside)),
        _ => Run::Italic(parse(inside)),
    };
    Some((run, inside.len() + 2 * mark.len()))
}

fn parse(mut text: &str) -> Vec<Run<'_>> {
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

fn write(runs: &[Run]) -> String {
    let write_run = |run: &Run| match run {
        Run::Text(text) => escape_html(text),
        Run::Mathematics(source) => mathematics::mathml(source),
        Run::Bold(runs) => format!("<strong>{}</strong>", write(runs)),
        Run::Italic(runs) => format!("<em>{}</em>", write(runs)),
    };
    runs.iter().map(write_run).collect()
}

pub fn escape_html(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Every character of the text is escaped, so the only tags are those written here.
pub fn html(text: &str) -> String {
    write(&parse(text))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_random_cases;

    #[test]
    fn marks_that_hug_their_words_are_markup() {
        for (text, expected) in [
            ("Make **S** and *M* cross", "Make <strong>S</strong> and <em>M</em> cross"),
            ("***both***", "<strong><em>both</em></strong>"),
            ("*a **b** c*", "<em>a <strong>b</strong> c</em>"),
            ("*see $a*b$*", "<em>see <math><mi>a</mi><mo>*</mo><mi>b</mi></math></em>"),
            ("$5, or $a$", "$5, or <math><mi>a</mi></math>"),
            (r"\*plain\* <b>", "*plain* &lt;b&gt;"),
        ] {
            assert_eq!(html(text), expected);
        }
        for text in ["2 * 3 * 4", "a*b*c", "|A|**2 + |A|**3", "$5 or $6", "*a\nb*", "** $$"] {
            assert_eq!(html(text), text);
        }
    }

    #[test]
    fn any_text_can_be_shown_as_typed_and_none_brings_its_own_tags() {
        let parts = [
            "*", "**", "$", "\\", "{", "}", "^", "_", " ", "é", "<img>", "\\text", "\\frac", "\"",
            "x",
        ];
        for_random_cases(3000, |_, random| {
            let text: String =
                (0..random.usize(..14)).map(|_| random.choice(parts).unwrap()).collect();
            assert_eq!(plain(&literal(&text)).as_ref(), Some(&text));
            assert_eq!(length(&literal(&text)), text.chars().count());
            assert!(!html(&text).contains("<img"), "{text}");
        });
    }
}
