//! Settles the ground set: its elements, their order, and the subset that each label names.

use itertools::Itertools;

use super::error::Cause;
use super::labels::{self, Members};
use super::record::{Declared, Label, Record};
use super::{ReadError, excerpt, scan, words};
use crate::set_function::{MAX_ELEMENTS, Names, Subset};

pub struct GroundSet {
    pub names: Names,
    pub size: usize,
    /// One for each of the record's labels.
    pub subsets: Vec<Subset>,
}

impl GroundSet {
    pub fn of_labels(record: &mut Record, is_summed: bool) -> Result<Self, ReadError> {
        if !record.declared.has_exact_names {
            check_are_subsets(&record.labels)?;
        }
        let members = labels::members(record, is_summed);
        let mut elements = named_elements(record, &members)?;
        let declared = &record.declared;
        if let Some((count, _)) = declared.count.filter(|&(count, _)| elements.len() < count) {
            elements = usual_elements(&elements, count, declared).unwrap_or(elements);
        }
        if elements.is_empty() {
            return Err(
                if record.has_rules() { Cause::NoElements } else { Cause::NothingFound }.into()
            );
        }
        check_count(declared, elements.len())?;
        if !declared.has_exact_names {
            sort_naturally(&mut elements);
        }
        let names = Names::new(&elements)
            .map_err(|error| Cause::Name(error).at(record.values[0].cell.place))?;
        let size = elements.len();
        if record.has_rules() && declared.count.is_none() && declared.elements.is_none() {
            record.note(format!(
                "The elements were taken to be those that are named: {}.",
                elements.join(", ")
            ));
        }
        let subset = |members: &Members| match members {
            Members::Listed(set) => elements.iter().positions(|name| set.contains(name)).collect(),
            Members::All => Subset::full(size),
        };
        Ok(Self { names, size, subsets: members.iter().map(subset).collect() })
    }

    pub fn of_list(declared: &Declared, size: usize) -> Result<Self, ReadError> {
        check_count(declared, size)?;
        let elements = declared.elements.as_deref().unwrap_or(&[]);
        if declared.elements.is_some() && elements.len() != size {
            return Err(Cause::ElementCount { declared: elements.len(), found: size }.into());
        }
        Ok(Self { names: Names::new(elements).map_err(Cause::Name)?, size, subsets: Vec::new() })
    }
}

/// Refuses labels that stand for something else than the subsets of one function.
fn check_are_subsets(labels: &[Label]) -> Result<(), ReadError> {
    let cells = labels.iter().filter_map(|label| match label {
        Label::Text(cell) => Some((cell, cell.text.as_str())),
        Label::Members(..) => None,
    });
    let mut calls = cells.clone().filter_map(|(cell, text)| {
        let name = scan::call(text)?.before;
        (!name.is_empty() && !scan::is_among(name, &words::SET_TYPES)).then_some((name, cell))
    });
    if let Some((name, first)) = calls.next()
        && let Some((_, other)) = calls.find(|call| call.0 != name)
    {
        return Err(Cause::TwoFunctions(excerpt(&other.text), excerpt(&first.text)).at(other.place));
    }
    let is_spins = cells.clone().all(|(_, text)| text.chars().all(|c| "([1+-, ])".contains(c)));
    // Two bars in one label show that bars only join names.
    let bars = |text: &str| text.matches(['|', '∣']).count();
    match cells.max_by_key(|(_, text)| (bars(text), text.contains("-1"))) {
        Some((cell, text)) if bars(text) == 1 => {
            Err(Cause::Conditional(excerpt(text)).at(cell.place))
        }
        Some((cell, text)) if is_spins && text.contains("-1") => Err(Cause::Spins.at(cell.place)),
        _ => Ok(()),
    }
}

fn check_count(declared: &Declared, found: usize) -> Result<(), ReadError> {
    match declared.count {
        Some((count, place)) if count > MAX_ELEMENTS => {
            Err(Cause::TooManyElements(format!("the text speaks of {count}")).at(place))
        }
        Some((declared, place)) if declared != found => {
            Err(Cause::ElementCount { declared, found }.at(place))
        }
        _ => Ok(()),
    }
}

/// The elements that the text lists, or else those in its labels, in the order of appearance.
fn named_elements(record: &Record, members: &[Members]) -> Result<Vec<String>, ReadError> {
    let too_many = |names: &[String]| {
        Cause::TooManyElements(
            names.iter().take(MAX_ELEMENTS + 1).map(|name| excerpt(name)).join(", "),
        )
    };
    let listed = record.declared.columns.as_ref().or(record.declared.elements.as_ref());
    let mut elements = listed.cloned().unwrap_or_default();
    if elements.len() > MAX_ELEMENTS {
        return Err(too_many(&elements).at(record.values[0].cell.place));
    }
    for (members, label) in members.iter().zip(&record.labels) {
        let Members::Listed(set) = members else { continue };
        for name in set {
            if elements.contains(name) {
                continue;
            }
            Names::check(name).map_err(|error| Cause::Name(error).at(label.place()))?;
            elements.push(name.clone());
            if listed.is_some() {
                return Err(Cause::Undeclared(excerpt(name)).at(label.place()));
            } else if elements.len() > MAX_ELEMENTS {
                return Err(too_many(&elements).at(label.place()));
            }
        }
    }
    Ok(elements)
}

/// The first `count` of 1, 2, 3, … or of a, b, c, …, if the named elements are among them.
fn usual_elements(named: &[String], count: usize, declared: &Declared) -> Option<Vec<String>> {
    let firsts =
        if declared.numbers_from_zero { ['0', '1', 'a', 'A'] } else { ['1', '0', 'a', 'A'] };
    let series = |first| (first..).take(count.min(MAX_ELEMENTS)).map(String::from).collect_vec();
    firsts.into_iter().map(series).find(|series| named.iter().all(|name| series.contains(name)))
}

/// Numbers, single letters and names that differ in a last number have an order of their own.
pub fn sort_naturally(names: &mut [String]) {
    let key = |name: &String| {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        (stem.to_ascii_lowercase(), name[stem.len()..].parse::<u64>().ok())
    };
    let stems = || names.iter().map(|name| key(name).0);
    if stems().all_equal() || stems().all(|stem| stem.chars().count() <= 1) {
        names.sort_by_key(key);
    }
}
