//! Finds labelled values in rows of cells, down the page or across it.

use super::cells::{Cell, Row, Separator};
use super::columns::find_labels;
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
    [down(&rows, source), across, under_title(&rows, source), values_first(&rows, source)]
        .into_iter()
        .flatten()
}

/// A title such as `Game 1` looks like a row, but its word is in no other label.
fn under_title(rows: &[Row], source: &Source) -> Option<Listing> {
    let (title, rest) =
        rows.split_first().filter(|(title, rest)| is_data(title) && rest.len() > 2)?;
    let word = &title[0].text;
    let is_title = word.chars().all(char::is_alphabetic)
        && (word.len() > 2 || word == "n")
        && !text_of(rest).contains(word);
    let mut listing = down(rest, source).filter(|_| is_title)?;
    listing.notes.push(format!("Line {} was taken for a title.", title[0].line));
    Some(listing)
}

/// Under a header, the values may stand to the left of their labels.
fn values_first(rows: &[Row], source: &Source) -> Option<Listing> {
    let is_filled = |row: &Row| row.last().is_some_and(|cell| !cell.text.is_empty());
    let mut rows = rows.iter().all(is_filled).then(|| rows.to_vec())?;
    rows.first()?.first().filter(|name| !name.text.is_empty() && !name.is_numeric())?;
    rows.iter_mut().for_each(|row| row.rotate_left(1));
    let mut listing =
        down(&rows, source).filter(|listing| listing.values.len() > 2 && listing.flaw.is_none())?;
    listing.notes.push("The values were taken from the first column.".into());
    Some(listing)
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
    let is_pair = |pair: &[Row]| match pair {
        [labels, values] => {
            labels.len() == values.len()
                && is_values(values)
                && (labels.len() == 1 || !is_values(labels))
        }
        _ => false,
    };
    let is_wrapped = block.len() > 2 && block.chunks(2).all(is_pair);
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

/// Such as a source under the table.
fn is_prose(row: &Row) -> bool {
    row.last().is_some_and(|last| !last.is_numeric() && (row.len() == 1 || last.text.contains(' ')))
}

fn is_data(row: &Row) -> bool {
    row.len() >= 2 && row.last().is_some_and(Cell::is_numeric)
}

/// pandas heads unnamed columns `,0,1,2`, and numbers the rows under them.
fn is_numbered_header(rows: &[Row]) -> bool {
    let (header, body) = (&rows[0], &rows[1..]);
    let counts = |(number, cell): (usize, &Cell)| cell.text == number.to_string();
    let has_index = !body.is_empty() && body.iter().map(|row| &row[0]).enumerate().all(counts);
    header[0].text.is_empty() && header[1..].iter().enumerate().all(counts) && has_index
}

/// The longest run of rows that end in a number is the table; what stands above it is its heading.
fn down(rows: &[Row], source: &Source) -> Option<Listing> {
    let mut end = 0;
    let runs = rows.chunk_by(|a, b| is_data(a) == is_data(b)).map(|run| {
        end += run.len();
        end - run.len()..end
    });
    let mut run = runs.filter(|run| is_data(&rows[run.start])).max_by_key(|run| run.len())?;
    run.start += usize::from(is_numbered_header(&rows[run.clone()]));
    let (above, body, below) = (&rows[..run.start], &rows[run.clone()], &rows[run.end..]);

    let mut listing =
        Listing { heading: text_of(above), keeps_order: source.is_own_latex, ..Listing::default() };
    listing.values = body.iter().filter_map(|row| row.last().cloned()).collect();
    let complaint = |row: &Row| row.last()?.number().err();
    listing.suspect =
        below.first().or(above.last().filter(|_| above.iter().any(is_data))).and_then(complaint);
    match below {
        [] => {}
        [row, ..] if is_prose(row) && !below.iter().any(is_data) => {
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
    let titles: Vec<_> =
        above.iter().filter(|row| is_data(row) && !row[0].text.is_empty()).collect();
    listing
        .notes
        .extend(titles.iter().map(|row| format!("Line {} was taken for a title.", row[0].line)));
    let peers = above.iter().filter(|row| row.len() == body[0].len()).count();
    if body.len() == 1 && peers > 1 {
        listing.suspect = above.last().and_then(complaint);
    }
    if 3 * titles.len() > body.len() || body.len() == 1 && peers > 1 {
        listing.flaw =
            listing.flaw.take().or(listing.suspect.clone()).or(Some(Cause::NothingFound.into()));
    }
    find_labels(&mut listing, body, above.last(), source.is_own_csv);
    Some(listing)
}
