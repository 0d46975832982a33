//! Points in brackets, as JSON, Python, MATLAB and people write them. Each innermost pair of brackets
//! becomes a line, and the lines are read as any table is.

use itertools::Itertools;
use serde::de::IgnoredAny;

use super::cell::Kind;
use super::error::Cause;
use crate::formats::import::{Separator, has_digit, unquoted};

/// Up to this many long lists with names, as in `x = […]`, are taken for columns.
const MOST_COLUMNS: usize = 8;
/// Brackets within brackets, at most.
const MAX_DEPTH: usize = 32;

/// An innermost pair of brackets with a digit in it.
struct List<'a> {
    /// What stands between the list before and this one.
    before: &'a str,
    opener: u8,
    inside: &'a str,
}

/// The text as lines, or nothing if its brackets only stand in cells or remarks.
pub fn as_lines(text: &str) -> Result<Option<String>, Cause> {
    let lists = lists(text);
    let Some(first) = lists.first() else { return Ok(None) };
    let digits = |text: &str| text.bytes().filter(u8::is_ascii_digit).count();
    let holds_most = 2 * lists.iter().map(|list| digits(list.inside)).sum::<usize>() > digits(text);
    // An accountant's (1.5) is a negative number.
    let is_list =
        first.opener != b'(' || numbers(first.inside).count() > 1 || first.inside.contains(',');
    if holds_most && is_list && are_all_there_is(&lists) {
        return lines(&lists).map(Some);
    }
    let is_json = text.trim_start().starts_with(['[', '{'])
        && serde_json::from_str::<IgnoredAny>(text).is_ok();
    let is_cell = Kind::of(first.inside) == Kind::Number
        || first.inside.trim_end().ends_with(',')
        || first.before.ends_with('"');
    if is_json || holds_most && !is_cell { Err(Cause::Nested) } else { Ok(None) }
}

fn lists(text: &str) -> Vec<List<'_>> {
    // For each open bracket, its offset and the number of lists before it.
    let (mut open, mut lists, mut end) = (Vec::new(), Vec::new(), 0);
    for (offset, byte) in text.bytes().enumerate() {
        if b"([{".contains(&byte) && open.len() < MAX_DEPTH {
            open.push((offset, lists.len()));
        } else if b")]}".contains(&byte)
            && let Some((start, lists_before)) = open.pop()
            && lists_before == lists.len()
        {
            let inside = &text[start + 1..offset];
            // Such as np.float64(0.5).
            let is_typed_number =
                text[..start].ends_with(char::is_alphanumeric) && inside.parse::<f64>().is_ok();
            if has_digit(inside) && !is_typed_number {
                lists.push(List {
                    before: &text[end..start],
                    opener: text.as_bytes()[start],
                    inside,
                });
                end = offset + 1;
            }
        }
    }
    lists
}

/// The numbers that are not part of a word.
fn numbers(text: &str) -> impl Iterator<Item = f64> {
    let words = text.split(|c: char| !c.is_alphanumeric() && !"._".contains(c));
    words.filter(|word| has_digit(word)).filter_map(|word| word.parse().ok())
}

/// Whether nothing is lost with the text between the lists. It may name them or number them.
fn are_all_there_is(lists: &[List]) -> bool {
    let between = lists[1..].iter().flat_map(|list| numbers(list.before)).collect_vec();
    let counts_lists = between.len() + 1 == lists.len()
        && between.iter().tuple_windows().all(|(a, b)| a.fract() == 0.0 && a + 1.0 == *b);
    (between.is_empty() || counts_lists) && lists.iter().map(|list| list.opener).all_equal()
}

fn lines(lists: &[List]) -> Result<String, Cause> {
    let first = &lists[0];
    if let [only] = lists {
        return Ok(lines_of_one(only.inside));
    }
    let is_named = lists.iter().all(|list| list.before.contains([':', '=', '<']));
    if is_named
        && lists.len() <= MOST_COLUMNS
        && numbers(first.inside).count() > lists.len().max(MOST_COLUMNS)
    {
        return Err(Cause::ListsOfColumns);
    }
    if first.opener == b'{' && first.inside.contains(':') {
        return lines_of_objects(lists);
    }
    Ok(lists.iter().map(|list| list.inside.trim().replace('\n', " ")).join("\n"))
}

/// MATLAB's `[1 2; 3 4]`, the same with a row in each line, or a flat list of numbers.
fn lines_of_one(inside: &str) -> String {
    let inside = inside.trim();
    if inside.contains(';') {
        inside.split([';', '\n']).filter(|row| !row.trim().is_empty()).join("\n")
    } else if inside.contains('\n') && !inside.contains(",\n") {
        inside.into()
    } else {
        inside.split([',', ' ', '\t', '\n']).filter(|cell| !cell.is_empty()).join("\n")
    }
}

/// `{"x": 1, "y": 2}`, whose keys become the header.
fn lines_of_objects(objects: &[List]) -> Result<String, Cause> {
    fn members<'a>(object: &List<'a>) -> (Vec<&'a str>, Vec<&'a str>) {
        let members =
            Separator::COMMA.split(object.inside).into_iter().filter(|member| !member.is_empty());
        members.map(|member| member.split_once(':').unwrap_or(("", member))).unzip()
    }
    let line = |cells: &[&str]| cells.iter().map(|cell| unquoted(cell.trim())).join("\t") + "\n";
    let (keys, _) = members(&objects[0]);
    if keys.iter().all(|key| Kind::of(key.trim()) == Kind::Number) {
        return Err(Cause::Sparse);
    }
    let mut text = line(&keys);
    for (index, (own_keys, values)) in objects.iter().map(members).enumerate() {
        if own_keys != keys {
            return Err(Cause::OtherKeys(index + 1));
        }
        text += &line(&values);
    }
    Ok(text)
}
