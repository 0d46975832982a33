//! The prover against direct comparisons, on rules that nobody chose.

use std::cell::{Cell, RefCell};

use fastrand::Rng;

use crate::analysis::proof::{
    Answer, Claim, Class, Deriver, Elements, Lemma, Reason, Split, Statement,
};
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
        match claim.up_to(elements).unwrap().answer().unwrap() {
            Answer::Proved(_) => {}
            Answer::Refuted(found) => {
                let g = found.function().unwrap();
                assert!(class.properties().iter().all(|property| property.holds(&g)));
                let extensions = Extensions::new(Problem { g, operators });
                assert!(!holds(Statement::Extension(id), &extensions));
            }
            Answer::Open(coverage) => panic!("open after {coverage:?}"),
        }
    });
}

/// Of known slopes, so that many claims are true and many only just false.
fn random_extremum(slopes: &[&str], depth: usize, random: &mut Rng) -> String {
    if depth == 0 {
        return random.choice(slopes).unwrap().to_string();
    }
    let [a, b] = [(); 2].map(|()| random_extremum(slopes, random.usize(..depth), random));
    let term = random.choice(&TERMS[..11]).unwrap();
    match random.u32(..8) {
        0..3 => format!("min({a},{b})"),
        3..5 => format!("max({a},{b})"),
        5 => format!("({a}+{b}-abs({a}-({b})))/2"),
        6 => format!("min({a},{b},{a}+{term})"),
        _ => format!("{a}+min({term},h(A))/3"),
    }
}

fn random_operators_with_cases(random: &mut Rng) -> Operators {
    let mut operators = Operators::default();
    for id in OperatorId::own().take(2) {
        let inside = random_extremum(&INSIDE[1..], 2, random);
        let outside = random_extremum(&OUTSIDE, random.usize(..2), random);
        operators.define(id, id.key(), format!("{inside};{outside}").parse().unwrap()).unwrap();
    }
    operators
}

/// Works the operators out from all their planes.
fn holds_by_brute_force(statement: Statement, problem: &Problem, random: &mut Rng) -> bool {
    let Problem { g, operators } = problem;
    let (terms, size) = (Terms::new(g), g.size());
    let at =
        |id, x: &[Rational]| terms.highest_plane(operators[id].slopes().unwrap(), x).unwrap().1;
    match statement {
        Statement::Extension(id) => g.subsets().all(|b| at(id, &b.corner(size)) == g[b]),
        // Near a corner, where its own plane is in force and each slope counts.
        Statement::Dominance([upper, lower]) => Subset::all(size).step_by(3).all(|a| {
            let along = Rational::new(1, random.i64(1..=20));
            let x = a.corner(size).towards(&random_point(size, random), &along);
            at(upper, &x) >= at(lower, &x)
        }),
    }
}

/// Tests on five and six elements what is proved of the first of some random operators. It gives the
/// proofs, with whether each is for every size.
fn test_beyond_the_table(cases: u64, make: fn(&mut Rng) -> Operators) -> Vec<(Vec<Lemma>, bool)> {
    let proofs = RefCell::new(Vec::new());
    for_random_cases(cases, |_, random| {
        let (operators, class) = (make(random), random.choice(Class::ALL).unwrap());
        let (own, other) =
            (operators.own()[0].id, random.choice(operators.plane_family()).unwrap());
        let mut deriver = Deriver::new(&operators, class);
        for statement in [
            Statement::Extension(own),
            Statement::Dominance([own, other]),
            Statement::Dominance([other, own]),
        ] {
            let proof = [Elements::ALL, Elements::up_to(6)]
                .into_iter()
                .find_map(|sizes| Some((deriver.prove(statement, sizes)?, sizes == Elements::ALL)));
            let Some(proof) = proof else { continue };
            proofs.borrow_mut().push(proof);
            for size in [5, 6] {
                let g = random_member(class, size, random);
                let problem = Problem { g, operators: operators.clone() };
                assert!(
                    holds_by_brute_force(statement, &problem, random),
                    "{statement:?} {problem:?}"
                );
            }
        }
    });
    proofs.into_inner()
}

#[test]
fn what_is_proved_beyond_the_table_holds_on_five_and_six_elements() {
    let proofs = test_beyond_the_table(90, random_operators);
    let general = proofs.iter().filter(|(_, is_general)| *is_general).count();
    assert!(general >= 40 && proofs.len() >= general + 5, "{general} of {}", proofs.len());
}

#[test]
fn what_is_proved_by_cases_holds_on_five_and_six_elements() {
    let proofs = test_beyond_the_table(60, random_operators_with_cases);
    let splits = |step: &Lemma| match &step.reason {
        Reason::Slopes(proof) => proof.cases.iter().any(|cases| cases.len() > 1),
        _ => false,
    };
    let by_cases = proofs.iter().filter(|(steps, _)| steps.iter().any(splits)).count();
    assert!(by_cases >= 10 && proofs.len() >= by_cases + 10, "{by_cases} of {}", proofs.len());
}
