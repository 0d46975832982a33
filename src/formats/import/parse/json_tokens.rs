//! JSON as people leave it after editing: with comments, and commas before closing brackets.

use std::iter::from_fn;

use itertools::Itertools;

/// A string, a comment, or any other character but space.
struct Token<'a> {
    text: &'a str,
    is_comment: bool,
}

fn tokens(json: &str) -> impl Iterator<Item = Token<'_>> {
    let mut end = 0;
    from_fn(move || {
        let (before, rest) = json.split_at(json.len() - json[end..].trim_start().len());
        let (first, comment) = (rest.chars().next()?, comment_length(before, rest));
        let length = match first {
            '"' => string_length(rest).unwrap_or(rest.len()),
            _ => comment.unwrap_or(first.len_utf8()),
        };
        end = before.len() + length;
        Some(Token { text: &rest[..length], is_comment: comment.is_some() })
    })
}

/// The strings and the single characters outside comments. Any text divides into these.
pub fn syntax(json: &str) -> impl Iterator<Item = &str> {
    tokens(json).filter(|token| !token.is_comment).map(|token| token.text)
}

/// The length of the comment that `rest` starts with. `5%`, `9//2` and `#N/A` are meant as values.
fn comment_length(before: &str, rest: &str) -> Option<usize> {
    let line_length = || rest.find(['\r', '\n']).unwrap_or(rest.len());
    if let Some(comment) = rest.strip_prefix("/*") {
        return Some(comment.find("*/").map_or(rest.len(), |length| length + "/**/".len()));
    }
    let before = || before.trim_end_matches([' ', '\t']);
    let is_comment = if let Some(words) = rest.strip_prefix("//") {
        !(before().ends_with(char::is_numeric) && words.trim_start().starts_with(char::is_numeric))
    } else if let Some(words) = rest.strip_prefix('#') {
        words.chars().take_while(|&c| c.is_ascii_uppercase() || c == '/').nth(1).is_none()
    } else {
        rest.starts_with('%') && (before().is_empty() || before().ends_with('\n'))
    };
    is_comment.then(line_length)
}

fn string_length(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    let closing = text.bytes().skip(1).position(|byte| {
        let closes = byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        closes
    });
    closing.map(|length| length + 2)
}

/// The tokens that strict JSON does not allow, and whose removal changes no value.
pub fn extras(json: &str) -> Vec<&str> {
    let comments = tokens(json).filter(|token| token.is_comment).map(|token| token.text);
    let is_spare = |(before, token, after): &(&str, &str, &str)| {
        *token == "," && !["[", "{", ","].contains(before) && ["]", "}"].contains(after)
    };
    let commas = syntax(json).tuple_windows().filter(is_spare).map(|(_, comma, _)| comma);
    comments.chain(commas).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extras_are_found_anywhere_but_in_a_string() {
        let json =
            "% ours\n%\n{\"a#\\\"//,]\": [1, /* one, */ 2, ], # two\r\n\"b\": 5%, // last\n}";
        assert_eq!(extras(json), ["% ours", "%", "/* one, */", "# two", "// last", ",", ","]);
    }

    #[test]
    fn what_may_stand_for_a_value_is_no_extra() {
        assert!(extras("[[1,,], [,], 9//2, 9 // 2, #N/A,\n#REF!\n]").is_empty());
    }
}
