//! Builders and random inputs that the tests of several modules share.

use fastrand::Rng;

use crate::analysis::{Minimum, Relation};
use crate::content::Wording;
use crate::extension::{Extensions, OperatorId, Operators};
use crate::geometry::Point;
use crate::number::{Notation, Rational};
use crate::set_function::{Names, SetFunction, Subset, random_supermodular};

pub const COUNTEREXAMPLE: &str =
    "0 -1/2 -1/2 -2/3 -1/2 -2/3 -2/3 -1/2 -1/2 -2/3 -2/3 -1/2 -2/3 -1/2 -1/2 0";

impl Point {
    pub fn brief(&self) -> String {
        self.written(Notation::Fractions)
    }
}

impl Minimum {
    pub(crate) fn corner(&self) -> Option<Subset> {
        Subset::of_corner(&self.minimiser)
    }
}

impl Relation {
    pub(crate) fn is_at_least(self) -> bool {
        matches!(self, Self::Equal | Self::Above)
    }
}

pub fn every_operator() -> Vec<OperatorId> {
    Operators::default().ids()
}

pub fn number(text: &str) -> Rational {
    text.parse().unwrap()
}

pub fn point(coordinates: &str) -> Point {
    coordinates.split(' ').map(number).collect()
}

pub fn function(values: &str) -> SetFunction {
    SetFunction::new(point(values).0).unwrap()
}

pub fn wording(values: &str) -> Wording {
    let g = function(values);
    let notation = Notation::Fractions.suiting(g.values());
    Wording { extensions: Extensions::of(&g).into(), names: Names::default(), notation }
}

/// Runs `check` on seeded cases of every size, and names the seed of one that fails.
pub fn for_random_cases(cases: u64, check: impl Fn(usize, &mut Rng)) {
    for seed in 0..cases {
        println!("seed {seed}");
        check(seed as usize % 4 + 1, &mut Rng::with_seed(seed));
    }
}

/// Small values, so that ties and other degenerate cases are common.
pub fn random_function(size: usize, random: &mut Rng) -> SetFunction {
    match random.u8(..3) {
        0 => random_supermodular(size, random),
        1 => SetFunction::from_fn(size, |_| random.i64(-1..=1).into()),
        _ => SetFunction::from_fn(size, |_| Rational::new(random.i64(-9..=9), random.i64(1..=3))),
    }
}

pub fn random_point(size: usize, random: &mut Rng) -> Point {
    let denominator = random.i64(1..=12);
    (0..size).map(|_| Rational::new(random.i64(0..=denominator), denominator)).collect()
}

/// Names that mean something to CSV, JSON, LaTeX, links or the reader.
pub fn random_names(size: usize, random: &mut Rng) -> Names {
    let mut names = [
        "b",
        "a",
        "ab",
        "2",
        "1",
        "0",
        "N",
        "true",
        "∅",
        "empty",
        "a,b",
        "x;y",
        "=1+1",
        "-3",
        "'q'",
        "say \"hi\"",
        "{",
        "[(",
        ")",
        "\\frac",
        "50%",
        "$x$",
        "a&b",
        "<b>",
        "Möbius",
        "#1",
        "> x",
        "g(A)",
        "γ₁",
        "two words",
        "a=b",
        "{,}",
        "dtype:",
        "a|b",
    ];
    random.shuffle(&mut names);
    Names::new(&names[..size]).unwrap()
}
