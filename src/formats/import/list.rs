//! Finds a bare list of numbers, as R, MATLAB, Octave and NumPy write or print one.

use super::lines::Source;
use super::{Cell, Listing};

pub fn listing(source: &Source) -> Option<Listing> {
    let mut listing = Listing::default();
    let (mut lines, mut is_list_syntax) = (Vec::new(), false);
    for line in &source.lines {
        let text = line.text.trim();
        if let Some(factor) = text.strip_suffix('*') {
            listing.factor = Some(Cell::new(factor, line.line));
        } else if text.starts_with("Column") || text.contains('×') {
            is_list_syntax = true;
        } else if !text.starts_with("[,") {
            let numbers = Cell::new(&without_syntax(text), line.line);
            let is_title = words(&numbers, true).next().is_some_and(|word| !word.is_numeric());
            let is_matrix_row = text.contains(",]");
            is_list_syntax |= numbers.text != text && !is_title && !is_matrix_row;
            lines.push(numbers);
        }
    }
    if has_labels(&source.lines) {
        return None;
    }
    let start = lines
        .iter()
        .position(|line| words(line, true).next().is_some_and(|word| word.is_numeric()));
    // A single row may start with its name.
    let (above, body) = lines.split_at(start.unwrap_or(lines.len().checked_sub(1)?));
    let has_decimal_commas = has_decimal_commas(body, is_list_syntax);
    let mut rows: Vec<Vec<_>> =
        body.iter().map(|line| words(line, !has_decimal_commas).collect()).collect();
    rows.retain(|row| !row.is_empty());
    if start.is_none() {
        let row = rows.first_mut()?;
        row.drain(..row.iter().position(Cell::is_numeric).filter(|first| row.len() - first > 2)?);
    }

    // Anything else with several columns is a table, which must not lose its labels to this reading.
    let has_column_headers = above.last().is_some_and(|header| {
        header.text.trim_end_matches([',', ';', '\t']).contains([',', ';', '\t'])
    });
    let is_column =
        rows.iter().all(|row| row.len() == 1) && !(has_decimal_commas && has_column_headers);
    // R's `write` puts five numbers on a line.
    let lengths: Vec<_> = rows.iter().map(Vec::len).collect();
    let is_wrapped = match lengths[..] {
        [5, 5, 5] | [5, 5, 5, 1] | [5, 2 | 3] => true,
        [first, .., last] => first > 5 && first > last && !body[0].text.contains('"'),
        _ => false,
    } && above.is_empty();
    let is_lone_row = rows.len() == 1
        && above.last().is_none_or(|header| words(header, true).count() < rows[0].len());
    let is_numeric = rows.iter().flatten().all(Cell::is_numeric);
    let looks_labelled =
        !is_numeric && rows.len() > 1 && !is_column && rows.iter().all(|row| row.len() <= 5);
    if looks_labelled || !(is_list_syntax || is_column || is_wrapped || is_lone_row) {
        return None;
    }
    let has_hole = |line: &&Cell| {
        [",,", ", ,", ";;", "\t\t"]
            .iter()
            .any(|hole| line.text.trim_matches([' ', ',', ';', '\t']).contains(hole))
    };
    listing.flaw =
        body.iter().find(has_hole).and_then(|line| Cell::new("", line.line).number().err());
    listing.heading = above.iter().map(|line| line.text.as_str()).collect();
    listing.values = rows.concat();
    Some(listing)
}

/// Whether numbers are given names, by brackets before them or by several assignments.
fn has_labels(lines: &[Cell]) -> bool {
    let precedes_number = |after: &str| {
        after
            .trim_start_matches([' ', '\t', ',', ';', '"', '=', ':'])
            .starts_with(|c: char| c.is_numeric() || ".-−".contains(c))
    };
    let bracketed = |line: &Cell| {
        without_position(line.text.trim())
            .split([')', ']', '}'])
            .skip(1)
            .filter(|after| precedes_number(after))
            .count()
    };
    let assignments = lines
        .iter()
        .filter(|line| line.text.split_once('=').is_some_and(|(_, after)| precedes_number(after)));
    lines.iter().map(bracketed).sum::<usize>() > 1 || assignments.count() > 1
}

/// R starts a line with the position of its first number, as `[9]` or `[9,]`.
fn without_position(text: &str) -> &str {
    match text.strip_prefix('[').and_then(|rest| rest.split_once("] ")) {
        Some((inner, numbers)) if inner.trim_end_matches(',').parse::<u32>().is_ok() => numbers,
        _ => text,
    }
}

fn words<'a>(line: &'a Cell, commas_separate: bool) -> impl Iterator<Item = Cell> {
    let words = line.text.split(move |c: char| {
        c.is_whitespace() || ";&|".contains(c) || c == ',' && commas_separate
    });
    // R marks an integer with L.
    let bare = |word: &'a str| {
        word.trim_matches(['"', '\'']).strip_suffix('L').unwrap_or(word.trim_matches(['"', '\'']))
    };
    words.map(bare).filter(|word| !word.is_empty()).map(|word| Cell::new(word, line.line))
}

/// Commas are decimal commas if something else separates the numbers, and each has at most one.
fn has_decimal_commas(lines: &[Cell], is_list_syntax: bool) -> bool {
    let words: Vec<_> = lines.iter().flat_map(|line| words(line, false)).collect();
    let is_decimal =
        |word: &Cell| !word.text.contains(',') || word.is_numeric() && !word.text.ends_with(',');
    let is_separated = words.len() > 1
        && (!is_list_syntax || lines.iter().any(|line| line.text.trim().contains([' ', ';'])));
    is_separated && words.iter().any(|word| word.text.contains(',')) && words.iter().all(is_decimal)
}

/// Leaves the numbers of `[9] 1 2`, `v <- c(1, 2)`, `array([1., 2.], dtype=float32)` and the like.
fn without_syntax(text: &str) -> String {
    let text = ["dtype", " %", " #", "..."]
        .iter()
        .fold(text, |text, end| text.split(end).next().unwrap_or(text));
    let text = ["<-", "=", "]:"]
        .iter()
        .fold(text, |text, sign| text.split_once(sign).map_or(text, |(_, after)| after));
    let without_callee = |part: &str| match part.strip_suffix('(') {
        Some(before) => format!(
            "{} ",
            before.trim_end_matches(|c: char| c.is_alphanumeric() || "._".contains(c))
        ),
        None => part.into(),
    };
    without_position(text)
        .split_inclusive('(')
        .map(without_callee)
        .collect::<String>()
        .replace(['[', ']', ')', '{', '}'], " ")
}
