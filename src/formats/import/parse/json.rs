//! Reads JSON: our own, shapiq's, a dictionary, or a table as records or as columns.

use itertools::Itertools;
use serde_json::Deserializer;
use serde_json::value::RawValue;

use super::json_tokens::{extras, syntax};
use super::table;
use crate::formats::export::JSON_FORMAT;
use crate::formats::import::declaration::COUNTS;
use crate::formats::import::error::Cause;
use crate::formats::import::numbers::is_value;
use crate::formats::import::parser::Parser;
use crate::formats::import::record::{Cell, Condition, Label};
use crate::formats::import::scan::{self, is_among, unquoted};
use crate::formats::import::{Order, ReadError, Role, words};
use crate::set_function::MAX_ELEMENTS;

const VALUES: [&str; 7] =
    ["values", "data", "game", "v", "coalitions", "characteristic_function", "mobius"];
const NAMES: [&str; 7] =
    ["elements", "player_names", "player_labels", "players", "names", "features", "labels"];
/// What our report and shapiq write beside the values, and which does not change them.
const HARMLESS: [&str; 19] = [
    "notes",
    "properties",
    "inverse_gamma",
    "operators",
    "comparisons",
    "minimum_by_budget",
    "object_name",
    "data_type",
    "version",
    "timestamp",
    "created_from",
    "parameters",
    "game_name",
    "normalization_value",
    "normalize",
    "min_order",
    "baseline_value",
    "estimated",
    "estimation_budget",
];

/// The JSON in a text that is an object or a list of objects, perhaps in a Markdown fence.
/// Python's dictionaries, and plain lists, are left to the other parsers.
pub fn find(text: &str) -> Option<&str> {
    let fenced = text
        .trim()
        .strip_prefix("```")
        .and_then(|rest| rest.split_once('\n')?.1.strip_suffix("```"));
    let json = fenced.unwrap_or(text).trim();
    let mut syntax = syntax(json);
    let is_object =
        matches!((syntax.next(), syntax.next()), (Some("{"), _) | (Some("["), Some("{")));
    let is_meant = ["\"format\"", "\"data\""].iter().any(|key| json.contains(key));
    (is_object && (is_meant || is_valid(json))).then_some(json)
}

/// Python's dictionaries have `#` comments and spare commas too, so only the others make it JSON.
fn is_valid(json: &str) -> bool {
    let (extras, mut strict) = (extras(json), json.to_string());
    if extras.iter().any(|extra| extra.starts_with('/')) {
        for extra in extras {
            let start = scan::offset(json, extra);
            strict.replace_range(start..start + extra.len(), &" ".repeat(extra.len()));
        }
    }
    serde_json::from_str::<&RawValue>(&strict).is_ok()
}

pub fn parse(parser: &mut Parser, json: &str) -> Result<(), ReadError> {
    let text = parser.source.text();
    let (before, rest) = text.split_at(scan::offset(text, json));
    let (fence, extras) = ([before, &rest[json.len()..]], extras(json));
    fence.iter().chain(&extras).for_each(|part| parser.mark(part, Role::Syntax));
    extras.iter().for_each(|extra| parser.remark(extra));
    // Blanked in place, so that serde counts lines and columns as the user does.
    let blank = |part| (part, str::replace(part, |c| c != '\n', " "));
    let strict = parser.source.edited(fence.into_iter().chain(extras).map(blank).collect());

    let parser = &mut Parser::new(&strict, parser.choices, parser.record);
    check_depth(parser, strict.text())?;
    if let Err(error) = serde_json::from_str::<&RawValue>(strict.text()) {
        return Err(Cause::Json(error.to_string()).into());
    }
    parser.expect_points();
    parser.record.declared.allows_masks = true;
    read(parser, strict.text().trim())
}

/// Finds the values in an object that may also describe them.
fn read(parser: &mut Parser, json: &str) -> Result<(), ReadError> {
    let Some(members) = members(json) else { return read_array(parser, json) };
    let is_nested = |value: &str| value.starts_with(['{', '[']);
    let is_steps = |(key, value): &&Member| {
        *key == "\"steps\"" && value.starts_with('[') && value.contains("\"link\"")
    };
    if let Some((key, _)) = members.iter().find(is_steps) {
        return Err(parser.refuse(key, |_| Cause::Lesson));
    }
    let is_values = |(key, value): &&Member| is_among(unquoted(key), &VALUES) && is_nested(value);
    let holder = members
        .iter()
        .filter(is_values)
        .min_by_key(|(key, _)| VALUES.iter().position(|name| *name == unquoted(key)));
    let holder = holder.or(members.iter().exactly_one().ok().filter(|(_, value)| is_nested(value)));
    // A dictionary's keys are subsets, and a repeated one is reported as that.
    let repeated = members.iter().unique().duplicates_by(|(key, _)| *key).next();
    if let (Some((key, _)), Some(_)) = (repeated, holder) {
        return Err(parser.refuse(unquoted(key), Cause::RepeatedKey));
    }
    if let Some(rows) = as_columns(&members) {
        parser.check_length(json)?;
        return table::parse_rows(parser, rows);
    }
    let Some(holder @ (key, values)) = holder else {
        return read_dictionary(parser, json, &members);
    };
    for member in members.iter().filter(|member| !std::ptr::eq(holder, *member)) {
        describe(parser, *member)?;
    }
    parser.heading(key);
    read(parser, values)
}

fn describe(parser: &mut Parser, (key, value): Member) -> Result<(), ReadError> {
    let whole = scan::span(parser.source.text(), key, value);
    parser.mark(whole, Role::Heading);
    let declared = &mut parser.record.declared;
    match unquoted(key) {
        _ if value == "null" => {}
        "format" if is_format(value) => {
            declared.order = Some(Order::Binary);
            (declared.is_own, declared.has_exact_names) = (true, true);
        }
        "format" => return Err(parser.refuse(value, Cause::NewerFormat)),
        "order" if let Ok(order) = unquoted(value).parse() => declared.order = Some(order),
        "metadata" if let Some(members) = members(value) => {
            members.into_iter().try_for_each(|member| describe(parser, member))?;
        }
        key if is_among(key, &NAMES)
            && let Some(names) = names(value) =>
        {
            (declared.elements, declared.has_exact_names) = (Some(names), true);
        }
        key if HARMLESS.contains(&key) => parser.mark(whole, Role::Syntax),
        key => {
            declared.omits_zeros |= key == "index";
            if !take_setting(parser, key, value)? {
                parser.remark(whole);
            }
        }
    }
    Ok(())
}

/// Takes what shapiq says of its values, saved or printed, and tells whether this was that.
pub fn take_setting(parser: &mut Parser, key: &str, value: &str) -> Result<bool, ReadError> {
    let declared = &mut parser.record.declared;
    match (key, value.parse()) {
        ("index", _) if words::is_mobius_heading(value) => declared.is_mobius = true,
        ("index", _) if !value.starts_with('[') => {
            return Err(parser.refuse(unquoted(value), Cause::InteractionIndex));
        }
        ("max_order", size) => declared.largest_size = size.ok(),
        (_, Ok(count)) if is_among(key, &COUNTS) => {
            declared.count = Some((count, parser.source.place(value)));
            declared.numbers_from_zero |= key == "n_players";
        }
        _ => return Ok(false),
    }
    Ok(true)
}

fn is_format(value: &str) -> bool {
    unquoted(value).parse() == Ok(f64::from(JSON_FORMAT))
}

/// A list of names or numbers, or shapiq's map from names to their positions.
fn names(json: &str) -> Option<Vec<String>> {
    if let Some(names) = items(json) {
        return names
            .iter()
            .all(|name| !name.starts_with(['[', '{']))
            .then(|| names.into_iter().map(text).collect());
    }
    let numbered: Option<Vec<(usize, _)>> = members(json)?
        .into_iter()
        .map(|(name, number)| Some((number.parse().ok()?, text(name))))
        .collect();
    Some(numbered?.into_iter().sorted().map(|(_, name)| name).collect())
}

fn read_dictionary(parser: &mut Parser, json: &str, members: &[Member]) -> Result<(), ReadError> {
    parser.check_length(json)?;
    let keys = members.iter().map(|(key, _)| text(key)).collect_vec();
    // shapiq's keys count the players from 0, whatever their names.
    let declared = &parser.record.declared;
    let names = match (&declared.elements, declared.count) {
        (None, Some((count, _))) if declared.numbers_from_zero => {
            Some((0..count.min(MAX_ELEMENTS + 1)).map(|number| number.to_string()).collect())
        }
        (elements, _) => elements.clone(),
    };
    let named = |key: &String| -> Option<Vec<String>> {
        let names = names.as_ref()?;
        let positions = key.trim_matches(['(', ')', '[', ']']).split(',').map(str::trim);
        positions
            .filter(|key| !is_among(key, &words::EMPTY_SET))
            .map(|key| names.get(key.parse::<usize>().ok()?).cloned())
            .collect()
    };
    let has_player_zero = keys.iter().any(|key| key.trim_matches(['(', ')', '[', ']', ',']) == "0");
    let is_masks = keys.len() > 1 && keys.iter().all(|key| key.parse::<u8>().is_ok());
    let sets: Option<Vec<_>> =
        if has_player_zero && !is_masks { keys.iter().map(named).collect() } else { None };
    if sets.is_some() {
        parser.record.declared.elements = names;
    }
    for (index, (key, value)) in members.iter().enumerate() {
        let place = parser.source.place(key);
        let label = parser.label(match &sets {
            Some(sets) => Label::Members(sets[index].clone(), place),
            None => Label::Text(Cell { text: keys[index].clone(), place }),
        });
        parser.entry(Condition::Is(label), value);
    }
    // Keys are written by hand as often as by a program, so `ab` may well be two names.
    parser.record.declared.has_exact_names &= sets.is_some();
    Ok(())
}

/// A list of values, or of rows.
fn read_array<'a>(parser: &mut Parser, json: &'a str) -> Result<(), ReadError> {
    parser.check_length(json)?;
    let items = items(json).expect("nested JSON is an object or an array");
    let records: Option<Vec<_>> = items.iter().map(|item| members(item)).collect();
    if let Some(records) = records.filter(|records| !records.is_empty()) {
        let header = records[0].iter().map(|(key, _)| *key).collect_vec();
        let mut rows = vec![header.clone()];
        for (record, item) in records.iter().zip(&items) {
            let cell = |name| Some(record.iter().find(|(key, _)| key == name)?.1);
            let row = header
                .iter()
                .map(cell)
                .collect::<Option<Vec<_>>>()
                .filter(|row| row.len() == record.len() && !row.is_empty());
            rows.push(row.ok_or_else(|| parser.refuse(item, |_| Cause::RowLength(record.len())))?);
            record.iter().for_each(|(key, _)| parser.mark(key, Role::Syntax));
        }
        return table::parse_rows(parser, rows);
    }
    let row = |item: &&'a str| self::items(item).filter(|row| row.len() > 1);
    if let Some(rows) = items.iter().map(row).collect() {
        return table::parse_rows(parser, rows);
    }
    for item in items {
        let mut value = parser.plain_value(item);
        value.cell.text = text(item);
        parser.value(value);
    }
    Ok(())
}

/// The rows of `{"set": […], "value": […]}`. A list of names is shorter than its values.
fn as_columns<'a>(members: &[Member<'a>]) -> Option<Vec<Vec<&'a str>>> {
    let columns: Vec<_> = members
        .iter()
        .map(|(key, column)| Some([vec![*key], items(column)?].concat()))
        .collect::<Option<_>>()?;
    let is_table = columns.len() > 1
        && columns.iter().map(Vec::len).all_equal()
        && columns[0].len() > 2
        && columns.iter().any(|column| is_value(column[1]));
    is_table.then(|| {
        (0..columns[0].len())
            .map(|row| columns.iter().map(|column| column[row]).collect())
            .collect()
    })
}

fn check_depth(parser: &Parser, json: &str) -> Result<(), ReadError> {
    let mut depth = 0usize;
    for token in syntax(json) {
        match token {
            "[" | "{" => depth += 1,
            "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > scan::MAX_DEPTH {
            return Err(parser.refuse(token, |_| Cause::TooDeep(scan::MAX_DEPTH)));
        }
    }
    Ok(())
}

/// A string without its quotes and escapes, or any other value as it is written.
fn text(json: &str) -> String {
    serde_json::from_str(json).unwrap_or_else(|_| json.into())
}

fn items(json: &str) -> Option<Vec<&str>> {
    json.strip_prefix('[').map(parts)
}

/// A key and its value, both as they are written.
type Member<'a> = (&'a str, &'a str);

/// An object's members in order, repeated keys included.
fn members(json: &str) -> Option<Vec<Member<'_>>> {
    Some(parts(json.strip_prefix('{')?).into_iter().tuples().collect())
}

/// The keys and values up to the closing bracket, in JSON that is known to be valid.
fn parts(mut rest: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    while let Some(Ok(part)) = Deserializer::from_str(rest).into_iter::<&RawValue>().next() {
        parts.push(part.get());
        rest = rest.trim_start()[part.get().len()..].trim_start().trim_start_matches([',', ':']);
    }
    parts
}
