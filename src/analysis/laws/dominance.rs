use std::sync::Arc;

use super::FIGURE_ONE;
use crate::analysis::{Relation, Section, Slice, Verdict};
use crate::extension::Extensions;
use crate::extension::built_in::{C, J1, J2, L, M, S, S_PLUS};
use crate::geometry::{Comparison, Gap, Polytope, Share, highest};
use crate::number::Rational;
use crate::set_function::{Property, SetFunction, random_supermodular};
use crate::testing::{
    COUNTEREXAMPLE, every_operator, for_random_cases, function, number, point, random_function,
    random_point,
};

fn shares(comparison: &Comparison) -> [Share; 3] {
    [&comparison.above, &comparison.equal, &comparison.below].map(Share::of)
}

#[test]
fn shares_add_up_and_no_point_beats_a_gap() {
    for_random_cases(80, |size, random| {
        let extensions = Extensions::of(&random_function(size, random));
        let pair @ [first, second] = [(); 2].map(|()| random.choice(every_operator()).unwrap());
        let comparison = Comparison::new(&extensions[first], &extensions[second]);
        let measured = shares(&comparison);
        assert_eq!(measured[0].rest(&measured[1]), measured[2]);

        // A verdict lays no cells over each other, so the two methods check one another.
        let Verdict { above, equal, below } = Verdict::new(&extensions, pair);
        assert_eq!(measured, [above.volume, equal, below.volume]);
        let gap = Gap::between(&extensions[first], &extensions[second]);
        assert_eq!(gap.witnesses(size), comparison.gap_above.witnesses(size));
        assert_eq!(
            [&above.gap, &below.gap],
            [&comparison.gap_above.size, &comparison.gap_below.size]
        );
        let lead = |x: &[Rational]| extensions[first].at(x) - extensions[second].at(x);
        assert_eq!(above.witness.map(|x| lead(&x)).unwrap_or_default(), above.gap);
        assert_eq!(below.witness.map(|x| -lead(&x)).unwrap_or_default(), below.gap);
        for x in (0..20).map(|_| random_point(size, random)) {
            assert!((-&below.gap..=above.gap.clone()).contains(&lead(&x)));
        }
    });
}

#[test]
fn supermodular_functions_keep_figure_one() {
    for_random_cases(40, |size, random| {
        let g = random_supermodular(size, random);
        assert!(Property::Supermodular.holds(&g));
        let g = if random.bool() { g } else { g.without_modular_part() };
        let extensions = Extensions::of(&g);
        let relation = |a, b| Relation::of(&Comparison::new(&extensions[a], &extensions[b]));
        for [upper, lower] in FIGURE_ONE {
            let is_promised = lower != S_PLUS || Property::NonNegative.holds(&g);
            assert!(!is_promised || relation(upper, lower).is_at_least());
        }
        assert!(
            size > 2
                || [S, M, J1, J2].iter().all(|&operator| relation(C, operator) == Relation::Equal)
        );
    });
}

#[test]
fn lovasz_is_the_closure_exactly_for_submodular_functions() {
    for_random_cases(40, |size, random| {
        let g = random_function(size, random);
        let g = SetFunction::from_fn(size, |subset| -&g[subset]);
        let relation = Verdict::new(&Extensions::of(&g), [L, C]).relation();
        assert_eq!(
            relation,
            if Property::Submodular.holds(&g) { Relation::Equal } else { Relation::Above }
        );
    });
}

#[test]
fn a_slice_is_tiled_and_agrees_with_the_cube() {
    for_random_cases(60, |size, random| {
        let extensions = Arc::new(Extensions::of(&random_function(size, random)));
        let slice = Slice::diagonal(size).through(&[&random_point(size, random)]).unwrap();
        let section = Section::new(extensions.clone(), slice.embedding());
        for operator in every_operator() {
            assert_eq!(
                section[operator]
                    .cells()
                    .iter()
                    .map(|cell| cell.polytope.volume())
                    .sum::<Rational>(),
                Rational::ONE
            );
            let mut values = section[operator].vertex_values();
            assert!(values.all(|(vertex, value)| {
                extensions[operator].at(&slice.at(&vertex.point(2))) == value
            }));
        }
        let functions: Vec<_> =
            every_operator().into_iter().map(|operator| &section[operator]).collect();
        let regions = highest(&functions);
        assert_eq!(
            regions.values().flatten().map(Polytope::volume).sum::<Rational>(),
            Rational::ONE
        );
        for (leaders, parts) in regions {
            let x = parts[0].points().next().unwrap();
            assert_eq!(
                functions.iter().map(|function| function.at(&x)).max(),
                Some(functions[leaders[0]].at(&x))
            );
        }
    });
}

#[test]
fn the_opening_slice_holds_both_largest_gaps() {
    let (extensions, slice) =
        (Arc::new(Extensions::of(&function(COUNTEREXAMPLE))), Slice::diagonal(4));
    let on_slice = Section::new(extensions.clone(), slice.embedding()).compare([S, M]);
    assert_eq!(shares(&on_slice), ["1/3", "1/4", "5/12"].map(|share| Share::Exact(number(share))));
    assert_eq!(
        [&on_slice.gap_above.size, &on_slice.gap_below.size],
        [&number("2/9"), &number("4/5")]
    );
    let verdict = Verdict::new(&extensions, [S, M]).preferring(&slice, &on_slice);
    assert_eq!(verdict.above.witness, Some(point("5/6 5/6 0 0")));
    assert_eq!(verdict.below.witness, Some(point("4/5 4/5 4/5 4/5")));
    assert_eq!(verdict.equal, Share::Exact(number("1/8")));
}

#[test]
fn a_mean_is_the_integral() {
    let extensions = Extensions::of(&function("0 0 0 1"));
    assert_eq!([C, L].map(|operator| extensions[operator].mean()), [number("1/6"), number("1/3")]);
}

#[test]
fn very_long_volumes_fall_back_to_floats_that_add_up() {
    let mut random = fastrand::Rng::with_seed(5);
    let g = SetFunction::from_fn(4, |a| {
        Rational::integer(
            (a.len() as i128).pow(2) * 10i128.pow(36) + random.i128(0..10i128.pow(35)),
        )
    });
    let extensions = Extensions::of(&g);
    let [s, j1] = [S, J1].map(|id| &extensions[id]);
    let shares = [s.share_above(j1), s.share_equal(j1), j1.share_above(s)];
    assert!(shares.iter().any(|share| matches!(share, Share::Approximate(_))));
    assert_eq!(format!("{:.12}", shares.iter().map(Share::to_f64).sum::<f64>()), "1.000000000000");
}
