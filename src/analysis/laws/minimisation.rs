use super::FIGURE_ONE;
use crate::analysis::Exemplars;
use crate::analysis::{CuttingPlanes, Minimum, Round, greedy, greedy_bound, optimum, round_to_set};
use crate::extension::OperatorId;
use crate::extension::built_in::{J1, J2, M, MAX, S};
use crate::extension::{Extensions, Problem};
use crate::number::Rational;
use crate::set_function::{Subset, random_supermodular};
use crate::testing::{for_random_cases, number, point, random_point};

#[test]
fn tighter_extensions_give_better_bounds_and_keep_corner_minimisers() {
    for_random_cases(60, |size, random| {
        let (g, budget) = (random_supermodular(size, random), random.usize(1..=size));
        let g = if random.u8(..4) > 0 { g } else { g.without_modular_part() };
        let extensions = Extensions::of(&g);
        let minimum = |operator: OperatorId| Minimum::new(&extensions[operator], budget);
        for [upper, lower] in
            FIGURE_ONE.into_iter().filter(|edge| extensions.miss(edge[1]).is_none())
        {
            let (tight, loose) = (minimum(upper), minimum(lower));
            assert!(loose.value <= tight.value && tight.value <= g[optimum(&g, budget)]);
            assert!(loose.corner().is_none() || tight.corner().is_some());
            assert_eq!(extensions[lower].at(&loose.minimiser), loose.value);
            assert!(loose.minimiser.iter().cloned().sum::<Rational>() <= Rational::integer(budget));
        }
    });
}

#[test]
fn cutting_planes_rise_and_end_where_the_paper_says() {
    for_random_cases(60, |size, random| {
        let (g, budget) = (random_supermodular(size, random), random.usize(1..=size));
        let mut problem = Problem::new(g);
        problem.operators.members = vec![S, M, J1, J2];
        let extensions = Extensions::new(problem);
        let minimum = |operator: OperatorId| Minimum::new(&extensions[operator], budget).value;
        let first = Round { budget: random.usize(1..=budget), steps: random.usize(..5) };
        let end = |others: &[OperatorId]| {
            let run =
                CuttingPlanes::run(&extensions, others, &[first, Round { budget, steps: 100 }]);
            let bounds: Vec<_> = run
                .steps
                .iter()
                .filter(|step| step.budget == budget)
                .map(|step| &step.bound.value)
                .collect();
            assert!(run.has_ended && bounds.is_sorted());
            bounds[bounds.len() - 1].clone()
        };
        assert_eq!(end(&[]), minimum(M));
        assert!((minimum(M)..=minimum(MAX)).contains(&end(&[S, J1, J2])));
    });
}

#[test]
fn greedy_and_its_bound_enclose_the_best_exemplars() {
    for_random_cases(40, |size, random| {
        let points = (0..size).map(|_| random_point(2, random)).collect();
        let (g, budget) =
            (Exemplars { points, radius: number("1/2") }.function(size), random.usize(1..=size));
        let best = &g[optimum(&g, budget)];
        assert!(
            greedy_bound(&g, budget).unwrap() <= best.to_f64() && *best <= g[greedy(&g, budget)]
        );
    });
}

#[test]
fn rounding_keeps_the_largest_coordinates() {
    assert_eq!(round_to_set(&point("1/4 3/4 1/2 0"), 2), Subset::at(0b0110));
    assert_eq!(round_to_set(&point("0 1 0 0"), 2), Subset::at(0b0010));
    assert_eq!(round_to_set(&point("1/4 3/4 1/2 0"), 4), Subset::at(0b0110));
}

#[test]
fn no_bound_that_is_listed_for_a_budget_is_above_its_best_set() {
    for_random_cases(60, |size, random| {
        let g = random_supermodular(size, random);
        let rounds: Vec<_> =
            (1..=size).map(|budget| Round { budget, steps: random.usize(1..9) }).collect();
        let run = CuttingPlanes::run(&Extensions::of(&g), &[S, J1, J2], &rounds);
        for budget in 1..=size {
            let highest = run.rises(budget).last().unwrap();
            assert!(highest.overshoot.is_none() && highest.bound.value <= g[optimum(&g, budget)]);
        }
    });
}
