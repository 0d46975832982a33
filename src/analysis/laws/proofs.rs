//! The prover against direct comparisons, on rules that nobody chose.

use std::cell::Cell;

use fastrand::Rng;

use crate::analysis::proof::{Claim, Class, Deriver, Elements, Outcome, Split, Statement};
use crate::analysis::{Theorems, Verdict};
use crate::extension::built_in::MAX;
use crate::extension::{Extensions, OperatorId, Operators, Problem, Terms};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset, random_supermodular};
use crate::testing::{for_random_cases, random_point};

const INSIDE: [&str; 6] = ["kg", "g(i)+h(A)", "g(A)", "g(i)+k", "g(V)-g(V-i)", "g(A)-g(A-i)"];
const OUTSIDE: [&str; 4] = ["g(i)", "g(i)", "0", "g(A+i)-g(A)"];
const TERMS: [&str; 12] = [
    "k",
    "kg",
    "g(V-A-i)",
    "h(V-A+i)",
    "h(V)",
    "h(A)",
    "h(V-A)",
    "h(A+i)",
    "h(V-i)",
    "g(i)",
    "(k-h(A))",
    "(n*k-2*h(V))",
];
const FACTORS: [&str; 7] = ["0", "1", "1", "2", "(-1)", "(|A|/n)", "(1/2)"];

/// Near a known rule, so that many claims are true and many only just false.
fn random_operators(random: &mut Rng) -> Operators {
    let mut operators = Operators::default();
    let own: Vec<_> = OperatorId::own().take(2).collect();
    for &id in &own {
        let mut pick = |choices: &[&'static str]| random.choice(choices).copied().unwrap();
        let inside = format!("{}+{}*{}", pick(&INSIDE), pick(&FACTORS), pick(&TERMS));
        let outside = format!("{}-{}*{}", pick(&OUTSIDE), pick(&FACTORS[..2]), pick(&TERMS));
        operators.define(id, id.key(), format!("{inside};{outside}").parse().unwrap()).unwrap();
    }
    operators.members =
        vec![own[0], random.choice(&operators.plane_family()[..5]).copied().unwrap()];
    operators
}

/// Made without the prover's generators.
fn random_member(class: Class, size: usize, random: &mut Rng) -> SetFunction {
    let g = random_supermodular(size, random);
    if class == Class::Supermodular {
        return g;
    }
    if class == Class::Increasing {
        let floors = SetFunction::from_fn(size, |a| random.i64(0..=2 * a.len() as i64).into());
        let highest_within = |whole| {
            let parts = floors.subsets().filter(|part| part.is_within(whole));
            parts.map(|part| floors[part].clone()).fold(Rational::ZERO, Rational::max)
        };
        return SetFunction::from_fn(size, highest_within);
    }
    let (h, weights) = (g.without_modular_part(), [(); 6].map(|()| random.i64(0..=3)));
    SetFunction::from_fn(size, |a| {
        &h[a] + Rational::from(a.elements().map(|i| weights[i]).sum::<i64>())
    })
}

fn holds(statement: Statement, extensions: &Extensions) -> bool {
    match statement {
        Statement::Extension(id) => extensions.miss(id).is_none(),
        Statement::Dominance(pair) => Verdict::new(extensions, pair).relation().is_at_least(),
    }
}

#[test]
fn nothing_proved_is_broken_by_a_random_function() {
    let tested = Cell::new(0);
    for_random_cases(60, |elements, random| {
        let operators = random_operators(random);
        let mut ids: Vec<_> = operators.own().iter().map(|own| own.id).collect();
        ids.extend(
            random.choose_multiple(operators.ids().into_iter().filter(|id| !id.is_own()), 3),
        );
        let theorems = Theorems::new(&operators, &ids, Elements::up_to(elements));
        for (class, size) in itertools::iproduct!(Class::ALL, [1.max(elements - 1), elements]) {
            let g = random_member(class, size, random);
            let extensions = Extensions::new(Problem { g, operators: operators.clone() });
            for (&upper, &lower) in itertools::iproduct!(&ids, &ids) {
                let statement = if upper == lower {
                    Statement::Extension(upper)
                } else {
                    Statement::Dominance([upper, lower])
                };
                let Some(family) = theorems.family(statement) else { continue };
                if family.properties().iter().all(|property| property.holds(extensions.g())) {
                    assert!(holds(statement, &extensions), "{statement:?} on {extensions:?}");
                    tested.set(tested.get() + 1);
                }
            }
        }
    });
    assert!(tested.get() > 1000, "only {} were tested", tested.get());
}

#[test]
fn whether_a_linear_rule_extends_is_always_decided() {
    for_random_cases(60, |elements, random| {
        let operators = random_operators(random);
        let id = if random.bool() { operators.own()[1].id } else { MAX };
        let class = random.choice(Class::ALL).unwrap();
        let claim = Claim::new(Statement::Extension(id), &operators).within(class);
        if !class.can_split(Split::of(claim.statement.rules(&operators).map(|(_, rule)| rule))) {
            return;
        }
        match claim.up_to(elements).unwrap().decide().unwrap() {
            Outcome::Proved(_) => {}
            Outcome::Refuted(found) => {
                assert!(class.properties().iter().all(|property| property.holds(found.function())));
                let extensions =
                    Extensions::new(Problem { g: found.function().clone(), operators });
                assert!(!holds(Statement::Extension(id), &extensions));
            }
            Outcome::Open(coverage) => panic!("open after {coverage:?}"),
        }
    });
}

#[test]
fn what_is_proved_beyond_the_table_holds_on_five_and_six_elements() {
    let (for_every_size, size_by_size) = (Cell::new(0), Cell::new(0));
    for_random_cases(90, |_, random| {
        let (operators, class) = (random_operators(random), random.choice(Class::ALL).unwrap());
        let (own, other) =
            (operators.own()[0].id, random.choice(operators.plane_family()).unwrap());
        let mut deriver = Deriver::new(&operators, class);
        for statement in [
            Statement::Extension(own),
            Statement::Dominance([own, other]),
            Statement::Dominance([other, own]),
        ] {
            let count = match [Elements::ALL, Elements::up_to(6)]
                .map(|sizes| deriver.prove(statement, sizes))
            {
                [Some(_), _] => &for_every_size,
                [None, Some(_)] => &size_by_size,
                [None, None] => continue,
            };
            count.set(count.get() + 1);
            for size in [5, 6] {
                let g = random_member(class, size, random);
                let terms = Terms::new(&g);
                let at = |id, x: &[Rational]| {
                    terms.highest_plane(operators[id].slopes().unwrap(), x).unwrap().1
                };
                let holds = match statement {
                    Statement::Extension(id) => {
                        g.subsets().all(|b| at(id, &b.corner(size)) == g[b])
                    }
                    // Near a corner, where its own plane is in force and each slope counts.
                    Statement::Dominance([upper, lower]) => Subset::all(size).step_by(3).all(|a| {
                        let along = Rational::new(1, random.i64(1..=20));
                        let x = a.corner(size).towards(&random_point(size, random), &along);
                        at(upper, &x) >= at(lower, &x)
                    }),
                };
                assert!(holds, "{statement:?} on {g:?} with {:?}", operators.own());
            }
        }
    });
    let counts = (for_every_size.get(), size_by_size.get());
    assert!(counts.0 >= 40 && counts.1 >= 5, "only {counts:?} were proved");
}
