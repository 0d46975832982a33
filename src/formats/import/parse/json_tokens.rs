//! JSON as people leave it after editing: with comments, and commas before closing brackets.

use std::iter::from_fn;

use itertools::Itertools;

/// The strings, the comments and every other character but space. Any text divides into these.
pub fn tokens(json: &str) -> impl Iterator<Item = &str> {
    let mut end = 0;
    from_fn(move || {
        let rest = json[end..].trim_start();
        let start = json.len() - rest.len();
        let starts_line = end == 0 || json[end..start].contains('\n');
        end = start + token_length(rest, starts_line)?;
        Some(&json[start..end])
    })
}

/// After a value, `%` is a percentage, and so no comment.
fn token_length(text: &str, starts_line: bool) -> Option<usize> {
    let first = text.chars().next()?;
    let length = if first == '"' {
        string_length(text)
    } else if let Some(comment) = text.strip_prefix("/*") {
        comment.find("*/").map(|length| length + "/**/".len())
    } else if first == '#' || text.starts_with("//") || first == '%' && starts_line {
        text.find(['\r', '\n'])
    } else {
        Some(first.len_utf8())
    };
    Some(length.unwrap_or(text.len()))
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

pub fn is_comment(token: &str) -> bool {
    ["#", "//", "/*"].iter().any(|sign| token.starts_with(sign))
        || token.starts_with('%') && token != "%"
}

/// The tokens that strict JSON does not allow, and whose removal changes no value.
pub fn slips(json: &str) -> Vec<&str> {
    let (comments, syntax): (Vec<_>, Vec<_>) = tokens(json).partition(|token| is_comment(token));
    let is_spare = |(before, token, after): &(&str, &str, &str)| {
        *token == "," && !["[", "{", ","].contains(before) && ["]", "}"].contains(after)
    };
    let commas = syntax.into_iter().tuple_windows().filter(is_spare).map(|(_, comma, _)| comma);
    comments.into_iter().chain(commas).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slips_are_found_anywhere_but_in_a_string() {
        let json = "% ours\n{\"a#\\\"//,]\": [1, /* one, */ 2, ], # two\r\n\"b\": 5%, // last\n}";
        assert_eq!(slips(json), ["% ours", "/* one, */", "# two", "// last", ",", ","]);
    }

    #[test]
    fn a_comma_that_may_stand_for_a_missing_value_is_no_slip() {
        assert!(slips("[[1,,], [,]]").is_empty());
    }
}
