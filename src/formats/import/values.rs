//! Reads the record's values as numbers, with one decimal mark for them all.

use itertools::Itertools;

use super::error::Cause;
use super::numbers::Amount;
use super::record::{Cell, Record, Value};
use super::{DecimalMark, ReadError, excerpt, scan};
use crate::number::{Notation, Rational};

/// One outcome for each value, so that a bad cell leaves the others to be shown.
pub fn numbers(
    record: &mut Record,
    chosen: Option<DecimalMark>,
) -> Vec<Result<Rational, ReadError>> {
    let values = std::mem::take(&mut record.values);
    let cells = || values.iter().map(|value| value.cell.text.as_str());
    let ambiguous = cells().find(|cell| is_ambiguous(cell));
    let evident = DecimalMark::detect(cells());
    let mark = chosen.or(evident).unwrap_or_else(|| likelier_mark(record, &values, ambiguous));
    let marked = cells().find(|cell| {
        scan::call(cell).is_none_or(|call| call.before.is_empty()) && cell.contains(['.', ','])
    });
    record.findings.mark = chosen.or(marked.map(|_| mark));

    // `0,5` beside `1.5` leaves no doubt, as long as no number has thousands.
    let allows_both = chosen.is_none()
        && ambiguous.is_none()
        && cells().all(|cell| cell.matches(['.', ',']).count() < 2);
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
    let numbers = values.iter().map(number).collect();

    let is_usual = mark == DecimalMark::Point && record.declared.usual_mark == Some(mark);
    let comma = cells().find(|cell| DecimalMark::detect([*cell]) == Some(DecimalMark::Comma));
    if let Some(cell) = ambiguous.filter(|cell| !is_usual || cell.contains(',')) {
        note_ambiguity(record, cell, mark, chosen.or(evident).is_some());
    } else if let Some(cell) = comma {
        record.note(format!(
            "Commas in numbers, as in {}, were read as decimal commas.",
            excerpt(cell)
        ));
    }
    let example = |test: fn(Amount) -> bool| {
        cells().find(|cell| Amount::new(cell).is_some_and(test)).map(excerpt)
    };
    if let Some(cell) = example(|amount| amount.is_accounting) {
        record.note(format!("Numbers such as {cell} were read as negative, as in accounts."));
    }
    if let Some(cell) = example(|amount| amount.is_percentage()) {
        record.note(format!("Percentages such as {cell} were divided by 100."));
    }
    let currencies = cells().filter_map(|cell| Amount::new(cell)?.currency);
    if let Some((first, second)) = currencies.dedup().next_tuple() {
        record.doubt(format!("Amounts in {first} and in {second} were taken as they stand."));
    }
    record.values = values;
    numbers
}

/// Decimals, if the text has some and no fraction.
pub fn notation(record: &Record) -> Notation {
    let has_fraction = record.values.iter().any(|value| value.cell.text.contains('/'));
    if record.findings.mark.is_some() && !has_fraction {
        Notation::Decimals
    } else {
        Notation::Fractions
    }
}

/// `1,200` is a number with either mark, but not the same one.
fn is_ambiguous(cell: &str) -> bool {
    matches!(DecimalMark::BOTH.map(|mark| mark.parse(cell)), [Ok(first), Ok(second)] if first != second)
}

/// The mark for a text in which no number decides.
fn likelier_mark(record: &Record, values: &[Value], ambiguous: Option<&str>) -> DecimalMark {
    let Some(cell) = ambiguous else { return DecimalMark::Point };
    let written = if cell.contains(',') { DecimalMark::Comma } else { DecimalMark::Point };
    // A price has two decimals, and a column with fixed decimals has them in every cell.
    let is_price = Amount::new(cell).is_some_and(|amount| amount.currency.is_some());
    let is_fixed =
        values.iter().all(|value| value.cell.text.contains(',') || value.cell.text == "0");
    match (written, record.declared.usual_mark) {
        _ if is_price => written.other(),
        (DecimalMark::Comma, Some(usual)) => usual,
        (DecimalMark::Comma, None) if !is_fixed => DecimalMark::Point,
        _ => written,
    }
}

fn parse(cell: &Cell, mark: DecimalMark, allows_both: bool) -> Result<Rational, ReadError> {
    let text = || excerpt(&cell.text);
    match (mark.parse(&cell.text), mark.other().parse(&cell.text)) {
        (Ok(number), _) => Ok(number),
        (_, Ok(number)) if allows_both => Ok(number),
        (_, Ok(_)) => Err(Cause::OtherMark(text(), mark.symbol()).at(cell.place)),
        (Err(error), _) => Err(Cause::Number(text(), error).at(cell.place)),
    }
}

fn note_ambiguity(record: &mut Record, cell: &str, mark: DecimalMark, is_settled: bool) {
    let [taken, other] = [mark, mark.other()].map(|mark| {
        let number = mark.parse(cell).expect("an ambiguous cell is a number with either mark");
        number.terminating_decimal().unwrap_or_else(|| number.to_string())
    });
    let (cell, name) = (excerpt(cell), if mark == DecimalMark::Point { "point" } else { "comma" });
    if is_settled {
        record.note(format!("The decimal mark is the {name}, so {cell} was read as {taken}."));
    } else {
        record.doubt(format!(
            "{cell} could be {taken} or {other}: its mark could be a decimal mark or a thousands separator. It was read as {taken}."
        ));
    }
}
