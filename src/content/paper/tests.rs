//! Each statement, and what its hint says to look for, checked in the state that its link opens.

use super::RESULTS;
use crate::Operator;
use crate::analysis::{CuttingPlanes, Minimum, Relation, Round, Verdict, inner_problem};
use crate::document::{Document, Tab};
use crate::extension::built_in::{C, J1, J2, M, MAX, S, S_PLUS};
use crate::extension::{Extensions, OperatorId, best_inverse_gamma};
use crate::number::Rational;
use crate::set_function::{Property, Subset};
use crate::testing::{COUNTEREXAMPLE, for_random_cases, function, number, point, random_point};

struct Case {
    document: Document,
    extensions: Extensions,
}

impl Case {
    fn new(document: Document) -> Self {
        Self { extensions: Extensions::new(document.problem()), document }
    }

    fn changed(&self, change: impl FnOnce(&mut Document)) -> Self {
        let mut document = self.document.clone();
        change(&mut document);
        Self::new(document)
    }

    fn with_gamma(&self, scale: &str) -> Self {
        self.changed(|document| document.operators.gamma_scale = number(scale))
    }

    fn verdict(&self, pair: [OperatorId; 2]) -> Verdict {
        Verdict::new(&self.extensions, pair)
    }

    /// Whether the link compares this pair, and they stand so.
    fn shows(&self, pair: [OperatorId; 2], relation: Relation) -> bool {
        self.document.view.pair == pair && self.verdict(pair).relation() == relation
    }

    fn extends(&self, operator: OperatorId) -> bool {
        self.extensions.miss(operator).is_none()
    }

    /// The subsets whose planes attain the operator's value at the probe.
    fn winners(&self, operator: OperatorId) -> Vec<usize> {
        self.extensions[operator].evaluate(self.document.view.place.probe()).1
    }

    fn has_supermodular_inner_problem(&self, operator: OperatorId, x: &[Rational]) -> bool {
        Property::Supermodular.holds(&inner_problem(&self.extensions, operator, x))
    }

    fn minimum(&self, operator: OperatorId) -> Minimum {
        Minimum::new(&self.extensions[operator], self.document.view.minimisation.budget)
    }

    fn cutting_plane_bound(&self, others: &[OperatorId]) -> Rational {
        let round = Round { budget: self.document.view.minimisation.budget, steps: 100 };
        CuttingPlanes::run(&self.extensions, others, &[round]).steps.pop().unwrap().bound.value
    }
}

/// The start of a statement, and its check.
type Check = (&'static str, fn(&Case) -> bool);

const CHECKS: [Check; 19] = [
    ("Neither S nor Mγ", |case| case.shows([S, M], Relation::Crossing)),
    ("C ≥ every", |case| {
        let is_below = |other| case.verdict([C, other]).relation().is_at_least();
        case.shows([C, J2], Relation::Above) && [S, M, J1, MAX].into_iter().all(is_below)
    }),
    ("J₁ ≥ Mγ", |case| case.shows([J1, M], Relation::Above)),
    ("J₂ ≥ Mγ", |case| case.shows([J2, M], Relation::Above)),
    ("J₂ ≥ S", |case| {
        let widest = case.verdict([J2, S]).above.witness;
        case.shows([J2, S], Relation::Above) && widest == Some(point("4/5 4/5 4/5 4/5"))
    }),
    ("Neither S nor J₁", |case| case.shows([S, J1], Relation::Crossing)),
    ("Neither J₁ nor J₂", |case| case.shows([J1, J2], Relation::Crossing)),
    ("The pointwise maximum", |case| {
        case.shows([MAX, M], Relation::Above)
            && case.verdict([MAX, S]).relation() == Relation::Above
            && case.extends(MAX)
    }),
    ("S₊ extends", |case| {
        let negative = Extensions::of(&function("0 -1/2 3/2 4"));
        Property::Increasing.holds(case.extensions.g())
            && case.extends(S_PLUS)
            && negative.miss(S_PLUS).is_some()
    }),
    ("S₊ is the best", |case| {
        let own = OperatorId::own().next().unwrap();
        let gentler = case.changed(|document| {
            document.operators.define(own, "Gentler", "0.99*g(A);0".parse().unwrap()).unwrap();
        });
        case.extends(S_PLUS) && case.winners(S_PLUS).contains(&0b11) && !gentler.extends(own)
    }),
    ("The inner problem of S₊", |case| {
        !case.has_supermodular_inner_problem(S_PLUS, case.document.view.place.probe())
    }),
    ("S ≥ S₊", |case| {
        Property::NonNegative.holds(case.extensions.g()) && case.shows([S, S_PLUS], Relation::Above)
    }),
    ("Scaling g", |case| {
        let (scaled, original) =
            (case.verdict([S, M]), Case::new(Document::default()).verdict([S, M]));
        [(scaled.above, original.above), (scaled.below, original.below)].into_iter().all(
            |(scaled, original)| {
                scaled.gap == original.gap * number("6") && scaled.volume == original.volume
            },
        )
    }),
    ("Mγ is an extension for small", |case| {
        let best = case.with_gamma("1");
        let growth = crate::geometry::Comparison::new(&best.extensions[M], &case.extensions[M]);
        case.extends(M) && best.extends(M) && Relation::of(&growth) == Relation::Above
    }),
    ("The best γ", |case| {
        let (g, h) = (case.extensions.g(), case.extensions.g().without_modular_part());
        let least = (0..g.size()).map(|i| &h[g.ground_set().without(i)]).min().unwrap();
        best_inverse_gamma(g) == &h[Subset::full(g.size())] - least && !case.extends(M)
    }),
    ("Mγ is the best", |case| {
        case.winners(M).len() == 2 && !case.with_gamma("101/100").extends(M)
    }),
    ("The inner problem of Mγ", |case| {
        for_random_cases(50, |_, random| {
            assert!(case.has_supermodular_inner_problem(M, &random_point(3, random)))
        });
        case.has_supermodular_inner_problem(M, case.document.view.place.probe())
    }),
    ("If a looser extension", |case| {
        let has_corner = |operator| case.minimum(operator).corner().is_some();
        has_corner(C) && ![S, M, J1, J2].into_iter().any(has_corner)
    }),
    ("Cuts from S, J₁ and J₂", |case| {
        case.document.view.tab == Tab::Experiment
            && case.cutting_plane_bound(&[S, J1, J2]) > case.cutting_plane_bound(&[])
    }),
];

#[test]
fn each_link_shows_its_statement() {
    let results: Vec<_> = RESULTS.iter().flat_map(|(_, results)| *results).collect();
    assert_eq!(results.len(), CHECKS.len());
    for (result, (start, holds)) in results.into_iter().zip(CHECKS) {
        assert!(result.statement.starts_with(start), "{}", result.statement);
        assert!(holds(&Case::new(Document::built_in(result.link))), "{}", result.statement);
    }
}

#[test]
fn the_figures_in_the_slips_are_right() {
    let (g, x) = (function(COUNTEREXAMPLE), point("3/4 3/4 0 0"));
    assert_eq!(
        Operator::S.evaluate(&g, &x).unwrap() - Operator::J1.evaluate(&g, &x).unwrap(),
        number("1/6")
    );
    assert_eq!(
        function("0 0 0 0 0 0 0 1").compare(Operator::S, Operator::J1).relation(),
        Relation::Equal
    );
    assert_eq!(Operator::M.evaluate(&function("0 1 1 1"), &point("1 1")), Ok(number("2")));
    let beside_a_pair = point("1 1 1/20 1/10");
    assert_eq!(Operator::S.evaluate(&g, &beside_a_pair), Operator::M.evaluate(&g, &beside_a_pair));
}
