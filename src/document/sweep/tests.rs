use super::*;
use crate::extension::built_in::M;
use crate::testing::number;

fn sweep(link: &str) -> Sweep {
    Sweep::of(&Document::built_in(link)).unwrap()
}

fn family(formula: &str, parameter: &str) -> Sweep {
    let formula = formula.replace('+', "%2B");
    sweep(&format!("g=0,0,0,0,0,0,0,0&compare=S,J1&params={parameter}&formula={formula}&sweep=p"))
}

fn place_of(sweep: &Sweep, fact: &Fact) -> [Rational; 2] {
    let changes = sweep.changes(&sweep.run());
    changes.into_iter().find(|change| change.fact == *fact).unwrap().between
}

#[test]
fn a_family_has_the_gaps_of_its_closed_form() {
    let samples = family("ab+p*abc", "p:1:0:3").run();
    assert!(samples.len() > 60);
    for Sample { value: p, outcome } in samples {
        let expected = [2, 1].map(|shift| &p / (&p + Rational::from(shift)));
        assert_eq!(outcome.unwrap().gaps, expected, "p = {p}");
    }
}

#[test]
fn the_first_request_spans_the_range_and_the_present_value_does_not_matter() {
    let sweep = family("ab+p*abc", "p:1:0:3");
    let first = sweep.next_values(&[]);
    assert!(first.contains(&number("0")) && first.contains(&number("3")) && first.len() < 10);
    assert_eq!(sweep, family("ab+p*abc", "p:2.37:0:3"));
    let start = Document::built_in("g=0,0&params=p:1:0:3&formula=a/p&sweep=p");
    let slid = start.with_value(&Along::named("p"), number("2.5")).unwrap();
    assert_eq!(Sweep::of(&start), Sweep::of(&slid));
}

#[test]
fn a_place_is_exact_only_where_that_follows() {
    let leaves = Fact::Property(Property::Supermodular, false);
    assert_eq!(place_of(&family("(1-3p)*ab", "p:0:0:2"), &leaves), ["1/3", "1/3"].map(number));
    assert_eq!(
        place_of(&family("(2-p*p)*ab", "p:0:0:2"), &leaves),
        ["1.4142", "1.4143"].map(number)
    );
    // Tight at 1, but nothing says that it is broken just after.
    assert_eq!(place_of(&family("(1-p*p)*ab", "p:0:0:2"), &leaves), ["1", "1.0001"].map(number));
    assert_eq!(place_of(&sweep("sweep=gamma"), &Fact::Extension(M, false)), ["1", "1"].map(number));
}

#[test]
fn a_value_for_which_the_formula_or_a_rule_fails_is_a_hole() {
    let holes = |sweep: Sweep| -> Vec<_> {
        let samples = sweep.run().into_iter();
        samples.filter_map(|sample| Some((sample.value, sample.outcome.err()?))).collect()
    };
    let [(value, cause)] = &holes(family("ab/(p-1)", "p:2:0:3"))[..] else { panic!() };
    assert_eq!(*value, number("1"));
    assert!(cause.starts_with("the formula would fail"), "{cause}");
    let rule = "g=0,0,0,1&params=p:1:-1:1&own1=g(A)/p;0&compare=U1,S&sweep=p";
    assert_eq!(holes(sweep(rule)).len(), 1);
}
