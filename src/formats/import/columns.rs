//! Works out what the columns before a table's values are: labels, indicators or row numbers.

use super::cells::{Cell, Row};
use super::labels::Label;
use super::{Cause, Listing, excerpt};
use crate::number::Rational;

pub fn truth(cell: &Cell) -> Option<bool> {
    let is_number = |number| cell.text.contains('.') && cell.text.parse() == Ok(number);
    match cell.text.to_ascii_lowercase().as_str() {
        "1" | "true" | "t" | "yes" | "wahr" | "vrai" => Some(true),
        "0" | "false" | "f" | "no" | "falsch" | "faux" => Some(false),
        _ => [true, false].into_iter().find(|&bit| is_number(Rational::integer(bit))),
    }
}

/// The first column, if it holds distinct row numbers as R, pandas and spreadsheets write them.
fn row_numbers(body: &[Row]) -> Option<Vec<usize>> {
    let mut numbers = Vec::new();
    for row in body {
        let number = row[0].text.trim_matches(['[', ']', ',', ':']).parse().ok();
        numbers.push(number.filter(|number| !numbers.contains(number))?);
    }
    Some(numbers)
}

pub fn find_labels(listing: &mut Listing, body: &[Row], header: Option<&Row>, is_own_csv: bool) {
    let width = body[0].len();
    let is_even = body.iter().all(|row| row.len() == width);
    let index = row_numbers(body).filter(|_| is_even);
    let start = usize::from(index.is_some() && width > 2);
    let rows: Vec<&[Cell]> = body.iter().map(|row| &row[start..row.len() - 1]).collect();
    let strays: Vec<_> =
        rows.iter().copied().flatten().filter(|cell| truth(cell).is_none()).collect();
    // Seven consecutive numbers cannot be labels, and an index has no name.
    let is_nameless = header.is_some_and(|header| header.len() == 2 && header[0].text.is_empty());
    let counts_up = |numbers: &Vec<usize>| {
        numbers[0] <= 1 && numbers.windows(2).all(|pair| pair[0] + 1 == pair[1])
    };

    if width == 2 && (is_nameless || body.len() >= 7) && index.as_ref().is_some_and(counts_up) {
        listing.notes.push("The first column only numbers the rows.".into());
    } else if is_even && strays.is_empty() {
        let names = column_names(header, rows[0].len(), is_own_csv);
        let members = |row: &&[Cell]| {
            let marked = row.iter().zip(&names).filter(|(cell, _)| truth(cell) == Some(true));
            Label::Members(marked.map(|(_, name)| name.clone()).collect())
        };
        listing.labels = rows.iter().map(members).collect();
        listing.declared = Some(names);
        if is_own_csv {
            listing.keeps_order = true;
            listing.heading.clear();
        }
    } else {
        // Unquoted, a label such as `1,2` is spread over several cells.
        let filled = |row: &[Cell]| -> Vec<String> {
            row.iter().map(|cell| cell.text.clone()).filter(|text| !text.is_empty()).collect()
        };
        if rows.iter().all(|row| filled(row).len() > 1) {
            listing.flaw.get_or_insert(match strays[..] {
                [stray] => Cause::Indicator(excerpt(&stray.text)).at(stray.line),
                _ => Cause::Columns(width).at(body[0][0].line),
            });
        }
        listing.labels = rows.iter().map(|row| Label::Text(filled(row).join(","))).collect();
    }
}

/// The header's cells above `count` indicator columns, or letters if it does not name them all.
fn column_names(header: Option<&Row>, count: usize, is_own_csv: bool) -> Vec<String> {
    let cells = header
        .and_then(|header| header.get(header.len().checked_sub(count + 1)?..header.len() - 1));
    let name = |cell: &Cell| {
        cell.text.strip_prefix('\'').filter(|_| is_own_csv).unwrap_or(&cell.text).to_string()
    };
    match cells.filter(|cells| {
        is_own_csv || cells.iter().all(|cell| !cell.text.is_empty() && !cell.text.starts_with("[,"))
    }) {
        Some(cells) => cells.iter().map(name).collect(),
        None => ('a'..).take(count.min(26)).map(String::from).collect(),
    }
}
