//! Finds the values in our own JSON, in shapiq's, or in a dictionary.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::error::excerpt;
use super::labels::Label;
use super::{Cause, Cell, Listing, Order, ReadError};
use crate::formats::export::JSON_FORMAT;

const MAX_DEPTH: usize = 16;

/// An object's members in order, repeated keys included, with numbers still as written.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

impl<'a> Members<'a> {
    fn get<T: Deserialize<'a>>(&self, key: &str) -> Option<T> {
        serde_json::from_str(self.0.iter().find(|(name, _)| name == key)?.1.get()).ok()
    }
}

/// The listing in a JSON object, with the order of its values if that is known. Other texts,
/// arrays and Python's dictionaries among them, are left to the readers of lines.
pub fn listing(text: &str) -> Result<Option<(Listing, Option<Order>)>, ReadError> {
    if text.trim_start().starts_with(['{', '[']) {
        check_depth(text)?;
    }
    let top = match serde_json::from_str::<Members>(text) {
        Ok(top) => top,
        Err(error)
            if text.trim_start().starts_with('{')
                && ["\"format\"", "\"data\""].iter().any(|key| text.contains(key)) =>
        {
            return Err(Cause::Json(error.to_string()).into());
        }
        Err(_) => return Ok(None),
    };
    let line_starts: Vec<_> = text.match_indices('\n').map(|(offset, _)| offset).collect();
    let cell = |value: &RawValue| {
        let offset = value.get().as_ptr().addr() - text.as_ptr().addr();
        Cell::new(
            value.get().trim_matches('"'),
            line_starts.partition_point(|&start| start < offset) + 1,
        )
    };
    let format = top.get::<&RawValue>("format").map(RawValue::get);
    if let Some(format) = format.filter(|format| *format != JSON_FORMAT.to_string()) {
        return Err(Cause::NewerFormat(excerpt(format)).into());
    }
    let mut listing =
        Listing { declared: top.get("elements"), keeps_order: true, ..Listing::default() };
    if let Some(values) = top.get::<Vec<&RawValue>>("values") {
        listing.values = values.into_iter().map(cell).collect();
        return Ok(Some((listing, format.map(|_| Order::Binary))));
    }
    let players = top.get("metadata").and_then(|metadata| players(&metadata));
    let entries = top.get("data").or(top.get("values")).unwrap_or(top);
    let name = |player: &str| players.as_ref()?.get(player.trim().parse::<usize>().ok()?).cloned();
    for (key, value) in entries.0 {
        let members: Option<Vec<_>> = key.split(',').map(name).collect();
        listing.labels.push(members.map_or(Label::Text(key), Label::Members));
        listing.values.push(cell(value));
    }
    listing.keeps_order = players.is_some() || listing.declared.is_some();
    listing.declared = players.or(listing.declared);
    Ok(Some((listing, None)))
}

/// shapiq numbers its players from 0, and may name them in a list or in a map to their numbers.
fn players(metadata: &Members) -> Option<Vec<String>> {
    let by_number = |numbers: Members| {
        let mut players = Vec::new();
        for (name, number) in numbers.0 {
            players.push((number.get().parse::<usize>().ok()?, name));
        }
        players.sort();
        Some(players.into_iter().map(|(_, name)| name).collect())
    };
    let numbered = |count: u8| (0..count).map(|player| player.to_string()).collect();
    metadata
        .get("player_names")
        .or_else(|| by_number(metadata.get("player_names")?))
        .or_else(|| metadata.get::<&RawValue>("n_players")?.get().parse().ok().map(numbered))
}

fn check_depth(text: &str) -> Result<(), ReadError> {
    let (mut depth, mut line, mut is_quoted) = (0usize, 1, false);
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'\n' => line += 1,
            b'\\' if is_quoted => _ = bytes.next(),
            b'"' => is_quoted = !is_quoted,
            b'[' | b'{' if !is_quoted => depth += 1,
            b']' | b'}' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > MAX_DEPTH {
            return Err(Cause::TooDeep(MAX_DEPTH).at(line));
        }
    }
    Ok(())
}
