use crate::analysis::inner_problem;
use crate::extension::built_in::{C, J1, J2, L, M, M_PLUS, MAX, S, S_PLUS};
use crate::extension::{Extensions, OperatorId, Problem, best_inverse_gamma, multilinear};
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::{Property, SetFunction, Subset, random_supermodular};
use crate::testing::{
    every_operator, for_random_cases, function, number, point, random_function, random_point,
};

#[test]
fn operators_extend_the_functions_that_they_should() {
    for_random_cases(120, |size, random| {
        let g = random_function(size, random);
        let extensions = Extensions::of(&g);
        let extends = |operator| extensions.miss(operator).is_none();
        assert!(extends(C) && extends(L));
        assert!(!Property::Supermodular.holds(&g) || [S, M, J1, J2, MAX].into_iter().all(extends));
        assert!(!Property::Increasing.holds(&g) || extends(S_PLUS) && extends(M_PLUS));
    });
}

#[test]
fn margin_rescaling_misses_a_corner_of_an_increasing_function() {
    let extensions = Extensions::of(&function("0 1 1 1"));
    let miss = extensions.miss(M).unwrap();
    assert_eq!((miss.corner, &miss.value), (Subset::full(2), &number("2")));
}

#[test]
fn cells_tile_the_cube_and_agree_with_the_formula() {
    for_random_cases(24, |size, random| {
        let extensions = Extensions::of(&random_function(size, random));
        for function in every_operator().into_iter().map(|operator| &extensions[operator]) {
            assert_eq!(
                function.cells().iter().map(|cell| cell.polytope.volume()).sum::<Rational>(),
                Rational::ONE
            );
            assert!(
                function
                    .vertex_values()
                    .all(|(vertex, value)| function.at(&vertex.point(size)) == value)
            );
        }
    });
}

#[test]
fn the_closure_is_a_mixture_of_corners_and_none_is_lower() {
    for_random_cases(120, |size, random| {
        let (g, x) = (random_function(size, random), random_point(size, random));
        let extensions = Extensions::of(&g);
        let mixture = extensions.mixture(C, &x);
        let average = |value: &dyn Fn(Subset) -> Rational| {
            mixture.iter().map(|(a, weight)| value(*a) * weight).sum::<Rational>()
        };
        assert_eq!(average(&|_| Rational::ONE), Rational::ONE);
        assert_eq!(
            (0..size).map(|i| average(&|a| Rational::integer(a.contains(i)))).collect::<Point>(),
            x
        );
        assert_eq!(average(&|a| g[a].clone()), extensions[C].at(&x));
        assert!(extensions[C].at(&x) <= extensions[L].at(&x));
    });
}

#[test]
fn scaling_a_modular_shift_and_relabelling_carry_over() {
    for_random_cases(60, |size, random| {
        let (g, x, shift) =
            (random_function(size, random), random_point(size, random), random_point(size, random));
        let factor = Rational::new(random.i64(1..9), random.i64(1..9));
        let mut order: Vec<_> = (0..size).collect();
        random.shuffle(&mut order);
        let scaled = SetFunction::from_fn(size, |a| &g[a] * &factor);
        let shifted = SetFunction::from_fn(size, |a| {
            a.elements().fold(g[a].clone(), |sum, i| sum + &shift[i])
        });
        let relabelled = SetFunction::from_fn(size, |a| {
            g[a.elements().map(|i| order[i]).collect::<Subset>()].clone()
        });
        let relabelled_x: Point = order.iter().map(|&i| x[i].clone()).collect();
        let rise: Rational = x.iter().zip(shift.iter()).map(|(a, b)| a * b).sum();
        for operator in every_operator() {
            let at = |g: &SetFunction, x: &Point| Extensions::of(g)[operator].at(x);
            let value = at(&g, &x);
            assert_eq!(at(&scaled, &x), &value * &factor);
            assert_eq!(at(&relabelled, &relabelled_x), value);
            assert!([S_PLUS, M_PLUS].contains(&operator) || at(&shifted, &x) == value + &rise);
        }
    });
}

#[test]
fn margin_rescaling_grows_with_gamma_and_overshoots_past_the_best() {
    for_random_cases(60, |size, random| {
        let (g, x) = (random_supermodular(size, random), random_point(size, random));
        let scaled = |scale| {
            let mut problem = Problem::new(g.clone());
            problem.operators.gamma_scale = number(scale);
            Extensions::new(problem)
        };
        let [low, best, high] = ["1/2", "1", "101/100"].map(scaled);
        assert!(low[M].at(&x) <= best[M].at(&x) && best[M].at(&x) <= high[M].at(&x));
        assert!(low.miss(M).is_none());
        assert_eq!(high.miss(M).is_none(), Property::Modular.holds(&g));
        let (h, all) = (g.without_modular_part(), g.ground_set());
        assert_eq!(Some(best_inverse_gamma(&g)), (0..size).map(|i| h.marginal(all, i)).max());
    });
}

#[test]
fn only_margin_rescaling_keeps_its_inner_problem_supermodular() {
    for_random_cases(40, |size, random| {
        let extensions = Extensions::of(&random_supermodular(size, random));
        assert!(Property::Supermodular.holds(&inner_problem(
            &extensions,
            M,
            &random_point(size, random)
        )));
    });
    assert!(!Property::Supermodular.holds(&inner_problem(
        &Extensions::of(&function("0 0 0 1")),
        S_PLUS,
        &point("0 0")
    )));
}

#[test]
fn the_multilinear_extension_lies_between_the_closures() {
    for_random_cases(80, |size, random| {
        let (g, x) = (random_function(size, random), random_point(size, random));
        let (extensions, concave) = (Extensions::of(&g), "CC".parse().unwrap());
        let highest = extensions[concave].at(&x);
        assert_eq!(highest, -Extensions::of(&g.negated())[C].at(&x));
        assert!(!Property::Supermodular.holds(&g) || highest == extensions[L].at(&x));
        assert!((extensions[C].at(&x)..=highest).contains(&multilinear(&g, &x)));
    });
    assert_eq!(multilinear(&function("0 1 2 7"), &point("1/2 1/3")), number("11/6"));
}

#[test]
fn a_rule_without_a_value_names_the_subset() {
    let own = OperatorId::own().next().unwrap();
    let mut problem = Problem::new(function("0 1 0 3"));
    problem.operators.define(own, "Ratio", "g(V)/g(A);0".parse().unwrap()).unwrap();
    problem.operators.members = vec![S, own];
    let extensions = Extensions::new(problem);
    assert!(extensions.get(own).is_none() && extensions.get(MAX).is_none());
    assert_eq!(
        extensions.undefined(own).unwrap().explain(&Default::default()).to_string(),
        "at character 5, division by zero for A = {b} and i = b"
    );
}

#[test]
fn the_mobius_transform_inverts() {
    for_random_cases(20, |size, random| {
        let g = random_function(size, random);
        assert_eq!(g.mobius().inverse_mobius(), g);
    });
    assert_eq!(function("0 4 3 9").mobius(), function("0 4 3 2"));
}
