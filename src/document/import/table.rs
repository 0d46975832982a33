//! Finds labelled values in rows of cells, down the page or across it.

use super::cells::{Cell, Row, Separator};
use super::labels::Label;
use super::lines::Source;
use super::{Cause, Listing};

/// The ways to read the source as a table with this separator.
pub fn listings(source: &Source, separator: Separator) -> impl Iterator<Item = Listing> {
    let rows = without_empty_columns(separator.rows(&source.lines));
    let across = transposed(&rows).and_then(|(above, rows)| {
        // The last two rows of any table with two columns would pass for a lone value.
        let listing = down(&rows, source)
            .filter(|listing| listing.values.len() > 1 && (above.len() < 2 || rows.len() > 2))?;
        Some(Listing { heading: text_of(above) + &listing.heading, ..listing })
    });
    down(&rows, source).into_iter().chain(across)
}

fn text_of(rows: &[Row]) -> String {
    rows.iter().flatten().map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" ")
}

fn without_empty_columns(mut rows: Vec<Row>) -> Vec<Row> {
    let mut is_used = vec![false; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        is_used[column] |= !cell.text.is_empty();
    }
    for row in &mut rows {
        let mut is_used = is_used.iter();
        row.retain(|_| is_used.next() == Some(&true));
    }
    rows
}

/// Turns the last rows into columns, and returns the rows above them too. R wraps a long named
/// vector into several pairs of rows; any other table is one block of equal width.
fn transposed(rows: &[Row]) -> Option<(&[Row], Vec<Row>)> {
    let filled = |row: &Row| row.iter().filter(|cell| !cell.text.is_empty()).count();
    let (above, block) =
        rows.split_at(rows.iter().position(|row| filled(row) > 2).or(rows.len().checked_sub(2))?);
    let is_values = |row: &Row| row.iter().skip(1).all(Cell::is_numeric);
    let is_wrapped = block.len() > 2 && block.chunks(2).all(|pair| matches!(pair, [labels, values] if labels.len() == values.len() && is_values(values) && !(is_values(labels) && labels.len() > 1)));
    if is_wrapped {
        return Some((above, block.chunks(2).flat_map(columns).collect()));
    }
    // The row of labels may lack the cell above the row's own name.
    let width = block.last()?.len();
    let height = block
        .iter()
        .rev()
        .take_while(|row| filled(row) > 1 && row.len().abs_diff(width) <= 1)
        .count();
    let (above, block) = rows.split_at(rows.len() - height);
    (2..=6).contains(&height).then(|| (above, columns(block)))
}

/// The columns, counted from the right.
fn columns(block: &[Row]) -> Vec<Row> {
    let width = block.iter().map(Vec::len).min().unwrap_or(0);
    (0..width)
        .map(|column| block.iter().map(|row| row[row.len() - width + column].clone()).collect())
        .collect()
}

fn is_data(row: &Row) -> bool {
    row.len() >= 2 && row.last().is_some_and(Cell::is_numeric)
}

/// The longest run of rows that end in a number is the table; what stands above it is its heading.
fn down(rows: &[Row], source: &Source) -> Option<Listing> {
    let mut end = 0;
    let runs = rows.chunk_by(|a, b| is_data(a) == is_data(b)).map(|run| {
        end += run.len();
        end - run.len()..end
    });
    let run = runs.filter(|run| is_data(&rows[run.start])).max_by_key(|run| run.len())?;
    let (above, body, below) = (&rows[..run.start], &rows[run.clone()], &rows[run.end..]);

    let mut listing =
        Listing { heading: text_of(above), keeps_order: source.is_own_latex, ..Listing::default() };
    listing.values = body.iter().filter_map(|row| row.last().cloned()).collect();
    let complaint = |row: &Row| row.last()?.number().err();
    listing.suspect =
        below.first().or(above.last().filter(|_| above.iter().any(is_data))).and_then(complaint);
    match below {
        [] => {}
        [row, ..] if row.len() == 1 && !below.iter().any(is_data) && !row[0].is_numeric() => {
            listing.notes.push(format!("The text from line {} on was left out.", row[0].line));
        }
        // A row that goes on like the table is part of it, whatever is wrong with it.
        [row, ..] => {
            listing.flaw = complaint(row).or(Some(Cause::Columns(row.len()).at(row.first()?.line)));
            listing.values.extend(
                below.iter().filter(|row| is_data(row)).filter_map(|row| row.last().cloned()),
            );
        }
    }
    // A title can end in a number, but rows that are a good part of the table are no title.
    let titles: Vec<_> = above.iter().filter(|row| is_data(row)).collect();
    listing
        .notes
        .extend(titles.iter().map(|row| format!("Line {} was taken for a title.", row[0].line)));
    if 3 * titles.len() > body.len() {
        listing.flaw =
            listing.flaw.take().or(listing.suspect.clone()).or(Some(Cause::NothingFound.into()));
    }
    find_labels(&mut listing, body, above.last(), source.is_own_csv);
    Some(listing)
}

fn truth(cell: &Cell) -> Option<bool> {
    match cell.text.to_ascii_lowercase().as_str() {
        "1" | "1.0" | "true" | "t" | "yes" | "wahr" | "vrai" => Some(true),
        "0" | "0.0" | "false" | "f" | "no" | "falsch" | "faux" => Some(false),
        _ => None,
    }
}

/// Row numbers as R, pandas and spreadsheets write them: distinct whole numbers, or `[1,]`.
fn is_index<'a>(column: impl Iterator<Item = &'a Cell>) -> bool {
    let mut seen = std::collections::BTreeSet::new();
    column
        .map(|cell| cell.text.trim_matches(['[', ']', ',', ':']).parse::<u32>())
        .all(|number| number.is_ok_and(|number| seen.insert(number)))
}

fn find_labels(listing: &mut Listing, body: &[Row], header: Option<&Row>, is_own_csv: bool) {
    let width = body[0].len();
    let is_even = body.iter().all(|row| row.len() == width);
    let is_boolean = |column: usize| body.iter().all(|row| truth(&row[column]).is_some());
    let first_is_index = is_even && is_index(body.iter().map(|row| &row[0]));
    let start = usize::from(first_is_index && width > 2 && !(body.len() > 2 && is_boolean(0)));
    let label_cells = |row: &'_ Row| row[start..row.len() - 1].to_vec();

    if is_even && (start..width - 1).all(is_boolean) {
        let names = column_names(header, width - 1 - start, is_own_csv);
        let members = |row: &Row| {
            label_cells(row)
                .iter()
                .zip(&names)
                .filter(|(cell, _)| truth(cell) == Some(true))
                .map(|(_, name)| name.clone())
                .collect()
        };
        listing.labels = body.iter().map(|row| Label::Members(members(row))).collect();
        listing.keeps_order = is_own_csv;
        listing.declared = Some(names);
        listing.heading =
            if is_own_csv { String::new() } else { std::mem::take(&mut listing.heading) };
    } else if first_is_index && width == 2 && counts_up(body) {
        listing.notes.push("The first column only numbers the rows.".into());
    } else {
        // Unquoted, a label such as `1,2` is spread over several cells.
        let filled = |row: &Row| {
            label_cells(row)
                .into_iter()
                .map(|cell| cell.text)
                .filter(|text| !text.is_empty())
                .collect::<Vec<_>>()
        };
        if body.iter().all(|row| filled(row).len() > 1) {
            listing.flaw = Some(Cause::Columns(width).at(body[0][0].line));
        }
        listing.labels = body.iter().map(|row| Label::Text(filled(row).join(","))).collect();
    }
}

/// Seven or more consecutive numbers cannot be the labels of subsets.
fn counts_up(body: &[Row]) -> bool {
    let from = |first: usize| {
        body.iter()
            .zip(first..)
            .all(|(row, number)| row[0].text.trim_matches(['[', ']', ',']) == number.to_string())
    };
    body.len() >= 7 && (from(0) || from(1))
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
