//! Reads the record's values as numbers, with one decimal mark for them all.

use itertools::Itertools;

use super::error::Cause;
use super::numbers::{Amount, two_readings};
use super::record::{Cell, Record, Value};
use super::{ReadError, excerpt, scan};
use crate::number::{DecimalMark, Notation, Rational};

/// One outcome for each value, so that a bad cell leaves the others to be shown.
pub fn numbers(
    record: &mut Record,
    chosen: Option<DecimalMark>,
) -> Result<Vec<Result<Rational, ReadError>>, ReadError> {
    let values = record.values.clone();
    let cells = || values.iter().map(|value| value.cell.text.as_str());
    let place_of = |part: &str| {
        let value = values.iter().find(|value| value.cell.text.contains(part));
        value.expect("it is part of a cell").cell.place
    };
    let currencies = cells().filter_map(|cell| Amount::new(cell)?.currency);
    if let Some((first, second)) = currencies.dedup().next_tuple() {
        return Err(Cause::MixedCurrencies(first, second).at(place_of(second)));
    }
    record.findings.has_marks = cells().any(|cell| {
        scan::call(cell).is_none_or(|call| call.before.is_empty()) && cell.contains(['.', ','])
    });
    let mark = chosen
        .map_or_else(|| DecimalMark::of_cells(cells(), record.declared.expects_points), Ok)
        .map_err(|number| Cause::MarkNeeded(two_readings(number)).at(place_of(number)))?;
    record.findings.mark = Some(mark);

    // `0,5` beside `1.5` leaves no doubt, as long as no number could have thousands.
    let allows_both = chosen.is_none()
        && cells().all(|cell| {
            DecimalMark::of_cells([cell], false).is_ok() && cell.matches(['.', ',']).count() < 2
        });
    // Beside `10%`, a plain `2` could be 2% or 200%.
    let is_percentage = |cell: &str| Amount::new(cell).is_some_and(Amount::is_percentage);
    let plain = cells().find(|cell| {
        !is_percentage(cell) && mark.parse(cell).is_ok_and(|number| !number.is_zero())
    });
    let number = |Value { cell, factor }: &Value| match plain {
        Some(plain) if is_percentage(&cell.text) => {
            Err(Cause::MixedPercentages(excerpt(&cell.text), excerpt(plain)).at(cell.place))
        }
        _ => Ok(parse(cell, mark, allows_both)? * factor),
    };

    if chosen.is_none() && mark == DecimalMark::Comma {
        record.note("The comma was read as the decimal mark.");
    }
    if cells().filter_map(Amount::new).any(|amount| amount.is_accounting) {
        record.note("Numbers such as (3) or 3- were read as negative, as in accounts.");
    }
    if cells().any(is_percentage) {
        record.note("Percentages were divided by 100.");
    }
    Ok(values.iter().map(number).collect())
}

/// Decimals, if the text has some and no fraction.
pub fn notation(record: &Record) -> Notation {
    let has_fraction = record.values.iter().any(|value| value.cell.text.contains('/'));
    if record.findings.has_marks && !has_fraction {
        Notation::Decimals
    } else {
        Notation::Fractions
    }
}

fn parse(cell: &Cell, mark: DecimalMark, allows_both: bool) -> Result<Rational, ReadError> {
    let text = || excerpt(&cell.text);
    mark.parse(&cell.text).or_else(|error| match mark.other().parse(&cell.text) {
        Ok(number) if allows_both => Ok(number),
        Ok(_) => Err(Cause::OtherMark(text(), mark.symbol()).at(cell.place)),
        Err(_) => Err(Cause::Number(text(), error).at(cell.place)),
    })
}
