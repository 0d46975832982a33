use fastrand::Rng;
use itertools::Itertools;

use super::*;
use crate::analysis::Relation::{Above, Below, Crossing, Equal};
use crate::analysis::{Gaps, Slice};
use crate::extension::built_in::{C, M, S, S_PLUS};
use crate::testing::{
    COUNTEREXAMPLE, every_operator, for_random_cases, function, number, point, random_function,
    random_point,
};

const THREE: &str = "0 0 0 1 0 1 1 3";

fn near(relation: Relation, reach: &str) -> Near {
    Near { relation, reach: Some(number(reach)) }
}

fn by_size(values: &str, pair: [OperatorId; 2], expected: &[Near]) {
    let corners = Near::every_corner(&Extensions::of(&function(values)), pair);
    assert_eq!(corners.len(), 1 << (expected.len() - 1));
    for (position, found) in corners.iter().enumerate() {
        assert_eq!(*found, expected[Subset::at(position).len()], "corner {position}");
    }
}

#[test]
fn the_counterexample_changes_hands_between_pairs_and_triples() {
    let expected = [(Equal, "1"), (Above, "9/8"), (Above, "1/3"), (Below, "2/3"), (Below, "5/3")];
    by_size(COUNTEREXAMPLE, [S, M], &expected.map(|(relation, reach)| near(relation, reach)));
}

#[test]
fn on_three_elements_the_two_cross_at_a_pair() {
    let expected = [near(Equal, "1"), near(Above, "2/3"), near(Crossing, "0"), near(Below, "1")];
    by_size(THREE, [S, M], &expected);
}

#[test]
fn a_verdict_that_never_fails_has_no_reach() {
    by_size("0 1 1 3", [S, M], &vec![Near { relation: Equal, reach: None }; 3]);
    let corners = Near::every_corner(&Extensions::of(&function(COUNTEREXAMPLE)), [C, M]);
    assert_eq!(corners[0b0011], Near { relation: Above, reach: None });
}

#[test]
fn the_counterexample_has_its_formulas_and_its_level_faces() {
    let extensions = Extensions::of(&function(COUNTEREXAMPLE));
    let cases: [(usize, &[&str], &str, &[usize]); 5] = [
        (0b0000, &["0 0 0 0 0"], "1", &[0]),
        (
            0b0001,
            &["0 0 0 0 0", "-1/3 1/3 1/3 0 0", "-1/3 1/3 0 1/3 0", "-1/3 1/3 0 0 1/3"],
            "2/3",
            &[0b1110],
        ),
        (0b0011, &["4/3 -2/3 -2/3 0 0"], "1/3", &[0b0011]),
        (0b0111, &["0 0 0 0 -1"], "1/2", &[0b1000]),
        (0b1111, &["-4 1 1 1 1"], "1/2", &[0b1111]),
    ];
    for (position, pieces, holds_to, faces) in cases {
        let found = Neighbourhood::new(&extensions, [S, M], Subset::at(position));
        let pieces = pieces.iter().map(|row| point(row)).map(|row| Affine::new(&row[0], &row[1..]));
        assert_eq!(BTreeSet::from_iter(found.pieces()), pieces.collect());
        assert_eq!((found.form, found.holds_to), (Form::Maximum, Some(number(holds_to))));
        assert_eq!(found.level_faces.iter().map(|face| face.position()).collect_vec(), faces);
        assert_eq!(found.is_level_elsewhere, position == 0b0001);
    }
    assert_eq!(Neighbourhood::new(&extensions, [M, S], Subset::at(1)).form, Form::Minimum);
}

#[test]
fn an_operator_that_misses_the_corner_is_level_nowhere_near_it() {
    let extensions = Extensions::of(&function(COUNTEREXAMPLE));
    let found = Neighbourhood::new(&extensions, [S_PLUS, S], Subset::EMPTY);
    assert_eq!((found.near.relation, found.at_corner), (Above, number("1")));
    assert!(found.level_faces.is_empty() && !found.is_level_elsewhere);
}

#[test]
fn a_slice_shows_each_verdict_of_the_examples_and_its_reach() {
    for values in [COUNTEREXAMPLE, THREE, "0 1 1 3", "0 1"] {
        let extensions = Extensions::of(&function(values));
        let (size, corners) = (extensions.g().size(), Near::every_corner(&extensions, [S, M]));
        for corner in (0..=size).map(Subset::full) {
            let sight = Sight::best(&extensions, [S, M], corner, &Slice::diagonal(size));
            assert_eq!(sight.near, corners[corner.position()], "{values}: {corner:?}");
            assert_eq!(sight.line.is_some(), sight.near.relation != Equal);
            if size == 4 && corner.len() % 2 == 0 {
                assert_eq!(sight.slice, Slice::diagonal(4));
            }
        }
    }
}

/// A random pair near a random corner, and its difference by plain evaluation.
struct Case {
    extensions: Extensions,
    found: Neighbourhood,
    corner: Point,
}

impl Case {
    fn random(size: usize, random: &mut Rng) -> Self {
        let extensions = Extensions::of(&random_function(size, random));
        let mut operators = every_operator();
        random.shuffle(&mut operators);
        let subset = Subset::at(random.usize(..1 << size));
        let found = Neighbourhood::new(&extensions, [operators[0], operators[1]], subset);
        Self { extensions, found, corner: subset.corner(size) }
    }

    fn difference(&self, x: &Point) -> Rational {
        let [first, second] = self.found.pair.map(|operator| self.extensions[operator].at(x));
        first - second
    }

    fn distance(&self, x: &Point) -> Rational {
        x.iter().zip(self.corner.iter()).map(|(x, own)| (x - own).abs()).sum()
    }

    /// Nearer to the corner than any cell of these small functions ends.
    fn just_towards(&self, x: &Point) -> Point {
        self.corner.towards(x, &number("1/1000000"))
    }

    fn samples(&self, random: &mut Rng) -> Vec<Point> {
        let sample = |_| {
            let along = Rational::new(1, random.i64(1..=4));
            self.corner.towards(&random_point(self.corner.len(), random), &along)
        };
        (0..30).map(sample).collect()
    }
}

#[test]
fn the_verdict_has_witnesses_and_holds_within_its_reach() {
    for_random_cases(80, |size, random| {
        let case = Case::random(size, random);
        let Neighbourhood { near: Near { relation, reach }, towards, limit, pair, .. } =
            &case.found;
        assert_eq!(Relation::of_sides(towards.each_ref().map(Option::is_some)), *relation);
        for (end, side) in towards.iter().zip(SIDES) {
            for x in end.iter().flat_map(|end| [end.clone(), case.just_towards(end)]) {
                assert_eq!(case.difference(&x).cmp(&Rational::ZERO), side);
            }
        }
        for x in case.samples(random) {
            if reach.as_ref().is_none_or(|reach| case.distance(&x) <= *reach) {
                let difference = case.difference(&x);
                assert!(!difference.is_positive() || *relation == Above);
                assert!(!difference.is_negative() || *relation == Below);
            }
        }
        assert_eq!(limit.as_ref().map(|limit| case.distance(limit)), *reach);
        assert!(limit.iter().all(|limit| case.difference(limit).is_zero()));
        let is_global = Gaps::of(&case.extensions, *pair).relation() == *relation;
        assert_eq!(reach.is_none(), is_global && *relation != Crossing);
    });
}

#[test]
fn the_formula_and_the_level_faces_agree_with_evaluation() {
    for_random_cases(80, |size, random| {
        let case = Case::random(size, random);
        let (found, pieces) = (&case.found, case.found.pieces());
        for far in case.samples(random) {
            let close = case.just_towards(&far);
            let is_in_range = found.form != Form::Patchwork
                && found.holds_to.as_ref().is_none_or(|end| case.distance(&far) <= *end);
            let x = if is_in_range { &far } else { &close };
            let mut values = pieces.iter().map(|piece| piece.at(x));
            let value = match found.form {
                Form::Maximum => values.max(),
                Form::Minimum => values.min(),
                Form::Patchwork => values.find(|value| *value == case.difference(x)),
            };
            assert_eq!(value, Some(case.difference(x)));

            let is_on = |face: &Subset| face.elements().all(|i| close[i] == case.corner[i]);
            let is_level = case.difference(&close).is_zero();
            if found.level_faces.iter().any(is_on) {
                assert!(is_level);
            } else {
                assert!(!is_level || found.is_level_elsewhere);
            }
        }
    });
}
