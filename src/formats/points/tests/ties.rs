//! Who covers whom is decided for the numbers as they are written.

use itertools::Itertools;

use super::super::{Layout, PointTable};
use crate::experiment::{Coverage, Distances};
use crate::number::Rational;
use crate::testing::{for_random_cases, number};

fn coverage_of(
    points: &[Vec<Rational>],
    write: fn(&Rational) -> String,
    quantile: &Rational,
) -> (f64, Coverage) {
    let text = points.iter().map(|point| point.iter().map(write).join(";")).join("\n");
    let coordinates = Some((1..=points[0].len()).collect());
    let layout =
        Layout { first_row: Some(1), has_header: Some(false), coordinates, ..Layout::default() };
    let mut distances = Distances::new(PointTable::read(text.as_bytes(), &layout).unwrap().points);
    distances.measure_more();
    distances.coverage(quantile)
}

#[test]
fn covering_is_exact_in_every_unit_and_from_every_origin() {
    let units = ["1", "0.1", "0.07", "2.54", "1e-20", "1e20", "1/3", "0.123456789012345678901"];
    let origins = ["0", "0.3", "-273.15", "1e9", "1e15", "1700000000123456789", "1e25", "2/7"];
    // Fractions stay fractions, and the others are written out.
    let write = |value: &Rational| {
        let scaled = value * Rational::power_of_ten(25);
        if scaled.is_integer() { format!("{scaled}e-25") } else { value.to_string() }
    };
    for_random_cases(400, |dimension, random| {
        let size = random.usize(2..=12);
        let grid = (0..size)
            .map(|_| (0..dimension).map(|_| random.i64(-3..=3)).collect_vec())
            .collect_vec();
        let quantile = Rational::new(random.i64(1..=20), 20);
        let square = |&(i, j): &(usize, usize)| -> i64 {
            grid[i].iter().zip(&grid[j]).map(|(a, b)| (a - b).pow(2)).sum()
        };
        let pairs = (0..size).tuple_combinations().collect_vec();
        let holds_enough = |&limit: &i64| {
            Rational::new(pairs.iter().filter(|pair| square(pair) <= limit).count(), pairs.len())
                >= quantile
        };
        let limit = pairs.iter().map(square).filter(holds_enough).min().unwrap();
        let expected =
            Coverage::new(size, pairs.iter().copied().filter(|pair| square(pair) <= limit));

        let (unit, origin) =
            (number(random.choice(units).unwrap()), number(random.choice(origins).unwrap()));
        let moved =
            |point: &Vec<i64>| point.iter().map(|&x| Rational::from(x) * &unit + &origin).collect();
        let (eps, coverage) = coverage_of(&grid.iter().map(moved).collect_vec(), write, &quantile);
        assert_eq!(coverage, expected, "unit {unit}, origin {origin}");
        assert!((eps / unit.to_f64() - (limit as f64).sqrt()).abs() < 1e-12);
    });
}

#[test]
fn distances_that_differ_in_the_last_digit_are_no_tie() {
    for last in ["2.000000000001", "2.000000000000001", "2.00000000000000000000001"] {
        let points = ["0", "1", last].map(|x| vec![number(x)]);
        let (eps, coverage) = coverage_of(&points, Rational::to_string, &number("1/3"));
        assert_eq!((eps, coverage.degrees()), (1.0, &[2, 2, 1][..]));
    }
}
