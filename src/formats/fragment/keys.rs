//! The keys of a fragment, and the parsers for their values.

use percent_encoding::percent_decode_str;

use super::LinkError;
use crate::document::Choice;
use crate::extension::Domain;
use crate::formats::import::excerpt;
use crate::number::Rational;

/// Room for the longest witness, which has a few thousand digits above and below.
const LONGEST_COORDINATE: usize = 10_000;

/// A key's value, or what is wrong with it.
pub type Parsed<T> = Result<T, String>;

pub fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

pub struct Keys<'a> {
    pairs: Vec<(&'a str, &'a str)>,
    /// The keys that could not be read. Each counts as missing.
    pub errors: Vec<LinkError>,
    /// The keys that have been looked for and found.
    understood: Vec<String>,
}

impl<'a> Keys<'a> {
    pub fn new(fragment: &'a str) -> Self {
        let pairs = fragment.trim_start_matches(['#', '/']).split('&');
        let pairs = pairs.filter_map(|pair| pair.split_once('=')).collect();
        Self { pairs, errors: Vec::new(), understood: Vec::new() }
    }

    pub fn is_understood(&self) -> bool {
        !self.understood.is_empty()
    }

    /// Those that nothing has asked for so far.
    pub fn ignored(&self) -> impl Iterator<Item = &'a str> {
        let is_used = |key: &str| key == "v" || self.understood.iter().any(|known| known == key);
        self.pairs.iter().map(|(key, _)| *key).filter(move |key| !is_used(key))
    }

    /// The value as it stands in the link, still encoded.
    pub fn raw(&self, key: &str) -> Option<&'a str> {
        self.pairs.iter().rfind(|(name, _)| *name == key).map(|(_, value)| *value)
    }

    pub fn parse_raw<T>(&mut self, key: &str, parse: impl FnOnce(&str) -> Parsed<T>) -> Option<T> {
        let outcome = parse(self.raw(key)?);
        self.understood.push(key.into());
        outcome.map_err(|cause| self.errors.push(LinkError::Key { key: key.into(), cause })).ok()
    }

    pub fn one<T>(&mut self, key: &str, parse: impl FnOnce(&str) -> Parsed<T>) -> Option<T> {
        self.parse_raw(key, |value| parse(&decode(value)))
    }

    /// An encoded comma separates too, since other programs encode them all.
    pub fn list<T>(&mut self, key: &str, parse: impl FnOnce(&[&str]) -> Parsed<T>) -> Option<T> {
        self.one(key, |value| parse(&value.split_terminator(',').collect::<Vec<_>>()))
    }
}

/// Overwrites a default with a key's value, if there is one.
pub fn set<T>(field: &mut T, value: Option<T>) {
    if let Some(value) = value {
        *field = value;
    }
}

pub fn each<T>(items: &[&str], parse: impl Fn(&str) -> Parsed<T>) -> Parsed<Vec<T>> {
    items.iter().map(|item| parse(item)).collect()
}

pub fn exactly<'a>(count: usize, items: &'a [&'a str]) -> Parsed<&'a [&'a str]> {
    if items.len() == count {
        Ok(items)
    } else {
        Err(format!("{} items stand where {count} belong", items.len()))
    }
}

pub fn not_empty<T>(items: Vec<T>) -> Parsed<Vec<T>> {
    if items.is_empty() { Err("the list is empty".into()) } else { Ok(items) }
}

pub fn number(text: &str) -> Parsed<Rational> {
    text.parse().map_err(|error| format!("cannot read “{}”: {error}", excerpt(text)))
}

/// A number from 0 to 1.
pub fn unit(text: &str) -> Parsed<Rational> {
    coordinate(text, Domain::Cube)
}

/// A witness can have more digits than a value may.
pub fn coordinate(text: &str, domain: Domain) -> Parsed<Rational> {
    let long = Some(text).filter(|text| text.len() <= LONGEST_COORDINATE);
    let value = long.and_then(Rational::from_canonical).map_or_else(|| number(text), Ok)?;
    if domain.holds(&value) {
        Ok(value)
    } else {
        Err(format!("{} is not {}", excerpt(text), domain.range()))
    }
}

pub fn positive(number: Rational) -> Parsed<Rational> {
    if number.is_positive() { Ok(number) } else { Err("the number must be above 0".into()) }
}

pub fn whole(text: &str, least: usize, most: usize) -> Parsed<usize> {
    let value = text.parse().ok().filter(|value| (least..=most).contains(value));
    value.ok_or_else(|| format!("“{}” is not a whole number from {least} to {most}", excerpt(text)))
}

pub fn flag(text: &str) -> Parsed<bool> {
    Ok(whole(text, 0, 1)? == 1)
}

pub fn choice<T: Choice>(text: &str) -> Parsed<T> {
    T::with_key(text).ok_or_else(|| {
        let keys: Vec<_> = T::all().map(T::key).collect();
        format!("“{}” is not one of {}", excerpt(text), keys.join(", "))
    })
}
