//! A point as `--at` gives it, and as `eval` prints it.

use itertools::Itertools;

use crate::formats::fragment::read_coordinate;
use crate::formats::import::excerpt;
use crate::geometry::Point;
use crate::number::Rational;

/// Reads `1/2,1`, `(1/2, 1)` or `b=1,a=1/2`, or a corner as its set, such as `{a,b}`.
pub fn read(text: &str, names: &[String]) -> Result<Point, String> {
    let within = |[open, close]: [char; 2]| text.trim().strip_prefix(open)?.strip_suffix(close);
    if let Some(members) = within(['{', '}']).or((text.trim() == "∅").then_some("")) {
        return corner(members, names);
    }
    let list = within(['(', ')']).or(within(['[', ']'])).unwrap_or(text);
    // Semicolons set apart numbers that have a decimal comma.
    let parts = list.split(if list.contains(';') { ';' } else { ',' }).collect_vec();
    let named: Option<Vec<_>> = parts.iter().map(|part| part.rsplit_once('=')).collect();
    match named {
        Some(pairs) => by_name(&pairs, names),
        None if list.contains('=') => Err("give every coordinate a name, or none".into()),
        None => parts.into_iter().map(coordinate).collect(),
    }
}

/// Such as `(a=1/2, b=1)`.
pub fn named(point: &Point, names: &[String]) -> String {
    let pairs = names.iter().zip(point.iter()).map(|(name, value)| format!("{name}={value}"));
    format!("({})", pairs.format(", "))
}

fn coordinate(text: &str) -> Result<Rational, String> {
    let text = text.trim();
    // A witness may have more digits than a number that is typed.
    let value = read_coordinate(text).or_else(|_| text.parse());
    value.map_err(|error| format!("“{}”: {error}", excerpt(text)))
}

fn element(name: &str, names: &[String]) -> Result<usize, String> {
    names.iter().position(|known| known == name.trim()).ok_or_else(|| {
        format!("“{}” is not one of the elements {}", excerpt(name.trim()), names.join(", "))
    })
}

fn corner(members: &str, names: &[String]) -> Result<Point, String> {
    let mut point = Point::origin(names.len());
    for name in members.trim().split_terminator(',') {
        point.0[element(name, names)?] = Rational::ONE;
    }
    Ok(point)
}

fn by_name(pairs: &[(&str, &str)], names: &[String]) -> Result<Point, String> {
    let mut coordinates = vec![None; names.len()];
    for (name, value) in pairs {
        if coordinates[element(name, names)?].replace(coordinate(value)?).is_some() {
            return Err(format!("“{}” is given twice", name.trim()));
        }
    }
    let given = coordinates.into_iter().zip(names);
    given.map(|(value, name)| value.ok_or_else(|| format!("“{name}” has no coordinate"))).collect()
}
