//! Makes a function of a listing, or says what stands in the way.

use super::error::excerpt;
use super::{Cause, Cell, Import, Listing, Order, ReadError, labels};
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, Names, SetFunction, Subset};

pub fn assemble(mut listing: Listing, order: Option<Order>) -> Result<Import, ReadError> {
    if let Some(flaw) = listing.flaw {
        return Err(flaw);
    }
    if let Some(cell) = listing.values.iter().find(|cell| cell.text.contains(',')) {
        listing.notes.push(format!(
            "Commas in numbers, as in {}, were read as decimal commas.",
            excerpt(&cell.text)
        ));
    }
    let outcome = if listing.labels.is_empty() {
        from_list(&listing, order)
    } else {
        from_labels(&mut listing)
    };
    outcome.map_err(|error| listing.suspect.filter(|_| error.is_incomplete()).unwrap_or(error))
}

impl Listing {
    fn is_mobius(&self) -> bool {
        ["mobius", "möbius", "mÖbius", "moebius"]
            .iter()
            .any(|word| self.heading.to_ascii_lowercase().contains(word))
    }

    /// Takes all the values in binary order, ∅'s too.
    fn finish(
        &self,
        mut values: Vec<Rational>,
        names: Names,
        mut notes: Vec<String>,
    ) -> Result<Import, ReadError> {
        if let Some(factor) = self.factor.as_ref().map(Cell::number).transpose()? {
            values = values.iter().map(|value| value * &factor).collect();
        }
        let (size, offset) = (values.len().trailing_zeros() as usize, &values[0]);
        let function = if self.is_mobius() {
            notes
                .push("The numbers were read as Möbius coefficients, and summed to values.".into());
            SetFunction::from_fn(size, |subset| values[subset.position()].clone()).inverse_mobius()
        } else {
            SetFunction::from_fn(size, |subset| &values[subset.position()] - offset)
        };
        if !offset.is_zero() {
            notes.push(format!(
                "g(∅) was {}, so that was subtracted from every value.",
                offset.as_typed()
            ));
        }
        if !function.is_within_limit() {
            return Err(Cause::ConvertedTooLong.into());
        }
        Ok(Import { function, names, notes: [self.notes.clone(), notes].concat() })
    }
}

fn from_list(listing: &Listing, order: Option<Order>) -> Result<Import, ReadError> {
    let count = listing.values.len();
    if let Some(extra) = listing.values.get(1 << MAX_ELEMENTS) {
        return Err(Cause::TooManyElements(format!(
            "the list has {count} values, and 16 is the most"
        ))
        .at(extra.line));
    }
    let mut values = listing.values.iter().map(Cell::number).collect::<Result<Vec<_>, _>>()?;
    let size = (1..=MAX_ELEMENTS)
        .find(|size| count == 1 << size || count + 1 == 1 << size)
        .ok_or(Cause::Count(count))?;
    if count < 1 << size {
        values.insert(0, Rational::ZERO);
    }
    let declared = listing.declared.as_deref();
    if let Some(names) = declared.filter(|names| names.len() != size) {
        return Err(Cause::Json(format!(
            "it lists {} elements, but has the values of {size}",
            names.len()
        ))
        .into());
    }
    let names = Names::new(declared.unwrap_or_default()).map_err(Cause::Name)?;
    let mut by_size = values.clone();
    for (subset, value) in Subset::in_size_order(size).into_iter().zip(&values) {
        by_size[subset.position()] = value.clone();
    }
    let is_ambiguous = by_size != values && declared.is_none();
    let reading = |values, order: &str| {
        let notes = is_ambiguous.then(|| format!("The list was read in {order} order."));
        listing.finish(values, names.clone(), notes.into_iter().collect())
    };
    match order {
        Some(Order::Size) => reading(by_size, "size"),
        None if by_size != values => {
            Err(Cause::OrderNeeded([reading(by_size, "size")?, reading(values, "binary")?].into())
                .into())
        }
        _ => reading(values, "binary"),
    }
}

fn from_labels(listing: &mut Listing) -> Result<Import, ReadError> {
    let sets = labels::members(&listing.labels, &mut listing.notes);
    let elements = elements(listing, &sets)?;
    let names =
        Names::new(&elements).map_err(|error| Cause::Name(error).at(listing.values[0].line))?;
    let mut found: Vec<Option<(Rational, usize)>> = vec![None; 1 << elements.len()];
    for (set, cell) in sets.iter().zip(&listing.values) {
        let subset: Subset =
            (0..elements.len()).filter(|&element| set.contains(&elements[element])).collect();
        let value = cell.number()?;
        let (first, first_line) =
            found[subset.position()].get_or_insert((value.clone(), cell.line));
        if *first != value {
            return Err(
                Cause::Conflict { subset: names.of(subset), first_line: *first_line }.at(cell.line)
            );
        }
    }
    // A table of Möbius coefficients stops at the size beyond which all are 0.
    let largest = if listing.is_mobius() {
        sets.iter().map(Vec::len).max().unwrap_or(0)
    } else {
        MAX_ELEMENTS
    };
    let is_missing = |subset: &Subset| {
        (1..=largest).contains(&subset.len()) && found[subset.position()].is_none()
    };
    let missing: Vec<_> = Subset::in_size_order(elements.len())
        .into_iter()
        .filter(is_missing)
        .map(|subset| names.of(subset))
        .collect();
    if !missing.is_empty() {
        return Err(Cause::Missing(missing.join(", ")).into());
    }
    let truncated = (largest < elements.len())
        .then(|| format!("Coefficients of sets larger than {largest} were taken as 0."));
    let values = found.into_iter().map(|entry| entry.unwrap_or_default().0).collect();
    listing.finish(values, names, truncated.into_iter().collect())
}

fn elements(listing: &Listing, sets: &[Vec<String>]) -> Result<Vec<String>, ReadError> {
    let too_many = |names: &[String]| {
        Cause::TooManyElements(
            names
                .iter()
                .take(MAX_ELEMENTS + 1)
                .map(|name| excerpt(name))
                .collect::<Vec<_>>()
                .join(", "),
        )
    };
    let mut elements = listing.declared.clone().unwrap_or_default();
    if elements.len() > MAX_ELEMENTS {
        return Err(too_many(&elements).at(listing.values[0].line));
    }
    for (name, cell) in sets
        .iter()
        .zip(&listing.values)
        .flat_map(|(set, cell)| set.iter().map(move |name| (name, cell)))
    {
        if !elements.contains(name) {
            Names::check(name).map_err(|error| Cause::Name(error).at(cell.line))?;
            elements.push(name.clone());
            if listing.declared.is_some() {
                return Err(Cause::Undeclared(excerpt(name)).at(cell.line));
            } else if elements.len() > MAX_ELEMENTS {
                return Err(too_many(&elements).at(cell.line));
            }
        }
    }
    let natural_key = |name: &String| match (name.parse::<u64>(), name.chars().count()) {
        (Ok(number), _) => Some((number, String::new())),
        (_, 1) => Some((u64::MAX, name.to_ascii_lowercase())),
        _ => None,
    };
    if !listing.keeps_order && elements.iter().all(|name| natural_key(name).is_some()) {
        elements.sort_by_key(natural_key);
    }
    if elements.is_empty() { Err(Cause::NothingFound.into()) } else { Ok(elements) }
}
