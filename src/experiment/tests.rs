//! The experiment against the exact core on up to four points, and brute force on up to twelve.

use fastrand::Rng;
use itertools::Itertools;

use super::coverage::Coverage;
use super::cutting_planes::CuttingPlanes;
use super::distances::Distances;
use super::margin::Margin;
use super::minimum_cut::margin_subset;
use super::planes::Terms;
use super::relaxation::Relaxation;
use super::separation::Separation;
use super::*;
use crate::analysis::{Minimum, Service};
use crate::extension::built_in::{J1, J2, M, S};
use crate::extension::{self, Extensions, Operators};
use crate::formula::Slopes;
use crate::number::Rational;
use crate::set_function::SetFunction;
use crate::testing::{for_random_cases, number};

impl Results {
    /// What the page has after at most so many steps of cutting.
    pub(crate) fn after(points: &Points, quantile: &str, steps: usize) -> Self {
        let (quantile, budgets) = (number(quantile), points.default_budget());
        let settings = Settings { quantile, cutters: built_in(&[S, J1, J2]), budgets };
        let mut worker = Experimenter::default();
        let started = worker.respond(Request::Start(Some(points.clone()), settings));
        let Progress::Started(mut results) = started else { panic!("{started:?}") };
        for _ in 0..steps {
            if results.is_complete() {
                break;
            }
            let progress = worker.respond(Request::Continue);
            let Progress::Bounds(bounds) = progress else { panic!("{progress:?}") };
            bounds.into_iter().for_each(|bound| results.record(bound));
        }
        results
    }
}

fn built_in(ids: &[extension::OperatorId]) -> Vec<Cutter> {
    Cutter::each(ids, &Operators::default())
}

fn random_coverage(size: usize, random: &mut Rng) -> Coverage {
    let density = random.f64().powi(2);
    Coverage::new(size, (0..size).tuple_combinations().filter(|_| random.f64() < density))
}

fn digits() -> Points {
    let rows = include_str!("../../assets/digits.csv").lines().filter(|row| !row.starts_with('#'));
    let pixels = rows.flat_map(|row| row.split(','));
    Points::new(64, pixels.map(|pixel| pixel.parse().unwrap()).collect()).unwrap()
}

fn exact(coverage: &Coverage) -> SetFunction {
    let count = |points: Vec<usize>| Rational::integer(coverage.count(&points));
    SetFunction::from_fn(coverage.size(), |subset| -count(subset.elements().collect()))
}

/// Every subset with the number that it covers, counted without the oracle's unions.
fn all_subsets(coverage: &Coverage) -> Vec<(Vec<usize>, usize)> {
    let points = 0..coverage.size();
    let counted = |subset: Vec<usize>| {
        let is_covered = |&point: &usize| subset.iter().any(|&i| coverage.ball(i).contains(point));
        let count = points.clone().filter(is_covered).count();
        (subset, count)
    };
    points.clone().powerset().map(counted).collect()
}

#[test]
fn every_plane_is_the_exact_cores() {
    let built_in = Operators::default();
    let mut operators =
        built_in.all().filter_map(|definition| definition.slopes().cloned()).collect_vec();
    let other_terms = "g(V-A)+2*h(A+i)+3*h(A-i)+|A|*n+g({});h(V-i)+2*g(A-i)+3*h(V-A)+5*h(V)+h(i)";
    operators.push(other_terms.parse::<Slopes>().unwrap());
    for_random_cases(200, |size, random| {
        let coverage = random_coverage(size, random);
        let g = exact(&coverage);
        let (ours, theirs) = (Terms::new(&coverage), extension::Terms::new(&g));
        for subset in g.subsets() {
            let planes = ours.planes(&coverage, &subset.elements().collect_vec(), &operators);
            for (plane, slopes) in planes.iter().zip(&operators) {
                let expected = &theirs.planes(slopes, &Rational::ONE).unwrap()[subset.position()];
                assert_eq!(
                    plane.slopes,
                    (0..size).map(|i| expected.slope(i).to_f64()).collect_vec()
                );
                assert_eq!(plane.constant, expected.at(&vec![Rational::ZERO; size]).to_f64());
            }
        }
    });
}

#[test]
fn the_closed_form_is_the_exact_minimum() {
    for_random_cases(200, |size, random| {
        let coverage = random_coverage(size, random);
        let extensions = Extensions::of(&exact(&coverage));
        assert_eq!(Rational::integer(coverage.inverse_gamma()), extensions.inverse_gamma());
        for budget in 1..=size {
            let expected = Minimum::new(&extensions[M], budget);
            let (value, x) = Margin::new(&coverage).minimum(budget);
            assert_eq!(value, expected.value().to_f64());
            // k is at most 4, so the coordinates are twelfths.
            let x = x.iter().map(|x| Rational::new((x * 12.0).round() as i64, 12)).collect_vec();
            assert_eq!(&extensions[M].at(&x), expected.value());
        }
    });
}

#[test]
fn the_cut_gives_the_smallest_best_subset() {
    for_random_cases(300, |_, random| {
        let coverage = random_coverage(random.usize(1..=12), random);
        // Eighths are exact in floating point, and often tie.
        let least = random.i32(0..8);
        let x = (0..coverage.size()).map(|_| f64::from(random.i32(least..=8)) / 8.0).collect_vec();
        let k = coverage.inverse_gamma() as f64;
        let profit = |&i: &usize| coverage.degrees()[i] as f64 - k * (1.0 - x[i]);
        let loss = |(subset, count): &(Vec<usize>, usize)| {
            (8.0 * (*count as f64 - subset.iter().map(profit).sum::<f64>())) as i64
        };
        // The subsets come by rising size.
        let (best, _) = all_subsets(&coverage).into_iter().min_by_key(loss).unwrap();
        assert_eq!(margin_subset(&coverage, &x), best);
    });
}

#[test]
fn no_subset_or_superset_beats_the_cut_on_many_points() {
    for_random_cases(30, |_, random| {
        let size = random.usize(65..200);
        let pairs = (0..size).tuple_combinations().filter(|_| random.f64() < 0.05);
        let coverage = Coverage::new(size, pairs);
        let x = (0..size).map(|_| f64::from(random.i32(2..=6)) / 8.0).collect_vec();
        let k = coverage.inverse_gamma() as f64;
        let gain = |subset: &[usize]| {
            let profits = subset.iter().map(|&i| coverage.degrees()[i] as f64 - k * (1.0 - x[i]));
            profits.sum::<f64>() - coverage.count(subset) as f64
        };
        let best = margin_subset(&coverage, &x);
        // The gain is supermodular, so the subsets and the supersets of the best are the rivals.
        for _ in 0..200 {
            let share = random.f64().powi(3);
            let fewer = best.iter().copied().filter(|_| random.f64() > share).collect_vec();
            let more = (0..size).filter(|i| best.contains(i) || random.f64() < share).collect_vec();
            assert!(fewer == best || gain(&fewer) < gain(&best));
            assert!(gain(&more) <= gain(&best));
        }
    });
}

#[test]
fn every_bound_holds_after_every_cut() {
    for_random_cases(120, |_, random| {
        let size = random.usize(2..=12);
        let coverage = random_coverage(size, random);
        let subsets = all_subsets(&coverage);
        let cutters = random.choice([&[S, J1, J2][..], &[S], &[J1], &[J2]]).unwrap();
        let mut cutters = built_in(cutters);
        if random.bool() {
            cutters.truncate(1);
            cutters[0].slopes = "g(V)-g(V-i);g(i)".parse().unwrap();
        }
        let mut method = CuttingPlanes::new(coverage.clone(), &cutters);
        let settings = Settings { quantile: Rational::ONE, cutters, budgets: size };
        let mut results = Results::new(settings, 1.0, coverage.clone());
        while !results.is_complete() {
            let bound = method.advance(1).unwrap();
            let (budget, value, has_ended) = (bound.budget, bound.value, bound.has_ended);
            results.record(bound);
            let counts = subsets.iter().filter(|(subset, _)| subset.len() == budget);
            let counts = counts.map(|(_, count)| *count).collect_vec();
            let most = *counts.iter().max().unwrap();
            let (figures, best) = (results.at(budget), results.best(budget));
            for lower in [value, figures.margin_bound, figures.greedy_bound] {
                assert!(lower <= -(most as f64), "{figures:?}");
            }
            assert!(!has_ended || value > figures.margin_bound - 1e-5, "{figures:?}");
            assert!((best.covered..=best.limit).contains(&most));
            assert_eq!((best.groups.len(), best.is_provisional), (budget, !has_ended));
            assert_eq!(best.groups.iter().map(|(_, new)| new.len()).sum::<usize>(), best.covered);
            let found = [figures.greedy, figures.margin_rounded, figures.mixed.unwrap().rounded];
            assert_eq!(-(best.covered as f64), found.into_iter().fold(0.0, f64::min));
            let mean = counts.iter().sum::<usize>() as f64 / counts.len() as f64;
            assert!((figures.random + mean).abs() < 1e-9);
        }
    });
}

#[test]
fn cuts_from_margin_rescaling_alone_end_at_its_closed_form() {
    for_random_cases(60, |_, random| {
        let coverage = random_coverage(random.usize(5..=12), random);
        let separation = Separation::new(&coverage, &[]);
        let mut relaxation = Relaxation::new(&coverage, (0..coverage.size()).collect());
        for budget in 1..=coverage.size() {
            if budget > 1 {
                relaxation.raise_budget(budget).unwrap();
            }
            while let Some(cut) = separation.cut(&coverage, &relaxation) {
                relaxation.add(cut).unwrap();
            }
            let (expected, _) = Margin::new(&coverage).minimum(budget);
            assert!((relaxation.value - expected).abs() < 1e-5);
        }
    });
}

#[test]
fn points_with_the_same_cover_take_few_cuts() {
    let mut random = Rng::with_seed(1);
    let ratings = (0..400).map(|_| random.u8(1..=5).into()).collect();
    let digits = digits();
    for (points, quantile) in [
        (Points::new(1, vec![7.0; 400]).unwrap(), "0.1"),
        (Points::new(1, ratings).unwrap(), "0.1"),
        (digits.clone(), "0.99"),
        (digits, "1"),
    ] {
        for budget in run(points, &number(quantile), None).unwrap().budgets {
            assert!(budget.cuts <= 5 && budget.bound == budget.rounded as f64, "{budget:?}");
            assert_eq!(budget.chosen.iter().unique().count(), budget.budget);
        }
    }
}

#[test]
fn a_grid_with_countless_best_solutions_ends() {
    let grid = (0..400).flat_map(|index| [index / 20, index % 20]).map(f64::from).collect();
    let summary = run(Points::new(2, grid).unwrap(), &number("0.01"), Some(48)).unwrap();
    assert!(summary.budgets[47].cuts < 1000);
}

#[test]
fn the_bound_for_two_exemplars_is_near_the_best_pair_on_any_sample_of_digits() {
    let digits = digits();
    for_random_cases(20, |_, random| {
        let sample = digits.iter().filter(|_| random.bool()).flatten().copied().collect();
        let mut distances = Distances::new(Points::new(64, sample).unwrap());
        distances.measure_more();
        let (_, coverage) = distances.coverage(&number("0.1"));
        let pairs = (0..coverage.size()).tuple_combinations();
        let most = pairs.map(|(i, j)| coverage.count(&[i, j])).max().unwrap() as f64;
        let mut method = CuttingPlanes::new(coverage, &built_in(&[S, J1, J2]));
        method.advance(usize::MAX).unwrap();
        let bound = -method.advance(usize::MAX).unwrap().value;
        assert!((most..1.15 * most).contains(&bound), "{bound} against {most}");
    });
}

#[test]
fn the_worker_keeps_its_points_for_the_next_settings() {
    let mut worker = Experimenter::default();
    let mut start = |points, quantile| {
        let settings = Settings { quantile: number(quantile), cutters: Vec::new(), budgets: 2 };
        match worker.respond(Request::Start(points, settings)) {
            Progress::Started(results) => (results.eps, results.is_complete()),
            other => panic!("{other:?}"),
        }
    };
    // The distances are 1, 2, 3, 4, 6 and 7.
    assert_eq!(start(Points::new(1, vec![0.0, 1.0, 3.0, 7.0]).ok(), "1/2"), (3.0, true));
    assert_eq!(start(None, "0.51"), (4.0, true));
    assert_eq!(start(None, "1"), (7.0, true));
}
