//! The operators beyond the cube.

use fastrand::Rng;
use itertools::Itertools;

use crate::analysis::LossVerdict;
use crate::extension::built_in::{J1, J2, L, M, M_PLUS, MAX, S, S_PLUS};
use crate::extension::loss::{staircase, true_loss};
use crate::extension::{Domain, Extensions, OperatorId, Problem};
use crate::geometry::{Embedding, Point};
use crate::number::Rational;
use crate::set_function::{Property, SetFunction, Subset, random_supermodular};
use crate::testing::{for_random_cases, function, point, random_point};

const PLANE_FAMILY: [OperatorId; 6] = [S, S_PLUS, M, M_PLUS, J1, J2];

fn loss(extensions: &Extensions, id: OperatorId, at: &[Rational]) -> Rational {
    extensions.on(Domain::Margins, id).at(at)
}

fn random_increasing(size: usize, random: &mut Rng) -> SetFunction {
    let mut values = vec![0];
    for subset in Subset::all(size).skip(1) {
        let below = subset.elements().map(|i| values[subset.without(i).position()]).max();
        values.push(below.unwrap() + random.i64(0..=3));
    }
    SetFunction::from_fn(size, |subset| values[subset.position()].into())
}

fn random_in_box(size: usize, random: &mut Rng) -> Point {
    Domain::Margins.point(&random_point(size, random))
}

/// With a rule of the user's whose slopes have either sign, and its id.
fn with_wild_rule(g: SetFunction) -> (Extensions, OperatorId) {
    let mut problem = Problem::new(g);
    let id = problem.operators.free_slot().unwrap();
    problem.operators.define(id, "W", "g(i)-1;g(A)-2".parse().unwrap()).unwrap();
    (Extensions::new(problem), id)
}

/// Straight from the definition.
fn by_definition(extensions: &Extensions, id: OperatorId, at: &Point) -> Rational {
    let (g, positive) = (extensions.g(), |x: &Rational| x.clone().max(Rational::ZERO));
    if id == L {
        let order = (0..at.len()).sorted_by_key(|&i| -&at[i]).collect_vec();
        let gain = |rank: usize| g.marginal(order[..rank].iter().copied().collect(), order[rank]);
        return (0..at.len()).map(|rank| positive(&at[order[rank]]) * gain(rank)).sum();
    }
    let planes = extensions[id].pieces().iter().zip(g.subsets().cycle());
    let heights = planes.map(|(plane, set)| {
        let step = |i| if set.contains(i) { &at[i] - Rational::ONE } else { positive(&at[i]) };
        &g[set] + (0..at.len()).map(|i| step(i) * plane.slope(i)).sum::<Rational>()
    });
    heights.max().unwrap()
}

#[test]
fn the_known_values_hold_and_the_order_on_the_cube_does_not_survive() {
    let extensions = Extensions::of(&function("0 1 1 3"));
    let row = |at: &str| {
        let losses =
            PLANE_FAMILY.into_iter().chain([L]).map(|id| loss(&extensions, id, &point(at)));
        [true_loss(extensions.g(), &point(at)).clone()].into_iter().chain(losses).join(" ")
    };
    assert_eq!(row("3/2 -1/2"), "1 3/2 3/2 2 2 2 3/2 3/2");
    assert_eq!(row("2 3/2"), "3 6 15/2 6 6 6 6 5");
    assert!(LossVerdict::new(&extensions, [S, S_PLUS]).gaps.below.gap.is_positive());
}

#[test]
fn a_loss_is_its_definition_and_on_the_cube_the_operator() {
    for_random_cases(24, |size, random| {
        let (extensions, own) = with_wild_rule(random_increasing(size, random));
        for id in PLANE_FAMILY.into_iter().chain([L, MAX, own]) {
            let (inside, beyond) = (random_point(size, random), random_in_box(size, random));
            assert_eq!(loss(&extensions, id, &inside), extensions[id].at(&inside), "{id}");
            assert_eq!(loss(&extensions, id, &beyond), by_definition(&extensions, id, &beyond));
        }
    });
}

/// Lines between whole points often lie within the borders of regions.
#[test]
fn the_cells_on_any_line_cover_it_once() {
    for_random_cases(40, |size, random| {
        let (extensions, own) = with_wild_rule(random_increasing(size, random));
        let [from, to]: [Point; 2] =
            [(); 2].map(|()| (0..size).map(|_| random.i64(-1..=2).into()).collect());
        let (line, steps) = (Embedding::new(&from, &[to]), staircase(extensions.g()));
        let losses = [J1, L, own].map(|id| extensions.on(Domain::Margins, id));
        for function in losses.into_iter().chain([&steps]).map(|loss| loss.after(&line)) {
            let lengths = function.cells().iter().map(|cell| cell.polytope.volume());
            assert_eq!(lengths.sum::<Rational>(), Rational::ONE);
        }
    });
}

#[test]
fn without_a_negative_slope_a_loss_is_convex_and_never_below_the_true_loss() {
    for_random_cases(16, |size, random| {
        let extensions = Extensions::of(&random_increasing(size.min(3), random));
        let (g, id) = (extensions.g(), random.choice(PLANE_FAMILY).unwrap());
        let rises = (extensions[id].pieces().iter())
            .all(|plane| (0..g.size()).all(|i| !plane.slope(i).is_negative()));
        let [planes, hinge] = LossVerdict::new(&extensions, [id, L]).surrogates;
        assert!(planes.is_convex && (planes.is_upper_bound || !rises), "{id}");
        assert!(hinge.is_upper_bound);
        assert_eq!(hinge.is_convex, Property::Submodular.holds(g));
    });
}

#[test]
fn no_point_contradicts_a_verdict_and_its_witnesses_attain_the_gaps() {
    for_random_cases(16, |size, random| {
        let size = size.min(3);
        let (extensions, own) = with_wild_rule(random_increasing(size, random));
        let pair = [own, random.choice([S_PLUS, J1, L]).unwrap()];
        let LossVerdict { surrogates, gaps } = LossVerdict::new(&extensions, pair);
        let lead = |at: &Point| loss(&extensions, pair[0], at) - loss(&extensions, pair[1], at);
        assert_eq!(gaps.above.witness.as_ref().map(lead).unwrap_or_default(), gaps.above.gap);
        assert_eq!(-gaps.below.witness.as_ref().map(lead).unwrap_or_default(), gaps.below.gap);
        for _ in 0..20 {
            let [from, to] = [(); 2].map(|()| random_in_box(size, random));
            assert!(lead(&from) <= gaps.above.gap && -lead(&from) <= gaps.below.gap);
            for (id, surrogate) in pair.into_iter().zip(surrogates) {
                let at = |point: &Point| loss(&extensions, id, point);
                let middle = at(&from.towards(&to, &Rational::new(1, 2)));
                assert!(!surrogate.is_convex || &middle + &middle <= at(&from) + at(&to));
                assert!(
                    !surrogate.is_upper_bound || at(&from) >= *true_loss(extensions.g(), &from)
                );
            }
        }
    });
}

#[test]
fn with_every_margin_met_a_non_negative_supermodular_loss_is_zero() {
    for_random_cases(24, |size, random| {
        let h = random_supermodular(size, random).without_modular_part();
        let weight = Rational::from(random.i64(0..=2));
        let g = SetFunction::from_fn(size, |set| &h[set] + &weight * Rational::integer(set.len()));
        let met: Point = random_point(size, random).iter().map(|x| -x).collect();
        let extensions = Extensions::of(&g);
        assert_eq!(PLANE_FAMILY.map(|id| loss(&extensions, id, &met)), [Rational::ZERO; 6]);
    });
}

#[test]
fn a_modular_loss_is_the_sum_of_hinges() {
    for_random_cases(24, |size, random| {
        let (weights, at) = (random_point(size, random), random_in_box(size, random));
        let g = SetFunction::from_fn(size, |set| set.elements().map(|i| weights[i].clone()).sum());
        let hinges: Rational =
            (0..size).map(|i| &weights[i] * at[i].clone().max(Rational::ZERO)).sum();
        for id in [S, M, J1, J2, L] {
            assert_eq!(loss(&Extensions::of(&g), id, &at), hinges, "{id}");
        }
    });
}
