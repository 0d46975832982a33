//! Knows the tables that hold numbers but no points, so that they are refused by name.

use itertools::{Itertools, iproduct};

use super::cell::Kind;
use super::error::Cause;
use super::extent::FEWEST_FOR_A_PATTERN;
use super::rows::{Row, sample};
use crate::experiment::Points;

/// NumPy and pandas print a long table with dots for the most of it.
pub fn check_is_whole(text: &str) -> Result<(), Cause> {
    let is_shortened = |line: &str| {
        line.contains("...")
            && line.split([' ', '\t', ',']).contains(&"...")
            && !line.contains(|c: char| c.is_alphabetic() && c != 'e')
    };
    text.lines().position(is_shortened).map_or(Ok(()), |index| Err(Cause::Shortened(index + 1)))
}

pub fn check_rows(rows: &[Row]) -> Result<(), Cause> {
    let is_matrix_market = rows.first().is_some_and(|row| row.text.starts_with("%%MatrixMarket"));
    let sample = sample(rows);
    if is_matrix_market || 2 * sample.iter().filter(|row| is_sparse(row)).count() > sample.len() {
        Err(Cause::Sparse)
    } else if is_triangle(rows) {
        Err(Cause::Triangle)
    } else {
        Ok(())
    }
}

/// Only `index:value` after a class, and before a comment.
fn is_sparse(row: &Row) -> bool {
    let text = row.text.split('#').next().unwrap_or_default();
    let words = text.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty()).collect_vec();
    let is_pair = |word: &&str| {
        word.split_once(':').is_some_and(|(index, value)| {
            (index == "qid" || index.parse::<usize>().is_ok()) && value.parse::<f64>().is_ok()
        })
    };
    // A number with a time of day beside it is a point with a label.
    let is_time = |word: &str| {
        (4..=5).contains(&word.len())
            && !word.contains('.')
            && word.find(':') == Some(word.len() - 3)
    };
    match words[..] {
        [] | [_] => false,
        [_, only] if is_time(only) => false,
        _ => words[1..].iter().all(is_pair),
    }
}

/// Each row has one number more than the row before, or each has one less.
fn is_triangle(rows: &[Row]) -> bool {
    let numbers = |row: &Row| row.kinds().into_iter().filter(|&kind| kind == Kind::Number).count();
    let counts = rows.iter().rev().take(FEWEST_FOR_A_PATTERN).map(numbers).collect_vec();
    let steps_by_one = |step: isize| {
        counts.iter().tuple_windows().all(|(&a, &b)| a.wrapping_add_signed(step) == b)
    };
    counts.len() == FEWEST_FOR_A_PATTERN && (steps_by_one(1) || steps_by_one(-1))
}

/// A square with one value all along its diagonal, and many others beside it. Distances have 0
/// there, and similarities are symmetric. With only two values it is more likely a one-hot code.
pub fn is_distance_matrix(points: &Points) -> bool {
    let (size, diagonal) = (points.len(), points.get(0)[0]);
    if size != points.dimension() || size < 3 || (0..size).any(|i| points.get(i)[i] != diagonal) {
        return false;
    }
    let others = || points.iter().flatten().filter(|&&value| value != diagonal);
    let is_symmetric =
        || iproduct!(0..size, 0..size).all(|(i, j)| points.get(i)[j] == points.get(j)[i]);
    3 * others().count() > size * size
        && !others().all_equal()
        && (diagonal == 0.0 && others().all(|&value| value > 0.0) || is_symmetric())
}
