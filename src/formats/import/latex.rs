//! Rewrites a line of LaTeX as the plain text that it shows.

use super::Cell;
use crate::formats::export::LATEX_ESCAPES;

/// One row for each `\\`. The argument of `\text` and its kin is quoted, so that it stays one name.
pub fn plain_rows(line: &Cell) -> Vec<Cell> {
    let source = line.text.replace("{,}", ",");
    let (mut rest, mut plain) = (source.as_str(), String::new());
    while let Some(next) = take_char(&mut rest) {
        match next {
            '%' => break,
            '$' => {}
            '~' => plain.push(' '),
            '\\' => {
                let shown = command(&mut rest);
                // 3\frac12 must not turn into 31/2.
                if shown.contains('/') && plain.ends_with(|c: char| c.is_ascii_digit()) {
                    plain.push('+');
                }
                plain += &shown;
            }
            other => plain.push(other),
        }
    }
    plain.split('\n').map(|row| Cell::new(row, line.line)).collect()
}

fn take_char(rest: &mut &str) -> Option<char> {
    let next = rest.chars().next()?;
    *rest = &rest[next.len_utf8()..];
    Some(next)
}

/// A group in braces, or else one character.
fn take_argument<'a>(rest: &mut &'a str) -> &'a str {
    let text = rest.trim_start();
    let (mut depth, mut is_escaped) = (0, false);
    for (index, c) in text.char_indices() {
        match c {
            '{' if !is_escaped => depth += 1,
            '}' if !is_escaped => depth -= 1,
            _ => {}
        }
        is_escaped = c == '\\' && !is_escaped;
        if depth <= 0 {
            let (argument, after) = text.split_at(index + c.len_utf8());
            *rest = after;
            return argument
                .strip_prefix('{')
                .and_then(|inner| inner.strip_suffix('}'))
                .unwrap_or(argument);
        }
    }
    std::mem::take(rest)
}

/// Drops the groups and options that follow at once, such as `{tabular}[t]{lr}`.
fn skip_arguments(rest: &mut &str) {
    loop {
        match rest.chars().next() {
            Some('{') => _ = take_argument(rest),
            Some('[') => *rest = rest.split_once(']').map_or("", |(_, after)| after),
            _ => return,
        }
    }
}

fn command(rest: &mut &str) -> String {
    let length = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
    let name = &rest[..length];
    *rest = &rest[length..];
    match name {
        "" => match take_char(rest) {
            Some('\\') => {
                if rest.starts_with('[') {
                    skip_arguments(rest);
                }
                "\n".into()
            }
            Some(',' | ';' | ':' | '!' | '(' | ')' | '[' | ']') | None => " ".into(),
            Some(escaped) => escaped.into(),
        },
        "emptyset" | "varnothing" => "∅".into(),
        "lbrace" => "{".into(),
        "rbrace" => "}".into(),
        "mapsto" | "to" | "coloneqq" => "=".into(),
        "frac" | "tfrac" | "dfrac" | "nicefrac" | "sfrac" => {
            format!("{}/{}", take_argument(rest), take_argument(rest))
        }
        "text" | "textrm" | "mbox" => {
            format!("\"{}\"", unescape(take_argument(rest)).replace('"', "\"\""))
        }
        "textbf" | "textit" | "texttt" | "emph" | "mathrm" | "mathbf" | "mathit" | "mathsf"
        | "num" | "caption" => take_argument(rest).replace(['$', '\\'], ""),
        "begin" | "end" | "label" | "cline" | "cmidrule" | "hspace" | "phantom" => {
            skip_arguments(rest);
            " ".into()
        }
        "hline" | "toprule" | "midrule" | "bottomrule" | "centering" | "left" | "right" | "big"
        | "bigl" | "bigr" | "quad" | "qquad" | "displaystyle" | "nonumber" | "notag" => {
            String::new()
        }
        symbol => symbol.into(),
    }
}

fn unescape(mut rest: &str) -> String {
    let mut plain = String::new();
    while !rest.is_empty() {
        match LATEX_ESCAPES.iter().find_map(|(c, escape)| Some((*c, rest.strip_prefix(escape)?))) {
            Some((c, after)) => {
                plain.push(c);
                rest = after;
            }
            None => plain.extend(take_char(&mut rest)),
        }
    }
    plain
}
